// What the lines of a parsed text are made of, so that any part of it can be copied elsewhere.
import { isInterpolated } from "../ast/groups.js";
import { heredocExtent } from "../ast/node-at.js";
import type { Node } from "../ast/nodes.js";
import { isBuilt, isWordList } from "../ast/spelling.js";
import { pushChildNodes } from "../ast/walk.js";
import type { ParseResult } from "../parser/result.js";
import { anyStartsIn, firstFrom, lastUpTo, placesOf, startingIn } from "../source/support/bisect.js";
import { BYTE_ORDER_MARK } from "../source/encoding/bytes.js";
import type { Comment } from "../source/comment.js";
import { isDirective } from "../source/directives.js";
import { outermostFirst, type Range, type Span, spanEnd, spanStart } from "../source/range.js";
import type { Source } from "../source/source.js";
import { DEFAULT_STEP, Habits } from "./habits.js";
import { Markup } from "./markup.js";
import { Body } from "./regions/body.js";

/** The range is that of the opener. */
export interface Heredoc extends Range {
  readonly node: Node;
  /** With the terminator, and without its line break. */
  readonly body: Range;
}

export const enum LineEnd {
  Code,
  Comment,
  /** No comment can stand here, but the next line may be indented anew: after `\`, or in `%w[]`. */
  Continued,
  /** The next line is the content of a literal. */
  Literal,
}

const INDENTATION = /[ \t]*/y;
const BLANK_LINE = /\n[ \t]*\r?\n/;

/** A source, a replacement, or the text that the unparser gave a built tree. */
export class Document {
  readonly source: Source;
  readonly text: string;
  /** Where the text starts after any byte-order mark. */
  readonly start: number;
  /** In the order of their openers. */
  readonly heredocs: Heredoc[] = [];
  readonly comments: readonly Comment[];
  /** The comments that act on the line which they end. */
  readonly directives: readonly Comment[];
  /** Null for Ruby. */
  readonly markup: Markup | null;
  /** From each `start` on, the heredoc whose body is innermost. */
  private readonly regions: { readonly start: number; readonly heredoc: Heredoc | null }[] = [];
  private readonly heredocByBody = new Map<number, Heredoc>();
  /** By the offset of the line feed, for each that is no plain end of a line of code. */
  private readonly lineEnds = new Map<number, LineEnd>();
  private programBody: Body | null = null;
  private knownHabits: Habits | null = null;

  constructor(
    readonly parsed: ParseResult,
    /** What is never copied, in order: the `\` of a replacement's `\$NAME`. */
    readonly hidden: readonly Range[] = [],
  ) {
    this.source = parsed.source;
    this.text = this.source.text;
    this.start = this.text.startsWith(BYTE_ORDER_MARK) ? BYTE_ORDER_MARK.length : 0;
    this.comments = parsed.comments;
    this.directives = this.comments.filter(({ followsCode, text }) => followsCode && isDirective(text));
    this.surveyLiterals();
    for (const { kind, start, end } of this.comments) {
      if (kind === "document") this.markLineEnds({ start, end: end - 1 }, LineEnd.Literal);
      else this.lineEnds.set(this.text.indexOf("\n", end), LineEnd.Comment);
    }
    this.markup = parsed.template === undefined ? null : Markup.of(parsed.template, this.source);
    for (const stretch of this.markup?.stretches ?? []) this.markLineEnds(stretch, LineEnd.Literal);
  }

  get program(): Body {
    return (this.programBody ??= Body.ofProgram(this));
  }

  /** Is it, in a template, anywhere but within the Ruby of one tag? */
  leavesTag(range: Range): boolean {
    return this.markup !== null && !this.markup.isInOneTag(range);
  }

  textOf(range: Span): string {
    return this.text.slice(spanStart(range), spanEnd(range));
  }

  bodyAround(offset: number): Heredoc | null {
    return lastUpTo(this.regions, offset)?.heredoc ?? null;
  }

  /** The first place from `offset` on where the body of a heredoc starts or ends, or Infinity. */
  nextBodyFrom(offset: number): number {
    return this.regions.at(firstFrom(this.regions, offset + 1))?.start ?? Infinity;
  }

  /** The offset, and the openers of the heredocs whose bodies it is in. A node that has any of them holds it. */
  offsetsHolding(offset: number): number[] {
    const offsets = [offset];
    for (let heredoc; (heredoc = this.bodyAround(offset)) !== null;) offsets.push((offset = heredoc.start));
    return offsets;
  }

  /** Without those in the body of a heredoc that opens in the range, which travel with it. */
  commentsIn(range: Range): Comment[] {
    const region = this.bodyAround(range.start);
    return startingIn(this.comments, range).filter(({ start }) => this.bodyAround(start) === region);
  }

  lineStart(offset: number): number {
    return Math.max(this.start, this.source.lineStart(offset));
  }

  lineOf(offset: number): number {
    return this.source.position(offset).line;
  }

  columnOf(offset: number): number {
    return offset - this.lineStart(offset);
  }

  indentationAt(offset: number): string {
    return this.blanksAt(this.lineStart(offset));
  }

  /** How much deeper the line at `inner` is indented than that at `outer`. */
  stepBetween(outer: number, inner: number): string {
    return this.indentationAt(inner).slice(this.indentationAt(outer).length) || DEFAULT_STEP;
  }

  get habits(): Habits {
    return (this.knownHabits ??= new Habits(this));
  }

  /** By how much the text indents a body. */
  get step(): string {
    return this.habits.step();
  }

  blanksAt(offset: number): string {
    INDENTATION.lastIndex = offset;
    return INDENTATION.exec(this.text)?.[0] ?? "";
  }

  /** The start of the blanks that end at the offset. */
  beforeBlanks(offset: number): number {
    while (this.text[offset - 1] === " " || this.text[offset - 1] === "\t") offset--;
    return offset;
  }

  /** The markup of a template neither begins nor ends a line: its line breaks are no layout. */
  beginsLine(offset: number): boolean {
    return this.beforeBlanks(offset) === this.lineStart(offset) && !this.leavesTag({ start: offset, end: offset });
  }

  /** Do only blanks or a comment follow on the line? */
  endsLine(offset: number): boolean {
    const next = this.text.charAt(offset + this.blanksAt(offset).length);
    return "#\r\n".includes(next) && !this.leavesTag({ start: offset, end: offset });
  }

  hasOwnLines({ start, end }: Range): boolean {
    return this.beginsLine(start) && this.endsLine(end);
  }

  onOneLine(start: number, end: number): boolean {
    return end <= this.source.lineEnd(start);
  }

  isBlankLine(offset: number): boolean {
    const indented = this.lineStart(offset) + this.indentationAt(offset).length;
    return offset < this.text.length && indented === this.source.lineEnd(offset);
  }

  /** Between two pieces of code, and outside the bodies of heredocs. */
  hasBlankLine(start: number, end: number): boolean {
    const lineFeed = this.text.indexOf("\n", start);
    return lineFeed !== -1 && lineFeed < end && BLANK_LINE.test(this.text.slice(this.lineAfter(lineFeed) - 1, end));
  }

  /** That of the line around the offset, or of the one before if that has none. */
  lineBreakAt(offset: number): string {
    const end = this.source.lineEnd(offset);
    const isLast = end === this.text.length;
    return this.text[isLast ? this.source.lineStart(offset) - 2 : end] === "\r" ? "\r\n" : "\n";
  }

  kindOfLineEnd(lineEnd: number, lineFeed: number): LineEnd {
    return this.lineEnds.get(lineFeed) ?? (this.text[lineEnd - 1] === "\\" ? LineEnd.Continued : LineEnd.Code);
  }

  /** Is the line that starts here neither blank nor the rest of a literal or of a continued line? */
  startsCodeLine(lineStart: number): boolean {
    const kind = this.kindOfLineEnd(this.source.lineEnd(lineStart - 1), lineStart - 1);
    return (kind === LineEnd.Code || kind === LineEnd.Comment) && !this.isBlankLine(lineStart);
  }

  /** Where the code goes on after a line feed: past the bodies of any heredocs that opened on that line. */
  lineAfter(lineFeed: number): number {
    let lineStart = lineFeed + 1;
    for (let heredoc; (heredoc = this.heredocByBody.get(lineStart)) !== undefined;) {
      lineStart = this.text.indexOf("\n", heredoc.body.end) + 1 || this.text.length;
    }
    return lineStart;
  }

  private surveyLiterals(): void {
    const pending = this.parsed.ast === null ? [] : [this.parsed.ast];
    const openers = placesOf("<<", this.text);
    for (let node = pending.pop(); node !== undefined; node = pending.pop()) {
      // Only a literal of several lines or a heredoc matters.
      if (isBuilt(node) || (this.onOneLine(node.start, node.end) && !anyStartsIn(openers, node))) continue;
      pushChildNodes(node, pending);
      const body = heredocExtent(node);
      if (body !== null) this.heredocs.push({ start: node.start, end: node.end, node, body });
      else if (isWordList(node)) this.markLineEnds(node, LineEnd.Continued);
      else if (node.type === "str" || node.type === "sym") this.markLineEnds(node, LineEnd.Literal);
      else if (isInterpolated(node) && node.beginSpan !== null) this.markLineEnds(node, LineEnd.Literal);
    }
    this.heredocs.sort(outermostFirst);
    this.mapRegions();
  }

  private mapRegions(): void {
    const open: Heredoc[] = [];
    const closeUpTo = (offset: number): void => {
      for (let last = open.at(-1); last !== undefined && last.body.end <= offset; last = open.at(-1)) {
        open.pop();
        this.regions.push({ start: last.body.end + 1, heredoc: open.at(-1) ?? null });
      }
    };
    for (const heredoc of this.heredocs.toSorted((first, second) => first.body.start - second.body.start)) {
      closeUpTo(heredoc.body.start - 1);
      open.push(heredoc);
      this.regions.push({ start: heredoc.body.start, heredoc });
      this.heredocByBody.set(heredoc.body.start, heredoc);
    }
    closeUpTo(Infinity);
  }

  private markLineEnds({ start, end }: Range, kind: LineEnd): void {
    for (let at = start; at < end; at++) if (this.text[at] === "\n") this.lineEnds.set(at, kind);
  }
}
