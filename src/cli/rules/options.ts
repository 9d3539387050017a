// The flags that `check` and `rewrite` have for rule files.
import { type Command, Option } from "commander";
import { UsageError } from "../exit.js";
import { collect, type InputOptions } from "../options.js";
import type { RuleChoice } from "../../rules/choice.js";
import type { RuleSource } from "./sources.js";

export interface RuleOptions extends InputOptions, RuleChoice {
  readonly rules?: readonly string[];
}

/** `effect` says what the command does with the rules. */
export function addRuleOptions(command: Command, effect: string, rivals: readonly string[] = []): Command {
  const ids = (list: string, earlier?: readonly string[]): string[] => [...(earlier ?? []), ...list.split(",")];
  return command
    .addOption(
      new Option("--rules <file>", `${effect} of a rule file, a folder of them, or a recipe; may be repeated`)
        .argParser(collect)
        .conflicts([...rivals]),
    )
    .option("--only <ids>", "of those rules, only these; `a` also names `a/b`", ids)
    .option("--except <ids>", "of those rules, all but these", ids);
}

/** Undefined without `--rules`. Null if a file has mistakes, which are then shown. */
export async function ruleSourcesOf(options: RuleOptions): Promise<readonly RuleSource[] | null | undefined> {
  if (options.rules === undefined) {
    if (options.only ?? options.except) throw new UsageError("--only and --except choose among the rules of --rules");
    return undefined;
  }
  const opened = await (await import("./load.js")).openRuleFiles(options.rules, options);
  if (opened?.rules.length === 0)
    throw new UsageError(
      (options.only ?? options.except) ? "--only and --except leave no rule to run" : "these files have no rule to run",
    );
  return opened && opened.rules.map((await import("./sources.js")).sourceOf);
}
