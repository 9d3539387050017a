// How the text to search or edit is parsed.
import type { ParseOptions } from "../parser/options.js";
import { parse } from "../parser/parse.js";
import type { ParseResult } from "../parser/result.js";
import { isError } from "../source/diagnostic.js";
import type { ProjectPlace } from "./meanings.js";

/** The options of `parse` that bear on searching, and the project. */
export type SearchOptions = Pick<
  ParseOptions,
  "ruby" | "scopes" | "path" | "line" | "encoding" | "decoder" | "template"
> &
  Pick<ProjectPlace, "project">;

export function parseOptionsOf(options: SearchOptions, partial: boolean): ParseOptions {
  const { ruby, scopes, path, line, encoding, decoder, template } = options;
  return { ruby, scopes, path, line, encoding, decoder, template, partial, emit: { fileLineAsLiterals: false } };
}

export function parseInput(input: string | Uint8Array, options: SearchOptions, partial: boolean): ParseResult {
  return parse(input, parseOptionsOf(options, partial));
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
