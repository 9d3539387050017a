// Takes statements out of some of the `module`s around them, and puts them into others, where they stand.
// A module that has more in it is closed before them and opened again after, so all code runs in its old order.
import { isSend, type NodeIn } from "../../../ast/groups.js";
import type { Node } from "../../../ast/nodes.js";
import { statementsIn } from "../../../ast/spelling.js";
import type { TextEdit } from "../../../source/text-edit.js";
import { LineEdits } from "./line-edits.js";
import type { Lines } from "./lines.js";
import { neighboursOf } from "./neighbours.js";
import { localsIn, visibilityToRepeat } from "./reach.js";
import type { Nested, Wrapper } from "./sites.js";

export interface Renesting {
  /** Statements that follow each other. */
  readonly run: readonly Nested[];
  /** The innermost of their wrappers, outermost first. */
  readonly dropped: readonly Wrapper[];
  /** Such as `module Books`. */
  readonly heads: readonly string[];
  /** The heads of the namespaces that a name like `Books::Invoice` needs, which get an empty body above it. */
  readonly declarations?: readonly string[];
  /** The other edits of the file. Those within the new edits are made in their texts. */
  readonly others?: readonly TextEdit[];
  /** One of `dropped` that must still be opened before the run. */
  readonly needed?: Wrapper;
}

/** The edits, or why there are none. */
export function renest(lines: Lines, renesting: Renesting): TextEdit[] | string {
  const { run, dropped, heads, declarations = [] } = renesting;
  if (dropped.length + heads.length + declarations.length === 0) return [];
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
      ({ node }, depth) =>
        before[depth].length > 0 ||
        node === renesting.needed?.node ||
        (node.type === "class" && node.superclass !== null),
    ) + 1;
  const reopened = after.findLastIndex((statements) => statements.length > 0) + 1;
  if (before.some((statements, depth) => sharesLocal(statements, after[depth])))
    return "the body around it would be split in two, and has a local that would end there";
  const visibilities = before.map((statements, depth) => visibilityToRepeat(statements, after[depth]));
  if (before.flat().some((node) => isSend(node) && node.methodName === "using"))
    return "it would leave the reach of a `using`";
  const split = { first, last, closed, reopened, visibilities, ...renesting };
  const hasOwnLines =
    [first, ...dropped.map(({ node }) => node)].every(({ start }) => lines.beginsLine(start)) &&
    lines.endsLine(last.end) &&
    dropped.every(({ node }) => lines.beginsLine(node.end - "end".length) && lines.endsLine(node.end));
  if (hasOwnLines) return new LineEdits(lines, split, neighboursOf(lines, split)).all();
  const [{ start }, { end }] = [dropped[0]?.node ?? first, dropped[0]?.node ?? last];
  return lines.onOneLine(start, end)
    ? inlineEdits(lines, split)
    : "its first or last line, or that of a module around it, has other code too";
}

export interface Split extends Renesting {
  readonly first: Node;
  readonly last: Node;
  /** How many of `dropped` stay before the run, and how many go on after it. */
  readonly closed: number;
  readonly reopened: number;
  /** For each of `dropped`, the bare `private` or the like that must be said again where it goes on. */
  readonly visibilities: readonly (NodeIn<"send"> | null)[];
}

function sharesLocal(before: readonly Node[], after: readonly Node[]): boolean {
  const assigned = localsIn(before);
  return assigned.size > 0 && [...localsIn(after)].some((name) => assigned.has(name));
}

/** As in `module A; class B; end; end`. */
function inlineEdits(lines: Lines, split: Split): TextEdit[] {
  const { first, last, dropped, heads, declarations = [], closed, reopened, visibilities } = split;
  const opened = [...declarations.flatMap((head) => [head, "end"]), ...heads];
  const opening = "end; ".repeat(closed) + opened.map((head) => `${head}; `).join("");
  const closing =
    "; end".repeat(heads.length) +
    dropped
      .slice(0, reopened)
      .flatMap(({ node }, depth) => [lines.headOf(node), visibilities[depth]?.methodName ?? []].flat())
      .map((statement) => `; ${statement}`)
      .join("");
  return [
    { start: (dropped[closed]?.node ?? first).start, end: first.start, text: opening },
    { start: last.end, end: (dropped[reopened]?.node ?? last).end, text: closing },
  ];
}
