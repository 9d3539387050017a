// Code can fit the grammar and still be refused. Such code has a tree, in which the construct at fault is marked.
import type { ErrorCode } from "../../source/codes.js";
import { firstFrom } from "../../source/support/bisect.js";
import type { Diagnostic } from "../../source/diagnostic.js";
import type { Range } from "../../source/range.js";
import type { Conversion, RipperSexp } from "./builder.js";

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
  const offenders = new Set<RipperSexp>();
  const innermostFirst = conversions.toReversed();
  for (const culprits of new Set(errors.map(({ code }) => CULPRITS.get(code)))) {
    const claims = new Claims(errors.filter(({ code }) => CULPRITS.get(code) === culprits));
    for (const { node, sexp } of innermostFirst) {
      const mayBeBlamed = !culprits || culprits.includes(sexp[0] as string);
      if (mayBeBlamed && claims.claimWithin(node)) offenders.add(sexp);
    }
  }
  for (const sexp of offenders) {
    const construct = sexp.splice(0);
    sexp.push("error", construct);
  }
}

const UNCLAIMED = 0;

/** Errors in source order, each of which can be claimed once. */
class Claims {
  /** For a claimed error, the index of a later one before which all are claimed. So nested ranges stay cheap. */
  private readonly claimedUntil: Int32Array;

  constructor(private readonly errors: readonly Diagnostic[]) {
    this.claimedUntil = new Int32Array(errors.length).fill(UNCLAIMED);
  }

  /** Claims the errors in `range`, and tells whether any was still free. */
  claimWithin(range: Range): boolean {
    const { errors, claimedUntil } = this;
    const first = firstFrom(errors, range.start);
    let wasFree = false;
    let index = first;
    while (index < errors.length && errors[index].end <= range.end) {
      if (claimedUntil[index] === UNCLAIMED) {
        wasFree = true;
        claimedUntil[index] = index + 1;
      }
      index = claimedUntil[index];
    }
    if (index > first) claimedUntil[first] = index;
    return wasFree;
  }
}
