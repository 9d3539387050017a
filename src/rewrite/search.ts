import { isInterpolated } from "../ast/groups.js";
import { isNode } from "../ast/node.js";
import type { Node } from "../ast/nodes.js";
import {
  assignedValue,
  bareNameOf,
  hasClauses,
  isBareArray,
  isBareHash,
  isElsif,
  isGrouping,
  isTarget,
} from "../ast/spelling.js";
import { outermostFirst, type Range } from "../source/range.js";
import type { Found, Run } from "./binding.js";
import { Matcher } from "./matcher.js";
import type { Pattern } from "./pattern.js";
import { promisingRanges } from "./prefilter.js";
import { bodyList, List, shapeOf } from "./shape.js";

/** Lets the caller turn a match down, so that the search goes on as if it were none. */
export type Acceptance = (found: Found) => boolean;

type Walk = (visit: (node: Node, parent: Node | null) => void) => void;

/** Every match in a tree, those inside others too, in the order of the source and outermost first. */
export function search(pattern: Pattern, root: Node | null, text: string, accepts: Acceptance): Found[] {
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
    const found = matcher.matchNode(node);
    if (found !== null && accepts(found)) matches.push(found);
  });
  return matches;
}

const HOLDS_STATEMENTS: ReadonlySet<string> = new Set(
  `begin kwbegin block numblock itblock def defs class module sclass if when in_pattern case case_match while until for
  rescue resbody ensure preexe postexe`.split(/\s+/),
);

function findRuns(matcher: Matcher, root: Node | null, walk: Walk, accepts: Acceptance): Found[] {
  const matches: Found[] = [];
  const searchList = (list: List): void => {
    const pending: Run[] = [{ list, from: 0, to: list.nodes.length }];
    for (let run = pending.pop(); run !== undefined; run = pending.pop()) {
      matcher.forgetFailures();
      for (let { from } = run; from < run.to; from++) {
        const found = matcher.matchRun({ list, from, to: run.to });
        if (found === null || !accepts(found)) continue;
        matches.push(found);
        for (const inner of found.bindings.values()) {
          if (inner.list === list && inner.to - inner.from < found.to - from) pending.push(inner);
        }
        from = found.to - 1;
      }
    }
  };
  searchList(bodyList(root));
  walk((node) => {
    // The statements of a body without parentheses come as a list of the body's owner.
    if (!HOLDS_STATEMENTS.has(node.type) || (node.type === "begin" && node.beginSpan === null)) return;
    for (const part of shapeOf(node).parts) if (part instanceof List && part.role === "statements") searchList(part);
  });
  return matches;
}

function forEachNode(root: Node | null, isPromising: (range: Range) => boolean, visit: Parameters<Walk>[0]): void {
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

const TYPES_WITH_ONE_SHAPE = [
  "send csend match_with_lvasgn lvar const",
  "block numblock itblock",
  "str dstr",
  "sym dsym",
].map((types) => types.split(" "));

/** Rules out most nodes without building their shape. */
function quickTest(pattern: Pattern, root: Node): (node: Node) => boolean {
  if (pattern.holeOf(root) !== null) return () => true;
  if (assignedValue(root) !== null) return (node) => assignedValue(node) !== null;
  if ((root.type === "send" || root.type === "csend") && pattern.nameHoleOf(root) === null) {
    const { type, methodName } = root;
    if (bareNameOf(root) !== null) return (node) => bareNameOf(node) === methodName;
    if (methodName !== "=~") return (node) => node.type === type && node.methodName === methodName;
  }
  const types = new Set(TYPES_WITH_ONE_SHAPE.find((group) => group.includes(root.type)) ?? [root.type]);
  return (node) => types.has(node.type);
}

const NO_EXPRESSIONS: ReadonlySet<string> = new Set(
  `args arg optarg restarg kwarg kwoptarg kwrestarg kwnilarg blockarg blocknilarg shadowarg procarg0 forward_arg
  forwarded_args forwarded_restarg forwarded_kwrestarg splat kwsplat block_pass pair mlhs regopt cbase lambda when resbody
  in_pattern if_guard unless_guard empty_else match_var match_rest match_nil_pattern match_alt match_as pin array_pattern
  array_pattern_with_tail find_pattern hash_pattern const_pattern match_current_line`.split(/\s+/),
);

/** Is the node an expression with text of its own, and not a clause, a target or a piece of a literal? */
export function isExpression(node: Node, parent: Node | null): boolean {
  if (NO_EXPRESSIONS.has(node.type) || isBareHash(node) || isBareArray(node) || hasClauses(node)) return false;
  if (parent !== null && isInterpolated(parent))
    return !isInterpolated(node) && node.type !== "str" && node.type !== "begin";
  if (parent?.type === "alias" || parent?.type === "undef") return false;
  if (node.type === "begin") return node.beginSpan !== null && !isGrouping(node);
  return !isTarget(node) && !isElsif(node);
}
