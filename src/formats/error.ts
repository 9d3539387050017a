import { printable } from "../source/printable.js";
import { Source } from "../source/source.js";

/** A stored tree cannot be read. The message holds the place and the reason. */
export class TreeFormatError extends Error {
  override readonly name = "TreeFormatError";
  /** Counted from 1. Null in binary data. */
  readonly line: number | null;
  /** Counted from 1. Null in binary data. */
  readonly column: number | null;

  /** @internal */
  constructor(
    readonly reason: string,
    /** An index into the text, or into the bytes of binary data. */
    readonly offset: number,
    text: string | null,
  ) {
    const position = text === null ? null : new Source(text).position(offset);
    super(`${position ? `line ${position.line}, column ${position.column + 1}` : `byte ${offset}`}: ${reason}`);
    this.line = position && position.line;
    this.column = position && position.column + 1;
  }
}

const LONGEST_EXCERPT = 40;

/** Text from the input as a message may show it: short, and without control characters. */
export function excerpt(text: string): string {
  const shown = printable(text.slice(0, LONGEST_EXCERPT));
  return `\`${shown}${text.length > LONGEST_EXCERPT ? "…" : ""}\``;
}
