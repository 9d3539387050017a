// A tag goes with its last statement, and takes its line if that line put nothing out.
import { isOutput, isTrimmed, type Tag, Template } from "../../lexer/template/tags.js";
import type { Range } from "../../source/range.js";
import type { Document } from "../document.js";
import { type Written, writtenOffsetOf } from "./text/output.js";

/** The new text of a source, without the tags that had code there and have none now. */
export function withoutEmptiedTags(source: Document, written: Written): string {
  return without(emptiedTagsIn(source, written), written.text);
}

/** Their extents in the new text. */
export function emptiedTagsIn(source: Document, written: Written): Range[] {
  if (source.markup === null) return [];
  const [before, after] = [source.markup.template, new Template(written.text)];
  const filled = before.tags.filter((tag) => !isEmpty(tag, before));
  const starts = new Set(filled.map(({ start }) => writtenOffsetOf(written, start)));
  const emptied = after.tags.filter((tag) => starts.has(tag.start) && isEmpty(tag, after));
  if (emptied.length === 0) return [];
  const isHarmless = textOutputOf(new Template(without(extentsOf(emptied), after.text))) === textOutputOf(after);
  return extentsOf(isHarmless ? emptied : emptied.filter((tag) => standsApart(tag, after)));
}

function extentsOf(tags: readonly Tag[]): Range[] {
  return tags.map(({ extent }) => extent);
}

/** Is it sure to have no effect on its neighbours? In `<% a %><% %>⏎` the empty tag keeps the line break in the output. */
function standsApart(tag: Tag, template: Template): boolean {
  if (isTrimmed(tag)) return !isOutput(tag);
  const { text } = template;
  let [before, after] = [tag.start - 1, tag.end];
  while (text[before] === " " || text[before] === "\t") before--;
  while (text[after] === " " || text[after] === "\t") after++;
  return text[before] !== "<" && template.tagAt(before) === null && template.tagAt(after) === null;
}

function isEmpty({ code }: Tag, { text }: Template): boolean {
  return text.slice(code.start, code.end).trim() === "";
}

function without(ranges: readonly Range[], text: string): string {
  return gapsBetween(ranges, text.length)
    .map(({ start, end }) => text.slice(start, end))
    .join("");
}

function textOutputOf(template: Template): string {
  return gapsBetween(extentsOf(template.tags), template.text.length)
    .map((gap) => template.outputOf(gap))
    .join("");
}

function gapsBetween(ranges: readonly Range[], length: number): Range[] {
  const ends = [...ranges.map(({ start }) => start), length];
  return ends.map((end, index) => ({ start: ranges[index - 1]?.end ?? 0, end }));
}
