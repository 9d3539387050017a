// A call that joins a chain gets a line of its own if its neighbours have theirs.
import { isBlock, isSend, type NodeIn } from "../../../ast/groups.js";
import type { Node } from "../../../ast/nodes.js";
import { type Run, soleNodeOf } from "../../../ast/shape.js";
import { callOf, isOperatorSyntax, predecessor } from "../../../ast/spelling.js";
import { type Range, type Span, spanStart, toRange } from "../../../source/range.js";
import type { Document } from "../../document.js";
import { contentsOf, type Draft, type DraftPart, isDraft, type ReplacedDraft, soleNodeIn } from "../../draft.js";
import { LEADING_DOT } from "../comments/neighbours.js";
import { capturedIn, wouldBeLong } from "../line-breaks.js";
import type { Line } from "../text/lines.js";
import type { Splice } from "../text/splice.js";
import type { NodeWriting } from "./node.js";

type Link = NodeIn<"send">;

/** For a call whose receiver is not the one that its text had. */
export function linkSplices(writing: NodeWriting, link: Link, receiver: Draft): Splice[] {
  const { writer, frame, isSource } = writing;
  const { source } = writer;
  if (lineStartIn(frame.document, link) !== null) return [];
  const dot = toRange(link.dotSpan) as Range;
  const at = (offset: number, write: () => void): Splice[] => [{ start: offset, end: offset, write }];
  if (!frame.keepsStyle) {
    const continues =
      receiver.kind === "moved" && link.receiver?.end === dot.start && isInLeadingDotChain(source, receiver.from);
    return continues ? at(dot.start, () => writer.breakLine(writer.out.indentation, frame)) : [];
  }
  const head = isSource ? receiver : firstSourceReceiver(receiver);
  if (head?.kind !== "moved" || head.items.length !== 1) return [];
  const { from } = head;
  const next =
    from.parent !== null && isSend(from.parent) && from.parent.receiver?.start === from.start ? from.parent : null;
  const neighbour = next ?? callOf(from.list.nodes[from.from]);
  const lineStart = isSend(neighbour) && (next !== null || !isSource) ? lineStartIn(source, neighbour) : null;
  if (lineStart === null)
    return next?.dotSpan ? at(dot.start, () => writer.mark("dot", spanStart(next.dotSpan as Span))) : [];
  const chain = isSource
    ? frame
    : { ...frame, document: source, start: from.start, from: source.indentationAt(from.start) };
  const hasLeadingDot = lineStart === spanStart((neighbour as Link).dotSpan as Span);
  return at(hasLeadingDot ? dot.start : dot.end, () => writer.breakLineLike(chain, lineStart));
}

/** Options that had a line each get one each as calls, under the first dot: `a.where(b)⏎ .order(c)`. */
export function optionSplices(writing: NodeWriting, link: Link, receiver: Draft): Splice[] {
  const { writer, frame, parts } = writing;
  const { source, out } = writer;
  const call = frame.keepsStyle && lineStartIn(frame.document, link) === null ? soleNodeIn(receiver) : null;
  if (call === null || call.origin === call.node || !isSend(call.node)) return [];
  const [before, option] = [(contentsOf(call).parts[2] as readonly Draft[]).at(-1), (parts[2] as readonly Draft[])[0]]
    .map((argument) => capturedIn(writing, argument))
    .map((run) => (run !== null && isListed(run) ? run : null));
  if (before === null) return [];
  const write = (): void => {
    if (LEADING_DOT.test(out.line.text)) return writer.breakLine(out.indentation, frame);
    if (option === null || source.lineStart(before.end) === source.lineStart(option.start)) return;
    if (option.parent?.type !== "pair" && !wouldBeLong(out.column, option, source)) return;
    const column = firstDotColumn(soleNodeOf((frame.replaced as ReplacedDraft).old), out.line);
    writer.breakLine(column === -1 ? out.indentation + source.step : out.indentation.padEnd(column), frame);
  };
  const start = spanStart(link.dotSpan as Span);
  return [{ start, end: start, write }];
}

function isListed({ parent, list }: Run): boolean {
  return parent?.type === "pair" || (list.role === "arguments" && parent !== null && !isOperatorSyntax(parent));
}

/** Where the line has what follows the head of the matched chain, or -1. */
function firstDotColumn(node: Node | null, line: Line): number {
  let column = -1;
  for (; node !== null; node = predecessor(node)) {
    const last = isSend(node) && node.receiver !== null ? line.columnOf(node.receiver.end - 1) : -1;
    if (last !== -1) column = last + 1;
  }
  return column;
}

/** Where the call starts a line: at its dot, or at its name if the dot ends the line before. */
function lineStartIn(document: Document, { dotSpan, selectorSpan }: Link): number | null {
  if (dotSpan === null) return null;
  return [dotSpan, selectorSpan ?? dotSpan].map(spanStart).find((offset) => document.beginsLine(offset)) ?? null;
}

function isInLeadingDotChain(source: Document, { parent, list, from, to }: Run): boolean {
  const hasLeadingDot = (node: Node | null): boolean =>
    node !== null && isSend(node) && node.dotSpan !== null && source.beginsLine(spanStart(node.dotSpan));
  return from < to && hasLeadingDot(parent) && hasLeadingDot(callOf(list.nodes[from]));
}

/** Goes back along a chain of the replacement to the first code that comes from the source. */
function firstSourceReceiver(receiver: DraftPart): Draft | null {
  for (let steps = 0; isDraft(receiver) && steps < LONGEST_NEW_CHAIN; steps++) {
    if (receiver.kind !== "node") return receiver;
    receiver = isSend(receiver.node) || isBlock(receiver.node) ? contentsOf(receiver).parts[0] : null;
  }
  return null;
}

const LONGEST_NEW_CHAIN = 32;
