import { type Command, Option } from "commander";
import type { Workspace } from "../../codemod/refactoring.js";
import { carryOut, planRename, type RenameOptions, type RenamePlan } from "../../codemod/rename/plan.js";
import { Renaming } from "../../codemod/rename/renaming.js";
import type { Status } from "../exit.js";
import { addExamples } from "../options.js";
import {
  addRefactoringOptions,
  type Planner,
  type RefactoringOptions,
  runRefactoring,
  withCheckedNames,
} from "../refactoring/run.js";

export function define(command: Command): void {
  command
    .description(
      "Rename a method, Constant, @ivar, @@cvar, $global, local or keyword: in all its forms, or not at all. " +
        "A bare name is all that has it; Depot::Crate, Crate#seal and Crate.build are one thing.",
    )
    .argument("<old>", "the name; its spelling tells the kind")
    .argument("<new>", "a name of the same kind")
    .option("--in <method>", "the method that has the local, the parameter or the keyword")
    .addOption(new Option("-k, --keep-style", "a rename always keeps the style").hideHelp());
  addExamples(addRefactoringOptions(command), [
    ["rubyast rename update_attributes update app", "show a diff, and what a person should look at"],
    ["rubyast rename Depot::Crate Box . --write", "rename one constant, and none of its namesakes"],
    ["rubyast rename 'Door#open?' 'ajar?' --receiver door .", "one method, and the unsure calls on a `door`"],
    ["rubyast rename from: start: --in Text.cut .", "a keyword, with its callers"],
    ["rubyast rename @user @account app -i", "review each change"],
  ]);
}

export function run(command: Command): Promise<Status> {
  const [from, to, named] = command.processedArgs as [string, string, string[]];
  const options = command.opts<RefactoringOptions & { in?: string }>();
  const renaming = withCheckedNames(() => new Renaming({ from, to, in: options.in }));
  const planned = (workspace: Workspace, given: RenameOptions): RenamePlan =>
    withCheckedNames(() => planRename(workspace, renaming, given));
  const review: Planner["review"] = async (subject, given) =>
    (await import("../refactoring/review.js")).reviewEach(subject, planned(subject.workspace, given), options);
  const planner: Planner = {
    plan: (workspace, given) => carryOut(workspace, planned(workspace, given)),
    review: renaming.isBare ? review : undefined,
  };
  return runRefactoring(planner, named, options);
}
