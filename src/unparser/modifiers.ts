import type { NodeOf } from "../ast/node.js";
import type { Node } from "../ast/nodes.js";
import { Precedence } from "../ast/precedence.js";
import { modifierHandler } from "../ast/spelling.js";
import { printCondition } from "./conditionals.js";
import { printExpression, printInParentheses } from "./expressions.js";
import { Follower, needsParentheses, type Next } from "./parentheses.js";
import type { Printer } from "./printer.js";
import { modifiedBody } from "./style.js";

type Modifier = NodeOf<"if" | "while" | "until" | "rescue">;

function isModifier(printer: Printer, node: Node): node is Modifier {
  if (node.type === "rescue") return modifierHandler(node) !== null;
  return (node.type === "if" || node.type === "while" || node.type === "until") && printer.isModifier(node);
}

function followerFor(modifier: Node): Next {
  return modifier.type === "rescue" ? Follower.Rescue : Precedence.Statement;
}

/** Prints `a if b while c` in a loop, since a chain can be of any length. */
export function printModified(printer: Printer, last: Modifier, min: Precedence, next: Next): void {
  if (needsParentheses(last, min, next, Precedence.Statement)) return printInParentheses(printer, last);
  const modifiers = [last];
  let body = modifiedBody(last) as Node;
  for (; isModifier(printer, body); body = modifiedBody(body) as Node) {
    printer.enter(body);
    modifiers.push(body);
  }
  printModifiedBody(printer, body, modifiers[modifiers.length - 1], printer.statement === last);
  for (let index = modifiers.length - 1; index >= 0; index--) {
    printModifier(printer, modifiers[index], index === 0 ? next : followerFor(modifiers[index - 1]));
    if (index > 0) printer.leave(modifiers[index]);
  }
}

function printModifiedBody(printer: Printer, body: Node, modifier: Modifier, isStatement: boolean): void {
  if (isStatement) printer.statement = body;
  // `begin … end while a` would run once before the test.
  const wouldRunFirst = body.type === "kwbegin" && (modifier.type === "while" || modifier.type === "until");
  if (wouldRunFirst) printer.out.write("(");
  printExpression(printer, body, Precedence.Statement, followerFor(modifier));
  if (wouldRunFirst) printer.out.write(")");
}

function printModifier(printer: Printer, node: Modifier, next: Next): void {
  if (node.type === "rescue") return printRescueHandler(printer, node, Precedence.Statement, next);
  printer.out.write(node.type !== "if" ? ` ${node.type} ` : node.ifTrue === null ? " unless " : " if ");
  printCondition(printer, node.condition, Precedence.Composition, next);
}

export function printRescueHandler(printer: Printer, node: NodeOf<"rescue">, min: Precedence, next: Next): void {
  const [clause] = node.handlers;
  const handler = modifierHandler(node) as Node;
  // A modifier of the handler would apply to the whole statement.
  const isModified = isModifier(printer, handler) || handler.type === "while_post" || handler.type === "until_post";
  printer.enter(clause);
  printer.out.write(" rescue ");
  printExpression(printer, handler, isModified ? Math.max(min, Precedence.Composition) : min, next);
  printer.leave(clause);
}
