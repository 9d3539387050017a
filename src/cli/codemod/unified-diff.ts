// `diff` compares the lines. Its patch functions take only a whole comparison, which is quadratic for a file that changes
// throughout, so the hunks are put together here, from comparisons of parts.
import { diffArrays } from "diff";
import { encodeUtf8 } from "../../source/bytes.js";
import type { Palette } from "../output/palette.js";
import { shown } from "./match-lines.js";

interface Line {
  readonly mark: " " | "-" | "+";
  /** With its line break, if it has one. */
  readonly text: string;
}

const CONTEXT_LINES = 3;
/** The search for the shortest diff takes the square of its length, so a longer one is made in parts. */
const LONGEST_SEARCH = 400;
const SPLIT_CANDIDATES = 200;

/** The hunks of a unified diff. `show` prepares the text of a line, without its line feed. */
export function unifiedHunks(before: string, after: string, palette: Palette, show: (text: string) => string): string {
  const lines: Line[] = [];
  addLines(linesOf(before), linesOf(after), lines);
  const paints = { " ": String, "-": palette.red, "+": palette.green };
  let text = "";
  let [oldLine, newLine, done] = [1, 1, 0];
  for (const [start, end] of hunkBounds(lines)) {
    const hunk = lines.slice(start, end);
    const [oldCount, newCount] = ["+", "-"].map((absent) => hunk.filter(({ mark }) => mark !== absent).length);
    [oldLine, newLine] = [oldLine + start - done, newLine + start - done];
    text += `${palette.cyan(`@@ -${extent(oldLine, oldCount)} +${extent(newLine, newCount)} @@`)}\n`;
    for (const { mark, text: line } of hunk) {
      const isWhole = line.endsWith("\n");
      text += `${paints[mark](mark + show(isWhole ? line.slice(0, -1) : line))}\n`;
      if (!isWhole) text += "\\ No newline at end of file\n";
    }
    [oldLine, newLine, done] = [oldLine + oldCount, newLine + newCount, end];
  }
  return text;
}

/** With no control character of the source in them. */
export function terminalHunks(before: string, after: string, palette: Palette): string {
  return unifiedHunks(before, after, palette, (line) => shown(line.replace(/\r$/, "")));
}

function linesOf(text: string): string[] {
  return text === "" ? [] : text.split(/(?<=\n)/);
}

function extent(line: number, count: number): string {
  return `${count === 0 ? line - 1 : line},${count}`;
}

function hunkBounds(lines: readonly Line[]): [start: number, end: number][] {
  const bounds: [number, number][] = [];
  lines.forEach(({ mark }, index) => {
    if (mark === " ") return;
    const [start, end] = [Math.max(0, index - CONTEXT_LINES), Math.min(lines.length, index + 1 + CONTEXT_LINES)];
    const last = bounds.at(-1);
    if (last !== undefined && start <= last[1]) last[1] = end;
    else bounds.push([start, end]);
  });
  return bounds;
}

function addLines(before: string[], after: string[], lines: Line[]): void {
  const isOneSided = before.length === 0 || after.length === 0;
  const changes = isOneSided
    ? [
        { removed: true, added: false, value: before },
        { removed: false, added: true, value: after },
      ]
    : diffArrays(before, after, { maxEditLength: LONGEST_SEARCH });
  if (changes === undefined) {
    const [left, right] = splitPoint(before, after);
    addLines(before.slice(0, left), after.slice(0, right), lines);
    return addLines(before.slice(left), after.slice(right), lines);
  }
  for (const { added, removed, value } of changes) {
    for (const text of value) lines.push({ mark: added ? "+" : removed ? "-" : " ", text });
  }
}

/** A line near the middle that each side has once, or else just the middles: any split gives a correct diff. */
function splitPoint(before: string[], after: string[]): [number, number] {
  const middle = before.length >> 1;
  const candidates = new Map(
    before.slice(middle, middle + Math.min(SPLIT_CANDIDATES, middle >> 1)).map((line) => [line, 0]),
  );
  for (const line of before.concat(after))
    if (candidates.has(line)) candidates.set(line, (candidates.get(line) ?? 0) + 1);
  for (const [line, count] of candidates) {
    if (count === 2 && after.includes(line)) return [before.indexOf(line), after.indexOf(line)];
  }
  return [middle, after.length >> 1];
}

const PLAIN_NAME = /^[^\p{Cc}\p{Cs}"\\]*$/u;

/** The two lines that name the file, as git writes them. */
export function diffHeader(path: string, palette: Palette): string {
  const name = (side: string): string => {
    if (PLAIN_NAME.test(path)) return `${side}/${path}${path.includes(" ") ? "\t" : ""}`;
    const octal = (character: string): string =>
      Array.from(encodeUtf8(character), (byte) => `\\${byte.toString(8).padStart(3, "0")}`).join("");
    return `"${side}/${path.replace(/[\p{Cc}\p{Cs}"\\]/gu, octal)}"`;
  };
  return `${palette.bold(`--- ${name("a")}`)}\n${palette.bold(`+++ ${name("b")}`)}\n`;
}
