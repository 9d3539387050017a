import { isInterpolated } from "../ast/groups.js";
import { NOWHERE } from "../ast/node.js";
import { heredocExtent } from "../ast/node-at.js";
import type { Node } from "../ast/nodes.js";
import { isWordList } from "../ast/spelling.js";
import { pushChildNodes } from "../ast/walk.js";
import type { ParseResult } from "../parser/result.js";
import { anyStartsIn, firstFrom, placesOf, startingIn } from "../source/bisect.js";
import { BYTE_ORDER_MARK } from "../source/bytes.js";
import type { Comment } from "../source/comment.js";
import { outermostFirst, type Range } from "../source/range.js";
import type { Source } from "../source/source.js";
import { LineEnd, type Output, type Written } from "./output.js";

/** The range is that of the opener. */
export interface Heredoc extends Range {
  readonly node: Node;
  /** With the terminator, and without its line break. */
  readonly body: Range;
}

/** How copied lines change: the indentation `from` becomes `to`, and line breaks become `lineBreak` if it is set. */
export interface Shift {
  readonly from: string;
  readonly to: string;
  readonly lineBreak: string | null;
}

export const UNSHIFTED: Shift = { from: "", to: "", lineBreak: null };

const DEFAULT_INDENT = "  ";
const INDENTATION = /[ \t]*/y;

/** What the lines of a parsed text are made of, so that any part of it can be copied elsewhere. */
export class Layout {
  readonly source: Source;
  readonly text: string;
  /** Where the text starts after any byte-order mark. */
  readonly start: number;
  /** In the order of their openers. */
  readonly heredocs: Heredoc[] = [];
  readonly comments: readonly Comment[];
  readonly endsInComment: boolean;
  /** From each `start` on, the heredoc whose body is innermost. */
  private readonly regions: { readonly start: number; readonly heredoc: Heredoc | null }[] = [];
  private readonly heredocByBody = new Map<number, Heredoc>();
  /** By the offset of the line feed, for each that is no plain end of a line of code. */
  private readonly lineEnds = new Map<number, LineEnd>();

  constructor({ ast, source, comments }: ParseResult) {
    this.source = source;
    this.text = source.text;
    this.start = this.text.startsWith(BYTE_ORDER_MARK) ? BYTE_ORDER_MARK.length : 0;
    this.surveyLiterals(ast);
    for (const comment of comments) {
      if (comment.kind === "document")
        this.markLineEnds({ start: comment.start, end: comment.end - 1 }, LineEnd.Literal);
      else this.lineEnds.set(this.text.indexOf("\n", comment.end), LineEnd.Comment);
    }
    this.endsInComment = comments.at(-1)?.end === this.text.length;
    this.comments = comments;
  }

  /** The offset itself, or for one in the body of a heredoc, that of the opener. */
  home(offset: number): number {
    for (let heredoc; (heredoc = this.bodyAround(offset)) !== null;) offset = heredoc.start;
    return offset;
  }

  bodyAround(offset: number): Heredoc | null {
    return this.regions[firstFrom(this.regions, offset + 1) - 1]?.heredoc ?? null;
  }

  /** Without those in the body of a heredoc that opens in the range, which travel with it. */
  commentsIn(range: Range): Comment[] {
    const region = this.bodyAround(range.start);
    return startingIn(this.comments, range).filter(({ start }) => this.bodyAround(start) === region);
  }

  heredocAt(node: Node): Heredoc | null {
    const body = heredocExtent(node);
    return body === null ? null : (this.heredocByBody.get(body.start) ?? null);
  }

  lineStart(offset: number): number {
    return Math.max(this.start, this.source.lineStart(offset));
  }

  indentationAt(offset: number): string {
    return this.blanksAt(this.lineStart(offset));
  }

  /** How much deeper the line at `inner` is indented than that at `outer`. */
  indentStep(outer: number, inner: number): string {
    return this.indentationAt(inner).slice(this.indentationAt(outer).length) || DEFAULT_INDENT;
  }

  blanksAt(offset: number): string {
    INDENTATION.lastIndex = offset;
    return INDENTATION.exec(this.text)?.[0] ?? "";
  }

  beginsLine(offset: number): boolean {
    return this.lineStart(offset) + this.indentationAt(offset).length === offset;
  }

  /** Do only blanks or a comment follow on the line? */
  endsLine(offset: number): boolean {
    return "#\r\n".includes(this.text.charAt(offset + this.blanksAt(offset).length));
  }

  onOneLine(start: number, end: number): boolean {
    return end <= this.source.lineEnd(start);
  }

  /** That of the line around the offset, or of the one before if that has none. */
  lineBreakAt(offset: number): string {
    const end = this.source.lineEnd(offset);
    const isLast = end === this.text.length;
    return this.text[isLast ? this.source.lineStart(offset) - 2 : end] === "\r" ? "\r\n" : "\n";
  }

  /** Writes a part of the text. The bodies of heredocs are left out: whoever writes an opener adds its body. */
  copy(out: Output, start: number, end: number, shift: Shift): void {
    const { text } = this;
    while (start < end) {
      const lineEnd = this.source.lineEnd(start);
      out.write(text.slice(start, Math.min(lineEnd, end)));
      if (lineEnd >= end) return;
      const lineFeed = text.indexOf("\n", lineEnd);
      const kind = this.lineEnds.get(lineFeed) ?? (text[lineEnd - 1] === "\\" ? LineEnd.Continued : LineEnd.Code);
      out.endLine(shift.lineBreak ?? text.slice(lineEnd, lineFeed + 1), kind);
      start = this.afterBodies(lineFeed + 1);
      if (kind !== LineEnd.Literal && shift.from !== shift.to) start = this.reindent(out, start, end, shift);
    }
  }

  private afterBodies(lineStart: number): number {
    for (let heredoc; (heredoc = this.heredocByBody.get(lineStart)) !== undefined;) {
      lineStart = this.text.indexOf("\n", heredoc.body.end) + 1 || this.text.length;
    }
    return lineStart;
  }

  private reindent(out: Output, lineStart: number, end: number, { from, to }: Shift): number {
    const blanks = this.blanksAt(lineStart).slice(0, Math.max(0, end - lineStart));
    const after = lineStart + blanks.length;
    if ("\r\n".includes(this.text.charAt(after)) || this.text.startsWith("=begin", lineStart)) return lineStart;
    if (blanks.startsWith(from)) out.write(to + blanks.slice(from.length));
    else out.write(to.slice(0, Math.max(0, to.length - from.length + blanks.length)));
    return after;
  }

  private surveyLiterals(root: Node | null): void {
    const pending = root === null ? [] : [root];
    const openers = placesOf("<<", this.text);
    for (let node = pending.pop(); node !== undefined; node = pending.pop()) {
      // Only a literal of several lines or a heredoc matters.
      if (node.start === NOWHERE || (this.onOneLine(node.start, node.end) && !anyStartsIn(openers, node))) continue;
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

/** The text of an output that holds a whole file, with the byte-order mark and the last line break as they were. */
export function finishFile<Owner>(out: Output<Owner>, layout: Layout): Written<Owner | null> {
  const lineBreak = layout.lineBreakAt(layout.text.length);
  const lacksBreak = out.isLineOpen || layout.bodyAround(layout.text.length) !== null;
  if (out.isLineOpen) out.endLine(lineBreak, layout.endsInComment ? LineEnd.Comment : LineEnd.Code);
  const { text, owners } = out.finish(layout.text.slice(0, layout.start));
  const excess = !lacksBreak || !text.endsWith("\n") ? 0 : text.endsWith(lineBreak) ? lineBreak.length : 1;
  return { text: text.slice(0, text.length - excess), owners };
}
