// Which parts of a template are Ruby, and which are markup: its text, its delimiters and its comment tags.
import { contains, type Range } from "../source/range.js";
import type { Source } from "../source/source.js";
import { lastUpTo } from "../source/support/bisect.js";
import { languageNamed, type TemplateLanguage } from "../templates/languages.js";
import type { Template } from "../templates/template.js";

export class Markup {
  readonly text: string;
  /** The Ruby of each tag, in order. */
  readonly code: readonly Range[];
  /** What is before, between and after those. The first and the last may be empty. */
  readonly stretches: readonly Range[];
  /** Code may be broken into more lines, and gain comments. In Haml and Slim its line is its tag. */
  readonly allowsLineBreaks: boolean;

  static of(language: TemplateLanguage, { text, path }: Source): Markup {
    return new Markup(languageNamed(language).read(text, path));
  }

  private constructor(readonly template: Template) {
    const { text, tags, locals, isIndented } = template;
    this.text = text;
    this.allowsLineBreaks = !isIndented;
    this.code = tags.flatMap((tag) => {
      if (tag.kind !== "comment") return tag.code;
      return locals !== null && contains(tag, locals) ? { start: locals.listStart, end: locals.end } : [];
    });
    this.stretches = [...this.code, { start: text.length }].map(({ start }, index) => ({
      start: this.code[index - 1]?.end ?? 0,
      end: start,
    }));
  }

  /** That of another text in the same language. */
  withText(text: string): Markup {
    return new Markup(this.template.withText(text));
  }

  /** Is the range within the Ruby of one tag? */
  isInOneTag(range: Range): boolean {
    const code = lastUpTo(this.code, range.start);
    return code !== undefined && contains(code, range);
  }

  /** The stretch that has the character at an offset. */
  stretchAt(offset: number): Range | null {
    const stretch = lastUpTo(this.stretches, offset);
    return stretch !== undefined && offset < stretch.end ? stretch : null;
  }

  /** For each of its stretches that `other` does not have alike, the offset at which the two part. */
  differencesFrom(other: Markup): number[] {
    const textsOf = ({ text, stretches }: Markup): string[] =>
      stretches.map(({ start, end }) => text.slice(start, end));
    const others = textsOf(other);
    return textsOf(this).flatMap((text, index) => {
      const endsEarly = index === this.code.length && index < other.code.length;
      if (text === others[index] && !endsEarly) return [];
      let length = 0;
      while (length < text.length && text[length] === others[index]?.[length]) length++;
      return this.stretches[index].start + length;
    });
  }
}
