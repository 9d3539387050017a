// A Sorbet `sig` belongs to the method below it: it goes when that is deleted, and moves when that is wrapped.
import { isBlock, isDef } from "../../ast/groups.js";
import type { Node } from "../../ast/nodes.js";
import { List, type Run, runOf } from "../../ast/shape.js";
import { firstFrom } from "../../source/support/bisect.js";
import type { Replacement } from "./replacement.js";

/** The run and the `sig` above it. Null if it has none. */
export function withSignature({ list, from, to, parent, start }: Run): Run | null {
  if (!definesMethod(list.nodes[from])) return null;
  const statements =
    list.role === "statements" ? list.nodes : parent !== null && "statements" in parent ? parent.statements : [];
  const index = firstFrom(statements, start);
  if (index === 0 || index === statements.length || !isSignature(statements[index - 1])) return null;
  return runOf(new List("statements", statements), index - 1, index + to - from, parent);
}

/** Would a `sig` that stayed where it is be left alone, or above other code? */
export function partsFromSignature({
  statements: {
    nodes: [first],
  },
  nodes,
  document,
  parsed,
}: Replacement): boolean {
  if (parsed.ast === null) return true;
  return !definesMethod(first) && nodes.some(isDef) && document.comments.length === 0;
}

function isSignature(node: Node): boolean {
  return isBlock(node) && node.call.type === "send" && node.call.methodName === "sig";
}

/** Also `private def a` and `attr_reader :a`. */
function definesMethod(node: Node): boolean {
  return (
    isDef(node) || (node.type === "send" && (node.methodName.startsWith("attr_") || node.args.some(definesMethod)))
  );
}
