import type { Range } from "../source/range.js";
import type { Node } from "./nodes.js";
import type { NodeType } from "./schema/schema.js";
import type { Traversals } from "./traversal.js";
import type { Complex, Rational } from "./values.js";

/** What `children` holds. Symbols and strings are both JavaScript strings; the schema says which is which. */
export type Child = Node | string | number | bigint | Rational | Complex | null;

/** The node of a type: `NodeOf<"send">`. */
export type NodeOf<Type extends NodeType> = Extract<Node, { type: Type }>;

/** Published empty. In a pattern a metavariable stands in any field, so inside the library every field holds any node. */
export interface UncheckedNodes {
  /** @internal */
  readonly inPattern: Node;
}

/** What a field holds in a parsed program. */
export type Only<Held extends Node> = Held | UncheckedNodes[keyof UncheckedNodes];

export type Loc<Name extends string> = { readonly [Key in Name]: Range | null };

/** An operator assignment has the ranges of its target beside its own. */
export type TargetLoc = Loc<"expression" | "operator"> &
  Partial<Loc<"name" | "doubleColon" | "dot" | "selector" | "begin" | "end">>;

/** The `start` and `end` of a node that stands nowhere in a source. */
export const NOWHERE = -1;

export function expressionOf({ start, end }: Range): Range | null {
  return start === NOWHERE ? null : { start, end };
}

export function sigilOf({ start }: Range, sigil: string): Range | null {
  return start === NOWHERE ? null : { start, end: start + sigil.length };
}

/** Tells a node from the other values of `children`. */
export function isNode(value: unknown): value is Node {
  if (typeof value !== "object" || value === null) return false;
  return (value as Traversals).pushNodes !== undefined || ("children" in value && "type" in value);
}
