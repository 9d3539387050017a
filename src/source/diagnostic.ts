import type { Range } from "./range.js";

/** A second place that explains a diagnostic, such as the opener that was never closed. */
export interface RelatedPlace extends Range {
  readonly message: string;
}

export interface Diagnostic extends Range {
  readonly severity: "error" | "warning";
  /** Stable across releases; docs/diagnostics.md lists them. */
  readonly code: string;
  readonly message: string;
  readonly related?: RelatedPlace;
}

export function isError(diagnostic: Diagnostic): boolean {
  return diagnostic.severity === "error";
}
