/** How tightly an expression binds, loosest first. */
export const enum Precedence {
  /** `a if b`, `a rescue b`, `a, b = c`, `alias a b` */
  Statement,
  /** `a and b`, `a or b` */
  Composition,
  /** `not a`, and a command call such as `puts a` */
  Not,
  /** `a in b`, `a => b` */
  Match,
  /** `defined? a`. From here on an expression can be an argument. */
  Defined,
  Assignment,
  Ternary,
  Range,
  LogicalOr,
  LogicalAnd,
  Equality,
  Comparison,
  BitOr,
  BitAnd,
  Shift,
  Additive,
  Multiplicative,
  UnaryMinus,
  Power,
  /** `!a`, `~a`, `+a` */
  Unary,
  Primary,
}

export interface BinaryOperator {
  readonly precedence: Precedence;
  readonly associativity: "left" | "right" | "none";
}

const LEVELS: readonly (readonly [Precedence, BinaryOperator["associativity"], string])[] = [
  [Precedence.Range, "none", ".. ..."],
  [Precedence.LogicalOr, "left", "||"],
  [Precedence.LogicalAnd, "left", "&&"],
  [Precedence.Equality, "none", "<=> == === != =~ !~"],
  [Precedence.Comparison, "left", "< <= > >="],
  [Precedence.BitOr, "left", "| ^"],
  [Precedence.BitAnd, "left", "&"],
  [Precedence.Shift, "left", "<< >>"],
  [Precedence.Additive, "left", "+ -"],
  [Precedence.Multiplicative, "left", "* / %"],
  [Precedence.Power, "right", "**"],
];

export const BINARY_OPERATORS: ReadonlyMap<string, BinaryOperator> = new Map(
  LEVELS.flatMap(([precedence, associativity, operators]) =>
    operators.split(" ").map((operator) => [operator, { precedence, associativity }] as const),
  ),
);

/** By method name. */
export const UNARY_OPERATORS: ReadonlyMap<string, Precedence> = new Map([
  ["!", Precedence.Unary],
  ["~", Precedence.Unary],
  ["+@", Precedence.Unary],
  ["-@", Precedence.UnaryMinus],
]);
