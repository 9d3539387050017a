// Tells the code that a rule deletes from the code that it only folds into other code. Comments go with the first.
import type { Found } from "../../search/pattern/binding.js";
import { nameIn } from "../../search/pattern/same-code.js";
import type { Hole } from "../../search/pattern/snippet.js";
import { contains, type Range } from "../../source/range.js";
import { labelOf } from "./pairing.js";
import type { Replacement } from "./replacement.js";
import { withSignature } from "./signatures.js";

/** Whatever is not written of these ranges is deleted: all of the match, or the captures that are not used. */
export function deletedCode(found: Found, replacement: Replacement): Range[] {
  if (!hasNewCode(replacement)) return [withSignature(found) ?? found];
  const isUsed = ({ name }: Hole): boolean => replacement.holes.some((hole) => hole.name === name);
  return found.sites.flatMap(([part, run]) => {
    if (!("isSequence" in part) || run.from === run.to || isUsed(part) || contains(run, found)) return [];
    // A captured name may live on as a part of another.
    if (part.name !== null && run.list.role !== "statements" && nameIn(run) !== null) return [];
    return run.parent?.type === "pair" ? run.parent : run;
  });
}

function hasNewCode(replacement: Replacement): boolean {
  const { nodes, pairing, pattern } = replacement;
  return nodes.some((node) => {
    const counterpart = pairing.get(node);
    return counterpart?.type !== node.type || labelOf(replacement, node) !== labelOf(pattern, counterpart);
  });
}
