// One pattern of either language, with the filters of its query, as a walk tries it.
import { isSend } from "../ast/groups.js";
import type { Node } from "../ast/nodes.js";
import { GROUPS, type NodeType } from "../ast/schema/schema.js";
import { runOf, type Slice } from "../ast/shape.js";
import { assignedValue, callOf, isBuilt, isExpression, predecessor, ungrouped } from "../ast/spelling.js";
import type { Source } from "../source/source.js";
import { FILE_SELECTOR, FilePattern } from "./file-pattern.js";
import type { Filters } from "./filters.js";
import { NodePattern } from "./node-pattern/node-pattern.js";
import type { Acceptance, Binding, Found } from "./pattern/binding.js";
import { Matcher } from "./pattern/matcher.js";
import type { Pattern } from "./pattern/pattern.js";
import { MatchPlan } from "./pattern/plan.js";
import { isPiece } from "./pattern/readings.js";
import { type Hole, unwrittenHole } from "./pattern/snippet.js";
import { requiredTexts } from "./prefilter.js";
import type { SearchedTree } from "./tree.js";

export type AnyPattern = Pattern | NodePattern;

export interface Selector {
  /** What every match holds, longest first. */
  readonly requiredTexts: readonly string[];
  /** It matches neighbours among statements, and not single nodes. */
  readonly isRun: boolean;
  /** It matches the file as a whole. */
  readonly isFile?: boolean;
  /** The types of the nodes that can match, or null for any. */
  readonly types: Iterable<NodeType> | null;
  /** The name of the method or local, if only one can match. Of a block or an assignment, that of its `principalOf`. */
  readonly name: string | null;
  /** The same for its `operandOf`. */
  readonly operandName: string | null;
  /** Whether a call of that method, which assigns nothing, can match. Without it, any can. */
  readonly admitsMethod?: (name: string) => boolean;
  matcherFor(tree: SearchedTree, accept: Acceptance): RunMatcher;
}

/** The call of a block, the value of an assignment, or else the node itself. */
export function principalOf(node: Node): Node {
  const value = assignedValue(node);
  return value === null ? callOf(node) : ungrouped(value);
}

/** The principal of the receiver or the condition: `b` in `a.b.c` and in `c if a.b`. */
export function operandOf(principal: Node): Node | null {
  const operand = principal.type === "if" ? principal.condition : predecessor(principal);
  return operand && principalOf(ungrouped(operand));
}

export type RunMatcher = Pick<Matcher, "matchRun" | "forgetFailures">;

/** The acceptance of a match may depend on the captures in `sharedNames`. */
export function selectorOf(pattern: AnyPattern, filters: Filters, sharedNames: ReadonlySet<string>): Selector {
  if (pattern instanceof FilePattern) return FILE_SELECTOR;
  return pattern instanceof NodePattern ? nodeSelector(pattern, filters) : rubySelector(pattern, filters, sharedNames);
}

/** By name, with the named groups that `filters` add. */
export function capturesOf(pattern: AnyPattern, filters: Filters): Map<string, Hole> {
  const captures = new Map(ownCapturesOf(pattern));
  for (const group of [...captures.keys()].flatMap((name) => filters.groupsOf(name))) {
    if (!captures.has(group)) captures.set(group, unwrittenHole(group));
  }
  return captures;
}

export function ownCapturesOf(pattern: AnyPattern): ReadonlyMap<string, Hole> {
  if (!(pattern instanceof NodePattern)) return pattern.captures;
  const holes = pattern.captures.map(({ isSequence, isReceiver }, index) => ({
    ...unwrittenHole(String(index + 1), isSequence),
    isReceiver,
  }));
  return new Map(holes.map((hole) => [hole.name as string, hole]));
}

export function sourceOf(pattern: AnyPattern): Source {
  return pattern instanceof NodePattern ? pattern.source : pattern.parsed.source;
}

function nodeSelector(pattern: NodePattern, filters: Filters): Selector {
  const matcherFor = (tree: SearchedTree, accept: Acceptance): RunMatcher => ({
    forgetFailures() {},
    matchRun({ list, from }: Slice, parent: Node | null): Found | null {
      const node = list.nodes[from];
      // The `args` of `def a; end` have no text.
      if (isBuilt(node) && parent !== null && !isBuilt(parent)) return null;
      const captures = pattern.match(node, tree);
      if (captures === null) return null;
      const named = captures.map((binding, index): [string, Binding] => [String(index + 1), binding]);
      if (!named.every(([name, binding]) => filters.admits(name, binding, tree))) return null;
      const run = runOf(list, from, from + 1, parent);
      const found = filters.withGroups({ ...run, bindings: new Map(named), sites: [], unmentioned: [] }, tree);
      return found && accept(found);
    },
  });
  return {
    requiredTexts: pattern.requiredTexts,
    isRun: false,
    types: pattern.types,
    name: null,
    operandName: null,
    admitsMethod: pattern.admitsMethod,
    matcherFor,
  };
}

function rubySelector(pattern: Pattern, filters: Filters, sharedNames: ReadonlySet<string>): Selector {
  const { root } = pattern;
  const isShared = (name: string): boolean => [name, ...filters.groupsOf(name)].some((part) => sharedNames.has(part));
  const plan = new MatchPlan(pattern, filters.names, new Set([...pattern.captures.keys()].filter(isShared)));
  const canStand = root === null ? () => true : isPiece(root) ? isOwnPiece : isExpression;
  const principal = root && principalOf(root);
  const operand = principal && operandOf(principal);
  const matcherFor = (tree: SearchedTree, accept: Acceptance): RunMatcher => {
    const acceptWithGroups: Acceptance = (bare) => {
      const found = filters.withGroups(bare, tree);
      return found && accept(found);
    };
    const matcher = new Matcher(plan, (name, binding) => filters.admits(name, binding, tree), acceptWithGroups);
    return {
      forgetFailures: () => matcher.forgetFailures(),
      matchRun: (run, parent) => (canStand(run.list.nodes[run.from], parent) ? matcher.matchRun(run, parent) : null),
    };
  };
  return {
    requiredTexts: requiredTexts(pattern, filters),
    isRun: root === null,
    types: root === null ? null : typesOfRoot(root, pattern, filters),
    name: principal && spelledName(principal, pattern),
    operandName: operand && spelledName(operand, pattern),
    admitsMethod: root === null ? undefined : methodTestOf(root, pattern, filters),
    matcherFor,
  };
}

function typesOfRoot(root: Node, pattern: Pattern, filters: Filters): Selector["types"] {
  const whole = pattern.holeOf(root);
  if (whole === null) return typesLike(root);
  const types = filters.nodePatterns.get(whole.name ?? "")?.types ?? null;
  // `is` looks through parentheses.
  return types && [...types, "begin"];
}

function methodTestOf(root: Node, pattern: Pattern, filters: Filters): Selector["admitsMethod"] {
  const [whole, method] = [pattern.holeOf(root), pattern.nameHoleOf(root)?.name];
  if (whole !== null) return filters.nodePatterns.get(whole.name ?? "")?.admitsMethod;
  if (assignedValue(root) !== null) return () => false;
  if (method) return (name) => filters.admitsName(method, name);
  return root.type === "const" && method === undefined ? (name) => name === root.name : undefined;
}

function spelledName(node: Node, pattern: Pattern): string | null {
  const isNamed = isSend(node) && node.methodName !== "=~" && assignedValue(node) === null;
  return isNamed && (pattern.holeOf(node) ?? pattern.nameHoleOf(node)) === null ? node.methodName : null;
}

/** Not the `*a` among targets, a pair in a pattern of `in`, or the fallback of `a rescue b`. */
function isOwnPiece(_piece: Node, parent: Node | null): boolean {
  if (parent === null) return true;
  return (
    parent.type !== "mlhs" && parent.type !== "hash_pattern" && !(parent.type === "rescue" && parent.form !== null)
  );
}

const TYPES_WITH_ONE_SHAPE: readonly (readonly NodeType[])[] = [
  [...GROUPS.send, "match_with_lvasgn", "lvar", "const"],
  GROUPS.block,
  ["str", "dstr", "int", "__FILE__", "__LINE__"],
  ["sym", "dsym"],
];

function typesLike(root: Node): readonly NodeType[] {
  if (assignedValue(root) !== null) return [...GROUPS.target, ...GROUPS.send];
  return TYPES_WITH_ONE_SHAPE.find((group) => group.includes(root.type)) ?? [root.type];
}
