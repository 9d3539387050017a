// Before 2.6 an `else` needs no `rescue`. For an empty one the `parser` gem has `(begin nil)`, its only nil among statements.
import { type Span, spanLength } from "../source/range.js";
import type { Child } from "./node.js";
import { BeginNode, type Node } from "./nodes.js";

/** Unlike `()`, it has no value: that of the statement before it stays. */
export class EmptyElseBegin extends BeginNode {
  constructor(start: number, end: number, keyword: Span | null) {
    super(start, end, [], keyword);
  }

  override get children(): readonly Child[] {
    return [null];
  }
}

export function isEmptyElse(node: Node | undefined): boolean {
  return node?.type === "begin" && node.children[0] === null;
}

/** Is it the last statement of a body, or of a `begin … end`? */
export function endsInEmptyElse(body: Node | null): boolean {
  return (body?.type === "begin" || body?.type === "kwbegin") && isEmptyElse(body.statements.at(-1));
}

/** A stored tree has no nil for it, and knows it by its keyword. */
export function spellsEmptyElse(children: readonly Child[], opener: Span | null): boolean {
  return children.length === 0 ? spanLength(opener) === "else".length : children.length === 1 && children[0] === null;
}
