import { type Command, Option } from "commander";
import { type Codemod, codemodOfRules, loadCodemod } from "../codemod/codemod.js";
import { addQueryOptions, pathsOrHere, queryOf } from "../codemod/query.js";
import {
  type ArgumentOptions,
  pathsAmong,
  type RuleArguments,
  ruleAmong,
  runsRulesOfProject,
} from "../codemod/arguments.js";
import { addChangeOptions, type ChangeOptions, checkChangeOptions, runCodemod } from "../codemod/run.js";
import { createCodemodTask } from "../codemod/task.js";
import { Status } from "../exit.js";
import { addSelectionOptions, type SelectionOptions } from "../input/selection.js";
import { addSummaryOption } from "../output/records.js";
import { addProjectFile } from "../project-file.js";
import { addExamples, addInputOptions, collect } from "../options.js";
import type { RuleSource } from "../rules/sources.js";
import { addRuleOptions, pathsOfProject, ruleSourcesOf } from "../rules/options.js";
import type { Task, TaskContext } from "../run/task.js";
import { withPatternErrorShown } from "../codemod/pattern-problems.js";

interface Options extends ArgumentOptions, ChangeOptions, SelectionOptions {}

interface Settings extends Options {
  readonly rule: RuleArguments;
  readonly named: readonly string[];
  readonly ruleSources?: readonly RuleSource[];
}

export function define(command: Command): void {
  const usages = ["<pattern> <replacement>", "--ensure <code>", "--rules <file>", "--load <module>"];
  command
    .description("Replace Ruby by its structure. Each result is parsed, and kept only if it means what the rule says.")
    .usage(usages.map((usage) => `${usage} [paths...] [options]`).join("\n       rubyast rewrite "))
    .argument("[pattern]", "Ruby with metavariables; put it in single quotes")
    .argument("[replacement]", "Ruby with the same metavariables; '' deletes a statement")
    .option("-k, --keep-style", "change only what the rule changes: keep parentheses, quotes and line breaks")
    .addOption(
      new Option("--ensure <code>", "add this once where the rule matched: a magic comment, a require, an include")
        .argParser(collect)
        .conflicts(["load", "rules"]),
    )
    .addOption(
      new Option("--simplify", "fold what the replacement makes constant or empty").conflicts(["load", "rules"]),
    )
    .option("-l, --load <module>", "take rules or a visitor from a JavaScript module");
  addRuleOptions(addChangeOptions(command), "apply the rules", ["load"]);
  addSelectionOptions(addInputOptions(addQueryOptions(command, ["load", "rules"])));
  addSummaryOption(addProjectFile(command, () => pathsAmong(command.args, command.opts<Options>())));
  addExamples(command, [
    ["rubyast rewrite -k 'File.exists?($P)' 'File.exist?($P)' .", "show a diff"],
    ["rubyast rewrite -k 'File.exists?($P)' 'File.exist?($P)' . --write", "apply it"],
    ["rubyast rewrite -k 'binding.pry' '' app --check", "fail if a statement is there to delete"],
    [
      "rubyast rewrite -k 'belongs_to $$$A' 'belongs_to $$$A, optional: true' --not-has 'optional: $_' app",
      "add a keyword where it is missing",
    ],
    ["rubyast rewrite -k 'Flipper.enabled?(:cart)' true --simplify .", "remove a feature flag, and its dead branches"],
    ["rubyast rewrite --ensure '# frozen_string_literal: true' lib", "add a magic comment to each file that lacks it"],
    ["rubyast rewrite --rules rspec-expect spec -i", "apply a recipe, and review each change"],
    ["rubyast rewrite --since main --write", "apply the rules of .rubyast.yml to the lines of this branch"],
    ["rubyast rewrite --load rules.mjs spec --write", "run rules written in JavaScript"],
  ]);
}

export async function run(command: Command): Promise<Status> {
  const options = command.opts<Options>();
  const rule = ruleAmong(command.args, options);
  const runsProject = runsRulesOfProject(command.args, options);
  const given = command.args.slice(rule.length);
  const named = runsProject ? pathsOfProject(given, options) : given;
  checkChangeOptions(named, options);
  const ruleSources = await ruleSourcesOf(runsProject ? options : { ...options, projectFile: undefined });
  if (ruleSources === null) return Status.Trouble;
  const settings = { rule, named: pathsOrHere(named, options), ruleSources };
  const codemod = await withPatternErrorShown(() => codemodOf({ ...options, ...settings }), options);
  return codemod === null
    ? Status.Trouble
    : runCodemod(codemod, { command: "rewrite", createTask, named, options, settings });
}

async function codemodOf(settings: Settings): Promise<Codemod> {
  const { ruleSources, load, ruby, encoding, keepStyle } = settings;
  const options = { ruby, encoding, keepStyle };
  if (ruleSources !== undefined)
    return (await import("../rules/migration.js")).codemodOfRuleFiles(ruleSources, settings, options);
  if (load !== undefined) return loadCodemod(load, options);
  const [[pattern, replacement], { ensure, simplify }] = [settings.rule, settings];
  const query = pattern === undefined ? { ...queryOf("", settings), pattern } : queryOf(pattern, settings);
  return codemodOfRules([{ ...query, replacement, ensure, simplify }], options);
}

export async function createTask(settings: Settings, context: TaskContext): Promise<Task> {
  const codemod = await codemodOf(settings);
  const task = await createCodemodTask(codemod, settings, context);
  return (file, report) => {
    codemod.meet?.(file, report);
    return task(file, report);
  };
}
