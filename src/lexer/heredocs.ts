import { BLANK, Char } from "./characters.js";
import type { Lexer } from "./lexer.js";
import { type Heredoc, Literal, NO_DELIMITER } from "./literal.js";
import { skipNameParts } from "./names.js";
import { State } from "./states.js";
import { Tok } from "./tokens.js";

/** Reads `<<NAME`, `<<-"NAME"` and the like, if that is what the `<<` begins. */
export function openHeredoc(lexer: Lexer): boolean {
  const { codes, start, text } = lexer;
  const dedents = codes[start + 2] === Char.Tilde;
  const allowsIndent = dedents || codes[start + 2] === Char.Minus;
  const nameStart = start + (allowsIndent ? 3 : 2);
  const quote = codes[nameStart];
  const isQuoted = quote === Char.SingleQuote || quote === Char.DoubleQuote || quote === Char.Backtick;
  const end = isQuoted ? quotedNameEnd(lexer, nameStart) : skipNameParts(codes, nameStart);
  if (end === nameStart) return false;

  const terminator = isQuoted ? text.slice(nameStart + 1, end - 1) : text.slice(nameStart, end);
  lexer.literal = new Literal(Tok.HeredocBegin, start, end, NO_DELIMITER, NO_DELIMITER, quote !== Char.SingleQuote);
  lexer.literal.heredoc = { terminator, allowsIndent, dedents, isCommand: quote === Char.Backtick };
  lexer.position = end;
  return true;
}

/** After the closing quote, which must be on the same line; `start` if it is not. */
function quotedNameEnd({ codes, text }: Lexer, start: number): number {
  for (let position = start + 1; position < text.length && codes[position] !== Char.LineFeed; position++) {
    if (codes[position] === codes[start]) return position + 1;
    if (codes[position] === Char.CarriageReturn) break;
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
  return (lexer.lineBreakAt(end) > 0 || end === lexer.text.length) && lexer.text.startsWith(line, position);
}
