// No comment is lost, and none that acts by its place starts or stops acting.
import type { ParseResult } from "../../parser/result.js";
import { type Comment, withoutPartner } from "../../source/comment.js";
import { isDirective } from "../../source/directives.js";
import type { Document } from "../document.js";
import type { ReplacedDraft } from "../draft.js";
import { areOnOneLine, codeOfDirective, directivesAtEdits } from "../write/comments/directives.js";
import { writtenOffsetOf } from "../write/comments/notes.js";
import type { WrittenFile } from "../write/file.js";

export interface CommentFault {
  readonly comment: Comment;
  readonly reason: string;
}

const ACTS_ANYWHERE = /shareable.constant.value\s*:|warn.indent\s*:/i;

export function findCommentFaults(
  source: Document,
  applied: readonly ReplacedDraft[],
  written: WrittenFile,
  result: ParseResult,
): CommentFault[] {
  const at = (comment: Comment): string => `on line ${source.lineOf(comment.start)}`;
  const magic = changedMagicComment(source.parsed, result);
  if (magic !== null) return [{ comment: magic, reason: "it would change which magic comments the file has" }];
  const kept = source.comments.filter((comment) => !written.dropped.has(comment));
  const lost = withoutPartner(kept, result.comments);
  if (lost.length > 0) return lost.map((comment) => ({ comment, reason: `the comment ${at(comment)} would be lost` }));
  const actsByPlace = ({ text }: Comment): boolean => isDirective(text) || ACTS_ANYWHERE.test(text);
  const lifted = withoutPartner(
    kept.filter(actsByPlace),
    result.comments.filter(actsByPlace),
    ({ text, followsCode }) => `${followsCode} ${text.trimEnd()}`,
  );
  const parted = directivesAtEdits(source, applied).filter((directive) => {
    if (written.dropped.has(directive)) return false;
    const own = writtenOffsetOf(written, directive.start);
    return (
      own === null ||
      !areOnOneLine(written, [own, ...codeOfDirective(source, written, directive).map((copy) => copy.at)])
    );
  });
  // Of several with one text, counting cannot tell which was lifted.
  return (parted.length > 0 ? parted : lifted).map((comment) => ({
    comment,
    reason: `the directive ${at(comment)} would no longer be on the line of its code`,
  }));
}

/** A comment of the source that Ruby would obey and did not, or the other way round. */
function changedMagicComment(original: ParseResult, result: ParseResult): Comment | null {
  const hasShebang = ({ comments }: ParseResult): boolean =>
    comments[0]?.start === 0 && comments[0].text.startsWith("#!");
  const culprit = (mark: RegExp): Comment =>
    original.comments.findLast(({ text }) => mark.test(text)) ?? {
      kind: "inline",
      start: 0,
      end: 0,
      text: "",
      followsCode: false,
    };
  if (result.source.encoding !== original.source.encoding) return culprit(/coding/i);
  if (result.frozenStringLiteral !== original.frozenStringLiteral) return culprit(/frozen/i);
  return hasShebang(result) === hasShebang(original) ? null : culprit(/^#!/);
}
