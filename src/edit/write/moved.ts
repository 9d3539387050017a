// Writes code of the source at its new place, with the brackets or the spelling that it needs away from where it stood.
import { isBlock, isCall, isInterpolated, isSend } from "../../ast/groups.js";
import type { Node } from "../../ast/nodes.js";
import { Precedence } from "../../ast/precedence.js";
import { nodesOf, type Run, soleNodeOf } from "../../ast/shape.js";
import {
  hasClauses,
  isBareArray,
  isBareHash,
  isCommandCall,
  isGrouping,
  isWordList,
  rightSide,
} from "../../ast/spelling.js";
import { anyStartsIn } from "../../source/support/bisect.js";
import { spanStart } from "../../source/range.js";
import { ARGUMENT, Follower } from "../../unparser/parentheses.js";
import type { Document } from "../document.js";
import {
  contentsOf,
  type Draft,
  innerDrafts,
  isDraft,
  literalTextIn,
  type MovedDraft,
  type NodeDraft,
  soleNodeIn,
  sourceRangeOf,
  Wrapping,
} from "../draft.js";
import type { Task } from "../task.js";
import { takesNoParentheses } from "./fit.js";
import { spellingOf } from "./nodes/layout.js";
import { stringText, symbolText } from "./nodes/literals.js";
import { writeNode } from "./nodes/node.js";
import { enclosed, writeDraft, writeFitted } from "./place.js";
import { argumentPosition, GROUP, type Position, positionOf, STATEMENT, takesStatements, VALUE } from "./position.js";
import { isContinued } from "./text/alignment.js";
import type { Frame } from "./text/copier.js";
import type { Writer } from "./writer.js";

/** Anywhere but among the items of a list with commas. */
export function* writeMoved(
  writer: Writer,
  draft: MovedDraft,
  position: Position,
  outer: Frame,
  isInPlace: boolean,
): Task {
  const { out, source } = writer;
  const { from, items, hole } = draft;
  if (items.length === 0) {
    writer.place(outer, from, from, true);
    if (position.role === "statement") return out.omitStatement(outer.keepsStyle ? "tidy" : "plain");
    return writer.refuse(outer, `\`${hole?.name}\` matched nothing, and an expression must stand in its place`);
  }
  const isBody = from.list.role === "statements";
  if (items.length > 1 && !isBody && position.role !== "statement") {
    return writer.refuse(outer, `\`${hole?.name}\` matched several items, and only one can stand in its place`);
  }
  const { indentation } = out;
  const step = (): string => source.stepBetween(outer.replaced?.old.start ?? from.start, from.start);
  const opensBody = position.role === "statement" && needsOwnLines(draft, outer, source);
  if (opensBody) {
    out.omitStatement("plain");
    writer.breakLine(indentation + step(), outer);
  }
  out.separateWords();
  if (hasClauses(from.list.nodes[from.from]) && !position.takesClauses && !isInPlace) {
    yield writeInBeginBlock(writer, draft, outer, step());
  } else if (items.length === 1) {
    yield writeItems(writer, draft, outer, { isInPlace, positionAt: () => position, separator: null });
  } else {
    const isOnOwnLine = out.isLineBlank;
    const line = out.indentation;
    const separator = isBody ? null : () => (isOnOwnLine ? writer.breakLine(line, outer) : out.write("; "));
    const task = writeItems(writer, draft, outer, { isInPlace, positionAt: () => STATEMENT, separator });
    yield takesStatements(position) ? task : enclosed(writer, "(", task, ")");
  }
  out.separateWords();
  if (!opensBody) return;
  writer.breakLine(indentation, outer);
  out.omitStatement("plain");
}

interface ItemPlaces {
  readonly isInPlace: boolean;
  positionAt(index: number): Position;
  /** Writes what stands between two items. Null copies it from the source. */
  readonly separator: (() => void) | null;
}

/** The items of a run that is not empty, each with its comments. */
export function* writeItems(writer: Writer, draft: MovedDraft, outer: Frame, places: ItemPlaces): Task {
  const { from, items, bracedFrom } = draft;
  const { out, source } = writer;
  const frame = places.isInPlace ? outer : movedFrame(writer, draft, outer);
  const isTypedAlone = draft.hole !== null && outer.document !== source && outer.document.hasOwnLines(draft.hole);
  const hasOwnLines = isTypedAlone || !source.onOneLine(from.start, from.end);
  const opensArguments = bracedFrom !== null && places.positionAt(bracedFrom).opensArguments;
  for (const [index, item] of items.entries()) {
    const { start, end } = sourceRangeOf(item);
    if (index > 0 && places.separator !== null) places.separator();
    else if (index > 0 && from.list.afterGaps?.has(start)) closeGap(writer, frame, from, start);
    else if (index > 0) writer.copy(frame, sourceRangeOf(items[index - 1]).end, start);
    const placement = writer.place(outer, { start, end }, from, hasOwnLines);
    if (index === bracedFrom) out.write(opensArguments ? "({ " : "{ ");
    const position =
      index >= (bracedFrom ?? Infinity) ? argumentPosition(true, false, false) : places.positionAt(index);
    yield writeItem(writer, item, from, position, frame, places.isInPlace);
    placement.last = out.line;
  }
  if (bracedFrom !== null) out.write(opensArguments ? " })" : " }");
}

/** Separates two items that had other code between them. The second starts at `start`. */
function closeGap(writer: Writer, frame: Frame, { list: { role } }: Run, start: number): void {
  const hasCommas = role !== "statements" && role !== "clauses";
  if (!writer.source.beginsLine(start)) return writer.out.write(hasCommas ? ", " : "; ");
  if (hasCommas) writer.out.write(",");
  writer.breakLineLike(frame, start);
}

/** The lines of a run move with the line that it starts on, or with its first column if they are aligned to that. */
function movedFrame({ source, out }: Writer, { from: run, items }: MovedDraft, outer: Frame): Frame {
  const start = firstWrittenOffset(items[0]) ?? run.start;
  const { end } = run;
  const frame = { ...outer, document: source, start, lineBreak: null, movesLiterals: false };
  const sole = soleNodeOf(run);
  const pairs = outer.keepsStyle && sole !== null && isBareHash(sole) ? sole.pairs : [];
  const isList = (items.length > 1 && run.list.role !== "statements") || pairs.length > 1;
  const lastLine = outer.keepsStyle ? (pairs.at(-1) ?? sourceRangeOf(items[items.length - 1])).start : end;
  const last = source.indentationAt(lastLine);
  if ((isList || !outer.keepsStyle) && !source.onOneLine(start, lastLine) && last.length === source.columnOf(start)) {
    return { ...frame, from: last, to: out.indentation.padEnd(out.column) };
  }
  const from = source.indentationAt(start);
  // Lines that stood under their first one would now look like statements of their own.
  const hangs = outer.keepsStyle && !out.isLineBlank && source.beginsLine(start) && isFlush(source, run, from);
  return { ...frame, from, to: out.indentation + (hangs ? source.step : "") };
}

function isFlush(source: Document, run: Run, indentation: string): boolean {
  const node = soleNodeOf(run);
  return node !== null && source.indentationAt(run.end) === indentation && isContinued(source, node);
}

/** The last link of a chain starts on its own line, once its receiver is gone. */
function firstWrittenOffset(item: Draft): number | null {
  const call = item.kind === "node" && item.style !== null && isBlock(item.node) ? contentsOf(item).parts[0] : item;
  const draft = isDraft(call) ? soleNodeIn(call) : null;
  const origin = draft?.style ? draft.origin : null;
  if (draft === null || origin === null || !isSend(origin) || origin.selectorSpan === null) return null;
  return contentsOf(draft).parts[0] === null ? spanStart(origin.selectorSpan) : null;
}

/** A body of several lines keeps lines of its own, though the replacement has it as `{ $$$BODY }`. */
function needsOwnLines({ from, hole }: MovedDraft, { document }: Frame, source: Document): boolean {
  if (hole === null || document === source || from.list.role !== "statements") return false;
  if (source.onOneLine(from.start, from.end) || !source.beginsLine(from.start)) return false;
  return hole.isAlone && !document.beginsLine(hole.start) && !document.endsLine(hole.end);
}

/** Clauses such as `rescue` need a `begin` of their own outside the body that they came from. */
function* writeInBeginBlock(writer: Writer, draft: MovedDraft, outer: Frame, step: string): Task {
  const { out } = writer;
  const { indentation } = out;
  const [body] = nodesOf(draft.from);
  const startsWithClause = "body" in body && body.body === null;
  out.write("begin");
  writer.breakLine(indentation + (startsWithClause ? "" : step), outer);
  yield writeItems(writer, draft, outer, { isInPlace: false, positionAt: () => STATEMENT, separator: null });
  writer.breakLine(indentation, outer);
  out.write("end");
}

function writeItem(
  writer: Writer,
  item: Draft,
  from: Run,
  position: Position,
  frame: Frame,
  isInPlace: boolean,
): Task | void {
  const { out, source } = writer;
  if (!isInPlace) item = withoutNeedlessParentheses(writer, item, from, position, frame);
  if (item.kind !== "node") return writeDraft(writer, item, position, frame, isInPlace);
  const draft = item;
  const node = draft.origin as Node;
  const inside = (inner: Position): Task => writeNode(writer, draft, inner, frame);
  if (isInPlace && spellingOf(draft, source).node === node) return inside(position);

  const inWords = from.parent !== null && isWordList(from.parent);
  const isKey = node.type === "sym" || node.type === "dsym" ? !/[:%]/.test(source.text[node.start]) : false;
  if (node.type === "str" && inWords) return out.write(stringText(literalTextIn(draft, "str") as string));
  if (node.type === "sym" && (inWords || node.beginSpan === null))
    return out.write(symbolText(literalTextIn(draft, "sym") as string));
  if (inWords) return enclosed(writer, node.type === "dsym" ? ':"' : '"', inside(position), '"');
  if (isKey) return enclosed(writer, ":", inside(position), "");
  if (isBareArray(node) && !position.takesList) return enclosed(writer, "[", inside(VALUE), "]");
  if (isBareHash(node)) {
    const [opener, closer] = position.opensArguments ? ["({ ", " })"] : ["{ ", " }"];
    return enclosed(writer, opener, inside(GROUP), closer);
  }
  const isForced = isWrappedByRepair(draft, position, frame, source);
  return writeFitted(writer, draft, position, frame, { isForced, enclosesArguments: frame.keepsStyle });
}

const ATOM = /^(?:[\w@$]+|["'[(].*)$/s;

function isWrappedByRepair({ origin }: NodeDraft, position: Position, { replaced }: Frame, source: Document): boolean {
  const node = origin as Node;
  const wrapping = replaced?.wrapping ?? Wrapping.None;
  if (wrapping < Wrapping.Operands || position.role === "fixed" || takesStatements(position)) return false;
  if (isGrouping(node) || takesNoParentheses(node)) return false;
  if (wrapping === Wrapping.All) return true;
  const isOperand = position.min > ARGUMENT || !(position.next === Follower.Nothing || position.role === "assigned");
  return isOperand && !ATOM.test(source.textOf(node));
}

/** The parentheses of `(a + b) * 2` go with the operator; those of `f((a))` or `if (a = b)` were the author's choice. */
function withoutNeedlessParentheses(
  writer: Writer,
  item: Draft,
  { parent }: Run,
  position: Position,
  frame: Frame,
): Draft {
  if (item.kind !== "node" || !isGrouping(item.node) || parent === null || position.min > ARGUMENT) return item;
  const { node } = item;
  const [inner] = node.statements;
  const { source } = writer;
  const drafts = innerDrafts(item) as readonly Draft[];
  const isArgument = isCommandCall(parent) && isCall(parent) && parent.args.includes(node);
  // `f (a)` and `f a, (b & c)` have them for want of those of the call.
  const servedCommand =
    isArgument && (parent.args.length === 1 || (frame.keepsStyle && position.next === Follower.Nothing));
  const servedOperator =
    parent.type !== "begin" && !isInterpolated(parent) && positionOf(parent, node, STATEMENT).min > ARGUMENT;
  const hadPurpose = servedCommand || servedOperator || position.role === "group";
  const isAssigningCondition = position.min === Precedence.Composition && rightSide(inner) !== null;
  const isRepaired = (frame.replaced?.wrapping ?? Wrapping.None) >= Wrapping.Operands;
  if (!hadPurpose || isAssigningCondition || isRepaired || anyStartsIn(source.comments, node) || drafts.length !== 1)
    return item;
  return writer.fits({ node: inner, document: source }, position) ? drafts[0] : item;
}
