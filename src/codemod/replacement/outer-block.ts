// A block that the pattern does not mention stays with the call that stands for the matched one.
import { isCall, isSend, type NodeIn } from "../../ast/groups.js";
import type { Node } from "../../ast/nodes.js";
import { assignedValue, hasDoKeyword, isCommandCall, isOperatorSyntax } from "../../ast/spelling.js";
import type { Snippet } from "../../search/pattern/snippet.js";
import { contains } from "../../source/range.js";
import type { Replacement } from "./replacement.js";

/** The node of the replacement that takes the block. Null if none can, or if several have an equal claim. */
export function callForBlock(block: NodeIn<"block">, replacement: Replacement): Node | null {
  const { pattern, pairing, nodes, statements } = replacement;
  const matched = pattern.root as Node;
  const root = statements.nodes.length === 1 ? replacement.ungrouped(statements.nodes[0]) : null;
  const hole = pattern.holeOf(matched);
  if (hole !== null) return root !== null && replacement.holeOf(root)?.name === hole.name ? root : null;
  if (root !== null && replacement.holeOf(root) !== null) return isCapturedName(root, replacement) ? root : null;
  // A node that stands for another of the pattern cannot stand for the matched call too.
  const free = nodes.filter((node) => node === root || (pairing.get(node) ?? matched) === matched);
  const calls = free.filter(takesBlock);
  const outermost = calls.find((node) => node === root) ?? null;
  const sameNamed = calls.filter((node) => nameOf(node, replacement) === nameOf(matched, pattern));
  const candidates = sameNamed.length > 0 ? sameNamed : callsWithArgumentsOf(calls, matched, replacement);
  const inner = candidates.filter((node) => node !== root);
  const claimants = candidates.length > 0 ? inner : calls.filter((node) => takesNameOf(node, matched, replacement));
  if (outermost !== null && claimants.length === 1 && sharesCall(outermost, claimants[0], matched))
    return hasDoKeyword(block) ? outermost : claimants[0];
  // `open($P)` may become `File.new($P).read` or `Pathname($P).read`: the arguments do not tell which call is its counterpart.
  if (sameNamed.length === 0 && outermost !== null && inner.length > 0) return null;
  if (candidates.length > 0) return candidates.length === 1 ? candidates[0] : null;
  // Nor does the receiver: `$R.count` may become `$R.to_a.size`, and `$R.detect` may become `$R.find.name`.
  const receiver = receiverOf(matched, pattern);
  const sharesReceiver =
    receiver !== null && free.some((node) => node !== root && receiverOf(node, replacement) === receiver);
  return sharesReceiver ? null : outermost;
}

/** `self.$M` may become `$M`. */
function isCapturedName(node: Node, replacement: Replacement): boolean {
  return replacement.pattern.captures.get(replacement.holeOf(node)?.name as string)?.isName ?? false;
}

function takesBlock(node: Node): boolean {
  return (
    node.type === "zsuper" ||
    node.type === "super" ||
    (isSend(node) && !isOperatorSyntax(node) && assignedValue(node) === null)
  );
}

/** The calls that get an argument of the matched one, and the most of its captures. */
function callsWithArgumentsOf(calls: readonly Node[], matched: Node, replacement: Replacement): Node[] {
  const { pattern } = replacement;
  const args = capturesInArguments(matched, pattern);
  const captures = [...args, ...[receiverOf(matched, pattern) ?? []].flat()];
  const claims = calls.map((node) => {
    const own = capturesInArguments(node, replacement);
    if (!own.some((name) => args.includes(name))) return 0;
    return captures.filter((name) => own.includes(name) || name === receiverOf(node, replacement)).length;
  });
  return calls.filter((_, index) => claims[index] === Math.max(1, ...claims));
}

/** Has it the name of the matched method as a symbol among its arguments? */
function takesNameOf(node: Node, matched: Node, replacement: Replacement): boolean {
  const name = nameOf(matched, replacement.pattern);
  const isName = (arg: Node): boolean =>
    arg.type === "sym" && (replacement.nameHoleOf(arg) === null ? arg.name : nameOf(arg, replacement)) === name;
  return isCall(node) && node.args.some(isName);
}

/**
 * `a.b(c) {}` may become `d(a).e f(c)`, where a command takes over the receiver and its argument the rest. The block
 * then just follows the code, and Ruby gives `do` to the command and braces to the argument.
 */
function sharesCall(root: Node, inner: Node, matched: Node): boolean {
  const hasReceiver = (node: Node): boolean => isSend(node) && node.receiver !== null;
  return isCommandCall(root) && hasReceiver(matched) && hasReceiver(root) && !hasReceiver(inner);
}

/** Of a method, or of the metavariable that stands for it. */
function nameOf(node: Node, snippet: Snippet): string {
  const hole = snippet.holeOf(node) ?? snippet.nameHoleOf(node);
  return hole !== null ? `$${hole.name}` : isSend(node) ? node.methodName : node.type;
}

/** The name of the metavariable that is the receiver of a call. */
function receiverOf(node: Node, snippet: Snippet): string | null {
  const receiver = isSend(node) || node.type === "index" ? node.receiver : null;
  return receiver === null ? null : (snippet.holeOf(snippet.ungrouped(receiver))?.name ?? null);
}

function capturesInArguments(node: Node, { holes }: Snippet): string[] {
  const args = isCall(node) ? node.args : [];
  return holes.flatMap((hole) => (args.some((arg) => contains(arg, hole)) ? (hole.name ?? []) : []));
}
