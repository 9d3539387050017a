import { anyOf } from "./groups.js";
import { type Child, isNode } from "./node.js";
import { type Node, SendNode } from "./nodes.js";
import { GROUPS } from "./schema.js";
import { ungrouped } from "./spelling.js";
import { Complex, Rational } from "./values.js";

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
  { ignoreGrouping = false }: EqualityOptions = {},
): Difference | null {
  if (leftRoot === null || rightRoot === null) {
    return leftRoot === rightRoot ? null : { left: leftRoot, right: rightRoot };
  }
  const pending = ignoreGrouping ? [ungrouped(leftRoot), ungrouped(rightRoot)] : [leftRoot, rightRoot];
  while (pending.length > 0) {
    const right = pending.pop() as Node;
    const left = pending.pop() as Node;
    if (left !== right && !pushChildPairs(left, right, ignoreGrouping, pending)) return { left, right };
  }
  return null;
}

/** False if the two nodes differ in themselves. */
function pushChildPairs(left: Node, right: Node, ignoreGrouping: boolean, pending: Node[]): boolean {
  if (left.type !== right.type) return false;
  // A third of all nodes are calls, and their `children` is made anew on each read.
  if (left instanceof SendNode && right instanceof SendNode && !ignoreGrouping)
    return pushCallPairs(left, right, pending);
  const leftChildren = left.children;
  const rightChildren = right.children;
  if (leftChildren.length !== rightChildren.length) return false;
  const ungroups = ignoreGrouping && !ownsItsBegins(left);
  for (let index = leftChildren.length - 1; index >= 0; index--) {
    const leftChild = leftChildren[index];
    const rightChild = rightChildren[index];
    if (Object.is(leftChild, rightChild)) continue;
    if (!isNode(leftChild) || !isNode(rightChild)) {
      if (!equalValues(leftChild, rightChild)) return false;
    } else if (ungroups) {
      pending.push(ungrouped(leftChild), ungrouped(rightChild));
    } else {
      pending.push(leftChild, rightChild);
    }
  }
  return true;
}

function pushCallPairs(left: SendNode, right: SendNode, pending: Node[]): boolean {
  if (left.methodName !== right.methodName || left.args.length !== right.args.length) return false;
  for (let index = left.args.length - 1; index >= 0; index--) pending.push(left.args[index], right.args[index]);
  if (left.receiver === null || right.receiver === null) return left.receiver === right.receiver;
  pending.push(left.receiver, right.receiver);
  return true;
}

/** Under these nodes a `begin` is syntax of its own, `#{a}` or `^(a)`, and not grouping. */
const ownsItsBegins = anyOf(...GROUPS.interpolated, "pin");

/** For children that are no nodes. `0.0` and `-0.0` differ. */
export function equalValues(left: Child, right: Child): boolean {
  if (Object.is(left, right)) return true;
  if (left instanceof Complex) return right instanceof Complex && equalValues(left.imaginary, right.imaginary);
  if (!(left instanceof Rational && right instanceof Rational)) return false;
  return left.numerator === right.numerator && left.denominator === right.denominator;
}
