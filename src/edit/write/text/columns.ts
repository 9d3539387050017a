// Tokens that stand in a column with those of the lines around them, when a change before them alters its length:
//
//     @name    = name     # as given
//     @address = address  # as given
import { isInterpolated } from "../../../ast/groups.js";
import type { Node } from "../../../ast/nodes.js";
import { childNodes } from "../../../ast/walk.js";
import { lastUpTo } from "../../../source/support/bisect.js";
import { byStart, type Range } from "../../../source/range.js";
import type { Document } from "../../document.js";
import type { Adjustments } from "../writer.js";
import { type Written, writtenOffsetOf } from "./output.js";

/** Adds cuts that put them back in their column, or that align the changed lines where all of them changed. */
export function keepColumns(
  source: Document,
  edited: readonly Range[],
  written: Written,
  adjustments: Adjustments,
): void {
  const { text } = source;
  const lineStarts = new Set(edited.map(({ start }) => source.lineStart(start)));
  const isBetweenTokens = betweenTokensIn(source);
  const seen = new Set<number>();
  /** By the start of a line, how far the cuts so far have moved the rest of it. */
  const moves = new Map<number, number>();
  const columns: number[][] = [];
  for (const lineStart of lineStarts) {
    const line = text.slice(lineStart, source.source.lineEnd(lineStart));
    if (line.length > LONGEST_LINE) continue;
    for (const { index } of line.matchAll(/(?<=\S +)\S/g)) {
      if (seen.has(lineStart + index)) continue;
      const tokens = tokensAround(source, lineStart + index);
      for (const offset of tokens) seen.add(offset);
      const code = isPadded(source, tokens) ? tokens.filter((token) => isBetweenTokens(token - 1)) : [];
      if (tokens.length > 1 && isPadded(source, code) && !isChance(source, tokens)) columns.push(code);
    }
  }
  columns.sort(([first], [second]) => source.columnOf(first) - source.columnOf(second));
  for (const column of columns) {
    const cells = column.flatMap(
      (offset) => cellAt(source, written, offset, moves.get(source.lineStart(offset)) ?? 0) ?? [],
    );
    if (cells.every((cell) => cell.column === cells[0].column)) continue;
    const unmoved = cells.find(({ offset }) => !lineStarts.has(source.lineStart(offset)));
    const target =
      unmoved?.column ??
      cells.reduce((widest, { column, padding }) => Math.max(widest, column - padding + 1), source.columnOf(column[0]));
    for (const { offset, column, padding } of cells) {
      const wanted = Math.max(1, padding + target - column);
      if (wanted === padding || !lineStarts.has(source.lineStart(offset))) continue;
      adjustments.cuts.push({ start: offset - padding, end: offset, text: " ".repeat(wanted) });
      moves.set(source.lineStart(offset), (moves.get(source.lineStart(offset)) ?? 0) + wanted - padding);
    }
  }
}

const LONGEST_LINE = 300;

interface Cell {
  readonly offset: number;
  /** In the new text. */
  readonly column: number;
  /** The blanks before it. */
  readonly padding: number;
}

/** Null unless the blanks before the token were copied, with nothing else put between. */
function cellAt(source: Document, written: Written, offset: number, moved: number): Cell | null {
  const padding = offset - source.beforeBlanks(offset);
  const at = writtenOffsetOf(written, offset - padding);
  if (
    at === null ||
    writtenOffsetOf(written, offset - 1) !== at + padding - 1 ||
    !/\S/.test(written.text.charAt(at + padding))
  )
    return null;
  return { offset, padding, column: at + padding - written.text.lastIndexOf("\n", at) - 1 + moved };
}

/** Has more than one blank put any of the tokens in its column? */
function isPadded({ text }: Document, tokens: readonly number[]): boolean {
  return tokens.some((token) => text[token - 2] === " ");
}

/** Two tokens that have nothing in common, not even what stands before them, are no table. */
function isChance(source: Document, [first, second, ...others]: readonly number[]): boolean {
  const { text } = source;
  const before = (token: number): string => text[source.beforeBlanks(token) - 1];
  return others.length === 0 && text[first] !== text[second] && before(first) !== before(second);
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
      (source.text[token] === source.text[offset] && /[#=]/.test(source.text[offset]));
    return isToken && isAlike && !source.beginsLine(token) ? token : null;
  };
  const tokens = [offset];
  for (let first = offset; source.lineStart(first) > source.start;) {
    const token = tokenOnLine(source.lineStart(first) - 1);
    if (token === null) break;
    tokens.push((first = token));
  }
  tokens.reverse();
  for (let last = offset, next; (next = source.text.indexOf("\n", last) + 1) > 0;) {
    const token = tokenOnLine(next);
    if (token === null) break;
    tokens.push((last = token));
  }
  return tokens;
}

/** Tells the offsets that are not in a comment, a literal or the text of a template. */
function betweenTokensIn(source: Document): (offset: number) => boolean {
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
    for (let node = source.parsed.ast ?? undefined; node !== undefined;) {
      if (node.type === "str" || node.type === "sym" || isInterpolated(node))
        return offset < node.start || offset >= node.end;
      const child: Node | undefined = lastUpTo(childrenInOrder(node), offset);
      node = child !== undefined && offset < child.end ? child : undefined;
    }
    return true;
  };
}
