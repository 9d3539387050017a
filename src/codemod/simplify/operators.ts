// `!`, `&&`, `||` and parentheses around what a rule made constant or empty.
import type { NodeIn } from "../../ast/groups.js";
import type { NodeOf } from "../../ast/node.js";
import type { Node } from "../../ast/nodes.js";
import { List, runOf, runOfNode } from "../../ast/shape.js";
import { operatorOf } from "../../edit/syntax/families.js";
import { standsAsStatement } from "../../edit/syntax/position.js";
import { type Code, joinedCode } from "../composed-edit.js";
import { type Outcome, type Outcomes, UNKNOWN } from "./outcomes.js";
import { Use } from "./uses.js";

export function foldNegation(operand: Node, outcomes: Outcomes): Outcome {
  const constant = outcomes.constantOf(operand);
  if (constant === null) return UNKNOWN;
  const { effects } = constant;
  const truth = !constant.truth;
  return { ...UNKNOWN, constant: { truth, effects }, statements: effects.length === 0 ? [[String(truth)]] : null };
}

export function foldLogical(node: NodeIn<"logical">, use: Use, outcomes: Outcomes): Outcome {
  const { left, right } = node;
  // The left side decides alone if it is this.
  const decisive = node.type === "or";
  const isChanged = outcomes.isGone(right) || [left, right].some((side) => outcomes.constantOf(side) !== null);
  const first = isChanged ? outcomes.anyConstantOf(left) : null;
  const second = isChanged ? outcomes.anyConstantOf(right) : null;
  if (first?.truth === decisive)
    return { ...UNKNOWN, statements: [outcomes.codeOf(left)], constant: first, dead: [right] };
  if (first !== null) {
    const statements = [...first.effects, ...outcomes.statementsOf(runOfNode(right, node))];
    const constant = second && { ...second, effects: [...first.effects, ...second.effects] };
    return { ...UNKNOWN, statements, constant, jumps: outcomes.jumps(right) };
  }
  const leftAlone = (): readonly Code[] => (use === Use.None ? outcomes.effectsOf(left) : [outcomes.codeOf(left)]);
  if (second === null) {
    const isEmptied =
      outcomes.isGone(right) && (use === Use.None || standsAsStatement(node, outcomes.tree.parentOf(node)));
    return isEmptied ? { ...UNKNOWN, statements: leftAlone() } : UNKNOWN;
  }
  // As a value, `a && true` is not `a` if that is truthy, and `a && false` may be nil.
  const isTruthEnough =
    (use & (second.truth ? Use.Truthy : Use.Falsy)) === 0 || [left, right].every((side) => outcomes.isBoolean(side));
  if (second.truth !== decisive)
    return second.effects.length === 0 && isTruthEnough ? { ...UNKNOWN, statements: leftAlone() } : UNKNOWN;
  const effects =
    second.effects.length === 0
      ? outcomes.effectsOf(left)
      : [[...outcomes.codeOf(left), ` ${operatorOf(node, [])} `, ...asOperand(second.effects)]];
  const statements = effects.length === 0 && isTruthEnough ? [outcomes.codeOf(right)] : null;
  return { ...UNKNOWN, statements, constant: { truth: decisive, effects } };
}

/** The writer sees to the parentheses of code from the source. */
export function asOperand(statements: readonly Code[]): Code {
  const code = joinedCode(statements, "; ");
  return code.length === 1 ? code : ["(", ...code, ")"];
}

/** Parentheses that served a folded operator go with it. */
export function foldParentheses(node: NodeOf<"begin" | "kwbegin">, outcomes: Outcomes): Outcome {
  const { statements } = node;
  const [last, body] = [statements.at(-1), runOf(new List("statements", statements), 0, statements.length, node)];
  const inner = last && outcomes.byNode.get(last);
  if (last === undefined || inner === undefined) return UNKNOWN;
  if (outcomes.statementsOf(body).length === 0) return { ...UNKNOWN, statements: [], constant: inner.constant };
  const isNeedless = node.type === "begin" && statements.length === 1 && inner.statements?.length === 1;
  return {
    ...UNKNOWN,
    statements: isNeedless ? [outcomes.codeOf(last)] : null,
    constant: inner.constant && outcomes.constantOfBody(body),
    jumps: inner.jumps,
  };
}
