// `rewrite --rules`
import { Migration } from "../../codemod/migration/migration.js";
import type { SearchOptions } from "../../search/input.js";
import { type Codemod, placingErrors } from "../codemod/codemod.js";
import { UsageError } from "../exit.js";
import { optionsFor } from "../run/task.js";
import type { RuleSource } from "./load.js";
import { RuleSet } from "./rule-set.js";

export async function codemodOfRuleFiles(
  sources: readonly RuleSource[],
  named: readonly string[],
  options: SearchOptions,
): Promise<Codemod> {
  const set = await RuleSet.of(sources, named, options);
  if (set.rules.every(({ fixes }) => fixes.length === 0))
    throw new UsageError("no rule has a `replacement`; `rubyast check --rules` reports their matches");
  const codemod: Codemod = {
    warnings: [],
    ruleIds: set.rules.map(({ id }) => id),
    mayChange: (file) => set.mayMatch(file),
    plan: (file) => new Migration(file.bytes, set.for(file), optionsFor(file, options)),
  };
  return set.hasModules ? placingErrors(codemod) : codemod;
}
