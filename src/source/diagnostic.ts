import type { Range } from "./range.js";
import type { Source } from "./source.js";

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

/** `path:line:column`, for the message of an error that is thrown. */
export function describePlace(source: Source, { start }: Range): string {
  return `${source.path}:${lineAndColumn(source, start)}`;
}

export function lineAndColumn(source: Source, offset: number): string {
  return `${source.position(offset).line}:${source.characterColumn(offset)}`;
}
