// A tag goes with its last statement, and a branch that has lost its condition moves out by a level.
import { parse } from "../../parser/parse.js";
import { byStart } from "../../source/range.js";
import { lastUpTo } from "../../source/support/bisect.js";
import { once } from "../../source/support/once.js";
import type { TextEdit } from "../../source/text-edit.js";
import { afterBlanks } from "../../templates/lines.js";
import { isEmpty, type Tag, type Template } from "../../templates/template.js";
import { Document, LineEnd } from "../document.js";
import { type Written, writtenOffsetOf } from "../write/text/output.js";

/** In the offsets of the written text, sorted and apart. */
export function markupCleanups(source: Document, written: Written): TextEdit[] {
  if (source.markup === null) return [];
  const result = source.markup.template.withText(written.text);
  const emptied = emptiedTagsOf(source.markup.template, result, written);
  if (emptied.length === 0) return [];
  // Without its markup, only the literals of Ruby make a line end count as one.
  const ruby = once(() => {
    const parsed = parse(written.text, { template: source.parsed.template, path: source.source.path });
    return new Document({ ...parsed, comments: [], template: undefined });
  });
  const startsInLiteral = (start: number): boolean => {
    if (result.tagAt(start - 1) === null || result.tagAt(start - 1)?.kind === "comment") return false;
    return ruby().bodyAround(start) !== null || ruby().kindOfLineEnd(start - 1, start - 1) === LineEnd.Literal;
  };
  return result.removalOf(emptied, startsInLiteral);
}

/** Those of the result that had code in the source and have none now, and those that were added to be empty. */
function emptiedTagsOf(source: Template, result: Template, written: Written): Tag[] {
  const empty = result.tags.filter((tag) => tag.kind !== "comment" && isEmpty(tag, result.text));
  if (empty.length === 0) return empty;
  const filled = source.tags.filter((tag) => !isEmpty(tag, source.text));
  const starts = new Set(filled.map(({ start }) => writtenOffsetOf(written, start)));
  const added = new Set(addedTagsOf(result, written));
  return empty.filter((tag) => starts.has(tag.start) || added.has(tag));
}

/** The empty tags that the writer has opened, for the markup of a kept branch to close. */
export function addedTagsOf({ tags, text }: Template, written: Written): Tag[] {
  const copies = once(() =>
    written
      .copies()
      .map(({ start, end, at }) => ({ start: at, end: at + end - start }))
      .sort(byStart),
  );
  const isCopied = (offset: number): boolean => offset < (lastUpTo(copies(), offset)?.end ?? 0);
  return tags.filter(
    (tag) =>
      tag.kind === "statement" &&
      isEmpty(tag, text) &&
      !isCopied(tag.start) &&
      isCopied(afterBlanks(text, tag.code.end, text.length)),
  );
}
