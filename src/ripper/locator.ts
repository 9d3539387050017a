import { BYTE_ORDER_MARK } from "../source/encoding/bytes.js";
import type { Source } from "../source/source.js";

/** A place as Ripper gives it: the line from 1, and the column in bytes from 0. */
export type RipperPosition = [line: number, byteColumn: number];

const NON_ASCII = /[\u0080-\uffff]/;

/** Gives Ripper's positions, fastest for offsets that come line by line. A byte-order mark takes no column. */
export class Locator {
  private line: number;
  private lineStart = 0;
  private nextLineStart: number;
  /** The byte offset of the line, or -1 if each of its units is one byte. */
  private lineByte = -1;
  private readonly origin: number;
  private readonly isAscii: boolean;

  constructor(private readonly source: Source) {
    this.line = source.firstLine - 1;
    this.nextLineStart = this.origin = source.text.startsWith(BYTE_ORDER_MARK) ? 1 : 0;
    this.isAscii = !NON_ASCII.test(source.text);
  }

  positionOf(offset: number): RipperPosition {
    if (offset === this.nextLineStart) this.enterNextLine();
    else if (offset < this.lineStart || offset > this.nextLineStart) this.enterLineAround(offset);
    return [this.line, this.lineByte === -1 ? offset - this.lineStart : this.source.byteOffset(offset) - this.lineByte];
  }

  private enterNextLine(): void {
    const { text } = this.source;
    const start = this.nextLineStart;
    const lineFeed = text.indexOf("\n", start);
    this.enter(this.line + 1, start, lineFeed === -1 ? text.length : lineFeed);
  }

  private enterLineAround(offset: number): void {
    const { source } = this;
    const { line, column } = source.position(offset);
    const end = source.lineEnd(offset);
    this.enter(line, Math.max(offset - column, this.origin), source.text[end] === "\r" ? end + 1 : end);
  }

  private enter(line: number, start: number, lineFeed: number): void {
    this.line = line;
    this.lineStart = start;
    this.nextLineStart = lineFeed + 1;
    if (this.isAscii) return;
    const lineByte = this.source.byteOffset(start);
    this.lineByte = this.source.byteOffset(lineFeed) - lineByte === lineFeed - start ? -1 : lineByte;
  }
}
