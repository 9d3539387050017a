import { isJump } from "../../ast/groups.js";
import type { NodeOf } from "../../ast/node.js";
import type { Node } from "../../ast/nodes.js";
import { statementsIn } from "../../ast/spelling.js";
import { isPlainText } from "./literals.js";
import { operatorOf } from "./operators.js";
import type { Reporter } from "./reporter.js";

const PURE_OPERATORS = new Set("+ - * / % ** | ^ & < <= > >= == != <=> +@ -@".split(" "));

/** All statements but the last, whose value is that of the whole. */
export function checkStatements(reporter: Reporter, { statements }: NodeOf<"begin" | "kwbegin">): void {
  for (let index = 0; index < statements.length - 1; index++) {
    const statement = statements[index];
    checkDiscarded(reporter, statement);
    if (isJump(statement)) {
      const message = `this statement never runs: it comes after \`${statement.type}\``;
      reporter.warn("unreachable-statement", message, statements[index + 1]);
    }
  }
}

/** For a body whose value nothing takes: a program, or an `ensure` clause. */
export function checkLastStatement(reporter: Reporter, body: Node | null): void {
  const last = statementsIn(body).at(-1);
  if (last) checkDiscarded(reporter, last);
}

function checkDiscarded(reporter: Reporter, statement: Node): void {
  const what = describeIfPure(statement);
  if (what !== null) reporter.warn("unused-value", `the value of ${what} is not used`, statement);
}

/** What to call an expression that has no effect but its value. */
function describeIfPure(node: Node): string | null {
  switch (node.type) {
    case "lvar":
      return node.name === "it" ? null : "this variable";
    case "ivar":
    case "cvar":
    case "gvar":
    case "nth_ref":
    case "back_ref":
      return "this variable";
    case "const":
      return "this constant";
    case "self":
    case "nil":
    case "true":
    case "false":
    case "defined?":
    case "__FILE__":
    case "__LINE__":
    case "__ENCODING__":
      return `\`${node.type}\``;
    case "int":
    case "float":
    case "rational":
    case "complex":
    case "str":
    case "dstr":
    case "sym":
    case "regexp":
      return "this literal";
    case "dsym":
      return isPlainText(node.parts) ? "this literal" : null;
    case "irange":
    case "erange":
      return "this range";
    case "send":
      return PURE_OPERATORS.has(operatorOf(node) ?? "") ? `\`${node.methodName.replace("@", "")}\`` : null;
    default:
      return null;
  }
}
