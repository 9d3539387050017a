import { type Diagnostic, isError } from "../source/diagnostic.js";
import type { Source } from "../source/source.js";
import { read, type ReadOptions, type RipperOptions } from "./read.js";
import { Builder, type RipperSexp } from "./tree/builder.js";
import { isGrammatical, wrapOffenders } from "./tree/errors.js";
import { convert } from "./tree/rules.js";

export interface RipperTree {
  readonly tree: RipperSexp | null;
  readonly diagnostics: readonly Diagnostic[];
  readonly source: Source;
}

/**
 * What Ruby's `Ripper.sexp` gives, with symbols as strings: null for code that does not fit the grammar. Code that
 * fits it but is invalid has a tree, with each offending construct wrapped as `["error", node]`.
 */
export function ripperSexp(input: string | Uint8Array, options: RipperOptions = {}): RipperSexp | null {
  return readRipperTree(input, options).tree;
}

export function readRipperTree(input: string | Uint8Array, options: ReadOptions): RipperTree {
  const reading = read(input, options);
  const { ast, diagnostics, source } = reading.result;
  const errors = diagnostics.filter(isError);
  if (!errors.every(isGrammatical)) return { tree: null, diagnostics, source };

  const builder = new Builder(reading, convert, errors.length > 0);
  const tree = ["program", builder.body(ast, false)];
  builder.finish();
  if (builder.conversions !== null) wrapOffenders(builder.conversions, errors);
  return { tree, diagnostics, source };
}
