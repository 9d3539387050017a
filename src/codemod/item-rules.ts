// `each`: rules for the items that a capture holds.
import { List, nodesOf, type Run, runOf, soleNodeOf } from "../ast/shape.js";
import { patternError } from "../search/error.js";
import type { Finder } from "../search/finder.js";
import type { Found } from "../search/pattern/binding.js";
import { holeText, unwrittenHole } from "../search/pattern/snippet.js";
import { sourceOf } from "../search/selector.js";
import type { SearchedTree } from "../search/tree.js";
import { didYouMean } from "../source/suggestion.js";
import type { Proposed } from "./replacement/text.js";
import type { AnyRule, CompiledRule } from "./rule.js";

/** An item that one of the rules matched. Its captures include those of the match around it. */
export interface ItemMatch {
  /** The capture that has the item. */
  readonly name: string;
  readonly rule: CompiledRule;
  readonly found: Found;
  readonly proposed: Proposed;
}

export class ItemRules {
  readonly byCapture = new Map<string, readonly CompiledRule[]>();

  /** `compile` is given a rule for items, and the captures that it may use besides its own. */
  constructor(
    each: NonNullable<AnyRule["each"]>,
    { captures, pattern }: Finder,
    compile: (rule: AnyRule, outer: Finder["captures"]) => CompiledRule[],
  ) {
    const outer = new Map([...captures].map(([name, { isSequence }]) => [name, unwrittenHole(name, isSequence)]));
    for (const [key, rules] of Object.entries(each)) {
      if ([rules].flat().some(({ ensure, simplify }) => ensure ?? simplify))
        throw new TypeError("`ensure` and `simplify` belong to the rule around `each`");
      const name = key.replace(/^\$+/, "");
      const capture = captures.get(name);
      if (capture === undefined || capture.isName) {
        const source = sourceOf(pattern);
        const problem =
          capture === undefined
            ? `\`each\` names \`${name}\`, which the pattern does not capture${didYouMean(name, captures.keys())}`
            : `\`each\` names \`${holeText(capture)}\`, which is a name and has no items`;
        throw patternError(source, "invalid-pattern", problem, capture ?? { start: 0, end: source.text.length });
      }
      this.byCapture.set(
        name,
        [rules].flat().flatMap((rule) => compile(rule, outer)),
      );
    }
  }

  /** The first rule for an item wins. */
  matchesIn({ bindings }: Found, tree: SearchedTree): ItemMatch[] {
    return [...this.byCapture].flatMap(([name, rules]) => {
      const matchers = rules.map(({ finder }) => finder.matcherFor(tree, (found) => found));
      return itemsOf(bindings.get(name) as Run).flatMap((item) => {
        for (const [index, rule] of rules.entries()) {
          matchers[index].forgetFailures();
          const own = matchers[index].matchRun(item, tree.parentOf(item.list.nodes[item.from]));
          const found = own && { ...own, bindings: new Map([...bindings, ...own.bindings]) };
          const proposed = found && rule.replacementFor(found, tree);
          if (found !== null && proposed !== null) return { name, rule, found, proposed };
        }
        return [];
      });
    });
  }
}

/** All the keywords of a call are one capture, and each is an item. */
function itemsOf(capture: Run): Run[] {
  const sole = soleNodeOf(capture);
  const nodes = sole?.type === "kwargs" ? sole.pairs : nodesOf(capture);
  const role = capture.list.role === "statements" ? "statements" : "child";
  return nodes.map((node) => runOf(new List(role, [node]), 0, 1, capture.parent));
}
