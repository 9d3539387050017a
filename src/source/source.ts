export interface Position {
  readonly line: number;
  /** Counted from 0, in the units of the text. */
  readonly column: number;
}

/** Decoded text exactly as saved, with its byte-order mark and line ends. */
export class Source {
  private lineStarts: number[] | null = null;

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

  private lineIndex(offset: number): number {
    const starts = this.starts();
    let low = 0;
    let high = starts.length - 1;
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (starts[middle] <= offset) low = middle;
      else high = middle - 1;
    }
    return low;
  }

  private starts(): number[] {
    if (this.lineStarts !== null) return this.lineStarts;
    const starts = [0];
    for (let at = this.text.indexOf("\n"); at !== -1; at = this.text.indexOf("\n", at + 1)) starts.push(at + 1);
    return (this.lineStarts = starts);
  }
}
