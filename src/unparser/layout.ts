import { actsAfterCode } from "../source/comment.js";
import { byStart, type Range } from "../source/range.js";
import { type Heredoc, Mark, MARK_SIZE, type Output, type PlacedComment } from "./output.js";
import { TextBuilder } from "./text-builder.js";

export const LINE_WIDTH = 100;
const INDENT = "  ";
const INDENTS = Array.from({ length: 32 }, (_, depth) => INDENT.repeat(depth));

/** What Ruby would take for a shebang or an encoding comment on the first line. */
const MAGIC_ON_FIRST_LINE = /^#!|coding/i;
const LEADING_DOT = /^&?\./;
const TRAILING_DOT = /[^.$]\.$/;

function indentation(depth: number): string {
  return INDENTS[depth] ?? INDENT.repeat(depth);
}

/** Breaks the groups that do not fit, outermost first, and puts in heredoc bodies and comments. Every line is ended. */
export function layOut(output: Output): string {
  return new Layout(output).run();
}

class Layout {
  private readonly text: string;
  private readonly result = new TextBuilder();
  /** The line being built, less its indentation. It may hold line ends that no comment can stand at. */
  private line = "";
  private depth = 0;
  /** The position in the output's text up to which `line` has been filled. */
  private copied = 0;
  /** A position in the output's text plus this is its column. */
  private columnShift = 0;
  private lastDepth = -1;
  private wantsEmptyLine = false;
  private nextHeredoc = 0;
  private nextComment = 0;
  /** Comments for the lines before `line`. */
  private above: PlacedComment[] = [];
  /** The last line ended in the dot of a chain, as it does for a Ruby before 2.7. */
  private followsDot = false;
  private readonly postponed: PlacedComment[] = [];

  private hasCode = false;
  private readonly unbroken: readonly Range[];
  private nextUnbroken = 0;

  constructor(private readonly output: Output) {
    this.text = output.text.toString();
    this.unbroken = output.unbroken.toSorted(byStart);
  }

  run(): string {
    const { marks } = this.output;
    for (let index = 0; index < marks.length;) {
      const kind: Mark = marks[index];
      if (kind === Mark.Group && this.fits(index)) {
        index = marks[index + 3];
        continue;
      }
      if (kind >= Mark.Choice) this.take(kind, marks[index + 1], marks[index + 2], marks[index + 3]);
      index += MARK_SIZE;
    }
    this.line += this.text.slice(this.copied);
    this.endLine(Infinity, Infinity);
    this.writeCommentsAbove(false);
    return this.result.toString();
  }

  /** What follows the group up to the next possible break must fit too. */
  private fits(group: number): boolean {
    const { marks } = this.output;
    const limit = LINE_WIDTH - this.columnShift;
    if (marks[group + 2] > limit) return false;
    let next = marks[group + 3];
    while (next < marks.length && marks[next] < Mark.Break && marks[next + 1] <= limit) next += MARK_SIZE;
    return (next < marks.length ? marks[next + 1] : this.text.length) <= limit;
  }

  private take(kind: Mark, position: number, length: number, detail: number): void {
    this.line += this.text.slice(this.copied, position);
    this.copied = position + length;
    if (kind === Mark.Choice) {
      const spelling = this.output.spellings[detail];
      this.line += spelling;
      this.columnShift += spelling.length - length;
      return;
    }
    if (kind !== Mark.LiteralNewline && this.isUnbroken(position)) {
      const { text } = this;
      this.line +=
        kind === Mark.Break || kind === Mark.Continuation
          ? text.slice(position, this.copied)
          : text[position - 1] === ";"
            ? " "
            : "; ";
      return;
    }
    if (kind === Mark.LiteralNewline) {
      this.line += "\n" + this.heredocBodies(position);
    } else if (kind === Mark.Continuation) {
      this.line += " \\\n" + this.heredocBodies(position) + indentation(detail);
    } else {
      this.endLine(position, this.copied);
      this.depth = detail;
      this.wantsEmptyLine ||= kind === Mark.Paragraph;
    }
    this.columnShift = detail * INDENT.length - this.copied;
  }

  private isUnbroken(position: number): boolean {
    const { unbroken } = this;
    while (this.nextUnbroken < unbroken.length && unbroken[this.nextUnbroken].end < position) this.nextUnbroken++;
    for (let index = this.nextUnbroken; index < unbroken.length && unbroken[index].start < position; index++) {
      if (position < unbroken[index].end) return true;
    }
    return false;
  }

  /** The text from `end` to `nextStart` is what the break replaced. */
  private endLine(end: number, nextStart: number): void {
    if (this.nextComment < this.output.comments.length || this.above.length + this.postponed.length > 0) {
      this.endLineWithComments(end, nextStart);
    } else if (this.line !== "") {
      this.writeLine(this.line, this.depth);
    }
    if (this.nextHeredoc < this.output.heredocs.length) this.result.append(this.heredocBodies(end));
    this.hasCode ||= this.line !== "";
    this.line = "";
  }

  private endLineWithComments(end: number, nextStart: number): void {
    const { comments } = this.output;
    const below: PlacedComment[] = [];
    for (; this.nextComment < comments.length; this.nextComment++) {
      const placed = comments[this.nextComment];
      // A comment at the start of the next line that followed code, as in `else # why`, ends this line.
      if (placed.side === "above" ? placed.position >= end : placed.position > nextStart) break;
      if (placed.side === "below") below.push(placed);
      else this.above.push({ ...placed, depth: this.depth });
    }
    const beside = this.takeCommentsBeside().map(({ comment }) => comment.text);
    if (this.line === "" && beside.length > 0) this.line = ";";
    this.writeCommentsAbove(this.followsDot || LEADING_DOT.test(this.line));
    this.followsDot = below.length > 0 && TRAILING_DOT.test(this.line);
    if (this.line !== "") this.writeLine([this.line, ...beside].join(" "), this.depth);
    this.above = below;
  }

  /** A line has room for one comment, and any others go above it. Those that would act otherwise there share the room. */
  private takeCommentsBeside(): PlacedComment[] {
    const trailing = this.above.filter(({ side }) => side === "beside");
    const acting = trailing.filter(({ comment }) => actsAfterCode(comment));
    const taken = new Set(acting.length > 0 || this.line === "" ? acting : trailing.slice(-1));
    this.above = this.above.filter((placed) => !taken.has(placed));
    return [...taken];
  }

  /** An empty line or `=begin` before `.method` would end the expression, so there the latter waits. So does a magic comment that would come before all code. */
  private writeCommentsAbove(beforeDot: boolean): void {
    if (!beforeDot && this.hasCode) for (const placed of this.postponed.splice(0)) this.writeComment(placed, true);
    for (const placed of this.above.splice(0)) {
      if (placed.isInert && !this.hasCode && this.line !== "") this.postponed.push(placed);
      else if (!beforeDot) this.writeComment(placed, placed.side !== "beside");
      else if (placed.comment.kind === "document") this.postponed.push(placed);
      else this.writeComment({ ...placed, depth: this.depth }, false);
    }
  }

  private writeComment({ comment, depth, side }: PlacedComment, keepsEmptyLines: boolean): void {
    const wasFirstLine = !comment.blankBefore && !comment.followsCode;
    if (this.result.length === 0 && !wasFirstLine && MAGIC_ON_FIRST_LINE.test(comment.text)) this.result.append("\n");
    if (keepsEmptyLines && comment.blankBefore) this.wantsEmptyLine = true;
    if (comment.kind === "inline") this.writeLine(comment.text, depth);
    else this.writeLine(comment.text.replaceAll("\r\n", "\n").replace(/\n$/, ""), depth, "");
    this.wantsEmptyLine = keepsEmptyLines && side === "above" && comment.blankAfter === true;
  }

  /** No body starts with an empty line. */
  private writeLine(text: string, depth: number, margin: string = indentation(depth)): void {
    if (this.wantsEmptyLine && depth <= this.lastDepth) this.result.append("\n");
    this.result.append(margin + text + "\n");
    this.wantsEmptyLine = false;
    this.lastDepth = depth;
  }

  private heredocBodies(end: number): string {
    const { heredocs } = this.output;
    let bodies = "";
    for (; this.nextHeredoc < heredocs.length && heredocs[this.nextHeredoc].position <= end; this.nextHeredoc++) {
      bodies += heredocBody(heredocs[this.nextHeredoc].heredoc, this.depth);
    }
    return bodies;
  }
}

function heredocBody({ lines, terminator, squiggly }: Heredoc, depth: number): string {
  const margin = squiggly ? indentation(depth + 1) : "";
  let body = "";
  for (const line of lines) body += line === "" ? "\n" : margin + line + "\n";
  return body + indentation(depth) + terminator + "\n";
}
