// Keeps tokens in their columns, when a change before them alters its length.
import type { Node } from "../../../ast/nodes.js";
import type { Range } from "../../../source/range.js";
import { type Document, LineEnd } from "../../document.js";
import { columnsAround } from "./columns.js";
import type { Destinations } from "./destinations.js";
import type { Line } from "./lines.js";

/** Pads them back into their column, or into a new one where all of its lines changed. */
export function keepColumns(
  source: Document,
  statements: readonly Node[],
  edited: readonly Range[],
  lines: () => Destinations,
): void {
  const lineStarts = new Set(edited.map(({ start }) => source.lineStart(start)));
  const isEdited = (token: number): boolean => lineStarts.has(source.lineStart(token));
  for (const { tokens, overhangs } of columnsAround(source, statements, edited)) {
    const all = tokens.map((token) => cellAt(token, source, lines()));
    const cells = all.filter((cell): cell is Cell => cell !== null && isEdited(cell.token));
    const other = tokens.findIndex((token) => !isEdited(token));
    const isAligned = other === -1 && cells.every(({ column, isAsFound }) => isAsFound && column === cells[0].column);
    // A line that was not looked at stands where the source has it.
    const least = all[other]?.column ?? source.columnOf(tokens[0]);
    const widest = cells.reduce((column, { start }) => Math.max(column, start + 1), least);
    const target = isAligned ? (cells.at(0)?.column ?? least) : other === -1 ? widest : least;
    const returning = overhangs.flatMap((token) => cellAt(token, source, lines()) ?? []);
    for (const cell of [...cells, ...returning]) pad(cell, Math.max(target, cell.start + 1));
  }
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
