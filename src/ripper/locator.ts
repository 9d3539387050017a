import { BYTE_ORDER_MARK } from "../source/bytes.js";
import type { Source } from "../source/source.js";

export type RipperPosition = [line: number, byteColumn: number];

const NON_ASCII = /[\u0080-\uffff]/;

/** Gives Ripper's positions, fastest for offsets that come line by line. A byte-order mark takes no column. */
export class Locator {
  private line = 0;
  private lineStart = 0;
  private nextLineStart = 0;
  /** The byte offset of the line, or -1 if each of its units is one byte. */
  private lineByte = -1;
  private readonly isAscii: boolean;

  constructor(private readonly source: Source) {
    this.isAscii = !NON_ASCII.test(source.text);
  }

  positionOf(offset: number): RipperPosition {
    if (offset < this.lineStart || offset >= this.nextLineStart) this.enterLine(offset);
    return [this.line, this.lineByte === -1 ? offset - this.lineStart : this.source.byteOffset(offset) - this.lineByte];
  }

  private enterLine(offset: number): void {
    const { source } = this;
    const { line, column } = source.position(offset);
    const end = source.lineEnd(offset);
    const start = offset === column && source.text.startsWith(BYTE_ORDER_MARK) ? 1 : offset - column;
    this.line = line;
    this.lineStart = start;
    this.nextLineStart = end + 1;
    if (this.isAscii) return;
    const lineByte = source.byteOffset(start);
    this.lineByte = source.byteOffset(end) - lineByte === end - start ? -1 : lineByte;
  }
}
