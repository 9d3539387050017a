import type { Diagnostic } from "../../source/diagnostic.js";
import { type Span, spanEnd, spanStart } from "../../source/range.js";
import type { Source } from "../../source/source.js";
import type { LexerWarningCode } from "../../source/codes.js";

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

type WarningCode = (typeof TREE_WARNING_CODES)[number] | LexerWarningCode;

export class Reporter {
  readonly warnings: Diagnostic[] = [];

  constructor(readonly source: Source) {}

  warn(code: WarningCode, message: string, place: Span): void {
    this.warnings.push({ severity: "warning", code, message, start: spanStart(place), end: spanEnd(place) });
  }

  lineOf(place: Span): number {
    return this.source.position(spanStart(place)).line;
  }

  textOf(place: Span): string {
    return this.source.text.slice(spanStart(place), spanEnd(place));
  }
}
