import { isLogical, isNumeric, type NodeIn } from "../ast/groups.js";
import type { NodeOf } from "../ast/node.js";
import type { Node } from "../ast/nodes.js";
import { type BinaryOperator, Precedence } from "../ast/precedence.js";
import { capturedLocals } from "../ast/scopes/captures.js";
import { isBuilt, ungrouped, predecessor } from "../ast/spelling.js";
import { spanLength, spanStart } from "../source/range.js";
import { printChain } from "./calls.js";
import { changesInCondition, noteCondition, requireCondition } from "./conditionals.js";
import { refuse, refuseMisplaced } from "./error.js";
import { printEnclosed, printExpression, printInParentheses, printValue } from "./expressions.js";
import { isLineNumber, numberText } from "./numbers.js";
import { Hazard } from "./output.js";
import { isEndlessRange, needsParentheses, type Next, operandMinimum } from "./parentheses.js";
import { binaryOperatorOf, isPrimary, precedenceOf, unaryPrecedenceOf } from "./precedence.js";
import type { Printer } from "./printer.js";

type Send = NodeOf<"send">;
type Logical = NodeIn<"logical">;

/**
 * `1.. == a` compares the range, since `==` cannot start its missing end, as `-` or the bars of `||` could. That holds
 * under any looser operators after it too, where the whole may be as loose as a range.
 */
function noteLeadingRange(printer: Printer, chain: Node, min: Precedence): void {
  if (min > Precedence.Range) return;
  let operator: Precedence = Precedence.Primary;
  let first = chain;
  for (let left = leftOperandOf(first); left !== null; left = leftOperandOf(first)) {
    const inner = isLogical(first) ? symbolPrecedence(first) : precedenceOf(first);
    const isEnclosed = inner < operator || (inner === operator && inner === Precedence.Equality);
    if (first !== chain && isEnclosed) return;
    [operator, first] = [inner, left];
  }
  const mayFollow = operator === Precedence.Shift || (operator > Precedence.LogicalOr && operator <= Precedence.BitOr);
  if (mayFollow && isEndlessRange(first)) printer.leadingRange = first;
}

function leftOperandOf(node: Node): Node | null {
  if (isLogical(node)) return node.left;
  return binaryOperatorOf(node) === undefined ? null : (node as Send).receiver;
}

/** Prints `a + b - c` in a loop, since a chain can be of any length. */
export function printBinary(printer: Printer, last: Send, operator: BinaryOperator, min: Precedence, next: Next): void {
  const { precedence, associativity } = operator;
  if (needsParentheses(last, min, next, precedence)) {
    // These operators do not chain, so `a == b.===(c)` is how a tree without a `begin` nests them.
    const nestsEquality = precedence === Precedence.Equality && min === precedence + 1 && isBuilt(last);
    return nestsEquality ? printChain(printer, last) : printInParentheses(printer, last);
  }
  const { out, links } = printer;
  const base = links.length;
  let first = last.receiver as Node;
  links.push(last);
  while (associativity === "left" && binaryOperatorOf(first)?.precedence === precedence) {
    printer.enter(first);
    links.push(first);
    first = (first as Send).receiver as Node;
  }
  // Sums of strings and arrays are the chains that grow long.
  const group = precedence === Precedence.Additive || links.length - base > 2 ? out.openGroup() : null;
  noteLeadingRange(printer, last, min);
  printValue(printer, first, operandMinimum(operator, "left"), precedence);
  if (group !== null) out.indent();
  while (links.length > base) {
    const link = links.pop() as Send;
    out.write(" " + link.methodName);
    if (group === null || keepsOperandOnLine(printer, link)) out.write(" ");
    else out.softBreak(" ");
    printValue(printer, link.args[0], operandMinimum(operator, "right"), link === last ? next : precedence);
    if (link !== last) printer.leave(link);
  }
  if (group === null) return;
  out.dedent();
  out.closeGroup(group);
}

/** A directive may act on the operator, and the body of a heredoc would come between `__LINE__ +` and `1`. */
function keepsOperandOnLine(printer: Printer, { receiver, selectorSpan, args }: Send): boolean {
  if (isLineNumber(receiver as Node)) return true;
  return (
    selectorSpan !== null && printer.sharesLineWithDirective({ start: spanStart(selectorSpan), end: args[0].start })
  );
}

export function printUnary(printer: Printer, node: Send, precedence: Precedence, min: Precedence, next: Next): void {
  const { out } = printer;
  const operand = node.receiver as Node;
  const symbol = node.methodName[0];
  if (symbol === "!" ? changesInCondition(operand) : symbol !== "~" && startsWithDigit(operand)) {
    return printChain(printer, node);
  }
  const isTooLoose = needsParentheses(node, min, next, precedence);
  if (symbol === "!") {
    noteCondition(printer, operand);
    // `!(a == b)` and `(!a).b` have a `begin`, which `not(a == b)` and `not(a).b` do not.
    if (!isWrittenAsBang(node) && (isTooLoose || isLooserThanBang(operand))) {
      return printEnclosed(printer, "not(", operand, Precedence.Composition, ")");
    }
  }
  if (isTooLoose) return printInParentheses(printer, node);
  // `!~` is a token of its own.
  out.write(symbol === "!" && operand.type === "send" && operand.methodName === "~" ? "! " : symbol);
  if (symbol === "-" || symbol === "+") out.expect(symbol === "-" ? Hazard.Minus : Hazard.Plus);
  printExpression(printer, operand, precedence, next);
}

function isWrittenAsBang({ selectorSpan }: Send): boolean {
  return spanLength(selectorSpan) === "!".length;
}

function isLooserThanBang(operand: Node): boolean {
  const precedence = precedenceOf(operand);
  return precedence < Precedence.Unary && precedence > Precedence.Statement && unaryPrecedenceOf(operand) === undefined;
}

/** A sign before `1.abs` would become part of the number, so it is written `1.abs.-@`. */
function startsWithDigit(operand: Node): boolean {
  let first: Node | null = operand;
  for (let isReceiver = false; first !== null && !isNumeric(first);) {
    const isSign: boolean = first.type === "send" && first.methodName.endsWith("@");
    const mayBeLink: boolean = isPrimary(first) || isSign || (isReceiver && isBuilt(first));
    isReceiver = !isSign;
    first = mayBeLink ? predecessor(first) : null;
  }
  return first !== null && /^\d/.test(numberText(first));
}

export function printRegexpMatch(
  printer: Printer,
  node: NodeOf<"match_with_lvasgn">,
  min: Precedence,
  next: Next,
): void {
  if (needsParentheses(node, min, next)) return printInParentheses(printer, node);
  if (ungrouped(node.regexp).type !== "regexp") refuseMisplaced(node.regexp, "the regexp of a `match_with_lvasgn`");
  printExpression(printer, node.regexp);
  printer.out.write(" =~ ");
  printValue(printer, node.value, Precedence.Equality + 1, next);
  for (const name of capturedLocals(node.regexp)) printer.locals.declare(name);
}

export function printDefined(printer: Printer, node: NodeOf<"defined?">): void {
  printEnclosed(printer, "defined?(", node.value, Precedence.Composition, ")");
}

export function printRange(
  printer: Printer,
  node: NodeOf<"irange" | "erange" | "iflipflop" | "eflipflop">,
  min: Precedence,
  next: Next,
): void {
  const { left, right } = node;
  if (left === null && right === null) refuse(node, "a range needs at least one end");
  if (node.type.endsWith("flipflop")) requireCondition(printer, node);
  const isLeading = printer.leadingRange === node;
  if (isLeading) printer.leadingRange = null;
  else if (needsParentheses(node, min, next)) return printInParentheses(printer, node);
  if (left !== null) noteLeadingRange(printer, left, min);
  if (left !== null) printExpression(printer, left, Precedence.Range + 1, Precedence.Range);
  printer.out.write(node.type.startsWith("i") ? ".." : "...");
  if (right === null) return printer.out.expect(Hazard.OpenEnd);
  if ("left" in right && right.left === null) printer.out.write(" ");
  printExpression(printer, right, Precedence.Range + 1, next);
}

function symbolPrecedence({ type }: Logical): Precedence {
  return type === "and" ? Precedence.LogicalAnd : Precedence.LogicalOr;
}

/** Prints a chain of `&&`, `||`, `and` and `or` in a loop. */
export function printLogical(printer: Printer, last: Logical, min: Precedence, next: Next): void {
  if (needsParentheses(last, min, next, symbolPrecedence(last))) return printInParentheses(printer, last);
  const { out } = printer;
  const { links, keywords } = logicalChain(last, min <= Precedence.Composition);
  const precedenceAt = (index: number): Precedence =>
    index < keywords ? Precedence.Composition : symbolPrecedence(links[index]);
  const innermost = links.length - 1;
  const isStatement = printer.statement === last;
  for (let index = 1; index <= innermost; index++) printer.enter(links[index]);
  const group = out.openGroup();
  const first = links[innermost].left;
  const firstOperator = precedenceAt(innermost);
  noteLeadingRange(printer, last, min);
  printExpression(printer, first, firstOperator, firstOperator);
  out.indent();
  for (let index = innermost; index >= 0; index--) {
    const link = links[index];
    out.write(index < keywords ? " " + link.type : link.type === "and" ? " &&" : " ||");
    out.softBreak(" ");
    if (index === 0 && keywords > 0 && isStatement) printer.statement = link.right;
    printExpression(printer, link.right, precedenceAt(index) + 1, index === 0 ? next : precedenceAt(index - 1));
    if (index > 0) printer.leave(link);
  }
  out.dedent();
  out.closeGroup(group);
}

/** The links that need no parentheses between them, outermost first, and how many of the first are `and` or `or`. */
function logicalChain(last: Logical, allowsKeywords: boolean): { links: Logical[]; keywords: number } {
  const links = [last];
  let keywords = 0;
  for (let link = last; ;) {
    const mayBeKeyword = allowsKeywords && (link.form === "keyword" || isBuilt(link));
    allowsKeywords = mayBeKeyword;
    if (mayBeKeyword && (link.form === "keyword" || needsKeyword(link))) keywords = links.length;
    const { left } = link;
    if (!isLogical(left) || (keywords < links.length && symbolPrecedence(left) < symbolPrecedence(link))) break;
    links.push((link = left));
  }
  return { links, keywords };
}

/** Would `&&` or `||` put an operand in parentheses that `and` or `or` does not? They would add a `begin`. */
export function needsKeyword(node: Logical): boolean {
  const own = symbolPrecedence(node);
  const left = precedenceOf(node.left);
  if ((left < own && left !== Precedence.Statement) || endsOpen(node.left)) return true;
  const right = precedenceOf(node.right);
  return right <= own && right > Precedence.Composition && !isOpenPrefix(node.right);
}

/** An assignment or `..b` can follow any operator, and takes in all that comes after. */
function isOpenPrefix(node: Node): boolean {
  const precedence = precedenceOf(node);
  return (
    precedence === Precedence.Assignment || (precedence === Precedence.Range && "left" in node && node.left === null)
  );
}

function endsOpen(node: Node): boolean {
  for (;;) {
    if (isOpenPrefix(node)) return true;
    if (isLogical(node)) node = node.right;
    else if (node.type === "match_with_lvasgn") node = node.value;
    else if (binaryOperatorOf(node) !== undefined) node = (node as Send).args[0];
    else if (unaryPrecedenceOf(node) !== undefined && (node as Send).methodName !== "!")
      node = (node as Send).receiver as Node;
    else return false;
  }
}
