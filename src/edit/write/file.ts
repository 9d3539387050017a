// Writes the draft of a whole file. Where comments or columns would come out wrong, a second pass puts them right.
import { bodyList } from "../../ast/shape.js";
import type { Comment } from "../../source/comment.js";
import { byStart, type Range } from "../../source/range.js";
import type { Document } from "../document.js";
import type { Edit, ExcerptDraft } from "../draft.js";
import type { Drafted } from "../drafter.js";
import { runTask, type Task } from "../task.js";
import { carryComments } from "./comments/carried.js";
import { placeDirectives } from "./comments/directives.js";
import { placeDisplacedComments } from "./comments/displaced.js";
import { writeExcerpt } from "./excerpt.js";
import { statementSplices } from "./lists/statements.js";
import { STATEMENT } from "./position.js";
import { Alignments } from "./text/alignment.js";
import { keepColumns } from "./text/columns.js";
import type { Frame } from "./text/copier.js";
import type { Written } from "./text/output.js";
import { writeSpliced } from "./text/splice.js";
import { Adjustments, Writer } from "./writer.js";

export interface WrittenFile extends Written {
  /** The edits that cannot be written. With any, the text is of no use. */
  readonly refusals: ReadonlyMap<Edit, string>;
  /** The comments that went with their lines. */
  readonly dropped: ReadonlySet<Comment>;
}

export function writeProgram(source: Document, { statements, applied }: Omit<Drafted, "refusals">): WrittenFile {
  const styled = applied.filter(({ keepsStyle }) => keepsStyle).map(({ old }) => old);
  const alignments = new Alignments(source, styled);
  const replacedNodes = new Set(applied.map(({ old }) => old.list.nodes[old.from]));
  const frame = { ...frameOf(source), keepsStyle: styled.length > 0 };
  const list = bodyList(source.parsed.ast);
  const old = { list, from: 0, to: list.nodes.length, parent: null };
  const pass = (adjustments: Adjustments): [Writer, Written] => {
    const writer = new Writer(source, alignments, adjustments, replacedNodes);
    const splices = statementSplices(writer, frame, old, statements, STATEMENT);
    return [writer, finish(writer, writeSpliced(writer, frame, wholeText(source), splices))];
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
  const writer = new Writer(document, new Alignments(document, []), new Adjustments(), new Set());
  return finish(writer, writeExcerpt(writer, excerpt, frameOf(document)));
}

export function wholeText({ start, text }: Document): Range {
  return { start, end: text.length };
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
function finish(writer: Writer, task: Task): Written {
  runTask(task);
  const { out, source } = writer;
  const { text } = source;
  const lineBreak = source.lineBreakAt(text.length);
  const lacksBreak = out.isLineOpen || source.bodyAround(text.length) !== null;
  if (out.isLineOpen) out.endLine(lineBreak, writer.kindOfLastLineEnd());
  return out.finish(text.slice(0, source.start), (written) => {
    if (!lacksBreak || !written.endsWith("\n")) return 0;
    return written.endsWith(lineBreak) ? lineBreak.length : 1;
  });
}
