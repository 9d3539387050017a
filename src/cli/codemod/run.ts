// What `rewrite` and `rename` share in the main thread: their flags, the run, and its summary.
import { type Command, Option } from "commander";
import { type Status, UsageError } from "../exit.js";
import { type InputOptions, readCount } from "../options.js";
import { isTerminal, Stream, streams } from "../output/streams.js";
import { grouped, plural } from "../output/text.js";
import { type FileRun, runFiles, type Totals } from "../run/files.js";
import type { Codemod } from "./codemod.js";
import { patchWarning } from "./patch-path.js";
import { pathsOrHere } from "./query.js";
import { showPatternProblem } from "./pattern-problems.js";

export interface ChangeOptions extends InputOptions {
  readonly interactive?: boolean;
  readonly width?: number;
}

export function addChangeOptions(command: Command): Command {
  const interactive = new Option("-i, --interactive", "show each change, and write those that you accept");
  return command
    .option("-w, --write", "change the files, instead of printing a diff")
    .option("--width <n>", "break the lines that a change makes longer than this", readCount)
    .addOption(new Option("--check", "print the diff, and exit 1 if there is one").conflicts("write"))
    .addOption(interactive.conflicts(["check", "json", "eval", "stdinPath"]));
}

/** Throws a `UsageError`. */
export function checkChangeOptions(named: readonly string[], { write, interactive, eval: code }: ChangeOptions): void {
  if (interactive && !(isTerminal(Stream.In) && isTerminal(Stream.Out)))
    throw new UsageError("--interactive needs a terminal; without it, the diff is printed, and --write applies it");
  if (interactive && named.includes("-"))
    throw new UsageError("--interactive reads keys from standard input, so it needs files or folders");
  if (write && !interactive && (named.length === 0 || named.includes("-") || code !== undefined))
    throw new UsageError("--write needs files or folders to change; `.` is the current folder");
}

export interface CodemodRun extends Pick<FileRun, "command" | "createTask"> {
  readonly named: readonly string[];
  readonly options: ChangeOptions;
  /** Besides the options. */
  readonly settings: object;
}

export async function runCodemod(
  codemod: Codemod,
  { command, createTask, named, settings, options }: CodemodRun,
): Promise<Status> {
  for (const warning of codemod.warnings) await showPatternProblem(warning, options);
  const { interactive = false, write = interactive } = options;
  const totals = await runFiles({
    command,
    createTask,
    changesFiles: true,
    paths: pathsOrHere(named, options),
    options: { ...options, write },
    settings: { ...options, eval: undefined, write, ...settings },
    takes: "all",
    asksProject: codemod.asksProject,
    asksUser: interactive,
  });
  codemod.addNotes?.(totals);
  streams.err(
    patchWarning(totals.count("outside")) +
      totals.remarks() +
      styleAdvice(totals) +
      countsByRule(totals, codemod) +
      summary(totals, write),
  );
  totals.printRecords(figuresOf(totals, codemod, write));
  return totals.status;
}

function figuresOf(totals: Totals, { ruleIds = [] }: Codemod, isWritten: boolean): object {
  const counts = ["applied", "changed", "refused", "overlapped", "comments"].map((name) => [name, totals.count(name)]);
  const byRule = ruleIds.map((id) => [id, totals.count(ruleCountName(id))]).filter(([, count]) => count !== 0);
  return {
    ...Object.fromEntries(counts),
    written: isWritten,
    restyled: totals.count("restyled") > 0,
    rules: Object.fromEntries(byRule),
  };
}

function styleAdvice(totals: Totals): string {
  return totals.count("restyled") === 0
    ? ""
    : "note: this also changes punctuation or line breaks that the rule does not; -k (--keep-style) keeps them\n";
}

export function ruleCountName(id: string): string {
  return `applied ${id}`;
}

function countsByRule(totals: Totals, { ruleIds = [] }: Codemod): string {
  const counts = ruleIds.map((id) => [grouped(totals.count(ruleCountName(id))), id]).filter(([count]) => count !== "0");
  const width = Math.max(...counts.map(([count]) => count.length));
  return counts.map(([count, id]) => `  ${count.padStart(width)}  ${id}\n`).join("");
}

function summary(totals: Totals, writes: boolean): string {
  const isDone = writes || totals.count("printed") === totals.files;
  const changed = `${plural(totals.count("applied"), "match", "matches")} in ${plural(totals.count("changed"), "file")}`;
  const counted = (name: string, what: string): string =>
    totals.count(name) === 0 ? "" : `, ${grouped(totals.count(name))} ${what}`;
  const others = counted("overlapped", "overlapped by other matches") + counted("declined", "declined");
  const comments =
    totals.count("comments") === 0 ? "" : `; ${plural(totals.count("comments"), "comment")} deleted with the code`;
  return `${isDone ? "Rewrote" : "Would rewrite"} ${changed}, ${grouped(totals.count("refused"))} refused${others}${comments}\n`;
}
