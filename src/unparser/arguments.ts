import { anyOf, isBlock, isNumeric } from "../ast/groups.js";
import type { NodeOf } from "../ast/node.js";
import type { Node } from "../ast/nodes.js";
import { GROUPS } from "../ast/schema/schema.js";
import { isBuilt } from "../ast/spelling.js";
import { needsShorthand, printAnonymous, printElement, printItems, printList, printPair } from "./collections.js";
import { refuse } from "./error.js";
import { printEnclosed, printValue } from "./expressions.js";
import { numberText } from "./numbers.js";
import { ARGUMENT } from "./parentheses.js";
import { isOperatorCall, isPrimary, isSetterCall } from "./precedence.js";
import type { Printer } from "./printer.js";

/** With the flag `kwargs` off, keywords are a `hash` that has no braces. */
function isKeywords(printer: Printer, node: Node): node is NodeOf<"kwargs" | "hash"> {
  if (node.type !== "hash") return node.type === "kwargs";
  return node.pairs.length > 0 && (isBuilt(node) ? !printer.emit.kwargs : node.beginSpan === null);
}

function printArgument(printer: Printer, node: Node, index: number, args: readonly Node[]): void {
  const following = args.length - index - 1;
  switch (node.type) {
    case "block_pass":
      if (following > 0) refuse(node, "a block argument must be the last one");
      return printBlockArgument(printer, node);
    case "forwarded_args":
      if (following > 0) refuse(node, "`...` must be the last argument");
      return printAnonymous(printer, node, "forward_arg", "...");
    case "kwargs":
    case "hash":
      if (following === 0 || (following === 1 && args[index + 1].type === "block_pass")) {
        if (isKeywords(printer, node)) return printKeywords(printer, node);
      } else if (node.type === "kwargs") {
        refuse(node, "keywords must come after the other arguments");
      }
  }
  printElement(printer, node);
}

function printKeywords(printer: Printer, node: NodeOf<"kwargs" | "hash">): void {
  printer.enter(node);
  if (node.pairs.length === 0) refuse(node, "`kwargs` needs at least one pair");
  printItems(printer, node.pairs, printPair);
  printer.leave(node);
}

function printBlockArgument(printer: Printer, node: NodeOf<"block_pass">): void {
  const { value } = node;
  if (value === null) {
    printer.requireRuby("3.1", node, "passing on an anonymous `&`");
    return printAnonymous(printer, node, "blockarg", "&");
  }
  printer.enter(node);
  // `&.` is a token of its own.
  printer.out.write((value.type === "irange" || value.type === "erange") && value.left === null ? "& " : "&");
  printValue(printer, value);
  printer.leave(node);
}

function isLambda(node: Node): boolean {
  return isBlock(node) && node.call.type === "lambda";
}

/** An argument that breaks well by itself, between brackets of its own. */
function hasOwnBrackets(printer: Printer, node: Node): boolean {
  const { type } = node;
  if (type === "hash") return !isKeywords(printer, node);
  return type === "array" || type === "def" || type === "defs" || isLambda(node);
}

export function printArguments(printer: Printer, call: Node, args: readonly Node[], brackets: "()" | "[]"): void {
  if (args.length === 1 && hasOwnBrackets(printer, args[0])) {
    return printEnclosed(printer, brackets[0], args[0], ARGUMENT, brackets[1]);
  }
  if (call.type !== "send" && call.type !== "csend" && call.type !== "super") refuseForwarding(args);
  printer.out.write(brackets[0]);
  // A line that breaks inside `a[1]` reads worse than a long one.
  if (brackets === "[]" && args.length === 1 && isAtom(args[0])) printValue(printer, args[0]);
  else printList(printer, call, args, printArgument);
  printer.out.write(brackets[1]);
}

function refuseForwarding(args: readonly Node[]): void {
  const last = args.at(-1);
  if (last?.type === "forwarded_args") refuse(last, "`...` can be passed only to a method or `super`");
}

export function printCommandArguments(printer: Printer, args: readonly Node[]): void {
  const { out } = printer;
  const last = args[args.length - 1];
  const hugsLast = hasOwnBrackets(printer, last);
  const hanging = hugsLast ? args.slice(0, -1) : args;
  out.write(" ");
  if (args.length === 1 && !isKeywords(printer, last)) return printArgument(printer, last, 0, args);
  const group = out.openGroup();
  out.indent();
  printItems(printer, hanging, (_, argument, index) => printArgument(printer, argument, index, args));
  out.dedent();
  out.closeGroup(group);
  if (!hugsLast) return;
  out.write(", ");
  printValue(printer, last);
}

/** Literals and variables: they start with a plain token and hold nothing that is open to the right. */
const isAtom: (node: Node) => boolean = anyOf(
  ...GROUPS.variable,
  ...(["str", "sym", "int", "float", "nth_ref", "nil", "true", "false", "self", "__FILE__", "__LINE__"] as const),
);
const isDelimited: (node: Node) => boolean = anyOf("dstr", "dsym", "xstr", "array", ...GROUPS.def);
const LONGEST_LOOK = 8;

/** Can the arguments do without parentheses, and mean the same beyond doubt? */
export function isPlainAsCommand(printer: Printer, args: readonly Node[]): boolean {
  return args.length > 0 && startsPlainly(printer, args[0]) && args.every((argument) => isClosed(argument, 0));
}

/** Can they do without parentheses at all, after a name that is no local? A `{` would open a block. */
export function isValidAsCommand(printer: Printer, args: readonly Node[]): boolean {
  if (args.length === 0 || !args.every((argument) => isClosed(argument, 0))) return false;
  let first = args[0];
  if (isKeywords(printer, first)) first = first.pairs[0].type === "pair" ? first.pairs[0].key : first.pairs[0];
  for (let left = leftmostChild(first); left; left = leftmostChild(first)) first = left;
  return first.type !== "hash";
}

/** `a -1`, `a *b`, `a (b)`, `a {}`, `a /b/` and `a ::B` are ambiguous or mean something else. */
function startsPlainly(printer: Printer, first: Node): boolean {
  let node: Node | null = first;
  if (isKeywords(printer, node)) {
    const pair: Node | undefined = node.pairs[0];
    node = pair?.type === "pair" ? pair.key : null;
  }
  for (let depth = 0; node !== null && depth < LONGEST_LOOK; depth++) {
    if (isNumeric(node)) return !numberText(node).startsWith("-");
    if (isAtom(node) || isDelimited(node) || isLambda(node)) return true;
    const left = leftmostChild(node);
    if (left === null) return true;
    node = left !== undefined && isPrimary(left) ? left : null;
  }
  return false;
}

/** Null for a name that starts the node, and undefined for any other start. */
function leftmostChild(node: Node): Node | null | undefined {
  switch (node.type) {
    case "send":
    case "csend":
      return node.args.length === 0 && isOperatorCall(node) ? undefined : node.receiver;
    case "index":
      return node.receiver;
    case "const":
      return node.scope;
    default:
      return undefined;
  }
}

/** No block that a `do` would tear from its call, and nothing that would take in what follows. */
function isClosed(node: Node | null, depth: number): boolean {
  if (node === null || isAtom(node) || isDelimited(node) || isLambda(node)) return true;
  if (depth > LONGEST_LOOK) return false;
  switch (node.type) {
    case "send":
    case "csend":
      if (isSetterCall(node) || node.methodName === "[]=" || !isClosed(node.receiver, depth + 1)) return false;
      return !isOperatorCall(node) || isClosed(node.args[0] ?? null, depth + 1);
    case "index":
      return isClosed(node.receiver, depth + 1);
    case "const":
      return isClosed(node.scope, depth + 1);
    case "kwargs":
    case "hash":
      return node.pairs.every((pair) => isClosed(pair, depth + 1));
    case "pair":
      return !needsShorthand(node) && isClosed(node.key, depth + 1) && isClosed(node.value, depth + 1);
    case "splat":
    case "kwsplat":
    case "block_pass":
      return node.value !== null && isClosed(node.value, depth + 1);
    default:
      return node.type === "cbase" || node.type === "regexp" || node.type === "begin";
  }
}
