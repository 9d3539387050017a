// What only the code that is gone had a use for.
import { isDef, isSend, type NodeIn } from "../../ast/groups.js";
import { VISIBILITIES } from "../../ast/method-names.js";
import type { Node } from "../../ast/nodes.js";
import { nameOf, statementsIn } from "../../ast/spelling.js";
import { walk } from "../../ast/walk.js";
import type { SearchedTree } from "../../search/tree.js";
import type { Outcomes } from "./outcomes.js";
import type { Remains } from "./remains.js";

/** The first assignment that is left of each. */
export function unreadVariables(remains: Remains): Node[] {
  return remains.variables().flatMap(({ reads, writes }) => {
    const wasRead = reads.length > 0 && !reads.some((node) => remains.has(node));
    return (wasRead && writes.find((node) => remains.has(node))) || [];
  });
}

/** The private methods that no call or symbol of the file names any more. */
export function uncalledMethods(remains: Remains, outcomes: Outcomes, tree: SearchedTree): NodeIn<"def">[] {
  const [lost, named] = [new Set<string>(), new Set<string>()];
  const bodies: (Node | null)[] = [];
  walk(tree.root, {
    enter(node, ancestors) {
      const isLeft = remains.has(node) && outcomes.constantOf(node) === null;
      if (node.type === "class" || node.type === "module" || node.type === "sclass") bodies.push(node.body);
      if (isSend(node)) (isLeft ? named : lost).add(node.methodName);
      else if (node.type === "sym" && !isPrivateCall(ancestors.at(-1))) (isLeft ? named : lost).add(node.name);
    },
  });
  const methods = lost.size === 0 ? [] : bodies.flatMap(privateMethodsIn);
  return methods.filter((method) => lost.has(method.name) && !named.has(method.name) && remains.has(method));
}

function isPrivateCall(node: Node | undefined): boolean {
  return node?.type === "send" && node.receiver === null && node.methodName === "private";
}

function privateMethodsIn(body: Node | null): NodeIn<"def">[] {
  const statements = statementsIn(body);
  const args = statements.flatMap((node) => (isPrivateCall(node) && isSend(node) ? node.args : []));
  const names = new Set(args.map(nameOf));
  let isPrivate = false;
  const below = statements.filter((node) => {
    if (VISIBILITIES.has(nameOf(node) ?? "")) isPrivate = isPrivateCall(node);
    return node.type === "def" && (isPrivate || names.has(node.name));
  });
  return [...below, ...args].filter(isDef);
}
