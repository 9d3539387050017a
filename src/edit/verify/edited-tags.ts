// An `Editor` may change the markup of a template, but only by an edit that is aimed at markup.
import type { Diagnostic } from "../../source/diagnostic.js";
import type { Markup } from "../markup.js";
import { type Written, writtenOffsetOf } from "../write/text/output.js";

export const BROKEN_TAG = "broken-tag";

/** `text` has only those edits that are within the Ruby of one tag. */
export function findClosedTag(source: Markup, { text }: Written): Diagnostic | null {
  const start = source.withText(text).differencesFrom(source.texts).at(0);
  return start === undefined ? null : errorAt(start, "an edit inside a tag closes it, or runs into a delimiter");
}

/** A tag that has lost its `<%` would put out the rest of its code. */
export function findUnopenedTag({ template }: Markup, written: Written): Diagnostic | null {
  const result = template.withText(written.text);
  for (const { start, code, end } of template.tags) {
    const closer = code.end < end ? writtenOffsetOf(written, code.end) : null;
    if (closer !== null && writtenOffsetOf(written, start) === null && result.tagAt(closer) === null)
      return errorAt(closer, "an edit takes the start of this tag and leaves its end");
  }
  return null;
}

function errorAt(start: number, message: string): Diagnostic {
  return { severity: "error", code: BROKEN_TAG, message, start, end: start };
}
