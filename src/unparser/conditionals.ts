import { anyOf } from "../ast/groups.js";
import type { NodeOf } from "../ast/node.js";
import type { Node } from "../ast/nodes.js";
import { Precedence } from "../ast/precedence.js";
import { GROUPS } from "../ast/schema/schema.js";
import { isBuilt } from "../ast/spelling.js";
import { childNodes } from "../ast/walk.js";
import { refuse, refuseMisplaced } from "./error.js";
import { printExpression, printInParentheses } from "./expressions.js";
import { printModified } from "./modifiers.js";
import { Hazard } from "./output.js";
import { ARGUMENT, Follower, needsParentheses, type Next } from "./parentheses.js";
import { precedenceOf } from "./precedence.js";
import type { Printer } from "./printer.js";
import { printBody, printElse, printKeywordLine } from "./statements.js";
import { isShort } from "./style.js";

type If = NodeOf<"if">;

/** The expressions whose truth `condition` tests, but for the `begin`, `and` and `or` that join them. */
function testedParts(condition: Node): Node[] {
  const parts: Node[] = [];
  const pending = [condition];
  for (let node = pending.pop(); node !== undefined; node = pending.pop()) {
    if (node.type === "and" || node.type === "or") pending.push(node.left, node.right);
    else if (node.type === "begin" && node.statements.length === 1) pending.push(node.statements[0]);
    else parts.push(node);
    if (node.type === "iflipflop" || node.type === "eflipflop") {
      for (const side of [node.left, node.right]) if (side !== null) pending.push(side);
    }
  }
  return parts;
}

const isCompoundOrSpecial = anyOf(
  ...GROUPS.logical,
  ...GROUPS.range,
  ...GROUPS.flipFlop,
  "begin",
  "masgn",
  "regexp",
  "match_current_line",
);

/** In a condition a range is a flip-flop, and a regexp is matched against `$_`. */
const isReinterpreted = anyOf(...GROUPS.range, "regexp");

export function changesInCondition(node: Node): boolean {
  return isCompoundOrSpecial(node) && testedParts(node).some(isReinterpreted);
}

export function noteCondition(printer: Printer, condition: Node): void {
  if (!isCompoundOrSpecial(condition)) return;
  for (const part of testedParts(condition)) {
    if (isReinterpreted(part)) refuse(part, `in a condition, Ruby does not read this as a plain \`${part.type}\``);
    if (part.type === "masgn") printer.requireRuby("2.4", part, "a multiple assignment in a condition");
    if (isCompoundOrSpecial(part)) printer.conditions.add(part);
  }
}

/** The root may be the condition of a larger tree. */
export function requireCondition(printer: Printer, node: Node): void {
  if (printer.conditions.has(node) || testedParts(printer.tree.root).includes(node)) return;
  refuseMisplaced(node, "outside a condition");
}

export function printCurrentLineMatch(printer: Printer, node: NodeOf<"match_current_line">): void {
  requireCondition(printer, node);
  if (node.regexp.type !== "regexp") refuseMisplaced(node.regexp, "the regexp of a `match_current_line`");
  printExpression(printer, node.regexp);
}

export function printCondition(printer: Printer, node: Node, min: Precedence, next: Next): void {
  noteCondition(printer, node);
  printExpression(printer, node, min, next);
}

/** The condition after `if` or `while`. Its later lines are indented past the body. */
export function printHeaderCondition(printer: Printer, node: Node): void {
  printer.out.indent();
  printCondition(printer, node, Precedence.Composition, Follower.Nothing);
  printer.out.dedent();
}

export function printIf(printer: Printer, node: If, min: Precedence, next: Next): void {
  if (printer.isModifier(node) && (min === Precedence.Statement || !isOnlyAGuard(printer, node))) {
    return printModified(printer, node, min, next);
  }
  const keywordIsTaken = printer.out.expects(Hazard.Modifier);
  if (canBeTernary(node) && (keywordIsTaken || prefersTernary(printer, node, min))) {
    return needsParentheses(node, min, next, Precedence.Ternary)
      ? printInParentheses(printer, node)
      : printTernary(printer, node, next);
  }
  if (keywordIsTaken) printInParentheses(printer, node);
  else printKeywordIf(printer, node);
}

/** A built `return if a` is a modifier by taste alone, which is no reason for parentheses. */
function isOnlyAGuard(printer: Printer, node: If): boolean {
  return isBuilt(node) && !printer.tree.pinned.has(node);
}

function canBeTernary({ ifTrue, ifFalse, form }: If): boolean {
  return ifTrue !== null && ifFalse !== null && form !== "unless";
}

/** A built `if` whose value is used becomes a ternary, unless that takes parentheses, which would add a `begin`. */
function prefersTernary(printer: Printer, node: If, min: Precedence): boolean {
  if (node.form === "ternary") return printer.out.flat || isShort(node) || printer.sharesLineWithDirective(node);
  if (!isBuilt(node) || printer.statement === node || min > Precedence.Ternary || !isShort(node)) return false;
  return childNodes(node).every((child) => isPlainOperand(child, Precedence.LogicalOr));
}

function isPlainOperand(node: Node, min: Precedence): boolean {
  const precedence = precedenceOf(node);
  if (precedence < min || node.type === "if" || node.type === "while" || node.type === "until") return false;
  if (precedence === Precedence.Primary) return true;
  return childNodes(node).every((operand, index) =>
    isPlainOperand(operand, plainOperandMinimum(node, precedence, index)),
  );
}

/** `!` takes any operand, as `not(…)`. */
function plainOperandMinimum(operator: Node, precedence: Precedence, index: number): Precedence {
  if (operator.type === "send" && operator.methodName === "!") return Precedence.LogicalOr;
  return index === 0 ? precedence : precedence + 1;
}

function printTernary(printer: Printer, first: If, next: Next): void {
  const { out } = printer;
  const chain: If[] = [];
  let node: Node = first;
  for (; node.type === "if" && canBeTernary(node); node = node.ifFalse as Node) {
    if (node !== first) printer.enter(node);
    chain.push(node);
    printCondition(printer, node.condition, Precedence.Ternary + 1, Precedence.Ternary);
    out.write(" ? ");
    printExpression(printer, node.ifTrue as Node);
    out.write(" : ");
  }
  printExpression(printer, node, ARGUMENT, next);
  for (const inner of chain.slice(1)) printer.leave(inner);
}

function isUnless(node: If): boolean {
  if (node.ifTrue !== null) return node.form === "unless";
  if (!isBuilt(node)) return node.form?.startsWith("unless") === true;
  return node.ifFalse !== null && node.ifFalse.type !== "if";
}

/** An `if` that the source nested inside `else` stays there. */
function continuesAsElsif(printer: Printer, node: Node | null, parent: If): node is If {
  if (node?.type !== "if" || isUnless(node) || printer.isModifier(node)) return false;
  return node.form === "elsif" || isBuilt(node) || isBuilt(parent) || parent.form === "ternary";
}

/** Prints the `elsif` branches in a loop, since there can be any number. */
function printKeywordIf(printer: Printer, first: If): void {
  const isNegated = isUnless(first);
  const branches = [first];
  printer.out.write(isNegated ? "unless " : "if ");
  for (let node = first; ;) {
    const rest: Node | null = isNegated ? node.ifTrue : node.ifFalse;
    printHeaderCondition(printer, node.condition);
    printBody(printer, isNegated ? node.ifFalse : node.ifTrue, node, node.elseSpan);
    if (isNegated || !continuesAsElsif(printer, rest, node)) {
      printElse(printer, rest, node);
      break;
    }
    if (node.ifTrue === null) printer.comments?.fillEmptyBody(rest);
    branches.push((node = rest));
    printer.out.newline();
    printer.enter(node);
    printer.out.write("elsif ");
  }
  printer.out.indent();
  for (const branch of branches.slice(1).reverse()) printer.leave(branch);
  printer.comments?.writeDangling(first);
  printer.out.dedent();
  printKeywordLine(printer, "end");
}
