import { type Diagnostic, isError } from "../source/diagnostic.js";
import type { Source } from "../source/source.js";
import { parseInput, type SearchOptions } from "./input.js";
import { type Match, toMatch } from "./match.js";
import { CompiledQuery, type Query } from "./query.js";

export interface FindResult {
  /** In source order, an outer match before those inside it. */
  readonly matches: readonly Match[];
  /** The syntax errors of the input. With any, nothing is searched. */
  readonly diagnostics: readonly Diagnostic[];
  readonly source: Source;
}

/** Finds code by its structure. Throws a `PatternError`; bad input gives `diagnostics`. */
export function find(input: string | Uint8Array, query: Query, options: SearchOptions = {}): FindResult {
  const compiled = new CompiledQuery(query, options);
  const parsed = parseInput(input, options, true);
  const { source } = parsed;
  const diagnostics = parsed.diagnostics.filter(isError);
  const matches = diagnostics.length > 0 ? [] : compiled.search(parsed).map((found) => toMatch(found, source));
  return { matches, diagnostics, source };
}
