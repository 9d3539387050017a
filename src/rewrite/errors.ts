import type { Diagnostic } from "../source/diagnostic.js";
import type { Range } from "../source/range.js";
import type { Source } from "../source/source.js";

/** A pattern, a replacement or a `where` that cannot be used. */
export class PatternError extends Error {
  override readonly name = "PatternError";

  constructor(
    /** The text at fault. Its `path` is `pattern` or `replacement`. */
    readonly source: Source,
    readonly diagnostic: Diagnostic,
  ) {
    super(`${describePlace(source, diagnostic)}: ${diagnostic.message}`);
  }
}

/** One call on an `Editor`. */
export interface EditPlace extends Range {
  readonly action: "replace" | "remove" | "insertBefore" | "insertAfter" | "wrap";
}

/** Two edits of an `Editor` cannot both be made. */
export class EditConflictError extends Error {
  override readonly name = "EditConflictError";

  constructor(
    source: Source,
    readonly first: EditPlace,
    readonly second: EditPlace,
  ) {
    const describe = (edit: EditPlace): string =>
      `\`${edit.action}\` at ${describePlace(source, edit)}-${lineAndColumn(source, edit.end)}`;
    super(`${describe(first)} conflicts with ${describe(second)}`);
  }
}

/** The edits of an `Editor` give text that is not valid Ruby. */
export class InvalidEditError extends Error {
  override readonly name = "InvalidEditError";

  constructor(
    /** The edited text. */
    readonly source: Source,
    readonly diagnostic: Diagnostic,
  ) {
    super(`the edited code does not parse: ${describePlace(source, diagnostic)}: ${diagnostic.message}`);
  }
}

export function patternError(source: Source, code: string, message: string, { start, end }: Range): PatternError {
  return new PatternError(source, { severity: "error", code, message, start, end });
}

function describePlace(source: Source, { start }: Range): string {
  return `${source.path}:${lineAndColumn(source, start)}`;
}

function lineAndColumn(source: Source, offset: number): string {
  return `${source.position(offset).line}:${source.characterColumn(offset)}`;
}
