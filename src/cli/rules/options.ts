// The flags that `check` and `rewrite` have for rule files.
import { type Command, Option } from "commander";
import { pathsOrHere } from "../codemod/query.js";
import { UsageError } from "../exit.js";
import type { SelectionOptions } from "../input/selection.js";
import { collect, type InputOptions } from "../options.js";
import type { ProjectFileOptions } from "../project-file.js";
import { printable } from "../../source/printable.js";
import type { RuleChoice } from "../../rules/choice.js";
import type { RuleSource } from "./sources.js";

export interface RuleOptions extends InputOptions, RuleChoice, ProjectFileOptions {
  readonly allowModules?: boolean;
  readonly rules?: readonly string[];
}

/** `effect` says what the command does with the rules. */
export function addRuleOptions(command: Command, effect: string, conflicting: readonly string[] = []): Command {
  const ids = (list: string, earlier?: readonly string[]): string[] => [...(earlier ?? []), ...list.split(",")];
  return command
    .addOption(
      new Option("--rules <file>", `${effect} of a rule file, a folder of them, or a recipe; may be repeated`)
        .argParser(collect)
        .conflicts([...conflicting]),
    )
    .option("--only <ids>", "of those rules, only these; `a` also names `a/b`", ids)
    .option("--except <ids>", "of those rules, all but these", ids)
    .option("--allow-modules", "run the modules of rules that .rubyast.yml names");
}

/** Those of `--rules`, or else of the project, or undefined. Null if a file has mistakes, which are then shown. */
export async function ruleSourcesOf(options: RuleOptions): Promise<readonly RuleSource[] | null | undefined> {
  const names = options.rules ?? rulesOfProject(options);
  if (names.length === 0) {
    if (options.only ?? options.except) throw new UsageError("--only and --except choose among the rules of --rules");
    return undefined;
  }
  const opened = await (await import("./load.js")).openRuleFiles(names, options);
  if (opened?.rules.length === 0)
    throw new UsageError(
      (options.only ?? options.except) ? "--only and --except leave no rule to run" : "these files have no rule to run",
    );
  return opened && opened.rules.map((await import("./sources.js")).sourceOf);
}

/** To check a stranger's repository must not run its code. */
function rulesOfProject({ projectFile, allowModules }: RuleOptions): readonly string[] {
  if (projectFile === undefined) return [];
  const { path, rules, modules } = projectFile;
  if (modules.length === 0 || allowModules) return rules;
  throw new UsageError(
    printable(`${path} names the module ${modules[0]}, which is code; if you trust it, add --allow-modules`),
  );
}

/** A hook or an agent gives a command an empty pipe, which must not pass for a clean project. */
export function pathsOfProject(named: readonly string[], options: RuleOptions & SelectionOptions): readonly string[] {
  const writes = options.write && options.eval === undefined && options.stdinPath === undefined;
  return writes && named.length === 0 ? ["."] : pathsOrHere(named, { ...options, check: true });
}
