import { BLANK, Char } from "./characters.js";
import type { Lexer } from "./lexer.js";
import { type Heredoc, Literal, NO_DELIMITER } from "./literal.js";
import { skipNameParts } from "./names.js";
import { State } from "./states.js";
import { Tok } from "./tokens.js";

const FINAL_LINE_END = /\r?\n$/;

/** Reads `<<NAME`, `<<-"NAME"` and the like, or gives null if the `<<` begins no such thing. */
export function openHeredoc(lexer: Lexer): Tok | null {
  const { codes, start, text } = lexer;
  const dedents = codes[start + 2] === Char.Tilde;
  const nameStart = start + (dedents || codes[start + 2] === Char.Minus ? 3 : 2);
  // The lines of a `:ruby` filter lose their indentation before Ruby reads them.
  const allowsIndent = nameStart > start + 2 || lexer.template?.isIndented === true;
  const quote = codes[nameStart];
  const isQuoted = quote === Char.SingleQuote || quote === Char.DoubleQuote || quote === Char.Backtick;
  const end = isQuoted ? quotedNameEnd(lexer, nameStart) : skipNameParts(codes, nameStart);
  if (end === nameStart && !isQuoted) return null;
  if (dedents && lexer.version < 23 && readsAsShift(lexer)) return null;
  if (end === nameStart) {
    lexer.error("unterminated-literal", "the name of a heredoc must end on its line", start, nameStart + 1);
    return lexer.emit(Tok.Invalid, nameStart - start, State.Beg);
  }
  if (dedents) lexer.since(23, "`<<~` heredocs", start, end);
  const terminator = isQuoted
    ? text.slice(nameStart + 1, end - 1).replace(FINAL_LINE_END, "")
    : text.slice(nameStart, end);
  lexer.literal = new Literal(Tok.HeredocBegin, start, end, NO_DELIMITER, NO_DELIMITER, quote !== Char.SingleQuote);
  lexer.literal.heredoc = { terminator, allowsIndent, dedents, isCommand: quote === Char.Backtick };
  lexer.position = end;
  return Tok.HeredocBegin;
}

/** Before 2.3, `a <<~B` is `a << ~B`. */
function readsAsShift(lexer: Lexer): boolean {
  if ((lexer.state & State.AnyBeg) !== 0 || lexer.squigglyOpensHeredoc) return false;
  lexer.hasSquigglyShift = true;
  const message = "before Ruby 2.3 this `<<~` opens no heredoc: it is `<<` and `~`";
  lexer.warn("ambiguous-operator", message, lexer.start, lexer.start + "<<~".length);
  return true;
}

/** After the closing quote, which must be on the same line; `start` if it is not. */
function quotedNameEnd(lexer: Lexer, start: number): number {
  const { codes, text } = lexer;
  for (let position = start + 1; position < text.length; position++) {
    if (codes[position] === codes[start]) return position + 1;
    if (codes[position] !== Char.LineFeed && codes[position] !== Char.CarriageReturn) continue;
    // Before 2.7 a line end may stand last in the quotes, and is no part of the name.
    const closer = position + lexer.lineBreakAt(position);
    return lexer.version < 27 && codes[closer] === codes[start] ? closer + 1 : start;
  }
  return start;
}

/** Moves to the body, which follows the opener's line and the bodies of the heredocs opened before it on that line. */
export function enterHeredoc(lexer: Lexer, literal: Literal): void {
  const bodyStart = lexer.afterHeredocs === 0 ? lexer.lineEnd(literal.end) + 1 : lexer.afterHeredocs;
  lexer.position = Math.min(bodyStart, lexer.text.length);
  lexer.afterHeredocs = 0;
}

/** Moves back to just after the opener. The end of that line will skip the body. */
export function leaveHeredoc(lexer: Lexer, literal: Literal): void {
  // A leading `.` inside the body says nothing about the line of the opener.
  lexer.continuedUntil = 0;
  lexer.afterHeredocs = Math.min(lexer.lineEnd(lexer.position) + 1, lexer.text.length);
  lexer.position = lexer.end = literal.end;
  lexer.state = State.End;
}

export function scanHeredocEnd(lexer: Lexer, { terminator, allowsIndent }: Heredoc): boolean {
  const { codes, text } = lexer;
  let position = lexer.start;
  if (!lexer.startsLine(position)) return false;
  // A quoted terminator may itself begin with white space.
  while (!isWholeLine(lexer, position, terminator)) {
    if (!allowsIndent || BLANK[codes[position++]] !== 1) return false;
  }
  lexer.position = Math.min(position + terminator.length, text.length);
  return true;
}

function isWholeLine(lexer: Lexer, position: number, line: string): boolean {
  const end = position + line.length;
  const endsCode = end === lexer.text.length || (lexer.template?.isIndented === true && lexer.codes[end] === Char.Null);
  return (lexer.lineBreakAt(end) > 0 || endsCode) && lexer.text.startsWith(line, position);
}
