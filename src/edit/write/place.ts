// Writes a draft at a position: an edit, or a node that is new there, with the parentheses that it needs.
import { isBlock, isCall } from "../../ast/groups.js";
import { NOWHERE } from "../../ast/node.js";
import type { Node } from "../../ast/nodes.js";
import { type Run, soleNodeOf } from "../../ast/shape.js";
import { callOf, isCommandCall, isStatementList } from "../../ast/spelling.js";
import { isSigilVariable } from "../../unparser/variables.js";
import {
  type Draft,
  isDraftList,
  itemsIn,
  type NodeDraft,
  type ReplacedDraft,
  soleNodeIn,
  standsFor,
  Wrapping,
} from "../draft.js";
import { hasEndToAlign, isEndUnderKeyword } from "../habits.js";
import { spellingOf } from "../syntax/families.js";
import { takesCommand, takesNoParentheses } from "../syntax/fit.js";
import { GROUP, inPlace, type Position, STATEMENT, takesStatements } from "../syntax/position.js";
import type { Task } from "../task.js";
import { placedComment } from "./comments/moving.js";
import { writeExcerpt } from "./excerpt.js";
import { statementSplices } from "./lists/statements.js";
import { splitEmptiedTag, writeKeptBranch } from "./lists/tagged-body.js";
import { writeWord } from "./lists/words.js";
import { writeMoved } from "./moved.js";
import { writeNode } from "./nodes/node.js";
import { isRepaired } from "./parentheses.js";
import type { Frame } from "./text/copier.js";
import type { Line } from "./text/lines.js";
import { writeSpliced } from "./text/splice.js";
import type { Writer } from "./writer.js";

export function writeDraft(writer: Writer, draft: Draft, position: Position, frame: Frame): Task {
  const isOwn =
    position.isInPlace || draft.kind === "replaced" || (draft.kind === "node" && draft.document === frame.document);
  if (position.role === "embedded" && !isOwn)
    return enclosed(writer, "{", writeDraft(writer, draft, GROUP, frame), "}");
  switch (draft.kind) {
    case "node":
      if (draft.document === frame.document) return writeNode(writer, draft, position, frame);
      return writeNew(writer, draft, position, frame, false);
    case "moved":
      return writeMoved(writer, draft, position, frame);
    case "replaced":
      return writeReplaced(writer, draft, position, frame);
    case "excerpt":
      return writeExcerpt(writer, draft, frame);
  }
}

export function* enclosed(writer: Writer, opener: string, inside: Task, closer: string): Task {
  writer.out.write(opener);
  yield inside;
  writer.out.write(closer);
}

/** For a task that reads the column or the indentation when it is made. */
export function* later(task: () => Task): Task {
  yield task();
}

/** Statements that are used as a value, or that have clauses. */
export function* writeInBeginBlock(writer: Writer, statements: Task, step: string, frame: Frame): Task {
  const { indentation } = writer.out;
  writer.out.write("begin");
  writer.breakLine(indentation + step, frame);
  yield statements;
  writer.breakLine(indentation, frame);
  writer.out.write("end");
}

function* writeReplaced(writer: Writer, replaced: ReplacedDraft, position: Position, outer: Frame): Task {
  const { out } = writer;
  const { edit, line } = out;
  const { content, old } = replaced;
  const frame = { ...outer, replaced, keepsStyle: replaced.keepsStyle };
  out.edit = replaced.edit;
  if (!writer.firstLines.has(replaced.edit)) writer.firstLines.set(replaced.edit, line);
  attachOuterComments(line, replaced, "above");
  out.separateWords();
  const isInLiteral = position.role === "word" || position.role === "embedded";
  if (isInLiteral && isAsFound(content, old)) writer.copy(outer, old.start, old.end);
  else if (position.role === "word") writeWord(writer, replaced, old.list.nodes[old.from], frame);
  else if (content === null) omit(writer, old, position, frame);
  else if (isDraftList(content)) yield writeLines(writer, old, content, position, frame);
  else if (position.role === "embedded")
    yield writeDraft(writer, content, inPlace(position, isEmbeddable(content)), frame);
  else yield writeResult(writer, content, position, frame);
  out.separateWords();
  attachOuterComments(out.line, replaced, "after");
  out.edit = edit;
}

function isAsFound(content: ReplacedDraft["content"], old: Run): boolean {
  const node = content === null || isDraftList(content) ? null : soleNodeIn(content);
  if (node === null || node.node !== old.list.nodes[old.from]) return false;
  const { changes } = node;
  return changes === null || changes.parts.every((part, index) => part === changes.shape.parts[index]);
}

/** A variable that takes the place of another in `"#@a"`. */
function isEmbeddable(content: Draft): boolean {
  const node = soleNodeIn(content);
  return node !== null && node.style !== null && isSigilVariable(node.node);
}

function writeResult(writer: Writer, content: Draft, position: Position, frame: Frame): Task {
  const { wrapping, old } = frame.replaced as ReplacedDraft;
  const branch = writeKeptBranch(writer, content, position, frame);
  if (branch !== null) return branch;
  const isForced = (wrapping === Wrapping.Result || wrapping === Wrapping.All) && position.role !== "fixed";
  if (content.kind === "node") return writeNew(writer, content, position, frame, isForced);
  const [first] = itemsIn([content]);
  if (!isForced)
    return writeDraft(writer, content, inPlace(position, position.isInPlace && standsFor(content, old)), frame);
  if (first?.kind === "node" && first.style !== null && isCommandCall(spellingOf(first, writer.source).node)) {
    return writeDraft(writer, content, { ...position, takesCommand: false, isInPlace: false }, frame);
  }
  return enclosed(writer, "(", writeDraft(writer, content, GROUP, frame), ")");
}

/** Statements that take the lines of the old ones. */
function writeLines(writer: Writer, old: Run, statements: readonly Draft[], position: Position, frame: Frame): Task {
  const task = writeSpliced(writer, frame, old, statementSplices(writer, frame, old, statements, STATEMENT));
  const items = itemsIn(statements);
  const fits = takesStatements(position) || (items.length === 1 && standsFor(items[0], old));
  return fits ? task : enclosed(writer, "(", task, ")");
}

/** A node whose text is not the source, nor the text around it. */
function writeNew(writer: Writer, draft: NodeDraft, position: Position, outer: Frame, isForced: boolean): Task {
  const { document, node } = draft;
  const hasLines = outer.keepsStyle && isStatementList(node) && !document.onOneLine(node.start, node.end);
  if (hasLines && !takesStatements(position) && !isRepaired(outer)) {
    const statements = later(() => writeNew(writer, draft, STATEMENT, outer, false));
    return writeInBeginBlock(writer, statements, writer.source.step, outer);
  }
  const lineBreak = writer.source.lineBreakAt(outer.replaced?.old.start ?? 0);
  const from = document.indentationAt(node.start);
  const frame = { ...outer, document, from, to: writer.out.indentation, lineBreak, movesLiterals: false };
  return writeFitted(writer, draft, position, frame, { isForced, enclosesArguments: true });
}

/** The `end` of a new `x = if …` stands under its keyword if that of the old code did, or else if the file's do. */
function underKeyword({ source, out }: Writer, node: Node, frame: Frame): Frame {
  if (!frame.keepsStyle || frame.document === source || !hasEndToAlign(node)) return frame;
  const old = frame.replaced && soleNodeOf(frame.replaced.old);
  const isAligned = (old && isEndUnderKeyword(old, source)) ?? source.habits.alignsEnd();
  return isAligned ? { ...frame, to: out.indentation.padEnd(out.column) } : frame;
}

interface Fitting {
  /** Parentheses whether or not they seem needed. */
  readonly isForced: boolean;
  /** A command call becomes `a(b)`, which reads better than `(a b)` and can take a block. */
  readonly enclosesArguments: boolean;
}

export function writeFitted(
  writer: Writer,
  draft: NodeDraft,
  position: Position,
  frame: Frame,
  fitting: Fitting,
): Task {
  const spelling = spellingOf(draft, writer.source);
  const { node } = spelling;
  const canEnclose = fitting.enclosesArguments && isCall(callOf(node)) && !(position.stealsDo && isBlock(node));
  const isWrapped =
    !(canEnclose && isCommandCall(callOf(node))) &&
    (fitting.isForced || !(takesNoParentheses(node) || writer.fits(spelling, position)));
  const write = (at: Position): Task => writeNode(writer, draft, at, underKeyword(writer, node, frame));
  if (isWrapped)
    return enclosed(
      writer,
      "(",
      later(() => write(GROUP)),
      ")",
    );
  const enclosesArguments =
    position.enclosesArguments || (canEnclose && (fitting.isForced || !takesCommand(node, position)));
  return write(enclosesArguments ? { ...position, enclosesArguments } : position);
}

export function omit(writer: Writer, old: Run, position: Position, frame: Frame): void {
  if (position.role === "statement") {
    writer.removed.push(old);
    splitEmptiedTag(writer, old);
    writer.out.omitStatement(frame.keepsStyle ? "tidy" : "plain");
  } else if (takesStatements(position)) {
    writer.refuse(frame, "deleting it would leave empty parentheses or `#{}`");
  } else {
    writer.refuse(frame, "only a statement can be deleted, and this is part of an expression");
  }
}

/** A comment before or after the code of a replacement goes where it cannot swallow the rest of the line. */
function attachOuterComments(line: Line, { replacement, old }: ReplacedDraft, side: "above" | "after"): void {
  if (replacement === null) return;
  const code = replacement.parsed.ast;
  for (const comment of replacement.comments) {
    const isBefore = code === null || comment.start < code.start;
    if (side === "above" ? !isBefore : isBefore || comment.start < code.end) continue;
    const place = side === "after" && !comment.followsCode ? "below" : side;
    line.attach({
      ...placedComment(comment, replacement, place),
      order: side === "above" ? old.start : old.end,
      origin: NOWHERE,
    });
  }
}
