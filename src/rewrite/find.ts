import type { ParseOptions } from "../parser/options.js";
import { parse } from "../parser/parse.js";
import type { ParseResult } from "../parser/result.js";
import { type Diagnostic, isError } from "../source/diagnostic.js";
import type { Source } from "../source/source.js";
import type { Found } from "./binding.js";
import { type Match, toMatch } from "./match.js";
import { type CaptureFilters, Pattern } from "./pattern.js";
import { search } from "./search.js";

export interface Query {
  readonly pattern: string;
  /** Keeps only some matches: by the text of their captures, or by any test. */
  readonly where?: CaptureFilters | ((match: Match) => boolean);
}

/** The options of `parse` that bear on searching. */
export type SearchOptions = Pick<ParseOptions, "ruby" | "scopes" | "path" | "line" | "encoding" | "decoder">;

export interface FindResult {
  /** In source order, an outer match before those inside it. */
  readonly matches: readonly Match[];
  /** The syntax errors of the input. With any, nothing is searched. */
  readonly diagnostics: readonly Diagnostic[];
  readonly source: Source;
}

/** Finds code by its structure. Throws a `PatternError`; bad input gives `diagnostics`. */
export function find(input: string | Uint8Array, query: Query, options: SearchOptions = {}): FindResult {
  const finder = new Finder(query, options);
  const parsed = parseInput(input, options, true);
  const { source } = parsed;
  const diagnostics = parsed.diagnostics.filter(isError);
  const matches = diagnostics.length > 0 ? [] : finder.search(parsed).map((found) => toMatch(found, source));
  return { matches, diagnostics, source };
}

export function parseInput(input: string | Uint8Array, options: SearchOptions, partial: boolean): ParseResult {
  const { ruby, scopes, path, line, encoding, decoder } = options;
  return parse(input, { ruby, scopes, path, line, encoding, decoder, partial, emit: { fileLineAsLiterals: false } });
}

/** A whole script must stay one: a `next` that loses its block would pass in a fragment. */
export function parseScriptOrFragment(
  input: string | Uint8Array,
  options: SearchOptions,
): { readonly parsed: ParseResult; readonly isFragment: boolean } {
  const script = parseInput(input, options, false);
  const isFragment = script.diagnostics.some(isError);
  return { parsed: isFragment ? parseInput(input, options, true) : script, isFragment };
}

/** A query, ready for any number of files. */
export class Finder {
  readonly pattern: Pattern;
  private readonly test: ((match: Match) => boolean) | null;

  constructor({ pattern, where = {} }: Query, { ruby }: SearchOptions) {
    this.test = typeof where === "function" ? where : null;
    this.pattern = new Pattern(pattern, typeof where === "function" ? {} : where, { ruby });
  }

  search({ ast, source }: ParseResult): Found[] {
    const { test } = this;
    return search(this.pattern, ast, source.text, (found) => test === null || Boolean(test(toMatch(found, source))));
  }
}
