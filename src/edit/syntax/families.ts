// Lines up the parts of a draft with those of the node whose text it is written in.
import { anyOf, isBlock, isCall, isDef, isInterpolated } from "../../ast/groups.js";
import type { Node } from "../../ast/nodes.js";
import { BINARY_OPERATORS } from "../../ast/precedence.js";
import { GROUPS } from "../../ast/schema/schema.js";
import { type Part, type Shape, shapeOf } from "../../ast/shape.js";
import { assignedValue, isOperatorSyntax } from "../../ast/spelling.js";
import type { Document } from "../document.js";
import { contentsOf, type DraftPart, type NodeDraft } from "../draft.js";
import type { Spelling } from "./fit.js";

/** Nodes of one family have their parts in the same order, with like punctuation between them. */
export type Family = "call" | "infix" | "block" | "def" | "conditional" | "pair" | "text" | "other";

export interface PartsInText {
  /** The node whose text is copied. */
  readonly base: Node;
  readonly family: Family;
  /** The parts of `base`, and what the draft has for each. */
  readonly old: readonly Part[];
  readonly parts: readonly DraftPart[];
}

export function partsInTextOf(draft: NodeDraft): PartsInText {
  const { shape, parts } = contentsOf(draft);
  const base = baseOf(draft);
  const baseShape = base === draft.node ? shape : shapeOf(base);
  const family = familyOf(base, baseShape);
  return {
    base,
    family,
    old: inTextOrder(base, family, baseShape.parts),
    parts: inTextOrder(draft.node, family, parts),
  };
}

export function baseOf({ style, origin, node }: NodeDraft): Node {
  return style === null ? node : (origin as Node);
}

export function familyOf(node: Node, { kind }: Shape): Family {
  if (kind === "const") return "other";
  if (kind === "assignment" || isInfix(node)) return "infix";
  if (isCall(node)) return isOperatorSyntax(node) ? "other" : "call";
  if (isBlock(node)) return "block";
  if (isDef(node)) return "def";
  if (node.type === "if" || node.type === "while" || node.type === "until") return "conditional";
  if (kind === "str" || kind === "sym" || isInterpolated(node)) return "text";
  return node.type === "pair" ? "pair" : "other";
}

const hasInfixType = anyOf(...GROUPS.logical, ...GROUPS.range, ...GROUPS.operatorAssignment, "match_with_lvasgn");

function isInfix(node: Node): boolean {
  if (node.type !== "send") return hasInfixType(node);
  return isOperatorSyntax(node) && node.args.length === 1 && BINARY_OPERATORS.has(node.methodName);
}

/** The parts of a shape or a draft as a family has them. */
export function inTextOrder<Item>(
  node: Node,
  family: Family,
  parts: readonly Item[],
): readonly (Item | string | null)[] {
  if (family === "infix") return [parts[0], parts[parts.length - 1]];
  if (node.type === "super" || node.type === "yield") return [null, node.type, ...parts];
  if (node.type === "def") return [null, ...parts];
  return node.type === "if" && keywordOf(node) === "unless" ? [parts[0], parts[2], parts[1]] : parts;
}

export function keywordOf(node: Node): string {
  return node.type === "if" && node.form?.startsWith("unless") ? "unless" : node.type;
}

/** `parts` are those of the node's shape or draft. */
export function operatorOf(node: Node, parts: readonly (Part | DraftPart)[]): string {
  switch (node.type) {
    case "and":
    case "or":
      return node.form === "keyword" ? node.type : node.type === "and" ? "&&" : "||";
    case "irange":
      return "..";
    case "erange":
      return "...";
    case "and_asgn":
      return "&&=";
    case "or_asgn":
      return "||=";
    case "op_asgn":
      return `${node.operator}=`;
    default:
      return assignedValue(node) === null ? (parts[1] as string) : "=";
  }
}

/** The node that has the outward syntax of a draft, and so tells where it fits and what fits in it. */
export function spellingOf(draft: NodeDraft, source: Document): Spelling {
  const { style, node, document } = draft;
  if (style === null) return { node, document };
  const origin = draft.origin as Node;
  return style.delimiters || changesOperator(draft, origin) ? { node, document } : { node: origin, document: source };
}

function changesOperator(draft: NodeDraft, origin: Node): boolean {
  if (!isInfix(origin) && assignedValue(origin) === null) return false;
  return operatorOf(origin, shapeOf(origin).parts) !== operatorOf(draft.node, contentsOf(draft).parts);
}

/** What `if` has in common with `unless`, and `while` with `until`. */
export function formOf(node: Node): string {
  const form = (Reflect.get(node, "form") as string | null)?.replace(/^(?:if|unless)/, "") ?? "";
  return `${node.type === "if"} ${form}`;
}
