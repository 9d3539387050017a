// Code can fit the grammar and still be refused. Such code has a tree, in which the construct at fault is marked.
import type { ErrorCode } from "../../lexer/codes.js";
import type { Diagnostic } from "../../source/diagnostic.js";
import type { Conversion } from "./builder.js";

const ASSIGNMENTS = ["assign", "opassign", "massign", "for", "rescue"];
const NAMESPACES = ["class", "module"];
const METHODS = ["def", "defs"];
const PARAMETER_OWNERS = [...METHODS, "lambda", "method_add_block"];
/** The smallest construct that holds the error, whatever it is. */
const ANY = null;

/** The errors that leave a whole tree, each with the kinds of construct that take the blame. */
const CULPRITS: ReadonlyMap<string, readonly string[] | null> = new Map<ErrorCode, string[] | null>([
  ["invalid-assignment", ASSIGNMENTS],
  ["dynamic-constant", ASSIGNMENTS],
  ["invalid-class-name", NAMESPACES],
  ["class-in-method", NAMESPACES],
  ["invalid-parameter", PARAMETER_OWNERS],
  ["duplicate-parameter", PARAMETER_OWNERS],
  ["circular-parameter", PARAMETER_OWNERS],
  ["singleton-literal", METHODS],
  ["endless-setter", METHODS],
  ["invalid-alias", ["var_alias"]],
  ["conflicting-blocks", ["method_add_block"]],
  ["duplicate-pattern-name", ["case"]],
  ["undefined-pin", ["case"]],
  ["ruby-version", ANY],
  ["numbered-parameter", ANY],
  ["void-value", ANY],
  ["invalid-jump", ANY],
  ["invalid-return", ANY],
  ["invalid-retry", ANY],
  ["invalid-yield", ANY],
  ["invalid-shorthand", ANY],
  ["invalid-forwarding", ANY],
  ["invalid-regexp", ANY],
  ["invalid-symbol", ANY],
  ["misplaced-begin", ANY],
  ["else-without-rescue", ANY],
]);

export function isGrammatical({ code }: Diagnostic): boolean {
  return CULPRITS.has(code);
}

/** Wraps the construct of each error as `[:error, node]`, in place. `errors` are in source order. */
export function wrapOffenders(conversions: readonly Conversion[], errors: readonly Diagnostic[]): void {
  const unclaimed = new Map<readonly string[] | null, Diagnostic[]>();
  for (const culprits of new Set(CULPRITS.values())) {
    unclaimed.set(
      culprits,
      errors.filter(({ code }) => CULPRITS.get(code) === culprits),
    );
  }
  for (const { node, sexp } of conversions.toReversed()) {
    let isOffender = false;
    for (const [culprits, pending] of unclaimed) {
      if (pending.length === 0 || (culprits !== ANY && !culprits.includes(sexp[0] as string))) continue;
      const first = firstFrom(pending, node.start);
      let last = first;
      while (last < pending.length && pending[last].end <= node.end) last++;
      if (pending.splice(first, last - first).length > 0) isOffender = true;
    }
    if (isOffender) sexp.push("error", sexp.splice(0));
  }
}

function firstFrom(errors: readonly Diagnostic[], offset: number): number {
  let low = 0;
  let high = errors.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (errors[middle].start < offset) low = middle + 1;
    else high = middle;
  }
  return low;
}
