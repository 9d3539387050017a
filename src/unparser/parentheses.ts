// Where Ruby needs parentheses. The unparser asks this of the trees that it prints, and the writer of the code it moves.
import { isJump } from "../ast/groups.js";
import { isNode, type NodeOf } from "../ast/node.js";
import type { Node } from "../ast/nodes.js";
import { type BinaryOperator, Precedence } from "../ast/precedence.js";
import { modifierHandler } from "../ast/spelling.js";
import { precedenceOf } from "./precedence.js";

/** The loosest expression that can be an argument, an element or a default value. */
export const ARGUMENT = Precedence.Defined;

/**
 * What comes after an expression: an operator of some precedence, a modifier such as `if` (`Precedence.Statement`), or
 * one of these. It matters to whatever is open to the right: `a && b = c` needs no parentheses until `|| d` follows.
 */
export const enum Follower {
  /** Text that is only copied, and may be any of the others. */
  Unknown = -3,
  Nothing = -2,
  Rescue = -1,
}

export type Next = Precedence | Follower;

/** The loosest expression that can stand on one side of an operator. */
export function operandMinimum({ precedence, associativity }: BinaryOperator, side: "left" | "right"): Precedence {
  return associativity === side ? precedence : precedence + 1;
}

/**
 * Must the node be in parentheses where nothing looser than `min` can stand and `next` follows? `precedence` is that of
 * its spelling, where the tree allows several.
 */
export function needsParentheses(node: Node, min: Precedence, next: Next, precedence = precedenceOf(node)): boolean {
  if (next === Follower.Unknown) return precedence < min || isEndlessRange(node);
  switch (precedence) {
    case Precedence.Assignment:
      // An assignment can follow any operator, but takes in every operator after it.
      return min > Precedence.Unary || next > precedence || (next === Follower.Rescue && takesInRescue(node));
    case Precedence.Unary:
    case Precedence.UnaryMinus:
      return min > Precedence.Unary || next > precedence;
    case Precedence.Range:
      if ("left" in node && node.left === null) return min > Precedence.Unary || next >= precedence;
      return precedence < min || (isEndlessRange(node) && startsOperand(next));
    case Precedence.Primary:
      // A bare `return` would take `..b` or `-b` for its value.
      return isJump(node) && (next === Precedence.Range || next > Precedence.LogicalAnd);
    default:
      return precedence < min;
  }
}

export function isEndlessRange(node: Node): boolean {
  return "right" in node && node.right === null;
}

/** After `1..`, an `if` or `rescue` would start the missing end. */
export function startsOperand(next: Next): boolean {
  return next === Precedence.Statement || next === Follower.Rescue;
}

/** Can it follow `=` without parentheses? In `a = return rescue b` Ruby finds no value to assign. */
export function isRescueModifier(node: Node): node is NodeOf<"rescue"> {
  return node.type === "rescue" && modifierHandler(node) !== null && !isJump(node.body as Node);
}

/** `a = b rescue c` guards `b` alone, and only a second `rescue` the assignment. */
function takesInRescue(assignment: Node): boolean {
  const value = assignment.children.at(-1);
  return !isNode(value) || !isRescueModifier(value);
}
