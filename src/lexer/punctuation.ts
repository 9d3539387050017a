import { Char, isDigit, isSpace, NAME_START } from "./characters.js";
import type { Lexer } from "./lexer.js";
import { metavariableEnd } from "./metavariables.js";
import { allowsLabel, methodNameEnd, scanAtVariable, scanDollar, scanGlobalVariable } from "./names.js";
import { openQuote, scanCharacter } from "./openers.js";
import { scanOperator, scanOperatorName } from "./operators.js";
import { State } from "./states.js";
import { Tok } from "./tokens.js";

const LIST_ITEM = State.Beg | State.Label;

/** Every token that starts with neither a letter nor a digit. `spaced` tells whether white space came before it. */
export function scanPunctuation(lexer: Lexer, code: number, spaced: boolean, commandStart: boolean): Tok {
  const state = lexer.state;
  if ((state & (State.Fname | State.Dot)) !== 0 && scanOperatorName(lexer)) return Tok.OperatorName;
  switch (code) {
    case Char.Comma:
      return lexer.emit(Tok.Comma, 1, LIST_ITEM);
    case Char.Semicolon:
      lexer.commandStart = true;
      return lexer.emit(Tok.Semicolon, 1, State.Beg);
    case Char.Dot:
      return scanDots(lexer);
    case Char.Colon:
      return scanColon(lexer, spaced);
    case Char.OpenParen:
      return lexer.emit(parenKind(lexer, spaced), 1, LIST_ITEM);
    case Char.CloseParen:
      return lexer.emit(Tok.CloseParen, 1, State.EndFn);
    case Char.OpenBracket: {
      // `a [1]` passes an array to a method, and indexes a local.
      const opensArray = (state & State.AnyBeg) !== 0 || (spaced && (state & State.AnyArg) !== 0);
      return lexer.emit(opensArray ? Tok.OpenBracket : Tok.IndexBracket, 1, LIST_ITEM);
    }
    case Char.CloseBracket:
      return lexer.emit(Tok.CloseBracket, 1, State.End);
    case Char.OpenBrace:
      if ((state & State.AnyBeg) !== 0 && !lexer.awaitsLambdaBody()) return lexer.emit(Tok.HashBrace, 1, LIST_ITEM);
      lexer.commandStart = true;
      return lexer.emit(Tok.BlockBrace, 1, State.Beg);
    case Char.CloseBrace:
      return lexer.emit(Tok.CloseBrace, 1, State.End);
    case Char.DoubleQuote:
    case Char.SingleQuote:
      return openQuote(lexer, Tok.StringBegin, 1, allowsLabel(state, commandStart));
    case Char.Backtick:
      return openQuote(lexer, Tok.XStringBegin, 1, false);
    case Char.At:
      return scanAtVariable(lexer);
    case Char.Dollar:
      return scanDollar(lexer, commandStart);
    case Char.Question:
      return scanCharacter(lexer) ?? lexer.emit(Tok.Question, 1, State.Beg);
    case Char.Backslash:
      return scanBackslash(lexer);
    default:
      return scanOperator(lexer, code, spaced);
  }
}

function parenKind({ state, version }: Lexer, spaced: boolean): Tok {
  if ((state & State.AnyBeg) !== 0) return Tok.OpenParen;
  // Before 2.5, `a (b).c` is `a(b).c` if `a` is a local.
  const followsName = (state & State.AnyArg) !== 0 || (state === (State.End | State.Label) && version >= 25);
  return spaced && followsName ? Tok.SpacedParen : Tok.CallParen;
}

function scanDots(lexer: Lexer): Tok {
  const { codes, start } = lexer;
  if (codes[start + 1] !== Char.Dot) {
    if (isDigit(codes[start + 1]))
      lexer.error("invalid-number", "a float needs a digit before its dot", start, start + 2);
    return lexer.emit(Tok.Dot, 1, State.Dot);
  }
  const leads = (lexer.state & State.AnyBeg) !== 0;
  if (codes[start + 2] === Char.Dot) return lexer.emit(leads ? Tok.LeadingDot3 : Tok.Dot3, 3, State.Beg);
  return lexer.emit(leads ? Tok.LeadingDot2 : Tok.Dot2, 2, State.Beg);
}

function scanColon(lexer: Lexer, spaced: boolean): Tok {
  const { codes, start, state } = lexer;
  const after = codes[start + 1];
  if (after === Char.Colon) {
    const leads = (state & State.AnyBeg) !== 0 || (spaced && (state & State.AnyArg) !== 0);
    return leads ? lexer.emit(Tok.LeadingDoubleColon, 2, State.Beg) : lexer.emit(Tok.DoubleColon, 2, State.Dot);
  }
  if ((state & State.AnyEnd) !== 0 || isSpace(after) || after === Char.Hash) return lexer.emit(Tok.Colon, 1, State.Beg);
  if (after === Char.DoubleQuote || after === Char.SingleQuote) return openQuote(lexer, Tok.SymbolBegin, 2, false);
  lexer.start++;
  while (codes[lexer.start] === Char.Backslash && lexer.lineBreakAt(lexer.start + 1) > 0)
    lexer.start += 1 + lexer.lineBreakAt(lexer.start + 1);
  const isNamed = scanSymbolName(lexer, codes[lexer.start]);
  lexer.start = start;
  if (isNamed) return lexer.emit(Tok.Symbol, lexer.position - start, State.End);
  lexer.error(
    "invalid-symbol",
    "this `:` starts a symbol, but no name follows; for `? :`, put a space after it",
    start,
    start + 1,
  );
  return lexer.emit(Tok.Colon, 1, State.Beg);
}

function scanSymbolName(lexer: Lexer, first: number): boolean {
  const { codes, start, text } = lexer;
  const patternNameEnd = metavariableEnd(text, start, lexer.settings.metavariables);
  if (NAME_START[first] === 1 || patternNameEnd > start) {
    lexer.position = patternNameEnd > start ? patternNameEnd : methodNameEnd(codes, start);
    lexer.value = text.slice(start, lexer.position);
  } else if (first === Char.At) {
    scanAtVariable(lexer);
  } else if (first === Char.Dollar) {
    scanGlobalVariable(lexer, true);
  } else {
    return scanOperatorName(lexer);
  }
  return true;
}

function scanBackslash(lexer: Lexer): Tok {
  // A pattern writes `\$NAME` for a global that would read as a metavariable.
  if (lexer.settings.metavariables && lexer.codes[lexer.start + 1] === Char.Dollar) {
    lexer.start++;
    const kind = scanGlobalVariable(lexer);
    lexer.start--;
    return kind;
  }
  lexer.error("invalid-character", "outside a literal a backslash must end its line", lexer.start, lexer.start + 1);
  return lexer.emit(Tok.Invalid, 1, lexer.state);
}
