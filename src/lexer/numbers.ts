import { Complex, normalizeInteger, Rational } from "../ast/values.js";
import { Char, isDigit, NAME_START } from "./characters.js";
import type { Lexer } from "./lexer.js";
import { State } from "./states.js";
import { Tok } from "./tokens.js";

interface Radix {
  readonly digit: RegExp;
  /** As `BigInt` reads it. */
  readonly prefix: string;
  readonly name: string;
}

const DECIMAL: Radix = { digit: /\d/, prefix: "", name: "decimal" };
const OCTAL: Radix = { digit: /[0-7]/, prefix: "0o", name: "octal" };
const RADIXES: ReadonlyMap<string, Radix> = new Map([
  ["x", { digit: /[\da-f]/i, prefix: "0x", name: "hexadecimal" }],
  ["b", { digit: /[01]/, prefix: "0b", name: "binary" }],
  ["o", OCTAL],
  ["d", DECIMAL],
]);

/** Fifteen digits always fit a double exactly. */
const EXACT_DIGITS = 15;

/** Reads the number whose first digit is at `start`. */
export function scanNumber(lexer: Lexer, start: number): Tok {
  const codes = lexer.codes;
  lexer.state = State.End;
  let end = start;
  let value = 0;
  while (isDigit(codes[end])) value = value * 10 + (codes[end++] - Char.Zero);
  const goesOn = NAME_START[codes[end]] === 1 || (codes[end] === Char.Dot && isDigit(codes[end + 1]));
  const hasLeadingZero = codes[start] === Char.Zero && end > start + 1;
  if (goesOn || hasLeadingZero || end - start > EXACT_DIGITS) return scanUnusualNumber(lexer, start);
  lexer.position = end;
  lexer.number = value;
  return Tok.Integer;
}

function scanUnusualNumber(lexer: Lexer, start: number): Tok {
  const { codes, text } = lexer;
  lexer.position = start;
  if (codes[start] === Char.Zero) {
    const radix = RADIXES.get(text.charAt(start + 1).toLowerCase());
    if (radix !== undefined) lexer.position += 2;
    if (radix !== undefined || isDigit(codes[start + 1]) || codes[start + 1] === Char.Underscore) {
      return finishInteger(lexer, BigInt((radix ?? OCTAL).prefix + readDigits(lexer, radix ?? OCTAL)));
    }
  }
  const whole = readDigits(lexer, DECIMAL);
  let fraction = "";
  if (codes[lexer.position] === Char.Dot && isDigit(codes[lexer.position + 1])) {
    lexer.position++;
    fraction = readDigits(lexer, DECIMAL);
  }
  const exponent = readExponent(lexer);
  if (fraction === "" && exponent === "") return finishInteger(lexer, BigInt(whole));
  return finishFloat(lexer, whole, fraction, exponent);
}

/** Digits with single underscores between them. */
function readDigits(lexer: Lexer, { digit, name }: Radix): string {
  const { codes, text } = lexer;
  const start = lexer.position;
  let end = start;
  while (digit.test(text.charAt(end)) || isDigit(codes[end]) || codes[end] === Char.Underscore) end++;
  lexer.position = end;
  const written = text.slice(start, end);
  const digits = written.replaceAll("_", "");
  if (digits === "") return refuseDigits(lexer, `expected ${name} digits`);
  if (/^_|__|_$/.test(written)) return refuseDigits(lexer, "an underscore in a number must stand between two digits");
  const badDigit = Array.from(digits).find((character) => !digit.test(character));
  return badDigit === undefined ? digits : refuseDigits(lexer, `\`${badDigit}\` is no ${name} digit`);
}

function refuseDigits(lexer: Lexer, message: string): string {
  lexer.error("invalid-number", message, lexer.start, lexer.position);
  return "0";
}

// An `e` with no digits is not part of the number: `1else`.
function readExponent(lexer: Lexer): string {
  const { codes, position } = lexer;
  if (codes[position] !== Char.LowerE && codes[position] !== Char.UpperE) return "";
  const sign = codes[position + 1] === Char.Plus || codes[position + 1] === Char.Minus ? lexer.text[position + 1] : "";
  if (sign === "" && !isDigit(codes[position + 1])) return "";
  lexer.position += 1 + sign.length;
  return `e${sign}${readDigits(lexer, DECIMAL)}`;
}

/** `r`, `i` or `ri`, unless the letters begin a word: `1if a`. */
function readSuffix(lexer: Lexer, allowsRational: boolean): string {
  const { codes, position } = lexer;
  let end = position;
  if (allowsRational && codes[end] === Char.LowerR) end++;
  if (codes[end] === Char.LowerI) end++;
  if (NAME_START[codes[end]] === 1) return "";
  if (end > position) lexer.since(21, "rational and imaginary literals", lexer.start, end);
  lexer.position = end;
  return lexer.text.slice(position, end);
}

function finishInteger(lexer: Lexer, value: bigint): Tok {
  const suffix = readSuffix(lexer, true);
  if (suffix.startsWith("r")) return finishRational(lexer, new Rational(value), suffix);
  lexer.number = suffix === "i" ? new Complex(value) : normalizeInteger(value);
  return suffix === "i" ? Tok.Imaginary : Tok.Integer;
}

function finishRational(lexer: Lexer, value: Rational, suffix: string): Tok {
  lexer.number = suffix === "ri" ? new Complex(value) : value;
  return suffix === "ri" ? Tok.Imaginary : Tok.Rational;
}

function finishFloat(lexer: Lexer, whole: string, fraction: string, exponent: string): Tok {
  const suffix = readSuffix(lexer, exponent === "");
  if (suffix.startsWith("r")) {
    return finishRational(lexer, new Rational(BigInt(whole + fraction), 10n ** BigInt(fraction.length)), suffix);
  }
  const value = Number(`${whole}.${fraction}${exponent}`);
  if (value === Infinity || (value === 0 && /[1-9]/.test(whole + fraction))) {
    lexer.warn("float-out-of-range", `this float is out of range and reads as ${value}`, lexer.start, lexer.position);
  }
  lexer.number = suffix === "i" ? new Complex(value) : value;
  return suffix === "i" ? Tok.Imaginary : Tok.Float;
}
