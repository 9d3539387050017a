// The lines of a file, as a move adds, removes and indents them.
import { isInterpolated } from "../../../ast/groups.js";
import { heredocExtent } from "../../../ast/node-at.js";
import type { NodeOf } from "../../../ast/node.js";
import type { Node } from "../../../ast/nodes.js";
import { walk } from "../../../ast/walk.js";
import { Document } from "../../../edit/document.js";
import { isMagicComment } from "../../../source/directives.js";
import { type Range, spanEnd, spanStart } from "../../../source/range.js";
import type { TextEdit } from "../../../source/text-edit.js";

export class Lines extends Document {
  get lineBreak(): string {
    return this.lineBreakAt(0);
  }

  nextAfter(offset: number): number {
    return this.text.indexOf("\n", offset) + 1 || this.text.length;
  }

  restOfLine(offset: number): string {
    return this.text.slice(offset, this.source.lineEnd(offset));
  }

  isBlankBetween(start: number, end: number): boolean {
    return this.text.slice(start, end).trim() === "";
  }

  /** `class A::B`, without a superclass. */
  headOf({ type, name }: NodeOf<"class" | "module">): string {
    return `${type} ${this.text.slice(name.start, name.end)}`;
  }

  /** The start of the node's first line, or of the comments right above it. */
  topOf(node: Node): number {
    let start = this.lineStart(node.start);
    for (const { followsCode, text, start: commentStart, end } of this.comments.toReversed()) {
      const isAbove = end <= start && this.nextAfter(end - 1) === start;
      if (isAbove && !followsCode && !isMagicComment(text) && !text.startsWith("#!"))
        start = this.lineStart(commentStart);
    }
    // A licence is the file's, though nothing may set it apart.
    return isLicence(this.text.slice(start, node.start)) ? this.lineStart(node.start) : start;
  }

  /** The end of the node's last line, which may be that of a heredoc. */
  bottomOf(node: Node): number {
    let { end } = node;
    walk(node, { enter: (inner) => void (end = Math.max(end, heredocExtent(inner)?.end ?? 0)) });
    return this.source.lineEnd(end);
  }

  /** The start of the blank lines above a line's start. */
  blanksAbove(lineStart: number): number {
    let start = lineStart;
    while (start > 1 && this.isBlankLine(this.lineStart(start - 1))) start = this.lineStart(start - 1);
    return start;
  }

  /** The start of the first line from here that is not blank. */
  skipBlanks(lineStart: number): number {
    let start = lineStart;
    while (start < this.text.length && this.isBlankLine(start)) start = this.nextAfter(start);
    return start;
  }

  /** The lines of a statement, with its comments and one of the gaps around it. Null if it shares a line. */
  removalOf(node: Node, parent: Node | undefined): Range | null {
    const siblings = parent?.type === "begin" ? parent.statements : [node];
    if (!this.beginsLine(node.start) || !this.endsLine(node.end)) return null;
    const [top, bottom] = [this.topOf(node), this.nextAfter(this.bottomOf(node))];
    const hasGapAbove = this.blanksAbove(top) < top || siblings[0] === node;
    return {
      start: siblings.at(-1) === node ? this.blanksAbove(top) : top,
      end: hasGapAbove ? this.skipBlanks(bottom) : bottom,
    };
  }

  /** The lines that start in the range and with `from` start with `to` instead. The text of literals stays. */
  reindent(range: Range, from: string, to: string): TextEdit[] {
    if (from === to) return [];
    const { text } = this;
    const fixed = this.fixedRanges(from);
    const edits: TextEdit[] = [];
    for (let start = range.start; start < range.end; start = this.nextAfter(start)) {
      const isFixed = fixed.some((literal) => literal.start <= start && start < literal.end);
      if (!isFixed && this.source.lineEnd(start) > start && text.startsWith(from, start))
        edits.push({ start, end: start + from.length, text: to });
    }
    return edits;
  }

  /** Where the start of a line is content. The lines of a `<<~` can only shift all together. */
  private fixedRanges(indent: string): Range[] {
    const { text } = this;
    const ranges: Range[] = this.comments.filter(({ kind }) => kind === "document");
    walk(this.parsed.ast, {
      enter: (node) => {
        if (node.type !== "str" && node.type !== "sym" && !isInterpolated(node)) return;
        if (!("heredocBodySpan" in node) || node.heredocBodySpan === null)
          return void (node.beginSpan !== null && ranges.push({ start: node.start + 1, end: node.end }));
        const body = { start: spanStart(node.heredocBodySpan), end: spanEnd(node.heredocBodySpan) };
        const lines = text.slice(body.start, body.end).split(/\r?\n/);
        const shifts = (line: string): boolean =>
          line === "" || (line.startsWith(indent) && line.trim() !== "" && !line.endsWith("\\"));
        const style = text[node.start + "<<".length];
        if (style === "~" && lines.every(shifts)) return;
        ranges.push(style === "~" || style === "-" ? body : { start: body.start, end: body.end + 1 });
      },
    });
    return ranges;
  }
}

export function isLicence(comments: string): boolean {
  return /copyright|licen[cs]e/i.test(comments);
}
