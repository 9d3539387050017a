// Reads back what inspect.ts writes.
import { Complex, normalizeInteger, Rational } from "../../ast/values.js";
import { hasRawBytes, joinRawBytes, rawByte } from "../../source/encoding/bytes.js";
import { NAMED_ESCAPES } from "./inspect.js";
import type { Scanner } from "./scanner.js";

const INTEGER = /^[-+]?\d+$/;
const FLOAT = /^[-+]?(?:\d+(?:\.\d+)?(?:[eE][-+]?\d+)?|Infinity|NaN)$/;
const RATIONAL = /^([-+]?\d+)\/(0*[1-9]\d*)$/;
const COMPLEX = /^0([-+])(?:\(([\d/]+)\)\*|([^*]+)\*?)i$/;

/** The longest decimal integer that a double always holds exactly. */
const SAFE_DIGITS = 15;

export function readInteger(text: string): number | bigint | null {
  if (!INTEGER.test(text)) return null;
  return text.length <= SAFE_DIGITS ? Number(text) || 0 : normalizeInteger(BigInt(text));
}

export function readFloat(text: string): number | null {
  return FLOAT.test(text) ? Number(text) : null;
}

/** `3/2` */
export function readRational(text: string): Rational | null {
  const parts = RATIONAL.exec(text);
  return parts && new Rational(BigInt(parts[1]), BigInt(parts[2]));
}

/** `0+2i`, `0-2.5i`, `0+3/2i` or `0+(3/2)*i` */
export function readComplex(text: string): Complex | null {
  const parts = COMPLEX.exec(text);
  if (parts === null) return null;
  const signed = parts[1] + (parts[2] ?? parts[3]);
  const imaginary = INTEGER.test(signed) ? BigInt(signed) : (readRational(signed) ?? readFloat(signed));
  return imaginary === null ? null : new Complex(imaginary);
}

export interface QuotedText {
  readonly text: string;
  /** It has an escape such as `\x01` or `\xC3\xA9`, which `inspect` never writes for UTF-8. */
  readonly isBinary: boolean;
}

const ESCAPED_CHARACTERS = new Map([...NAMED_ESCAPES].map(([character, letter]) => [letter, character]))
  .set("s", " ")
  .set("'", "'");
const PLAIN_RUN = /[^"\\]*/y;
const PLAIN_RUN_IN_SINGLE_QUOTES = /[^'\\]*/y;
const ESCAPED_IN_SINGLE_QUOTES = /['\\]/y;
const BYTE_ESCAPE = /x[\da-fA-F]{1,2}|[0-3][0-7]{2}|[0-7]{1,2}/y;
const UNICODE_ESCAPE = /u[\da-fA-F]{4}|u\{(?:10|0?[\da-fA-F])?[\da-fA-F]{1,4}\}/y;
const NON_ASCII_CHARACTER = /[^\0-\x7f\udc80-\udcff]/u;

/** Reads `"…"` or `'…'` from its opening quote on. */
export function readQuoted(scanner: Scanner): QuotedText {
  const start = scanner.offset;
  const quote = scanner.text[scanner.offset++];
  let text = "";
  let hasByteEscape = false;
  let hasAsciiByteEscape = false;
  for (;;) {
    text += scanner.match(quote === '"' ? PLAIN_RUN : PLAIN_RUN_IN_SINGLE_QUOTES);
    if (scanner.eat(quote)) break;
    if (!scanner.eat("\\") || scanner.isAtEnd) scanner.fail("this string has no closing quote", start);
    if (quote === "'") {
      text += scanner.match(ESCAPED_IN_SINGLE_QUOTES) ?? "\\";
      continue;
    }
    const escape = scanner.match(BYTE_ESCAPE);
    if (escape === null) {
      text += readCharacterEscape(scanner);
      continue;
    }
    const byte = escape.startsWith("x") ? parseInt(escape.slice(1), 16) : parseInt(escape, 8);
    hasByteEscape = true;
    hasAsciiByteEscape ||= byte < 0x80 && escape.startsWith("x");
    text += rawByte(byte);
  }
  if (!hasByteEscape) return { text, isBinary: false };
  const decoded = hasRawBytes(text) ? joinRawBytes(text) : text;
  if (NON_ASCII_CHARACTER.test(text)) return { text: decoded, isBinary: false };
  return { text, isBinary: hasAsciiByteEscape || decoded !== text };
}

function readCharacterEscape(scanner: Scanner): string {
  const start = scanner.offset - 1;
  const escape = scanner.match(UNICODE_ESCAPE);
  if (escape === null) {
    const character = ESCAPED_CHARACTERS.get(scanner.text[scanner.offset++]);
    return character ?? scanner.fail("this escape is not one that `inspect` writes", start);
  }
  const codePoint = parseInt(escape.replace(/[u{}]/g, ""), 16);
  if (codePoint >= 0xd800 && codePoint <= 0xdfff) scanner.fail("a surrogate is not a character", start);
  return String.fromCodePoint(codePoint);
}
