import type { NodeOf } from "../../ast/node.js";
import type { Node } from "../../ast/nodes.js";
import { checkCondition } from "./conditions.js";
import type { Reporter } from "./reporter.js";
import { isOperatorSyntax } from "../../ast/spelling.js";

const COMPARISONS = new Set(["<", "<=", ">", ">="]);

/** The method that `node` calls in the form `a + b` or `-a`, not `a.+(b)`. */
export function operatorOf(node: Node | null): string | null {
  return node?.type === "send" && isOperatorSyntax(node) ? node.methodName : null;
}

export function checkOperator(reporter: Reporter, call: NodeOf<"send">): void {
  const operator = operatorOf(call);
  if (operator === null || call.receiver === null) return;
  if (operator === "!") checkCondition(reporter, call.receiver, "negation");
  if (COMPARISONS.has(operator) && COMPARISONS.has(operatorOf(call.receiver) ?? "")) {
    const message = `this \`${operator}\` compares the result of the comparison before it`;
    reporter.warn("chained-comparison", message, call.selectorSpan ?? call);
  }
}
