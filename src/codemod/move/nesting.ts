// Takes statements out of some of the `module`s around them, and puts them into others, where they stand.
// A module that has more in it is closed before them and opened again after, so all code runs in its old order.
import { isSend } from "../../ast/groups.js";
import { VISIBILITIES } from "../../ast/method-names.js";
import type { Node } from "../../ast/nodes.js";
import { statementsIn } from "../../ast/spelling.js";
import type { TextEdit } from "../../source/text-edit.js";
import type { Lines } from "./lines.js";
import type { Nested, Wrapper } from "./sites.js";

export interface Renesting {
  /** Statements that follow each other. */
  readonly run: readonly Nested[];
  /** The innermost of their wrappers, outermost first. */
  readonly dropped: readonly Wrapper[];
  /** Such as `module Books`. */
  readonly heads: readonly string[];
}

/** The edits, or why there are none. */
export function renest(lines: Lines, renesting: Renesting): TextEdit[] | string {
  const { run, dropped, heads } = renesting;
  if (dropped.length + heads.length === 0) return [];
  const [first, last] = [run[0].node, run[run.length - 1].node];
  const bodies = dropped.map(({ node }) => statementsIn(node.body));
  const inner = (depth: number, innermost: Node): Node => dropped[depth + 1]?.node ?? innermost;
  if (bodies.some((body, depth) => !body.includes(inner(depth, first))))
    return "it stands in a condition or a block, which cannot leave the namespace with it";
  const before = bodies.map((body, depth) => body.slice(0, body.indexOf(inner(depth, first))));
  const after = bodies.map((body, depth) => body.slice(body.indexOf(inner(depth, last)) + 1));
  // A class with a superclass says something, even if nothing is left in it.
  const closed =
    dropped.findLastIndex(
      ({ node }, depth) => before[depth].length > 0 || (node.type === "class" && node.superclass !== null),
    ) + 1;
  const reopened = after.findLastIndex((statements) => statements.length > 0) + 1;
  if (before.slice(0, reopened).flat().some(lastsToTheEnd))
    return "the body around it would be split in two, and has a `private` or a local that would end there";
  if (before.flat().some((node) => isSend(node) && node.methodName === "using"))
    return "it would leave the reach of a `using`";
  const split = { first, last, closed, reopened, ...renesting };
  const hasOwnLines =
    [first, ...dropped.map(({ node }) => node)].every(({ start }) => lines.startsLine(start)) &&
    lines.endsLine(last.end) &&
    dropped.every(({ node }) => lines.startsLine(node.end - "end".length) && lines.endsLine(node.end));
  if (hasOwnLines) return new LineEdits(lines, split).all();
  const [{ start }, { end }] = [dropped[0]?.node ?? first, dropped[0]?.node ?? last];
  return lines.source.lineEnd(start) >= end
    ? inlineEdits(lines, split)
    : "its first or last line, or that of a module around it, has other code too";
}

interface Split extends Renesting {
  readonly first: Node;
  readonly last: Node;
  /** How many of `dropped` stay before the run, and how many go on after it. */
  readonly closed: number;
  readonly reopened: number;
}

function lastsToTheEnd(node: Node): boolean {
  return node.type === "lvasgn" || (isSend(node) && node.args.length === 0 && VISIBILITIES.has(node.methodName));
}

function headOf({ source }: Lines, { node }: Wrapper): string {
  return `${node.type} ${source.text.slice(node.name.start, node.name.end)}`;
}

/** As in `module A; class B; end; end`. */
function inlineEdits(lines: Lines, { first, last, dropped, heads, closed, reopened }: Split): TextEdit[] {
  const opening = "end; ".repeat(closed) + heads.map((head) => `${head}; `).join("");
  const closing =
    "; end".repeat(heads.length) +
    dropped
      .slice(0, reopened)
      .map((wrapper) => `; ${headOf(lines, wrapper)}`)
      .join("");
  return [
    { start: (dropped[closed]?.node ?? first).start, end: first.start, text: opening },
    { start: last.end, end: (dropped[reopened]?.node ?? last).end, text: closing },
  ];
}

class LineEdits {
  /** Of the outermost line that changes, and of one level. */
  private readonly base: string;
  private readonly step: string;

  constructor(
    private readonly lines: Lines,
    private readonly split: Split,
  ) {
    const { first, dropped } = split;
    this.base = lines.indentAt((dropped[0]?.node ?? first).start);
    this.step = /^(?:\t| +)(?=[^\s#])/m.exec(lines.source.text)?.[0] ?? "  ";
  }

  all(): TextEdit[] {
    const { lines, split } = this;
    const { first, last, dropped, heads, closed, reopened } = split;
    const [opening, closing] = [this.opening(), this.closing()];
    const start =
      closed < dropped.length ? lines.nextAfter(dropped[dropped.length - 1].node.name.end) : lines.topOf(first);
    const end = reopened < dropped.length ? lines.startOf(dropped[dropped.length - 1].node.end) : lines.bottomOf(last);
    const isRemoved = ({ start }: TextEdit): boolean =>
      [...opening, ...closing].some((edit) => edit.start <= start && start < edit.end);
    const indents = lines.reindent(
      { start, end },
      lines.indentAt(first.start),
      this.base + this.step.repeat(heads.length),
    );
    return [...opening, ...indents.filter((edit) => !isRemoved(edit)), ...closing];
  }

  private opening(): TextEdit[] {
    const { lines, split } = this;
    const { first, dropped, heads, closed } = split;
    const { lineBreak } = lines;
    const opened = heads.map((head, depth) => this.base + this.step.repeat(depth) + head).join(lineBreak);
    const top = lines.topOf(dropped[closed]?.node ?? first);
    const ends = dropped
      .slice(0, closed)
      .reverse()
      .map(({ node }) => `${lines.indentAt(node.start)}end${lineBreak}`);
    const edits = closed === 0 ? [] : [{ start: lines.blanksAbove(top), end: top, text: ends.join("") + lineBreak }];
    if (closed === dropped.length)
      return heads.length === 0 ? edits : [...edits, { start: top, end: top, text: opened + lineBreak }];
    return [
      ...edits,
      ...dropped.slice(closed).map(({ node }, index) => {
        const [start, next] = [lines.startOf(node.start), lines.nextAfter(node.name.end)];
        if (index === 0 && heads.length > 0) return { start, end: node.name.end, text: opened };
        return { start, end: heads.length === 0 ? lines.skipBlanks(next) : next, text: "" };
      }),
    ];
  }

  private closing(): TextEdit[] {
    const { lines, split } = this;
    const { last, dropped, heads, reopened } = split;
    const { lineBreak, source } = lines;
    const ends = heads
      .map((_, depth) => `${lineBreak}${this.base}${this.step.repeat(depth)}end`)
      .reverse()
      .join("");
    const removed = dropped.slice(reopened).reverse();
    const edits = removed.map(({ node }, index) => {
      const lineStart = lines.startOf(node.end);
      const isReplaced = index === removed.length - 1 && heads.length > 0;
      const start = source.lineEnd((heads.length === 0 ? lines.blanksAbove(lineStart) : lineStart) - 1);
      return { start, end: source.lineEnd(node.end), text: isReplaced ? ends : "" };
    });
    const bottom = removed.length > 0 ? edits[edits.length - 1].end : lines.bottomOf(last);
    if (removed.length === 0) edits.push({ start: bottom, end: bottom, text: ends });
    if (reopened === 0) return edits;
    const again = dropped
      .slice(0, reopened)
      .map((wrapper) => lines.indentAt(wrapper.node.start) + headOf(lines, wrapper) + lineBreak);
    const next = lines.nextAfter(bottom);
    return [...edits, { start: next, end: lines.skipBlanks(next), text: lineBreak + again.join("") }];
  }
}
