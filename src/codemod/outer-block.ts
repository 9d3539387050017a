// A block that the pattern does not mention stays with the call that stands for the matched one.
import { isBlock, isCall, isSend, type NodeIn } from "../ast/groups.js";
import type { Node } from "../ast/nodes.js";
import { assignedValue, hasDoKeyword, isCommandCall, isOperatorSyntax } from "../ast/spelling.js";
import type { Found } from "../search/pattern/binding.js";
import type { Snippet } from "../search/pattern/snippet.js";
import { contains } from "../source/range.js";
import type { Replacement } from "./replacement.js";

/** The block of the matched call, if it has one. */
export function outerBlockOf({ parent, list, from }: Found): NodeIn<"block"> | null {
  return parent !== null && isBlock(parent) && parent.call === list.nodes[from] ? parent : null;
}

/** The node of the replacement that takes the block, or null if none can. */
export function takerOf(block: NodeIn<"block">, replacement: Replacement): Node | null {
  const { pattern, pairing, nodes, statements } = replacement;
  const wanted = pattern.root as Node;
  const root = statements.nodes.length === 1 ? replacement.ungrouped(statements.nodes[0]) : null;
  const hole = pattern.holeOf(wanted);
  if (hole !== null) return root !== null && replacement.holeOf(root)?.name === hole.name ? root : null;
  const paired = nodes.find((node) => pairing.get(node) === wanted);
  if (paired !== undefined && paired !== root && takesBlock(paired) && isSameCall(paired, wanted, replacement)) {
    // `x.should_receive(:a) do` becomes `expect(x).to receive(:a) do`: Ruby gives `do` to the command, which has the receiver.
    const isSplit =
      root !== null &&
      isCommandCall(root) &&
      hasDoKeyword(block) &&
      hasReceiver(wanted) &&
      hasReceiver(root) &&
      !hasReceiver(paired);
    return isSplit ? root : paired;
  }
  return root !== null && replacement.holeOf(root) === null && takesBlock(root) ? root : null;
}

function takesBlock(node: Node): boolean {
  return (
    node.type === "zsuper" ||
    node.type === "super" ||
    (isSend(node) && !isOperatorSyntax(node) && assignedValue(node) === null)
  );
}

function hasReceiver(node: Node): boolean {
  return isSend(node) && node.receiver !== null;
}

/** By its name or its arguments. The receiver alone is too little: `$R.count` may become `$R.to_a.size`. */
function isSameCall(typed: Node, wanted: Node, replacement: Replacement): boolean {
  if (!isCall(typed) || !isCall(wanted)) return false;
  const namesIn = (snippet: Snippet, { args }: NodeIn<"call">): (string | null)[] =>
    snippet.holes.filter((hole) => args.some((arg) => contains(arg, hole))).map(({ name }) => name);
  const captured = namesIn(replacement.pattern, wanted);
  return (
    (isSend(typed) && isSend(wanted) && typed.methodName === wanted.methodName) ||
    namesIn(replacement, typed).some((name) => captured.includes(name))
  );
}
