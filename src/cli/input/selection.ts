// The flags that narrow a run to what has changed, or that say which file standard input is.
import { type Command, Option } from "commander";
import type { Input } from "../../node/files/input.js";
import type { Range } from "../../source/range.js";
import type { Source } from "../../source/source.js";
import { countUpTo } from "../../source/support/bisect.js";

export interface SelectionOptions {
  readonly since?: string;
  readonly staged?: boolean;
  readonly stdinPath?: string;
}

export function addSelectionOptions(command: Command): Command {
  const conflicting = ["eval", "stdinPath"];
  const since = new Option("--since <revision>", "only matches on lines that changed since the merge base with this");
  const staged = new Option("--staged", "read the staged text, and only its changed lines");
  return command
    .optionsGroup("Input options:")
    .addOption(since.conflicts([...conflicting, "staged"]))
    .addOption(staged.conflicts(conflicting))
    .addOption(new Option("--stdin-path <path>", "read standard input as the file of this path").conflicts("eval"));
}

/** Gives the test whether a range touches a line that counts. */
export function changeTest({ changedLines }: Pick<Input, "changedLines">): (source: Source, range: Range) => boolean {
  if (changedLines === undefined) return () => true;
  const firstLines = changedLines.map(([first]) => first);
  return (source, { start, end }) => {
    const before = countUpTo(firstLines, source.position(Math.max(start, end - 1)).line);
    return before > 0 && changedLines[before - 1][1] >= source.position(start).line;
  };
}
