// Whether a snippet is statements, or a piece of Ruby that cannot stand alone: a pair, `*a`, `&a` or a clause.
import { anyOf } from "../../ast/groups.js";
import type { Node } from "../../ast/nodes.js";
import { GROUPS } from "../../ast/schema/schema.js";
import { isClausePiece, statementsIn } from "../../ast/spelling.js";
import type { ParseResult } from "../../parser/result.js";
import { isError } from "../../source/diagnostic.js";
import { parseSnippet, type SnippetOptions } from "./snippet.js";

const isListItem = anyOf(...GROUPS.association, ...GROUPS.argumentOnly);

export function isPiece(node: Node): boolean {
  return isListItem(node) || isClausePiece(node);
}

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

/**
 * A replacement is read as its pattern is, unless only the other way works: `:a, :b` can take the place of an argument,
 * and `enum :$K, $V` that of a pair.
 */
export function readingOfReplacement(text: string, options: SnippetOptions): SnippetOptions {
  if (errorPlaceIn(parseSnippet(text, "replacement", options)) === Infinity) return options;
  const other = { ...options, pieces: !options.pieces };
  const parsed = parseSnippet(text, "replacement", other);
  return errorPlaceIn(parsed) === Infinity && !statementsIn(parsed.ast).some(isClausePiece) ? other : options;
}

function errorPlaceIn({ diagnostics }: ParseResult): number {
  return diagnostics.find(isError)?.start ?? Infinity;
}
