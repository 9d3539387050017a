import { equalValues } from "../../ast/equality.js";
import { isNode } from "../../ast/node.js";
import type { Node } from "../../ast/nodes.js";
import { List, nodesOf, shapeOf, soleNodeOf } from "../../ast/shape.js";
import { bareNameOf, nameOf, ungrouped } from "../../ast/spelling.js";
import type { Binding } from "./binding.js";

/** Did two uses of one metavariable match the same code, punctuation aside? */
export function sameCode(first: Binding, second: Binding): boolean {
  if (first.name !== null || second.name !== null) return nameIn(first) === nameIn(second);
  if (first.to - first.from !== second.to - second.from) return false;
  const pending: [Node, Node][] = [];
  pairUp(nodesOf(first), nodesOf(second), pending);
  for (let pair = pending.pop(); pair !== undefined; pair = pending.pop()) {
    if (!sameInThemselves(ungrouped(pair[0]), ungrouped(pair[1]), pending)) return false;
  }
  return true;
}

/** The name that a binding is or can lend. */
export function nameIn(binding: Binding): string | null {
  const node = soleNodeOf(binding);
  return node === null ? binding.name : nameOf(ungrouped(node));
}

function sameInThemselves(left: Node, right: Node, pending: [Node, Node][]): boolean {
  const name = bareNameOf(left);
  if (name !== null) return name === bareNameOf(right) && !isCallAndLocal(left, right) && !isCallAndLocal(right, left);
  const [first, second] = [shapeOf(left), shapeOf(right)];
  if (first.kind !== second.kind || first.parts.length !== second.parts.length) return false;
  return first.parts.every((part, index) => {
    const other = second.parts[index];
    if (part instanceof List || other instanceof List) {
      return part instanceof List && other instanceof List && pairUp(part.nodes, other.nodes, pending);
    }
    return isNode(part) && isNode(other) ? pairUp([part], [other], pending) : equalValues(part, other);
  });
}

/** `a()` is not the local `a`, though a bare `a` before the assignment is written just like it. */
function isCallAndLocal(call: Node, local: Node): boolean {
  return call.type === "send" && call.beginSpan !== null && local.type !== "send";
}

function pairUp(left: readonly Node[], right: readonly Node[], pending: [Node, Node][]): boolean {
  if (left.length !== right.length) return false;
  left.forEach((node, index) => pending.push([node, right[index]]));
  return true;
}
