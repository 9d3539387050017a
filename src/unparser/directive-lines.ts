// A directive at the end of a line acts on the code of that line, so the printed code must share a line with it.
import { NOWHERE } from "../ast/node.js";
import type { Node } from "../ast/nodes.js";
import { anyStartsIn, lastUpTo } from "../source/support/bisect.js";
import { actsAfterCode, type Comment, lineStartOf } from "../source/comment.js";
import { byStart, type Range, spanStart } from "../source/range.js";
import type { Output } from "./output.js";

/** The code before one comment that acts by its place, in the source and so far in the output. */
interface Line extends Range {
  printed: { start: number; end: number } | null;
}

export class DirectiveLines {
  private readonly directives: readonly Comment[];
  private readonly lines: readonly Line[];

  constructor(comments: readonly Comment[]) {
    this.directives = comments.filter(actsAfterCode).sort(byStart);
    // A stored tree does not say where its lines start. There a comment is only kept after code.
    this.lines = this.directives.map((comment) => ({
      start: lineStartOf(comment) ?? comment.start,
      end: comment.start,
      printed: null,
    }));
  }

  get isEmpty(): boolean {
    return this.lines.length === 0;
  }

  /** Is the condition of a modifier on such a line? Printed before the body, it would stretch that line over all of it. */
  holdsModifier(node: Node): boolean {
    const keyword = "keywordSpan" in node && node.keywordSpan !== null ? spanStart(node.keywordSpan) : NOWHERE;
    return keyword > node.start && (lastUpTo(this.lines, node.end)?.end ?? NOWHERE) > keyword;
  }

  /** Is all of the range on such a line? */
  holds({ start, end }: Range): boolean {
    return end <= (this.lineAt(start)?.end ?? NOWHERE) && start !== NOWHERE;
  }

  /** Does such a comment start in the range? */
  startsIn({ start, end }: Range): boolean {
    return start !== NOWHERE && anyStartsIn(this.directives, { start, end });
  }

  /** What is printed next starts at this offset of the source. */
  enter(out: Output, offset: number): void {
    out.startNode();
    const line = this.lineAt(offset);
    if (line === undefined) return;
    if (line.printed === null) {
      out.leaveDirectiveLine();
      line.printed = { start: out.text.length, end: out.text.length };
      out.unbroken.push(line.printed);
    }
    line.printed.end = out.text.length + 1;
  }

  /** What was printed last ends at this offset of the source. */
  leave(out: Output, offset: number): void {
    const printed = this.lineAt(offset - 1)?.printed;
    if (printed) printed.end = out.text.length;
  }

  private lineAt(offset: number): Line | undefined {
    const line = lastUpTo(this.lines, offset);
    return line !== undefined && offset < line.end ? line : undefined;
  }
}
