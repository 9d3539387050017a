import { Char, isDigit, isSpace } from "./characters.js";
import { openHeredoc } from "./heredocs.js";
import type { Lexer } from "./lexer.js";
import { scanNumber } from "./numbers.js";
import { openPercentLiteral, openQuote } from "./openers.js";
import { State } from "./states.js";
import { Tok } from "./tokens.js";
import { hex } from "../source/support/hex.js";

const OPERATOR_NAME =
  /\[\]=?|<=>|===?|=~|![=~@]?|~@?|[+-]@?|[<>]=|(?:\*\*|<<|>>|[/%^])(?!=)|<(?!<)|>(?!>)|\*(?![*=])|&(?![&=.])|\|(?![|=])|`/y;

/** Reads an operator as the name of a method, if one is next. */
export function scanOperatorName(lexer: Lexer): boolean {
  const { start, text } = lexer;
  if ((lexer.state & State.Fitem) !== 0 && text.startsWith("%s", start)) return false;
  OPERATOR_NAME.lastIndex = start;
  const name = OPERATOR_NAME.exec(text)?.[0];
  if (name === undefined) return false;
  // `!@` and `~@` are other spellings of `!` and `~`.
  lexer.value = name === "!@" || name === "~@" ? name[0] : name;
  lexer.emit(Tok.OperatorName, name.length, name === "`" && lexer.state !== State.Dot ? State.EndFn : State.Arg);
  return true;
}

function operator(lexer: Lexer, kind: Tok, text: string): Tok {
  lexer.value = text;
  return lexer.emit(kind, text.length, State.Beg);
}

function assigns(lexer: Lexer, text: string): boolean {
  return lexer.codes[lexer.start + text.length] === Char.Equals;
}

/** The binary operator, or its assigning form, whose `value` is the operator without the `=`. */
function binary(lexer: Lexer, kind: Tok, text: string): Tok {
  if (!assigns(lexer, text)) return operator(lexer, kind, text);
  lexer.value = text;
  return lexer.emit(Tok.OperatorAssign, text.length + 1, State.Beg);
}

/** Does `text` begin an operand? After a method name it does with a space before it and none after: `a -b`. */
function beginsOperand(lexer: Lexer, text: string, spaced: boolean, meaning: string): boolean {
  const { start, state } = lexer;
  if ((state & State.AnyBeg) !== 0) return true;
  const end = start + text.length;
  if (!spaced || isSpace(lexer.codes[end]) || assigns(lexer, text)) return false;
  const followsMethod = (state & State.AnyArg) !== 0;
  if (lexer.settings.warnings) warnOfAmbiguity(lexer, text, meaning, followsMethod);
  return followsMethod;
}

function warnOfAmbiguity(lexer: Lexer, text: string, meaning: string, followsMethod: boolean): void {
  const { start, state } = lexer;
  const end = start + text.length;
  if (!followsMethod) {
    if ((state & (State.Dot | State.Fname | State.EndFn)) !== 0) return;
    lexer.warn(
      "ambiguous-operator",
      `\`${text}\` is a binary operator here, though it looks like ${meaning}`,
      start,
      end,
    );
  } else if (text !== "%" && text !== "<<" && !(text === "&" && lexer.codes[end] === Char.Colon)) {
    const message = `\`${text}\` is read as ${meaning}; add parentheses, or a space after it for the operator`;
    lexer.warn("ambiguous-argument", message, start, end);
  }
}

function prefixOrBinary(lexer: Lexer, prefix: Tok, infix: Tok, text: string, spaced: boolean): Tok {
  const meaning = prefix === Tok.UnaryPlus || prefix === Tok.UnaryMinus ? "a sign" : "an argument prefix";
  if (assigns(lexer, text) || !beginsOperand(lexer, text, spaced, meaning)) return binary(lexer, infix, text);
  return operator(lexer, prefix, text);
}

export function scanOperator(lexer: Lexer, code: number, spaced: boolean): Tok {
  const second = lexer.codes[lexer.start + 1];
  switch (code) {
    case Char.Equals:
      return scanEquals(lexer, second);
    case Char.Bang:
      if (second === Char.Equals) return operator(lexer, Tok.NotEqual, "!=");
      return second === Char.Tilde ? operator(lexer, Tok.NotMatch, "!~") : operator(lexer, Tok.Bang, "!");
    case Char.Less:
      return scanLess(lexer, second, spaced);
    case Char.Greater:
      if (second === Char.Greater) return binary(lexer, Tok.ShiftRight, ">>");
      return second === Char.Equals ? operator(lexer, Tok.GreaterEqual, ">=") : operator(lexer, Tok.Greater, ">");
    case Char.Pipe:
      return scanPipe(lexer, second);
    case Char.Ampersand:
      if (second === Char.Ampersand) return binary(lexer, Tok.LogicalAnd, "&&");
      if (second === Char.Dot) {
        lexer.since(23, "safe navigation with `&.`", lexer.start, lexer.start + 2, "needs");
        return lexer.emit(Tok.SafeDot, 2, State.Dot);
      }
      return prefixOrBinary(lexer, Tok.BlockPass, Tok.Ampersand, "&", spaced);
    case Char.Star:
      if (second === Char.Star) return prefixOrBinary(lexer, Tok.DoubleSplat, Tok.Power, "**", spaced);
      return prefixOrBinary(lexer, Tok.Splat, Tok.Star, "*", spaced);
    case Char.Plus: {
      const kind = prefixOrBinary(lexer, Tok.UnaryPlus, Tok.Plus, "+", spaced);
      return kind === Tok.UnaryPlus && isDigit(second) ? scanNumber(lexer, lexer.start + 1) : kind;
    }
    case Char.Minus: {
      if (second === Char.Greater) return lexer.emit(Tok.Arrow, 2, State.EndFn);
      const kind = prefixOrBinary(lexer, Tok.UnaryMinus, Tok.Minus, "-", spaced);
      return kind === Tok.UnaryMinus && isDigit(second) ? Tok.NumberMinus : kind;
    }
    case Char.Slash:
      if (beginsOperand(lexer, "/", spaced, "a regexp")) return openQuote(lexer, Tok.RegexpBegin, 1, false);
      return binary(lexer, Tok.Slash, "/");
    case Char.Percent:
      if ((lexer.state & State.Fitem) !== 0 && second === Char.LowerS) return openPercentLiteral(lexer);
      return beginsOperand(lexer, "%", spaced, "a literal")
        ? openPercentLiteral(lexer)
        : binary(lexer, Tok.Percent, "%");
    case Char.Caret:
      return binary(lexer, Tok.Caret, "^");
    case Char.Tilde:
      return operator(lexer, Tok.Tilde, "~");
    default:
      return refuseCharacter(lexer, code);
  }
}

function refuseCharacter(lexer: Lexer, code: number): Tok {
  const name = `\\x${hex(code, 2)}`;
  lexer.error("invalid-character", `the control character ${name} cannot stand in code`, lexer.start, lexer.start + 1);
  return lexer.emit(Tok.Invalid, 1, lexer.state);
}

function scanEquals(lexer: Lexer, second: number): Tok {
  if (second === Char.Greater) return operator(lexer, Tok.Assoc, "=>");
  if (second === Char.Tilde) return operator(lexer, Tok.Match, "=~");
  if (second !== Char.Equals) return operator(lexer, Tok.Assign, "=");
  return assigns(lexer, "==") ? operator(lexer, Tok.CaseEqual, "===") : operator(lexer, Tok.Equal, "==");
}

function scanLess(lexer: Lexer, second: number, spaced: boolean): Tok {
  const state = lexer.state;
  if (state === State.Class) lexer.commandStart = true;
  if (second === Char.Less) {
    const mayOpenHeredoc =
      state !== State.Class && ((state & State.AnyBeg) !== 0 || (spaced && (state & State.AnyArg) !== 0));
    const opener = mayOpenHeredoc ? openHeredoc(lexer) : null;
    if (opener !== null) return opener;
    if (lexer.settings.warnings) beginsOperand(lexer, "<<", spaced, "a heredoc");
    return binary(lexer, Tok.ShiftLeft, "<<");
  }
  if (second !== Char.Equals) return operator(lexer, Tok.Less, "<");
  const isCompare = lexer.codes[lexer.start + 2] === Char.Greater;
  return isCompare ? operator(lexer, Tok.Compare, "<=>") : operator(lexer, Tok.LessEqual, "<=");
}

function scanPipe(lexer: Lexer, second: number): Tok {
  // Where no operand has come, `||` is the two ends of an empty parameter list.
  if (second === Char.Pipe && (lexer.state & State.Beg) === 0) return binary(lexer, Tok.LogicalOr, "||");
  const kind = binary(lexer, Tok.Pipe, "|");
  if (kind === Tok.Pipe && second !== Char.Pipe) lexer.state = State.Beg | State.Label;
  return kind;
}
