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

/** The warnings of the pass over the tree. docs/warnings.md lists them. */
export const TREE_WARNING_CODES = [
  "assignment-in-condition",
  "chained-comparison",
  "duplicate-key",
  "duplicate-when",
  "end-in-method",
  "literal-in-condition",
  "mismatched-indentation",
  "reference-too-large",
  "unreachable-statement",
  "unused-value",
  "unused-variable",
] as const;

/** docs/templates.md describes them. */
type TemplateWarningCode = "unclosed-tag" | "comment-leaves-tag";

export type ErrorCode = (typeof ERROR_CODES)[number];
export type LexerWarningCode = (typeof LEXER_WARNING_CODES)[number] | TemplateWarningCode;
export type WarningCode = (typeof TREE_WARNING_CODES)[number] | LexerWarningCode;
/** Why an input cannot be read as text. */
export type SourceErrorCode = "source-too-large" | "incompatible-encoding" | "unknown-encoding" | "decoder-failed";

/** The `code` of each error and warning of `parse`. A later release may add codes. */
export type DiagnosticCode = ErrorCode | SourceErrorCode | WarningCode;
