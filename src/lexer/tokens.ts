import type { Range } from "../source/range.js";

/** Where Ruby reads one spelling in two ways, by state and spacing, each way has a kind: `Minus`, `UnaryMinus`. */
export const enum Tok {
  EndOfInput,
  Invalid,
  Newline,
  Semicolon,
  Comma,

  Identifier,
  /** A name that ends in `?` or `!`. */
  MethodName,
  Constant,
  /** An operator where a method name is due: `def +`, `a.[]`. */
  OperatorName,
  Label,
  InstanceVariable,
  ClassVariable,
  GlobalVariable,
  BackReference,
  NumberedReference,

  Integer,
  Float,
  Rational,
  Imaginary,
  Character,
  Symbol,
  StringBegin,
  SymbolBegin,
  XStringBegin,
  RegexpBegin,
  WordsBegin,
  SymbolsBegin,
  HeredocBegin,
  StringContent,
  WordSeparator,
  InterpolationBegin,
  InterpolatedVariable,
  StringEnd,
  LabelEnd,
  RegexpEnd,
  HeredocEnd,

  /** In a template: what is outside the tags. */
  Text,
  /** `<%=`, or in Haml and Slim `=`, `#{` and the like. */
  OutputBegin,
  /** Its `%>`, unless it opens a block. That of any other tag is a `Semicolon` or a `Newline`. */
  OutputEnd,
  /** `# locals:` */
  Locals,

  /** `(` where an expression begins. */
  OpenParen,
  /** `a(` */
  CallParen,
  /** `a (` */
  SpacedParen,
  CloseParen,
  OpenBracket,
  IndexBracket,
  CloseBracket,
  HashBrace,
  BlockBrace,
  CloseBrace,

  Dot,
  SafeDot,
  DoubleColon,
  LeadingDoubleColon,
  Question,
  Colon,
  Arrow,
  Assoc,
  Assign,
  OperatorAssign,
  Bang,
  Tilde,
  UnaryPlus,
  UnaryMinus,
  /** The `-` of `-1`. */
  NumberMinus,
  Splat,
  DoubleSplat,
  BlockPass,
  LeadingDot2,
  LeadingDot3,

  Dot2,
  Dot3,
  LogicalOr,
  LogicalAnd,
  Compare,
  Equal,
  CaseEqual,
  NotEqual,
  Match,
  NotMatch,
  Less,
  LessEqual,
  Greater,
  GreaterEqual,
  Pipe,
  Caret,
  Ampersand,
  ShiftLeft,
  ShiftRight,
  Plus,
  Minus,
  Star,
  Slash,
  Percent,
  Power,

  Alias,
  And,
  Begin,
  Break,
  Case,
  Class,
  Def,
  Defined,
  Do,
  Else,
  Elsif,
  Encoding,
  End,
  Ensure,
  False,
  File,
  For,
  If,
  In,
  Line,
  Module,
  Next,
  Nil,
  Not,
  Or,
  PostExe,
  PreExe,
  Redo,
  Rescue,
  Retry,
  Return,
  Self,
  Super,
  Then,
  True,
  Undef,
  Unless,
  Until,
  When,
  While,
  Yield,
  IfModifier,
  UnlessModifier,
  WhileModifier,
  UntilModifier,
  RescueModifier,

  Count,
}

export function isKeyword(kind: Tok): boolean {
  return kind >= Tok.Alias;
}

/** A table with 1 for each of the kinds. */
export function tokenSet(...kinds: Tok[]): Uint8Array {
  const set = new Uint8Array(Tok.Count);
  for (const kind of kinds) set[kind] = 1;
  return set;
}

/** A token, as `lex` gives it. */
export interface Token extends Range {
  /** Such as `identifier`, `keyword`, `string_content`. */
  readonly kind: string;
  readonly text: string;
}

const KIND_NAMES: readonly (readonly [string, ...Tok[]])[] = [
  ["invalid", Tok.Invalid],
  ["newline", Tok.Newline],
  ["semicolon", Tok.Semicolon],
  ["comma", Tok.Comma],
  ["identifier", Tok.Identifier, Tok.MethodName],
  ["constant", Tok.Constant],
  ["label", Tok.Label],
  ["instance_variable", Tok.InstanceVariable],
  ["class_variable", Tok.ClassVariable],
  ["global_variable", Tok.GlobalVariable],
  ["back_reference", Tok.BackReference, Tok.NumberedReference],
  ["integer", Tok.Integer],
  ["float", Tok.Float],
  ["rational", Tok.Rational],
  ["imaginary", Tok.Imaginary],
  ["character", Tok.Character],
  ["symbol", Tok.Symbol],
  ["string_begin", Tok.StringBegin],
  ["symbol_begin", Tok.SymbolBegin],
  ["xstring_begin", Tok.XStringBegin],
  ["regexp_begin", Tok.RegexpBegin],
  ["words_begin", Tok.WordsBegin],
  ["symbols_begin", Tok.SymbolsBegin],
  ["heredoc_begin", Tok.HeredocBegin],
  ["string_content", Tok.StringContent],
  ["word_separator", Tok.WordSeparator],
  ["interpolation_begin", Tok.InterpolationBegin],
  ["interpolated_variable", Tok.InterpolatedVariable],
  ["string_end", Tok.StringEnd],
  ["label_end", Tok.LabelEnd],
  ["regexp_end", Tok.RegexpEnd],
  ["heredoc_end", Tok.HeredocEnd],
  ["text", Tok.Text],
  ["locals", Tok.Locals],
  ["open_paren", Tok.OpenParen, Tok.CallParen, Tok.SpacedParen],
  ["close_paren", Tok.CloseParen],
  ["open_bracket", Tok.OpenBracket, Tok.IndexBracket],
  ["close_bracket", Tok.CloseBracket],
  ["open_brace", Tok.HashBrace, Tok.BlockBrace],
  ["close_brace", Tok.CloseBrace],
];

const NAME_OF_KIND = new Map(KIND_NAMES.flatMap(([name, ...kinds]) => kinds.map((kind) => [kind, name] as const)));

export function toPublicToken({ kind, start, end }: Range & { readonly kind: Tok }, text: string): Token {
  const name = NAME_OF_KIND.get(kind) ?? (isKeyword(kind) ? "keyword" : "operator");
  return { kind: name, text: text.slice(start, end), start, end };
}
