// The writer pads only the lines that it changes. Where a new name alters the width of a short column, a person would pad
// the other lines too, and only so does the way back find the column again.
import { statementsIn } from "../ast/spelling.js";
import { Document } from "./document.js";
import { columnsAround } from "./write/text/columns.js";
import type { ParseResult } from "../parser/result.js";
import type { Source } from "../source/source.js";
import { applyEdits, composeEdits, narrowed, type TextEdit } from "../source/text-edit.js";

/** With more, the blanks would drown the change in its diff. */
const MOST_OTHER_ROWS = 8;
/** With more blanks after its widest row, a column stands where it was put, whatever its rows hold. */
const MOST_SNUG_BLANKS = 2;
/** How far from an edit the padding of its column is looked for, in characters. */
const REACH = 1000;
/** What a column starts with, if it does not follow a `:` or a `;`. Other words stand below each other by chance too often. */
const MARK = /^(?:#|[=|&<>]+ ?|if |unless )/;
const PADDED_MARK = /[:;] {2,}\S|[^\s#] {2,}(?:[#=|&<>]|if |unless )/;

/** A token of a column, by its line and its place among the words of that line. Both outlast a new name. */
interface Cell {
  readonly row: number;
  readonly word: number;
}

/** The blanks before a word, as columns of its line. */
interface Gap {
  readonly start: number;
  readonly end: number;
}

/** `edits` with those that keep the columns around them aligned. */
export function withColumnsRealigned(parsed: ParseResult, edits: readonly TextEdit[]): readonly TextEdit[] {
  const { source } = parsed;
  const { text } = source;
  const isNearPadding = ({ start, end }: TextEdit): boolean =>
    PADDED_MARK.test(text.slice(Math.max(0, start - REACH), end + REACH));
  if (parsed.template !== undefined || !edits.some(isNearPadding)) return edits;
  const [before, written] = [text, applyEdits(text, edits)].map((side) => side.split("\n"));
  if (before.length !== written.length) return edits;
  const lines = [...written];
  for (const { tokens } of columnsAround(new Document(parsed), statementsIn(parsed.ast), edits)) {
    const cells = tokens.map((token) => cellAt(token, source));
    const others = cells.filter(({ row }) => before[row] === written[row]);
    if (cells.length > 1 && others.length <= MOST_OTHER_ROWS && sharesMark(cells, before))
      realign(cells, others.at(0) ?? cells[0], before, lines);
  }
  return composeEdits(text, edits, editsBetween(written, lines));
}

function cellAt(token: number, source: Source): Cell {
  const { line } = source.position(token);
  return { row: line - 1, word: gapsIn(source.text.slice(source.lineStart(token), token + 1)).length - 1 };
}

function gapsIn(line: string): Gap[] {
  return [...line.matchAll(/(?<=\S) +(?=\S)/g)].map(({ 0: blanks, index }) => ({
    start: index,
    end: index + blanks.length,
  }));
}

function sharesMark(cells: readonly Cell[], lines: readonly string[]): boolean {
  const marks = cells.map(({ row, word }) => {
    const { start, end } = gapsIn(lines[row])[word];
    return /^[:;]/.exec(lines[row][start - 1])?.[0] ?? MARK.exec(lines[row].slice(end))?.[0];
  });
  return marks.every((mark) => mark !== undefined && mark === marks[0]);
}

/** Changes `lines`. A column that is not snug stays where `anchor` is. */
function realign(cells: readonly Cell[], anchor: Cell, before: readonly string[], lines: string[]): void {
  if (cells.some(({ row }) => gapsIn(before[row]).length !== gapsIn(lines[row]).length)) return;
  const gapAt = ({ row, word }: Cell, side: readonly string[]): Gap => gapsIn(side[row])[word];
  const gaps = cells.map((cell) => gapAt(cell, lines));
  // A line that hangs on a row would have to move along.
  if (cells.some(({ row }, index) => (lines.at(row + 1) ?? "").search(/\S/) >= gaps[index].end)) return;
  const blanks = Math.min(...cells.map((cell) => gapAt(cell, before)).map(({ start, end }) => end - start));
  const widest = Math.max(...gaps.map(({ start }) => start));
  const target = blanks <= MOST_SNUG_BLANKS ? widest + blanks : gapAt(anchor, lines).end;
  cells.forEach(({ row }, index) => {
    const { start, end } = gaps[index];
    lines[row] = lines[row].slice(0, start + 1).padEnd(target) + lines[row].slice(end);
  });
}

function editsBetween(before: readonly string[], after: readonly string[]): TextEdit[] {
  const text = before.join("\n");
  let end = -1;
  return before.flatMap((line, row) => {
    const start = end + 1;
    end = start + line.length;
    return line === after[row] ? [] : narrowed(text, { start, end, text: after[row] });
  });
}
