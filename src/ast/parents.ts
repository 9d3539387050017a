// The way up from a node. Nodes are shared between trees, so they cannot know it themselves.
import type { Node } from "./nodes.js";
import { walk } from "./walk.js";

const PARENTS = new WeakMap<Node, ReadonlyMap<Node, Node | null>>();

function parentsIn(root: Node): ReadonlyMap<Node, Node | null> {
  const known = PARENTS.get(root);
  if (known !== undefined) return known;
  const parents = new Map<Node, Node | null>();
  walk(root, { enter: (node, ancestors) => void parents.set(node, ancestors.at(-1) ?? null) });
  PARENTS.set(root, parents);
  return parents;
}

/** The parent of a node in a tree, or null for the root. Only the first call for a tree walks it. */
export function parentOf(root: Node | null, node: Node): Node | null {
  const parent = root === null ? undefined : parentsIn(root).get(node);
  if (parent === undefined) throw new RangeError(`this \`${node.type}\` node is not in the tree`);
  return parent;
}

/** The nodes around a node in a tree, from the root to its parent. */
export function ancestorsOf(root: Node | null, node: Node): Node[] {
  const ancestors: Node[] = [];
  for (let above = parentOf(root, node); above !== null; above = parentOf(root, above)) ancestors.push(above);
  return ancestors.reverse();
}
