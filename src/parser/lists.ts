// Keeps the lists of a tree small.
import type { Node } from "../ast/nodes.js";

/** Shared by all nodes with an empty list. */
export const NO_NODES: readonly Node[] = Object.freeze([]);

/** An array that grew has room for 16 more items, which the tree would keep for good. */
export function trimmed(nodes: Node[]): Node[] {
  return nodes.slice();
}
