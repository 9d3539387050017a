// How a parsed node was written, where its type does not tell.
import { type Range, spanLength, toRange } from "../source/range.js";
import { anyOf, isBlock, isCall, isClause, isInterpolated, isOperatorAssignment, type NodeIn } from "./groups.js";
import { type NodeOf, NOWHERE } from "./node.js";
import type { Node } from "./nodes.js";
import { GROUPS } from "./schema/schema.js";

/** `a + b` or `!a`, and not `a.+(b)`. */
export function isOperatorSyntax(node: Node): boolean {
  return node.type === "send" && node.receiver !== null && node.dotSpan === null;
}

export function isKeywordNot(node: Node): boolean {
  return node.type === "send" && node.methodName === "!" && spanLength(node.selectorSpan) === "not".length;
}

/** `puts a`, with arguments but no parentheses. */
export function isCommandCall(node: Node): boolean {
  if (!isCall(node) || node.args.length === 0 || node.beginSpan !== null || isBuilt(node)) return false;
  return !isOperatorSyntax(node) && assignedValue(node) === null;
}

export function hasDoKeyword(block: NodeIn<"block">): boolean {
  return spanLength(block.beginSpan) === "do".length;
}

/** The right side of a plain `=`, if the node is such an assignment. */
export function assignedValue(node: Node): Node | null {
  switch (node.type) {
    case "lvasgn":
    case "ivasgn":
    case "cvasgn":
    case "gvasgn":
    case "casgn":
      return node.value;
    case "send":
    case "csend":
    case "indexasgn":
      return node.operatorSpan === null ? null : node.args[node.args.length - 1];
    default:
      return null;
  }
}

const hasTargetType = anyOf(...GROUPS.target);
const SETTER_NAME = /[\w\P{ASCII}]=$/u;

/** The left side of an assignment, on its own. In `a.b, c = d` that is a setter without its argument. */
export function isTarget(node: Node): boolean {
  if (node.type === "send" || node.type === "csend") return node.args.length === 0 && SETTER_NAME.test(node.methodName);
  return hasTargetType(node) && assignedValue(node) === null;
}

/** The right side of an assignment of any sort. */
export function rightSide(node: Node): Node | null {
  return isOperatorAssignment(node) || node.type === "masgn" ? node.value : assignedValue(node);
}

/** One expression in parentheses. Not for the parts of a string, where `#{a}` looks the same. */
export function isGrouping(node: Node): node is NodeOf<"begin"> {
  return node.type === "begin" && node.beginSpan !== null && node.statements.length === 1 && !isLoneElse(node);
}

/** An `else` without a `rescue`, which Ruby took before 2.6. Its node is a `begin` that the keyword opens. */
export function isLoneElse(node: Node): boolean {
  return node.type === "begin" && spanLength(node.beginSpan) === "else".length;
}

/** The expression inside any parentheses that hold nothing else. */
export function ungrouped(node: Node): Node {
  // A malformed `begin` has no statements.
  while (node.type === "begin" && node.statements?.length === 1) node = node.statements[0];
  return node;
}

/** The statements of a body, which have no brackets of their own. A built `begin` may stand for parentheses. */
export function isStatementList(node: Node): node is NodeOf<"begin"> {
  return node.type === "begin" && node.beginSpan === null && !isBuilt(node);
}

export function statementsIn(body: Node | null): readonly Node[] {
  if (body === null) return [];
  return isStatementList(body) ? body.statements : [body];
}

/** A body with `rescue` or `ensure` clauses, whose text is valid only directly inside `def`, `do` or `begin`. */
export function hasClauses(body: Node | null): boolean {
  if (body?.type !== "rescue") return body?.type === "ensure";
  return body.form !== "modifier" || modifierHandler(body) === null;
}

/** The `b` of `a rescue b`, if the node has that shape. */
export function modifierHandler({ body, handlers, elseBody }: NodeOf<"rescue">): Node | null {
  const [handler] = handlers;
  if (body === null || elseBody !== null || handlers.length !== 1 || handler.type !== "resbody") return null;
  return handler.exceptions === null && handler.target === null ? handler.body : null;
}

/** An `elsif` is a clause of its `if`, and no statement that a capture could carry away. */
export function isElsif(node: Node): boolean {
  return node.type === "if" && node.form === "elsif";
}

/** A clause that a pattern can be on its own. */
export function isClausePiece(node: Node): boolean {
  return isClause(node) || isElsif(node);
}

/** Pairs without braces around them. */
export function isBareHash(node: Node): node is NodeOf<"hash" | "kwargs"> {
  return node.type === "kwargs" || (node.type === "hash" && node.beginSpan === null);
}

/** The `1, 2` of `a = 1, 2`. */
export function isBareArray(node: Node): node is NodeOf<"array"> {
  return node.type === "array" && node.beginSpan === null;
}

/** `%w[]`, `%i[]` and the like. */
export function isWordList(node: Node): boolean {
  return node.type === "array" && spanLength(node.beginSpan) > 1;
}

/** `a: 1`, and not `:a => 1`. */
export function hasLabel(node: Node): node is NodeOf<"pair"> {
  return node.type === "pair" && spanLength(node.operatorSpan) === 1;
}

/** `a:` with its value left out. */
export function isShorthand(node: Node): boolean {
  return node.type === "pair" && node.key.start === node.value.start;
}

/** Made by a program, so that it says nothing of how it was spelled. */
export function isBuilt(node: Node): boolean {
  return node.start === NOWHERE;
}

/** The name, if the node is a name on its own: a local, a parameter, or a call with no receiver and no arguments. */
export function bareNameOf(node: Node): string | null {
  switch (node.type) {
    case "lvar":
    case "arg":
    case "match_var":
      return node.name;
    case "lvasgn":
      return node.value === null ? node.name : null;
    case "send":
      return node.receiver === null && node.args.length === 0 ? node.methodName : null;
    default:
      return null;
  }
}

/** What a name on its own can be. */
export const isRead = anyOf(...GROUPS.variable, "send", "const");

/** The name that a node can lend to a method, a symbol or a label. */
export function nameOf(node: Node): string | null {
  if (node.type === "str") return node.value;
  if (node.type === "const") return node.scope === null ? node.name : null;
  const isNamed = node.type === "sym" || node.type === "ivar" || node.type === "cvar" || node.type === "gvar";
  return isNamed ? node.name : bareNameOf(node);
}

/** `A::B` or `::A`, if the node is a constant with only constants before it. */
export function constantPathOf(node: Node): string | null {
  const names: string[] = [];
  let link: Node | null = node;
  for (; link?.type === "const"; link = link.scope) names.push(link.name);
  if (names.length === 0 || (link !== null && link.type !== "cbase")) return null;
  return (link === null ? "" : "::") + names.reverse().join("::");
}

const isPart: (node: Node) => boolean = anyOf(...GROUPS.part, "match_current_line");

/** Is the node an expression with text of its own, and not a clause, a target or a piece of a literal? */
export function isExpression(node: Node, parent: Node | null): boolean {
  if (isPart(node) || isBareHash(node) || isBareArray(node) || hasClauses(node)) return false;
  if (parent !== null && isInterpolated(parent))
    return !isInterpolated(node) && node.type !== "str" && node.type !== "begin";
  if (parent?.type === "alias" || parent?.type === "undef") return false;
  if (node.type === "begin") return node.beginSpan !== null && !isGrouping(node);
  // The `a.b` of `a.b += 1` has the tree of a read.
  if (parent !== null && isOperatorAssignment(parent) && parent.target === node) return false;
  return !isTarget(node) && !isElsif(node);
}

/** The call of a block, or else the node itself. */
export function callOf(node: Node): Node {
  return isBlock(node) ? node.call : node;
}

/** A target that is one name: no attribute, index or scoped constant. */
export function isPlainVariable(target: Node): boolean {
  return "name" in target && (target.type !== "casgn" || target.scope === null);
}

/** What the node follows in a chain: its receiver, its scope, or the call of a block. */
export function predecessor(node: Node): Node | null {
  switch (node.type) {
    case "send":
    case "csend":
    case "index":
      return node.receiver;
    case "const":
      return node.scope;
    default:
      return isBlock(node) ? node.call : null;
  }
}

export interface Brackets {
  readonly opener: Range;
  readonly closer: Range;
}

export function bracketsOf(node: Node): Brackets | null {
  if (!("beginSpan" in node && "endSpan" in node)) return null;
  const [opener, closer] = [toRange(node.beginSpan), toRange(node.endSpan)];
  if (opener === null || closer === null) return null;
  if (opener.start !== closer.start) return { opener, closer };
  // Before Ruby 2.7, both are all of `||`.
  const middle = opener.start + "|".length;
  return { opener: { start: opener.start, end: middle }, closer: { start: middle, end: closer.end } };
}
