import { refuse, type Scanner } from "./scanner.js";

const OCTAL_DIGITS = /[0-7]{1,3}/y;
const HEX_DIGITS = /[\da-f]{1,2}/iy;
const FOUR_HEX_DIGITS = /[\da-f]{4}/iy;
const CODE_POINT_LIST = /\{([\da-f \t-\r]*)\}/iy;

const LETTER_ESCAPES = new Map(Object.entries({ a: 7, t: 9, n: 10, v: 11, f: 12, r: 13, e: 27 }));
const DELETE = 0x7f;
const CONTROL_MASK = 0x9f;
const META_BIT = 0x80;
const LAST_CODE_POINT = 0x10ffff;
const LONGEST_CODE_POINT = 6;

/** Whether a backslash and this character begin `\101`, `\x41`, `\cA`, `\C-A` or `\M-A`. */
export function beginsByteEscape(character: string): boolean {
  return (character >= "0" && character <= "7") || (character !== "" && "xcCM".includes(character));
}

/** The code that a backslash and this character stand for: 10 for `n`. */
export function letterEscapeValue(character: string): number {
  return LETTER_ESCAPES.get(character) ?? character.charCodeAt(0);
}

/** Reads an escape that stands for one byte, from just after its backslash. Octal digits can give more than 255. */
export function readByteEscape(scanner: Scanner): number {
  let control = false;
  let meta = false;
  let value: number | null = null;
  while (value === null) {
    if (scanner.accept("c") || scanner.accept("C-")) {
      if (control) refuse("the control escape is repeated");
      control = true;
    } else if (scanner.accept("M-")) {
      if (meta) refuse("the meta escape is repeated");
      meta = true;
    } else {
      value = readPlainEscape(scanner);
      break;
    }
    if (!scanner.accept("\\")) value = readAsciiCharacter(scanner);
  }
  if (control) value = value === "?".charCodeAt(0) ? DELETE : value & CONTROL_MASK;
  return meta ? (value & 0xff) | META_BIT : value;
}

function readPlainEscape(scanner: Scanner): number {
  const octal = scanner.match(OCTAL_DIGITS);
  if (octal) return parseInt(octal[0], 8);
  if (scanner.accept("x")) {
    return parseInt(scanner.match(HEX_DIGITS)?.[0] ?? refuse("`\\x` needs one or two hexadecimal digits"), 16);
  }
  const letter = scanner.peek();
  if (letter === "C" || letter === "M") refuse(`\`\\${letter}\` needs a \`-\` and a character`);
  if (letter === "u") refuse("a Unicode escape cannot follow a control or meta escape");
  return letterEscapeValue(String.fromCharCode(readAsciiCharacter(scanner)));
}

function readAsciiCharacter(scanner: Scanner): number {
  const code = scanner.next().charCodeAt(0);
  return code <= DELETE ? code : refuse("a control or meta escape needs an ASCII character");
}

/** Reads the rest of `\u0041` or `\u{41 42}`, from just after the `u`. */
export function readUnicodeEscape(scanner: Scanner): number[] {
  if (scanner.peek() !== "{") {
    return [codePoint(scanner.match(FOUR_HEX_DIGITS)?.[0] ?? refuse("`\\u` needs four hexadecimal digits"))];
  }
  const list = scanner.match(CODE_POINT_LIST)?.[1].trim();
  if (!list) refuse("`\\u{` needs hexadecimal code points and a closing `}`");
  return list.split(/\s+/).map(codePoint);
}

function codePoint(digits: string): number {
  if (digits.length > LONGEST_CODE_POINT) refuse("a Unicode code point has at most six digits");
  const value = parseInt(digits, 16);
  const isSurrogate = value >= 0xd800 && value <= 0xdfff;
  return isSurrogate || value > LAST_CODE_POINT
    ? refuse(`U+${digits.toUpperCase()} is not a Unicode character`)
    : value;
}
