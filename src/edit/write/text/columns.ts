// Tokens that stand in a column with those of the lines around them:
//
//     @name    = name     # as given
//     @address = address  # as given
import { isInterpolated } from "../../../ast/groups.js";
import type { Node } from "../../../ast/nodes.js";
import { childNodes } from "../../../ast/walk.js";
import { lastUpTo } from "../../../source/support/bisect.js";
import { byStart, type Range } from "../../../source/range.js";
import type { Document } from "../../document.js";

const LONGEST_LINE = 300;
/** Above a token, and below. */
const MOST_ROWS = 200;
/** The marks by which a token that is out of its column can still be told. */
const SEPARATOR = /^(?:at [={:]|after [,;:])$/;
const OPERATOR = /^[-+*/%&|^<>=!~]+ /;

export interface Column {
  /** Their offsets, from the top down. */
  readonly tokens: readonly number[];
  /** The like tokens of the lines right above and below, which are too long for the column. */
  readonly overhangs: readonly number[];
}

/** Those that cross the edited lines, or that an edited line overhangs, from left to right. */
export function columnsAround(source: Document, statements: readonly Node[], edited: readonly Range[]): Column[] {
  const lineStarts = new Set(edited.map(({ start }) => source.lineStart(start)));
  const isEdited = (token: number): boolean => lineStarts.has(source.lineStart(token));
  const isCode = betweenTokensIn(source, statements);
  const nearby = new Set([...lineStarts].flatMap((start) => [start, ...linesBeside(source, start)]));
  return columnsOn(nearby, source, isCode).flatMap((tokens) => {
    const beside = [...new Set(tokens.flatMap((token) => linesBeside(source, token)))];
    const overhangs = beside
      .filter((start) => lineStarts.has(start) && !tokens.some((token) => source.lineStart(token) === start))
      .flatMap((start) => overhangOf(source, start, tokens[0]) ?? [])
      .filter((token) => isCode(token - 1));
    return overhangs.length > 0 || (tokens.length > 1 && tokens.some(isEdited)) ? { tokens, overhangs } : [];
  });
}

/** The starts of the lines above and below. */
function linesBeside(source: Document, offset: number): number[] {
  const [start, next] = [source.lineStart(offset), source.text.indexOf("\n", offset) + 1];
  return [...(start > source.start ? [source.lineStart(start - 1)] : []), ...(next > 0 ? [next] : [])];
}

/** The first token of a line with the punctuation of one of a column, if it stands further right and has no padding. */
function overhangOf(source: Document, lineStart: number, aligned: number): number | null {
  const line = source.text.slice(lineStart, source.source.lineEnd(lineStart));
  if (line.length > LONGEST_LINE || source.indentationAt(lineStart) !== source.indentationAt(aligned)) return null;
  const firstWith = (mark: string, start: number): number | undefined =>
    tokensOfLine(source, start).find((token) => marksOf(token, source).includes(mark));
  const mark = marksOf(aligned, source).find(
    (mark) => SEPARATOR.test(mark) && firstWith(mark, source.lineStart(aligned)) === aligned,
  );
  const token = mark === undefined ? undefined : firstWith(mark, lineStart);
  if (token === undefined) return null;
  return source.columnOf(token) > source.columnOf(aligned) && source.text[token - 2] !== " " ? token : null;
}

/** Those after a blank. */
function tokensOfLine(source: Document, lineStart: number): number[] {
  const line = source.text.slice(lineStart, source.source.lineEnd(lineStart));
  return [...line.matchAll(/(?<=\S +)\S/g)].map(({ index }) => lineStart + index);
}

/** The columns that cross some lines, from left to right, each as the offsets of its tokens. A padded token alone is one too. */
function columnsOn(lineStarts: ReadonlySet<number>, source: Document, isCode: (offset: number) => boolean): number[][] {
  const { text } = source;
  const seen = new Set<number>();
  const columns: number[][] = [];
  const isPadded = (token: number): boolean => text[token - 2] === " ";
  for (const lineStart of lineStarts) {
    const around = text.slice(Math.max(0, lineStart - LONGEST_LINE), lineStart + 2 * LONGEST_LINE);
    if (source.source.lineEnd(lineStart) - lineStart > LONGEST_LINE || !/\S {2,}\S/.test(around)) continue;
    for (const start of tokensOfLine(source, lineStart)) {
      if (seen.has(start)) continue;
      const tokens = tokensAround(source, start);
      for (const token of tokens) seen.add(token);
      if (!tokens.some(isPadded)) continue;
      const code = tokens.filter((token) => isCode(token - 1));
      const padded = code.filter(isPadded);
      const traits = new Set(padded.flatMap((token) => traitsOf(token, source)));
      const column = code.filter((token) => traitsOf(token, source).some((trait) => traits.has(trait)));
      if (column.length > 0) columns.push(column);
    }
  }
  return columns.sort(([first], [second]) => source.columnOf(first) - source.columnOf(second));
}

/** A token that shares none of these with a padded one stands in its column by chance. */
function traitsOf(token: number, source: Document): string[] {
  // Most lines have some operator for their second word.
  if (OPERATOR.test(source.text.slice(token, token + "**= ".length))) return marksOf(token, source);
  const words = source.text.slice(source.lineStart(token), token).trim().split(/ +/);
  return [`word ${words.length}`, ...marksOf(token, source)];
}

/** The punctuation on both sides of the blanks before it. */
function marksOf(token: number, source: Document): string[] {
  const [first, last] = [source.text[token], source.text[source.beforeBlanks(token) - 1]];
  return [...(/\w/.test(first) ? [] : [`at ${first}`]), ...(/\w/.test(last) ? [] : [`after ${last}`])];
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
      ["#", "=>"].some((mark) => source.text.startsWith(mark, token) && source.text.startsWith(mark, offset)) ||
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
