// Whether a snippet is statements, or a piece of Ruby that cannot stand alone: a pair, `*a`, `&a` or a clause.
import { anyOf, isClause } from "../../ast/groups.js";
import { GROUPS } from "../../ast/schema/schema.js";
import { statementsIn } from "../../ast/spelling.js";
import type { ParseResult } from "../../parser/result.js";
import { isError } from "../../source/diagnostic.js";
import { parseSnippet, type SnippetOptions } from "./snippet.js";

export const isPiece = anyOf(...GROUPS.association, ...GROUPS.argumentOnly, ...GROUPS.clause);

/**
 * The options with which the text can be read. `$A => $B` has two readings: a rightward assignment, and a pair. A text
 * with none gets the one that goes furthest, for its error.
 */
export function readingsOf(text: string, path: string, options: SnippetOptions): SnippetOptions[] {
  const asPieces = { ...options, pieces: true };
  const program = parseSnippet(text, path, options);
  const isProgram = errorPlaceIn(program) === Infinity;
  if (isProgram && program.ast?.type !== "match_pattern") return [options];
  const pieces = parseSnippet(text, path, asPieces);
  const isPieces = errorPlaceIn(pieces) === Infinity && statementsIn(pieces.ast).some(isPiece);
  if (isProgram) return isPieces ? [options, asPieces] : [options];
  const goesFurther = errorPlaceIn(pieces) !== Infinity && errorPlaceIn(pieces) > errorPlaceIn(program);
  return [isPieces || goesFurther ? asPieces : options];
}

/** `:a, :b` and `a: 1` are no statements, but can take the place of an argument. */
export function isArgumentsOnly(text: string, options: SnippetOptions): boolean {
  const read = (pieces: boolean): ParseResult => parseSnippet(text, "replacement", { ...options, pieces });
  if (errorPlaceIn(read(false)) === Infinity) return false;
  const pieces = read(true);
  return errorPlaceIn(pieces) === Infinity && !statementsIn(pieces.ast).some(isClause);
}

function errorPlaceIn({ diagnostics }: ParseResult): number {
  return diagnostics.find(isError)?.start ?? Infinity;
}
