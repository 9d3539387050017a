// Tests for the groups of types that the schema states.
import type { NodeOf } from "./node.js";
import type { Node } from "./nodes.js";
import { type Group, GROUPS, type NodeType } from "./schema/schema.js";

export type TypeIn<Name extends Group> = Extract<(typeof GROUPS)[Name][number], NodeType>;
export type NodeIn<Name extends Group> = NodeOf<TypeIn<Name>>;

/** A test for some types: `anyOf("hash", ...GROUPS.def)`. */
export function anyOf<const Type extends NodeType>(...types: readonly Type[]): (node: Node) => node is NodeOf<Type> {
  const members: ReadonlySet<NodeType> = new Set(types);
  return (node): node is NodeOf<Type> => members.has(node.type);
}

export const isAssociation = anyOf(...GROUPS.association);
export const isBlock = anyOf(...GROUPS.block);
export const isCall = anyOf(...GROUPS.call);
export const isClause = anyOf(...GROUPS.clause);
export const isDef = anyOf(...GROUPS.def);
export const isDefinition = anyOf(...GROUPS.definition);
export const isInterpolated = anyOf(...GROUPS.interpolated);
export const isJump = anyOf(...GROUPS.jump);
export const isListPattern = anyOf(...GROUPS.listPattern);
export const isLiteralOrArray = anyOf(...GROUPS.literal, "array");
export const isLogical = anyOf(...GROUPS.logical);
export const isLoop = anyOf(...GROUPS.loop);
/** @internal A program that has not asked for the nodes of templates cannot name their types. */
export const isMarkup = anyOf(...GROUPS.markup);
export const isNamedParameter = anyOf(...GROUPS.namedParameter);
export const isNumeric = anyOf(...GROUPS.numeric);
export const isOperatorAssignment = anyOf(...GROUPS.operatorAssignment);
export const isSend = anyOf(...GROUPS.send);
export const isVariable = anyOf(...GROUPS.variable);
