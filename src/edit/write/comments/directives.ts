// A directive at the end of a line acts on that line, so it goes where the code of that line goes.
import { firstFrom, startingIn } from "../../../source/support/bisect.js";
import type { Comment } from "../../../source/comment.js";
import { actsOnFirstCode, isDirective } from "../../../source/directives.js";
import { byStart, type Range } from "../../../source/range.js";
import type { Document } from "../../document.js";
import type { ReplacedDraft } from "../../draft.js";
import type { Destinations } from "../text/destinations.js";
import type { Line } from "../text/lines.js";
import type { Writer } from "../writer.js";
import type { Fate } from "./moving.js";

/** The directives that end a line on which an edit lies. */
export function directivesAtEdits(source: Document, applied: readonly ReplacedDraft[]): Comment[] {
  const { directives } = source;
  if (directives.length === 0) return [];
  const lines = applied.map(({ old }) => ({ start: old.start, end: source.source.lineEnd(old.end) }));
  return [...new Set(lines.flatMap((range) => startingIn(directives, range)))].sort(byStart);
}

/**
 * The copies of the code before a directive on its line. Brackets and `end` count only if there is nothing else. If
 * nothing was copied, it is the first token that has a counterpart.
 */
export function codeOfDirective<Copy extends Range>(
  source: Document,
  written: { copies(): readonly Copy[]; counterparts(): readonly Copy[] },
  directive: Comment,
): Copy[] {
  const line = { start: source.lineStart(directive.start), end: directive.start };
  const copies = startingIn(written.copies(), line);
  const textOf = ({ start, end }: Copy): string => source.text.slice(start, Math.min(end, directive.start)).trim();
  const code = copies.filter((copy) => /\w/.test(textOf(copy).replace(/^end\b|\bend$/g, "")));
  const chosen = code.length > 0 ? code : copies.filter((copy) => textOf(copy) !== "");
  if (chosen.length === 0) return startingIn(written.counterparts(), line).slice(0, 1);
  return actsOnFirstCode(directive.text) ? chosen.filter(({ start }) => start === chosen[0].start) : chosen;
}

/** Null where nothing is left of its line, and it is placed as any comment is. */
export function fateOfDirective(
  directive: Comment,
  { source, removed, firstLines }: Writer,
  applied: readonly ReplacedDraft[],
  lines: Destinations,
): Fate | null {
  const lineStart = source.lineStart(directive.start);
  const isOnLine = ({ start, end }: Range): boolean => start < directive.start && end > lineStart;
  const code = codeOfDirective(source, lines, directive);
  const isCode = ({ start, end }: Range): boolean =>
    /[^\s,]/.test(source.text.slice(start, Math.min(end, directive.start)));
  if (!code.some(isCode) && removed.some(isOnLine)) return "goes";
  const { edit, old, keepsStyle } = applied.findLast(({ old }) => isOnLine(old)) as ReplacedDraft;
  const own = lines.lineOf(directive.start);
  let line = code.at(0)?.line;
  // Nothing is left of a later line of the match, and the start of the edit would be far from it.
  if (line === undefined && old.start < lineStart) {
    if (keepsStyle || own !== null) return null;
    const earlier = { start: old.start, end: lineStart };
    const copies = startingIn(lines.copies(), earlier).filter((copy) => /^\s*[^\s#]/.test(source.textOf(copy)));
    line = [...copies, ...startingIn(lines.counterparts(), earlier)].sort(byStart).at(-1)?.line;
  }
  // Where the replacement itself starts the line's code, RDoc needs the directive there.
  const codeStart = lineStart + source.indentationAt(lineStart).length;
  if (
    line === undefined ||
    (actsOnFirstCode(directive.text) && old.start === codeStart && code[0]?.start !== codeStart)
  )
    line = firstLines.get(edit) as Line;
  return line === own ? "stays" : { line, place: "after" };
}

const SWITCH = /\b(?:disable|todo|enable)\b/;

/**
 * On a line of its own, a directive holds until another ends it, so it goes only together with that one. That may be
 * right below the deleted code. Tells, for each that this changes, whether it goes.
 */
export function settleRegionDirectives(
  going: readonly Comment[],
  { old }: ReplacedDraft,
  source: Document,
): Map<Comment, boolean> {
  const isOwnLine = ({ followsCode, text }: Comment): boolean => !followsCode && isDirective(text);
  const directives = going.filter(isOwnLine);
  const goes = new Map(directives.map((directive) => [directive, false]));
  const below = source.comments.at(firstFrom(source.comments, source.source.lineEnd(old.end)));
  const isRightBelow = below !== undefined && source.lineOf(below.start) === source.lineOf(old.end) + 1;
  if (isRightBelow && isOwnLine(below) && directives.length > 0 && directives[0].start < old.start)
    directives.push(below);
  const open = new Map<string, Comment>();
  for (const directive of directives) {
    const subject = directive.text.replace(SWITCH, "").replace(/--.*|\s/g, "");
    const opener = open.get(subject);
    if (opener !== undefined && open.delete(subject)) goes.set(opener, true).set(directive, true);
    else if (!directive.text.includes("enable")) open.set(subject, directive);
  }
  return goes;
}
