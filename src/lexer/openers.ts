import { Char, isSpace, NAME_PART } from "./characters.js";
import { readEscape } from "./escapes.js";
import type { Lexer } from "./lexer.js";
import { Literal, NO_DELIMITER } from "./literal.js";
import { characterAt } from "./names.js";
import { State } from "./states.js";
import { Tok } from "./tokens.js";

/** Opens a literal whose opener, `length` long, ends in the quote that also closes it. */
export function openQuote(lexer: Lexer, kind: Tok, length: number, allowsLabel: boolean): Tok {
  const end = lexer.start + length;
  const quote = lexer.codes[end - 1];
  lexer.literal = new Literal(kind, lexer.start, end, NO_DELIMITER, quote, quote !== Char.SingleQuote);
  lexer.literal.allowsLabel = allowsLabel;
  return lexer.emit(kind, length, kind === Tok.SymbolBegin ? State.Fname : lexer.state);
}

const PERCENT_TYPES: ReadonlyMap<string, readonly [kind: Tok, interpolates: boolean]> = new Map([
  ["", [Tok.StringBegin, true]],
  ["Q", [Tok.StringBegin, true]],
  ["q", [Tok.StringBegin, false]],
  ["W", [Tok.WordsBegin, true]],
  ["w", [Tok.WordsBegin, false]],
  ["I", [Tok.SymbolsBegin, true]],
  ["i", [Tok.SymbolsBegin, false]],
  ["r", [Tok.RegexpBegin, true]],
  ["x", [Tok.XStringBegin, true]],
  ["s", [Tok.SymbolBegin, false]],
]);

const CLOSING_BRACKETS: ReadonlyMap<number, number> = new Map([
  [Char.OpenParen, Char.CloseParen],
  [Char.OpenBracket, Char.CloseBracket],
  [Char.OpenBrace, Char.CloseBrace],
  [Char.Less, Char.Greater],
]);

function isAlphanumeric(code: number): boolean {
  return NAME_PART[code] === 1 && code !== Char.Underscore;
}

export function openPercentLiteral(lexer: Lexer): Tok {
  const { codes, start, text } = lexer;
  const letter = isAlphanumeric(codes[start + 1]) ? text[start + 1] : "";
  const type = PERCENT_TYPES.get(letter);
  let delimiterAt = start + 1 + letter.length;
  if (lexer.lineBreakAt(delimiterAt) === 2) delimiterAt++;
  const delimiter = codes[delimiterAt];
  if (type === undefined || isAlphanumeric(delimiter) || delimiterAt >= text.length) {
    const message = "`%` must be followed by a delimiter, or by one of q, Q, w, W, i, I, r, s, x and a delimiter";
    lexer.error("invalid-percent-literal", message, start, start + 1 + letter.length);
    return lexer.emit(Tok.Invalid, 1, State.Beg);
  }
  const [kind, interpolates] = type;
  const close = CLOSING_BRACKETS.get(delimiter);
  const open = close === undefined ? NO_DELIMITER : delimiter;
  lexer.literal = new Literal(kind, start, delimiterAt + 1, open, close ?? delimiter, interpolates);
  return lexer.emit(kind, delimiterAt + 1 - start, kind === Tok.SymbolBegin ? State.Fname | State.Fitem : lexer.state);
}

/** `?a`, or null where the `?` belongs to a ternary: after an operand, or before a space or a word. */
export function scanCharacter(lexer: Lexer): Tok | null {
  const { codes, start, text } = lexer;
  const first = codes[start + 1];
  if ((lexer.state & State.AnyEnd) !== 0 || isSpace(first) || start + 1 >= text.length) return null;
  const character = characterAt(text, start + 1);
  const end = start + 1 + character.length;
  if (NAME_PART[first] === 1 && NAME_PART[codes[end]] === 1) return null;

  lexer.literal = new Literal(Tok.Character, start, start + 1, NO_DELIMITER, NO_DELIMITER, false);
  lexer.position = end;
  lexer.value = first === Char.Backslash ? readEscape(lexer, lexer.literal, start + 1) : character;
  if (Array.from(lexer.value).length > 1) {
    lexer.error("invalid-escape", "a `?` literal holds exactly one character", start, lexer.position);
  }
  lexer.state = State.End;
  return Tok.Character;
}
