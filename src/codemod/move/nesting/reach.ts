// What holds from one statement to the end of its body: a local, and a bare `private`.
import { isDefinition, isSend, type NodeIn } from "../../../ast/groups.js";
import { VISIBILITIES } from "../../../ast/method-names.js";
import type { NodeOf } from "../../../ast/node.js";
import type { Node } from "../../../ast/nodes.js";
import { walk } from "../../../ast/walk.js";

export function localsIn(statements: readonly Node[]): Set<string> {
  return namesIn(statements, false);
}

/** With the calls that a local of their name would hide. */
export function variableNamesIn(statements: readonly Node[]): Set<string> {
  return namesIn(statements, true);
}

function namesIn(statements: readonly Node[], withCalls: boolean): Set<string> {
  const names = new Set<string>();
  const add = ({ name }: NodeOf<"lvar" | "lvasgn">): void => void names.add(name);
  const send = ({ receiver, methodName }: NodeOf<"send">): void => {
    if (withCalls && receiver === null) names.add(methodName);
  };
  for (const statement of statements)
    walk(statement, { enter: (node) => (isDefinition(node) ? "skip" : undefined), lvar: add, lvasgn: add, send });
  return names;
}

/** The one of `before` that `after` depends on. */
export function visibilityToRepeat(before: readonly Node[], after: readonly Node[]): NodeIn<"send"> | null {
  const last = before.findLast(isBareVisibility);
  const next = after.find(({ type }) => type !== "class" && type !== "module" && type !== "casgn" && type !== "defs");
  return last === undefined || last.methodName === "public" || next === undefined || isBareVisibility(next)
    ? null
    : last;
}

export function isBareVisibility(node: Node): node is NodeIn<"send"> {
  return isSend(node) && node.receiver === null && node.args.length === 0 && VISIBILITIES.has(node.methodName);
}
