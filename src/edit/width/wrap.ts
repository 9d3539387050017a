// Breaks the lines that a change has made too long. It runs on the finished change, whatever made that.
import { equalTrees } from "../../ast/equality.js";
import type { ParseOptions } from "../../parser/options.js";
import { parse } from "../../parser/parse.js";
import { isError } from "../../source/diagnostic.js";
import { byStart, type Range } from "../../source/range.js";
import type { Source } from "../../source/source.js";
import { applyEdits, composeEdits, originsOfEdits, type TextEdit } from "../../source/text-edit.js";
import { Document } from "../document.js";
import { breaksOf, widthOf } from "./breaks.js";

/** For `reprint`, `rewrite` and `rename`. */
export interface WidthOptions {
  /** A line that the change makes longer than this many characters is broken. Other lines stay. */
  readonly width?: number;
}

/** A round breaks one list or chain of each line, and the next one those inside it. */
const MOST_ROUNDS = 6;

/** Throws a `RangeError`. */
export function checkWidth({ width }: WidthOptions): void {
  if (width !== undefined && !(Number.isInteger(width) && width > 0))
    throw new RangeError(`\`width\` is a number of characters, such as 120, and not ${String(width)}`);
}

/** The edits of `source`, with the line breaks that they need to stay within the width. */
export function withinWidth(
  source: Source,
  edits: readonly TextEdit[],
  options: ParseOptions & WidthOptions,
): readonly TextEdit[] {
  const { width, ...parseOptions } = options;
  if (width === undefined) return edits;
  const read = (text: string): Document => new Document(parse(text, { ...parseOptions, path: source.path }));
  let document: Document | null = null;
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const text: string = document?.text ?? applyEdits(source.text, edits);
    const lines = grownLines(source, edits, text, width);
    if (lines.length === 0) break;
    const before: Document = document ?? read(text);
    const breaks = lines.flatMap((line) => breaksOf(line, before, width)).sort(byStart);
    if (breaks.length === 0) break;
    document = read(applyEdits(text, breaks));
    const { ast, diagnostics } = document.parsed;
    if (diagnostics.some(isError) || !equalTrees(ast, before.parsed.ast)) break;
    edits = composeEdits(source.text, edits, breaks);
  }
  return edits;
}

/** The lines of `text` that are too long, but for those that were so in the source and have not grown. */
function grownLines(source: Source, edits: readonly TextEdit[], text: string, width: number): Range[] {
  const originOf = originsOfEdits(edits);
  const lines: Range[] = [];
  for (const { 0: line, index: start } of text.matchAll(/[^\r\n]+/g)) {
    if (line.length <= width || widthOf(line) <= width) continue;
    const range = { start, end: start + line.length };
    const origin = originOf(range);
    const old = source.text.slice(source.lineStart(origin.start), source.lineEnd(origin.end));
    const wasAsLong = (oldLine: string): boolean =>
      widthOf(oldLine) > width && oldLine.trim().length >= line.trim().length;
    if (!old.split(/\r?\n/).some(wasAsLong)) lines.push(range);
  }
  return lines;
}
