import type { NodeOf } from "../../ast/node.js";
import type { Node } from "../../ast/nodes.js";
import { isConstantLiteral } from "./literals.js";
import type { Reporter } from "./reporter.js";

/** A literal after `!` is no mistake; one in a flip-flop has its own meaning. */
type ConditionKind = "condition" | "flip-flop" | "negation";

export function checkCondition(reporter: Reporter, condition: Node, outermost: ConditionKind = "condition"): void {
  const pending: [Node | null, ConditionKind][] = [[condition, outermost]];
  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    const [node, place] = next;
    switch (node?.type) {
      case undefined:
        break;
      case "and":
      case "or":
        pending.push([node.right, "condition"], [node.left, "condition"]);
        break;
      case "begin":
      case "kwbegin":
        if (node.statements.length === 1) pending.push([node.statements[0], place]);
        break;
      case "rescue":
      case "ensure":
        if (node.type === "ensure" || node.form !== "modifier") pending.push([node.body, place]);
        break;
      case "irange":
      case "erange":
      case "iflipflop":
      case "eflipflop":
        pending.push([node.right, "flip-flop"], [node.left, "flip-flop"]);
        break;
      case "lvasgn":
      case "ivasgn":
      case "cvasgn":
      case "gvasgn":
      case "casgn":
      case "masgn":
        checkAssignment(reporter, node);
        break;
      default: {
        const problem = place === "negation" ? null : literalProblem(node as Node, place);
        if (problem !== null) reporter.warn("literal-in-condition", problem, node as Node);
      }
    }
  }
}

type Assignment = NodeOf<"lvasgn" | "ivasgn" | "cvasgn" | "gvasgn" | "casgn" | "masgn">;

function checkAssignment(reporter: Reporter, node: Assignment): void {
  if (node.value === null || (node.type === "casgn" && node.scope !== null)) return;
  if (!isConstantLiteral(node.value, reporter.source)) return;
  reporter.warn("assignment-in-condition", "this condition assigns a literal: did you mean `==`?", node.value);
}

function literalProblem(node: Node, place: ConditionKind): string | null {
  switch (node.type) {
    case "regexp":
    case "match_current_line":
      return `a regexp in a ${place} is matched against \`$_\`, the last line read`;
    case "str":
    case "dstr":
    case "__FILE__":
      return `a string in a ${place} is always true`;
    case "sym":
    case "dsym":
      return `a symbol in a ${place} is always true`;
    case "int":
    case "__LINE__":
      if (place === "flip-flop")
        return "an integer in a flip-flop is compared with `$.`, the number of the last line read";
      return "a number in a condition is always true";
    case "float":
    case "rational":
    case "complex":
      return `a number in a ${place} is always true`;
    case "__ENCODING__":
      return `an encoding in a ${place} is always true`;
    default:
      return null;
  }
}
