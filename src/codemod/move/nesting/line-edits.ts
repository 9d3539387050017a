// The lines that a change of nesting adds, removes and indents.
// A head or an `end` that is still needed moves past the statements, with its comments and blank lines.
import type { Node } from "../../../ast/nodes.js";
import { statementsIn } from "../../../ast/spelling.js";
import { byStart, contains } from "../../../source/range.js";
import { applyEdits, type TextEdit } from "../../../source/text-edit.js";
import { endCommentFor, endCommentOf } from "./end-comments.js";
import type { Lines } from "./lines.js";
import { type Neighbours, repeatedVisibility } from "./neighbours.js";
import type { Split } from "./nesting.js";
import { isBareVisibility } from "./reach.js";
import type { Body } from "./sites.js";

export class LineEdits {
  private readonly dropped: readonly Body[];
  /** Those of them that hold nothing else, and go. The new heads take over their style. */
  private readonly emptied: readonly Body[];

  constructor(
    private readonly lines: Lines,
    private readonly split: Split,
    private readonly neighbours: Neighbours,
  ) {
    this.dropped = split.dropped.map(({ node }) => node);
    this.emptied = this.dropped.slice(Math.max(split.closed, split.reopened));
  }

  all(): TextEdit[] {
    const { lines } = this;
    const { first, last, heads } = this.split;
    const run = { start: lines.topOf(first), end: lines.bottomOf(last) };
    const indents = lines.reindent(run, lines.indentationAt(first.start), this.indentOf(heads.length));
    return [this.above(run.start), ...indents, this.below(run.end)].filter(
      ({ start, end, text }) => text !== lines.text.slice(start, end),
    );
  }

  private above(end: number): TextEdit {
    const { lines, dropped, emptied } = this;
    const { first, heads, declarations = [], closed, reopened } = this.split;
    const { before, after } = this.neighbours;
    const top = lines.topOf(dropped[closed] ?? first);
    const gapStart = closed > 0 || before.length > 0 ? lines.blanksAbove(top) : top;
    const ends = dropped
      .slice(0, closed)
      .map((node, depth) =>
        depth < reopened ? [lines.indentationAt(node.start) + this.lastWordsOf(node)] : this.tailOf(node, depth),
      );
    const opened = heads.map((_, depth) => {
      if (depth < before.length) return [];
      return depth < after.length
        ? this.linesFrom(lines.topOf(after[depth]), this.topIn(after[depth]))
        : this.head(depth);
    });
    const written = [
      ...ends.reverse().flat(),
      ...this.linesFrom(gapStart, top),
      ...emptied.slice(0, 1).flatMap((node) => this.commentsAbove(node)),
      ...declarations.map((head) => `${this.indentOf(0)}${head}; end`),
      ...(declarations.length > 0 ? [""] : []),
      ...opened.flat(),
      ...emptied.flatMap((node, index) => this.commentsAtStart(node, emptied.at(index + 1))),
    ];
    const start = before.length > 0 ? this.endOfContent(before[before.length - 1]) : gapStart;
    return { start, end, text: written.map((line) => line + lines.lineBreak).join("") };
  }

  private below(start: number): TextEdit {
    const { lines, dropped, emptied } = this;
    const { last, heads, closed, reopened, visibilities } = this.split;
    const { before, after } = this.neighbours;
    const bottom = lines.nextAfter(lines.bottomOf(dropped[reopened] ?? last));
    const gapEnd = reopened > 0 || after.length > 0 ? lines.skipBlanks(bottom) : bottom;
    const ends = heads.map((_, depth) => {
      if (depth < after.length) return [];
      if (depth >= before.length) return this.end(depth);
      return this.linesFrom(this.endOfContent(before[depth]), lines.nextAfter(before[depth].end));
    });
    const resumed = dropped.slice(0, reopened).flatMap((node, depth) => {
      if (depth >= closed) return this.linesFrom(lines.topOf(node), this.topIn(node));
      const visibility = visibilities[depth];
      const repeated = visibility === null ? [] : [lines.indentationAt(visibility.start) + visibility.methodName, ""];
      return [lines.indentationAt(node.start) + lines.headOf(node), ...repeated];
    });
    const written = [
      ...emptied.toReversed().flatMap((node) => this.commentsAtEnd(node)),
      ...ends.reverse().flat(),
      ...this.linesFrom(bottom, gapEnd),
      ...resumed,
    ];
    const end = lines.source.lineEnd((after.length > 0 ? this.restOfNeighbours() : gapEnd) - 1);
    return { start, end, text: written.map((line) => lines.lineBreak + line).join("") };
  }

  /** Where the innermost body that follows goes on, once its head has gone or moved. */
  private restOfNeighbours(): number {
    const { lines } = this;
    const { before, after } = this.neighbours;
    const [firstPart, node] = [before.at(after.length - 1), after[after.length - 1]];
    if (firstPart === undefined) return this.topIn(node);
    return lines.skipBlanks(lines.nextAfter((repeatedVisibility(firstPart, node) ?? node).start));
  }

  private head(depth: number): string[] {
    const { lines, emptied } = this;
    const { heads } = this.split;
    const like = this.replacedAt(depth);
    // What follows a name, as `# :nodoc:`, stays.
    const commented = depth === heads.length - 1 ? [like, ...emptied.slice(0, -heads.length).reverse()] : [like];
    const comment = commented.map((node) => (node ? this.restOfLine(node.name.end) : "")).find((rest) => rest !== "");
    const next = like === undefined ? 0 : lines.nextAfter(like.start);
    const padding = like === undefined ? [] : this.linesFrom(next, lines.skipBlanks(next));
    return [this.indentOf(depth) + heads[depth] + (comment ?? ""), ...padding];
  }

  private end(depth: number): string[] {
    const { lines, dropped } = this;
    const like = this.replacedAt(depth);
    const style = [like ?? [], dropped].flat().map((node) => endCommentOf(lines, node));
    const [named] = style.filter((comment) => comment !== null);
    const own = like === undefined || style[0] !== null ? "" : this.restOfLine(like.end);
    const comment = own !== "" || named === undefined ? own : endCommentFor(this.split.heads[depth], named);
    const padding = like === undefined ? [] : this.linesFrom(this.endOfContent(like), lines.lineStart(like.end));
    return [...padding, `${this.indentOf(depth)}end${comment}`];
  }

  /** The emptied body whose place a new one takes. They are paired from the inside. */
  private replacedAt(depth: number): Body | undefined {
    return this.emptied[this.emptied.length - this.split.heads.length + depth];
  }

  private commentsAbove(node: Body): string[] {
    const { lines } = this;
    const range = [lines.topOf(node), lines.lineStart(node.start)] as const;
    return this.linesFrom(...range, lines.indentationAt(node.start), this.indentOf(this.neighbours.before.length));
  }

  /** Those of an emptied body, up to the `inner` one or else to the statements. */
  private commentsAtStart(node: Body, inner: Body | undefined): string[] {
    const { lines } = this;
    const end = inner === undefined ? lines.topOf(this.split.first) : lines.lineStart(inner.start);
    return this.commentsIn(node, lines.skipBlanks(lines.nextAfter(node.start)), end);
  }

  private commentsAtEnd(node: Body): string[] {
    const { lines } = this;
    const last = statementsIn(node.body).at(-1) as Node;
    return this.commentsIn(node, lines.nextAfter(lines.bottomOf(last)), this.endOfContent(node));
  }

  private commentsIn(node: Body, start: number, end: number): string[] {
    const indentation = this.lines.indentationAt(statementsIn(node.body)[0].start);
    return this.linesFrom(start, end, indentation, this.indentOf(this.split.heads.length));
  }

  /** All after the last statement of a dropped body, with its `end`. */
  private tailOf(node: Body, depth: number): string[] {
    const { lines } = this;
    const last = this.dropped[depth + 1] ?? this.split.last;
    return this.linesFrom(lines.nextAfter(lines.bottomOf(last)), lines.nextAfter(node.end));
  }

  /** An `end` for the first part of a body that is split. */
  private lastWordsOf(node: Body): string {
    return `end${endCommentOf(this.lines, node) === null ? "" : this.restOfLine(node.end)}`;
  }

  private topIn(node: Body): number {
    const first = statementsIn(node.body).at(0);
    return first === undefined ? this.lines.lineStart(node.end) : this.lines.topOf(first);
  }

  private endOfContent(node: Body): number {
    return this.lines.blanksAbove(this.lines.lineStart(node.end));
  }

  private restOfLine(start: number): string {
    return this.linesFrom(start, this.lines.nextAfter(start)).join("").trimEnd();
  }

  /** With the other edits that lie in them, and with the indentation `to` in place of `from`. */
  private linesFrom(start: number, end: number, from = "", to = ""): string[] {
    const { lines } = this;
    if (start >= end) return [];
    const others = (this.split.others ?? []).filter((edit) => edit.start < edit.end && contains({ start, end }, edit));
    const edits = [...lines.reindent({ start, end }, from, to), ...others].sort(byStart);
    const shifted = edits.map((edit) => ({ start: edit.start - start, end: edit.end - start, text: edit.text }));
    return applyEdits(lines.text.slice(start, end), shifted)
      .replace(/\r?\n$/, "")
      .split(/\r?\n/);
  }

  /** In a body that is joined, it is that of the statements there. */
  private indentOf(depth: number): string {
    const { lines } = this;
    if (depth === 0) return lines.indentationAt((this.dropped[0] ?? this.split.first).start);
    const joined = this.neighbours.before.at(depth - 1) ?? this.neighbours.after.at(depth - 1);
    const statement = firstIndentedIn(joined);
    if (statement !== undefined) return lines.indentationAt(statement.start);
    return this.indentOf(depth - 1) + (this.isFlat(depth - 1) ? "" : lines.step);
  }

  /** Some projects do not indent the body of a namespace. A new one does as the one it replaces, or the innermost. */
  private isFlat(depth: number): boolean {
    const { lines } = this;
    const like = this.replacedAt(depth) ?? this.split.run[0].wrappers.at(-1)?.node;
    const inner = firstIndentedIn(like);
    if (like === undefined || inner === undefined || !lines.beginsLine(inner.start)) return false;
    return lines.indentationAt(inner.start) === lines.indentationAt(like.start);
  }
}

/** A bare `private` may stand further left than the rest of its body. */
function firstIndentedIn(node: Body | undefined): Node | undefined {
  return statementsIn(node?.body ?? null).find((statement) => !isBareVisibility(statement));
}
