// Shows what is wrong with a pattern or a replacement.
import { PatternError } from "../../search/error.js";
import type { Diagnostic } from "../../source/diagnostic.js";
import type { Source } from "../../source/source.js";
import { loadPalette, wantsColor } from "../output/palette.js";
import { problemRecord, problemText } from "../output/problems.js";
import { printRecord } from "../output/records.js";
import { Stream, streams } from "../output/streams.js";
import type { InputOptions } from "../options.js";

/** Runs `prepare`, and shows a faulty pattern or replacement with its place underlined. Null if there was one. */
export async function withPatternErrorShown<Result>(
  prepare: () => Result | Promise<Result>,
  options: InputOptions,
): Promise<Result | null> {
  try {
    return await prepare();
  } catch (error) {
    if (!(error instanceof PatternError)) throw error;
    await showPatternProblem(error, options);
    return null;
  }
}

export interface PatternProblem {
  readonly source: Source;
  readonly diagnostic: Diagnostic;
}

export async function showPatternProblem(
  { source, diagnostic }: PatternProblem,
  { color }: InputOptions,
): Promise<void> {
  streams.err(problemText(source.path, source, diagnostic, await loadPalette(wantsColor(Stream.Err, color))));
  printRecord({ type: "diagnostic", ...problemRecord(source.path, source, diagnostic) });
}
