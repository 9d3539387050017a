import { isLogical, type NodeIn } from "../ast/groups.js";
import type { NodeOf } from "../ast/node.js";
import type { Node } from "../ast/nodes.js";
import { BINARY_OPERATORS, Precedence } from "../ast/precedence.js";
import { isPlainVariable, modifierHandler, rightSide } from "../ast/spelling.js";
import { printArguments } from "./arguments.js";
import { type Call, demandCommand, printScope } from "./calls.js";
import { printBareList } from "./collections.js";
import { refuse, refuseMisplaced } from "./error.js";
import { printExpression, printInParentheses, printValue } from "./expressions.js";
import { printRescueHandler } from "./modifiers.js";
import { checkedName, constantName, IDENTIFIER, SETTER } from "./names.js";
import { needsKeyword } from "./operators.js";
import { ARGUMENT, Follower, isRescueModifier, needsParentheses, type Next } from "./parentheses.js";
import { isArgumentOnly, precedenceOf } from "./precedence.js";
import type { Printer } from "./printer.js";
import { declaredName, variableName } from "./variables.js";

type Assignment = NodeIn<"target"> | Call;

/** `single` is `a = 1`, and the target of `rescue` or `for`; `multiple` is `a, b = 1`; `operator` is `a += 1`. */
type TargetUse = "single" | "multiple" | "operator";

export function printAssignment(printer: Printer, node: Assignment, min: Precedence, next: Next): void {
  const value = ("args" in node ? node.args.at(-1) : node.value) ?? refuse(node, "the assignment has no value");
  if (isArgumentOnly(value)) refuseMisplaced(value, "the value of an assignment");
  // `a = b, c rescue d` rescues the whole assignment.
  const isList = isRescuedStatement(min, next) && isListOfValues(value);
  if (
    !isList &&
    !isRescuedCommand(printer, node, value, min, next) &&
    needsParentheses(node, min, next, Precedence.Assignment)
  )
    return printInParentheses(printer, node);
  printAssignee(printer, node, "args" in node ? node.args.slice(0, -1) : null, "single");
  printer.out.write(" = ");
  if (isList) printValues(printer, value, next);
  else printAssignedValue(printer, value, next, handlerMinimum(printer, value, min, next));
}

export function printOperatorAssignment(
  printer: Printer,
  node: NodeIn<"operatorAssignment">,
  min: Precedence,
  next: Next,
): void {
  // Before 2.4, `a.b += c rescue d` rescues the whole assignment.
  const guardsValue = printer.version >= 24 || isPlainVariable(node.target);
  const isRescuedWhole = guardsValue
    ? isRescuedCommand(printer, node, node.value, min, next)
    : isRescuedStatement(min, next);
  if (!isRescuedWhole && needsParentheses(node, min, next)) return printInParentheses(printer, node);
  printTarget(printer, node.target, "operator");
  printer.out.write(
    node.type === "op_asgn" ? ` ${checkedOperator(node)}= ` : node.type === "or_asgn" ? " ||= " : " &&= ",
  );
  if (!guardsValue) return printValue(printer, node.value, ARGUMENT, next);
  printAssignedValue(printer, node.value, next, handlerMinimum(printer, node.value, min, next));
}

function isRescuedStatement(min: Precedence, next: Next): boolean {
  return min === Precedence.Statement && next === Follower.Rescue;
}

/** Can a command call make a `rescue` after the assignment guard all of it? */
function isRescuedCommand(printer: Printer, node: Node, value: Node, min: Precedence, next: Next): boolean {
  if (!isRescuedStatement(min, next)) return false;
  // Before 2.4 that is so in `a = b c rescue d`. Since then it is for the second `rescue` of `a = b = c d rescue e rescue f`.
  if (printer.version < 24) return demandCommand(printer, value, node);
  let innermost = value;
  for (let inner = rightSide(value); inner !== null; inner = rightSide(inner)) innermost = inner;
  return innermost !== value && isRescueModifier(innermost) && demandCommand(printer, innermost.body as Node, node);
}

function checkedOperator(node: NodeOf<"op_asgn">): string {
  const precedence = BINARY_OPERATORS.get(node.operator)?.precedence ?? Precedence.Statement;
  if (precedence < Precedence.BitOr) refuse(node, `there is no assignment ${JSON.stringify(node.operator + "=")}`);
  return node.operator;
}

export function printMultipleAssignment(printer: Printer, node: NodeOf<"masgn">, min: Precedence, next: Next): void {
  const { target, value } = node;
  if (needsParentheses(node, min, next)) return printInParentheses(printer, node);
  // `a, b = c d rescue e` rescues the whole assignment, and `a, b = c(d) rescue e` only its value.
  // Before 2.7 both rescue the whole.
  const guardsValue = printer.version >= 27;
  const takesInFollower = guardsValue && needsParentheses(node, min, next, Precedence.Assignment);
  if (takesInFollower && !demandCommand(printer, value, node)) return printInParentheses(printer, node);
  if (target.type !== "mlhs") refuseMisplaced(target, "the target of a `masgn`");
  printer.enter(target);
  printTargetList(printer, target);
  printer.leave(target);
  printer.out.write(" = ");
  if (isListOfValues(value)) printValues(printer, value, next);
  else if (guardsValue) printAssignedValue(printer, value, next, Precedence.Statement);
  else printValue(printer, value, ARGUMENT, next);
}

/** An array that needs no brackets after `=`. */
function isListOfValues(node: Node): node is NodeOf<"array"> {
  if (node.type !== "array" || node.beginSpan !== null) return false;
  return node.elements.length > 1 || node.elements[0]?.type === "splat";
}

function printValues(printer: Printer, node: NodeOf<"array">, next: Next): void {
  printer.enter(node);
  printBareList(printer, node.elements, next);
  printer.leave(node);
}

/** The `c` of `a = b rescue c` is an argument, unless `b` is a command: then it can be any statement. */
function handlerMinimum(printer: Printer, value: Node, min: Precedence, next: Next): Precedence {
  if (min > Precedence.Statement || next === Follower.Rescue || !isRescueModifier(value)) return ARGUMENT;
  const isLoose = printer.version >= 24 && needsStatement(modifierHandler(value) as Node);
  return isLoose && demandCommand(printer, value.body as Node) ? Precedence.Statement : ARGUMENT;
}

function needsStatement(handler: Node): boolean {
  return precedenceOf(handler) < ARGUMENT || (isLogical(handler) && needsKeyword(handler));
}

function printAssignedValue(printer: Printer, value: Node, next: Next, handlerMin: Precedence): void {
  if (!isRescueModifier(value)) return printValue(printer, value, ARGUMENT, next);
  printer.enter(value);
  printExpression(printer, value.body as Node, ARGUMENT, Follower.Rescue);
  printRescueHandler(printer, value, handlerMin, next);
  printer.leave(value);
}

/** A target that has no value in the tree. */
export function printTarget(printer: Printer, node: Node, use: TargetUse): void {
  printer.enter(node);
  switch (node.type) {
    case "lvasgn":
    case "ivasgn":
    case "cvasgn":
    case "gvasgn":
    case "casgn":
      if (node.value !== null) refuse(node, "a target cannot have a value of its own");
      printAssignee(printer, node, null, use);
      break;
    case "indexasgn":
    case "send":
    case "csend":
      printAssignee(printer, node, node.args, use);
      break;
    default:
      refuseMisplaced(node, "assigned to here");
  }
  printer.leave(node);
}

function printAssignee(printer: Printer, node: Assignment, args: readonly Node[] | null, use: TargetUse): void {
  const { out } = printer;
  switch (node.type) {
    case "lvasgn":
      return out.write(declaredName(printer, node, node.name));
    case "casgn":
      if (printer.method !== null && use !== "operator") refuse(node, "a constant cannot be assigned in a method");
      if (node.scope !== null) printScope(printer, node.scope);
      return out.write((node.scope === null ? "" : "::") + constantName(node, node.name, node.scope !== null));
    case "indexasgn":
    case "send":
    case "csend":
      return printCallTarget(printer, node, args ?? [], use);
    default:
      return out.write(variableName(node));
  }
}

/** The method is `b` in `a.b += 1`, and `b=` elsewhere. */
function printCallTarget(
  printer: Printer,
  node: Call | NodeOf<"indexasgn">,
  args: readonly Node[],
  use: TargetUse,
): void {
  const receiver = node.receiver ?? refuse(node, "a call needs a receiver to be assigned to");
  printValue(printer, receiver, Precedence.Primary, Precedence.Primary);
  if (node.type === "indexasgn" || (node.type === "send" && node.methodName === (use === "operator" ? "[]" : "[]="))) {
    const removed = printer.version >= 34 && args.find(({ type }) => type === "kwargs" || type === "block_pass");
    if (removed) refuse(removed, `since Ruby 3.4 an index assignment takes no \`${removed.type}\``);
    return printArguments(printer, node, args, "[]");
  }
  if (args.length > 0) refuse(node, "a setter takes exactly one value");
  if (node.type === "csend" && use === "multiple" && printer.version >= 27)
    refuse(node, "`&.` cannot be in a multiple assignment");
  const name = checkedName(node, node.methodName, use === "operator" ? IDENTIFIER : SETTER, "an attribute here");
  printer.out.write((node.type === "send" ? "." : "&.") + (use === "operator" ? name : name.slice(0, -1)));
}

export function printTargetList(printer: Printer, list: NodeOf<"mlhs">): void {
  const { out } = printer;
  const { targets } = list;
  const splats = targets.filter(({ type }) => type === "splat").length;
  if (targets.length === 0 || splats > 1) refuse(list, "`mlhs` needs a target, and has at most one `*`");
  targets.forEach((target, index) => {
    if (index > 0) out.write(", ");
    printListedTarget(printer, target);
  });
  if (targets.length === 1 && splats === 0) out.write(",");
}

export function printListedTarget(printer: Printer, node: Node): void {
  if (node.type !== "mlhs" && node.type !== "splat") return printTarget(printer, node, "multiple");
  const { out } = printer;
  printer.enter(node);
  if (node.type === "mlhs") {
    out.write("(");
    printTargetList(printer, node);
    out.write(")");
  } else {
    out.write("*");
    if (node.value !== null) printTarget(printer, node.value, "multiple");
  }
  printer.leave(node);
}
