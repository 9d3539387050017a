import { countUpTo } from "./support/bisect.js";
import { BYTE_ORDER_MARK } from "./encoding/bytes.js";
import { byteLength } from "./encoding/transcode.js";

/** A place in a source, by line and column. */
export interface Position {
  readonly line: number;
  /** Counted from 0, in the units of the text. */
  readonly column: number;
}

/** Byte offsets are counted from the nearest of a row of marks this far apart. */
const MARK_DISTANCE = 64;

/** Decoded text exactly as saved, with its byte-order mark and line ends. */
export class Source {
  private lineStarts: number[] | null = null;
  /** Most questions are about the line of the one before. */
  private lastLineIndex = 0;
  private surrogatePairs: number[] | null = null;
  private byteMarks: number[] | null = null;

  constructor(
    readonly text: string,
    readonly path: string = "(string)",
    /** Ruby's own name for the encoding: `UTF-8`, `US-ASCII`, `ASCII-8BIT`, `Windows-31J`. */
    readonly encoding: string = "UTF-8",
    readonly firstLine: number = 1,
  ) {}

  position(offset: number): Position {
    const index = this.lineIndex(offset);
    return { line: this.firstLine + index, column: offset - this.starts()[index] };
  }

  /** The offset at which the line around `offset` starts. */
  lineStart(offset: number): number {
    return this.starts()[this.lineIndex(offset)];
  }

  /** The offset at which the line around `offset` ends, before its LF or CRLF. */
  lineEnd(offset: number): number {
    const next: number | undefined = this.starts()[this.lineIndex(offset) + 1];
    if (next === undefined) return this.text.length;
    return this.text[next - 2] === "\r" ? next - 2 : next - 1;
  }

  /** The column that messages show: in characters, from 1, a byte-order mark not counted. */
  characterColumn(offset: number): number {
    const start = this.lineStart(offset);
    const pairs = (this.surrogatePairs ??= findSurrogatePairs(this.text));
    const mark = start === 0 && offset > 0 && this.text.startsWith(BYTE_ORDER_MARK) ? 1 : 0;
    return 1 + offset - start - mark - (countUpTo(pairs, offset - 1) - countUpTo(pairs, start - 1));
  }

  /** The offset in the saved bytes. */
  byteOffset(offset: number): number {
    const marks = (this.byteMarks ??= [0]);
    const index = Math.floor(offset / MARK_DISTANCE);
    for (let last = marks.length - 1; last < index; last++) {
      marks.push(marks[last] + this.bytesAfterMark(last, (last + 1) * MARK_DISTANCE));
    }
    return marks[index] + this.bytesAfterMark(index, offset);
  }

  /** The column in the saved bytes, from 0. */
  byteColumn(offset: number): number {
    return this.byteOffset(offset) - this.byteOffset(this.lineStart(offset));
  }

  private bytesAfterMark(index: number, end: number): number {
    const mark = index * MARK_DISTANCE;
    // A pair that straddles a mark was counted before it.
    const start = (this.text.codePointAt(mark - 1) ?? 0) > 0xffff ? mark + 1 : mark;
    return byteLength(this.text, this.encoding, start, Math.min(end, this.text.length));
  }

  private lineIndex(offset: number): number {
    const starts = this.starts();
    const last = this.lastLineIndex;
    const isSameLine = starts[last] <= offset && last + 1 < starts.length && offset < starts[last + 1];
    return isSameLine ? last : (this.lastLineIndex = Math.max(0, countUpTo(starts, offset) - 1));
  }

  private starts(): number[] {
    if (this.lineStarts !== null) return this.lineStarts;
    const starts = [0];
    for (let at = this.text.indexOf("\n"); at !== -1; at = this.text.indexOf("\n", at + 1)) starts.push(at + 1);
    return (this.lineStarts = starts);
  }
}

function findSurrogatePairs(text: string): number[] {
  return Array.from(text.matchAll(/[\ud800-\udbff][\udc00-\udfff]/g), (pair) => pair.index);
}
