import { inChunks } from "../formats/text/chunks.js";
import { BINARY_ENCODING, inspectString, inspectSymbol } from "../formats/text/inspect.js";
import type { RipperToken } from "./lex.js";
import type { RipperSexp } from "./tree/builder.js";

/** That of `pp` when it writes to a file. */
const LINE_WIDTH = 79;
/** Without a limit, the text of a chain would grow with the square of its length. */
const MAX_INDENTATION = 200;

/** `[[1, 0], :on_ident, "a", CMDARG]` */
export function inspectRipperToken([[line, column], event, text, state]: RipperToken, encoding: string): string {
  return `[[${line}, ${column}], :${event}, ${inspectString(text, encoding === BINARY_ENCODING)}, ${state}]`;
}

/** How a tree is written. */
interface Notation {
  /** `list[index]`, which is no list. */
  atom(list: RipperSexp, index: number): string;
  /** What parts the items of a list that starts at `column` and is followed on its line by `trailing` characters. */
  separator(list: RipperSexp, column: number, trailing: number): string;
}

/** The tree as Ruby's arrays and symbols, laid out as by `pp`: a list that does not fit its line has an item a line. */
export function ripperTreeChunks(tree: RipperSexp, encoding: string): Iterable<string> {
  const atom = (list: RipperSexp, index: number): string => {
    const item = list[index];
    if (typeof item !== "string") return String(item ?? "nil");
    return index === 1 && isToken(list) ? inspectString(item, encoding === BINARY_ENCODING) : inspectSymbol(item);
  };
  const roomAfter = (list: RipperSexp, room: number): number => {
    room -= Math.max(list.length, 1) * ", ".length;
    for (let index = 0; index < list.length && room >= 0; index++) {
      const item = list[index];
      if (Array.isArray(item)) room = roomAfter(item, room);
      else room = typeof item === "string" && item.length > room ? -1 : room - Array.from(atom(list, index)).length;
    }
    return room;
  };
  const separator = (list: RipperSexp, column: number, trailing: number): string => {
    if (roomAfter(list, LINE_WIDTH - column - trailing) >= 0) return ", ";
    return `,\n${" ".repeat(Math.min(column + 1, MAX_INDENTATION))}`;
  };
  return inChunks(pieces(tree, { atom, separator }));
}

/** The text of `JSON.stringify`, which itself overflows the stack on a long chain. */
export function ripperJsonChunks(tree: RipperSexp): Iterable<string> {
  return inChunks(pieces(tree, { atom: (list, index) => JSON.stringify(list[index]), separator: () => "," }));
}

function isToken([head]: RipperSexp): boolean {
  return typeof head === "string" && head.startsWith("@");
}

interface OpenList {
  readonly list: RipperSexp;
  readonly separator: string;
  readonly trailing: number;
  index: number;
}

function* pieces(tree: RipperSexp, notation: Notation): Generator<string, void> {
  const open: OpenList[] = [{ list: tree, separator: notation.separator(tree, 0, 0), trailing: 0, index: 0 }];
  let text = "[";
  while (open.length > 0) {
    const current = open[open.length - 1];
    const { list, separator } = current;
    const index = current.index++;
    if (index === list.length) {
      open.pop();
      yield `${text}]`;
      text = "";
      continue;
    }
    if (index > 0) text += separator;
    const item = list[index];
    if (!Array.isArray(item)) {
      text += notation.atom(list, index);
      continue;
    }
    const trailing = index === list.length - 1 ? current.trailing + "]".length : ",".length;
    // What is inside a list that fits its line fits too.
    const inner = separator.includes("\n") ? notation.separator(item, open.length, trailing) : separator;
    open.push({ list: item, separator: inner, trailing, index: 0 });
    text += "[";
  }
}
