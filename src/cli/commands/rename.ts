import { type Command, Option } from "commander";
import { RenamePlan } from "../../codemod/rename/rename.js";
import { type Names, Renaming } from "../../codemod/rename/renaming.js";
import type { Codemod } from "../codemod/codemod.js";
import { addChangeOptions, type ChangeOptions, checkChangeOptions, runCodemod } from "../codemod/run.js";
import { createCodemodTask } from "../codemod/task.js";
import { describeError } from "../../node/system-errors.js";
import { type Status, UsageError } from "../exit.js";
import { addExamples, addInputOptions } from "../options.js";
import type { Task, TaskContext } from "../run/task.js";
import { prefilterOfTexts } from "../codemod/file-filter.js";

interface Settings extends ChangeOptions, Names {}

export function define(command: Command): void {
  command
    .description(
      "Rename a method, Constant, @ivar, @@cvar or $global in all its forms. It goes by name, and knows no types.",
    )
    .argument("<old>", "the name; its spelling tells the kind")
    .argument("<new>", "a name of the same kind")
    .addOption(new Option("-k, --keep-style", "a rename always keeps the style").hideHelp());
  addExamples(addInputOptions(addChangeOptions(command)), [
    ["rubyast rename update_attributes update app", "show a diff, and what a person should look at"],
    ["rubyast rename FactoryGirl FactoryBot spec --write", "apply it"],
    ["rubyast rename @user @account app -i", "review each change"],
  ]);
}

export function run(command: Command): Promise<Status> {
  const [from, to, named] = command.processedArgs as [string, string, string[]];
  const options = command.opts<ChangeOptions>();
  const codemod = codemodOf({ ...options, from, to });
  checkChangeOptions(named, options);
  return runCodemod(codemod, { command: "rename", createTask, named, options, settings: { from, to } });
}

function codemodOf({ ruby, encoding, from, to }: Settings): Codemod {
  const renaming = renamingOf({ from, to });
  // Beyond ASCII, the bytes of a name depend on the encoding of the file.
  const mayHold = prefilterOfTexts([renaming.word.replace(/[?!]$/, "").split(/\P{ASCII}+/u)]);
  return {
    warnings: [],
    listsNotices: true,
    mayChange: ({ bytes }) => mayHold(bytes),
    plan: ({ bytes, path, template }) => new RenamePlan(bytes, renaming, { ruby, encoding, path, template }),
  };
}

function renamingOf(names: Names): Renaming {
  try {
    return new Renaming(names);
  } catch (error) {
    throw new UsageError(describeError(error));
  }
}

export function createTask(settings: Settings, context: TaskContext): Promise<Task> {
  return createCodemodTask(codemodOf(settings), settings, context);
}
