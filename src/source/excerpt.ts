import { eastAsianWidth } from "get-east-asian-width";
import { BYTE_ORDER_MARK } from "./encoding/bytes.js";
import { printable } from "./printable.js";
import type { Range } from "./range.js";
import type { Source } from "./source.js";

const TAB_WIDTH = 8;
const LONGEST_LINE = 160;
const CONTEXT_BEFORE = 60;
const ELLIPSIS = "...";

/** Where to draw under an excerpt, in terminal cells. */
export interface Underline {
  readonly indent: number;
  /** At least 1. */
  readonly width: number;
}

/** The line around an offset as a terminal should show it: tabs expanded, controls escaped, a long line cut. */
export class Excerpt {
  readonly text: string;
  /** The part of the source that is shown. */
  readonly shown: Range;
  /** The cell at which each offset of `shown` starts, its end included. */
  private readonly cells: number[] = [];

  constructor(source: Source, offset: number) {
    const line = visibleLine(source, offset);
    this.shown = windowAround(source.text, line, offset);
    let text = this.shown.start > line.start ? ELLIPSIS : "";
    let cell = text.length;
    for (const character of source.text.slice(this.shown.start, this.shown.end)) {
      const drawn = character === "\t" ? " ".repeat(TAB_WIDTH - (cell % TAB_WIDTH)) : printable(character);
      for (let unit = 0; unit < character.length; unit++) this.cells.push(cell);
      text += drawn;
      cell += displayWidth(drawn);
    }
    this.cells.push(cell);
    this.text = this.shown.end < line.end ? text + ELLIPSIS : text;
  }

  /** The part of `range` that is shown. */
  underline(range: Range): Underline {
    const indent = this.cellAt(range.start);
    return { indent, width: Math.max(1, this.cellAt(range.end) - indent) };
  }

  private cellAt(offset: number): number {
    return this.cells[Math.min(Math.max(offset, this.shown.start), this.shown.end) - this.shown.start];
  }
}

function visibleLine(source: Source, offset: number): Range {
  const start = source.lineStart(offset);
  return { start: start === 0 && source.text.startsWith(BYTE_ORDER_MARK) ? 1 : start, end: source.lineEnd(offset) };
}

function windowAround(text: string, line: Range, offset: number): Range {
  if (line.end - line.start <= LONGEST_LINE) return line;
  const start = Math.max(line.start, Math.min(offset - CONTEXT_BEFORE, line.end - LONGEST_LINE));
  const outsidePair = (at: number): number => ((text.codePointAt(at - 1) ?? 0) > 0xffff ? at + 1 : at);
  return { start: outsidePair(start), end: outsidePair(start + LONGEST_LINE) };
}

let zeroWidth: RegExp | null = null;

/** The terminal cells that printable text takes. */
function displayWidth(text: string): number {
  if (/^[ -~]*$/.test(text)) return text.length;
  zeroWidth ??= new RegExp("[\\p{Mn}\\p{Me}\\p{Cf}]", "u");
  let width = 0;
  for (const character of text) if (!zeroWidth.test(character)) width += eastAsianWidth(character.codePointAt(0) ?? 0);
  return width;
}
