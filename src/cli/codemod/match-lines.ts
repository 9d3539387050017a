import { printable } from "../../source/printable.js";
import type { Range } from "../../source/range.js";
import type { Source } from "../../source/source.js";
import type { Palette } from "../output/palette.js";

const LONGEST_LINE = 500;
const CONTEXT_BEFORE = 60;
const MOST_LINES_OF_A_MATCH = 6;
const ELLIPSIS = "...";

/** `path:line:column:text` for each match, where the text is the line that the match starts on. */
export function plainLines(path: string, source: Source, matches: readonly Range[], palette: Palette): string {
  const prefix = `${palette.magenta(printable(path))}:`;
  return matches.map((match) => prefix + firstLine(source, match, palette)).join("");
}

/** The path as a heading, and under it the first lines of each match. */
export function groupedLines(path: string, source: Source, matches: readonly Range[], palette: Palette): string {
  const entries = matches.map((match) => firstLine(source, match, palette) + furtherLines(source, match, palette));
  return `${palette.magenta(printable(path))}\n${entries.join("")}\n`;
}

function firstLine(source: Source, match: Range, palette: Palette): string {
  const place = `${palette.green(String(source.position(match.start).line))}:${source.characterColumn(match.start)}`;
  return `${place}:${highlightedLine(source, match.start, match, palette)}\n`;
}

function furtherLines(source: Source, match: Range, palette: Palette): string {
  const [first, last] = [source.position(match.start).line, source.position(match.end).line];
  const gutter = " ".repeat(String(source.characterColumn(match.start)).length);
  let lines = "";
  let start = match.start;
  for (let line = first + 1; line <= last; line++) {
    if (line - first === MOST_LINES_OF_A_MATCH) return `${lines}${palette.dim(ELLIPSIS)}\n`;
    start = source.text.indexOf("\n", start) + 1;
    lines += `${palette.green(String(line))}-${gutter}-${highlightedLine(source, start, match, palette)}\n`;
  }
  return lines;
}

function highlightedLine(source: Source, offset: number, match: Range, palette: Palette): string {
  const { text } = source;
  const lineStart = source.lineStart(offset) || (text.startsWith("\ufeff") ? 1 : 0);
  const lineEnd = source.lineEnd(offset);
  const start = lineEnd - lineStart > LONGEST_LINE ? Math.max(lineStart, offset - CONTEXT_BEFORE) : lineStart;
  const end = Math.min(lineEnd, start + LONGEST_LINE);
  const [from, to] = [Math.max(start, match.start), Math.min(end, match.end)];
  const matched = palette.bold(palette.red(shown(text.slice(from, to))));
  const line = shown(text.slice(start, from)) + matched + shown(text.slice(to, end));
  return (start > lineStart ? ELLIPSIS : "") + line + (end < lineEnd ? ELLIPSIS : "");
}

/** Source text as it is, but for the controls other than tabs. */
export function shown(text: string): string {
  return /^[\t -~]*$/.test(text) ? text : text.split("\t").map(printable).join("\t");
}
