// Which parts of a template are Ruby, and which are markup: its text, its delimiters and its comment tags.
import { contains, type Range } from "../source/range.js";
import type { Source } from "../source/source.js";
import { firstFrom, lastUpTo, startingIn } from "../source/support/bisect.js";
import { once } from "../source/support/once.js";
import { languageNamed, type TemplateLanguage } from "../templates/languages.js";
import { MarkKind, type Tag, type Template } from "../templates/template.js";

export class Markup {
  readonly text: string;
  /** The Ruby of each tag, in order. */
  readonly code: readonly Range[];
  /** What is before, between and after those. The first and the last may be empty. */
  readonly stretches: readonly Range[];
  /** Code may be broken into more lines, and gain comments. In Haml and Slim its line is its tag. */
  readonly allowsLineBreaks: boolean;
  private readonly impliedEnds = once(() => this.template.marks.filter(({ kind }) => kind === MarkKind.End));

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

  /** Where indentation ends the block that a range is directly in, or Infinity. */
  blockEndAround({ start, end }: Range): number {
    const ends = this.impliedEnds();
    for (let index = firstFrom(ends, end); index < ends.length; index++)
      if ((ends[index].opener as Tag).start < start) return ends[index].start;
    return Infinity;
  }

  /** Each stretch, cut where indentation ends a block. So no piece is partly in a block. */
  piecesOf(stretch: Range): Range[] {
    const cuts = startingIn(this.impliedEnds(), stretch).map(({ start }) => start);
    return [...cuts, stretch.end].map((end, index) => ({ start: cuts[index - 1] ?? stretch.start, end }));
  }

  /** The text of each stretch. */
  get texts(): string[] {
    return this.stretches.map(({ start, end }) => this.text.slice(start, end));
  }

  /** For each of its stretches that is not as `expected` has it, the offset at which the two part. */
  differencesFrom(expected: readonly string[]): number[] {
    return this.texts.flatMap((text, index) => {
      const endsEarly = index === this.code.length && index < expected.length - 1;
      if (text === expected[index] && !endsEarly) return [];
      let length = 0;
      while (length < text.length && text[length] === expected[index]?.[length]) length++;
      return this.stretches[index].start + length;
    });
  }
}
