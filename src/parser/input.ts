// How a text is parsed that is to be searched or edited.
import { isError } from "../source/diagnostic.js";
import type { ParseOptions } from "./options.js";
import { parse } from "./parse.js";
import type { ParseResult } from "./result.js";

/** The options of `parse` that bear on searching and editing. */
export type ReadOptions = Pick<ParseOptions, "ruby" | "scopes" | "path" | "line" | "encoding" | "decoder" | "template">;

export function parseOptionsOf(options: ReadOptions, partial: boolean): ParseOptions {
  const { ruby, scopes, path, line, encoding, decoder, template } = options;
  return { ruby, scopes, path, line, encoding, decoder, template, partial, emit: { fileLineAsLiterals: false } };
}

export function parseInput(input: string | Uint8Array, options: ReadOptions, partial: boolean): ParseResult {
  return parse(input, parseOptionsOf(options, partial));
}

/** A whole script must stay one: a `next` that loses its block would pass in a fragment. */
export function parseScriptOrFragment(
  input: string | Uint8Array,
  options: ReadOptions,
): { readonly parsed: ParseResult; readonly isFragment: boolean } {
  const script = parseInput(input, options, false);
  const isFragment = script.diagnostics.some(isError);
  return { parsed: isFragment ? parseInput(input, options, true) : script, isFragment };
}
