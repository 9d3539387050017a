// A directive at the end of a line acts on that line, so it goes where the code of that line goes.
import { startingIn } from "../../../source/support/bisect.js";
import type { Comment } from "../../../source/comment.js";
import { actsOnFirstCode } from "../../../source/directives.js";
import { byStart, type Range } from "../../../source/range.js";
import type { Document } from "../../document.js";
import type { ReplacedDraft } from "../../draft.js";
import { type Copy, type Written, writtenOffsetOf } from "../text/output.js";
import type { Adjustments, Writer } from "../writer.js";
import { cutOf, noteOf } from "./notes.js";

/** The directives that end a line on which an edit lies. */
export function directivesAtEdits(source: Document, applied: readonly ReplacedDraft[]): Comment[] {
  const { directives } = source;
  if (directives.length === 0) return [];
  const lines = applied.map(({ old }) => ({ start: old.start, end: source.source.lineEnd(old.end) }));
  return [...new Set(lines.flatMap((range) => startingIn(directives, range)))].sort(byStart);
}

/**
 * The copies of the code before a directive on its line. Brackets and `end` count only if there is nothing else. If
 * nothing was copied, it is the first token that has a stand-in.
 */
export function codeOfDirective(source: Document, written: Written, directive: Comment): Copy[] {
  const line = { start: source.lineStart(directive.start), end: directive.start };
  const copies = startingIn(written.copies(), line);
  const textOf = ({ start, end }: Copy): string => source.text.slice(start, Math.min(end, directive.start)).trim();
  const code = copies.filter((copy) => /\w/.test(textOf(copy).replace(/^end\b|\bend$/g, "")));
  const chosen = code.length > 0 ? code : copies.filter((copy) => textOf(copy) !== "");
  if (chosen.length === 0) return startingIn(written.standIns(), line).slice(0, 1);
  return actsOnFirstCode(directive.text) ? chosen.filter(({ start }) => start === chosen[0].start) : chosen;
}

export function areOnOneLine({ text }: Written, offsets: readonly number[]): boolean {
  const lineEnd = text.indexOf("\n", Math.min(...offsets));
  return lineEnd === -1 || lineEnd >= Math.max(...offsets);
}

/** Gives the directives that have their place, which no other rule may move. The others go as any comment does. */
export function placeDirectives(
  { source, trace }: Writer,
  applied: readonly ReplacedDraft[],
  written: Written,
  adjustments: Adjustments,
): Set<Comment> {
  const directives = new Set(directivesAtEdits(source, applied));
  for (const directive of directives) {
    const line = { start: source.lineStart(directive.start), end: directive.start };
    const overlaps = ({ start, end }: Range): boolean => start < line.end && end > line.start;
    const code = codeOfDirective(source, written, directive);
    const own = writtenOffsetOf(written, directive.start);
    const note = noteOf(directive, source, "after");
    const edit = applied.findLast(({ old }) => overlaps(old)) as ReplacedDraft;
    // Where the replacement itself starts the line's code, RDoc needs the directive there.
    const codeStart = line.start + source.indentationAt(line.start).length;
    const startsAtEdit =
      actsOnFirstCode(directive.text) && edit.old.start === codeStart && code[0]?.start !== codeStart;
    const isCode = (copy: Copy): boolean =>
      /[^\s,]/.test(source.text.slice(copy.start, Math.min(copy.end, directive.start)));
    const isRemoved = !code.some(isCode) && trace.removed.some(overlaps);
    // Nothing is left of a later line of the match, and the start of the edit would be far from it.
    const isOrphan = !isRemoved && code.length === 0 && edit.old.start < line.start;
    if (isOrphan && (edit.keepsStyle || own !== null)) {
      directives.delete(directive);
      continue;
    }
    const anchor = isOrphan ? lastCodeIn(source, written, { start: edit.old.start, end: line.start }) : code.at(0);
    if (isRemoved) adjustments.dropped.add(directive);
    else if (anchor === undefined || startsAtEdit) adjustments.add(edit.edit, null, "before", note);
    else if (own !== null && areOnOneLine(written, [own, anchor.at])) continue;
    else adjustments.atOffsets.push({ start: anchor.start, note });
    adjustments.cuts.push(cutOf(directive, source, "after"));
  }
  adjustments.atOffsets.sort(byStart);
  return directives;
}

function lastCodeIn(source: Document, written: Written, range: Range): Copy | undefined {
  const copies = startingIn(written.copies(), range).filter((copy) => /^\s*[^\s#]/.test(source.textOf(copy)));
  return [...copies, ...startingIn(written.standIns(), range)].sort(byStart).at(-1);
}
