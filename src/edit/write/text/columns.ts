// Tokens that stand in a column with those of the lines around them, when a change before them alters its length:
//
//     @name    = name     # as given
//     @address = address  # as given
import { isInterpolated } from "../../../ast/groups.js";
import type { Node } from "../../../ast/nodes.js";
import { childNodes } from "../../../ast/walk.js";
import { lastUpTo } from "../../../source/support/bisect.js";
import { byStart, type Range } from "../../../source/range.js";
import { type Document, LineEnd } from "../../document.js";
import type { Destinations } from "./destinations.js";
import type { Line } from "./lines.js";

const LONGEST_LINE = 300;
/** Above a token, and below. */
const MOST_ROWS = 200;

/** Pads them back into their column, or into a new one where all of its lines changed. */
export function keepColumns(
  source: Document,
  statements: readonly Node[],
  edited: readonly Range[],
  lines: () => Destinations,
): void {
  const lineStarts = new Set(edited.map(({ start }) => source.lineStart(start)));
  const isEdited = (token: number): boolean => lineStarts.has(source.lineStart(token));
  for (const tokens of columnsOn(lineStarts, source, betweenTokensIn(source, statements))) {
    const all = tokens.map((token) => cellAt(token, source, lines()));
    const cells = all.filter((cell): cell is Cell => cell !== null && isEdited(cell.token));
    const other = tokens.findIndex((token) => !isEdited(token));
    if (other === -1 && cells.every(({ column, isAsFound }) => isAsFound && column === cells[0].column)) continue;
    // A line that was not looked at stands where the source has it.
    const least = all[other]?.column ?? source.columnOf(tokens[0]);
    const widest = cells.reduce((column, { start }) => Math.max(column, start + 1), least);
    for (const cell of cells) pad(cell, other === -1 ? widest : Math.max(least, cell.start + 1));
  }
}

export function crossesColumn(source: Document, statements: readonly Node[], edited: readonly Range[]): boolean {
  const lineStarts = new Set(edited.map(({ start }) => source.lineStart(start)));
  return columnsOn(lineStarts, source, betweenTokensIn(source, statements)).length > 0;
}

/** The blanks before a token of a column, in the new text. */
interface Cell {
  readonly token: number;
  readonly line: Line;
  readonly start: number;
  readonly column: number;
  readonly isAsFound: boolean;
}

/** They are the old blanks, or else what follows the old token before them. */
function cellAt(token: number, source: Document, lines: Destinations): Cell | null {
  const blanks = source.beforeBlanks(token);
  const offset = lines.lineOf(blanks) === null ? blanks - 1 : blanks;
  const line = lines.lineOf(offset);
  if (line === null || line.columnOf(offset) === -1 || line.text.includes("\n")) return null;
  const start = line.columnOf(offset) + blanks - offset;
  const padding = /^ +(?=\S)/.exec(line.text.slice(start))?.[0].length ?? 0;
  if (padding === 0 || start <= line.indentation.length) return null;
  return { token, line, start, column: start + padding, isAsFound: padding === token - blanks };
}

/** The lines that hang on the token, or on one after it, move along. */
function pad({ line, start, column }: Cell, target: number): void {
  if (target > column) line.replace(start + 1, start + 1, " ".repeat(target - column));
  else if (target < column) line.replace(target, column);
  for (let next = line.next; next !== null && target !== column; next = next.next) {
    const { length } = next.indentation;
    if (length < column || next.previous?.end === LineEnd.Literal) return;
    next.replace(Math.min(length, length + target - column), length, " ".repeat(Math.max(0, target - column)));
    next.indentation = next.indentation.padEnd(length + target - column).slice(0, length + target - column);
  }
}

/** The columns that cross some lines, from left to right, each as the offsets of its tokens. */
function columnsOn(lineStarts: ReadonlySet<number>, source: Document, isCode: (offset: number) => boolean): number[][] {
  const { text } = source;
  const seen = new Set<number>();
  const columns: number[][] = [];
  const isPadded = (token: number): boolean => text[token - 2] === " ";
  for (const lineStart of lineStarts) {
    const line = text.slice(lineStart, source.source.lineEnd(lineStart));
    const around = text.slice(Math.max(0, lineStart - LONGEST_LINE), lineStart + 2 * LONGEST_LINE);
    if (line.length > LONGEST_LINE || !/\S {2,}\S/.test(around)) continue;
    for (const { index } of line.matchAll(/(?<=\S +)\S/g)) {
      if (seen.has(lineStart + index)) continue;
      const tokens = tokensAround(source, lineStart + index);
      for (const token of tokens) seen.add(token);
      if (tokens.length === 1 || !tokens.some(isPadded)) continue;
      const code = tokens.filter((token) => isCode(token - 1));
      const padded = code.filter(isPadded);
      const traits = new Set(padded.flatMap((token) => traitsOf(token, source)));
      const column = code.filter((token) => traitsOf(token, source).some((trait) => traits.has(trait)));
      if (column.length > 1) columns.push(column);
    }
  }
  return columns.sort(([first], [second]) => source.columnOf(first) - source.columnOf(second));
}

/** A token that shares none of these with a padded one stands in its column by chance. */
function traitsOf(token: number, source: Document): string[] {
  const words = source.text.slice(source.lineStart(token), token).trim().split(/ +/);
  const [first, last] = [source.text[token], words[words.length - 1].slice(-1)];
  return [
    `word ${words.length}`,
    ...(/\w/.test(first) ? [] : [`at ${first}`]),
    ...(/\w/.test(last) ? [] : [`after ${last}`]),
  ];
}

/** A token with those above and below that start in the same column. */
function tokensAround(source: Document, offset: number): number[] {
  const column = source.columnOf(offset);
  const indentation = source.indentationAt(offset);
  const tokenOnLine = (inLine: number): number | null => {
    const token = source.lineStart(inLine) + column;
    const isToken =
      token < source.source.lineEnd(inLine) && source.text[token - 1] === " " && source.text[token] !== " ";
    const isAlike =
      source.indentationAt(inLine) === indentation ||
      (source.text[token] === source.text[offset] && /[#=]/.test(source.text[offset])) ||
      [token, offset].every((start) => source.text[source.beforeBlanks(start) - 1] === ":");
    return isToken && isAlike && !source.beginsLine(token) ? token : null;
  };
  const tokens = [offset];
  for (let first = offset; source.lineStart(first) > source.start && tokens.length < MOST_ROWS;) {
    const token = tokenOnLine(source.lineStart(first) - 1);
    if (token === null) break;
    tokens.push((first = token));
  }
  tokens.reverse();
  for (let last = offset, next; (next = source.text.indexOf("\n", last) + 1) > 0 && tokens.length < 2 * MOST_ROWS;) {
    const token = tokenOnLine(next);
    if (token === null) break;
    tokens.push((last = token));
  }
  return tokens;
}

/** Tells the offsets that are not in a comment, a literal or the text of a template. */
function betweenTokensIn(source: Document, statements: readonly Node[]): (offset: number) => boolean {
  // Each row of a long table asks for the children of the same node.
  const known = new Map<Node, readonly Node[]>();
  const childrenInOrder = (node: Node): readonly Node[] => {
    const children =
      known.get(node) ??
      childNodes(node)
        .filter(({ start, end }) => start < end)
        .sort(byStart);
    known.set(node, children);
    return children;
  };
  return (offset) => {
    if (source.leavesTag({ start: offset, end: offset + 1 })) return false;
    if ((lastUpTo(source.comments, offset)?.end ?? 0) > offset || source.bodyAround(offset) !== null) return false;
    for (let node = lastUpTo(statements, offset); node !== undefined;) {
      if (node.type === "str" || node.type === "sym" || isInterpolated(node))
        return offset < node.start || offset >= node.end;
      const child: Node | undefined = lastUpTo(childrenInOrder(node), offset);
      node = child !== undefined && offset < child.end ? child : undefined;
    }
    return true;
  };
}
