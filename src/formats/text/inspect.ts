// Values as Ruby's `inspect` and `to_s` write them.
import type { Child } from "../../ast/node.js";
import type { Node } from "../../ast/nodes.js";
import { Complex, Rational } from "../../ast/values.js";
import { decodeRaw, encodeUtf8, hasRawBytes, isRawByte, joinRawBytes } from "../../source/encoding/bytes.js";
import { isPrintable } from "./unicode-table.js";
import { hex } from "../../source/support/hex.js";

export const BINARY_ENCODING = "ASCII-8BIT";

export const NAMED_ESCAPES: ReadonlyMap<string, string> = new Map([
  ["\n", "n"],
  ["\t", "t"],
  ["\r", "r"],
  ["\f", "f"],
  ["\v", "v"],
  ["\b", "b"],
  ["\x07", "a"],
  ["\x1b", "e"],
  ['"', '"'],
  ["\\", "\\"],
  ["#", "#"],
]);

const NAME_CHARACTER = String.raw`[\w\u0080-\uffff]`;
const NAME = String.raw`(?!\d)${NAME_CHARACTER}+`;
const GLOBAL = String.raw`\$(?:${NAME}|[1-9]\d*|-(?:[\ud800-\udbff].|${NAME_CHARACTER})|[0~*$?!@/\\;,.=:<>"&${"`"}'+])`;
const OPERATOR = String.raw`\[\]=?|\*\*|<=>|===?|[=!]~|!=|[<>]=|<<|>>|[+-]@|[-+*/%&|^<>~!${"`"}]`;

/** The source of a regular expression for a symbol that needs no quotes, without its colon. */
export const BARE_SYMBOL = `${NAME}[?!=]?|@@?${NAME}|${GLOBAL}|${OPERATOR}`;

const WHOLE_BARE_SYMBOL = new RegExp(`^(?:${BARE_SYMBOL})$`);
const MAY_NEED_ESCAPE = /[^ !#-[\]-~]|#(?=[{$@])/gu;
const NON_ASCII = /[\u0080-\uffff]/;

export function inspectString(text: string, isBinary = false): string {
  const characters = isBinary && NON_ASCII.test(text) ? decodeRaw(encodeUtf8(text)) : text;
  return `"${characters.replace(MAY_NEED_ESCAPE, isBinary ? escapeByte : escapeCharacter)}"`;
}

export function inspectSymbol(name: string, isBinary = false): string {
  const isBare = WHOLE_BARE_SYMBOL.test(name);
  // A symbol of ASCII characters alone is US-ASCII, which has no `\u` escapes.
  if (!NON_ASCII.test(name)) return `:${isBare ? name : inspectString(name, true)}`;
  const quoted = inspectString(name, isBinary);
  return `:${isBare && quoted === `"${name}"` ? name : quoted}`;
}

function escapeByte(character: string): string {
  return `\\${NAMED_ESCAPES.get(character) ?? `x${hex(character.charCodeAt(0) & 0xff, 2)}`}`;
}

function escapeCharacter(character: string): string {
  const codePoint = character.codePointAt(0) ?? 0;
  if (NAMED_ESCAPES.has(character) || isRawByte(codePoint)) return escapeByte(character);
  if (isPrintable(codePoint)) return character;
  return codePoint > 0xffff ? `\\u{${hex(codePoint, 5)}}` : `\\u${hex(codePoint, 4)}`;
}

const MOST_PADDED_DIGITS = 15;
const LOWEST_PLAIN_EXPONENT = -4;

export function inspectFloat(value: number): string {
  if (!Number.isFinite(value)) return String(value);
  if (value === 0) return Object.is(value, -0) ? "-0.0" : "0.0";
  const [mantissa, exponentText] = value.toExponential().split("e");
  const exponent = Number(exponentText);
  if (exponent >= LOWEST_PLAIN_EXPONENT && !Number.isInteger(value)) return String(value);
  if (exponent >= 0 && exponent < MOST_PADDED_DIGITS) return `${value}.0`;
  return `${mantissa.includes(".") ? mantissa : `${mantissa}.0`}e${exponentText[0]}${exponentText.slice(1).padStart(2, "0")}`;
}

/** `Rational#to_s`: `3/2`. */
export function rationalText({ numerator, denominator }: Rational): string {
  return `${numerator}/${denominator}`;
}

function inspectRational(value: Rational): string {
  return `(${rationalText(value)})`;
}

/** `Complex#to_s`: `0+2i`, `0-3/2i`. */
export function complexText(value: Complex): string {
  const [sign, magnitude] = imaginaryPart(value);
  return `0${sign}${magnitude}${/\d$/.test(magnitude) ? "" : "*"}i`;
}

function inspectComplex(value: Complex): string {
  if (!(value.imaginary instanceof Rational)) return `(${complexText(value)})`;
  const [sign, magnitude] = imaginaryPart(value);
  return `(0${sign}(${magnitude})*i)`;
}

function imaginaryPart({ imaginary }: Complex): [sign: string, magnitude: string] {
  let text: string;
  if (imaginary instanceof Rational) text = rationalText(imaginary);
  else text = typeof imaginary === "number" ? inspectFloat(imaginary) : String(imaginary);
  return text.startsWith("-") ? ["-", text.slice(1)] : ["+", text];
}

/** A child that is no node. Only its parent tells a string from a symbol, and a float from an integer. */
export function inspectValue(value: Exclude<Child, Node>, parent: Node): string {
  if (typeof value === "string") {
    const encoding = parent.type === "str" || parent.type === "sym" ? parent.encoding : null;
    const isBinary = encoding === BINARY_ENCODING;
    // The `parser` gem reads every source but a binary one as UTF-8, so there `"\xC3\xA9"` prints as `"é"`.
    const text = encoding && !isBinary && hasRawBytes(value) ? joinRawBytes(value) : value;
    const isString = parent.type === "str" || parent.type === "erb_text";
    return isString ? inspectString(text, isBinary) : inspectSymbol(text, isBinary);
  }
  if (value instanceof Rational) return inspectRational(value);
  if (value instanceof Complex) return inspectComplex(value);
  if (typeof value === "number" && parent.type === "float") return inspectFloat(value);
  return String(value ?? "nil");
}
