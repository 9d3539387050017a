// The tree of a node pattern.
import type { NodeType } from "../../ast/schema/schema.js";
import type { Range } from "../../source/range.js";
import type { Element } from "./view.js";

export type Argument = string | number | bigint;

export interface Predicate {
  /** The kind of each argument. */
  readonly parameters: readonly ("symbol" | "number")[];
  readonly holds: (element: Element, args: readonly Argument[]) => boolean;
}

/** How many elements a term takes. */
export interface Arity {
  readonly min: number;
  readonly max: number;
}

export type TermBody =
  | { readonly kind: "type"; readonly types: readonly NodeType[] } // send, call, literal?
  | { readonly kind: "symbol" | "string"; readonly value: string } // :a, "a"
  | { readonly kind: "number"; readonly value: number | bigint } // 1, -1.5
  | { readonly kind: "regexp"; readonly value: RegExp } // /a/
  | { readonly kind: "predicate"; readonly predicate: Predicate; readonly args: readonly Argument[] } // nil?
  | { readonly kind: "wildcard"; readonly name: string | null } // _, _name
  | { readonly kind: "root" } // %0
  | { readonly kind: "rest" } // ...
  | { readonly kind: "capture" | "negation" | "parent" | "descendant"; readonly term: Term } // $a, !a, ^a, `a
  | { readonly kind: "repetition"; readonly term: Term } // a*, a+, a ?
  | { readonly kind: "sequence" | "intersection"; readonly terms: readonly Term[] } // (a b), [a b]
  | { readonly kind: "anyOrder"; readonly terms: readonly Term[]; readonly rest: Term | null } // <a b ...>
  | { readonly kind: "union"; readonly branches: readonly (readonly Term[])[] }; // {a b}, {a b | c}

export type Term = TermBody & Range & { readonly arity: Arity };

export type TermOf<Kind extends Term["kind"]> = Term & { readonly kind: Kind };

export const NONE: Arity = { min: 0, max: 0 };
export const ONE: Arity = { min: 1, max: 1 };
export const ANY_NUMBER: Arity = { min: 0, max: Infinity };

export function addArities(first: Arity, second: Arity): Arity {
  return { min: first.min + second.min, max: first.max + second.max };
}

export function arityOf(terms: readonly Term[]): Arity {
  return terms.reduce((sum, { arity }) => addArities(sum, arity), NONE);
}

/** Whether the term is about one element, and so can stand outside a sequence. */
export function isSingle(term: Term): boolean {
  if (term.kind === "capture") return isSingle(term.term);
  if (term.kind === "union") return term.branches.every((branch) => branch.length === 1 && isSingle(branch[0]));
  return term.kind !== "rest" && term.kind !== "repetition" && term.kind !== "anyOrder";
}
