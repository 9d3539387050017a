// `diff` compares the lines. Its patch functions take only a whole comparison, which is quadratic for a file that changes
// throughout, so the hunks are put together here, from comparisons of parts.
import { diffArrays } from "diff";
import { encodeUtf8 } from "../../source/encoding/bytes.js";
import type { Palette } from "../output/palette.js";
import { shown } from "./match-lines.js";

/** Lines in a row that are kept, removed or added, each with its line break if it has one. */
interface Change {
  readonly mark: " " | "-" | "+";
  readonly lines: readonly string[];
}

interface Hunk {
  readonly oldLine: number;
  readonly newLine: number;
  readonly changes: Change[];
}

const CONTEXT_LINES = 3;
/** The search for the shortest diff takes the square of its length, so a longer one is made in parts. */
const LONGEST_SEARCH = 400;
const SPLIT_CANDIDATES = 200;

/** The hunks of a unified diff. `show` prepares the text of a line, without its line feed. */
export function unifiedHunks(before: string, after: string, palette: Palette, show: (text: string) => string): string {
  const changes: Change[] = [];
  addChanges(linesOf(before), linesOf(after), changes);
  const paints = { " ": String, "-": palette.red, "+": palette.green };
  let text = "";
  for (const hunk of hunksOf(changes)) {
    const countWithout = (absent: string): number =>
      hunk.changes.reduce((sum, { mark, lines }) => (mark === absent ? sum : sum + lines.length), 0);
    text += `${palette.cyan(`@@ -${extent(hunk.oldLine, countWithout("+"))} +${extent(hunk.newLine, countWithout("-"))} @@`)}\n`;
    for (const { mark, lines } of hunk.changes) {
      for (const line of lines) {
        const isWhole = line.endsWith("\n");
        text += `${paints[mark](mark + show(isWhole ? line.slice(0, -1) : line))}\n`;
        if (!isWhole) text += "\\ No newline at end of file\n";
      }
    }
  }
  return text;
}

/** With no control character of the source in them. */
export function terminalHunks(before: string, after: string, palette: Palette): string {
  return unifiedHunks(before, after, palette, (line) => shown(line.replace(/\r$/, "")));
}

function linesOf(text: string): string[] {
  const lines: string[] = [];
  for (let start = 0; start < text.length;) {
    const end = text.indexOf("\n", start) + 1 || text.length;
    lines.push(text.slice(start, end));
    start = end;
  }
  return lines;
}

function extent(line: number, count: number): string {
  return `${count === 0 ? line - 1 : line},${count}`;
}

function hunksOf(changes: readonly Change[]): Hunk[] {
  const hunks: Hunk[] = [];
  let [oldLine, newLine] = [1, 1];
  let open: Hunk | null = null;
  for (const [index, { mark, lines }] of changes.entries()) {
    const isLast = index === changes.length - 1;
    if (mark !== " " && open === null) {
      const above = index === 0 ? [] : changes[index - 1].lines.slice(-CONTEXT_LINES);
      hunks.push(
        (open = {
          oldLine: oldLine - above.length,
          newLine: newLine - above.length,
          changes: [{ mark: " ", lines: above }],
        }),
      );
    }
    const endsHunk = mark === " " && (isLast || lines.length > 2 * CONTEXT_LINES);
    open?.changes.push({ mark, lines: endsHunk ? lines.slice(0, CONTEXT_LINES) : lines });
    if (endsHunk) open = null;
    if (mark !== "+") oldLine += lines.length;
    if (mark !== "-") newLine += lines.length;
  }
  return hunks;
}

function addChanges(before: string[], after: string[], all: Change[]): void {
  const isOneSided = before.length === 0 || after.length === 0;
  const changes = isOneSided
    ? [
        { removed: true, added: false, value: before },
        { removed: false, added: true, value: after },
      ]
    : diffArrays(before, after, { maxEditLength: LONGEST_SEARCH });
  if (changes === undefined) {
    const [left, right] = splitPoint(before, after);
    addChanges(before.slice(0, left), after.slice(0, right), all);
    return addChanges(before.slice(left), after.slice(right), all);
  }
  for (const { added, removed, value } of changes) {
    const mark = added ? "+" : removed ? "-" : " ";
    // The last lines of one part and the first of the next are one row.
    const earlier = all.at(-1)?.mark === mark ? (all.pop() as Change).lines : null;
    if (earlier !== null || value.length > 0) all.push({ mark, lines: earlier?.concat(value) ?? value });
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
