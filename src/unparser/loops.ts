import type { NodeOf } from "../ast/node.js";
import { Precedence } from "../ast/precedence.js";
import { printListedTarget, printTarget, printTargetList } from "./assignments.js";
import { printBareList } from "./collections.js";
import { printCondition, printHeaderCondition } from "./conditionals.js";
import { refuseMisplaced } from "./error.js";
import { printExpression, printInParentheses } from "./expressions.js";
import { printModified } from "./modifiers.js";
import { Hazard } from "./output.js";
import { needsParentheses, type Next } from "./parentheses.js";
import type { Printer } from "./printer.js";
import { printBody, printKeywordLine } from "./statements.js";

export function printLoop(printer: Printer, node: NodeOf<"while" | "until">, min: Precedence, next: Next): void {
  if (printer.isModifier(node)) return printModified(printer, node, min, next);
  if (printer.out.expects(Hazard.Modifier)) return printInParentheses(printer, node);
  const { doIsTaken } = printer;
  printer.out.write(`${node.type} `);
  printer.doIsTaken = true;
  printHeaderCondition(printer, node.condition);
  printer.doIsTaken = doIsTaken;
  printBody(printer, node.body, node);
  printKeywordLine(printer, "end");
}

export function printPostLoop(
  printer: Printer,
  node: NodeOf<"while_post" | "until_post">,
  min: Precedence,
  next: Next,
): void {
  if (needsParentheses(node, min, next)) return printInParentheses(printer, node);
  if (node.body.type !== "kwbegin") refuseMisplaced(node.body, `the body of \`${node.type}\``);
  printExpression(printer, node.body);
  printer.out.write(node.type === "while_post" ? " while " : " until ");
  printCondition(printer, node.condition, Precedence.Composition, next);
}

export function printFor(printer: Printer, node: NodeOf<"for">): void {
  const { out, doIsTaken } = printer;
  const { target } = node;
  out.write("for ");
  if (target.type === "mlhs") {
    printer.enter(target);
    printTargetList(printer, target);
    printer.leave(target);
  } else if (target.type === "splat") {
    printListedTarget(printer, target);
  } else {
    printTarget(printer, target, "single");
  }
  out.write(" in ");
  printer.doIsTaken = true;
  out.indent();
  printExpression(printer, node.collection, Precedence.Composition);
  out.dedent();
  printer.doIsTaken = doIsTaken;
  printBody(printer, node.body, node);
  printKeywordLine(printer, "end");
}

/** `return(a)` would have a `begin`, so the values stand bare, as those of a command. */
export function printJump(
  printer: Printer,
  node: NodeOf<"return" | "break" | "next">,
  min: Precedence,
  next: Next,
): void {
  const hasValues = node.args.length > 0;
  if (needsParentheses(node, min, next)) return printInParentheses(printer, node);
  printer.out.write(hasValues ? `${node.type} ` : node.type);
  if (!hasValues) return;
  printer.out.expect(Hazard.Modifier);
  printBareList(printer, node.args, next);
}
