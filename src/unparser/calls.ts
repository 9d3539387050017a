import { isBlock, isSend, type NodeIn } from "../ast/groups.js";
import type { NodeOf } from "../ast/node.js";
import type { Node } from "../ast/nodes.js";
import { Precedence } from "../ast/precedence.js";
import { analyzeScopes } from "../ast/scopes/analyze.js";
import { isBuilt, predecessor } from "../ast/spelling.js";
import { KEYWORDS } from "../lexer/keywords.js";
import { spanStart } from "../source/range.js";
import { isValidAsCommand, printArguments, printCommandArguments, isPlainAsCommand } from "./arguments.js";
import { printAssignment } from "./assignments.js";
import { type Block, needsDo, printBlock, printLambda } from "./blocks.js";
import { refuse, refuseMisplaced } from "./error.js";
import { printExpression, printInParentheses, printValue } from "./expressions.js";
import { checkedName, constantName, LABEL, METHOD_NAME, startsInLowerCase, readsAsConstant } from "./names.js";
import { printBinary, printUnary } from "./operators.js";
import type { Next } from "./parentheses.js";
import { binaryOperatorOf, isOperatorCall, isPrimary, isSetterCall, unaryPrecedenceOf } from "./precedence.js";
import type { Printer } from "./printer.js";

export type Call = NodeIn<"send">;

/** Written without parentheses by custom. A parsed call keeps the style it had. */
const COMMANDS: ReadonlySet<string> = new Set(
  `require require_relative autoload include extend prepend using attr_reader attr_writer attr_accessor alias_method
  private protected public module_function private_constant private_class_method raise puts warn`.split(/\s+/),
);
/** A chain with this many argument lists and blocks breaks before its dots. */
const LONG_CHAIN = 3;

/** With the flag `index` off, `a[1]` is a call of `[]`, like `a.[](1)`. */
function hasIndexSyntax(printer: Printer, node: Call): boolean {
  if (node.type !== "send" || node.receiver === null || !node.methodName.startsWith("[")) return false;
  return (
    (node.methodName === "[]" || node.methodName === "[]=") &&
    (isBuilt(node) ? !printer.emit.index : node.dotSpan === null)
  );
}

function isAssignment(printer: Printer, node: Call): boolean {
  return isSetterCall(node) || (node.methodName === "[]=" && hasIndexSyntax(printer, node));
}

export function printCall(printer: Printer, node: Call, min: Precedence, next: Next): void {
  if (node.receiver === null) return printFunctionCall(printer, node, false, isCommand(printer, node, node));
  if (isAssignment(printer, node)) return printAssignment(printer, node, min, next);
  if (node.type === "send" && !startsInLowerCase(node.methodName)) {
    const operator = binaryOperatorOf(node);
    if (operator !== undefined) return printBinary(printer, node, operator, min, next);
    const precedence = unaryPrecedenceOf(node);
    if (precedence !== undefined) return printUnary(printer, node, precedence, min, next);
  }
  printChain(printer, node);
}

export function printConstant(printer: Printer, node: NodeOf<"const">): void {
  if (node.scope === null) printer.out.write(constantName(node, node.name, false));
  else printChain(printer, node);
}

export function printBlockCall(printer: Printer, node: Block): void {
  if (printer.doIsTaken && needsDo(node)) printInParentheses(printer, node);
  else printChain(printer, node);
}

export function printKeywordCall(printer: Printer, node: NodeOf<"super" | "yield">): void {
  const last = node.args.at(-1);
  if (node.type === "yield" && last?.type === "block_pass") refuse(last, "`yield` takes no block");
  printer.out.write(node.type);
  if (printer.command === node) printCommandArguments(printer, node.args);
  else if (node.type === "super" || last !== undefined) printArguments(printer, node, node.args, "()");
}

/**
 * Makes the next call print without parentheses. False if it cannot. `assignment` is the one around it, if its targets
 * are yet to be printed: in `a = a -1` the name is a local by then.
 */
export function demandCommand(printer: Printer, node: Node, assignment: Node | null = null): boolean {
  const call = isBlock(node) ? node.call : node;
  const isNamed = (call.type === "send" || call.type === "csend") && LABEL.test(call.methodName);
  if (!isNamed && node.type !== "super" && node.type !== "yield") return false;
  if (!("args" in call)) return false;
  const isBare = call.type === "send" && call.receiver === null;
  const isLocalName =
    isBare && (printer.locals.isShadowed(call.methodName) || analyzeScopes(assignment).shadowedCalls.has(call));
  if (!(isLocalName ? isPlainAsCommand(printer, call.args) : isValidAsCommand(printer, call.args))) return false;
  printer.command = call;
  return true;
}

/** `statement` is the call itself, or its block. */
function isCommand(printer: Printer, call: Call, statement: Node): boolean {
  if (printer.command === call) return true;
  if (printer.statement !== statement || call.args.length === 0 || !startsInLowerCase(call.methodName)) return false;
  if (statement !== call && printer.doIsTaken) return false;
  const isUnspelled = isBuilt(call) && call.selectorSpan === null;
  if (isUnspelled ? call.receiver !== null || !COMMANDS.has(call.methodName) : call.beginSpan !== null) return false;
  if (call.receiver === null && printer.locals.isShadowed(call.methodName)) return false;
  return isPlainAsCommand(printer, call.args);
}

function printFunctionCall(printer: Printer, node: Call, hasBlock: boolean, asCommand: boolean): void {
  const { methodName: name, args } = node;
  if (!LABEL.test(name) || KEYWORDS.has(name)) refuse(node, `the method ${JSON.stringify(name)} needs a receiver`);
  printer.out.write(name);
  if (asCommand) return printCommandArguments(printer, args);
  if (args.length > 0 || node.beginSpan !== null || isAmbiguousName(printer, node, hasBlock)) {
    printArguments(printer, node, args, "()");
  }
}

/** Would the bare name be read as a local, a constant, a block's parameter or the end of the program? */
function isAmbiguousName(printer: Printer, node: Call, hasBlock: boolean): boolean {
  const name = node.methodName;
  if (printer.locals.isShadowed(name)) return true;
  if (name === "it") return !hasBlock && printer.version >= 34;
  return name === "__END__" || readsAsConstant(name);
}

/** Does the node print as a suffix of its predecessor when another suffix follows? */
function isLink(printer: Printer, node: Node): boolean {
  if (node.type !== "send" && node.type !== "csend") {
    return isBlock(node) ? !(printer.doIsTaken && needsDo(node)) : predecessor(node) !== null;
  }
  if (node.receiver === null || isAssignment(printer, node)) return false;
  if (!isOperatorCall(node)) return true;
  // `(a + b).c` has a `begin`. A tree without one comes back unchanged only as `a.+(b).c`.
  return isBuilt(node) && node.methodName !== "!" && isPrimary(node.receiver) && node.args.every(isPrimary);
}

/** Prints calls, indexes, blocks and `::` from left to right, in a loop, since a chain can be of any length. */
export function printChain(printer: Printer, last: Node): void {
  const { out, links, comments } = printer;
  const base = links.length;
  const call = isBlock(last) ? last.call : last;
  const asCommand = (call.type === "send" || call.type === "csend") && isCommand(printer, call, last);
  let weight = 0;
  let hasComments = false;
  let head = last;
  for (let before = predecessor(head); before !== null; before = predecessor(head)) {
    const link = head;
    links.push(link);
    head = before;
    if (isBlock(link)) {
      checkBlockCall(printer, head);
      weight++;
      if (predecessor(head) === null) break;
    } else {
      const isMethodCall = isSend(link);
      if (isMethodCall && comments?.hasTrailing(head)) hasComments = true;
      if (isMethodCall && link.args.length > 0) weight++;
      if (!isLink(printer, head)) break;
    }
    printer.enter(head);
  }
  const group = hasComments || weight >= LONG_CHAIN ? out.openGroup() : null;
  // Before 2.7 a comment line cannot stand before a leading dot.
  const dotsTrail = hasComments && printer.version < 27;
  printHead(printer, head, links[links.length - 1], asCommand && head === call);
  let isIndented = false;
  for (let previous = head; links.length > base;) {
    const link = links.pop() as Node;
    const breaks = group !== null && breaksBefore(printer, link, previous, head);
    if (dotsTrail) printDot(printer, link);
    if (breaks) {
      if (!isIndented) out.indent();
      isIndented = true;
      out.softBreak("");
    }
    if (!dotsTrail) printDot(printer, link);
    printLink(printer, link, asCommand && (link === call || link === last));
    if (link !== last) printer.leave(link);
    previous = link;
  }
  if (isIndented) out.dedent();
  if (group !== null) out.closeGroup(group);
}

/** The first call stays beside a short name: `User.where(…)`. */
function breaksBefore(printer: Printer, link: Node, previous: Node, head: Node): boolean {
  if ((link.type !== "send" && link.type !== "csend") || hasIndexSyntax(printer, link)) return false;
  if (printer.comments?.hasTrailing(previous)) return true;
  return previous === head
    ? head.type === "send" && head.receiver === null && head.args.length > 0
    : previous.type !== "const";
}

function checkBlockCall(printer: Printer, call: Node): void {
  if (call.type === "zsuper" || call.type === "lambda") return;
  if (call.type !== "send" && call.type !== "csend" && call.type !== "super" && call.type !== "index") {
    refuseMisplaced(call, "given a block");
  }
  if (call.type !== "super" && call.type !== "index" && isAssignment(printer, call)) {
    refuse(call, "an assignment cannot be given a block");
  }
  const last = call.args.at(-1);
  if (last?.type === "block_pass" || last?.type === "forwarded_args") refuse(last, "the call has a block already");
}

/** With the flag `lambda` off, `->` is a call of `lambda` that only its length tells from the word. */
function isArrow(call: Node): boolean {
  if (call.type !== "send") return call.type === "lambda";
  return call.methodName === "lambda" && call.receiver === null && call.end - call.start === "->".length;
}

function printHead(printer: Printer, head: Node, firstLink: Node, asCommand: boolean): void {
  const isSpecial = isBlock(firstLink) ? isArrow(head) || head.type === "send" : head.type === "cbase";
  if (!isSpecial) return printValue(printer, head, Precedence.Primary, Precedence.Primary);
  printer.enter(head);
  if (head.type === "cbase" && firstLink.type !== "const") refuseMisplaced(head, "a receiver");
  if (isArrow(head)) printer.out.write("->");
  else if (head.type === "send") printFunctionCall(printer, head, true, asCommand);
  printer.leave(head);
}

function printDot(printer: Printer, link: Node): void {
  if (link.type === "csend") printer.out.write("&.");
  else if (link.type === "send" && !hasIndexSyntax(printer, link)) printer.out.write(".");
}

function printLink(printer: Printer, link: Node, asCommand: boolean): void {
  if (link.type === "send" || link.type === "csend") printMethodCall(printer, link, asCommand);
  else if (link.type === "index") printArguments(printer, link, link.args, "[]");
  else if (link.type === "const") printer.out.write("::" + constantName(link, link.name, link.scope?.type !== "cbase"));
  else if (isBlock(link) && isArrow(link.call)) printLambda(printer, link);
  else if (isBlock(link)) printBlock(printer, link, asCommand);
}

function printMethodCall(printer: Printer, node: Call, asCommand: boolean): void {
  const { methodName: name, args } = node;
  if (hasIndexSyntax(printer, node)) return printArguments(printer, node, args, "[]");
  if (node.selectorSpan !== null) printer.reach(spanStart(node.selectorSpan));
  printer.out.write(checkedName(node, name, METHOD_NAME, "a method"));
  if (asCommand) printCommandArguments(printer, args);
  // `a.&` would join a following dot, and `a.|` a following bar.
  else if (args.length > 0 || name === "&" || name === "|" || printer.comments?.hasDangling(node))
    printArguments(printer, node, args, "()");
}

/** What stands before the `::` of a constant that is assigned. */
export function printScope(printer: Printer, scope: Node): void {
  if (scope.type !== "cbase") return printExpression(printer, scope, Precedence.Primary, Precedence.Primary);
  printer.enter(scope);
  printer.leave(scope);
}
