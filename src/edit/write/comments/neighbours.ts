// A comment that cannot follow its owner keeps to the code that it stood next to, or else goes above the result.
import { isBlock, isSend } from "../../../ast/groups.js";
import type { Comment } from "../../../source/comment.js";
import { isDirective } from "../../../source/directives.js";
import { contains } from "../../../source/range.js";
import type { Document } from "../../document.js";
import type { ReplacedDraft } from "../../draft.js";
import { codeAfter, codeBefore } from "../../syntax/trivia.js";
import type { Line } from "../text/lines.js";
import type { Placement, Writer } from "../writer.js";
import type { Move } from "./moving.js";
import type { Placements } from "./placements.js";

export const LEADING_DOT = /^\s*&?\.(?!\.)/;

/** `placements` are those of the edit. */
export function placeByNeighbours(
  comment: Comment,
  isLeading: boolean,
  { edit, old, keepsStyle }: ReplacedDraft,
  placements: Placements,
  { source, firstLines }: Writer,
): Move {
  const [previous, next] = [placements.before(comment.start), placements.after(comment.end)];
  const first = firstLines.get(edit) as Line;
  if (comment.followsCode) {
    if (previous !== undefined && source.onOneLine(previous.end, comment.start))
      return { line: previous.last, place: "after" };
    if (source.onOneLine(old.start, comment.start)) return { line: first, place: "after" };
  }
  if (previous !== undefined && !isLeading && closesBody(comment, previous, next, source))
    return { line: previous.last, place: "below" };
  const emptyBody = placements.all.find(
    ({ start, end, run }) => start === end && run.list.role === "statements" && contains(run.parent ?? old, comment),
  );
  if (emptyBody !== undefined && next?.run.list.role !== "statements") return { line: emptyBody.first, place: "above" };
  const isAboveItem = next?.start === codeAfter(source, comment.end) && next.run.list.role !== "child";
  const inChain = keepsStyle && previous !== undefined && !isAboveItem ? placeInChain(comment, previous, first) : null;
  return inChain ?? { line: next?.first ?? first, place: "above" };
}

/** A comment on a call that left its chain stays between the same calls, or else with the last of them. */
function placeInChain(comment: Comment, { run: { parent }, start, last }: Placement, first: Line): Move | null {
  if (parent === null || !(isSend(parent) || isBlock(parent)) || parent.start !== start) return null;
  const link = last.codeLine("next");
  if (link !== null && LEADING_DOT.test(link.text) && comment.kind === "inline" && !isBlock(parent))
    return { line: last, place: "below", indentation: link.indentation, isInChain: true };
  if (comment.followsCode) return { line: last, place: "after" };
  // Above an `end` it would be inside the block.
  return { line: LEADING_DOT.test(last.text) ? last : first, place: "above", isInChain: true };
}

/** Is it one of the comments that end a body, where that body has lines of its own? */
function closesBody(comment: Comment, body: Placement, next: Placement | undefined, source: Document): boolean {
  if (body.run.list.role !== "statements" || body.run.list === next?.run.list) return false;
  // `# rubocop:enable` must not come before the code that it follows.
  if (!body.hasOwnLines && (comment.followsCode || !isDirective(comment.text))) return false;
  return codeBefore(source, comment.start) === body.end && source.nextBodyFrom(body.end) > comment.start;
}
