// What the parser and the writer know of a template, whatever its language.
import type { DiagnosticCode } from "../source/codes.js";
import type { Diagnostic } from "../source/diagnostic.js";
import type { Range } from "../source/range.js";
import { lastUpTo } from "../source/support/bisect.js";
import type { TextEdit } from "../source/text-edit.js";

/** A piece of Ruby or a comment, with its delimiters: `<%= a %>`, `- a`, `#{a}`. */
export interface Tag extends Range {
  /** A `block` is output whose value goes on in later tags. A `list` is the attributes of Haml: `{a, b: 1}`. */
  readonly kind: "statement" | "output" | "block" | "list" | "comment";
  /** What is between the delimiters. */
  readonly code: Range;
  /** Its value is put out without escaping. */
  readonly isRaw: boolean;
}

/** The comment that declares the locals of a partial. The range runs from its `#` to its `)`. */
export interface LocalsComment extends Range {
  /** Where its `(` is. */
  readonly listStart: number;
}

export const enum MarkKind {
  Text,
  OutputBegin,
  OutputEnd,
  Locals,
  /** The rest are what indentation implies, and are empty. */
  Separator,
  Do,
  End,
}

/** A token that the template gives the parser, between those of its Ruby. */
export interface Mark extends Range {
  readonly kind: MarkKind;
  /** For an `End`, the tag whose nested lines it ends. */
  readonly opener: Tag | null;
}

/** Stands for what is no Ruby. The lexer stops at this character in any case, so Ruby files pay nothing for it. */
export const MASK = "\0";

export type Problem = Diagnostic<DiagnosticCode>;

export abstract class Template {
  abstract readonly tags: readonly Tag[];
  abstract readonly locals: LocalsComment | null;
  /** In the order in which they are read. */
  abstract readonly marks: readonly Mark[];
  /** The Ruby, at the offsets that it has in the template, with a `MASK` at each mark. */
  abstract readonly masked: string;
  /** What is wrong with all but the Ruby. */
  abstract readonly problems: readonly Problem[];
  /** Blocks end by indentation, and code ends with its line. */
  abstract readonly isIndented: boolean;
  /** What is written before and after a line of plain code. */
  abstract readonly delimiters: readonly [opener: string, closer: string];
  /** It is compiled to a method, where no constant or class can be defined. */
  abstract readonly isMethodBody: boolean;

  constructor(readonly text: string) {}

  /** The tag around an offset, or null for one in text. */
  tagAt(offset: number): Tag | null {
    const tag = lastUpTo(this.tags, offset);
    return tag !== undefined && offset < tag.end ? tag : null;
  }

  /** Reads another text by the same rules. */
  abstract withText(text: string): Template;

  /** The value of a `Text` mark, or of its rest. */
  abstract valueOf(text: Range): string;

  /** Is there only indentation and the opener of a tag before this Ruby on its line? */
  abstract beginsLine(offset: number, lineStart: number): boolean;

  /** What a `#` comment does to the code that the engine puts after its tag. The range stops at the end of the tag's code. */
  abstract problemOfComment(comment: Range, tag: Tag): Problem | null;

  /**
   * Removes tags that have no code, and moves the lines that they enclosed out by a level. `startsInLiteral` tells the
   * lines that go on with a string of Ruby. The edits are sorted and apart.
   */
  abstract removalOf(emptied: readonly Tag[], startsInLiteral: (lineStart: number) => boolean): TextEdit[];
}

export function isOutput({ kind }: Tag): boolean {
  return kind !== "statement" && kind !== "comment";
}

export function isEmpty({ code }: Tag, text: string): boolean {
  return text.slice(code.start, code.end).trim() === "";
}

export function mark(kind: MarkKind, start: number, end: number, opener: Tag | null = null): Mark {
  return { kind, start, end, opener };
}

const LOCALS = /(#\s+locals:\s+)\([^]*?\)(?=[ \t\r]*(?:\n|-?%>|$))/;

/** Rails looks for it in the text of a template, whatever the language. */
export function localsIn(text: string, { start, end }: Range): LocalsComment | null {
  const found = LOCALS.exec(text.slice(start, end));
  if (found === null) return null;
  const at = start + found.index;
  return { start: at, end: at + found[0].length, listStart: at + found[1].length };
}
