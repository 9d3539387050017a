import { structuredPatch } from "diff";
import type { Difference } from "../../ast/equality.js";
import type { Node } from "../../ast/nodes.js";
import { sexpChunks } from "../../formats/sexp/writer.js";
import { Excerpt } from "../../source/excerpt.js";
import { printable } from "../../source/printable.js";
import type { Range } from "../../source/range.js";
import type { Source } from "../../source/source.js";
import type { Palette } from "../output/palette.js";
import { problemText } from "../output/problems.js";
import type { Mismatch } from "./mismatch.js";

const LONGEST_TREE = 1 << 22;
const MOST_EDITS = 2000;
const MOST_DIFF_LINES = 40;
const LONGEST_DIFF_LINE = 200;
const MOST_GENERATED_LINES = 12;

/** The place in the original, a diff of the two trees from there down, and the Ruby that was generated for it. */
export function mismatchText(path: string, source: Source, mismatch: Mismatch, palette: Palette): string {
  const { start, end, trees, generated } = mismatch;
  const message = `round trip mismatch: ${mismatch.message}`;
  const lines = [
    ...(trees ? treeDiff(trees, palette) : []),
    ...(generated ? [palette.bold("generated Ruby:"), ...linesOf(generated.source, generated.range, palette)] : []),
  ];
  const place = problemText(path, source, { severity: "error", code: "mismatch", message, start, end }, palette);
  return `${place}${[...lines, ""].join("\n")}\n`;
}

function treeDiff({ left, right }: Difference, { red, green, dim }: Palette): string[] {
  const patch = structuredPatch("", "", treeText(left), treeText(right), "", "", { maxEditLength: MOST_EDITS });
  const lines = patch?.hunks.flatMap((hunk, index) => (index === 0 ? hunk.lines : [" ...", ...hunk.lines])) ?? [];
  const shown = lines.slice(0, MOST_DIFF_LINES).map((line) => {
    const paint = line.startsWith("-") ? red : line.startsWith("+") ? green : dim;
    return paint(printable(line.slice(0, LONGEST_DIFF_LINE)));
  });
  if (lines.length === 0 || lines.length > shown.length) shown.push(dim(" ... (too long to show)"));
  return [red("--- original tree"), green("+++ tree of the generated Ruby"), ...shown];
}

function treeText(node: Node | null): string {
  let text = "";
  for (const chunk of sexpChunks(node)) if ((text += chunk).length > LONGEST_TREE) break;
  return `${text}\n`;
}

function linesOf(source: Source, { start, end }: Range, { dim }: Palette): string[] {
  const lines: string[] = [];
  for (let offset = start; lines.length < MOST_GENERATED_LINES;) {
    lines.push(`${dim(`${String(source.position(offset).line).padStart(4)} |`)} ${new Excerpt(source, offset).text}`);
    offset = source.text.indexOf("\n", offset) + 1;
    if (offset === 0 || offset >= end) break;
  }
  return lines;
}
