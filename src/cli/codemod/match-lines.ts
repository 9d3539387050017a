// Places of a source with their lines, as `find` shows its matches.
import type { Notice } from "../../codemod/notices.js";
import { lineAndColumn } from "../../source/diagnostic.js";
import { printable } from "../../source/printable.js";
import { byStart, type Range } from "../../source/range.js";
import type { Source } from "../../source/source.js";
import { type Palette, PLAIN } from "../output/palette.js";

const LONGEST_LINE = 500;
const CONTEXT_BEFORE = 60;
const MOST_LINES_OF_A_MATCH = 6;
const ELLIPSIS = "...";

/** Comes before each group of neighbouring lines, where there is context. */
export const GROUP_SEPARATOR = "--\n";

/** What is shown of a match. */
export interface View {
  /** How many lines to show around it. */
  readonly context: { readonly before: number; readonly after: number } | null;
  readonly onlyMatching: boolean;
}

export interface Labelled extends Range {
  /** Stands at the end of its first line. */
  readonly label?: string;
}

interface Layout extends View {
  readonly palette: Palette;
}

const ITS_LINE: View = { context: null, onlyMatching: false };

/** `path:line:column:text` for the line that a match starts on, and `path-line-text` for any other. */
export function plainLines(
  path: string,
  source: Source,
  matches: readonly Range[],
  palette: Palette,
  view: View = ITS_LINE,
): string {
  return new LinePrinter(palette.magenta(printable(path)), source, { ...view, palette }).print(matches);
}

/** The path as a heading, and under it the first lines of each match. */
export function groupedLines(
  path: string,
  source: Source,
  matches: readonly Range[],
  palette: Palette,
  view: View = ITS_LINE,
): string {
  const lines = new LinePrinter(null, source, { ...view, palette }).print(matches);
  return `${palette.magenta(printable(path))}\n${view.context === null ? lines : lines.slice(GROUP_SEPARATOR.length)}\n`;
}

/** `path:line:column: note: message: text` for each place, in the order of the source. */
export function noticeLines(path: string, source: Source, notices: readonly Notice[]): string {
  const places = notices.flatMap(({ message, places }) => places.map((place) => ({ ...place, message }))).sort(byStart);
  const lineOf = (place: (typeof places)[number]): string =>
    `${printable(path)}:${lineAndColumn(source, place.start)}: note: ${place.message}: ${highlightedLine(source, place.start, place, PLAIN).trim()}\n`;
  return places.map(lineOf).join("");
}

class LinePrinter {
  constructor(
    /** What each line starts with. Null under a heading. */
    private readonly name: string | null,
    private readonly source: Source,
    private readonly layout: Layout,
  ) {}

  print(matches: readonly Range[]): string {
    const { context } = this.layout;
    return context === null ? matches.map((match) => this.alone(match)).join("") : this.withContext(matches, context);
  }

  /** Under a heading, with its first few lines. The matched code alone is always whole. */
  private alone(match: Range): string {
    const { onlyMatching, palette } = this.layout;
    const isGrouped = this.name === null;
    let lines = this.firstLine(match);
    if (!isGrouped && !onlyMatching) return lines;
    const gutter = isGrouped ? `${" ".repeat(String(this.source.characterColumn(match.start)).length)}-` : "";
    for (let start = this.nextLine(match.start), count = 1; start <= match.end; start = this.nextLine(start)) {
      if (count++ === MOST_LINES_OF_A_MATCH && !onlyMatching) return `${lines}${palette.dim(ELLIPSIS)}\n`;
      lines += this.otherLine(start, match, gutter);
    }
    return lines;
  }

  /** Each line of context stands once, however many matches it is near. */
  private withContext(matches: readonly Range[], { before, after }: NonNullable<View["context"]>): string {
    const { source } = this;
    let lines = "";
    // The start of the first line that is not shown, and of the first that no match so far asks for.
    let [next, wanted] = [0, 0];
    let furthest: Range = { start: 0, end: 0 };
    const showUpTo = (end: number): void => {
      for (; next < Math.min(end, source.text.length); next = this.nextLine(next))
        lines += this.otherLine(next, furthest, "");
    };
    for (const match of matches) {
      const own = source.lineStart(match.start);
      let first = own;
      for (let count = 0; count < before && first > next; count++) first = source.lineStart(first - 1);
      showUpTo(Math.min(wanted, own));
      if (first > next || lines === "") [lines, next] = [lines + GROUP_SEPARATOR, first];
      showUpTo(own);
      lines += this.firstLine(match);
      next = this.nextLine(own);
      if (match.end <= furthest.end) continue;
      furthest = match;
      wanted = this.nextLine(match.end);
      for (let count = 0; count < after && wanted < Infinity; count++) wanted = this.nextLine(wanted);
    }
    showUpTo(wanted);
    return lines;
  }

  private firstLine(match: Labelled): string {
    const place = `${this.prefix(match.start, ":")}${this.source.characterColumn(match.start)}`;
    const label = match.label === undefined ? "" : this.layout.palette.dim(`  [${match.label}]`);
    return `${place}:${this.textOfLine(match.start, match)}${label}\n`;
  }

  private otherLine(start: number, match: Range, gutter: string): string {
    return `${this.prefix(start, "-")}${gutter}${this.textOfLine(start, match)}\n`;
  }

  private prefix(offset: number, mark: string): string {
    const line = this.layout.palette.green(String(this.source.position(offset).line));
    return (this.name === null ? "" : this.name + mark) + line + mark;
  }

  private textOfLine(offset: number, match: Range): string {
    const { source, layout } = this;
    if (!layout.onlyMatching) return highlightedLine(source, offset, match, layout.palette);
    return highlighted(source.text.slice(offset, Math.min(source.lineEnd(offset), match.end)), layout.palette);
  }

  private nextLine(offset: number): number {
    return this.source.text.indexOf("\n", offset) + 1 || Infinity;
  }
}

function highlighted(text: string, palette: Palette): string {
  return palette.bold(palette.red(shown(text)));
}

function highlightedLine(source: Source, offset: number, match: Range, palette: Palette): string {
  const { text } = source;
  const lineStart = source.lineStart(offset) || (text.startsWith("\ufeff") ? 1 : 0);
  const lineEnd = source.lineEnd(offset);
  const start = lineEnd - lineStart > LONGEST_LINE ? Math.max(lineStart, offset - CONTEXT_BEFORE) : lineStart;
  const end = Math.min(lineEnd, start + LONGEST_LINE);
  const [from, to] = [match.start, match.end].map((place) => Math.min(Math.max(start, place), end));
  const line = shown(text.slice(start, from)) + highlighted(text.slice(from, to), palette) + shown(text.slice(to, end));
  return (start > lineStart ? ELLIPSIS : "") + line + (end < lineEnd ? ELLIPSIS : "");
}

/** Source text as it is, but for the controls other than tabs. */
export function shown(text: string): string {
  return /^[\t -~]*$/.test(text) ? text : text.split("\t").map(printable).join("\t");
}
