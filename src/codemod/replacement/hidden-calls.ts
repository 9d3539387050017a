// A bare name that only the replacement has is a local where there is one, though a method may have been meant.
import { isDef } from "../../ast/groups.js";
import { pathAt } from "../../ast/node-at.js";
import type { Node } from "../../ast/nodes.js";
import { analyzeScopes } from "../../ast/scopes/analyze.js";
import { bareNameOf } from "../../ast/spelling.js";
import type { Found } from "../../search/pattern/binding.js";
import type { SearchedTree } from "../../search/tree.js";
import type { Replacement } from "./replacement.js";

/** Those names that are locals at the match. */
export function hiddenCallsOf(replacement: Replacement, { list, from, start }: Found, tree: SearchedTree): string[] {
  const node = list.nodes[from];
  const names = replacement.nodes.flatMap((call) => {
    const name = call.type === "send" && call.beginSpan === null ? bareNameOf(call) : null;
    // One that stands for a call of the pattern stays a call.
    const isNew = name !== null && replacement.counterpartOfName(name) === null && !replacement.isMethodOfPattern(name);
    const renamesCall = call === replacement.parsed.ast && node.type === "send" && bareNameOf(node) !== null;
    return isNew && !renamesCall && replacement.nameHoleOf(call) === null && tree.texts?.has(name) ? name : [];
  });
  if (names.length === 0) return names;
  const method = pathAt(tree.root, start).findLast((outer) => isDef(outer) && outer !== node) ?? (tree.root as Node);
  const scopes = tree.keptFor(method, () => analyzeScopes(method));
  return [...new Set(names)].filter((name) => scopes.localAt(node, name) !== null);
}
