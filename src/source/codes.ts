/** docs/diagnostics.md has a row for each. A code is never renamed or reused. */
export const ERROR_CODES = [
  "unexpected-token",
  "missing-closer",
  "unterminated-literal",
  "unterminated-comment",
  "invalid-character",
  "invalid-byte",
  "invalid-number",
  "invalid-escape",
  "invalid-variable-name",
  "invalid-percent-literal",
  "invalid-regexp",
  "invalid-symbol",
  "mixed-encoding",
  "ruby-version",
  "too-deep",
  "non-associative",
  "void-value",
  "invalid-assignment",
  "dynamic-constant",
  "invalid-alias",
  "invalid-class-name",
  "class-in-method",
  "singleton-literal",
  "endless-setter",
  "invalid-parameter",
  "duplicate-parameter",
  "parameter-order",
  "circular-parameter",
  "numbered-parameter",
  "argument-order",
  "invalid-argument",
  "invalid-forwarding",
  "conflicting-blocks",
  "invalid-shorthand",
  "invalid-jump",
  "invalid-return",
  "invalid-retry",
  "invalid-yield",
  "misplaced-begin",
  "else-without-rescue",
  "invalid-pattern",
  "duplicate-pattern-name",
  "undefined-pin",
] as const;

/** The warnings that only the lexer can see. The rest come from a pass over the tree. */
export const LEXER_WARNING_CODES = [
  "ambiguous-argument",
  "ambiguous-operator",
  "float-out-of-range",
  "range-at-line-end",
  "ignored-magic-comment",
  "keyword-eol",
  "unexpected-carriage-return",
  "shebang-carriage-return",
] as const;

/** docs/templates.md describes them. */
type TemplateWarningCode = "unclosed-tag" | "comment-leaves-tag";

export type ErrorCode = (typeof ERROR_CODES)[number];
export type LexerWarningCode = (typeof LEXER_WARNING_CODES)[number] | TemplateWarningCode;
