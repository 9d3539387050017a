// The comments of a template: its comment tags, and those of Ruby in its other tags.
import type { Comment } from "../../source/comment.js";
import { byStart, contains, type Range } from "../../source/range.js";
import type { Lexer } from "../lexer.js";
import type { MaskedTemplate } from "./masked.js";
import { isTrimmed, type Tag, type Template } from "./tags.js";

/** Puts the comment tags among the recorded comments, and cuts each `#` comment off at the end of its tag. */
export function recordTemplateComments({ commentOffsets }: Lexer, template: MaskedTemplate): void {
  const { tags, text, locals } = template;
  const ranges: Range[] = tags.filter((tag) => tag.kind === "comment" && !(locals !== null && contains(tag, locals)));
  for (let index = 0; index < commentOffsets.length; index += 2)
    ranges.push({ start: commentOffsets[index], end: commentOffsets[index + 1] });
  commentOffsets.length = 0;
  let covered = 0;
  for (const { start, end } of ranges.sort(byStart)) {
    if (start < covered) continue;
    covered = end;
    const limit = text[start] === "#" ? (template.tagAt(start) as Tag).code.end : end;
    commentOffsets.push(start, end > limit ? start + text.slice(start, limit).trimEnd().length : end);
  }
}

/** Ruby does not see the `%>`: in `<% a # why %><%= b %>` the comment hides `b`, and the start of any text. */
export function hidesRestOfLine({ kind, start, end }: Comment, template: Template): boolean {
  const tag = kind === "inline" ? template.tagAt(start) : null;
  if (tag === null || isTrimmed(tag) || tag.end === template.text.length) return false;
  return !template.text.slice(end, tag.end).includes("\n");
}
