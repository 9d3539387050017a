// Lines that are aligned to a token of an earlier line, and move when that token does.
import { isBlock, isSend } from "../../../ast/groups.js";
import type { Node } from "../../../ast/nodes.js";
import { List, shapeOf, nodesOfPart } from "../../../ast/shape.js";
import { hasClauses, predecessor } from "../../../ast/spelling.js";
import { anyStartsIn, firstFrom, lastUpTo, startingIn } from "../../../source/support/bisect.js";
import { flatMap } from "../../../source/support/flat-map.js";
import { outermostFirst, type Range, spanStart } from "../../../source/range.js";
import type { Document } from "../../document.js";

/**
 * The lines from the token at `start` up to `end` are aligned to that token:
 *
 *     run(cmd,        x = if a        User.active
 *         env)            b               .first
 *                       end
 */
export interface Alignment extends Range {
  /** The lines of a `continuation` go on with an operator or a call, and stay deeper than the line that starts it. */
  readonly kind: "list" | "node" | "continuation" | "dot";
  readonly column: number;
}

export class Alignments {
  /** By their start. */
  private readonly all: readonly Alignment[];
  private readonly outer = new Map<Alignment, Alignment | undefined>();

  /** Finds those that a change of the `edited` ranges could disturb. */
  constructor(source: Document, statements: readonly Node[], edited: readonly Range[]) {
    this.all = findAlignments(source, statements, edited).sort(outermostFirst);
    const open: Alignment[] = [];
    for (const alignment of this.all) {
      while (open.length > 0 && open[open.length - 1].end <= alignment.start) open.pop();
      this.outer.set(alignment, open.at(-1));
      open.push(alignment);
    }
  }

  get isEmpty(): boolean {
    return this.all.length === 0;
  }

  /** Those whose token is from `start` to `end`, both included. */
  anchoredIn(start: number, end: number): Alignment[] {
    return startingIn(this.all, { start, end: end + 1 });
  }

  /** The first place from `offset` on that an alignment holds, or Infinity. */
  firstAlignedFrom(offset: number): number {
    let alignment = lastUpTo(this.all, offset);
    while (alignment !== undefined && alignment.end <= offset) alignment = this.outer.get(alignment);
    return alignment === undefined ? (this.all.at(firstFrom(this.all, offset))?.start ?? Infinity) : offset;
  }

  /** The innermost that holds for a line whose first token is at an offset and a column. */
  governing(offset: number, column: number): Alignment | undefined {
    let alignment = lastUpTo(this.all, offset - 1);
    for (; alignment !== undefined; alignment = this.outer.get(alignment)) {
      // A closing bracket may stand under the opening one.
      if (offset < alignment.end && column >= alignment.column - (alignment.kind === "list" ? 1 : 0)) break;
    }
    return alignment;
  }
}

function findAlignments(source: Document, statements: readonly Node[], edited: readonly Range[]): Alignment[] {
  const lines = editedLines(source, edited);
  const found: Alignment[] = [];
  const links = new Set<Node>();
  const pending: { readonly node: Node; readonly startsAtEdit: boolean }[] = [];
  const reach = (node: Node, isBelowEdit: boolean): void => {
    const startsAtEdit = isBelowEdit || (lastUpTo(lines, node.start)?.end ?? 0) > node.start;
    if ((startsAtEdit || anyStartsIn(lines, node)) && !source.onOneLine(node.start, node.end))
      pending.push({ node, startsAtEdit });
  };
  for (const node of statements) reach(node, false);
  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    const { node, startsAtEdit } = next;
    const { parts } = shapeOf(node);
    const children = flatMap(parts, nodesOfPart);
    const hang = hangOf(source, node, children);
    const kind = hang === 0 && isContinued(source, node) ? "continuation" : "node";
    if (hang !== null) found.push(alignmentAt(source, kind, node.start, node.end));
    for (const part of parts) if (part instanceof List) found.push(...alignedLists(source, node, part));
    if (!links.has(node)) found.push(...alignedDots(source, node, links));
    for (const child of children) reach(child, startsAtEdit);
  }
  return found;
}

/** Whole lines, joined where they touch. */
function editedLines(source: Document, edited: readonly Range[]): Range[] {
  const lines: Range[] = [];
  for (const range of edited.toSorted(outermostFirst)) {
    const [start, end] = [source.lineStart(range.start), source.source.lineEnd(range.end)];
    const last = lines.at(-1);
    if (last === undefined || last.end < start) lines.push({ start, end });
    else lines[lines.length - 1] = { start: last.start, end: Math.max(end, last.end) };
  }
  return lines;
}

function alignmentAt(source: Document, kind: Alignment["kind"], start: number, end: number): Alignment {
  return { kind, start, end, column: source.columnOf(start) };
}

/** How far the lines that the node itself begins are indented from its first token. Null if they go by its line. */
function hangOf(source: Document, node: Node, children: readonly Node[]): number | null {
  if (source.beginsLine(node.start) || source.bodyAround(node.start) !== source.bodyAround(node.end)) return null;
  const tokens = Object.values<Range | null>(node.loc).filter((range) => range !== null);
  let least = Infinity;
  for (const { start } of [...children, ...tokens]) {
    if (start > node.start && start < node.end && source.beginsLine(start))
      least = Math.min(least, source.columnOf(start));
  }
  const hang = least - source.columnOf(node.start);
  if (hang < 0 || least === Infinity) return null;
  // In `p f(⏎  a)`, the usual indentation puts `a` under `f` by chance.
  const isUsual = least <= source.indentationAt(node.start).length + source.step.length;
  return (hang === 0 || hang === source.step.length) && !isUsual ? hang : null;
}

/** Its lines go on with an operator or a call, and no closer ends it. */
export function isContinued(source: Document, node: Node): boolean {
  const closer = "endSpan" in node ? node.endSpan : null;
  if (closer === null || !source.beginsLine(spanStart(closer))) return !isBlock(node) && !hasClauses(node);
  const opener = "beginSpan" in node ? node.beginSpan : null;
  return opener !== null && /^\s*&?\./.test(source.text.slice(source.lineStart(spanStart(opener)), spanStart(opener)));
}

/** Keywords may be aligned to the first of them, apart from the arguments before. */
function alignedLists(source: Document, owner: Node, { role, nodes, keywords }: List): Alignment[] {
  if (role === "statements" || role === "clauses" || nodes.length === 0) return [];
  const last = nodes[nodes.length - 1];
  const closer = "endSpan" in owner && !("body" in owner) && owner.endSpan !== null ? spanStart(owner.endSpan) : null;
  const starts = new Set([nodes[0].start, keywords?.start ?? nodes[0].start]);
  return [...starts].flatMap((start) => {
    const isUnder = (offset: number, indent: number): boolean =>
      offset > start && source.beginsLine(offset) && source.columnOf(offset) === source.columnOf(start) + indent;
    if (source.beginsLine(start)) return [];
    if (closer !== null && isUnder(closer, -1)) return alignmentAt(source, "list", start, closer + 1);
    return nodes.some((node) => isUnder(node.start, 0)) ? alignmentAt(source, "list", start, last.end) : [];
  });
}

/** For the whole chain that `last` ends. Its calls are added to `links`. */
function alignedDots(source: Document, last: Node, links: Set<Node>): Alignment[] {
  const leadingColumns = new Set<number>();
  const found: Alignment[] = [];
  for (let link: Node | null = last; link !== null; link = predecessor(link)) {
    links.add(link);
    if (!isSend(link) || link.dotSpan === null) continue;
    const dot = spanStart(link.dotSpan);
    if (source.beginsLine(dot)) leadingColumns.add(source.columnOf(dot));
    else if (leadingColumns.has(source.columnOf(dot)) && !isUsualIndentation(source, dot))
      found.push(alignmentAt(source, "dot", dot, last.end));
  }
  return found;
}

function isUsualIndentation(source: Document, offset: number): boolean {
  return source.columnOf(offset) === source.indentationAt(offset).length + source.step.length;
}
