import { isRawByte, rawByteValue } from "./encoding/bytes.js";
import { hex } from "./support/hex.js";

// Control characters, line separators, invisible impostors of a space or of nothing, the marks that reorder text, and lone surrogates.
const UNPRINTABLE = /[\p{Cc}\u00a0\u200b\ufeff\u2028\u2029\u061c\u200e\u200f\u202a-\u202e\u2066-\u2069\ud800-\udfff]/gu;
const SHORT_ESCAPES = new Map([
  ["\t", "\\t"],
  ["\n", "\\n"],
  ["\r", "\\r"],
  ["\f", "\\f"],
  ["\x1b", "\\e"],
]);

/** The text with Ruby's escapes for whatever is invisible, could break a line or could steer a terminal. */
export function printable(text: string): string {
  return text.replace(UNPRINTABLE, escapeCharacter);
}

function escapeCharacter(character: string): string {
  const code = character.charCodeAt(0);
  if (isRawByte(code)) return `\\x${hex(rawByteValue(code), 2)}`;
  return SHORT_ESCAPES.get(character) ?? (code < 0x80 ? `\\x${hex(code, 2)}` : `\\u${hex(code, 4)}`);
}
