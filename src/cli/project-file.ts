// Gives a command the settings of `.rubyast.yml`, where no flag says otherwise.
import { resolve } from "node:path";
import { type Command, CommanderError } from "commander";
import { findProjectFile } from "../node/rules/find-project-file.js";
import type { ProjectConfig } from "../node/rules/project-file.js";
import { printable } from "../source/printable.js";
import { Status, UsageError } from "./exit.js";
import type { SelectionOptions } from "./input/selection.js";
import type { InputOptions } from "./options.js";

export interface ProjectFileOptions {
  readonly projectFile?: ProjectConfig;
}

/**
 * Before the command runs, its options gain `projectFile` and its settings. `pathsOf` gives the paths of its
 * command line, from which the file is sought.
 */
export function addProjectFile(
  command: Command,
  pathsOf: (command: Command) => readonly string[] = ({ processedArgs }) => processedArgs.at(-1),
): Command {
  return command
    .optionsGroup("Common options:")
    .option("--no-config", "do not read .rubyast.yml")
    .hook("preAction", async () => {
      const options = command.opts<InputOptions & SelectionOptions & { readonly config: boolean }>();
      const path = options.config ? projectFileOf(pathsOf(command), options) : null;
      if (path === null) return;
      const { readProjectFile } = await import("../node/rules/project-file.js");
      const { withProblemsShown } = await import("./rules/load.js");
      const { file } = (await withProblemsShown(() => ({ file: readProjectFile(path), warnings: [] }), options)) ?? {};
      if (file === undefined)
        throw new CommanderError(Status.Trouble, "rubyast.projectFile", "its mistakes were shown");
      command.setOptionValue("projectFile", file);
      if (file.names.length > 0) command.setOptionValue("names", file.names);
      command.setOptionValue("projectIgnore", file.ignore);
      if (file.ignore.length > 0) command.setOptionValue("ignore", [...file.ignore, ...(options.ignore ?? [])]);
      for (const key of ["ruby", "width"] as const)
        command.setOptionValue(key, command.getOptionValue(key) ?? file[key]);
    });
}

function projectFileOf(paths: readonly string[], { stdinPath = "." }: SelectionOptions): string | null {
  const starts = (paths.length === 0 ? ["-"] : paths).map((path) => (path === "-" ? stdinPath : path));
  const found = starts.flatMap((start) => findProjectFile(start) ?? []);
  const other = found.find((path) => resolve(path) !== resolve(found[0]));
  if (other === undefined) return found.at(0) ?? null;
  throw new UsageError(
    printable(`these paths have two project files, ${found[0]} and ${other}; run on each alone, or add --no-config`),
  );
}
