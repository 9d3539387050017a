// Takes the tags that a reader finds, line by line, and adds what lies between them: text, and the ends of blocks.
import type { ErrorCode } from "../../source/codes.js";
import type { Range } from "../../source/range.js";
import { afterBlanks, beforeBlanks, type Line, linesOf } from "../lines.js";
import { type LocalsComment, localsIn, type Mark, mark, MarkKind, MASK, type Problem, type Tag } from "../template.js";

export interface ViewTag extends Tag {
  /** The engine ends its code with a line break, so a `#` comment can stand last. */
  readonly takesComment: boolean;
}

/** A line of code with the lines that are nested under it. */
export interface Block {
  readonly tag: ViewTag;
  readonly depth: number;
  /** Of its last nested line. */
  end: number;
  /** An `end` is implied after it. Null for a `when` nested in its `case`, which never has one of its own. */
  isClosed: boolean | null;
  /** The line that the `end` belongs to: for an `else`, its `if`. */
  readonly opener: ViewTag;
}

/** What a line is, if nothing may be nested under it: "plain text". Null if something may. */
export type Leaf = string | null;

const CLAUSE = /\s*(else|elsif|when|in|rescue|ensure|end)\b/y;
const TAKES_CLAUSES = /(?:^|=)\s*(?:if|unless|case|begin)\b/;

export class ViewBuilder {
  readonly tags: ViewTag[] = [];
  readonly marks: Mark[] = [];
  readonly problems: Problem[] = [];
  readonly blocks: Block[] = [];
  locals: LocalsComment | null = null;
  readonly lines: readonly Line[];
  /** The text that code is taken from. A reader may put one here in which lines are joined, at the same offsets. */
  joined: string;
  /** Where the last line that was read ends. */
  lineEnd = 0;
  private readonly mayHaveLocals: boolean;
  private nextIndex = 0;
  /** As long as the text. Slices of it cost less than a new run of masks for each gap. */
  private readonly mask: string;
  private masked = "";
  /** All before this is in a tag or a mark. */
  private taken: number;
  private readonly open: Block[] = [];

  constructor(readonly text: string) {
    this.joined = text;
    this.mayHaveLocals = text.includes("locals:");
    this.mask = MASK.repeat(text.length);
    this.lines = linesOf(text);
    this.taken = this.lines.at(0)?.start ?? text.length;
  }

  /** The line that `takeLine` would give, or one further on. */
  peekLine(ahead: number = 0): Line | undefined {
    const index = this.nextIndex + ahead;
    return index < this.lines.length ? this.lines[index] : undefined;
  }

  takeLine(): Line | undefined {
    const line = this.peekLine();
    if (line === undefined) return undefined;
    this.nextIndex++;
    this.lineEnd = line.end;
    return line;
  }

  /** Is the next line deeper than this one? */
  hasNested({ depth }: Line): boolean {
    return (this.peekLine()?.depth ?? -1) > depth;
  }

  /** Takes the lines that are nested under one, whatever they hold. */
  takeNested(line: Line): void {
    while (this.hasNested(line)) this.takeLine();
  }

  /** Ends the blocks that a line at this depth is outside of. */
  closeBlocks(depth: number): void {
    const { open } = this;
    while (open.length > 0 && open[open.length - 1].depth >= depth) this.close(open.pop() as Block);
  }

  /** To be called once a line is read, with all that goes on from it. It counts to the blocks that it is nested in. */
  endLine(line: Line, leaf: Leaf): void {
    const outer = this.open.findLast(({ depth }) => depth < line.depth);
    if (outer !== undefined) outer.end = this.lineEnd;
    if (leaf === null || !this.hasNested(line)) return;
    const { content, end } = this.peekLine() as Line;
    this.refuse("unexpected-token", `nothing can be nested under ${leaf}`, { start: content, end });
  }

  /** Ruby whose value is put out, or plain code, that is complete within its delimiters. */
  addTag(tag: ViewTag): void {
    const { kind, start, end, code } = tag;
    this.addText(start);
    this.tags.push(tag);
    this.taken = end;
    if (kind !== "statement") this.marks.push(mark(MarkKind.OutputBegin, start, code.start));
    this.addCode(code.start, code.end);
    if (kind === "statement") this.addLocals(tag, false);
    else if (kind !== "block") this.marks.push(mark(MarkKind.OutputEnd, code.end, end));
  }

  /** Ends the code of the last tag, as the end of its line does. */
  addSeparator(): void {
    this.marks.push(mark(MarkKind.Separator, this.taken, this.taken));
  }

  addComment(start: number, end: number): void {
    const tag: ViewTag = { kind: "comment", start, end, code: { start: end, end }, isRaw: false, takesComment: true };
    this.addText(start);
    this.tags.push(tag);
    this.taken = end;
    this.addLocals(tag, true);
  }

  /**
   * A line of code, to which the lines nested under it belong. `isClosed` says that an `end` is implied after those,
   * and `impliesDo` that a `do` is before them.
   */
  addScript(tag: ViewTag, { depth }: Line, isClosed: boolean, impliesDo: boolean = false): void {
    const own: Block = { tag, depth, end: tag.end, isClosed, opener: tag };
    CLAUSE.lastIndex = tag.code.start;
    const keyword = tag.kind === "statement" ? CLAUSE.exec(this.joined)?.[1] : undefined;
    const isClause = keyword !== undefined && CLAUSE.lastIndex <= tag.end;
    if (!isClause) this.closeBlocks(depth);
    const block = isClause ? this.blockOfClause(own, keyword) : own;
    this.addTag(tag);
    if (impliesDo) this.marks.push(mark(MarkKind.Do, tag.end, tag.end));
    if (tag.kind !== "output") this.addSeparator();
    this.open.push(block);
    this.blocks.push(block);
  }

  refuse(code: ErrorCode, message: string, { start, end }: Range): void {
    this.problems.push({ severity: "error", code, message, start, end });
  }

  /** Gives the masked text. */
  finish(): string {
    this.closeBlocks(0);
    this.addText(this.text.length);
    return this.masked + this.mask.slice(this.masked.length);
  }

  /** A clause goes on with the block above it at its depth. A `when` may also be nested in its `case`. */
  private blockOfClause(own: Block, keyword: string): Block {
    const { open } = this;
    const { tag, depth } = own;
    const codeOf = ({ tag: { code } }: Block): string => this.joined.slice(code.start, code.end);
    this.closeBlocks(depth + 1);
    if (codeOf(own).trim() === "end")
      this.refuse("unexpected-token", "a block ends where its indentation does; remove this `end`", tag);
    const above = open.at(-1);
    if (above?.depth === depth && (above.isClosed !== false || TAKES_CLAUSES.test(codeOf(above)))) {
      open.pop();
      return {
        ...own,
        isClosed: above.isClosed === null || codeOf(own).trim() === "end" ? null : true,
        opener: above.opener,
      };
    }
    this.closeBlocks(depth);
    const outer = open.at(-1);
    if (outer !== undefined && /\bcase\b/.test(codeOf(outer))) return { ...own, isClosed: null };
    // A `rescue` without lines of its own may stand anywhere in its `begin`.
    if (keyword === "rescue" || keyword === "ensure" || keyword === "end") return own;
    this.refuse(
      "unexpected-token",
      `this \`${keyword}\` must line up with its \`if\` or \`case\`, right below its lines`,
      tag,
    );
    return { ...own, isClosed: null };
  }

  private close({ end, isClosed, opener }: Block): void {
    const outer = this.open.at(-1);
    if (outer !== undefined) outer.end = Math.max(outer.end, end);
    this.addText(end);
    if (isClosed) this.marks.push(mark(MarkKind.End, end, end, opener), mark(MarkKind.Separator, end, end));
  }

  private addText(limit: number): void {
    const start = afterBlanks(this.text, this.taken, limit);
    if (start >= limit) return;
    this.marks.push(mark(MarkKind.Text, start, beforeBlanks(this.text, limit, start)));
    this.taken = limit;
  }

  private addCode(start: number, end: number): void {
    this.masked += this.mask.slice(this.masked.length, start);
    this.masked += this.joined.slice(start, end);
  }

  /** Only the first counts. In a line of code it is a comment of Ruby, which must not be read as one. */
  private addLocals(tag: ViewTag, isComment: boolean): void {
    const locals = this.mayHaveLocals && this.locals === null ? localsIn(this.text, tag) : null;
    if (locals === null || !(isComment || afterBlanks(this.text, tag.code.start, tag.end) === locals.start)) return;
    this.locals = locals;
    const { start, listStart, end } = locals;
    this.masked = this.masked
      .slice(0, start)
      .padEnd(start + 1, MASK)
      .padEnd(listStart);
    this.addCode(listStart, isComment ? end : tag.code.end);
    this.marks.push(mark(MarkKind.Locals, start, listStart));
    if (isComment) this.marks.push(mark(MarkKind.Separator, end, end));
  }
}

export function tagOf(kind: Tag["kind"], start: number, code: Range, end: number, isRaw: boolean = false): ViewTag {
  return { kind, start, end, code, isRaw, takesComment: false };
}

/** A tag that runs to the end of its line. */
export function lineTagOf(kind: Tag["kind"], start: number, code: Range, isRaw: boolean = false): ViewTag {
  return { kind, start, end: code.end, code, isRaw, takesComment: true };
}
