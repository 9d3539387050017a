import type { Node } from "../ast/nodes.js";
import { isRawByte } from "../source/encoding/bytes.js";
import { refuse } from "./error.js";
import type { Printer } from "./printer.js";
import { hex } from "../source/support/hex.js";

/** Printable ASCII less the characters that some literal gives a meaning to. */
const NEEDS_A_LOOK = /[^ !$-[\]-_a-~]/;
const CANDIDATES = /["`\\]|#(?=[{$@])|[^ -~]/gu;
/** Controls, invisible formatting, and spaces that look like the plain one. */
const INVISIBLE = /[\p{Cc}\p{Cf}\p{Z}]/u;
const SURROGATE = /\p{Cs}/u;
export const NOT_ASCII = /[^\0-\x7f]/;

const NAMED_ESCAPES: ReadonlyMap<string, string> = new Map([
  ["\\", "\\\\"],
  ["#", "\\#"],
  ["\n", "\\n"],
  ["\t", "\\t"],
  ["\r", "\\r"],
  ["\f", "\\f"],
  ["\v", "\\v"],
  ["\b", "\\b"],
  ["\x07", "\\a"],
  ["\x1b", "\\e"],
]);

/** A run of a literal's text, with the node to blame for it. */
export interface Text {
  readonly node: Node;
  readonly value: string;
  /** Null in a UTF-8 source. In any other it is "UTF-8" where `\u` made it so. */
  readonly encoding: string | null;
}

/** The character as `\xNN` or `\uNNNN`. */
export function numericEscape(character: string): string {
  const code = character.codePointAt(0) ?? 0;
  if (code < 0x80 || isRawByte(code)) return `\\x${hex(code & 0xff, 2)}`;
  return code > 0xffff ? `\\u{${hex(code, 1)}}` : `\\u${hex(code, 4)}`;
}

/** Notes the encoding that the output must be read in for the text to keep its bytes. */
export function noteEncoding(printer: Printer, { value, encoding }: Text): void {
  if (encoding !== null && encoding !== "UTF-8" && NOT_ASCII.test(value)) printer.neededEncoding ??= encoding;
}

/** The text as it stands in a literal that interpolates. `quote` closes the literal; a heredoc has none. */
export function escaped(printer: Printer, text: Text, quote: '"' | "`" | null): string {
  if (!NEEDS_A_LOOK.test(text.value)) return text.value;
  noteEncoding(printer, text);
  return text.value.replace(CANDIDATES, (character) => {
    if (character === '"' || character === "`") return character === quote ? `\\${character}` : character;
    if (character === "\t" && quote === null) return character;
    return NAMED_ESCAPES.get(character) ?? (isKept(character, text) ? character : numericEscape(character));
  });
}

function isKept(character: string, { node, encoding }: Text): boolean {
  const code = character.codePointAt(0) ?? 0;
  if (code < 0x80 || isRawByte(code)) return false;
  if (SURROGATE.test(character)) refuse(node, `the lone surrogate U+${hex(code, 4)} is neither a character nor a byte`);
  // In a source of another encoding, `\u` decides the encoding of the whole literal.
  return encoding === null ? !INVISIBLE.test(character) : encoding !== "UTF-8";
}

/** Could the text stand as it is in a literal that knows no escapes, line ends aside? */
export function isVerbatim(printer: Printer, text: Text): boolean {
  noteEncoding(printer, text);
  return (text.value.match(/[^ -~]/gu) ?? []).every((character) => isKept(character, text));
}
