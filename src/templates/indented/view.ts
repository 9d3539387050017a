// A template whose blocks end by indentation: Haml or Slim.
import type { Range } from "../../source/range.js";
import type { TextEdit } from "../../source/text-edit.js";
import { type LocalsComment, type Mark, type Problem, Template } from "../template.js";
import { type Block, ViewBuilder, type ViewTag } from "./builder.js";
import { removalOfLines } from "./removal.js";

type Reader = (builder: ViewBuilder) => void;

export class View extends Template {
  readonly isIndented = true;
  readonly delimiters = ["- ", ""] as const;
  readonly isMethodBody = true;
  readonly tags: readonly ViewTag[];
  readonly marks: readonly Mark[];
  readonly masked: string;
  readonly locals: LocalsComment | null;
  readonly problems: readonly Problem[];
  readonly blocks: readonly Block[];

  constructor(
    text: string,
    private readonly reader: Reader,
  ) {
    super(text);
    const builder = new ViewBuilder(text);
    reader(builder);
    this.masked = builder.finish();
    this.tags = builder.tags;
    this.marks = builder.marks;
    this.locals = builder.locals;
    this.problems = builder.problems;
    this.blocks = builder.blocks;
  }

  withText(text: string): View {
    return new View(text, this.reader);
  }

  /** The markup as it is written: what it puts out depends on the options of the engine. */
  valueOf({ start, end }: Range): string {
    return this.text.slice(start, end);
  }

  beginsLine(offset: number, lineStart: number): boolean {
    return /^\s*(?:[-=~!&<>]+\s*)?$/.test(this.text.slice(lineStart, offset));
  }

  problemOfComment({ start, end }: Range, tag: ViewTag): Problem | null {
    if (tag.takesComment || this.text.slice(end, tag.code.end).includes("\n")) return null;
    const message =
      "the engine puts code of its own after this comment, which hides it; move the comment to a line above";
    return { severity: "error", code: "missing-closer", message, start, end };
  }

  removalOf(emptied: readonly ViewTag[]): TextEdit[] {
    return removalOfLines(this, emptied);
  }
}
