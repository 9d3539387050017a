// `rubyast/rules`: rule files and recipes. It has an entry of its own, since most programs need neither YAML nor recipes.
// With all of the library in reach, the build keeps it in one piece, where V8 treats its functions as constants.
import "../index.js";
import type { RewriteOptions } from "../codemod/width.js";
import type { RewriteResult } from "../codemod/plan.js";
import type { SearchOptions } from "../search/options.js";
import type { Diagnostic } from "../source/diagnostic.js";
import type { RuleProblem } from "./document.js";
import { runExamples, type Trial } from "./examples.js";
import type { RuleInput } from "./find-file.js";
import { messageOf } from "./findings.js";
import { readGlobs } from "./globs.js";
import { type OpenOptions, openRules } from "./load.js";
import { type CheckResult, RuleSet, type RunOptions } from "./rule-set.js";

export { RuleFileError } from "./document.js";
export type { RuleFinding } from "./findings.js";
export { RECIPES } from "./recipes.js";
export type { CheckResult, RuleInput, RuleProblem, Trial };

/** The options of `loadRules`. */
export interface LoadRulesOptions extends OpenOptions, RunOptions {}

/** One rule, for a list of them. */
export interface RuleSummary {
  readonly id: string;
  readonly severity: Diagnostic["severity"];
  /** With the names of its captures. */
  readonly message: string;
  readonly fixes: boolean;
}

/** Rules that are ready for any number of files. The option `path` decides which `files` an input is among. */
export interface Rules {
  readonly rules: readonly RuleSummary[];
  readonly warnings: readonly RuleProblem[];
  /** What `rubyast check --rules` finds. */
  check(input: string | Uint8Array, options?: Omit<SearchOptions, "ruby">): CheckResult;
  /** What `rubyast rewrite --rules` makes. */
  rewrite(input: string | Uint8Array, options?: Omit<RewriteOptions, "ruby">): RewriteResult;
  /** Runs the examples, as `rubyast rules test` does. */
  test(): Trial[];
}

/** Reads recipes and rule files, with what they include. Throws a `RuleFileError`. */
export function loadRules(inputs: RuleInput | readonly RuleInput[], options: LoadRulesOptions = {}): Rules {
  const { files, rules, warnings } = openRules([inputs].flat(), options);
  const [set, { ruby }] = [new RuleSet(rules, options, readGlobs), options];
  return {
    rules: set.rules.map(({ id, definition, fixes }) => ({
      id,
      severity: definition.severity ?? "error",
      message: messageOf(definition),
      fixes: fixes.length > 0,
    })),
    warnings,
    check: (input, given) => set.check(input, { ...given, ruby }),
    rewrite: (input, given) => set.rewrite(input, { ...given, ruby }),
    test: () => runExamples(files, options, readGlobs),
  };
}
