// The flags that `check` and `rewrite` have for rule files.
import { type Command, Option } from "commander";
import { UsageError } from "../exit.js";
import { collect } from "../options.js";
import type { RuleChoice, RuleSource } from "./load.js";

export interface RuleOptions extends RuleChoice {
  readonly rules?: readonly string[];
}

/** `effect` says what the command does with the rules. */
export function addRuleOptions(command: Command, effect: string, rivals: readonly string[] = []): Command {
  const ids = (list: string, earlier?: readonly string[]): string[] => [...(earlier ?? []), ...list.split(",")];
  return command
    .addOption(
      new Option("--rules <file>", `${effect} of a rule file or a recipe; may be repeated`)
        .argParser(collect)
        .conflicts([...rivals]),
    )
    .option("--only <ids>", "of those rules, only these; `a` also names `a/b`", ids)
    .option("--except <ids>", "of those rules, all but these", ids);
}

/** Undefined without `--rules`. Null if a file has mistakes, which are then shown. */
export async function ruleSourcesOf(options: RuleOptions): Promise<readonly RuleSource[] | null | undefined> {
  if (options.rules !== undefined) return (await import("./load.js")).readRules(options.rules, options);
  if (options.only ?? options.except) throw new UsageError("--only and --except choose among the rules of --rules");
  return undefined;
}
