import { firstFrom } from "../source/support/bisect.js";
import type { Comment } from "../source/comment.js";
import { byStart, type Range } from "../source/range.js";
import { NOWHERE } from "./node.js";
import type { Node } from "./nodes.js";
import { childNodes, pushChildNodes } from "./walk.js";

/** The comments that `associateComments` gives to one node. */
export interface NodeComments {
  /** Before the node. */
  readonly leading: readonly Comment[];
  /** After the node: on its last line, or below it where it is the last of a body or a list. */
  readonly trailing: readonly Comment[];
  /** Inside the node and beside none of its children, as in an empty body. */
  readonly dangling: readonly Comment[];
}

type Placement = keyof NodeComments;

/** The comments from `from` up to `to`, which all lie inside `node`. */
interface Region {
  readonly node: Node | null;
  readonly from: number;
  readonly to: number;
}

/**
 * Gives each comment to one node. The tree may have been changed since it was parsed: nodes without locations are
 * looked through. Where no node has a location, the comments lead the root.
 */
export function associateComments(root: Node | null, comments: readonly Comment[]): Map<Node, NodeComments> {
  const result = new Map<Node, Record<Placement, Comment[]>>();
  if (root === null || comments.length === 0) return result;
  const sorted = comments.toSorted(byStart);

  const attach = (node: Node, placement: Placement, comment: Comment): void => {
    let entry = result.get(node);
    if (entry === undefined) result.set(node, (entry = { leading: [], trailing: [], dangling: [] }));
    entry[placement].push(comment);
  };

  const regions: Region[] = [{ node: null, from: 0, to: sorted.length }];
  for (let region = regions.pop(); region !== undefined; region = regions.pop()) {
    const { node, to } = region;
    const children = locatedNodes(node === null ? [root] : childNodes(node));
    let next = region.from;
    for (let index = 0; index <= children.length && next < to; index++) {
      const after = children.at(index);
      const gapEnd = after === undefined ? to : Math.min(to, firstFrom(sorted, after.start));
      if (next < gapEnd) {
        const gap = new Gap(node, index > 0 ? children[index - 1] : undefined, after);
        for (; next < gapEnd; next++) attach(...(gap.place(sorted[next]) ?? [root, "leading"]), sorted[next]);
      }
      if (after === undefined) break;
      const insideEnd = Math.max(next, Math.min(to, firstFrom(sorted, after.end)));
      if (next < insideEnd) regions.push({ node: after, from: next, to: insideEnd });
      next = insideEnd;
    }
  }
  return result;
}

/** In source order. A node without a location gives way to its children. */
function locatedNodes(nodes: Node[]): Node[] {
  const located: Node[] = [];
  const pending = nodes.reverse();
  for (let node = pending.pop(); node !== undefined; node = pending.pop()) {
    if (node.start === NOWHERE) pushChildNodes(node, pending);
    else located.push(node);
  }
  return located.sort(byStart);
}

/** The ranges of a node that part one of its children from the next. */
const DIVIDERS = new Set(["keyword", "begin", "else", "end"]);

/** The space between two neighbours inside `parent`. */
class Gap {
  private readonly dividers: number[];
  private readonly before: Node | undefined;
  private readonly after: Node | undefined;
  private readonly isAfterHeader: boolean;

  constructor(
    private readonly parent: Node | null,
    before: Node | undefined,
    after: Node | undefined,
  ) {
    const ranges: [string, Range | null][] = Object.entries(parent?.loc ?? {});
    this.dividers = ranges
      .flatMap(([name, range]) => (range !== null && DIVIDERS.has(name) ? [range.start] : []))
      .filter((start) => start >= (before?.end ?? 0) && start < (after?.start ?? Infinity));
    this.isAfterHeader = parent !== null && before !== undefined && isHeader(before, parent);
    this.before = before && edgeOf(before, "end");
    this.after = after && edgeOf(after, "start");
  }

  place(comment: Comment): [Node, Placement] | null {
    const before = this.dividers.some((start) => start < comment.start) ? undefined : this.before;
    const after = this.dividers.some((start) => start > comment.start) ? undefined : this.after;
    if (before !== undefined && comment.followsCode) return [before, "trailing"];
    if (after !== undefined) return [after, "leading"];
    if (before !== undefined && !this.isAfterHeader) return [before, "trailing"];
    return this.parent && [this.parent, "dangling"];
  }
}

/** Is `child` on the line that opens `parent`, so that a comment below it stands in an empty body? */
function isHeader(child: Node, parent: Node): boolean {
  if (parent.type === "if") return child === parent.condition;
  if (parent.type === "case" || parent.type === "case_match") return child === parent.subject;
  return "body" in parent && parent.type !== "rescue" && parent.type !== "ensure" && child !== parent.body;
}

/** A comment beside a run of statements, pairs or clauses belongs to the first or last of them. */
function edgeOf(node: Node, edge: "start" | "end"): Node {
  while (hasNoDelimiters(node)) {
    const inner = childNodes(node).find((child) => child[edge] === node[edge]);
    if (inner === undefined) break;
    node = inner;
  }
  return node;
}

function hasNoDelimiters(node: Node): boolean {
  switch (node.type) {
    case "begin":
    case "hash":
      return node.beginSpan === null;
    case "if":
      return node.form === "elsif";
    case "rescue":
      return node.form !== "modifier";
    case "kwargs":
    case "ensure":
    case "resbody":
    case "when":
    case "in_pattern":
      return true;
    default:
      return false;
  }
}
