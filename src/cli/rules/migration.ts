// `rewrite --rules`
import type { SearchOptions } from "../../search/options.js";
import { type Codemod, codemodOfFileRules } from "../codemod/codemod.js";
import { UsageError } from "../exit.js";
import { FileRules, noteIdleRules, type RuleSettings } from "./file-rules.js";
import { type RuleSource, rulesOf } from "./sources.js";

export async function codemodOfRuleFiles(
  sources: readonly RuleSource[],
  settings: RuleSettings,
  options: SearchOptions,
): Promise<Codemod> {
  const rules = await FileRules.of(sources, settings);
  if (rules.set.rules.every(({ fixes }) => fixes.length === 0))
    throw new UsageError("no rule has a `replacement`; `rubyast check --rules` reports their matches");
  const sourced = await rulesOf(sources, options);
  return {
    ...codemodOfFileRules(rules, options),
    ruleIds: rules.set.rules.map(({ id }) => id),
    meet: (file, report) => rules.meet(file, report),
    addNotes: (totals) => noteIdleRules(sourced, totals, settings),
  };
}
