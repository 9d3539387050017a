// Code that a pattern leaves alone, though whoever wrote the pattern may well have meant it.
import { anyOf, isAssociation, isOperatorAssignment, isSend } from "../ast/groups.js";
import type { Node } from "../ast/nodes.js";
import { GROUPS } from "../ast/schema/schema.js";
import { List, type Part, targetOf } from "../ast/shape.js";
import { assignedValue, isOperatorSyntax, isTarget } from "../ast/spelling.js";
import { attempt, PatternError } from "../search/error.js";
import type { Finder } from "../search/finder.js";
import type { SearchOptions } from "../search/options.js";
import { Matcher } from "../search/pattern/matcher.js";
import { Pattern } from "../search/pattern/pattern.js";
import { MatchPlan } from "../search/pattern/plan.js";
import { holeText } from "../search/pattern/snippet.js";
import { type AnyQuery, compileQuery } from "../search/query.js";
import { scan } from "../search/scan.js";
import type { RunMatcher, Selector } from "../search/selector.js";
import type { SearchedTree } from "../search/tree.js";
import { startingIn } from "../source/support/bisect.js";
import { flatMap } from "../source/support/flat-map.js";
import { type Range, spanLength, toRange } from "../source/range.js";
import type { Notice } from "./notices.js";

export type NearMissKind = "safe-navigation" | "no-receiver" | "top-level-constant" | "assignment";

const MESSAGES: Readonly<Record<NearMissKind, string>> = {
  "safe-navigation": "left because the call has `&.`",
  "no-receiver": "left because the call has no receiver",
  "top-level-constant": "left because the constant has `::` before it",
  assignment: "left because it is assigned to, not read",
};

/** A notice, and how to find its places. */
export interface NearMiss extends Omit<Notice, "places"> {
  readonly selectors: readonly Selector[];
}

/** Each is a pattern of its own, so a long pattern gets only its first few. */
const MOST_VARIANTS = 6;

export function nearMissesOf(query: AnyQuery, finder: Finder, options: SearchOptions): NearMiss[] {
  const { pattern } = finder;
  // A function may count on captures that a variant lacks.
  if (typeof query.where === "function" || !(pattern instanceof Pattern)) return [];
  const variants = pattern.nodes.flatMap((node) => variantsAt(node, pattern, finder)).slice(0, MOST_VARIANTS);
  const misses = variants.flatMap(({ kind, text, advice = ruleAdvice(text) }): NearMiss | NearMiss[] => {
    const variant = attempt(() => compileQuery({ ...query, pattern: text }, options));
    return variant instanceof PatternError ? [] : { kind, message: MESSAGES[kind], advice, selectors: variant.finders };
  });
  return isAssignable(pattern) && finder.conditions.constraints.length === 0
    ? [...misses, assignmentsTo(pattern, finder)]
    : misses;
}

/** The code that the pattern would match with `anyOrder`. `option` is how the user gives that. */
export function inOtherOrder(query: AnyQuery, { pattern }: Finder, options: SearchOptions, option: string): NearMiss[] {
  if (query.anyOrder || typeof query.where === "function" || !(pattern instanceof Pattern)) return [];
  const hasOrder = (part: Part): boolean =>
    part instanceof List &&
    part.nodes.some(isAssociation) &&
    part.nodes.filter((item) => isAssociation(item) || pattern.holeOf(item)?.isSequence).length > 1;
  if (!pattern.nodes.some((node) => pattern.shapeOf(node).parts.some(hasOrder))) return [];
  const variant = attempt(() =>
    compileQuery({ ...query, pattern: pattern.parsed.source.text, anyOrder: true }, options),
  );
  if (variant instanceof PatternError) return [];
  const [message, advice] = ["left because the keywords are in another order", `to include, add ${option}`];
  return [{ kind: "reported", topic: "keyword-order", message, advice, selectors: variant.finders }];
}

function ruleAdvice(pattern: string): string {
  return `to include, run a rule for ${quoted(pattern.trim())}`;
}

/** As an argument of a command line. */
export function quoted(pattern: string): string {
  return `'${pattern.replace(/\s*\n\s*/g, "; ").replaceAll("'", String.raw`'\''`)}'`;
}

interface Variant {
  readonly kind: NearMissKind;
  readonly text: string;
  readonly advice?: string;
}

function variantsAt(node: Node, pattern: Pattern, { conditions }: Finder): Variant[] {
  const { text } = pattern.parsed.source;
  const spliced = (start: number, end: number, put: string): string => text.slice(0, start) + put + text.slice(end);
  if (node.type === "const" && node.scope === null)
    return [{ kind: "top-level-constant", text: spliced(node.start, node.start, "::") }];
  if (node.type !== "send" || node.receiver === null || spanLength(node.dotSpan) !== ".".length) return [];
  if (pattern.anyReceiverOf(node) !== null) return [];
  const dot = toRange(node.dotSpan) as Range;
  const safe: Variant = { kind: "safe-navigation", text: spliced(dot.start, dot.end, "&.") };
  const receiver = pattern.holeOf(node.receiver);
  if (receiver === null || pattern.repeatedNames.has(receiver.name ?? "")) return [safe];
  const advice = `to include, write \`${holeText({ ...receiver, isSequence: true })}\` for \`${holeText(receiver)}\``;
  // Without a receiver, `$R.$M` would be every call.
  const name = pattern.nameHoleOf(node);
  if (name !== null && !conditions.filters.names.has(name.name ?? "")) return [{ ...safe, advice }];
  const parentheses = node.args.length === 0 && node.beginSpan === null ? "()" : "";
  const bare = spliced(node.start, node.end, text.slice(dot.end, node.end) + parentheses);
  return [
    { ...safe, advice },
    { kind: "no-receiver", text: bare, advice },
  ];
}

const hasTargetForm = anyOf(...GROUPS.variable, ...GROUPS.send, "const", "index");

function isAssignable(pattern: Pattern): boolean {
  const { root } = pattern;
  if (root === null || !hasTargetForm(root) || pattern.holeOf(root) !== null) return false;
  return !isSend(root) || (root.args.length === 0 && root.beginSpan === null && !isOperatorSyntax(root));
}

/** A target has the shape of a read, so the pattern itself matches it. */
function assignmentsTo(pattern: Pattern, { conditions: { filters }, requiredTexts }: Finder): NearMiss {
  const plan = new MatchPlan(pattern, filters.names);
  const matcherFor = (tree: SearchedTree): RunMatcher => {
    const matcher = new Matcher(plan, (name, binding) => filters.admits(name, binding, tree));
    return {
      forgetFailures: () => matcher.forgetFailures(),
      matchRun({ list, from }, parent) {
        const target = targetAt(list.nodes[from], parent);
        return target && matcher.matchNode(target);
      },
    };
  };
  return {
    kind: "assignment",
    message: MESSAGES.assignment,
    advice: ruleAdvice(`${pattern.parsed.source.text.trim()} = $VALUE`),
    selectors: [{ requiredTexts, isRun: false, types: null, name: null, operandName: null, matcherFor }],
  };
}

function targetAt(node: Node, parent: Node | null): Node | null {
  if (assignedValue(node) !== null) return targetOf(node);
  const isOperand = parent !== null && isOperatorAssignment(parent) && parent.target === node;
  return isOperand || isTarget(node) ? node : null;
}

/** Does a match start with the place, and hold it? */
export function isInMatch(place: Range, matches: readonly Range[]): boolean {
  return startingIn(matches, { start: place.start, end: place.start + 1 }).some(({ end }) => end >= place.end);
}

/** The places of each, from one walk. */
export function placesOfNearMisses(misses: readonly NearMiss[], tree: SearchedTree): Map<NearMiss, readonly Range[]> {
  const results = scan(
    tree,
    flatMap(misses, ({ selectors }) => selectors),
  );
  const places = new Map<NearMiss, readonly Range[]>();
  let index = 0;
  for (const miss of misses) {
    for (const end = index + miss.selectors.length; index < end; index++)
      if (results[index].length > 0) places.set(miss, [...(places.get(miss) ?? []), ...results[index]]);
  }
  return places;
}
