// Ripper's tree and tokens. Ripper counts bytes, so each position is turned back into an offset of the text.
import { type Range, ripperLex, type RipperSexp, ripperSexp } from "../../index.js";
import { excerptOf, type Reading } from "../reading.js";
import { optionsOf } from "../state.js";
import { type Content, span } from "../widgets/dom.js";
import { type Listing, NoView, type Row } from "./listing.js";

type Locate = (position: readonly number[], text: string) => Range;
type Item = RipperSexp[number];

const NOWHERE: Range = { start: -1, end: -1 };

function locatorOf({ source, code }: Reading): Locate {
  if (code.template !== undefined) throw new NoView("Ripper reads only Ruby, not templates.");
  // Ripper's columns leave out a byte-order mark.
  const firstStart = source.text.startsWith("\ufeff") ? 1 : 0;
  const lineStarts = [firstStart, ...Array.from(source.text.matchAll(/\n/g), ({ index }) => index + 1)];
  const isAscii = !/[^\0-\x7f]/.test(source.text);
  return ([line, column], { length }) => {
    const lineStart = lineStarts[line - 1] ?? source.text.length;
    let [low, high] = [lineStart, lineStart + column];
    const wanted = isAscii ? 0 : source.byteOffset(lineStart) + column;
    while (!isAscii && low < high) {
      const middle = (low + high) >> 1;
      // Half of a surrogate pair is no place for a token.
      const whole = (source.text.codePointAt(middle - 1) ?? 0) > 0xffff ? middle - 1 : middle;
      if (source.byteOffset(whole) < wanted) low = middle + 1;
      else high = middle;
    }
    return { start: high, end: high + length };
  };
}

export function ripperTokenListing(reading: Reading): Listing {
  const locate = locatorOf(reading);
  const tokens = ripperLex(reading.code.text, optionsOf(reading.code));
  if (tokens.length === 0) throw new NoView("There is no code, so there are no tokens.");
  return {
    rows: tokens.map(([position, , text]) => ({ ...locate(position, text), depth: 0 })),
    text: () => tokens.map((token) => `${JSON.stringify(token)}\n`).join(""),
    draw(index) {
      const [position, event, text, state] = tokens[index];
      return [
        span("place", `[${position.join(", ")}]`),
        span("type kind", `:${event}`),
        span("string kind", excerptOf(JSON.stringify(text))),
        span("label", state),
      ];
    },
  };
}

interface RipperRow extends Row {
  readonly item: Item;
  /** How many lists end with it. */
  readonly closes: number;
}

function isToken(item: Item): item is [string, string, number[]] {
  return Array.isArray(item) && typeof item[0] === "string" && item[0].startsWith("@");
}

/** Without a list in it, or a token. */
function fitsOneRow(item: Item): boolean {
  return !Array.isArray(item) || isToken(item) || !item.some(Array.isArray);
}

/** How many atoms stand before the first list, and so on the row of the bracket. */
function headLength(list: RipperSexp): number {
  return list.findIndex(Array.isArray);
}

export function ripperTreeListing(reading: Reading): Listing {
  const locate = locatorOf(reading);
  const tree = ripperSexp(reading.code.text, optionsOf(reading.code));
  if (tree === null) throw new NoView("Ripper gives `nil` for code with a syntax error.");
  const rows: RipperRow[] = [];
  const pending: RipperRow[] = [{ item: tree, depth: 0, closes: 0, ...NOWHERE }];
  for (let row = pending.pop(); row !== undefined; row = pending.pop()) {
    rows.push(row);
    if (fitsOneRow(row.item)) continue;
    const list = row.item as RipperSexp;
    for (let index = list.length - 1, head = headLength(list); index >= head; index--) {
      const item = list[index];
      const { start, end } = isToken(item) ? locate(item[2], item[1]) : NOWHERE;
      pending.push({ item, depth: row.depth + 1, closes: index === list.length - 1 ? row.closes + 1 : 0, start, end });
    }
  }
  const draw = (index: number): Content[] => {
    const { item, closes } = rows[index];
    if (fitsOneRow(item))
      return [span("", ...inspected(item), "]".repeat(closes), closes === rows[index].depth ? "" : ",")];
    const head = (item as RipperSexp).slice(0, headLength(item as RipperSexp));
    return [span("", "[", ...head.flatMap((atom) => [...inspected(atom), ", "]))];
  };
  return { rows, draw, text: () => JSON.stringify(tree) };
}

function inspected(item: Item): Content[] {
  if (isToken(item)) {
    const [event, text, position] = item;
    const shown = span("string", excerptOf(JSON.stringify(text)));
    return ["[", span("type", `:${event}`), ", ", shown, span("label", `, [${position.join(", ")}]`), "]"];
  }
  if (Array.isArray(item))
    return ["[", ...item.flatMap((atom, index) => [index > 0 ? ", " : "", ...inspected(atom)]), "]"];
  return [typeof item === "string" ? span("type", `:${item}`) : span("faint", String(item ?? "nil"))];
}
