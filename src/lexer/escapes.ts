import { rawByte } from "../source/encoding/bytes.js";
import { Char } from "./characters.js";
import type { Lexer } from "./lexer.js";
import type { Literal } from "./literal.js";
import { characterAt } from "./names.js";

const NAMED_BYTES: ReadonlyMap<string, number> = new Map(
  Object.entries({ a: 7, b: 8, t: 9, n: 10, v: 11, f: 12, r: 13, e: 27, s: 32 }),
);

const OCTAL = /[0-7]{1,3}/y;
const HEXADECIMAL = /[\da-f]{1,2}/iy;
const FOUR_HEXADECIMAL = /[\da-f]{4}/iy;
const CODE_POINT_LIST = /\{[\da-f \t\v\f\r]*\}/iy;
const LOOSE_SPACING = /[{\s]\s|\s\}/;
const MAX_CODE_POINT = 0x10ffff;
const DELETE = 0x7f;
const META_BIT = 0x80;
const CONTROL_MASK = 0x9f;

const enum Modifier {
  None = 0,
  Control = 1,
  Meta = 2,
}

/** Resolves the escape whose backslash is at `start`, and leaves the lexer's position after it. */
export function readEscape(lexer: Lexer, literal: Literal, start: number): string {
  const { text } = lexer;
  lexer.position = start + 1;
  if (lexer.codes[start + 1] === Char.NonAscii) {
    const character = characterAt(text, start + 1);
    lexer.position += character.length;
    return character;
  }
  if (text[start + 1] === "u") return readUnicode(lexer, literal, start);
  const byte = readByteEscape(lexer, start);
  if (byte >= META_BIT) literal.hasByteEscape = true;
  return rawByte(byte);
}

export function readByteEscape(lexer: Lexer, start: number): number {
  lexer.position = start + 1;
  return readByte(lexer, start, Modifier.None);
}

function take(lexer: Lexer, pattern: RegExp): string | null {
  pattern.lastIndex = lexer.position;
  const found = pattern.exec(lexer.text)?.[0] ?? null;
  if (found !== null) lexer.position += found.length;
  return found;
}

function refuse(lexer: Lexer, message: string, start: number): number {
  lexer.error("invalid-escape", message, start, lexer.position);
  return Char.Question;
}

/** The next character, with CRLF as one line feed, or "" at the end of the text. */
function takeCharacter(lexer: Lexer): string {
  if (lexer.lineBreakAt(lexer.position) === 2) lexer.position++;
  const character = characterAt(lexer.text, lexer.position);
  lexer.position += character.length;
  return character;
}

/** The byte for what follows a backslash. `applied` holds the `\C-` and `\M-` already read. */
function readByte(lexer: Lexer, start: number, applied: number): number {
  const octal = take(lexer, OCTAL);
  if (octal !== null) return parseInt(octal, 8) & 0xff;
  const letter = takeCharacter(lexer);
  switch (letter) {
    case "":
      return refuse(lexer, "the text ends in the middle of an escape", start);
    case "x": {
      const digits = take(lexer, HEXADECIMAL);
      return digits === null ? refuse(lexer, "`\\x` needs a hexadecimal digit", start) : parseInt(digits, 16);
    }
    case "u":
      return refuse(lexer, "`\\u` cannot follow a control or meta escape", start);
    case "c":
      return readModified(lexer, start, applied, Modifier.Control);
    case "C":
    case "M":
      if (lexer.codes[lexer.position] !== Char.Minus) return refuse(lexer, `\`\\${letter}\` needs a \`-\``, start);
      lexer.position++;
      return readModified(lexer, start, applied, letter === "C" ? Modifier.Control : Modifier.Meta);
    default:
      return NAMED_BYTES.get(letter) ?? asciiByte(lexer, letter, start);
  }
}

function asciiByte(lexer: Lexer, character: string, start: number): number {
  const code = character.charCodeAt(0);
  return code <= DELETE ? code : refuse(lexer, "a control or meta escape needs an ASCII character", start);
}

function readModified(lexer: Lexer, start: number, applied: number, modifier: Modifier): number {
  if ((applied & modifier) !== 0) return refuse(lexer, "a control or meta escape cannot be repeated", start);
  const character = takeCharacter(lexer);
  if (character === "?" && modifier === Modifier.Control) return DELETE;
  const byte = character === "\\" ? readByte(lexer, start, applied | modifier) : asciiByte(lexer, character, start);
  return modifier === Modifier.Control ? byte & CONTROL_MASK : byte | META_BIT;
}

function readUnicode(lexer: Lexer, literal: Literal, start: number): string {
  lexer.position++;
  const written = take(lexer, FOUR_HEXADECIMAL) ?? take(lexer, CODE_POINT_LIST);
  if (written === null) {
    refuse(lexer, "`\\u` needs four hexadecimal digits, or code points between `{` and `}`", start);
    return "?";
  }
  if (LOOSE_SPACING.test(written)) lexer.since(24, "extra spaces in `\\u{}`", start, lexer.position);
  let characters = "";
  for (const digits of written.match(/[\da-f]+/gi) ?? []) {
    let codePoint = parseInt(digits, 16);
    if (digits.length > 6 || codePoint > MAX_CODE_POINT || (codePoint >= 0xd800 && codePoint <= 0xdfff)) {
      codePoint = refuse(lexer, "this is no Unicode code point", start);
    }
    if (codePoint > DELETE) literal.hasUnicodeEscape = true;
    characters += String.fromCodePoint(codePoint);
  }
  return characters;
}
