// A line break of the author's survives the code that it stood in: always after an operator or before a pair, and
// elsewhere if the joined line would be long.
//
//     total.should ==        expect(total).to eq(
//       sum                    sum
//                            )
import { isCall } from "../../ast/groups.js";
import type { Node } from "../../ast/nodes.js";
import { type Run, shapeOf, soleNodeOf } from "../../ast/shape.js";
import { callOf } from "../../ast/spelling.js";
import { childNodes } from "../../ast/walk.js";
import { contains } from "../../source/range.js";
import type { Document } from "../document.js";
import { contentsOf, type Draft, isDraft, type ReplacedDraft } from "../draft.js";
import { familyOf } from "../syntax/families.js";
import type { NodeWriting } from "./nodes/node.js";

/** Nobody would have broken a shorter line for its length. */
const LONG_LINE = 80;

/** The code that a draft takes from another place in a match of several lines: itself, or as the value of a pair. */
export function capturedIn(
  { writer: { source }, frame, base, isSource }: NodeWriting,
  draft: Draft | undefined,
): Run | null {
  const match = frame.keepsStyle && frame.replaced !== null ? soleNodeOf(frame.replaced.old) : null;
  if (match === null || source.onOneLine(match.start, match.end) || source.markup?.allowsLineBreaks === false)
    return null;
  const value =
    draft?.kind === "node" && draft.node.type === "pair" && draft.origin === null ? contentsOf(draft).parts[1] : draft;
  if (value === undefined || !isDraft(value) || value.kind !== "moved" || value.items.length === 0) return null;
  const { from, hole } = value;
  const isExpression = isCall(callOf(match)) || isInfix(match);
  const isForeign = hole !== null && (hole.name !== "" || !isSource);
  return isExpression && isForeign && from.parent !== base && from.list.role !== "statements" ? from : null;
}

/** Is the line to be broken here, before `draft`? At an opener, only code that was copied counts as being on the line. */
export function keepsBreak(writing: NodeWriting, draft: Draft, isAtOpener: boolean): boolean {
  const run = capturedIn(writing, draft);
  if (run === null) return false;
  const { out, source, firstLines } = writing.writer;
  const { old, edit } = writing.frame.replaced as ReplacedDraft;
  const last = out.line.pieces.findLast(
    ({ text, origin }) => contains(old, { start: origin, end: origin }) && /\S/.test(text),
  );
  const before = last?.origin ?? (isAtOpener || out.line !== firstLines.get(edit) ? run.start : old.start);
  if (out.isLineBlank || source.lineStart(before) === source.lineStart(run.start)) return false;
  const operand = childNodes(soleNodeOf(old) as Node).at(-1) as Node;
  const isAfterOperator = isInfix(soleNodeOf(old) as Node) && source.beginsLine(operand.start);
  const isOption = !isAtOpener && run.list.nodes[run.from].type === "pair" && source.beginsLine(run.start);
  return isAfterOperator || isOption || wouldBeLong(out.column, run, source);
}

export function wouldBeLong(column: number, { start, end }: Run, source: Document): boolean {
  return column + Math.min(end, source.source.lineEnd(start)) - start > LONG_LINE;
}

function isInfix(node: Node): boolean {
  return familyOf(node, shapeOf(node)) === "infix";
}
