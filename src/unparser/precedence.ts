import { anyOf } from "../ast/groups.js";
import type { NodeOf } from "../ast/node.js";
import type { Node } from "../ast/nodes.js";
import { BINARY_OPERATORS, type BinaryOperator, Precedence, UNARY_OPERATORS } from "../ast/precedence.js";
import { GROUPS, type NodeType } from "../ast/schema/schema.js";
import { isSetterName, startsInLowerCase } from "./names.js";

/** These are in the table of operators, but have nodes of their own. */
const NOT_METHODS: ReadonlySet<string> = new Set(["..", "...", "&&", "||"]);

export const isArgumentOnly: (node: Node) => boolean = anyOf(...GROUPS.argumentOnly);

/** The operator, if the call prints as `a + b`. */
export function binaryOperatorOf(node: Node): BinaryOperator | undefined {
  if (node.type !== "send" || startsInLowerCase(node.methodName)) return undefined;
  const { receiver, methodName, args } = node;
  if (receiver === null || args.length !== 1 || node.dotSpan !== null || isArgumentOnly(args[0])) return undefined;
  // `/(?<a>.)/ =~ b` would assign `a`, which the call does not.
  if (methodName === "=~" && isStaticRegexp(receiver)) return undefined;
  return NOT_METHODS.has(methodName) ? undefined : BINARY_OPERATORS.get(methodName);
}

function isStaticRegexp(node: Node): boolean {
  return node.type === "regexp" && node.parts.every((part) => part.type === "str");
}

/** The precedence, if the call prints as `-a`. */
export function unaryPrecedenceOf(node: Node): Precedence | undefined {
  if (node.type !== "send" || startsInLowerCase(node.methodName)) return undefined;
  const isUnary = node.receiver !== null && node.args.length === 0 && node.dotSpan === null;
  return isUnary ? UNARY_OPERATORS.get(node.methodName) : undefined;
}

export function isOperatorCall(node: Node): boolean {
  return binaryOperatorOf(node) !== undefined || unaryPrecedenceOf(node) !== undefined;
}

export function isSetterCall(node: NodeOf<"send" | "csend">): boolean {
  return node.receiver !== null && isSetterName(node.methodName);
}

/** How tightly the node binds as the unparser prints it, given its `form`. A call has its parentheses. */
export function precedenceOf(node: Node): Precedence {
  switch (node.type) {
    case "send":
    case "csend":
      if (isSetterCall(node)) return Precedence.Assignment;
      return binaryOperatorOf(node)?.precedence ?? unaryPrecedenceOf(node) ?? Precedence.Primary;
    case "and":
    case "or":
      if (node.form === "keyword") return Precedence.Composition;
      return node.type === "and" ? Precedence.LogicalAnd : Precedence.LogicalOr;
    case "if":
      if (node.form === "ifModifier" || node.form === "unlessModifier") return Precedence.Statement;
      return node.form === "ternary" ? Precedence.Ternary : Precedence.Primary;
    case "while":
    case "until":
      return node.form === "modifier" ? Precedence.Statement : Precedence.Primary;
    case "return":
    case "break":
    case "next":
      return node.args.length > 0 ? Precedence.Not : Precedence.Primary;
    default:
      return FIXED.get(node.type) ?? Precedence.Primary;
  }
}

export function isPrimary(node: Node): boolean {
  return precedenceOf(node) === Precedence.Primary;
}

const FIXED: ReadonlyMap<NodeType, Precedence> = new Map(
  (
    [
      [Precedence.Assignment, [...GROUPS.target, ...GROUPS.operatorAssignment]],
      [Precedence.Statement, ["masgn", "rescue", "while_post", "until_post", "alias", "undef", "preexe", "postexe"]],
      [Precedence.Match, GROUPS.patternTest],
      [Precedence.Range, [...GROUPS.range, ...GROUPS.flipFlop]],
      [Precedence.Equality, ["match_with_lvasgn"]],
    ] as const
  ).flatMap(([precedence, types]) => types.map((type) => [type, precedence] as const)),
);
