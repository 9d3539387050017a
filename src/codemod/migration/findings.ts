// The matches of rules with ids, for a report. All rules share one walk.
import { Document } from "../../edit/document.js";
import type { ParseResult } from "../../parser/result.js";
import type { Finder } from "../../search/finder.js";
import { type Match, toMatch } from "../../search/match.js";
import type { Found } from "../../search/pattern/binding.js";
import { scan } from "../../search/scan.js";
import { SearchedTree } from "../../search/tree.js";
import { flatMap } from "../../source/support/flat-map.js";
import { once } from "../../source/support/once.js";
import { outermostFirst } from "../../source/range.js";
import { Needs } from "../ensure/needs.js";
import { idleEdits } from "../idle-edits.js";
import type { CompiledRule } from "../rule.js";
import { RuleEdit } from "../rule-edit.js";
import type { Exemptions } from "../rule-plan.js";

export interface NamedRule {
  readonly id: string;
  readonly finders: readonly Finder[];
  /** One for each finder, or none if the rule only reports. */
  readonly fixes: readonly CompiledRule[];
  /** It is not the user's own, so advice on how to word it is of no use. */
  readonly isShipped?: boolean;
  /** It reports only code that no other rule matches. */
  readonly isFallback?: boolean;
}

export interface Finding<Rule extends NamedRule> {
  readonly rule: Rule;
  readonly match: Match;
}

/** In source order. Code that is already as the replacement has it is no finding. */
export function findingsIn<Rule extends NamedRule>(
  parsed: ParseResult,
  given: readonly Rule[],
  exemptions: Exemptions,
  tree: SearchedTree = SearchedTree.of(parsed),
): Finding<Rule>[] {
  const rules = given.toSorted(
    (first, second) => Number(first.isFallback ?? false) - Number(second.isFallback ?? false),
  );
  const results = scan(
    tree,
    flatMap(rules, ({ finders }) => finders),
  );
  if (results.every(({ length }) => length === 0)) return [];
  const matches = results.values();
  const [isSuppressed, document] = [exemptions(parsed), once(() => new Document(parsed))];
  const needs = new Needs(parsed, tree);
  const findings = new Map<string, Finding<Rule>>();
  // A match that is suppressed counts too, or a fallback would report it in its place.
  const matched = new Set<string>();
  for (const rule of rules) {
    for (let index = 0; index < rule.finders.length; index++) {
      const own = matches.next().value as readonly Found[];
      if (own.length === 0) continue;
      const all = rule.isFallback ? own.filter(({ start, end }) => !matched.has(`${start} ${end}`)) : own;
      for (const { start, end } of all) matched.add(`${start} ${end}`);
      const fix = rule.fixes.at(index);
      const unsuppressed = all.filter(({ start, end }) => !isSuppressed({ start, end, rule: rule.id }));
      for (const found of fix === undefined ? unsuppressed : needingChange(unsuppressed, fix, tree, document, needs)) {
        const key = `${found.start} ${found.end} ${rule.id}`;
        if (!findings.has(key)) findings.set(key, { rule, match: toMatch(found, tree) });
      }
    }
  }
  return [...findings.values()].sort((first, second) => outermostFirst(first.match, second.match));
}

function needingChange(
  matches: readonly Found[],
  fix: CompiledRule,
  tree: SearchedTree,
  document: () => Document,
  needs: Needs,
): readonly Found[] {
  if (fix.rule.replacement === undefined) return matches.filter((found) => needs.isUnmet({ rule: fix, found }));
  if (fix.text?.sample.mayChangeNothing === false) return matches;
  const edits = matches.flatMap((found) => {
    const proposed = fix.replacementFor(found, tree);
    return proposed === null ? [] : new RuleEdit(fix, found, proposed, tree);
  });
  const idle = idleEdits(edits, document);
  return edits.filter((edit) => !idle.has(edit) || needs.isUnmet(edit)).map(({ found }) => found);
}
