// Where a tree that a program wants differs from the source, and what the statements there become.
import { type Child, isNode } from "../../ast/node.js";
import type { Node } from "../../ast/nodes.js";
import { List, nodesOf, nodesOfPart, type Part, shapeOf } from "../../ast/shape.js";
import { isBuilt } from "../../ast/spelling.js";
import { originalOf, withChildren } from "../../ast/update.js";
import { equalValues } from "../../ast/values.js";
import { walk } from "../../ast/walk.js";
import { byStart, type Range } from "../../source/range.js";
import { anyStartsIn } from "../../source/support/bisect.js";
import { flattened, losesElse } from "./differ.js";
import type { Document } from "../document.js";
import type { Region } from "../regions/region.js";
import { isCopyOf } from "../runs.js";

export interface TreeChanges {
  /** All that changes is in one of these. */
  readonly places: readonly Range[];
  statementsOf(region: Region): readonly Node[];
}

/** Walks the two trees together, as far as each node is its old self with the same children. */
export function changesTo(source: Document, tree: Node | null): TreeChanges {
  const statements = flattened(tree === null ? [] : [tree], "statements");
  const oldStatements = source.program.list.nodes;
  if (!areCopies(statements, oldStatements))
    return { places: [{ start: 0, end: source.text.length }], statementsOf: () => statements };
  const places: Range[] = [];
  const copies = new Map<Node, Node>();
  const pending = statements.map((node, index) => [node, oldStatements[index]]);
  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    const [node, old] = next;
    if (node === old) continue;
    copies.set(old, node);
    const pairs = childPairsOf(node, old);
    if (pairs === null) places.push(old);
    else for (const pair of pairs) pending.push(pair);
  }
  return { places, statementsOf: (region) => nodesOf(region).map((old) => copies.get(old) ?? old) };
}

function areCopies(nodes: readonly Node[], old: readonly Node[]): boolean {
  return nodes.length === old.length && nodes.every((node, index) => !isBuilt(node) && isCopyOf(node, old[index]));
}

/** Null if the node itself has changed. */
function childPairsOf(node: Node, old: Node): Node[][] | null {
  const [shape, before] = [shapeOf(node), shapeOf(old)];
  if (shape.kind !== before.kind || shape.parts.length !== before.parts.length || losesElse(node, old)) return null;
  const pairs: Node[][] = [];
  for (const [index, part] of shape.parts.entries()) {
    const oldPart = before.parts[index];
    const nodes = part instanceof List ? flattened(part.nodes, part.role) : nodesOfPart(part);
    const oldNodes = nodesOfPart(oldPart);
    if (!areCopies(nodes, oldNodes) || (isValue(part) && !equalValues(part, oldPart as Child))) return null;
    nodes.forEach((child, at) => pairs.push([child, oldNodes[at]]));
  }
  return pairs;
}

function isValue(part: Part): part is Exclude<Child, Node> {
  return !(part instanceof List) && !isNode(part);
}

/** Only the nodes on the way to one that is replaced are copied. */
export function changesBy(source: Document, replacements: ReadonlyMap<Node, Node>): TreeChanges {
  const places = [...replacements.keys()];
  const starts = places.flatMap(({ start }) => source.offsetsHolding(start).map((start) => ({ start }))).sort(byStart);
  const done = new Map<Node, Node>();
  const withDone = (node: Node): Node => {
    const { children } = node;
    const changed = children.map((child) => (isNode(child) ? (done.get(child) ?? child) : child));
    return changed.some((child, index) => child !== children[index]) ? withChildren(node, changed) : node;
  };
  /** Gives each node of a tree its new form, from the leaves up. */
  const finish = (root: Node, isOpen: (node: Node) => boolean, formOf: (node: Node) => Node): Node => {
    walk(root, {
      enter: (node) => (!done.has(node) && isOpen(node) ? undefined : "skip"),
      leave(node) {
        if (!done.has(node) && isOpen(node)) done.set(node, formOf(node));
      },
    });
    return done.get(root) ?? root;
  };
  const replaced = (node: Node): Node => {
    const own = withDone(node);
    const replacement = replacements.get(node);
    if (replacement === undefined) return own;
    // A replacement may hold the very node that it replaces.
    done.set(node, own);
    return finish(replacement, (part) => isBuilt(part) || originalOf(part) !== part, withDone);
  };
  const holdsPlace = ({ start, end }: Node): boolean => anyStartsIn(starts, { start, end: Math.max(end, start + 1) });
  return { places, statementsOf: (region) => nodesOf(region).map((old) => finish(old, holdsPlace, replaced)) };
}
