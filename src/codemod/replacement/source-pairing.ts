// A node pattern has no Ruby to pair a replacement with. For each match, the calls and blocks of the replacement are
// paired with those of the source instead.
import { isBlock, isSend, type NodeIn } from "../../ast/groups.js";
import type { Node } from "../../ast/nodes.js";
import { callOf, isOperatorSyntax } from "../../ast/spelling.js";
import type { Found } from "../../search/pattern/binding.js";
import { Pattern } from "../../search/pattern/pattern.js";
import type { SearchedTree } from "../../search/tree.js";
import type { Pairing } from "./pairing.js";
import type { Replacement } from "./replacement.js";

const NONE: Pairing = new Map();

/** A call goes by the arguments that it takes over, then by its name, and the outermost by its place. */
export function pairWithSource(found: Found, replacement: Replacement, tree: SearchedTree): Pairing {
  if (replacement.finder.pattern instanceof Pattern) return NONE;
  const pairs = new Map<Node, Node>();
  const pair = (node: Node, counterpart: Node | null | undefined): void => {
    if (counterpart && !pairs.has(node) && ![...pairs.values()].includes(counterpart)) pairs.set(node, counterpart);
  };
  const matched = callOf(found.list.nodes[found.from]);
  const calls = replacement.nodes.filter(isNamedCall);
  const root = replacement.statements.nodes.length === 1 ? callOf(replacement.statements.nodes[0]) : null;
  const byArguments = calls.flatMap((call) =>
    call.args.flatMap((arg) => {
      const { list, parent } = found.bindings.get(replacement.holeOf(arg)?.name ?? "") ?? {};
      return list?.role === "arguments" && parent && isNamedCall(parent) ? [{ call, counterpart: parent }] : [];
    }),
  );
  for (const { call, counterpart } of byArguments) if (counterpart === matched) pair(call, counterpart);
  // `raise A.new(b)` becomes `raise A, b`, without the parentheses of `new`.
  if (root !== null && hasArguments(root) && hasArguments(matched)) pair(root, matched);
  for (const { call, counterpart } of byArguments) pair(call, counterpart);
  if (isNamedCall(matched)) {
    for (const call of calls) if (call.methodName === matched.methodName) pair(call, matched);
    if (root !== null && isNamedCall(root)) pair(root, matched);
  }
  for (const block of replacement.nodes.filter(isBlock)) {
    const call = pairs.get(block.call);
    const parent = call && tree.parentOf(call);
    if (parent && isBlock(parent) && parent.call === call && parent !== found.parent) pair(block, parent);
  }
  return pairs;
}

function isNamedCall(node: Node): node is NodeIn<"send"> {
  return isSend(node) && !isOperatorSyntax(node) && node.operatorSpan === null;
}

function hasArguments(node: Node): boolean {
  return isNamedCall(node) && node.args.length > 0;
}
