// Writes a range of a document with some ranges in it written anew. The body of a heredoc goes wherever its opener does.
import { childNodes } from "../../../ast/walk.js";
import { anyStartsIn, startingIn } from "../../../source/support/bisect.js";
import { type Range, type Span, spanEnd, spanStart } from "../../../source/range.js";
import { type Document, type Heredoc, LineEnd } from "../../document.js";
import type { Task } from "../../task.js";
import type { Writer } from "../writer.js";
import type { Frame } from "./copier.js";

export interface Splice extends Range {
  write(): Task | void;
}

export function textSplice(writer: Writer, range: Span, text: string): Splice {
  return { start: spanStart(range), end: spanEnd(range), write: () => writer.out.write(text) };
}

/** An empty range comes before the ranges that start at it, and is inside none of them. */
export function inSpliceOrder(first: Range, second: Range): number {
  const endOf = ({ start, end }: Range): number => (start === end ? Number.MAX_SAFE_INTEGER : end);
  return first.start - second.start || endOf(second) - endOf(first);
}

/** The splices are in order. They lie in the range, or in the body of a heredoc that opens there. */
export function* writeSpliced(writer: Writer, frame: Frame, range: Range, splices: readonly Splice[]): Task {
  const { document } = frame;
  const region = document.bodyAround(range.start);
  let { start } = range;
  for (let index = 0; index <= splices.length; index++) {
    const splice = splices.at(index);
    if (splice !== undefined && document.bodyAround(splice.start) !== region) continue;
    const end = splice?.start ?? range.end;
    for (const heredoc of heredocsOpeningIn(document, start, end, region)) {
      writer.copy(frame, start, heredoc.start);
      yield writeBody(writer, frame, heredoc, splices);
      start = heredoc.start;
    }
    writer.copy(frame, start, end);
    if (splice === undefined) return;
    yield splice.write();
    start = splice.end;
  }
}

/** Keeps the bodies that lie outside a range whose own text, openers included, is not written. */
export function* writeBodiesOf(writer: Writer, frame: Frame, { start, end }: Range, splices: readonly Splice[]): Task {
  const { document } = frame;
  for (const heredoc of heredocsOpeningIn(document, start, end, document.bodyAround(start))) {
    if (heredoc.body.start >= end) yield writeBody(writer, frame, heredoc, splices);
  }
}

function heredocsOpeningIn(document: Document, start: number, end: number, region: Heredoc | null): readonly Heredoc[] {
  if (document.heredocs.length === 0) return document.heredocs;
  return startingIn(document.heredocs, { start, end }).filter(
    (heredoc) => document.bodyAround(heredoc.start) === region,
  );
}

function* writeBody(writer: Writer, outer: Frame, heredoc: Heredoc, splices: readonly Splice[]): Task {
  const { out } = writer;
  const { body } = heredoc;
  const frame = bodyFrame(outer, heredoc, out.indentation);
  const closeBody = out.openBody();
  const start = writer.indent(frame, body.start, body.end);
  const inside = startingIn(splices, { start: body.start, end: body.end + 1 });
  // A splice may take the indentation of the first line with it.
  yield writeSpliced(writer, frame, { start: Math.min(start, inside[0]?.start ?? start), end: body.end }, inside);
  out.endLine(frame.lineBreak ?? frame.document.lineBreakAt(body.end), LineEnd.Literal);
  closeBody();
}

/** The body of `<<~` moves with the line of its opener, or else with the code around it. */
function bodyFrame(outer: Frame, heredoc: Heredoc, indentation: string): Frame {
  const { document } = outer;
  const fixed = { ...outer, from: "", to: "", keepsStyle: false, movesLiterals: false };
  if (!outer.keepsStyle) return fixed;
  const opener = document.indentationAt(heredoc.start);
  const [from, to] =
    document.indentationAt(heredoc.body.end) === opener ? [opener, indentation] : [outer.from, outer.to];
  return from !== to && canMove(document, heredoc, from, to) ? { ...fixed, from, to, movesLiterals: true } : fixed;
}

/** Ruby strips the indentation that all lines share, so the value stays if every line moves alike. */
function canMove(document: Document, { start, node, body }: Heredoc, from: string, to: string): boolean {
  if (!document.text.startsWith("<<~", start) || anyStartsIn(document.heredocs, body)) return false;
  if (childNodes(node).some((part) => part.type !== "str" && !document.onOneLine(part.start, part.end))) return false;
  const lines = document.textOf(body).split(/\r?\n/);
  const blanks = new Set(from + to + lines.map((line) => /^[ \t]*/.exec(line)?.[0]).join(""));
  const filled = lines.filter((line) => line.trim() !== "");
  return (
    blanks.size === 1 && filled.length > 1 && filled.every((line) => line.startsWith(from) && !line.endsWith("\\"))
  );
}
