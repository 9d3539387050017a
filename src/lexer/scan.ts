import { BLANK, Char, isDigit, NAME_START } from "./characters.js";
import type { Lexer } from "./lexer.js";
import { scanMarkup } from "./markup.js";
import { scanName } from "./names.js";
import { scanNumber } from "./numbers.js";
import { scanPunctuation } from "./punctuation.js";
import { State } from "./states.js";
import { Tok } from "./tokens.js";
import { continuesOnNextLine, skipComment, skipDocument, startsDataSection, startsDocument } from "./trivia.js";

const IGNORES_LINE_END = State.Beg | State.Class | State.Fname | State.Dot;

/**
 * Reads the next token of code, skipping what stands between tokens. It is in one piece on purpose: at this size V8
 * does not inline it into every rule of the grammar, which would cost more in compiling than it gains in running.
 */
export function readToken(lexer: Lexer): void {
  const { codes, commandStart, tokens } = lexer;
  tokens?.setNextState(lexer.state);
  lexer.previousEnd = lexer.end;
  lexer.commandStart = false;
  let position = lexer.position;
  let spaced = false;
  let kind: Tok | null = null;
  while (kind === null) {
    let code = codes[position];
    while (BLANK[code] === 1) {
      code = codes[++position];
      spaced = true;
    }
    lexer.start = position;
    if (NAME_START[code] === 1) {
      const endsCode = code === Char.Underscore && startsDataSection(lexer, position);
      kind = endsCode ? endCode(lexer, position) : scanName(lexer, commandStart);
    } else if (code === Char.Hash) {
      position = skipComment(lexer, position);
    } else if (code === Char.LineFeed) {
      if (endsStatement(lexer, position)) kind = scanNewline(lexer, position);
      else position = lexer.nextLine(position);
      spaced = true;
    } else if (code === Char.Backslash && lexer.lineBreakAt(position + 1) > 0) {
      position = lexer.nextLine(position + lexer.lineBreakAt(position + 1));
      spaced = true;
    } else if (code === Char.Equals && startsDocument(lexer, position)) {
      position = skipDocument(lexer, position);
    } else if (code === Char.Null || code === Char.EndOfTransmission || code === Char.Substitute) {
      kind = endCode(lexer, position);
      position = lexer.position;
    } else {
      kind = isDigit(code) ? scanNumber(lexer, position) : scanPunctuation(lexer, code, spaced, commandStart);
    }
  }
  lexer.kind = kind;
  lexer.end = lexer.position;
  if (tokens !== null || lexer.afterHeredocs !== 0) lexer.followUp();
}

function endsStatement(lexer: Lexer, lineFeed: number): boolean {
  if ((lexer.state & IGNORES_LINE_END) !== 0) return false;
  if ((lexer.state & State.Labeled) !== 0) return lexer.labelEndsLine;
  return !continuesOnNextLine(lexer, lineFeed);
}

function scanNewline(lexer: Lexer, lineFeed: number): Tok {
  if (lexer.codes[lineFeed - 1] === Char.CarriageReturn) lexer.start--;
  lexer.position = lineFeed + 1;
  lexer.state = State.Beg;
  lexer.commandStart = true;
  return Tok.Newline;
}

function endCode(lexer: Lexer, position: number): Tok | null {
  const kind = lexer.template === null ? Tok.EndOfInput : scanMarkup(lexer, lexer.template);
  if (kind !== Tok.EndOfInput) return kind;
  lexer.start = lexer.position = lexer.codeEnd = Math.min(position, lexer.text.length);
  return Tok.EndOfInput;
}
