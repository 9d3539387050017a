import { Tok, tokenSet } from "../lexer/tokens.js";

const LITERALS = [
  ...[Tok.StringBegin, Tok.SymbolBegin, Tok.XStringBegin, Tok.RegexpBegin],
  ...[Tok.WordsBegin, Tok.SymbolsBegin, Tok.HeredocBegin],
];

const CONSTANT_VALUES = [
  ...LITERALS,
  ...[Tok.Integer, Tok.Float, Tok.Rational, Tok.Imaginary, Tok.NumberMinus, Tok.Character, Tok.Symbol, Tok.Arrow],
  ...[Tok.Nil, Tok.True, Tok.False, Tok.Self, Tok.File, Tok.Line, Tok.Encoding],
];

const PRIMARIES = [
  ...CONSTANT_VALUES,
  ...[Tok.Identifier, Tok.MethodName, Tok.Constant, Tok.LeadingDoubleColon],
  ...[Tok.InstanceVariable, Tok.ClassVariable, Tok.GlobalVariable, Tok.BackReference, Tok.NumberedReference],
  ...[Tok.OpenParen, Tok.SpacedParen, Tok.OpenBracket, Tok.HashBrace],
  ...[Tok.If, Tok.Unless, Tok.While, Tok.Until, Tok.Case, Tok.For, Tok.Begin, Tok.Def, Tok.Class, Tok.Module],
  ...[Tok.Super, Tok.Yield, Tok.Return, Tok.Break, Tok.Next, Tok.Redo, Tok.Retry, Tok.Not, Tok.Defined],
];

const OPERANDS = [...PRIMARIES, Tok.Bang, Tok.Tilde, Tok.UnaryPlus, Tok.UnaryMinus, Tok.LeadingDot2, Tok.LeadingDot3];

export const LITERAL_OPENERS = tokenSet(...LITERALS);
/** What a pattern compares by `===` without a pin. */
export const STARTS_PATTERN_VALUE = tokenSet(...CONSTANT_VALUES);
export const STARTS_PRIMARY = tokenSet(...PRIMARIES);
export const STARTS_OPERAND = tokenSet(...OPERANDS);
/** After a method name, these begin its arguments. */
export const STARTS_ARGUMENT = tokenSet(...OPERANDS, Tok.Label, Tok.Splat, Tok.DoubleSplat, Tok.BlockPass);
export const STARTS_PATTERN = tokenSet(
  ...[...CONSTANT_VALUES, Tok.Identifier, Tok.Constant, Tok.LeadingDoubleColon, Tok.LeadingDot2, Tok.LeadingDot3],
  ...[Tok.OpenBracket, Tok.HashBrace, Tok.OpenParen, Tok.Caret],
);
