import type { Command } from "commander";
import type { Status } from "../exit.js";
import type { TaskFactory } from "../run/task.js";

/** What the file of a command exports. */
export interface CommandModule {
  /** Adds its description, arguments, flags and examples. */
  define(command: Command): void;
  /** Runs in the main thread, once the command line is parsed. */
  run(command: Command): Status | Promise<Status>;
  /** What it gives to `runFiles`, for the workers. */
  readonly createTask?: TaskFactory;
}

interface Entry {
  readonly summary: string;
  load(): Promise<CommandModule>;
}

/** A command's code is loaded only when it runs. */
export const COMMANDS: ReadonlyMap<string, Entry> = new Map<string, Entry>([
  ["parse", { summary: "print the tree of Ruby code", load: () => import("./parse.js") }],
  ["lex", { summary: "print the tokens", load: () => import("./lex.js") }],
  ["check", { summary: "report syntax errors and warnings", load: () => import("./check.js") }],
  ["unparse", { summary: "print Ruby from Ruby or from a stored tree", load: () => import("./unparse.js") }],
  ["roundtrip", { summary: "confirm that unparsing keeps the tree", load: () => import("./roundtrip.js") }],
  ["find", { summary: "search by structure", load: () => import("./find.js") }],
  ["refs", { summary: "list the definitions and references of a name", load: () => import("./refs.js") }],
  ["rewrite", { summary: "replace by structure, and verify the result", load: () => import("./rewrite.js") }],
  ["rename", { summary: "rename a method, constant, variable or keyword", load: () => import("./rename.js") }],
  ["move", { summary: "move a class or module, with its files", load: () => import("./move.js") }],
  ["rules", { summary: "list the recipes, or test a rule file", load: () => import("./rules.js") }],
  ["lsp", { summary: "serve an editor: problems, fixes, references, rename", load: () => import("./lsp.js") }],
  ["playground", { summary: "see the tree and try a rule in a browser", load: () => import("./playground.js") }],
  ["valid-name", { summary: "tell whether a name can follow `def`", load: () => import("./valid-name.js") }],
]);

export async function loadTask(command: string): Promise<TaskFactory> {
  const createTask = (await COMMANDS.get(command)?.load())?.createTask;
  if (createTask === undefined) throw new Error(`the command ${command} reads no files`);
  return createTask;
}
