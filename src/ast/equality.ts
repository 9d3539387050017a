import { anyOf } from "./groups.js";
import { isNode } from "./node.js";
import type { Node } from "./nodes.js";
import { GROUPS } from "./schema/schema.js";
import { ungrouped } from "./spelling.js";
import type { Traversals } from "./traversal.js";
import { equalValues } from "./values.js";
import { isEmptyElse } from "./empty-else.js";

/** The options of `equalTrees` and `findDifference`. */
export interface EqualityOptions {
  /** Look through each `begin` that only groups one expression, so that `(a)` equals `a`. */
  readonly ignoreGrouping?: boolean;
}

/** Two nodes in the same place of two trees. One is null only where a whole tree is. */
export interface Difference {
  readonly left: Node | null;
  readonly right: Node | null;
}

/** Compares types and children. Locations, forms and encodings do not count. */
export function equalTrees(left: Node | null, right: Node | null, options?: EqualityOptions): boolean {
  return findDifference(left, right, options) === null;
}

/** The first pair of nodes that differ in themselves: in type, in a value or in which children they have. */
export function findDifference(
  leftRoot: Node | null,
  rightRoot: Node | null,
  options: EqualityOptions = {},
): Difference | null {
  const { ignoreGrouping = false } = options;
  if (leftRoot === null || rightRoot === null) {
    return leftRoot === rightRoot ? null : { left: leftRoot, right: rightRoot };
  }
  const pending = ignoreGrouping ? [ungrouped(leftRoot), ungrouped(rightRoot)] : [leftRoot, rightRoot];
  while (pending.length > 0) {
    const right = pending.pop() as Node;
    const left = pending.pop() as Node;
    if (left === right) continue;
    const firstChild = pending.length;
    if (!pushChildPairs(left, right, pending)) return { left, right };
    if (!ignoreGrouping || ownsItsBegins(left)) continue;
    for (let index = firstChild; index < pending.length; index++) pending[index] = ungrouped(pending[index]);
  }
  return null;
}

/** False if the two nodes differ in themselves. */
function pushChildPairs(left: Node & Traversals, right: Node & Traversals, pending: Node[]): boolean {
  if (left.type !== right.type || isEmptyElse(left) !== isEmptyElse(right)) return false;
  if (left.pairWith !== undefined && right.pairWith !== undefined)
    return (left as Required<Traversals>).pairWith(right, pending);
  const [leftChildren, rightChildren] = [left.children, right.children];
  if (leftChildren.length !== rightChildren.length) return false;
  for (let index = leftChildren.length - 1; index >= 0; index--) {
    const [leftChild, rightChild] = [leftChildren[index], rightChildren[index]];
    if (isNode(leftChild) && isNode(rightChild)) pending.push(leftChild, rightChild);
    else if (!equalValues(leftChild, rightChild)) return false;
  }
  return true;
}

/** Under these nodes a `begin` is syntax of its own, `#{a}` or `^(a)`, and not grouping. */
const ownsItsBegins = anyOf(...GROUPS.interpolated, "pin");
