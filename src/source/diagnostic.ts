import type { DiagnosticCode } from "./codes.js";
import type { NarrowList } from "./support/narrow-list.js";
import type { Range } from "./range.js";
import type { Source } from "./source.js";

/** A second place that explains a diagnostic, such as the opener that was never closed. */
export interface RelatedPlace extends Range {
  readonly message: string;
}

/** An error or a warning. Those of `parse` have a `DiagnosticCode`; a program may make its own with any code. */
export interface Diagnostic<Code extends string = string> extends Range {
  readonly severity: "error" | "warning";
  /** Stable across releases; docs/diagnostics.md lists them. */
  readonly code: Code;
  readonly message: string;
  readonly related?: RelatedPlace;
}

/** Diagnostics that the library made. */
export type Diagnostics = NarrowList<Diagnostic<DiagnosticCode>, Diagnostic>;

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
