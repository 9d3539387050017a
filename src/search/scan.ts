// Walks a tree, and tries a pattern wherever it could match.
import { anyOf } from "../ast/groups.js";
import { isNode } from "../ast/node.js";
import type { Node } from "../ast/nodes.js";
import { GROUPS, type NodeType } from "../ast/schema.js";
import { bodyList, List, shapeOf, type Slice } from "../ast/shape.js";
import { assignedValue, bareNameOf, isExpression, isStatementList } from "../ast/spelling.js";
import { outermostFirst, type Range } from "../source/range.js";
import type { Found } from "./pattern/binding.js";
import { Matcher } from "./pattern/matcher.js";
import type { Pattern } from "./pattern/pattern.js";
import { promisingRanges, requiredTexts } from "./prefilter.js";

/** Lets the caller turn a match down, so that the search goes on as if it were none. */
export type Acceptance = (found: Found) => boolean;

type Walk = (visit: (node: Node, parent: Node | null) => void) => void;

/** Every match in a tree, those inside others too, in the order of the source and outermost first. */
export function search(pattern: Pattern, root: Node | null, text: string, accepts: Acceptance): Found[] {
  if (!requiredTexts(pattern).every((needed) => text.includes(needed))) return [];
  const matcher = new Matcher(pattern, text);
  const isPromising = promisingRanges(pattern, text);
  const walk: Walk = (visit) => forEachNode(root, isPromising, visit);
  const matches =
    pattern.root === null ? findRuns(matcher, root, walk, accepts) : findNodes(matcher, pattern, walk, accepts);
  return matches.sort(outermostFirst);
}

function findNodes(matcher: Matcher, pattern: Pattern, walk: Walk, accepts: Acceptance): Found[] {
  const matches: Found[] = [];
  const mayMatch = quickTest(pattern, pattern.root as Node);
  walk((node, parent) => {
    if (!mayMatch(node) || !isExpression(node, parent)) return;
    matcher.forgetFailures();
    const found = matcher.matchNode(node, parent);
    if (found !== null && accepts(found)) matches.push(found);
  });
  return matches;
}

const holdsStatements = anyOf(
  ...GROUPS.block,
  ...GROUPS.definition,
  ...GROUPS.loop,
  ...GROUPS.clause,
  ...(["begin", "kwbegin", "if", "case", "case_match", "rescue", "ensure", "preexe", "postexe"] as const),
);

function findRuns(matcher: Matcher, root: Node | null, walk: Walk, accepts: Acceptance): Found[] {
  const matches: Found[] = [];
  const searchList = (list: List, parent: Node | null): void => {
    const pending: Slice[] = [{ list, from: 0, to: list.nodes.length }];
    for (let run = pending.pop(); run !== undefined; run = pending.pop()) {
      matcher.forgetFailures();
      for (let { from } = run; from < run.to; from++) {
        const found = matcher.matchRun({ list, from, to: run.to }, parent);
        if (found === null || !accepts(found)) continue;
        matches.push(found);
        for (const inner of found.bindings.values()) {
          if (inner.list === list && inner.to - inner.from < found.to - from) pending.push(inner);
        }
        from = found.to - 1;
      }
    }
  };
  searchList(bodyList(root), null);
  walk((node) => {
    // The statements of a body without parentheses come as a list of the body's owner.
    if (!holdsStatements(node) || isStatementList(node)) return;
    for (const part of shapeOf(node).parts)
      if (part instanceof List && part.role === "statements") searchList(part, node);
  });
  return matches;
}

export function forEachNode(
  root: Node | null,
  isPromising: (range: Range) => boolean,
  visit: Parameters<Walk>[0],
): void {
  if (root === null) return;
  visit(root, null);
  const pending = [root];
  for (let parent = pending.pop(); parent !== undefined; parent = pending.pop()) {
    const { children } = parent;
    for (let index = 0; index < children.length; index++) {
      const child = children[index];
      if (!isNode(child) || !isPromising(child)) continue;
      visit(child, parent);
      pending.push(child);
    }
  }
}

const TYPES_WITH_ONE_SHAPE: readonly (readonly NodeType[])[] = [
  [...GROUPS.send, "match_with_lvasgn", "lvar", "const"],
  GROUPS.block,
  ["str", "dstr"],
  ["sym", "dsym"],
];

/** Rules out most nodes without building their shape. */
function quickTest(pattern: Pattern, root: Node): (node: Node) => boolean {
  if (pattern.holeOf(root) !== null) return () => true;
  if (assignedValue(root) !== null) return (node) => assignedValue(node) !== null;
  if ((root.type === "send" || root.type === "csend") && pattern.nameHoleOf(root) === null) {
    const { type, methodName } = root;
    if (bareNameOf(root) !== null) return (node) => bareNameOf(node) === methodName;
    if (methodName !== "=~") return (node) => node.type === type && node.methodName === methodName;
  }
  return anyOf(...(TYPES_WITH_ONE_SHAPE.find((group) => group.includes(root.type)) ?? [root.type]));
}
