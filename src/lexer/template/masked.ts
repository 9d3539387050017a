// The text that the lexer reads for a template: its Ruby, at the offsets that it has in the template.
import { isOutput, isTrimmed, type LocalsComment, type Tag, Template } from "./tags.js";

/** Stands for what is no Ruby. The lexer stops at this character in any case, so Ruby files pay nothing for it. */
const MARKUP = "\0";

export class MaskedTemplate extends Template {
  readonly locals: LocalsComment | null = this.findLocals();
  readonly masked: string = this.mask();

  private mask(): string {
    const { text, locals } = this;
    let masked = "";
    for (const tag of this.tags) masked = masked.padEnd(tag.extent.start, MARKUP) + maskTag(text, tag);
    masked = masked.padEnd(text.length, MARKUP);
    if (locals === null) return masked;
    const { start, listStart, end } = locals;
    return masked.slice(0, start) + MARKUP.padEnd(listStart - start) + text.slice(listStart, end) + masked.slice(end);
  }
}

function maskTag(text: string, tag: Tag): string {
  const { code, extent } = tag;
  const content = text.slice(code.start, code.end);
  const opener = (isOutput(tag) ? MARKUP : "").padEnd(code.start - extent.start);
  const rest = text.slice(tag.end, extent.end);
  return (
    opener +
    (tag.kind === "comment" ? content.replace(/[^\n]/g, " ") : content) +
    closerOf(tag, content).padEnd(tag.end - code.end) +
    (isOutput(tag) ? " ".repeat(rest.length) : rest)
  );
}

/** Erubi ends a tag's code with `;` unless a line break does. So after `a +` a trimmed tag may go on in the next. */
function closerOf(tag: Tag, content: string): string {
  if (isOutput(tag)) return tag.kind === "output" ? MARKUP : ";";
  return isTrimmed(tag) || content.endsWith("\n") ? "" : ";";
}
