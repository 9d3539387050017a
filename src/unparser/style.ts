// Choices between spellings of one tree. Each gives the same answer for a tree and for what its output parses to,
// which is what makes printing stable.
import { anyOf, isDefinition, isJump } from "../ast/groups.js";
import { VISIBILITIES } from "../ast/method-names.js";
import { isNode } from "../ast/node.js";
import type { Node } from "../ast/nodes.js";
import { GROUPS } from "../ast/schema/schema.js";
import { hasModifierForm } from "../ast/scopes/analyze.js";
import { isBuilt, modifierHandler, ungrouped } from "../ast/spelling.js";
import { pushChildNodes } from "../ast/walk.js";

/** Leaves room on the line for indentation, and for the estimate to be low. */
const SHORT_WIDTH = 90;
/** The punctuation and spaces that a node adds, on average. */
const NODE_WIDTH = 1.5;
/** More single-branch conditionals than this, each the body of the next, would nest too deeply to be read back. */
const LONGEST_NESTED_CHAIN = 32;

const isNeverShort = anyOf(
  ...GROUPS.definition,
  "case",
  "case_match",
  "for",
  "kwbegin",
  "ensure",
  "while_post",
  "until_post",
);

/** An estimate that stops at the limit, so that it costs the same for a tree of any size. */
export function isShort(node: Node): boolean {
  return widthLeft(node, SHORT_WIDTH) >= 0;
}

function widthLeft(node: Node, width: number): number {
  node = ungrouped(node);
  if (isNeverShort(node) || (node.type === "begin" && node.statements.length > 1)) return -1;
  width -= NODE_WIDTH;
  const { children } = node;
  for (let index = 0; index < children.length && width >= 0; index++) {
    const child = children[index];
    if (isNode(child)) width = widthLeft(child, width);
    else if (child !== null) width -= typeof child === "object" ? NODE_WIDTH : String(child).length;
  }
  return width;
}

/** The one statement that `if`, `while`, `until` or `rescue` could follow as a modifier. */
export function modifiedBody(node: Node): Node | null {
  switch (node.type) {
    case "if":
      return node.ifTrue === null ? node.ifFalse : node.ifFalse === null ? node.ifTrue : null;
    case "while":
    case "until":
      return node.body;
    case "rescue":
      return modifierHandler(node) === null ? null : node.body;
    default:
      return null;
  }
}

function leaves(node: Node): boolean {
  return isJump(node) || (node.type === "send" && node.receiver === null && node.methodName === "raise");
}

function startsLongChain(node: Node): boolean {
  let link: Node | null = node;
  for (let length = 0; link !== null && length <= LONGEST_NESTED_CHAIN; length++) link = modifiedBody(link);
  return link !== null;
}

/** The order of an assignment and a block decides whether they share a local: `a { b = 1 } if b = 2`. */
function assignsLocal(condition: Node): boolean {
  const pending = [condition];
  for (let node = pending.pop(); node !== undefined; node = pending.pop()) {
    if (node.type === "lvasgn" || node.type === "match_var" || node.type === "match_with_lvasgn") return true;
    pushChildNodes(node, pending);
  }
  return false;
}

const isConditional = anyOf("if", "while", "until");

/** A modifier of the source stays one while it is short, and a built guard clause becomes one. */
export function prefersModifier(node: Node): boolean {
  const body = modifiedBody(node);
  if (body === null || !isConditional(node)) return false;
  if (hasModifierForm(node)) return isShort(node) || startsLongChain(node) || assignsLocal(node.condition);
  const isGuard = node.type === "if" && isBuilt(node) && leaves(body);
  return (isGuard && isShort(node) && !assignsLocal(node.condition)) || startsLongChain(node);
}

/** A definition, `private`, or a block such as `it "works" do`: an empty line goes on either side. */
export function standsApart(node: Node): boolean {
  if (node.type === "send") {
    if (node.receiver !== null) return false;
    return node.args.length === 0 ? VISIBILITIES.has(node.methodName) : isDefinition(node.args[0]);
  }
  if (node.type !== "block") return isDefinition(node);
  const { call } = node;
  return call.type === "send" && call.receiver === null && call.args[0]?.type === "str";
}
