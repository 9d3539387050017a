import type { Diagnostic } from "../../source/diagnostic.js";
import { type Span, spanEnd, spanStart } from "../../source/range.js";
import type { Source } from "../../source/source.js";
import type { WarningCode } from "../../source/codes.js";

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
