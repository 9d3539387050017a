// Writes the draft of some whole statements: as lines first, on which comments, gaps and columns are then settled.
import type { Node } from "../../ast/nodes.js";
import { nodesOf } from "../../ast/shape.js";
import type { Comment } from "../../source/comment.js";
import type { Range } from "../../source/range.js";
import { once } from "../../source/support/once.js";
import { type Document, LineEnd } from "../document.js";
import type { Draft, Edit, ExcerptDraft, ReplacedDraft } from "../draft.js";
import { type Position, STATEMENT } from "../syntax/position.js";
import { runTask, type Task } from "../task.js";
import { placeComments } from "./comments/fates.js";
import { writeExcerpt } from "./excerpt.js";
import { type Body, statementSplices } from "./lists/statements.js";
import { Alignments } from "./text/alignment.js";
import { columnsAround } from "./text/columns.js";
import type { Frame } from "./text/copier.js";
import { Destinations } from "./text/destinations.js";
import { closeGaps } from "./text/gaps.js";
import { type Line, linesFrom } from "./text/lines.js";
import { render, type Written } from "./text/output.js";
import { keepColumns } from "./text/padding.js";
import { writeSpliced } from "./text/splice.js";
import { Writer } from "./writer.js";

export interface DraftedRegion {
  /** Whole lines that hold the statements. With 0 for its start, the text has the byte-order mark. */
  readonly range: Range;
  readonly body: Body;
  readonly statements: readonly Draft[];
  readonly applied: readonly ReplacedDraft[];
  /** That of a statement which is all of its body. */
  readonly position?: Position;
}

export interface WrittenRegion extends Written {
  /** The edits that cannot be written. With any, the text is of no use. */
  readonly refusals: ReadonlyMap<Edit, string>;
  /** The comments that went with their code. */
  readonly dropped: ReadonlySet<Comment>;
}

export function writeRegion(source: Document, region: DraftedRegion): WrittenRegion {
  const { range, body, statements, applied, position = STATEMENT } = region;
  const styled = applied.filter(({ keepsStyle }) => keepsStyle).map(({ old }) => old);
  const writer = new Writer(source, nodesOf(body), applied);
  const frame = frameOf(source, styled.length > 0);
  const splices = statementSplices(writer, frame, body, statements, position);
  const copied = { start: Math.max(source.start, range.start), end: range.end };
  const { lines, finish } = compose(writer, range, writeSpliced(writer, frame, copied, splices));
  const destinations = once(() => new Destinations(lines));
  const { refusals } = writer;
  const dropped = placeComments(writer, refusals.size === 0 ? applied : [], destinations);
  keepColumns(source, nodesOf(body), styled, destinations);
  return { refusals, dropped, ...finish() };
}

/** Do other lines, or padded columns, depend on the length of the edits? */
export function hasLayoutAround(source: Document, statements: readonly Node[], edits: readonly Edit[]): boolean {
  const styled = edits.filter(({ keepsStyle }) => keepsStyle);
  return !new Alignments(source, statements, styled).isEmpty || columnsAround(source, statements, styled).length > 0;
}

/** For changes of text alone. `excerpt` is the whole source. */
export function writeText(excerpt: ExcerptDraft): Written {
  const { document, end } = excerpt;
  const writer = new Writer(document, [], []);
  return compose(writer, { start: 0, end }, writeExcerpt(writer, excerpt, frameOf(document, false))).finish();
}

function frameOf(document: Document, keepsStyle: boolean): Frame {
  return { document, start: 0, from: "", to: "", lineBreak: null, movesLiterals: false, keepsStyle, replaced: null };
}

/** The byte-order mark and the last line break stay as they were. */
function compose({ out, source }: Writer, { start, end }: Range, task: Task): { lines: Line[]; finish(): Written } {
  const first = out.line;
  runTask(task);
  const { text, comments } = source;
  const isOpen = out.line.pieces.length > 0 || out.line.comments.length > 0;
  if (isOpen) out.endLine(source.lineBreakAt(end), comments.at(-1)?.end === end ? LineEnd.Comment : LineEnd.Code);
  const lines = linesFrom(first);
  // The empty rest after the last line break is no blank line.
  if (out.line.previous !== null) out.line.previous.next = null;
  const finish = (): Written => {
    const above = start > source.start ? source.indentationAt(source.offsetsHolding(start - 1).at(-1) as number) : null;
    closeGaps(lines, { above, below: end < text.length ? source.indentationAt(end) : null });
    const lacksBreak = end === text.length && (isOpen || source.bodyAround(end) !== null);
    return render(first, text.slice(start, source.start), lacksBreak);
  };
  return { lines, finish };
}
