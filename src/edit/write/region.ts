// Writes the draft of some whole statements. Where comments or columns would come out wrong, a second pass puts them right.
import { nodesOf } from "../../ast/shape.js";
import type { Comment } from "../../source/comment.js";
import { lastUpTo } from "../../source/support/bisect.js";
import { byStart, type Range } from "../../source/range.js";
import type { Document } from "../document.js";
import type { Draft, Edit, ExcerptDraft, ReplacedDraft } from "../draft.js";
import { runTask, type Task } from "../task.js";
import { carryComments } from "./comments/carried.js";
import { placeDirectives } from "./comments/directives.js";
import { placeDisplacedComments } from "./comments/displaced.js";
import { writeExcerpt } from "./excerpt.js";
import { type Body, statementSplices } from "./lists/statements.js";
import { type Position, STATEMENT } from "./position.js";
import { Alignments } from "./text/alignment.js";
import { keepColumns } from "./text/columns.js";
import type { Frame } from "./text/copier.js";
import type { Written } from "./text/output.js";
import { writeSpliced } from "./text/splice.js";
import { Adjustments, Writer } from "./writer.js";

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
  /** The comments that went with their lines. */
  readonly dropped: ReadonlySet<Comment>;
}

export function writeRegion(source: Document, region: DraftedRegion): WrittenRegion {
  const { body, statements, applied, position = STATEMENT } = region;
  const range = { start: Math.max(source.start, region.range.start), end: region.range.end };
  const styled = applied.filter(({ keepsStyle }) => keepsStyle).map(({ old }) => old);
  const alignments = new Alignments(source, nodesOf(body), styled);
  const replacedNodes = new Set(applied.map(({ old }) => old.list.nodes[old.from]));
  const frame = { ...frameOf(source), keepsStyle: styled.length > 0 };
  const pass = (adjustments: Adjustments): [Writer, Written] => {
    const writer = new Writer(source, alignments, adjustments, replacedNodes);
    const splices = statementSplices(writer, frame, body, statements, position);
    return [writer, finish(writer, region.range, writeSpliced(writer, frame, range, splices))];
  };
  const [writer, written] = pass(new Adjustments());
  const { refusals } = writer;
  const adjustments = new Adjustments();
  if (refusals.size === 0) {
    const placed = placeDirectives(writer, applied, written, adjustments);
    carryComments(writer, written, placed, adjustments);
    placeDisplacedComments(writer, applied, written, placed, adjustments);
    keepColumns(source, styled, written, adjustments);
  }
  adjustments.cuts.sort(byStart);
  return { ...(adjustments.isEmpty ? written : pass(adjustments)[1]), refusals, dropped: adjustments.dropped };
}

/** For changes of text alone. `excerpt` is the whole source. */
export function writeText(excerpt: ExcerptDraft): Written {
  const { document } = excerpt;
  const writer = new Writer(document, new Alignments(document, [], []), new Adjustments(), new Set());
  return finish(writer, { start: 0, end: excerpt.end }, writeExcerpt(writer, excerpt, frameOf(document)));
}

/** The lines of some statements, with their heredocs, and the comments and blank lines up to the next line of code. */
export function linesAround(source: Document, run: Range): Range {
  const { text, comments } = source;
  const hasNoCode = (lineStart: number): boolean => {
    const first = lineStart + source.blanksAt(lineStart).length;
    return source.isBlankLine(lineStart) || (lastUpTo(comments, first)?.end ?? 0) > first;
  };
  const lineAfter = (offset: number): number => {
    const lineFeed = text.indexOf("\n", offset);
    return lineFeed === -1 ? text.length : source.lineAfter(lineFeed);
  };
  let [start, end] = [source.lineStart(run.start), lineAfter(run.end)];
  while (start > source.start && hasNoCode(source.lineStart(start - 1))) start = source.lineStart(start - 1);
  while (end < text.length && hasNoCode(end)) end = lineAfter(end);
  return { start, end };
}

function frameOf(document: Document): Frame {
  return {
    document,
    start: 0,
    from: "",
    to: "",
    lineBreak: null,
    movesLiterals: false,
    keepsStyle: false,
    replaced: null,
  };
}

/** The byte-order mark and the last line break stay as they were. */
function finish(writer: Writer, { start, end }: Range, task: Task): Written {
  runTask(task);
  const { out, source } = writer;
  const { text } = source;
  const lineBreak = source.lineBreakAt(text.length);
  const lacksBreak = end === text.length && (out.isLineOpen || source.bodyAround(end) !== null);
  if (out.isLineOpen) out.endLine(lineBreak, writer.kindOfLastLineEnd());
  return out.finish(text.slice(start, source.start), (written) => {
    if (!lacksBreak || !written.endsWith("\n")) return 0;
    return written.endsWith(lineBreak) ? lineBreak.length : 1;
  });
}
