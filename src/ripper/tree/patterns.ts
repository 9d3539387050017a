import type { NodeOf } from "../../ast/node.js";
import type { Node } from "../../ast/nodes.js";
import { ungrouped } from "../../ast/spelling.js";
import { On } from "../tokens/events.js";
import type { Builder, RipperSexp } from "./builder.js";
import { stringContent } from "./literals.js";

/** Parentheses around a pattern leave no trace. */
export function pattern(builder: Builder, node: Node): RipperSexp {
  node = ungrouped(node);
  return builder.node(node);
}

export function guardedPattern(builder: Builder, node: NodeOf<"in_pattern">): RipperSexp {
  const sexp = pattern(builder, node.pattern);
  const guard = node.guard as NodeOf<"if_guard" | "unless_guard"> | null;
  if (guard === null) return sexp;
  return [guard.type === "if_guard" ? "if_mod" : "unless_mod", builder.node(guard.condition), sexp];
}

export function patternTest(
  builder: Builder,
  node: NodeOf<"match_pattern" | "match_pattern_p" | "in_match">,
): RipperSexp {
  return ["case", builder.node(node.value), ["in", pattern(builder, node.pattern), null, null]];
}

export function pin(builder: Builder, { value }: NodeOf<"pin">): RipperSexp {
  return value.type === "begin" ? ["begin", builder.node(value.statements[0])] : ["var_ref", builder.leaf(value.start)];
}

export function restPattern(builder: Builder, { target }: NodeOf<"match_rest">): RipperSexp {
  return ["var_field", target && builder.leaf(target.start)];
}

export type Structure = NodeOf<"array_pattern" | "array_pattern_with_tail" | "find_pattern" | "hash_pattern">;

/** `constant` is the `A` of `A(b)`. */
export function structure(builder: Builder, node: Structure, constant: RipperSexp | null = null): RipperSexp {
  const { elements } = node;
  if (node.type === "hash_pattern") return ["hshptn", constant, ...hashEntries(builder, elements)];
  const items = elements.map((element) => pattern(builder, element));
  if (node.type === "find_pattern") return ["fndptn", constant, items[0], items.slice(1, -1), items[items.length - 1]];
  const rest = elements.findIndex((element) => element.type === "match_rest");
  if (rest === -1) return ["aryptn", constant, nonEmpty(items), null, null];
  return ["aryptn", constant, nonEmpty(items.slice(0, rest)), items[rest], nonEmpty(items.slice(rest + 1))];
}

function nonEmpty(list: RipperSexp): RipperSexp | null {
  return list.length === 0 ? null : list;
}

function hashEntries(builder: Builder, elements: readonly Node[]): [pairs: RipperSexp | null, rest: RipperSexp | null] {
  const pairs: RipperSexp = [];
  let rest: RipperSexp | null = null;
  for (const node of elements) {
    if (node.type === "match_nil_pattern") rest = ["var_field", "nil"];
    else if (node.type === "match_rest") rest = node.target && builder.node(node);
    else pairs.push([key(builder, node.start), node.type === "pair" ? pattern(builder, node.value) : null]);
  }
  return [elements.length === 0 ? null : pairs, rest];
}

function key(builder: Builder, start: number): RipperSexp {
  return builder.events.event(builder.indexAt(start)) === On.label
    ? builder.leaf(start)
    : stringContent(builder, start, []);
}
