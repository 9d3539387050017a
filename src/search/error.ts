import { describePlace, type Diagnostic } from "../source/diagnostic.js";
import type { Range } from "../source/range.js";
import type { Source } from "../source/source.js";

/** A pattern, a replacement or a `where` that cannot be used. */
export class PatternError extends Error {
  override readonly name = "PatternError";

  constructor(
    /** The text at fault. Its `path` is its key in the rule, such as `pattern`, `inside` or `replacement`. */
    readonly source: Source,
    readonly diagnostic: Diagnostic,
    /** @internal Set where the fault is in a condition such as the `where` of a capture, and `source` only has that capture. */
    readonly filter: { readonly key: string; readonly name: string } | null = null,
  ) {
    super(`${describePlace(source, diagnostic)}: ${diagnostic.message}`);
  }
}

export function patternError(source: Source, code: string, message: string, { start, end }: Range): PatternError {
  return new PatternError(source, { severity: "error", code, message, start, end });
}

/** The result of `read`, or the `PatternError` that it throws. */
export function attempt<Result>(read: () => Result): Result | PatternError {
  try {
    return read();
  } catch (error) {
    if (error instanceof PatternError) return error;
    throw error;
  }
}
