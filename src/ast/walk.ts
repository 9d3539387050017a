import { isNode, type NodeOf } from "./node.js";
import type { Node } from "./nodes.js";
import type { NodeType } from "./schema/schema.js";
import type { Stack, Traversals } from "./traversal.js";

/** `"skip"` leaves out the node's children; `"stop"` ends the walk. */
export type WalkControl = "skip" | "stop" | void;

/** `ancestors` runs from the root to the parent. The walk reuses the array: copy it to keep it. */
export type Visit<Visited extends Node = Node> = (node: Visited, ancestors: readonly Node[]) => WalkControl;

/** For each node the walk calls `enter`, the function named after its type, those for its children, then `leave`. */
export type Visitor = { readonly [Type in NodeType]?: Visit<NodeOf<Type>> } & {
  readonly enter?: Visit;
  readonly leave?: Visit;
};

/** The children that are nodes. */
export function childNodes(node: Node): Node[] {
  const nodes: Node[] = [];
  pushChildNodes(node, nodes);
  return nodes.reverse();
}

/** Pushes the children that are nodes last to first, so that they pop in order. */
export function pushChildNodes(node: Node, stack: Stack): void {
  const traversed: Traversals = node;
  if (traversed.pushNodes !== undefined) return traversed.pushNodes(stack);
  const children = node.children;
  for (let index = children.length - 1; index >= 0; index--) {
    const child = children[index];
    if (isNode(child)) stack.push(child);
  }
}

/** Visits a tree of any depth, parents before children, children in the order of `children`. */
export function walk(root: Node | null, visitor: Visitor): void {
  if (root === null) return;
  const byType = visitor as Readonly<Partial<Record<NodeType, Visit>>>;
  const ancestors: Node[] = [];
  // A null stands after a node's children, where the walk leaves it.
  const pending: (Node | null)[] = [root];
  for (let node = pending.pop(); node !== undefined; node = pending.pop()) {
    if (node === null) {
      const left = ancestors.pop() as Node;
      if (visitor.leave?.(left, ancestors) === "stop") return;
      continue;
    }
    const onEnter = visitor.enter?.(node, ancestors);
    if (onEnter === "stop") return;
    const onType = byType[node.type]?.(node, ancestors);
    if (onType === "stop") return;
    ancestors.push(node);
    pending.push(null);
    if (onEnter !== "skip" && onType !== "skip") pushChildNodes(node, pending);
  }
}
