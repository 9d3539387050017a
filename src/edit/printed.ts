// Makes the draft of a built tree: it is printed, around the text of the parsed nodes in it.
import { MalformedNode, s } from "../ast/build.js";
import { anyOf, isAssociation, isInterpolated, isMarkup } from "../ast/groups.js";
import { isNode } from "../ast/node.js";
import type { Node } from "../ast/nodes.js";
import { GROUPS } from "../ast/schema/schema.js";
import { List, type ListRole, nodesOfPart, shapeOf } from "../ast/shape.js";
import {
  bareNameOf,
  callOf,
  hasClauses,
  isBareArray,
  isElsif,
  isExpression,
  isGrouping,
  isTarget,
} from "../ast/spelling.js";
import { isNumberedParameter } from "../lexer/scope.js";
import type { ParseOptions } from "../parser/options.js";
import { type Draft, type DraftPart, type Placeholder, readingOf, unchanged } from "./draft.js";
import { type Keeping, printSkeleton, type Skeleton } from "./skeleton.js";
import { subtask, type Task } from "./task.js";
import { takesNoParentheses } from "./syntax/fit.js";

export interface Printing extends Keeping {
  readonly options: ParseOptions;
  /** The draft of some neighbours that keep their text. */
  draftKept(nodes: readonly Node[], hole: Placeholder): Task<Draft>;
  /** A call of this name alone is as good as a local. */
  mayBeLocal(name: string): boolean;
  /** A call of this name needs `()`. */
  isShadowed(name: string): boolean;
}

/** Null for a node that Ruby has only inside another, such as the target of an assignment. */
export function* draftPrinted(node: Node, role: ListRole, printing: Printing): Task<Draft | null> {
  const host = hostFor(node, role);
  if (host === null) return null;
  const skeleton = printSkeleton(host, printing, printing.options);
  const root = skeleton.document.parsed.ast as Node;
  const lists =
    host === node
      ? []
      : shapeOf(root.type === "kwbegin" ? root.statements[0] : root).parts.filter((part) => part instanceof List);
  const printed = host === node ? root : lists.find((list) => list.role === role)?.nodes[0];
  return printed === undefined ? null : yield* draftSkeleton(printed, null, skeleton, printing);
}

function* draftSkeleton(node: Node, list: List | null, skeleton: Skeleton, printing: Printing): Task<Draft> {
  const kept = skeleton.nodesAt(node);
  if (kept !== null) {
    const isSequence = list !== null && list.role !== "statements" && (kept.length > 1 || isAssociation(kept[0]));
    const { start, end } = node;
    return yield* printing.draftKept(kept, { start, end, name: "node", isSequence, isAlone: list?.nodes.length === 1 });
  }
  const shape = shapeOf(node);
  const parts: DraftPart[] = [];
  for (const part of shape.parts) {
    const drafts: Draft[] = [];
    for (const child of nodesOfPart(part))
      drafts.push(yield* subtask(draftSkeleton(child, part instanceof List ? part : null, skeleton, printing)));
    parts.push(part instanceof List ? drafts : isNode(part) ? drafts[0] : part);
  }
  const name = bareNameOf(node) ?? "";
  // Outside its block, the parameter `it` was printed as a call.
  const isEither = name === "it" || isNumberedParameter(name) || printing.mayBeLocal(name);
  const reading = isEither ? "either" : readingOf(node);
  const isShadowed = reading === "call" && printing.isShadowed(name);
  return { ...unchanged(node, skeleton.document, false), changes: { shape, parts }, reading, isShadowed };
}

export function takesPlaceholderFor(node: Node, parent: Node): boolean {
  return isAssociation(node) ? parent.type !== "hash_pattern" : takesVariableFor(node, parent);
}

/** An `elsif` is no expression, and what is assigned to would read otherwise as a value. */
export function isMovable(node: Node): boolean {
  return !isElsif(node) && !isTarget(node);
}

/** Could a global variable stand where `parent` has `node`? */
function takesVariableFor(node: Node, parent: Node): boolean {
  if (isMarkup(node)) return true;
  if (
    !isMovable(node) ||
    takesNoParentheses(node) ||
    !(isExpression(node, null) || isGrouping(node) || isBareArray(node))
  )
    return false;
  if (isInterpolated(parent) || isPatternPart(parent) || parent.type === "alias" || parent.type === "undef")
    return false;
  if ("pattern" in parent && parent.pattern === node) return false;
  if ("target" in parent && parent.target === node) return false;
  if ((parent.type === "class" || parent.type === "module") && parent.name === node) return false;
  if (parent.type === "pair") return parent.key !== node || node.type !== "sym";
  if (parent.type === "resbody") return parent.exceptions !== node;
  if (parent.type === "while_post" || parent.type === "until_post") return parent.body !== node;
  return callOf(parent) !== node && !("regexp" in parent && parent.regexp === node);
}

const isPatternPart = anyOf(...GROUPS.listPattern, "match_alt", "match_as", "const_pattern", "pin", "mlhs");

/** A tree that the unparser can print, with the node in it as the first item of a list like the one it is for. */
export function hostFor(node: Node, role: ListRole): Node | null {
  if (node instanceof MalformedNode || !(takesNoParentheses(node) || isTarget(node))) return node;
  if (hasClauses(node)) return role === "statements" ? null : node;
  const subject = s("nil");
  switch (role) {
    case "arguments":
      return s("send", null, "f", isAssociation(node) ? s("kwargs", node) : node);
    case "pairs":
      return isAssociation(node) ? s("hash", node) : null;
    case "elements":
      return node.type === "splat" ? s("array", node) : null;
    case "parameters":
      return node.type === "shadowarg" ? null : s("def", "f", s("args", node), null);
    case "clauses":
      if (node.type === "resbody") return s("kwbegin", s("rescue", subject, node, null));
      return s(node.type === "when" ? "case" : "case_match", subject, node, null);
    default:
      return null;
  }
}
