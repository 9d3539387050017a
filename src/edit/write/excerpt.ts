// Writes text whose changes are given as ranges.
import type { Range } from "../../source/range.js";
import { LineEnd } from "../document.js";
import { type ExcerptDraft, type ExcerptSplice, NO_STATEMENT } from "../draft.js";
import type { Position } from "../syntax/position.js";
import type { Task } from "../task.js";
import type { Frame } from "./text/copier.js";
import { type Splice, writeBodiesOf, writeSpliced } from "./text/splice.js";
import type { Writer } from "./writer.js";

export function writeExcerpt(writer: Writer, excerpt: ExcerptDraft, frame: Frame): Task {
  const splices: Splice[] = excerpt.splices.map((splice) => ({
    start: splice.start,
    end: splice.end,
    *write() {
      for (const [index, piece] of splice.pieces.entries()) {
        yield writePiece(writer, piece, index === splice.placed ? splice.position : null, splice, frame);
        if (index === splice.bodiesAfter) yield writeBodiesOf(writer, frame, splice, splices);
      }
    },
  }));
  return writeSpliced(writer, frame, excerpt, splices);
}

function* writePiece(
  writer: Writer,
  piece: ExcerptSplice["pieces"][number],
  position: Position | null,
  at: Range,
  outer: Frame,
): Task {
  const { out, source } = writer;
  const lineBreak = outer.lineBreak ?? source.lineBreakAt(at.start);
  if (piece === NO_STATEMENT) return out.omitStatement("plain");
  if (typeof piece === "string") {
    return piece.split(/\r?\n/).forEach((line, index) => {
      if (index > 0) out.endLine(lineBreak, LineEnd.Literal);
      out.write(line);
    });
  }
  const { document, node, start, end } = piece;
  const isInPlace = document === outer.document && start === at.start && end === at.end;
  const from = document.indentationAt(start);
  const frame = isInPlace
    ? outer
    : { ...outer, document, from, to: out.indentation, lineBreak: document === source ? null : lineBreak };
  const isWrapped = node !== null && position !== null && !writer.fits({ node, document }, position);
  if (isWrapped) out.write("(");
  yield writeExcerpt(writer, piece, frame);
  if (isWrapped) out.write(")");
}
