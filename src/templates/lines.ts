// The lines of a template, and how deep they are indented.
import { BYTE_ORDER_MARK } from "../source/encoding/bytes.js";
import type { Range } from "../source/range.js";
import { firstFrom } from "../source/support/bisect.js";
import type { TextEdit } from "../source/text-edit.js";

/** A line that is not blank, without its line break. */
export interface Line extends Range {
  /** Where its indentation ends. */
  readonly content: number;
  /** The width of that. */
  readonly depth: number;
}

const [TAB, CARRIAGE_RETURN, SPACE] = [0x09, 0x0d, 0x20];
/** As Slim counts. Haml mixes no tabs with spaces. */
const TAB_WIDTH = 4;

export function linesOf(text: string): Line[] {
  const lines: Line[] = [];
  for (let start = text.startsWith(BYTE_ORDER_MARK) ? 1 : 0; start < text.length;) {
    let [content, depth] = [start, 0];
    for (let code; (code = text.charCodeAt(content)) === SPACE || code === TAB; content++)
      depth += code === TAB ? TAB_WIDTH - (depth % TAB_WIDTH) : 1;
    const lineFeed = text.indexOf("\n", content);
    let end = lineFeed === -1 ? text.length : lineFeed;
    if (text.charCodeAt(end - 1) === CARRIAGE_RETURN) end--;
    if (content < end) lines.push({ start, end, content, depth });
    start = lineFeed === -1 ? text.length : lineFeed + 1;
  }
  return lines;
}

export function isBlank(code: number): boolean {
  return code === SPACE || (code >= TAB && code <= CARRIAGE_RETURN);
}

/** Past the white space at `offset`, but not past `limit`. */
export function afterBlanks(text: string, offset: number, limit: number): number {
  while (offset < limit && isBlank(text.charCodeAt(offset))) offset++;
  return offset;
}

/** Before the white space that ends at `offset`, but not before `limit`. */
export function beforeBlanks(text: string, offset: number, limit: number): number {
  while (offset > limit && isBlank(text.charCodeAt(offset - 1))) offset--;
  return offset;
}

/** The lines in a range, which are to lose `width` characters of their indentation. */
export interface Outdent extends Range {
  readonly width: number;
}

/** `removals`, and the edits for `outdents`, which may nest. A line whose start is removed has no edit of its own. */
export function withOutdents(
  lines: readonly Line[],
  removals: readonly TextEdit[],
  outdents: readonly Outdent[],
): TextEdit[] {
  const widths = new Map<Line, number>();
  for (const { start, end, width } of outdents)
    for (const line of lines.slice(firstFrom(lines, start), firstFrom(lines, end)))
      widths.set(line, (widths.get(line) ?? 0) + width);
  const edits = [...removals];
  for (const [{ start, content }, width] of widths) {
    const removal = removals[firstFrom(removals, start + 1) - 1];
    if (removal === undefined || removal.end <= start)
      edits.push({ start, end: Math.min(start + width, content), text: "" });
  }
  return edits.filter(({ start, end }) => start < end).sort((first, second) => first.start - second.start);
}
