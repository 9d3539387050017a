// Keeps what a rule, a rename or a move has changed within a width.
import { checkWidth, type WidthOptions, withinWidth } from "../edit/width/wrap.js";
import { parseOptionsOf } from "../parser/input.js";
import type { SearchOptions } from "../search/options.js";
import type { Source } from "../source/source.js";
import { applyEdits, type TextEdit } from "../source/text-edit.js";
import type { Application } from "./plan.js";

/** The options of `rewrite` and `rename`. */
export type RewriteOptions = SearchOptions & WidthOptions;

export function wrappedEdits(source: Source, edits: readonly TextEdit[], options: RewriteOptions): readonly TextEdit[] {
  if (options.width === undefined) return edits;
  checkWidth(options);
  return withinWidth(source, edits, {
    ...parseOptionsOf(options, true),
    encoding: source.encoding,
    width: options.width,
  });
}

export function wrapped(application: Application, options: RewriteOptions): Application {
  const { result } = application;
  const edits = wrappedEdits(result.source, application.edits, options);
  if (edits === application.edits) return application;
  return { ...application, edits, result: { ...result, code: applyEdits(result.source.text, edits) } };
}
