// `rewrite --rules`
import type { SearchOptions } from "../../search/input.js";
import { type Codemod, codemodOfFileRules } from "../codemod/codemod.js";
import { UsageError } from "../exit.js";
import { FileRules } from "./file-rules.js";
import type { RuleSource } from "./sources.js";

export async function codemodOfRuleFiles(
  sources: readonly RuleSource[],
  named: readonly string[],
  options: SearchOptions,
): Promise<Codemod> {
  const rules = await FileRules.of(sources, named, options);
  if (rules.set.rules.every(({ fixes }) => fixes.length === 0))
    throw new UsageError("no rule has a `replacement`; `rubyast check --rules` reports their matches");
  return { ...codemodOfFileRules(rules, options), ruleIds: rules.set.rules.map(({ id }) => id) };
}
