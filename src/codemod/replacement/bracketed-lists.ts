// The items of `return low, high` are one value. As statements they would be two, of which only the last counts.
import { isAssociation } from "../../ast/groups.js";
import { nodesOf } from "../../ast/shape.js";
import { standsAsStatement } from "../../edit/syntax/position.js";
import type { Binding, Found } from "../../search/pattern/binding.js";
import type { Hole } from "../../search/pattern/snippet.js";
import { byStart } from "../../source/range.js";
import { applyEdits } from "../../source/text-edit.js";
import type { Replacement } from "./replacement.js";

/** The replacement with an array or a hash around each list with commas that would land among statements. */
export function withBracketedLists(
  replacement: Replacement,
  found: Found,
  hasItemRules: ReadonlyMap<string, unknown>,
): Replacement {
  const { document } = replacement;
  // `each` makes a statement of each item.
  const holes = replacement.holes.filter(({ name }) => !hasItemRules.has(name as string));
  if (!holes.some((hole) => bracketsFor(hole, replacement, found) !== null)) return replacement;
  const edits = holes.toSorted(byStart).flatMap((hole) => {
    const [opener, closer] = bracketsFor(hole, replacement, found) ?? ["", ""];
    return opener === "" ? [] : { start: hole.start, end: hole.end, text: opener + document.textOf(hole) + closer };
  });
  const text = applyEdits(document.text, edits);
  return replacement.respelled(text, () => text);
}

function bracketsFor(hole: Hole, { statements }: Replacement, found: Found): readonly [string, string] | null {
  if (!hole.isSequence || hole.list?.role !== "statements") return null;
  // The replacement as a whole stands where the match did.
  if (
    hole.list === statements &&
    found.list.role !== "statements" &&
    !standsAsStatement(nodesOf(found)[0], found.parent)
  )
    return null;
  const binding = found.bindings.get(hole.name as string) as Binding;
  const [first, second] = nodesOf(binding);
  if (first === undefined || binding.list.role === "statements" || binding.list.role === "clauses") return null;
  if (isAssociation(first)) return ["{ ", " }"];
  return second !== undefined || first.type === "splat" ? ["[", "]"] : null;
}
