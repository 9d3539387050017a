// Leads from a place in a written text back to the source.
import { lastUpTo } from "../../source/support/bisect.js";
import { once } from "../../source/support/once.js";
import { byStart, type Range } from "../../source/range.js";
import type { Document } from "../document.js";
import type { Edit } from "../draft.js";
import { emptiedTagsIn } from "./emptied-tags.js";
import type { Written } from "./text/output.js";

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

/** For the text without its emptied tags. */
export function originsIn(source: Document, written: Written): Origins {
  const removed = once(() => emptiedTagsIn(source, written));
  const copies = once(() =>
    written
      .copies()
      .map(({ start, end, at }) => ({ start: at, end: at + end - start, from: start }))
      .sort(byStart),
  );
  const characterAt = (place: number): Range => {
    const offset = removed().reduce((moved, { start, end }) => (start <= moved ? moved + end - start : moved), place);
    const [copy, edit] = [lastUpTo(copies(), offset), lastUpTo(written.authors(), offset)?.edit];
    if (edit && !(copy !== undefined && offset < copy.end)) return edit;
    const start = copy === undefined ? 0 : copy.from + Math.min(offset, copy.end) - copy.start;
    return { start, end: Math.min(start + 1, source.text.length) };
  };
  return ({ start, end }) => {
    const [first, last] = [characterAt(start), characterAt(Math.max(start, end - 1))];
    return { start: Math.min(first.start, last.start), end: Math.max(first.end, last.end) };
  };
}
