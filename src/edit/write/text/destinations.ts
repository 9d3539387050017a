// On which lines the code of the source has come to stand.
import { NOWHERE } from "../../../ast/node.js";
import { anyStartsIn, lastUpTo, startingIn } from "../../../source/support/bisect.js";
import { byStart, type Range } from "../../../source/range.js";
import type { Document } from "../../document.js";
import type { Line } from "./lines.js";

/** A range of the source, and the line that has it. */
export interface Destination extends Range {
  readonly line: Line;
}

export class Destinations {
  private readonly copied: Destination[] = [];
  private readonly marked: Destination[] = [];

  constructor(lines: readonly Line[]) {
    for (const line of lines) {
      for (const { text, origin } of line.pieces) {
        if (origin === NOWHERE) continue;
        (text === "" ? this.marked : this.copied).push({ start: origin, end: origin + (text.length || 1), line });
      }
    }
    this.copied.sort(byStart);
    this.marked.sort(byStart);
  }

  /** As those of the written text. */
  copies(): readonly Destination[] {
    return this.copied;
  }

  counterparts(): readonly Destination[] {
    return this.marked;
  }

  /** Has any of some code been written that is more than punctuation? */
  hasWordsOf(range: Range, { text }: Document): boolean {
    const copies = [lastUpTo(this.copied, range.start) ?? [], startingIn(this.copied, range)].flat();
    const textOf = ({ start, end }: Range): string =>
      text.slice(Math.max(start, range.start), Math.min(end, range.end));
    return anyStartsIn(this.marked, range) || copies.some((copy) => /^[^#]*\w/.test(textOf(copy)));
  }

  /** Null if the character was not copied. */
  lineOf(offset: number): Line | null {
    const copy = lastUpTo(this.copied, offset);
    return copy !== undefined && offset < copy.end ? copy.line : null;
  }
}
