// The comments that code takes along when it moves.
import type { Run } from "../../../ast/shape.js";
import { firstFrom, startingIn } from "../../../source/support/bisect.js";
import type { Comment } from "../../../source/comment.js";
import { isMagicComment } from "../../../source/directives.js";
import type { Range } from "../../../source/range.js";
import type { Document } from "../../document.js";
import { type Written, writtenOffsetOf } from "../text/output.js";
import type { Adjustments, Writer } from "../writer.js";
import { cutOf, noteOf } from "./notes.js";

/** Adds the notes and cuts for them. `placed` holds the comments that have their place, and gains these. */
export function carryComments(
  { source, trace }: Writer,
  written: Written,
  placed: Set<Comment>,
  adjustments: Adjustments,
): void {
  for (const { replaced, run, side } of trace.carriers) {
    if (source.bodyAround(run.start) !== null) continue;
    const comments =
      side === "before" ? commentsAbove(source, run, replaced.old) : commentsAfter(source, run, replaced.old);
    for (const comment of comments.filter(
      (comment) => !placed.has(comment) && !staysBesideItsCode(comment, source, written),
    )) {
      const place = side === "before" ? "above" : comment.followsCode ? "after" : "below";
      placed.add(comment);
      adjustments.add(replaced.edit, run, side, noteOf(comment, source, place));
      adjustments.cuts.push(cutOf(comment, source, place));
    }
  }
}

/** Its code may have lost or gained a closing bracket. */
function staysBesideItsCode({ start, followsCode }: Comment, { text }: Document, written: Written): boolean {
  let last = start - 1;
  while (/[ \t,)]/.test(text.charAt(last))) last--;
  const [code, comment] = [writtenOffsetOf(written, last), writtenOffsetOf(written, start)];
  return (
    followsCode &&
    code !== null &&
    comment !== null &&
    code < comment &&
    !written.text.slice(code, comment).includes("\n")
  );
}

/** Those directly above an item, and all that open a body. Those above a whole match are about what replaces it. */
function commentsAbove(source: Document, run: Run, match: Run): Comment[] {
  const isWholeMatch = run.start === match.start && match.to - match.from === 1;
  if (run.list.role === "child" || isWholeMatch || !source.beginsLine(run.start)) return [];
  const opensBody = run.list.role === "statements" && run.from === 0 && run.start > match.start;
  const comments: Comment[] = [];
  let { start } = run;
  for (let index = firstFrom(source.comments, start) - 1; index >= 0; index--) {
    const comment = source.comments[index];
    if (!isOnOwnLine(comment) || isMagicComment(comment.text) || !isOnlyBlanks(source, comment.end, start)) break;
    if (comment.blankAfter && !opensBody) break;
    comments.unshift(comment);
    start = comment.start;
  }
  return comments;
}

/** The one at the end of its line, and those that close a body. */
function commentsAfter(source: Document, run: Run, match: Run): Comment[] {
  const trailing = trailingComment(source, run);
  const comments = trailing === null ? [] : [trailing];
  const closesBody = run.list.role === "statements" && run.to === run.list.nodes.length && run.end < match.end;
  if (!closesBody || !source.endsLine(run.end)) return comments;
  let end = source.lineAfter(source.text.indexOf("\n", run.end));
  for (const comment of startingIn(source.comments, { start: end, end: match.end })) {
    if (!isOnOwnLine(comment) || !isOnlyBlanks(source, end, comment.start)) break;
    comments.push(comment);
    end = comment.end;
  }
  return comments;
}

/** Only a comma, or the dot of the next call, may be between the two. */
export function trailingComment(source: Document, { end }: Range): Comment | null {
  const comment = source.comments[firstFrom(source.comments, end)];
  if (comment === undefined || !source.onOneLine(end, comment.start)) return null;
  return /^\s*(?:,|&?\.)?\s*$/.test(source.text.slice(end, comment.start)) ? comment : null;
}

function isOnOwnLine({ kind, followsCode }: Comment): boolean {
  return kind === "inline" && !followsCode;
}

export function isOnlyBlanks({ text }: Document, start: number, end: number): boolean {
  return text.slice(start, end).trim() === "";
}
