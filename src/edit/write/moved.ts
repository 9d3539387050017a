// Writes code of the source at its new place, with the brackets or the spelling that it needs away from where it stood.
import { isBlock, isSend } from "../../ast/groups.js";
import type { Node } from "../../ast/nodes.js";
import { nodesOf, type Run, runOf, soleNodeOf } from "../../ast/shape.js";
import { hasClauses, isBareArray, isBareHash, isWordList } from "../../ast/spelling.js";
import { spanStart } from "../../source/range.js";
import type { Document } from "../document.js";
import {
  contentsOf,
  type Draft,
  isDraft,
  literalTextIn,
  type MovedDraft,
  soleNodeIn,
  sourceRangeOf,
} from "../draft.js";
import { spellingOf } from "../syntax/families.js";
import { stringText, symbolText } from "../syntax/literal-text.js";
import {
  argumentPosition,
  GROUP,
  inPlace,
  type Position,
  STATEMENT,
  takesStatements,
  VALUE,
} from "../syntax/position.js";
import { codeAfter } from "../syntax/trivia.js";
import { andThen, inTurn, type Task } from "../task.js";
import { writeBraced } from "./lists/braces.js";
import { continuationOf, listedIn } from "./lists/layouts.js";
import { writeNode } from "./nodes/node.js";
import { isRepaired, isWrappedByRepair, withoutNeedlessParentheses } from "./parentheses.js";
import { enclosed, later, writeDraft, writeFitted, writeInBeginBlock } from "./place.js";
import { isContinued } from "./text/alignment.js";
import type { Frame } from "./text/copier.js";
import type { Writer } from "./writer.js";

/** Anywhere but among the items of a list with commas. */
export function* writeMoved(writer: Writer, draft: MovedDraft, position: Position, outer: Frame): Task {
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
  const [first] = nodesOf(from);
  const asStatements = (separator: (() => void) | null): Task =>
    writeItems(writer, draft, outer, () => inPlace(STATEMENT, position.isInPlace), separator);
  if (hasClauses(first) && !position.takesClauses && !position.isInPlace) {
    // Clauses such as `rescue` need a `begin` of their own outside the body that they came from.
    yield writeInBeginBlock(writer, asStatements(null), "body" in first && first.body === null ? "" : step(), outer);
  } else if (items.length === 1) {
    yield writeItems(writer, draft, outer, () => position, null);
  } else {
    const [line, isOnOwnLine] = [out.indentation, out.isLineBlank];
    const task = asStatements(isBody ? null : () => (isOnOwnLine ? writer.breakLine(line, outer) : out.write("; ")));
    const hasLines = outer.keepsStyle && !source.onOneLine(from.start, from.end) && !isRepaired(outer);
    if (takesStatements(position)) yield task;
    else yield hasLines ? writeInBeginBlock(writer, task, source.step, outer) : enclosed(writer, "(", task, ")");
  }
  out.separateWords();
  if (!opensBody) return;
  writer.breakLine(indentation, outer);
  out.omitStatement("plain");
}

/** The items of a run that is not empty. `separator` writes what stands between two, and null copies it from the source. */
export function* writeItems(
  writer: Writer,
  draft: MovedDraft,
  outer: Frame,
  positionAt: (index: number) => Position,
  separator: (() => void) | null,
): Task {
  const { from, items, hole } = draft;
  const { out, source } = writer;
  const { isInPlace } = positionAt(0);
  const frame = isInPlace ? outer : movedFrame(writer, draft, outer);
  const isAlone = hole !== null && outer.document !== source && outer.document.hasOwnLines(hole);
  const hasOwnLines = isAlone || !source.onOneLine(from.start, from.end);
  const writeEach = (first: number, last: number, frame: Frame, positionAt: (index: number) => Position): Task =>
    inTurn(first, last, (index) => {
      if (index > first) separate(index, frame);
      const placement = writer.place(outer, sourceRangeOf(items[index]), from, hasOwnLines);
      return andThen(
        writeItem(writer, items[index], from, positionAt(index), frame),
        () => (placement.last = out.line),
      );
    });
  const separate = (index: number, frame: Frame): void => {
    const { start } = sourceRangeOf(items[index]);
    if (separator !== null) separator();
    else if (from.list.afterGaps?.has(start)) closeGap(writer, frame, from, start);
    else writer.copy(frame, sourceRangeOf(items[index - 1]).end, start);
  };
  const bracedFrom = draft.bracedFrom ?? items.length;
  yield writeEach(0, bracedFrom, frame, positionAt);
  if (bracedFrom === items.length) return;
  if (bracedFrom > 0) separate(bracedFrom, frame);
  const run = runOf(from.list, from.from + bracedFrom, from.to, from.parent);
  const inBraces = inPlace(argumentPosition(true, false, false), isInPlace);
  const pairs = (): Task =>
    writeEach(bracedFrom, items.length, outer.keepsStyle ? pairsFrame(writer, run, frame) : frame, () => inBraces);
  yield writeBraced(writer, run, positionAt(bracedFrom), outer, later(pairs));
}

/** Separates two items that had other code between them. The second starts at `start`. */
function closeGap(writer: Writer, frame: Frame, { list: { role } }: Run, start: number): void {
  const hasCommas = role !== "statements" && role !== "clauses";
  if (!writer.source.beginsLine(start)) return writer.out.write(hasCommas ? ", " : "; ");
  if (hasCommas) writer.out.write(",");
  writer.breakLineLike(frame, start);
}

/** The lines of a run move with the line that it starts on, or with its first column if they are aligned to that. */
function movedFrame(writer: Writer, { from: run, items }: MovedDraft, outer: Frame): Frame {
  const { source, out } = writer;
  const start = firstWrittenOffset(items[0]) ?? run.start;
  const frame = { ...outer, document: source, start, lineBreak: null, movesLiterals: false };
  const isList = run.list.role !== "statements" && (outer.keepsStyle ? listedIn(run) : items).length > 1;
  const lastLine = outer.keepsStyle ? (listedIn(run).at(-1) as Node).start : run.end;
  const last = source.indentationAt(lastLine);
  if ((isList || !outer.keepsStyle) && !source.onOneLine(start, lastLine) && last.length === source.columnOf(start))
    return { ...frame, from: last, to: out.indentation.padEnd(out.column) };
  if (isList && outer.keepsStyle && out.isLineBlank) return pairsFrame(writer, run, frame);
  const from = source.indentationAt(start);
  // Lines that stood under their first one would now look like statements of their own.
  const hangs = outer.keepsStyle && !out.isLineBlank && source.beginsLine(start) && isFlush(source, run, from);
  return { ...frame, from, to: out.indentation + (hangs ? source.step : "") };
}

/** For items that start here, and whose later lines are to stand under the first. */
function pairsFrame({ source, out }: Writer, run: Run, frame: Frame): Frame {
  const continued = continuationOf(source, run);
  const to = continued === null ? out.indentation : out.indentation.padEnd(out.column);
  return { ...frame, start: run.start, from: source.indentationAt((continued ?? run).start), to };
}

const CLOSER = /^\s*(?:end\b|[)\]}])/;

function isFlush(source: Document, run: Run, indentation: string): boolean {
  const node = soleNodeOf(run);
  if (node === null || source.indentationAt(run.end) !== indentation) return false;
  // In `a.map do⏎ b⏎end.c` and `f [⏎ a⏎]` the last line only closes a body.
  const secondLine = codeAfter(source, source.source.lineEnd(run.start));
  const closesBody = CLOSER.test(source.text.slice(source.lineStart(run.end), run.end));
  return !(closesBody && source.columnOf(secondLine) > indentation.length) && isContinued(source, node);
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

function writeItem(writer: Writer, item: Draft, from: Run, position: Position, frame: Frame): Task | void {
  const { out, source } = writer;
  const draft = position.isInPlace ? item : withoutNeedlessParentheses(writer, item, from, position, frame);
  if (draft.kind !== "node") return writeDraft(writer, draft, position, frame);
  const node = draft.origin as Node;
  const inside = (inner: Position, own: Frame = frame): Task => writeNode(writer, draft, inner, own);
  if (position.isInPlace && spellingOf(draft, source).node === node) return inside(position);

  const inWords = from.parent !== null && isWordList(from.parent);
  const isKey = node.type === "sym" || node.type === "dsym" ? !/[:%]/.test(source.text[node.start]) : false;
  if (node.type === "str" && inWords) return out.write(stringText(literalTextIn(draft, "str") as string));
  if (node.type === "sym" && (inWords || node.beginSpan === null))
    return out.write(symbolText(literalTextIn(draft, "sym") as string));
  if (inWords) return enclosed(writer, node.type === "dsym" ? ':"' : '"', inside(position), '"');
  if (isKey) return enclosed(writer, ":", inside(position), "");
  if (isBareArray(node) && !position.takesList) return enclosed(writer, "[", inside(VALUE), "]");
  if (isBareHash(node)) {
    const pairs = (): Task => inside(GROUP, frame.keepsStyle ? pairsFrame(writer, from, frame) : frame);
    return writeBraced(writer, from, position, frame, later(pairs));
  }
  const isForced = isWrappedByRepair(draft, position, frame, source);
  return writeFitted(writer, draft, position, frame, { isForced, enclosesArguments: frame.keepsStyle });
}
