import type { Range } from "../../source/range.js";
import { startingIn } from "../../source/support/bisect.js";
import type { TextEdit } from "../../source/text-edit.js";
import {
  isOutput,
  type LocalsComment,
  localsIn,
  type Mark,
  mark,
  MarkKind,
  MASK,
  type Problem,
  Template,
} from "../template.js";
import { removalOfTags } from "./removal.js";
import { type ErbTag, findTags, type FoundTags, isTrimmed } from "./tags.js";

const IN_VIEWS = /(?:^|[/\\])views[/\\]/;
const OF_GENERATOR = /(?:^|[/\\])generators[/\\]|\.tt$/;

export class ErbTemplate extends Template {
  readonly isIndented = false;
  readonly delimiters = ["<% ", " %>"] as const;
  readonly isMethodBody: boolean;
  readonly tags: readonly ErbTag[];
  readonly locals: LocalsComment | null = null;
  readonly problems: Problem[] = [];
  private readonly escapes: FoundTags["escapes"];

  /** A view is read as Rails reads it, and any other file as Ruby's own ERB does. What has no file name is a view. */
  constructor(
    text: string,
    readonly path: string,
  ) {
    super(text);
    this.isMethodBody = !path.includes(".") || (IN_VIEWS.test(path) && !OF_GENERATOR.test(path));
    const { tags, escapes, unclosed } = findTags(text, 0, !this.isMethodBody);
    this.tags = tags;
    this.escapes = escapes;
    if (unclosed !== null) {
      const message = "this tag has no `%>`, so it is text";
      this.problems.push({ severity: "warning", code: "unclosed-tag", message, ...unclosed });
    }
    // Only the first counts, and it counts wherever it stands.
    for (const tag of text.includes("locals:") ? tags : []) if (!isOutput(tag)) this.locals ??= localsIn(text, tag);
  }

  get masked(): string {
    const { text, locals } = this;
    let masked = "";
    for (const tag of this.tags) masked = masked.padEnd(tag.extent.start, MASK) + maskTag(text, tag);
    masked = masked.padEnd(text.length, MASK);
    if (locals === null) return masked;
    const { start, listStart, end } = locals;
    return masked.slice(0, start) + MASK.padEnd(listStart - start) + text.slice(listStart, end) + masked.slice(end);
  }

  get marks(): Mark[] {
    const { text, locals } = this;
    const marks: Mark[] = [];
    let textStart = 0;
    for (const tag of this.tags) {
      const { start, end, code, extent } = tag;
      if (textStart < extent.start) marks.push(mark(MarkKind.Text, textStart, extent.start));
      textStart = extent.end;
      if (isOutput(tag)) marks.push(mark(MarkKind.OutputBegin, start, code.start));
      if (tag.kind === "output") marks.push(mark(MarkKind.OutputEnd, code.end, end));
      if (locals !== null && start < locals.start && locals.start < end)
        marks.push(mark(MarkKind.Locals, locals.start, locals.listStart));
    }
    if (textStart < text.length) marks.push(mark(MarkKind.Text, textStart, text.length));
    return marks;
  }

  withText(text: string): ErbTemplate {
    return new ErbTemplate(text, this.path);
  }

  /** What a range of text puts out. */
  valueOf({ start, end }: Range): string {
    let output = "";
    for (const escape of startingIn(this.escapes, { start, end })) {
      output += this.text.slice(start, escape.start);
      start = escape.start + 1;
    }
    return output + this.text.slice(start, end);
  }

  beginsLine(offset: number, lineStart: number): boolean {
    return this.tagAt(offset) !== null && /^\s*(?:<%[-=]*\s*)?$/.test(this.text.slice(lineStart, offset));
  }

  /** Ruby does not see the `%>`: in `<% a # why %><%= b %>` the comment hides `b`, and the start of any text. */
  problemOfComment({ start, end }: Range, tag: ErbTag): Problem | null {
    if (isTrimmed(tag) || tag.end === this.text.length || this.text.slice(end, tag.end).includes("\n")) return null;
    const message = "this comment goes on past its `%>` and hides the rest of the line; use `<%# %>`";
    return { severity: "warning", code: "comment-leaves-tag", message, start, end };
  }

  removalOf(emptied: readonly ErbTag[], startsInLiteral: (lineStart: number) => boolean): TextEdit[] {
    return removalOfTags(this, emptied, startsInLiteral);
  }
}

function maskTag(text: string, tag: ErbTag): string {
  const { code, extent } = tag;
  const content = text.slice(code.start, code.end);
  const opener = (isOutput(tag) ? MASK : "").padEnd(code.start - extent.start);
  const rest = text.slice(tag.end, extent.end);
  return (
    opener +
    (tag.kind === "comment" ? content.replace(/[^\n]/g, " ") : content) +
    closerOf(tag, content).padEnd(tag.end - code.end) +
    (isOutput(tag) ? " ".repeat(rest.length) : rest)
  );
}

/** Erubi ends a tag's code with `;` unless a line break does. So after `a +` a trimmed tag may go on in the next. */
function closerOf(tag: ErbTag, content: string): string {
  if (isOutput(tag)) return tag.kind === "output" ? MASK : ";";
  return isTrimmed(tag) || content.endsWith("\n") ? "" : ";";
}
