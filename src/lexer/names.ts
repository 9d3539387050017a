import { Char, isDigit, NAME_PART, NAME_START, startsWithCapital } from "./characters.js";
import { type Keyword, keywordAt } from "./keywords.js";
import type { Lexer } from "./lexer.js";
import { metavariableEnd, scanMetavariable } from "./metavariables.js";
import { isNumberedParameter } from "./scope.js";
import { State } from "./states.js";
import { Tok } from "./tokens.js";

export function skipNameParts(codes: Uint8Array, position: number): number {
  while (NAME_PART[codes[position]] === 1) position++;
  return position;
}

/** `a?` is one name, but `a?=b` and `a!=b` are not. */
function hasPredicateSuffix(codes: Uint8Array, position: number): boolean {
  const code = codes[position];
  return (code === Char.Question || code === Char.Bang) && codes[position + 1] !== Char.Equals;
}

/** `:a=` is a setter, but the `=` in `:a=>1`, `:a==b` and `:a=~b` belongs to the operator. */
function hasSetterSuffix(codes: Uint8Array, position: number): boolean {
  if (codes[position] !== Char.Equals) return false;
  const after = codes[position + 1];
  if (after === Char.Equals) return codes[position + 2] === Char.Greater;
  return after !== Char.Tilde && after !== Char.Greater;
}

/** The end of the name at `start` where any method name may stand: after `def` or a symbol's colon. */
export function methodNameEnd(codes: Uint8Array, start: number): number {
  const end = skipNameParts(codes, start);
  return hasPredicateSuffix(codes, end) || hasSetterSuffix(codes, end) ? end + 1 : end;
}

export function allowsLabel(state: number, commandStart: boolean): boolean {
  return (state & State.AnyArg) !== 0 || (!commandStart && (state & (State.Label | State.EndFn)) !== 0);
}

export function isLabelColon(codes: Uint8Array, position: number): boolean {
  return codes[position] === Char.Colon && codes[position + 1] !== Char.Colon;
}

/** The `and` that goes on from the line before is no label, though a symbol touches it: `a⏎ and:b`. To Ripper it is one. */
function continuesLine({ start, continuedUntil, settings }: Lexer): boolean {
  return start === continuedUntil && !settings.ripper;
}

/** An identifier, constant, keyword or label. */
export function scanName(lexer: Lexer, commandStart: boolean): Tok {
  const { codes, start, state } = lexer;
  let end = start + 1;
  while (NAME_PART[codes[end]] === 1) end++;
  const after = codes[end];
  const hasSuffix =
    after === Char.Equals
      ? (state & State.Fname) !== 0 && hasSetterSuffix(codes, end)
      : (after === Char.Question || after === Char.Bang) && hasPredicateSuffix(codes, end);
  if (hasSuffix) end++;
  const keyword = keywordAt(codes, start, end);
  const name = (lexer.value = keyword === null ? lexer.text.slice(start, end) : keyword.text);
  lexer.position = end;
  lexer.isLocal = false;

  if (
    codes[end] === Char.Colon &&
    isLabelColon(codes, end) &&
    allowsLabel(state, commandStart) &&
    !continuesLine(lexer)
  ) {
    return lexer.emit(Tok.Label, end + 1 - start, State.Arg | State.Labeled);
  }
  if (keyword !== null && (state & State.Dot) === 0) return finishKeyword(lexer, keyword);

  if ((state & (State.AnyBeg | State.AnyArg | State.Dot)) !== 0) lexer.state = commandStart ? State.CmdArg : State.Arg;
  else lexer.state = state === State.Fname ? State.EndFn : State.End;
  if (hasSuffix) return Tok.MethodName;
  if (isConstantName(lexer, name, start)) return Tok.Constant;
  if ((state & (State.Dot | State.Fname)) === 0) {
    // `a -1` subtracts when `a` is a local, and passes -1 when it is a method.
    lexer.isLocal = lexer.scope.sees(name);
    if (lexer.isLocal || (isNumberedParameter(name) && isImplicitLocal(lexer, name)))
      lexer.state = State.End | State.Label;
  }
  return Tok.Identifier;
}

/** For the name at `start`. Before 2.6 only `A` to `Z` begin a constant. */
export function isConstantName({ version, codes }: Lexer, name: string, start: number): boolean {
  return startsWithCapital(name) && (version >= 26 || codes[start] !== Char.NonAscii);
}

/** Before 3.2 a numbered parameter counts as a local only once it has been read. */
function isImplicitLocal({ version, scope }: Lexer, name: string): boolean {
  return version >= 32 || scope.numberedCount >= Number(name[1]);
}

function finishKeyword(lexer: Lexer, keyword: Keyword): Tok {
  const before = lexer.state;
  if ((before & State.Fname) !== 0) {
    lexer.state = State.EndFn;
    return keyword.kind;
  }
  lexer.state = keyword.state;
  if (keyword.state === State.Beg) lexer.commandStart = true;
  if (keyword.modifier === keyword.kind || (before & (State.Beg | State.Labeled | State.Class)) !== 0) {
    return keyword.kind;
  }
  lexer.state = State.Beg | State.Label;
  return keyword.modifier;
}

function finishVariable(lexer: Lexer, kind: Tok, end: number): Tok {
  lexer.value = lexer.text.slice(lexer.start, end);
  return lexer.emit(kind, end - lexer.start, (lexer.state & State.Fname) !== 0 ? State.EndFn : State.End);
}

/** `@a` or `@@a`. */
export function scanAtVariable(lexer: Lexer): Tok {
  const { codes, start } = lexer;
  const isClassVariable = codes[start + 1] === Char.At;
  const nameStart = start + (isClassVariable ? 2 : 1);
  // A pattern has `@$A`.
  const patternNameEnd = metavariableEnd(lexer.text, nameStart, lexer.settings.metavariables);
  const end = patternNameEnd > nameStart ? patternNameEnd : skipNameParts(codes, nameStart);
  if (NAME_START[codes[nameStart]] !== 1 && patternNameEnd === nameStart) {
    const sort = isClassVariable ? "a class" : "an instance";
    lexer.error(
      "invalid-variable-name",
      `\`${lexer.text.slice(start, end)}\` cannot name ${sort} variable`,
      start,
      end,
    );
  }
  return finishVariable(lexer, isClassVariable ? Tok.ClassVariable : Tok.InstanceVariable, end);
}

const PUNCTUATION_GLOBALS = '~*$?!@/\\;,.=:<>"';
const BACK_REFERENCES = "&`'+";

/** The end of the global variable whose `$` is at `start`, or `start` if there is none. */
export function globalVariableEnd({ codes, text }: Lexer, start: number): number {
  const first = codes[start + 1];
  if (isDigit(first) && first !== Char.Zero) {
    let end = start + 2;
    while (isDigit(codes[end])) end++;
    return end;
  }
  if (NAME_PART[first] === 1) return skipNameParts(codes, start + 1);
  if (first === Char.Minus) {
    return NAME_PART[codes[start + 2]] === 1 ? start + 2 + characterAt(text, start + 2).length : start;
  }
  return (PUNCTUATION_GLOBALS + BACK_REFERENCES).includes(String.fromCharCode(first)) ? start + 2 : start;
}

export function scanGlobalVariable(lexer: Lexer, isSymbol: boolean = false): Tok {
  const { codes, start, text } = lexer;
  const end = globalVariableEnd(lexer, start);
  const first = codes[start + 1];
  if (end === start || (first === Char.Zero && end > start + 2 && (!isSymbol || lexer.version >= 33))) {
    const shownEnd = Math.max(end, start + 1);
    const message = `\`${text.slice(start, shownEnd)}\` cannot name a global variable`;
    lexer.error("invalid-variable-name", message, start, shownEnd);
    return finishVariable(lexer, Tok.GlobalVariable, shownEnd);
  }
  // The new name in `alias $1 $a` is an ordinary global.
  if ((lexer.state & State.Fname) !== 0) return finishVariable(lexer, Tok.GlobalVariable, end);
  if (isDigit(first) && first !== Char.Zero) return finishVariable(lexer, Tok.NumberedReference, end);
  return finishVariable(lexer, BACK_REFERENCES.includes(text[start + 1]) ? Tok.BackReference : Tok.GlobalVariable, end);
}

export function scanDollar(lexer: Lexer, commandStart: boolean): Tok {
  return (lexer.settings.metavariables ? scanMetavariable(lexer, commandStart) : null) ?? scanGlobalVariable(lexer);
}

/** The whole character at `offset`, which may be two units long. */
export function characterAt(text: string, offset: number): string {
  return text.slice(offset, offset + ((text.codePointAt(offset) ?? 0) > 0xffff ? 2 : 1));
}
