// Decides, for a node of a replacement and its counterpart in the pattern, who has the say on the text.
// Where the two agree, the source does. Where they differ, the replacement does.
import { isBlock, isCall, isDef, isInterpolated, isNumeric } from "../../ast/groups.js";
import { heredocExtent } from "../../ast/node-at.js";
import type { Node } from "../../ast/nodes.js";
import { type Shape, shapeOf, nodesOfPart } from "../../ast/shape.js";
import { hasClauses, hasDoKeyword, hasLabel, isCommandCall, isShorthand, predecessor } from "../../ast/spelling.js";
import type { Document } from "../../edit/document.js";
import { AS_FOUND, type Style } from "../../edit/draft.js";
import { byStart, contains, spanLength } from "../../source/range.js";
import { flatMap } from "../../source/support/flat-map.js";
import type { Replacement } from "./replacement.js";

/** Null where the node is to be written as the replacement has it. */
export function styleOf(
  node: Node,
  counterpart: Node,
  origin: Node,
  replacement: Replacement,
  source: Document,
): Style | null {
  const { document, pattern } = replacement;
  const text = ownTextOf(node, replacement.shapeOf(node), document.text);
  const patternText = ownTextOf(counterpart, pattern.shapeOf(counterpart), pattern.parsed.source.text);
  if (document.commentsIn(node).length > 0 && text.includes("#") && !isText(node)) return null;
  if (isText(node) || isNumeric(node) || node.type === "array")
    return openerOf(node, text) === openerOf(counterpart, patternText) ? AS_FOUND : null;
  if (
    isShorthand(node) !== isShorthand(counterpart) ||
    hasElse(node) !== hasElse(counterpart) ||
    isEndless(node) !== isEndless(counterpart)
  )
    return null;
  const [spansLines, patternSpansLines] = [text.includes("\n"), patternText.includes("\n")];
  if (spansLines !== patternSpansLines && spansLines !== ownTextOf(origin, shapeOf(origin), source.text).includes("\n"))
    return null;
  const dotOf = (call: Node): number => (call.type === "send" ? spanLength(call.dotSpan) : 0);
  return {
    delimiters: delimiterOf(node) !== delimiterOf(counterpart) || needsBraces(node, origin, replacement),
    dot: dotOf(node) !== dotOf(counterpart),
  };
}

/** In the argument of a command call, a `do` would need parentheses to stay with its own call. */
function needsBraces(block: Node, origin: Node, { nodes }: Replacement): boolean {
  if (!isBlock(block) || hasDoKeyword(block) || !isBlock(origin) || !hasDoKeyword(origin) || hasClauses(origin.body))
    return false;
  const leadsTo = (link: Node | null): boolean => link !== null && (link === block || leadsTo(predecessor(link)));
  return nodes.some((call) => isCall(call) && isCommandCall(call) && call.args.some(leadsTo));
}

/** The text of a node that is not that of its children. */
function ownTextOf(node: Node, { parts }: Shape, text: string): string {
  const children = flatMap(parts, nodesOfPart).filter((child) => contains(node, child));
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
