// A token of a replacement that takes the place of one of the source, as `neu` does that of `old` in `$R.neu`. Where a
// whole line is written anew, its directive goes with such a token.
import type { Node } from "../../../ast/nodes.js";
import { childNodes } from "../../../ast/walk.js";
import { type Span, spanStart } from "../../../source/range.js";

export interface StandIn {
  /** In the text of the replacement. */
  readonly start: number;
  /** Where the token of the source starts. */
  readonly origin: number;
}

const TOKENS = ["selectorSpan", "keywordSpan", "nameSpan", "operatorSpan", "beginSpan", "elseSpan", "endSpan"];

export function standInsOf(typed: Node, origin: Node): StandIn[] {
  const standIns = TOKENS.flatMap((token) => {
    const [own, old] = [typed, origin].map((node) => (Reflect.get(node, token) ?? null) as Span | null);
    return own === null || old === null ? [] : { start: spanStart(own), origin: spanStart(old) };
  });
  const isOneToken = standIns.length === 0 && childNodes(typed).length + childNodes(origin).length === 0;
  return isOneToken ? [{ start: typed.start, origin: origin.start }] : standIns;
}
