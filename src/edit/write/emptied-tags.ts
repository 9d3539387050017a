// A tag goes with its last statement, and takes its line if that line put nothing out.
import { isOutput, isTrimmed, type Tag, Template } from "../../lexer/template/tags.js";
import type { Range } from "../../source/range.js";
import type { Document } from "../document.js";
import { writtenOffsetOf } from "./comments/notes.js";
import type { Written } from "./text/output.js";

/** The new text of a source, without the tags that had code there and have none now. */
export function withoutEmptiedTags(source: Document, written: Written): string {
  if (source.markup === null) return written.text;
  const [before, after] = [source.markup.template, new Template(written.text)];
  const filled = before.tags.filter((tag) => !isEmpty(tag, before));
  const starts = new Set(filled.map(({ start }) => writtenOffsetOf(written, start)));
  const emptied = after.tags.filter((tag) => starts.has(tag.start) && isEmpty(tag, after));
  if (emptied.length === 0) return written.text;
  const text = without(emptied, after);
  if (textOutputOf(new Template(text)) === textOutputOf(after)) return text;
  const apart = emptied.filter((tag) => standsApart(tag, after));
  return without(apart, after);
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

function without(tags: readonly Tag[], { text }: Template): string {
  return gapsBetween(tags, text.length)
    .map(({ start, end }) => text.slice(start, end))
    .join("");
}

function textOutputOf(template: Template): string {
  return gapsBetween(template.tags, template.text.length)
    .map((gap) => template.outputOf(gap))
    .join("");
}

function gapsBetween(tags: readonly Tag[], length: number): Range[] {
  const ends = [...tags.map(({ extent }) => extent.start), length];
  return ends.map((end, index) => ({ start: tags[index - 1]?.extent.end ?? 0, end }));
}
