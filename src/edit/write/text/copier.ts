// Copies text from a document to the output, and moves its lines to the indentation of their new place.
import { NOWHERE } from "../../../ast/node.js";
import type { Range } from "../../../source/range.js";
import { firstFrom, startingIn } from "../../../source/support/bisect.js";
import { type Document, LineEnd } from "../../document.js";
import type { ReplacedDraft } from "../../draft.js";
import { codeAfter, linesAround } from "../../syntax/trivia.js";
import type { Alignments, Alignment } from "./alignment.js";
import { type Line, LineBuilder } from "./lines.js";

/** A stretch of one document that is being copied. Its indentation `from` becomes `to`. */
export interface Frame {
  readonly document: Document;
  /** Where the stretch starts. Its lines do not follow tokens before that. */
  readonly start: number;
  readonly from: string;
  readonly to: string;
  /** Null keeps the line breaks as they are. */
  readonly lineBreak: string | null;
  /** The lines of literals move too. */
  readonly movesLiterals: boolean;
  readonly keepsStyle: boolean;
  /** The innermost edit that it is written for. */
  readonly replaced: ReplacedDraft | null;
}

/** Where a token that lines are aligned to was written. */
interface Mark {
  readonly line: Line;
  readonly column: number;
  readonly indentation: string;
}

export class Copier {
  readonly out = new LineBuilder();
  /** Text of a replacement that the markup just written stands for, such as an `end` in Haml. It is not copied. */
  needless: (Range & { readonly frame: Frame }) | null = null;
  private readonly marks = new Map<Alignment, Mark>();

  constructor(
    readonly source: Document,
    private readonly alignments: Alignments,
  ) {}

  /** The bodies of heredocs are left out: whoever writes an opener adds its body. */
  copy(frame: Frame, start: number, end: number): void {
    const { needless } = this;
    const isNeedless = needless?.frame.replaced === frame.replaced && needless.frame.document === frame.document;
    if (isNeedless && needless.start <= start && start < needless.end) start = Math.min(needless.end, end);
    const stretches = frame.document.markup?.stretches;
    const tagEnd = stretches?.at(firstFrom(stretches, Math.max(1, start)))?.start ?? end;
    // The body of a heredoc is left out with its last line break, though that may be markup.
    if (tagEnd >= end || frame.document.bodyAround(tagEnd) !== null) return this.copyLines(frame, start, end);
    this.copyLines(frame, start, tagEnd);
    this.out.endTag(this.source.lineBreakAt(tagEnd));
    this.copyLines(frame, tagEnd, end);
  }

  /** Writes the new indentation of a line if it has one, and gives the offset to copy from. */
  indent(frame: Frame, lineStart: number, end: number): number {
    const { document, movesLiterals } = frame;
    if (frame.from === frame.to && !frame.keepsStyle) return lineStart;
    const blanks = document.blanksAt(lineStart).slice(0, Math.max(0, end - lineStart));
    const after = lineStart + blanks.length;
    const isBlank = "\r\n".includes(document.text.charAt(after)) && (!movesLiterals || blanks === "");
    if (isBlank || (!movesLiterals && document.text.startsWith("=begin", lineStart))) return lineStart;
    const indentation = this.movedIndentation(frame, after, blanks);
    if (indentation === blanks) return lineStart;
    this.out.write(indentation);
    return after;
  }

  /** Starts a line with the indentation that the document's line around `offset` gets. */
  breakLineLike(frame: Frame, offset: number): void {
    const { document } = frame;
    const blanks = document.indentationAt(offset);
    this.breakLine(this.movedIndentation(frame, document.lineStart(offset) + blanks.length, blanks), frame);
  }

  breakLine(indentation: string, { replaced }: Frame): void {
    this.out.line.trimEnd();
    this.out.endLine(this.source.lineBreakAt(replaced?.old.start ?? 0));
    this.out.write(indentation);
  }

  /** What is written next stands for the token of the source at `offset`, as the first item or dot. */
  mark(kind: Alignment["kind"], offset: number): void {
    for (const alignment of this.alignments.anchoredIn(offset, offset)) {
      if (alignment.kind === kind) this.markAt(alignment, this.out.column);
    }
  }

  private copyLines(frame: Frame, start: number, end: number): void {
    const { document } = frame;
    let isUntouched =
      document === this.source && frame.replaced === null && frame.from === frame.to && frame.lineBreak === null;
    for (let isFirstLine = true; start < end; isFirstLine = false) {
      let lineEnd = document.source.lineEnd(start);
      // The comments and blank lines after a change may yet go with it.
      if (isUntouched && !isFirstLine && document.startsCodeLine(start) && codeAfter(document, start) < lineEnd) {
        lineEnd = Math.max(lineEnd, this.endOfUntouchedLines(start, end));
        isUntouched = false;
      }
      this.copyInLine(frame, start, Math.min(lineEnd, end));
      if (lineEnd >= end) return;
      const lineFeed = document.text.indexOf("\n", lineEnd);
      const kind = document.kindOfLineEnd(lineEnd, lineFeed);
      this.out.endLine(frame.lineBreak ?? document.text.slice(lineEnd, lineFeed + 1), kind);
      start = document.lineAfter(lineFeed);
      if (kind !== LineEnd.Literal || frame.movesLiterals) start = this.indent(frame, start, end);
    }
  }

  /** Most of a file is far from any change, and is copied as if it were one line. */
  private endOfUntouchedLines(start: number, end: number): number {
    const { source } = this;
    const limit = Math.min(end, this.alignments.firstAlignedFrom(start), source.nextBodyFrom(start));
    // The statement before the next change, and the comments and blank lines below it, are lines of their own.
    let last = linesAround(source, { start: limit, end: limit }).start;
    do last = source.lineStart(last - 1);
    while (last > start && !source.startsCodeLine(last));
    return last > start ? source.source.lineEnd(last - 1) : start;
  }

  private copyInLine(frame: Frame, start: number, end: number): void {
    const { hidden } = frame.document;
    for (const range of hidden.length === 0 ? hidden : startingIn(hidden, { start, end })) {
      this.copyPiece(frame, start, range.start);
      start = range.end;
    }
    this.copyPiece(frame, start, end);
  }

  private copyPiece({ document, replaced }: Frame, start: number, end: number): void {
    const isSource = document === this.source;
    this.out.write(document.text.slice(start, end), isSource ? start : NOWHERE);
    if (!isSource || this.alignments.isEmpty) return;
    for (const alignment of this.alignments.anchoredIn(start, end)) {
      // The first item of a list is wherever its bracket leads to, and a dot wherever it is itself.
      const isPassed =
        alignment.kind === "list" ? alignment.start > start : alignment.kind !== "dot" || alignment.start < end;
      // A node that starts with an edit starts where that does, wherever its first token goes.
      const startsWithEdit =
        alignment.kind !== "dot" && alignment.start === replaced?.old.start && alignment.end > replaced.old.end;
      if (isPassed && !startsWithEdit) this.markAt(alignment, this.out.column - (end - alignment.start));
    }
  }

  private markAt(alignment: Alignment, column: number): void {
    const { line, indentation } = this.out;
    // A link that was put before the old first one has taken its place.
    if (alignment.kind === "dot" && this.marks.get(alignment)?.line === line) return;
    this.marks.set(alignment, { line, column, indentation });
  }

  /** `offset` is that of the line's first token. */
  private movedIndentation(frame: Frame, offset: number, blanks: string): string {
    const { document, from, to } = frame;
    const aligned =
      frame.keepsStyle && document === this.source ? this.alignedIndentation(frame, offset, blanks) : null;
    if (aligned !== null) return aligned;
    if (!blanks.startsWith(from))
      return from === to ? blanks : to.slice(0, Math.max(0, to.length - from.length + blanks.length));
    const deeper = blanks.slice(from.length);
    if (!frame.keepsStyle || document === this.source) return to + deeper;
    const steps = deeper.length / document.step.length;
    return to + (Number.isInteger(steps) ? this.source.step.repeat(steps) : deeper);
  }

  private alignedIndentation(frame: Frame, offset: number, blanks: string): string | null {
    const alignment = this.alignments.governing(offset, blanks.length);
    if (alignment === undefined || alignment.start < frame.start + (alignment.kind === "list" ? 1 : 0)) return null;
    const mark = this.marks.get(alignment);
    if (mark === undefined) return null;
    if (mark.column === alignment.column) return blanks;
    const indentation = mark.indentation.padEnd(mark.column + blanks.length - alignment.column);
    const startsLine = mark.column === mark.indentation.length;
    return startsLine && alignment.kind === "continuation" ? indentation + this.source.step : indentation;
  }
}
