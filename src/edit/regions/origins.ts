// Leads from a place in a written text back to the source.
import { lastUpTo } from "../../source/support/bisect.js";
import { once } from "../../source/support/once.js";
import { byStart, type Range } from "../../source/range.js";
import type { Edit } from "../draft.js";
import type { Written } from "../write/text/output.js";
import type { Rewritten } from "./writing.js";

/** The code of the source that a range of the new text was copied from, or was written for. */
export type Origins = (range: Range) => Range;

export interface Stretch extends Range {
  readonly edit: Edit | null;
}

/** Which edit wrote each part of the new text, in order. */
export function stretchesOf(written: Written): Stretch[] {
  return written
    .authors()
    .map(({ start, edit }, index, all) => ({ start, end: all[index + 1]?.start ?? written.text.length, edit }));
}

/** `parts` are in order. */
export function originsIn({ length }: string, parts: readonly Rewritten[]): Origins {
  const placed = once(() => {
    let shift = 0;
    return parts.map((part) => {
      const start = part.start + shift;
      shift += part.written.text.length - (part.end - part.start);
      return { start, end: part.end + shift, shift, part, originAt: once(() => originsOfCharacters(part)) };
    });
  });
  const characterAt = (offset: number): Range => {
    const last = lastUpTo(placed(), offset);
    // Only a template has cleanups, and it is one part.
    const isInside = last !== undefined && (offset < last.end || last.part.cleanups.length > 0);
    const origin = isInside ? last.originAt()(offset - last.start) : offset - (last?.shift ?? 0);
    return typeof origin === "number" ? { start: origin, end: Math.min(origin + 1, length) } : origin;
  };
  return ({ start, end }) => {
    const [first, last] = [characterAt(start), characterAt(Math.max(start, end - 1))];
    return { start: Math.min(first.start, last.start), end: Math.max(first.end, last.end) };
  };
}

/** For an offset in the cleaned text of a region: the offset that it was copied from, or the edit that wrote it. */
function originsOfCharacters(part: Rewritten): (place: number) => number | Edit {
  const { written, cleanups } = part;
  const copies = written
    .copies()
    .map(({ start, end, at }) => ({ start: at, end: at + end - start, from: start }))
    .sort(byStart);
  return (place) => {
    const offset = cleanups.reduce(
      (moved, { start, end, text }) => (start + text.length <= moved ? moved + end - start - text.length : moved),
      place,
    );
    const [copy, edit] = [lastUpTo(copies, offset), lastUpTo(written.authors(), offset)?.edit];
    if (edit && !(copy !== undefined && offset < copy.end)) return edit;
    return copy === undefined ? part.start : copy.from + Math.min(offset, copy.end) - copy.start;
  };
}
