import { type Command, Option } from "commander";
import { planMove } from "../../codemod/move/move.js";
import { checkMovedNames } from "../../codemod/move/moving.js";
import { type Status, UsageError } from "../exit.js";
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
      "Give a class or module another name or namespace, and move its files and tests along: all of it, or nothing. " +
        "Without paths, it changes the whole project of the current folder.",
    )
    .argument("<old>", "the class or module")
    .argument("<new>", "its new full name")
    .addOption(new Option("-k, --keep-style", "a move always keeps the style").hideHelp());
  addExamples(addRefactoringOptions(command), [
    ["rubyast move Crate WoodenBox", "show a diff with the moves, and what a person should look at"],
    ["rubyast move Shop::Bill Books::Invoice --write", "apply a move to another namespace"],
  ]);
}

export function run(command: Command): Promise<Status> {
  const [from, to, named] = command.processedArgs as [string, string, string[]];
  const options = command.opts<RefactoringOptions>();
  withCheckedNames(() => checkMovedNames(from, to));
  if (named.includes("-") || options.eval !== undefined)
    throw new UsageError("`move` moves files, so it takes no code from -e or standard input");
  const planner: Planner = { plan: (workspace, given) => withCheckedNames(() => planMove(workspace, from, to, given)) };
  return runRefactoring(planner, named.length > 0 ? named : null, options);
}
