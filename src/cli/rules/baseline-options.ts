// The flags of `check` for a baseline.
import { type Command, Option } from "commander";
import { UsageError } from "../exit.js";
import type { ProjectFileOptions } from "../project-file.js";
import type { OpenBaseline } from "./baseline.js";

export interface BaselineOptions extends ProjectFileOptions {
  /** False with `--no-baseline`. */
  readonly baseline?: string | false;
  readonly updateBaseline?: boolean;
}

export function addBaselineOptions(command: Command): Command {
  const update = new Option("--update-baseline", "write the findings to the baseline, instead of reporting them");
  return command
    .option("--baseline <file>", "pass over the findings that this file lists")
    .option("--no-baseline", "do not read the baseline of .rubyast.yml")
    .addOption(update.conflicts(["since", "staged", "stdinPath", "eval"]));
}

/** Throws a `UsageError`. */
export async function baselineOf(
  { baseline, projectFile, updateBaseline = false }: BaselineOptions,
  paths: readonly string[],
): Promise<OpenBaseline | undefined> {
  const path = baseline ?? projectFile?.baseline ?? false;
  if (updateBaseline && path === false)
    throw new UsageError("--update-baseline needs --baseline, or `baseline` in .rubyast.yml");
  if (updateBaseline && (paths.length === 0 || paths.includes("-")))
    throw new UsageError("--update-baseline needs files or folders; `.` is the current folder");
  if (path === false) return undefined;
  return (await import("./baseline.js")).openBaseline(path, updateBaseline, baseline === undefined);
}
