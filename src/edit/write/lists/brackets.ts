import type { Node } from "../../../ast/nodes.js";
import { type Range, toRange } from "../../../source/range.js";

export interface Brackets {
  readonly opener: Range;
  readonly closer: Range;
}

export function bracketsOf(node: Node): Brackets | null {
  if (!("beginSpan" in node && "endSpan" in node)) return null;
  const [opener, closer] = [toRange(node.beginSpan), toRange(node.endSpan)];
  if (opener === null || closer === null) return null;
  if (opener.start !== closer.start) return { opener, closer };
  // Before Ruby 2.7, both are all of `||`.
  const middle = opener.start + "|".length;
  return { opener: { start: opener.start, end: middle }, closer: { start: middle, end: closer.end } };
}
