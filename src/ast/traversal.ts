// What the generated methods `pushNodes` and `pairWith` are made of. Each pushes last to first, so that nodes pop in order.
import type { Node } from "./nodes.js";

export interface Stack {
  push(...nodes: Node[]): unknown;
}

/** A malformed node lacks these methods, as does one that an older copy of the library made. */
export interface Traversals {
  /** Pushes the children that are nodes. */
  pushNodes?(stack: Stack): void;
  /** Pushes each child with that of a node of the same type. False if the two differ in themselves. */
  pairWith?(other: Node, stack: Stack): boolean;
}

export function pushNode(node: Node | null, stack: Stack): void {
  if (node !== null) stack.push(node);
}

export function pushList(nodes: readonly Node[], stack: Stack): void {
  for (let index = nodes.length - 1; index >= 0; index--) stack.push(nodes[index]);
}

export function pairNodes(left: Node | null, right: Node | null, stack: Stack): boolean {
  if (left === null || right === null) return left === right;
  stack.push(left, right);
  return true;
}

export function pairLists(left: readonly Node[], right: readonly Node[], stack: Stack): boolean {
  if (left.length !== right.length) return false;
  for (let index = left.length - 1; index >= 0; index--) stack.push(left[index], right[index]);
  return true;
}

export function equalSymbols(left: readonly string[], right: readonly string[]): boolean {
  return left.length === right.length && left.every((symbol, index) => symbol === right[index]);
}
