// An empty tag goes, with its line if it is all of that. The lines that were nested under it move out by a level.
import { firstFrom, lastUpTo } from "../../source/support/bisect.js";
import type { TextEdit } from "../../source/text-edit.js";
import { beforeBlanks, type Line, linesOf, type Outdent, withOutdents } from "../lines.js";
import type { ViewTag } from "./builder.js";
import type { View } from "./view.js";

/** An empty line of code. */
const PLACEHOLDER = "-";

export function removalOfLines(view: View, emptied: readonly ViewTag[]): TextEdit[] {
  const { text } = view;
  const lines = linesOf(text);
  const lineOf = (offset: number): Line => lastUpTo(lines, offset) as Line;
  const fillsLine = ({ start, end }: ViewTag): boolean =>
    lineOf(start).content === start && beforeBlanks(text, lineOf(end).end, end) <= end;
  const whole = new Map(emptied.filter(fillsLine).map((tag) => [lineOf(tag.start), tag]));
  const placeholders = new Set<ViewTag | undefined>();
  const outdents: Outdent[] = [];
  for (const { tag, end, isClosed, opener } of view.blocks) {
    const [line, first] = [lineOf(tag.start), firstFrom(lines, tag.end)];
    if (first === lines.length || lines[first].start >= end) continue;
    if (whole.get(line) === tag) {
      const width = lines[first].content - lines[first].start - (line.content - line.start);
      outdents.push({ start: tag.end, end, width });
    } else if (isClosed && opener === tag) {
      // Without a nested line it would be no block.
      let index = first;
      while (whole.has(lines[index]) && lines[index].start < end) index++;
      if ((lines.at(index)?.start ?? end) >= end) placeholders.add(whole.get(lines[first]));
    }
  }
  const removals = emptied.map((tag): TextEdit => {
    const { start, end } = tag;
    if (placeholders.has(tag)) return { start, end, text: PLACEHOLDER };
    if (fillsLine(tag))
      return { start: lineOf(start).start, end: text.indexOf("\n", end) + 1 || text.length, text: "" };
    return { start: end >= lineOf(end).end ? beforeBlanks(text, start, 0) : start, end, text: "" };
  });
  return withOutdents(lines, removals, outdents);
}
