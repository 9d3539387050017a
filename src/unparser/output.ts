import { actsAfterCode, type Comment } from "../source/comment.js";
import type { Range } from "../source/range.js";
import { TextBuilder } from "./text-builder.js";

/** A place in the text where the layout has a choice. Each takes `MARK_SIZE` integers: kind, position and two more. */
export const enum Mark {
  /** Stays on one line if it fits. Holds its end position and the index of the first mark after it. */
  Group,
  /** A group that cannot stay on one line. */
  BrokenGroup,
  /** Text with another spelling in a broken group. Holds its length and the index of the other spelling. */
  Choice,
  /** This and all later kinds end a line. They hold the length of the text they replace, and the next indentation. */
  Break,
  /** A break that ends a statement. */
  Newline,
  /** The same with an empty line after it. */
  Paragraph,
  /** A break after a backslash, between adjacent strings. */
  Continuation,
  /** A line end inside a literal. */
  LiteralNewline,
}

export const MARK_SIZE = 4;

/** A line can end before a closing bracket. */
const CLOSER = /^ ?[)\]}]/;

/** How the text so far would misread the next token. */
export const enum Hazard {
  /** A line end would not end the expression, as after `1..`. */
  OpenEnd,
  /** `if` or `while` would be a modifier, as after `return`. */
  Modifier,
  /** A number would take the operator for its sign. */
  Minus,
  Plus,
}

export interface Heredoc {
  readonly lines: readonly string[];
  readonly terminator: string;
  /** `<<~`, whose lines follow the indentation of the code. */
  readonly squiggly: boolean;
}

/** `above` and `below` are lines of their own; `beside` ends a line of code. */
export type CommentSide = "above" | "beside" | "below";

export interface PlacedComment {
  readonly comment: Comment;
  readonly side: CommentSide;
  readonly position: number;
  readonly depth: number;
  /** It is a magic comment that code before it makes inert. */
  readonly isInert: boolean;
}

/**
 * Ruby as one long line, with marks where it may or must be broken. Writing it once and laying it out afterwards
 * keeps printing linear: the width of a group is the distance between two positions.
 */
export class Output {
  readonly text = new TextBuilder();
  readonly marks: number[] = [];
  readonly spellings: string[] = [];
  readonly heredocs: { readonly heredoc: Heredoc; readonly position: number }[] = [];
  readonly comments: PlacedComment[] = [];
  /** Stretches of the text that stay on one line, though their group may break. */
  readonly unbroken: Range[] = [];
  /** While true, as inside `#{}`, nothing is broken and `;` parts statements. */
  flat = false;
  private depth = 0;
  /** Open groups that start before this mark are broken. */
  private forcedEnd = 0;
  private forcedAtNextBreak = 0;
  private lastBreak = -1;
  /** The position of the last line end that parts statements. */
  private lastNewline = -1;
  /** A directive after code, until another needs a line: a mark that can end its line, and whether a node follows that. */
  private waiting: { readonly mark: number; readonly isBeforeNode: boolean } | null = null;
  /** The last heredoc opener or `__LINE__` of the statement. */
  private lineDependent: { readonly isHeredoc: boolean; readonly position: number } | null = null;
  private hazard = Hazard.OpenEnd;
  private hazardPosition = -1;

  write(text: string): void {
    this.text.append(text);
  }

  indent(): void {
    this.depth++;
  }

  dedent(): void {
    this.depth--;
  }

  /** Returns what `closeGroup` takes. The soft breaks directly inside a group are all taken, or none is. */
  openGroup(): number {
    const group = this.marks.length;
    this.mark(Mark.Group, 0, 0);
    return group;
  }

  closeGroup(group: number): void {
    if (this.forcedEnd > group) this.marks[group] = Mark.BrokenGroup;
    this.marks[group + 2] = this.text.length;
    this.marks[group + 3] = this.marks.length;
  }

  /** `text`, or a line end if the group is broken. */
  softBreak(text: string): void {
    if (!this.flat) {
      this.lastBreak = this.marks.length;
      this.forcedEnd = Math.max(this.forcedEnd, this.forcedAtNextBreak);
      this.mark(Mark.Break, text.length, this.depth);
    }
    this.text.append(text);
  }

  /** A line end even in flat text. The next line is indented `depth` levels more. */
  hardBreak(depth: number): void {
    this.lastBreak = this.marks.length;
    this.mark(Mark.Break, 0, this.depth + depth);
    this.breakGroups();
  }

  /** A space, or a backslash and a line end if the group is broken. */
  softContinuation(): void {
    if (!this.flat) this.mark(Mark.Continuation, 1, this.depth);
    this.text.append(" ");
  }

  choose(unbroken: string, broken: string): void {
    if (!this.flat) this.mark(Mark.Choice, unbroken.length, this.spellings.push(broken) - 1);
    this.text.append(unbroken);
  }

  newline(): void {
    this.endLine(Mark.Newline);
  }

  paragraph(): void {
    this.endLine(Mark.Paragraph);
  }

  literalNewline(): void {
    this.mark(Mark.LiteralNewline, 0, 0);
    this.breakGroups();
  }

  /** The body goes after the line that is being written. */
  heredoc(heredoc: Heredoc): void {
    this.heredocs.push({ heredoc, position: this.text.length });
    this.dependsOnLine(true);
  }

  /** `eval <<~RUBY, __FILE__, __LINE__ + 1` counts on the body starting one line below `__LINE__`. */
  dependsOnLine(isHeredoc: boolean): void {
    const { lineDependent: last, text } = this;
    if (last !== null && last.isHeredoc !== isHeredoc) this.unbroken.push({ start: last.position, end: text.length });
    this.lineDependent = { isHeredoc, position: text.length };
  }

  /** A node starts. The source had a line end before the first one after a directive, so the output can have one too. */
  startNode(): void {
    if (this.waiting === null || this.waiting.isBeforeNode) return;
    const { mark } = this.waiting;
    if (this.hasLineEnd(mark, Mark.Break)) this.waiting = null;
    else
      this.waiting = {
        mark: this.marks[mark + 1] === this.text.length ? mark : this.reserveBreak(),
        isBeforeNode: true,
      };
  }

  /** A line has room for one directive. If the last is still waiting for its line to end, that ends now. */
  leaveDirectiveLine(): void {
    const { waiting, marks } = this;
    if (waiting === null || this.flat) return;
    this.waiting = null;
    const { mark, isBeforeNode } = waiting;
    const position = marks[mark + 1];
    // A comment breaks the groups around it, but not those of the node after it.
    if (this.hasLineEnd(mark, isBeforeNode ? Mark.Newline : Mark.Break)) return;
    const text = this.text.toString();
    if (!isBeforeNode && !CLOSER.test(text.slice(position, position + 2))) return;
    const padding = text[position - 1] === " " ? 1 : 0;
    marks.splice(mark, MARK_SIZE, Mark.Break, position - padding, padding, this.depth + (isBeforeNode ? 1 : 0));
    this.breakGroups();
  }

  /** A mark that does nothing until it is made a break. */
  private reserveBreak(): number {
    this.mark(Mark.Choice, 0, this.spellings.push("") - 1);
    return this.marks.length - MARK_SIZE;
  }

  private hasLineEnd(mark: number, weakest: Mark): boolean {
    const { marks } = this;
    while (mark < marks.length && (marks[mark] < weakest || marks[mark] > Mark.Paragraph)) mark += MARK_SIZE;
    return mark < marks.length;
  }

  comment(comment: Comment, side: CommentSide, isInert: boolean): void {
    this.comments.push({ comment, side, position: this.text.length, depth: this.depth, isInert });
    if (side === "beside" && actsAfterCode(comment)) {
      this.leaveDirectiveLine();
      const isAtLineEnd = this.startsLine() || this.lastNewline === this.text.length;
      this.waiting = isAtLineEnd || this.flat ? null : { mark: this.reserveBreak(), isBeforeNode: false };
    }
    // Only a group that will have the comment on one of its inner lines is broken for it.
    if (side === "above" || this.startsLine()) this.forcedEnd = Math.max(this.forcedEnd, this.lastBreak);
    else this.forcedAtNextBreak = this.marks.length;
  }

  private startsLine(): boolean {
    const { marks, lastBreak } = this;
    return lastBreak >= 0 && marks[lastBreak + 1] + marks[lastBreak + 2] === this.text.length;
  }

  /** Breaks every group that is open. */
  private breakGroups(): void {
    this.forcedEnd = this.marks.length;
  }

  /** Notes a hazard for whatever is written next. */
  expect(hazard: Hazard): void {
    this.hazard = hazard;
    this.hazardPosition = this.text.length;
  }

  expects(hazard: Hazard): boolean {
    return this.hazard === hazard && this.hazardPosition === this.text.length;
  }

  private endLine(kind: Mark): void {
    if (this.flat) return this.write("; ");
    if (this.expects(Hazard.OpenEnd)) this.write(";");
    this.lineDependent = null;
    this.lastNewline = this.text.length;
    this.mark(kind, 0, this.depth);
    this.breakGroups();
  }

  private mark(kind: Mark, first: number, second: number): void {
    this.marks.push(kind, this.text.length, first, second);
  }
}
