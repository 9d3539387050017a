// Whether a draft can be written in the text of its origin, by splices alone.
import { isCall, isDef, isSend } from "../../../ast/groups.js";
import { type Child, isNode } from "../../../ast/node.js";
import type { Node } from "../../../ast/nodes.js";
import { BINARY_OPERATORS } from "../../../ast/precedence.js";
import { List, type Part, shapeOf } from "../../../ast/shape.js";
import { isBareArray, isBareHash, isElsif, isOperatorSyntax, isWordList } from "../../../ast/spelling.js";
import { equalValues } from "../../../ast/values.js";
import { KEYWORDS } from "../../../lexer/keywords.js";
import { spanStart } from "../../../source/range.js";
import { isSetterName, LABEL, METHOD_NAME } from "../../../unparser/names.js";
import type { Document } from "../../document.js";
import {
  contentsOf,
  type Draft,
  type DraftPart,
  isDraft,
  isDraftList,
  itemsIn,
  type NodeDraft,
  nodesIn,
  sourceRangeOf,
  standsFor,
} from "../../draft.js";
import { familyOf, formOf, type PartsInText, partsInTextOf } from "../../syntax/families.js";
import { takesNoParentheses } from "../../syntax/fit.js";
import { positionOf, STATEMENT } from "../../syntax/position.js";
import { wordIn } from "../lists/words.js";
import { textChanges } from "./literals.js";
import { optionalChildOf } from "./node.js";

/** `draft` has a `style`. If it cannot keep the text, it is written from a replacement's, or printed. */
export function canKeepText(draft: NodeDraft, source: Document): boolean {
  const layout = partsInTextOf(draft);
  const { base, family, old, parts } = layout;
  if (!isSameConstruct(draft, layout) || old.length !== parts.length) return false;
  if (family === "text" && textChanges(source, base, old, parts) === null) return false;
  return old.every((part, index) => {
    const replacement = parts[index];
    if (family === "infix")
      return (part === null) === (replacement === null) && (!isDraftList(replacement) || isOperand(replacement));
    if (part instanceof List)
      return isDraftList(replacement) && canSpliceList(source, layout, part, itemsIn(replacement));
    if (isDraftList(replacement)) return false;
    if (isNode(part) && isDraft(replacement)) return true;
    if (!isNode(part) && !isDraft(replacement)) return canChangeValue(draft, layout, part, replacement);
    const isOptional = family === "call" || family === "def" ? index === 0 : optionalChildOf(base, index) !== null;
    return isOptional && (part === null || replacement === null);
  });
}

function isOperand(list: readonly Draft[]): boolean {
  const items = itemsIn(list);
  return list.length === 1 && items.length === 1 && !nodesIn(items).some(({ node }) => takesNoParentheses(node));
}

function isSameConstruct(draft: NodeDraft, { base, family }: PartsInText): boolean {
  const { node } = draft;
  const { shape, parts } = contentsOf(draft);
  switch (family) {
    case "call":
      return shape.kind !== "const" && isCall(node) && shape.kind !== "assignment" && shape.kind !== "not";
    case "infix":
      if (shape.kind === "send")
        return parts[0] !== null && BINARY_OPERATORS.has(parts[1] as string) && METHOD_NAME.test(parts[1] as string);
      return familyOf(node, shape) === family;
    case "def":
      return isDef(node) && (node.form === null || Reflect.get(base, "form") !== null);
    case "conditional":
      return familyOf(node, shape) === family && formOf(node) === formOf(base);
    default:
      return shape.kind === shapeOf(base).kind;
  }
}

function canChangeValue(
  { node }: NodeDraft,
  { base, family, parts }: PartsInText,
  old: Part,
  value: DraftPart,
): boolean {
  if (family === "call" && typeof value === "string") {
    if (!isSend(node) || (value === old && isSend(base) && (parts[0] === null) === (base.receiver === null)))
      return true;
    return parts[0] === null
      ? LABEL.test(value) && !KEYWORDS.has(value)
      : METHOD_NAME.test(value) && !isSetterName(value);
  }
  if (equalValues(old as Child, value as Child) || family === "text") return true;
  return typeof old === "string" && typeof value === "string" && !isOperatorSyntax(base);
}

function canSpliceList(
  source: Document,
  { base, family, old: parts }: PartsInText,
  list: List,
  items: readonly Draft[],
): boolean {
  const old = list.nodes;
  const isInPlace = (item: Draft, index: number): boolean => index < old.length && standsFor(item, old[index]);
  if (old.length === 1 && isElsif(old[0])) return items.length === 0 || (items.length === 1 && isInPlace(items[0], 0));
  if (isWordList(base))
    return old.length > 0
      ? items.every((item) => old.some((word) => standsFor(item, word)) || wordIn(item, old[0]) !== null)
      : items.length === 0;
  if (items.length === old.length || coversExactly(items, old)) return true;
  if (list.role === "clauses") return items.length > 0;
  if (list.role !== "statements") {
    const needsItems = isBareArray(base) || isBareHash(base) || base.type === "mlhs";
    return (
      !isOperatorSyntax(base) && !(needsItems && items.length < 2) && !old.some(({ type }) => type === "shadowarg")
    );
  }
  if (old.length === 0) {
    // Only the body that `end` closes has a place that is known without statements.
    const closer = "endSpan" in base && family !== "text" ? base.endSpan : null;
    const isLast =
      base.type === "if"
        ? (base.elseSpan === null) === (list === parts[1])
        : base.type !== "case" && base.type !== "case_match";
    return closer !== null && isLast && source.beginsLine(spanStart(closer));
  }
  const takesSeveral =
    family !== "text" && (old.length > 1 || positionOf(base, old[0], STATEMENT).role === "statement");
  return takesSeveral && (items.length < old.length || source.beginsLine(old[0].start));
}

/** An edit of several statements is one item. */
function coversExactly(items: readonly Draft[], old: readonly Node[]): boolean {
  let next = 0;
  for (const item of items) {
    if (item.kind === "node" && item.origin === null) return false;
    if (sourceRangeOf(item).start !== old[next]?.start) return false;
    next += item.kind === "replaced" ? item.old.to - item.old.from : 1;
  }
  return next === old.length;
}
