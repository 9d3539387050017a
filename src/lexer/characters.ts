export const enum Char {
  Null = 0,
  EndOfTransmission = 4,
  Tab = 9,
  LineFeed = 10,
  CarriageReturn = 13,
  Substitute = 26,
  Space = 32,
  Bang = 33,
  DoubleQuote = 34,
  Hash = 35,
  Dollar = 36,
  Percent = 37,
  Ampersand = 38,
  SingleQuote = 39,
  OpenParen = 40,
  CloseParen = 41,
  Star = 42,
  Plus = 43,
  Comma = 44,
  Minus = 45,
  Dot = 46,
  Slash = 47,
  Zero = 48,
  Nine = 57,
  Colon = 58,
  Semicolon = 59,
  Less = 60,
  Equals = 61,
  Greater = 62,
  Question = 63,
  At = 64,
  UpperA = 65,
  UpperE = 69,
  UpperZ = 90,
  OpenBracket = 91,
  Backslash = 92,
  CloseBracket = 93,
  Caret = 94,
  Underscore = 95,
  Backtick = 96,
  LowerA = 97,
  LowerE = 101,
  LowerI = 105,
  LowerO = 111,
  LowerR = 114,
  LowerS = 115,
  OpenBrace = 123,
  Pipe = 124,
  CloseBrace = 125,
  Tilde = 126,
  /** Stands for every unit above ASCII: to Ruby's grammar they are all letters. */
  NonAscii = 128,
}

function tableOf(members: RegExp): Uint8Array {
  return new Uint8Array(Char.NonAscii + 1).map((_, code) => Number(members.test(String.fromCharCode(code))));
}

export const NAME_START = tableOf(/[A-Za-z_\x80]/);
export const NAME_PART = tableOf(/[\w\x80]/);
/** White space within a line. */
export const BLANK = tableOf(/[ \t\v\f\r]/);

export function isDigit(code: number): boolean {
  return code >= Char.Zero && code <= Char.Nine;
}

export function isSpace(code: number): boolean {
  return code === Char.Space || (code >= Char.Tab && code <= Char.CarriageReturn);
}

// Ruby also takes title-case letters such as ǅ for capitals.
const CAPITAL = /^[\p{Uppercase}\p{Lt}]/u;

export function startsWithCapital(name: string): boolean {
  const first = name.charCodeAt(0);
  return first < Char.NonAscii ? first >= Char.UpperA && first <= Char.UpperZ : CAPITAL.test(name);
}

/** The furthest that the lexer looks past the end of the text. */
const PADDING = 16;
const NON_ASCII_RUNS = /[^\0-\x7f]+/g;
const encoder = new TextEncoder();
const sharedCodes = new Uint8Array(1 << 18);

/**
 * One `Char` for each unit of the text, then zeros. A typed array reads faster than `charCodeAt`, and the zeros spare
 * every loop its bounds check. The result is valid until the next call.
 */
export function codesOf(text: string): Uint8Array {
  const size = text.length + PADDING;
  const codes = size <= sharedCodes.length ? sharedCodes : new Uint8Array(size);
  const { read, written } = encoder.encodeInto(text, codes);
  if (read !== text.length || written !== text.length) {
    let done = 0;
    for (const { 0: run, index } of text.matchAll(NON_ASCII_RUNS)) {
      encoder.encodeInto(text.slice(done, index), codes.subarray(done));
      codes.fill(Char.NonAscii, index, (done = index + run.length));
    }
    encoder.encodeInto(text.slice(done), codes.subarray(done));
  }
  return codes.fill(0, text.length, size);
}
