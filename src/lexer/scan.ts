import { BLANK, Char, isDigit, NAME_START } from "./characters.js";
import type { Lexer } from "./lexer.js";
import { scanName } from "./names.js";
import { scanNumber } from "./numbers.js";
import { scanPunctuation } from "./punctuation.js";
import { State } from "./states.js";
import { Tok } from "./tokens.js";
import { continuesOnNextLine, skipComment, skipDocument, startsDataSection, startsDocument } from "./trivia.js";

const IGNORES_LINE_END = State.Beg | State.Class | State.Fname | State.Dot;

/** Reads the next token of code, skipping what stands between tokens. */
export function scanToken(lexer: Lexer): Tok {
  const codes = lexer.codes;
  const commandStart = lexer.commandStart;
  lexer.commandStart = false;
  let position = lexer.position;
  let spaced = false;
  for (;;) {
    let code = codes[position];
    while (BLANK[code] === 1) {
      code = codes[++position];
      spaced = true;
    }
    lexer.start = position;
    if (NAME_START[code] === 1) {
      if (code === Char.Underscore && startsDataSection(lexer, position)) return endCode(lexer, position);
      return scanName(lexer, commandStart);
    }
    switch (code) {
      case Char.Hash:
        position = skipComment(lexer, position);
        break;
      case Char.LineFeed:
        if (endsStatement(lexer, position)) return scanNewline(lexer, position);
        position = lexer.nextLine(position);
        spaced = true;
        break;
      case Char.Backslash: {
        const length = lexer.lineBreakAt(position + 1);
        if (length === 0) return scanPunctuation(lexer, code, spaced, commandStart);
        position = lexer.nextLine(position + length);
        spaced = true;
        break;
      }
      case Char.Equals:
        if (!startsDocument(lexer, position)) return scanPunctuation(lexer, code, spaced, commandStart);
        position = skipDocument(lexer, position);
        break;
      case Char.Null:
      case Char.EndOfTransmission:
      case Char.Substitute:
        return endCode(lexer, position);
      default:
        return isDigit(code) ? scanNumber(lexer, position) : scanPunctuation(lexer, code, spaced, commandStart);
    }
  }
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

function endCode(lexer: Lexer, position: number): Tok {
  lexer.start = lexer.position = lexer.codeEnd = Math.min(position, lexer.text.length);
  return Tok.EndOfInput;
}
