// The lines that some edits change, with their context, as a unified diff has them.
import type { Range } from "./range.js";
import type { Source } from "./source.js";
import type { TextEdit } from "./text-edit.js";

/** Lines in a row that are kept, removed or added. Each has its line break, if the text has one there. */
export interface HunkPart {
  readonly mark: " " | "-" | "+";
  readonly lines: readonly string[];
}

/** Changed lines that are near each other, with some lines around them. */
export interface Hunk {
  /** The number of its first line in the old text, from 1. */
  readonly oldLine: number;
  /** The same in the new text. */
  readonly newLine: number;
  readonly parts: readonly HunkPart[];
}

/** Whole lines of the source, and those that take their place. */
interface LineEdit {
  readonly start: number;
  end: number;
  readonly added: string[];
}

/** The hunks of a diff, from edits that are sorted and apart. It takes time by the edits, not by the text. */
export function hunksOf(source: Source, edits: readonly TextEdit[], context: number = 3): Hunk[] {
  const { text } = source;
  const lineAt = (offset: number): number =>
    source.position(offset).line - source.firstLine + 1 + (offset > source.lineStart(offset) ? 1 : 0);
  const hunks: (Hunk & { readonly parts: HunkPart[] })[] = [];
  const add = (mark: HunkPart["mark"], lines: readonly string[]): void => {
    if (lines.length > 0) hunks[hunks.length - 1].parts.push({ mark, lines });
  };
  const lineEdits = lineEditsOf(source, edits);
  let [growth, isOpen] = [0, false];
  lineEdits.forEach(({ start, end, added }, index) => {
    if (!isOpen) {
      let first = start;
      for (let count = 0; count < context && first > 0; count++) first = source.lineStart(first - 1);
      hunks.push({ oldLine: lineAt(first), newLine: lineAt(first) + growth, parts: [] });
      add(" ", linesOf(text, { start: first, end: start }));
    }
    const removed = linesOf(text, { start, end });
    add("-", removed);
    add("+", added);
    growth += added.length - removed.length;
    const next = lineEdits.at(index + 1)?.start;
    isOpen = next !== undefined && lineAt(next) - lineAt(end) <= 2 * context;
    add(" ", linesOf(text, { start: end, end: next ?? text.length }, isOpen ? Infinity : context));
  });
  return hunks;
}

/** Without the lines that stay as they are. Neighbouring lines are one change. */
function lineEditsOf(source: Source, edits: readonly TextEdit[]): LineEdit[] {
  const { text } = source;
  const lineEdits: LineEdit[] = [];
  for (let index = 0; index < edits.length;) {
    let start = source.lineStart(edits[index].start);
    let [written, position, end] = ["", start, start];
    do {
      const edit = edits[index++];
      written += text.slice(position, edit.start) + edit.text;
      position = edit.end;
      if (position >= end) end = text.indexOf("\n", position) + 1 || text.length;
    } while (index < edits.length && source.lineStart(edits[index].start) <= position);
    written += text.slice(position, end);
    const [removed, added] = [linesOf(text, { start, end }), linesOf(written, { start: 0, end: written.length })];
    let same = 0;
    while (same < removed.length && removed[same] === added[same]) start += removed[same++].length;
    while (Math.min(removed.length, added.length) > same && removed.at(-1) === added.at(-1)) {
      removed.pop();
      end -= (added.pop() as string).length;
    }
    if (start === end && added.length === same) continue;
    if (lineEdits.at(-1)?.end !== start) lineEdits.push({ start, end, added: [] });
    const last = lineEdits[lineEdits.length - 1];
    last.end = end;
    for (; same < added.length; same++) last.added.push(added[same]);
  }
  return lineEdits;
}

function linesOf(text: string, { start, end }: Range, most: number = Infinity): string[] {
  const lines: string[] = [];
  while (start < end && lines.length < most) {
    const next = text.indexOf("\n", start) + 1 || text.length;
    lines.push(text.slice(start, next));
    start = next;
  }
  return lines;
}
