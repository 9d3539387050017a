// What the text for a match takes from that match, so that it can serve the next match of its form.
import { nodesOf } from "../../ast/shape.js";
import type { Capture, Recurrence } from "../../edit/precedents/form.js";
import type { Found } from "../../search/pattern/binding.js";
import type { SearchedTree } from "../../search/tree.js";
import type { Replacement } from "./replacement.js";

/** Null for a node pattern, which is paired with each match anew, and for a replacement that may need lines. */
export function recurrenceOf(
  found: Found,
  replacement: Replacement,
  keepsStyle: boolean,
  tree: SearchedTree,
): Recurrence | null {
  const { holes, statements, parsed, precedents } = replacement;
  if (found.sites.length === 0 || statements.nodes.length !== 1 || parsed.comments.length > 0) return null;
  const captures: Capture[] = [];
  let inputs = String(keepsStyle);
  for (const [name, binding] of found.bindings) {
    const own = holes.filter((hole) => hole.name === name);
    if (own.length === 0) continue;
    if (binding.name !== null || own.some(({ isName }) => isName)) inputs += ` ${name}=${tree.textOf(binding)}`;
    else for (const node of nodesOf(binding)) captures.push({ name, node, uses: own.length });
  }
  captures.sort((first, second) => first.node.start - second.node.start);
  return { precedents, old: found, captures, inputs };
}
