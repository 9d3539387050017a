// An empty tag goes, and takes its line if that line puts out nothing else.
import type { Range } from "../../source/range.js";
import { firstFrom, lastUpTo } from "../../source/support/bisect.js";
import { applyEdits, type TextEdit } from "../../source/text-edit.js";
import { afterBlanks, type Line, linesOf, type Outdent, withOutdents } from "../lines.js";
import { isOutput } from "../template.js";
import { type ErbTag, isTrimmed } from "./tags.js";
import type { ErbTemplate } from "./template.js";

/** The formats in which indentation means nothing. */
const FREE_FORM = /\.(?:x?html?|xml|svg|turbo_stream|js|s?css|json)(?:\+\w+)?\.(?:erb|tt)$|\.rhtml$/i;
const NAMES_FORMAT = /\.[^./\\]+\.\w+$|\.ya?ml$/;
/** Elements that show their white space, values of attributes, and the template literals of JavaScript. */
const PREFORMATTED = /<(pre|textarea)\b[^]*?(?:<\/\1\b|$)|\b(?:value|placeholder|title)="[^"]*"|`[^`]*`/gi;

export function removalOfTags(
  template: ErbTemplate,
  emptied: readonly ErbTag[],
  startsInLiteral: (lineStart: number) => boolean,
): TextEdit[] {
  const extentsOf = (tags: readonly ErbTag[]): TextEdit[] => tags.map(({ extent }) => ({ ...extent, text: "" }));
  const without = template.withText(applyEdits(template.text, extentsOf(emptied)));
  const isHarmless = textOutputOf(without) === textOutputOf(template);
  const gone = isHarmless ? emptied : emptied.filter((tag) => standsApart(tag, template));
  const lines = linesOf(template.text);
  const preformatted = isFreeForm(template) ? preformattedIn(template) : [{ start: -1, end: Infinity }];
  const showsBlanks = ({ start }: Line): boolean => start <= (lastUpTo(preformatted, start - 1)?.end ?? -1);
  const removals = joinedOf(gone).map((tag) => ({ ...rangeOf(tag, lines, showsBlanks, template.text), text: "" }));
  if (gone.filter(isTrimmed).length < 2) return removals;
  const movable = lines.filter((line) => !showsBlanks(line) && !startsInLiteral(line.start));
  return withOutdents(movable, removals, outdentsBetween(gone, movable));
}

/** A file that names no format counts if it has elements. */
function isFreeForm({ path, text }: ErbTemplate): boolean {
  return FREE_FORM.test(path) || (!NAMES_FORMAT.test(path) && /<\/\w+>/.test(text));
}

function preformattedIn({ text, tags }: ErbTemplate): Range[] {
  const blanks = tags.map(({ start, end }) => ({ start, end, text: " ".repeat(end - start) }));
  const found = applyEdits(text, blanks).matchAll(PREFORMATTED);
  return Array.from(found, ({ 0: { length }, index }) => ({ start: index, end: index + length }));
}

/** Neighbours count as one. Like output, they keep their line in what is put out. */
function joinedOf(tags: readonly ErbTag[]): ErbTag[] {
  const joined: ErbTag[] = [];
  for (const tag of tags) {
    const last = joined.at(-1);
    const extent = { start: last?.extent.start ?? 0, end: tag.extent.end };
    if (last?.end !== tag.start) joined.push(tag);
    else joined[joined.length - 1] = { ...last, kind: "output", end: tag.end, extent };
  }
  return joined;
}

/** An output tag that is alone on its line takes the blanks around it, and the line break unless that would show. */
function rangeOf(tag: ErbTag, lines: readonly Line[], showsBlanks: (line: Line) => boolean, text: string): Range {
  const [first, last] = [lastUpTo(lines, tag.start), lastUpTo(lines, tag.end - 1)] as Line[];
  if (!isOutput(tag) || first.content !== tag.start || afterBlanks(text, tag.end, last.end) < last.end)
    return tag.extent;
  if (!showsBlanks(first)) return { start: first.start, end: text.indexOf("\n", last.end) + 1 || text.length };
  return isTrimmed(tag) ? tag.extent : { start: first.start, end: last.end };
}

/** The lines between two tags that go were a branch, if they are all deeper than those. */
function outdentsBetween(gone: readonly ErbTag[], lines: readonly Line[]): Outdent[] {
  const starts = new Set(gone.map(({ start }) => start));
  return gone.filter(isTrimmed).flatMap((tag) => {
    const [opener, first] = [lastUpTo(lines, tag.start), firstFrom(lines, tag.end)];
    if (opener?.content !== tag.start) return [];
    let [last, width] = [first, Infinity];
    for (; last < lines.length && lines[last].depth > opener.depth; last++)
      width = Math.min(width, lines[last].content - lines[last].start - (opener.content - opener.start));
    const isEnclosed = last > first && starts.has(lines.at(last)?.content ?? -1);
    return isEnclosed ? { start: tag.end, end: lines[last].start, width } : [];
  });
}

/** Is it sure to have no effect on its neighbours? In `<% a %><% %>⏎` the empty tag keeps the line break in the output. */
function standsApart(tag: ErbTag, template: ErbTemplate): boolean {
  if (isTrimmed(tag)) return !isOutput(tag);
  const { text } = template;
  let [before, after] = [tag.start - 1, tag.end];
  while (text[before] === " " || text[before] === "\t") before--;
  while (text[after] === " " || text[after] === "\t") after++;
  return text[before] !== "<" && template.tagAt(before) === null && template.tagAt(after) === null;
}

function textOutputOf(template: ErbTemplate): string {
  const { tags, text } = template;
  const ends = [...tags.map(({ extent }) => extent.start), text.length];
  return ends.map((end, index) => template.valueOf({ start: tags[index - 1]?.extent.end ?? 0, end })).join("");
}
