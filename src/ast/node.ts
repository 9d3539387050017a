import type { Range } from "../source/range.js";
import type { Node } from "./nodes.js";
import type { NodeType } from "./schema.js";
import type { Complex, Rational } from "./values.js";

/** What `children` holds. Symbols and strings are both JavaScript strings; the schema says which is which. */
export type Child = Node | string | number | bigint | Rational | Complex | null;

export type NodeOf<Type extends NodeType> = Extract<Node, { type: Type }>;

export type Loc<Name extends string> = { readonly [Key in Name]: Range | null };

/** An operator assignment has the ranges of its target beside its own. */
export type TargetLoc = Loc<"expression" | "operator"> &
  Partial<Loc<"name" | "doubleColon" | "dot" | "selector" | "begin" | "end">>;

/** The `start` and `end` of a node that stands nowhere in a source. */
export const NOWHERE = -1;

export function expressionOf({ start, end }: Range): Range | null {
  return start === NOWHERE ? null : { start, end };
}

export function isNode(value: unknown): value is Node {
  return typeof value === "object" && value !== null && "children" in value && "type" in value;
}
