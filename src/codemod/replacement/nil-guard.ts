// The `&.` after a receiver that `$$$R` or a node pattern captured.
import { isBlock, isSend } from "../../ast/groups.js";
import type { Node } from "../../ast/nodes.js";
import { parentOf } from "../../ast/parents.js";
import { isOperatorSyntax } from "../../ast/spelling.js";
import { NodePattern } from "../../search/node-pattern/node-pattern.js";
import type { Found } from "../../search/pattern/binding.js";
import type { SearchedTree } from "../../search/tree.js";
import { contains } from "../../source/range.js";
import { walk } from "../../ast/walk.js";
import type { Hole } from "../../search/pattern/snippet.js";
import type { Replacement } from "./replacement.js";

/** The methods of nil that a rule may well call. */
const ANSWERED_BY_NIL =
  /^(?:!|[=!]=|nil\?|to_[ashif]|inspect|blank\?|present\?|presence|(?:is_a|kind_of|instance_of)\?)$/;

/** `$$$R.name` has the `&.` that followed the receiver in the source, as has `$1.name` for `(call $_ ...)`. */
export function takesSafeDot(node: Node, replacement: Replacement, found: Found): boolean {
  const isOfNodePattern = replacement.finder.pattern instanceof NodePattern && node.type === "send";
  const hole = isOfNodePattern ? node.receiver && replacement.holeOf(node.receiver) : replacement.anyReceiverOf(node);
  return hole !== null && safeCallOn(hole, replacement, found) !== null && replacement.shapeOf(node).kind === "send";
}

/** Would the replacement call a method on, or with, the nil that the source's `&.` lets pass? */
export function losesNilGuard(replacement: Replacement, found: Found, tree: SearchedTree): boolean {
  if (replacement.holes.every((hole) => safeCallOn(hole, replacement, found) === null)) return false;
  const root = replacement.parsed.ast;
  const parentInReplacement = (node: Node): Node | null => parentOf(root, node);
  let isLost = false;
  walk(root, {
    enter(node) {
      const hole = replacement.holeOf(node);
      const original = hole && safeCallOn(hole, replacement, found);
      // A node pattern may have asked for `csend`, and then its replacement is written for nil.
      if (original !== null && !(replacement.finder.pattern instanceof NodePattern))
        isLost ||= isUnguardedArgument(node, replacement, found);
      const call = original && callOnValueOf(node, parentInReplacement);
      if (original === null || call === null) return;
      const isGuarded = call.type === "csend" || (!isOperatorSyntax(call) && takesSafeDot(call, replacement, found));
      const next = callOnValueOf(original, (inner) => tree.parentOf(inner));
      const wasRisky = next !== null && contains(found, next) && failsOnNil(next);
      isLost ||= isGuarded ? !wasRisky && failsOnNil(callOnValueOf(call, parentInReplacement)) : failsOnNil(call);
    },
  });
  return isLost;
}

/** `&.` skips the arguments of its call. */
function isUnguardedArgument(node: Node, replacement: Replacement, found: Found): boolean {
  const calls = replacement.nodes.filter(isSend).filter(({ args }) => args.some((arg) => contains(arg, node)));
  return calls.length > 0 && !calls.some((call) => takesSafeDot(call, replacement, found));
}

function safeCallOn(hole: Hole, replacement: Replacement, found: Found): Node | null {
  const parent = hole.name === null ? null : found.bindings.get(hole.name)?.parent;
  return parent?.type === "csend" && replacement.captureOf(hole).isReceiver ? parent : null;
}

function callOnValueOf(node: Node, up: (node: Node) => Node | null): Node | null {
  const parent = up(node);
  if (parent === null) return null;
  if (isBlock(parent) && parent.call === node) return callOnValueOf(parent, up);
  return "receiver" in parent && parent.receiver === node ? parent : null;
}

function failsOnNil(call: Node | null): boolean {
  return call !== null && call.type !== "csend" && !(isSend(call) && ANSWERED_BY_NIL.test(call.methodName));
}
