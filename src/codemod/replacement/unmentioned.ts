// Code in a match of which the pattern says nothing stays: the `rescue` and `ensure` around the statements that it
// matched, and the variable, guard and body of a clause. Only the text of the source has a place for it.
import { isBlock, isDef } from "../../ast/groups.js";
import type { Node } from "../../ast/nodes.js";
import { shapeOf } from "../../ast/shape.js";
import { hasDoKeyword } from "../../ast/spelling.js";
import {
  AS_FOUND,
  type Draft,
  type DraftPart,
  isDraftList,
  itemsIn,
  type NodeDraft,
  unchanged,
} from "../../edit/draft.js";
import type { Drafter } from "../../edit/drafter.js";
import type { Task } from "../../edit/task.js";
import type { Found, Unmentioned } from "../../search/pattern/binding.js";
import type { Replacement } from "./replacement.js";

/** `def $M; $B; end` to `def $M = $B` is not about a method with a `rescue`. */
export function hasPlaceForClauses({ unmentioned }: Found, { pairing }: Replacement): boolean {
  return unmentioned.every(({ owner, clauses }) => {
    if (clauses.length === 0) return true;
    const [node] = [...pairing].find(([, counterpart]) => counterpart === owner) ?? [];
    if (node === undefined) return false;
    if (isDef(node) && isDef(owner)) return node.form === owner.form;
    return !(isBlock(node) && isBlock(owner) && hasDoKeyword(owner) && !hasDoKeyword(node));
  });
}

/** What a part of the replacement becomes once it has the unmentioned code of `origin`. Null if both cannot stand there. */
export function* withUnmentioned(
  drafted: DraftPart,
  { fromEnd, clauses }: Unmentioned,
  origin: Node,
  drafter: Drafter,
): Task<{ readonly part: DraftPart } | null> {
  if (clauses.length === 0) {
    const isFree = drafted === null || (isDraftList(drafted) && itemsIn(drafted).length === 0);
    const { parts } = shapeOf(origin);
    return isFree ? { part: yield* drafter.draftPart(parts[parts.length - fromEnd], origin) } : null;
  }
  let body = drafted as readonly Draft[];
  for (const node of clauses.toReversed()) {
    const shape = shapeOf(node);
    const parts: DraftPart[] = [body];
    for (const part of shape.parts.slice(1)) parts.push(yield* drafter.draftPart(part, node));
    const draft: NodeDraft = { ...unchanged(node, drafter.source, true), changes: { shape, parts } };
    if (!drafter.canKeepText({ ...draft, style: AS_FOUND })) return null;
    body = [draft];
  }
  return { part: body };
}
