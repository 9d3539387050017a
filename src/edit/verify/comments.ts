// No comment is lost but with its code, and none that acts by its place starts or stops acting.
import type { ParseResult } from "../../parser/result.js";
import { type Comment, hasShebang } from "../../source/comment.js";
import { actsOnFirstCode, isDirective } from "../../source/directives.js";
import type { Range } from "../../source/range.js";
import { startingIn } from "../../source/support/bisect.js";
import type { Document } from "../document.js";
import type { ReplacedDraft } from "../draft.js";
import { codeOfDirective, directivesAtEdits } from "../write/comments/directives.js";
import type { WrittenRegion } from "../write/region.js";
import { withoutCounterpart } from "../../source/comment-counterparts.js";
import { writtenOffsetOf } from "../write/text/output.js";

export interface CommentFault {
  readonly comment: Range;
  /** It comes from a replacement, and the range is in the new text. */
  readonly isNew?: boolean;
  readonly reason: string;
}

const ACTS_ON_OWN_LINE = /shareable.constant.value\s*:|warn.indent\s*:/i;
const FROZEN = /frozen.string.literal\s*:/i;
const REGION = /#\s*(rubocop|standard)\s*:\s*(disable|todo|enable)\s+([\w/]+(?:\s*,\s*[\w/]+)*)/;

/** `result` is the parse of the new text of `region` alone. */
export function findCommentFaults(
  source: Document,
  region: Range,
  applied: readonly ReplacedDraft[],
  written: WrittenRegion,
  result: ParseResult,
): CommentFault[] {
  const faults = (comments: readonly Comment[], kind: string, fate: string): CommentFault[] =>
    comments.map((comment) => ({ comment, reason: `the ${kind} on line ${source.lineOf(comment.start)} ${fate}` }));
  const magic = region.start === 0 ? changedMagicComment(source.parsed, result) : null;
  if (magic !== null) return [{ comment: magic, reason: "it would change which magic comments the file has" }];
  const kept = startingIn(source.comments, region).filter((comment) => !written.dropped.has(comment));
  // Mostly the comments are the same ones in the same order, and only those at the edits need a look.
  const areSame =
    kept.length === result.comments.length && kept.every((comment, index) => isAlike(comment, result.comments[index]));
  const lost = areSame ? [] : withoutCounterpart(kept, result.comments);
  if (lost.length > 0) return faults(lost, "comment", "would be lost");
  const parted = directivesAtEdits(source, applied).filter(
    (directive) => !written.dropped.has(directive) && !isWithItsCode(directive, source, applied, written),
  );
  // Of several with one text, counting cannot tell which was lifted.
  const moved = parted.length > 0 || areSame ? parted : withoutPlacedCounterpart(kept, result.comments);
  if (moved.length > 0) return faults(moved, "directive", "would no longer be on the line of its code");
  if (areSame) return [];
  return [
    ...liftedFromReplacements(kept, applied, result),
    ...faults(unclosedRegions(kept, result), "directive", "would hold for the rest of the file"),
  ];
}

function isAlike(first: Comment, second: Comment): boolean {
  return first.followsCode === second.followsCode && first.text === second.text;
}

/** The comments that act by their place, and have no counterpart that follows code exactly if they do. */
function withoutPlacedCounterpart(comments: readonly Comment[], others: readonly Comment[]): Comment[] {
  const acting = comments.filter(({ text }) => isDirective(text) || ACTS_ON_OWN_LINE.test(text));
  if (acting.length === 0) return acting;
  return withoutCounterpart(acting, others, ({ text, followsCode }) => `${followsCode} ${text.trimEnd()}`);
}

function isWithItsCode(
  directive: Comment,
  source: Document,
  applied: readonly ReplacedDraft[],
  written: WrittenRegion,
): boolean {
  const own = writtenOffsetOf(written, directive.start);
  if (own === null) return false;
  const copies = codeOfDirective(source, written, directive);
  const code = copies.map(({ at }) => at);
  if (!actsOnFirstCode(directive.text)) return areOnOneLine(written, [own, ...code]);
  // The definition that started the line may now start with the text of a replacement.
  const lineStart = source.lineStart(directive.start);
  const codeStart = lineStart + source.indentationAt(lineStart).length;
  const first = copies[0]?.start === codeStart ? undefined : applied.find(({ old }) => old.start === codeStart);
  const author = first && written.authors().find(({ edit }) => edit === first.edit);
  return areOnOneLine(written, [own, Math.min(own, ...code, author?.start ?? own)]);
}

function areOnOneLine({ text }: WrittenRegion, offsets: readonly number[]): boolean {
  const lineEnd = text.indexOf("\n", Math.min(...offsets));
  return lineEnd === -1 || lineEnd >= Math.max(...offsets);
}

/** `a # rubocop:disable B` as a replacement, on a line that has a comment already. */
function liftedFromReplacements(
  kept: readonly Comment[],
  applied: readonly ReplacedDraft[],
  result: ParseResult,
): CommentFault[] {
  const added = [...new Set(applied.map(({ replacement }) => replacement))].flatMap(
    (document) => document?.comments ?? [],
  );
  const trailing = new Set(added.filter(({ followsCode }) => followsCode).map(({ text }) => text.trimEnd()));
  const lifted = result.comments.filter(({ followsCode, text }) => !followsCode && trailing.has(text.trimEnd()));
  return withoutPlacedCounterpart(lifted, kept).map((comment) => {
    return { comment, isNew: true, reason: "the directive of the replacement would not be on the line of its code" };
  });
}

/** The `rubocop:disable` comments that have changed places with their `rubocop:enable`. */
function unclosedRegions(kept: readonly Comment[], result: ParseResult): Comment[] {
  const [before, after] = [kept, result.comments].map(lastDirectivesByCop);
  return [...after].flatMap(([cop, { isOpen }]) => {
    const old = before.get(cop);
    return isOpen && old?.isOpen === false ? old.comment : [];
  });
}

function lastDirectivesByCop(comments: readonly Comment[]): Map<string, { isOpen: boolean; comment: Comment }> {
  const last = new Map<string, { isOpen: boolean; comment: Comment }>();
  for (const comment of comments) {
    const [, tool, verb, cops] = (comment.followsCode ? null : REGION.exec(comment.text)) ?? [];
    for (const cop of cops?.split(",") ?? []) last.set(`${tool} ${cop.trim()}`, { isOpen: verb !== "enable", comment });
  }
  return last;
}

/** A comment of the source that Ruby would obey and did not, or the other way round. */
function changedMagicComment(original: ParseResult, result: ParseResult): Range | null {
  // Since Ruby 3.4, `false` is not the same as no setting.
  const frozenSettings = ({ ast, comments, frozenStringLiteral }: ParseResult): string =>
    `${frozenStringLiteral} ${comments.some(({ start, text }) => start < (ast?.start ?? Infinity) && FROZEN.test(text))}`;
  const culprit = (mark: RegExp): Range =>
    original.comments.findLast(({ text }) => mark.test(text)) ?? { start: 0, end: 0 };
  if (result.source.encoding !== original.source.encoding) return culprit(/coding/i);
  if (frozenSettings(result) !== frozenSettings(original)) return culprit(FROZEN);
  return hasShebang(result.comments) === hasShebang(original.comments) ? null : culprit(/^#!/);
}
