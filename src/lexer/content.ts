import { Char, isDigit, isSpace, NAME_PART, NAME_START } from "./characters.js";
import { readByteEscape, readEscape } from "./escapes.js";
import { scanHeredocEnd } from "./heredocs.js";
import type { Lexer } from "./lexer.js";
import type { Literal } from "./literal.js";
import { globalVariableEnd, isLabelColon } from "./names.js";
import { State } from "./states.js";
import { Tok } from "./tokens.js";
import { hex } from "../source/support/hex.js";

/** Reads the next token inside `literal`. Content comes one line a token, as the tree has it. */
export function nextInLiteral(lexer: Lexer, literal: Literal): void {
  lexer.previousEnd = lexer.end;
  lexer.start = lexer.position;
  lexer.kind = scanInLiteral(lexer, literal);
  lexer.end = lexer.position;
  lexer.followUp();
}

function isList(literal: Literal): boolean {
  return literal.kind === Tok.WordsBegin || literal.kind === Tok.SymbolsBegin;
}

function scanInLiteral(lexer: Lexer, literal: Literal): Tok {
  const { codes, start } = lexer;
  if (start >= lexer.text.length) return Tok.EndOfInput;
  if (literal.heredoc !== null && !literal.continues && scanHeredocEnd(lexer, literal.heredoc)) return Tok.HeredocEnd;
  literal.continues = false;

  if (literal.nesting === 0 && closerLength(lexer, literal, start) > 0) return scanCloser(lexer, literal);
  if (isList(literal) && isSpace(codes[start])) return scanWordSeparator(lexer, literal);
  if (literal.interpolates && startsInterpolation(lexer, start)) {
    if (codes[start + 1] !== Char.OpenBrace) return lexer.emit(Tok.InterpolatedVariable, 1, lexer.state);
    return lexer.emit(Tok.InterpolationBegin, 2, lexer.state);
  }
  return scanContent(lexer, literal);
}

function closerLength(lexer: Lexer, literal: Literal, position: number): number {
  // In a list a space only ever separates, so `%w a ` never ends.
  if (literal.close === Char.Space && isList(literal)) return 0;
  return literal.close === Char.LineFeed
    ? lexer.lineBreakAt(position)
    : Number(lexer.codes[position] === literal.close);
}

function scanCloser(lexer: Lexer, literal: Literal): Tok {
  const { codes, start } = lexer;
  let end = start + closerLength(lexer, literal, start);
  if (literal.kind === Tok.RegexpBegin) {
    const flagsStart = end;
    while (NAME_START[codes[end]] === 1 && codes[end] !== Char.Underscore && codes[end] !== Char.NonAscii) end++;
    lexer.value = lexer.text.slice(flagsStart, end);
    return lexer.emit(Tok.RegexpEnd, end - start, State.End);
  }
  if (literal.allowsLabel && isLabelColon(codes, end)) return lexer.emit(Tok.LabelEnd, 2, State.Arg | State.Labeled);
  return lexer.emit(Tok.StringEnd, end - start, State.End);
}

function scanWordSeparator(lexer: Lexer, literal: Literal): Tok {
  const codes = lexer.codes;
  let end = lexer.start;
  while (isSpace(codes[end]) && closerLength(lexer, literal, end) === 0 && codes[end++] !== Char.LineFeed);
  lexer.position = end;
  return Tok.WordSeparator;
}

/** `#{`, `#@a`, `#@@a` or `#$a`. A `#` before anything else is text. */
function startsInterpolation(lexer: Lexer, position: number): boolean {
  const codes = lexer.codes;
  if (codes[position] !== Char.Hash) return false;
  switch (codes[position + 1]) {
    case Char.OpenBrace:
      return true;
    case Char.At: {
      const first = codes[codes[position + 2] === Char.At ? position + 3 : position + 2];
      // Before 2.7 the `parser` gem takes the `@1` of `"#@1"` for a variable, and refuses its name.
      return NAME_START[first] === 1 || (lexer.version < 27 && isDigit(first));
    }
    case Char.Dollar:
      if (codes[position + 2] === Char.Minus) return NAME_START[codes[position + 3]] === 1;
      return globalVariableEnd(lexer, position + 1) > position + 1;
    default:
      return false;
  }
}

function scanContent(lexer: Lexer, literal: Literal): Tok {
  const { codes, text } = lexer;
  const { open, close } = literal;
  const splitsWords = isList(literal);
  let value = "";
  let runStart = lexer.start;
  let position = runStart;
  for (; position < text.length; position++) {
    const code = codes[position];
    if (NAME_PART[code] === 1 && code !== close) continue;
    if (code === close) {
      if (literal.nesting === 0) break;
      literal.nesting--;
    } else if (code === open) {
      literal.nesting++;
    } else if (code === Char.Backslash) {
      value += text.slice(runStart, position) + readBackslash(lexer, literal, position);
      runStart = lexer.position;
      position = runStart;
      if (literal.continues) break;
      position--;
    } else if (code === Char.Hash) {
      if (literal.interpolates && startsInterpolation(lexer, position)) break;
    } else if (splitsWords && isSpace(code)) {
      break;
    } else if (code === Char.LineFeed) {
      position++;
      break;
    } else if (code === Char.CarriageReturn && codes[position + 1] === Char.LineFeed) {
      if (close === Char.LineFeed) break;
      // Ruby reads CRLF as LF, in literals too.
      value += text.slice(runStart, position);
      runStart = position + 1;
    }
  }
  lexer.value = value + text.slice(runStart, position);
  lexer.position = position;
  return Tok.StringContent;
}

/** What the backslash at `start` and its sequel stand for. Leaves the lexer's position after them. */
function readBackslash(lexer: Lexer, literal: Literal, start: number): string {
  lexer.position = start + 1;
  const isVerbatim = literal.heredoc !== null && !literal.interpolates;
  if (isVerbatim || start + 1 >= lexer.text.length) return "\\";

  const lineBreak = lexer.lineBreakAt(start + 1);
  if (lineBreak > 0 && (literal.interpolates || isList(literal) || literal.close === Char.LineFeed)) {
    // Each line of a `<<~` heredoc is a token of its own, since each loses its indentation.
    literal.continues = literal.heredoc !== null && literal.heredoc.dedents;
    lexer.position = literal.continues ? start + 1 + lineBreak : lexer.nextLine(start + lineBreak);
    return isList(literal) || literal.close === Char.LineFeed ? "\n" : "";
  }
  if (literal.kind === Tok.RegexpBegin) return readRegexpEscape(lexer, literal, start);
  const escaped = lexer.codes[start + 1];
  const isDelimiter = escaped === literal.close || escaped === literal.open;
  if (literal.interpolates && !isDelimiter) return readEscape(lexer, literal, start);
  if (!isDelimiter && escaped !== Char.Backslash && !(isList(literal) && isSpace(escaped))) return "\\";
  lexer.position++;
  return lexer.text[start + 1];
}

const REGEXP_METACHARACTERS = "$*+.?^|)]}>";

/** A regexp keeps its escapes for the regexp engine, but for that of a closing delimiter which means nothing there. */
function readRegexpEscape(lexer: Lexer, literal: Literal, start: number): string {
  const escaped = lexer.text[start + 1];
  lexer.position = start + 2;
  if (lexer.version >= 31 && (escaped === "c" || escaped === "C" || escaped === "M")) {
    // Since 3.1 Ruby resolves control and meta escapes itself, and hands the engine their bytes.
    const byte = readByteEscape(lexer, start);
    return `\\x${hex(byte, 2)}`;
  }
  const isPlainDelimiter = lexer.codes[start + 1] === literal.close && !REGEXP_METACHARACTERS.includes(escaped);
  return isPlainDelimiter ? escaped : `\\${escaped}`;
}
