// Decides, for a node of a replacement and its partner in the pattern, who has the say on the text.
// Where the two agree, the source does. Where they differ, the replacement does.
import { isBlock, isCall, isDef, isInterpolated, isNumeric, isSend } from "../../ast/groups.js";
import { heredocExtent } from "../../ast/node-at.js";
import type { Node } from "../../ast/nodes.js";
import { type Shape, shapeOf, nodesOfPart } from "../../ast/shape.js";
import { hasDoKeyword, hasLabel, isShorthand } from "../../ast/spelling.js";
import type { Document } from "../../edit/document.js";
import { AS_FOUND, type Style } from "../../edit/draft.js";
import { byStart, contains, spanLength } from "../../source/range.js";
import type { Replacement } from "./replacement.js";

/** Null where the node is to be written as it is typed. */
export function styleOf(
  typed: Node,
  wanted: Node,
  origin: Node,
  replacement: Replacement,
  source: Document,
): Style | null {
  const { document, pattern } = replacement;
  const typedText = ownTextOf(typed, replacement.shapeOf(typed), document.text);
  const wantedText = ownTextOf(wanted, pattern.shapeOf(wanted), pattern.parsed.source.text);
  if (document.commentsIn(typed).length > 0 && typedText.includes("#") && !isText(typed)) return null;
  if (isText(typed) || isNumeric(typed) || typed.type === "array")
    return openerOf(typed, typedText) === openerOf(wanted, wantedText) ? AS_FOUND : null;
  if (
    isShorthand(typed) !== isShorthand(wanted) ||
    hasElse(typed) !== hasElse(wanted) ||
    isEndless(typed) !== isEndless(wanted)
  )
    return null;
  const [isTall, isWantedTall] = [typedText.includes("\n"), wantedText.includes("\n")];
  if (isTall !== isWantedTall && isTall !== ownTextOf(origin, shapeOf(origin), source.text).includes("\n")) return null;
  const dotOf = (node: Node): number => (isSend(node) && node.type === "send" ? spanLength(node.dotSpan) : 0);
  return { delimiters: delimiterOf(typed) !== delimiterOf(wanted), dot: dotOf(typed) !== dotOf(wanted) };
}

/** The text of a node that is not that of its children. */
function ownTextOf(node: Node, { parts }: Shape, text: string): string {
  const children = parts.flatMap(nodesOfPart).filter((child) => contains(node, child));
  let [own, start] = ["", node.start];
  for (const child of children.sort(byStart))
    [own, start] = [own + text.slice(start, child.start), Math.max(start, child.end)];
  return own + text.slice(start, node.end);
}

function isText(node: Node): boolean {
  return node.type === "str" || node.type === "sym" || isInterpolated(node);
}

/** Quotes, `%w[`, or all of a number. A label and the key before `=>` have none: their pair decides. */
function openerOf(node: Node, ownText: string): string {
  if (isNumeric(node) || heredocExtent(node) !== null) return ownText;
  const opener = ownText.slice(0, "beginSpan" in node ? spanLength(node.beginSpan) : 0);
  return opener === ":" ? "" : opener;
}

function hasElse(node: Node): boolean {
  return "elseSpan" in node && node.elseSpan !== null;
}

function isEndless(node: Node): boolean {
  return isDef(node) && node.form === "endless";
}

/** Whether it has parentheses, `do`, or a label. */
function delimiterOf(node: Node): boolean {
  if (isDef(node)) return node.params.type === "args" && node.params.beginSpan !== null;
  if (isBlock(node)) return hasDoKeyword(node);
  return isCall(node) ? node.beginSpan !== null : hasLabel(node);
}
