// Whether the definition of a constant may be left out when the program runs.
import { anyOf } from "../../ast/groups.js";
import type { Node } from "../../ast/nodes.js";

const isBody = anyOf("class", "module", "sclass");
const mayNotRun = anyOf("if", "case", "case_match", "and", "or", "or_asgn", "rescue", "def", "defs");

/** Within the nearest body. */
export function isConditionalIn(name: string, ancestors: readonly Node[]): boolean {
  const around = ancestors.findLast((node) => isBody(node) || (mayNotRun(node) && !asksForItself(node, name)));
  return around !== undefined && !isBody(around);
}

/** After `B = 1 unless defined?(A::B)` there is an `A::B` either way. A bare `B` might be that of an outer body. */
function asksForItself(node: Node, name: string): boolean {
  const asked = node.type === "if" && node.condition.type === "defined?" ? node.condition.value : null;
  return asked?.type === "const" && asked.name === name && asked.scope !== null && asked.scope.type !== "cbase";
}
