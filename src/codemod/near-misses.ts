// Code that a pattern leaves alone, though whoever wrote the pattern may well have meant it.
import { anyOf, isOperatorAssignment, isSend } from "../ast/groups.js";
import type { Node } from "../ast/nodes.js";
import { GROUPS } from "../ast/schema.js";
import { targetOf } from "../ast/shape.js";
import { assignedValue, isOperatorSyntax, isTarget } from "../ast/spelling.js";
import type { ParseResult } from "../parser/result.js";
import { PatternError } from "../search/error.js";
import type { SearchOptions } from "../search/input.js";
import { Matcher } from "../search/pattern/matcher.js";
import type { Pattern } from "../search/pattern/pattern.js";
import { promisingRanges } from "../search/prefilter.js";
import { CompiledQuery, type Query } from "../search/query.js";
import { forEachNode } from "../search/scan.js";
import { outermostFirst, type Range, spanLength, toRange } from "../source/range.js";

export type NearMissKind = "safe-navigation" | "no-receiver" | "top-level-constant" | "assignment";

export interface NearMiss {
  readonly kind: NearMissKind;
  /** One that would match such code. */
  readonly pattern: string;
  search(parsed: ParseResult): readonly Range[];
}

/** Each is a search of its own, so a long pattern gets only its first few. */
const MOST_VARIANTS = 6;

export function nearMissesOf(query: Query, pattern: Pattern, options: SearchOptions): NearMiss[] {
  // A function may count on captures that a variant lacks.
  if (typeof query.where === "function") return [];
  const variants = pattern.nodes.flatMap((node) => variantsAt(node, pattern)).slice(0, MOST_VARIANTS);
  const misses = variants.flatMap(({ kind, text, lacks }): NearMiss | NearMiss[] => {
    if (lacks !== undefined && pattern.filters.has(lacks)) return [];
    try {
      const variant = new CompiledQuery({ ...query, pattern: text }, options);
      return { kind, pattern: text.trim(), search: (parsed) => variant.search(parsed) };
    } catch (error) {
      if (error instanceof PatternError) return [];
      throw error;
    }
  });
  return isAssignable(pattern) ? [...misses, assignmentsTo(pattern)] : misses;
}

interface Variant {
  readonly kind: NearMissKind;
  readonly text: string;
  /** The metavariable that it does without. */
  readonly lacks?: string;
}

function variantsAt(node: Node, pattern: Pattern): Variant[] {
  const { text } = pattern.parsed.source;
  const spliced = (start: number, end: number, put: string): string => text.slice(0, start) + put + text.slice(end);
  if (node.type === "const" && node.scope === null)
    return [{ kind: "top-level-constant", text: spliced(node.start, node.start, "::") }];
  if (node.type !== "send" || node.receiver === null || spanLength(node.dotSpan) !== ".".length) return [];
  const dot = toRange(node.dotSpan) as Range;
  const variants: Variant[] = [{ kind: "safe-navigation", text: spliced(dot.start, dot.end, "&.") }];
  const receiver = pattern.holeOf(node.receiver);
  // Without a receiver, `$R.$M` would be every call.
  const isNamed = pattern.nameHoleOf(node) === null || pattern.filters.has(pattern.nameHoleOf(node)?.name ?? "");
  if (receiver === null || !isNamed || pattern.repeatedNames.has(receiver.name ?? "")) return variants;
  const parentheses = node.args.length === 0 && node.beginSpan === null ? "()" : "";
  const bare = spliced(node.start, node.end, text.slice(dot.end, node.end) + parentheses);
  return [...variants, { kind: "no-receiver", text: bare, lacks: receiver.name ?? undefined }];
}

const hasTargetForm = anyOf(...GROUPS.variable, ...GROUPS.send, "const", "index");

function isAssignable(pattern: Pattern): boolean {
  const { root } = pattern;
  if (root === null || !hasTargetForm(root) || pattern.holeOf(root) !== null) return false;
  return !isSend(root) || (root.args.length === 0 && root.beginSpan === null && !isOperatorSyntax(root));
}

/** A target has the shape of a read, so the pattern itself matches it. */
function assignmentsTo(pattern: Pattern): NearMiss {
  return {
    kind: "assignment",
    pattern: `${pattern.parsed.source.text.trim()} = $VALUE`,
    search({ ast, source }) {
      const matcher = new Matcher(pattern, source.text);
      const places: Range[] = [];
      forEachNode(ast, promisingRanges(pattern, source.text), (node, parent) => {
        const isOperand = parent !== null && isOperatorAssignment(parent) && parent.target === node;
        const target = assignedValue(node) === null ? (isOperand || isTarget(node) ? node : null) : targetOf(node);
        matcher.forgetFailures();
        if (target !== null && matcher.matchNode(target) !== null) places.push(target);
      });
      return places.sort(outermostFirst);
    },
  };
}
