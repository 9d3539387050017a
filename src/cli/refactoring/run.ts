// What `rename` and `move` share: their flags, and a run that writes all or nothing.
import { type Command, InvalidArgumentError } from "commander";
import { withPaths } from "../../codemod/change-set.js";
import { type Judge, type Refactoring, textOf, UnknownNameError, type Workspace } from "../../codemod/refactoring.js";
import { type Also, ALSO_CHOICES } from "../../codemod/leftovers/leftovers.js";
import type { RenameOptions } from "../../codemod/rename/plan.js";
import { wrappedEdits } from "../../codemod/width.js";
import { templateLanguageOf } from "../../templates/extensions.js";
import type { Project } from "../../project/types.js";
import { encodeText } from "../../source/encoding/transcode.js";
import { printable } from "../../source/printable.js";
import { applyEdits } from "../../source/text-edit.js";
import { showChangeSet, writeChangeSet } from "../codemod/change-set.js";
import { addChangeOptions, type ChangeOptions, checkChangeOptions } from "../codemod/run.js";
import { Status, UsageError } from "../exit.js";
import { addInputOptions, addProjectOptions } from "../options.js";
import { addSummaryOption, printRecord } from "../output/records.js";
import { addProjectFile } from "../project-file.js";
import { streams } from "../output/streams.js";
import { Reporter } from "./report.js";
import { type Subject, subjectsOf } from "./subjects.js";

export interface RefactoringOptions extends ChangeOptions {
  readonly width?: number;
  readonly force?: boolean;
  readonly receiver?: RegExp;
  readonly also?: readonly Also[];
}

export interface Planner {
  plan(workspace: Workspace, options: RenameOptions): Refactoring;
  /** For `-i`: the same with only the changes that the user takes, one by one. */
  review?(subject: Subject, options: RenameOptions): Promise<Refactoring & { readonly declined: number }>;
}

export function addRefactoringOptions(command: Command): Command {
  addProjectOptions(addChangeOptions(command))
    .option("--receiver <regex>", "take the unsure calls whose receiver matches, and leave the others", readRegExp)
    .option("--also <kinds>", `take these leftovers too: ${ALSO_CHOICES.join(",")}`, readKinds)
    .option("--force", "write what can be written, despite refusals and unsure calls");
  return addSummaryOption(addProjectFile(addInputOptions(command)));
}

/** With null for `named`, it changes the project of the current folder. */
export async function runRefactoring(
  planner: Planner,
  named: readonly string[] | null,
  options: RefactoringOptions,
): Promise<Status> {
  checkChangeOptions(named ?? ["."], options);
  const { subjects, status: opening } = await subjectsOf(named, options);
  let status = opening;
  for (const subject of subjects) {
    // A file that cannot be read may hold the name.
    if (opening !== Status.Ok && !options.force && subject.input === null)
      streams.err("Nothing is changed, since not all files could be read\n");
    else status = Math.max(status, await runOn(subject, planner, options));
  }
  return status;
}

async function runOn(subject: Subject, planner: Planner, options: RefactoringOptions): Promise<Status> {
  const { workspace, input } = subject;
  const { interactive = false, write = interactive, force = false, check, json, also, receiver } = options;
  const reporter = await Reporter.of(subject, options);
  // A filter passes on what it cannot change, so that a pipeline or an editor loses nothing.
  const isFilter = input !== null && !check && !json;
  let output = input?.bytes;
  try {
    const given = { also, judge: receiver && judgeBy(receiver, workspace.project) };
    const planned = interactive
      ? await (await import("./review.js")).reviewed(subject, planner, given, options)
      : { declined: 0, ...planner.plan(workspace, given) };
    const isWhole = planned.refusals.length + planned.unsure.length === 0;
    const result = isWhole || force ? withinWidth(planned, subject, options) : { ...planned, changes: [], applied: [] };
    const changes = withPaths(result.changes, subject.shown);
    if (isFilter)
      output =
        changes
          .map(({ source, edits }) => encodeText(applyEdits(source?.text ?? "", edits), source?.encoding ?? "UTF-8"))
          .at(0) ?? output;
    else if (write && (await writeChangeSet(changes, options)) !== Status.Ok) return Status.Trouble;
    else if (!write && !json) await showChangeSet(changes, options);
    reporter.tell(result, { isDone: write || isFilter, isHeldBack: !isWhole && !force, declined: planned.declined });
    return !isWhole || (check && changes.length > 0) ? Status.Finding : Status.Ok;
  } catch (error) {
    if (!(error instanceof UnknownNameError)) throw error;
    streams.err(`error: ${printable(error.message)}\n`);
    printRecord({ type: "error", message: error.message });
    return Status.Finding;
  } finally {
    if (isFilter && output !== undefined) {
      streams.out(output);
      if (input.origin === "argument" && output.length > 0 && output.at(-1) !== "\n".charCodeAt(0)) streams.out("\n");
    }
  }
}

function withinWidth(result: Refactoring, { input }: Subject, { ruby, width }: RefactoringOptions): Refactoring {
  const changes = result.changes.map((change) => {
    const { path, source, edits } = change;
    const template = input === null ? templateLanguageOf(path) : input.template;
    return source === null
      ? change
      : { ...change, edits: wrappedEdits(source, edits, { ruby, path, template, width }) };
  });
  return { ...result, changes };
}

/** A symbol has no receiver, so the call that takes it counts, as in `delegate :a, to: :door`. */
function judgeBy(pattern: RegExp, project: Project): Judge {
  return ({ path, receiver, extent, start, end }) => {
    const text = textOf(project, path);
    if (receiver !== null) return pattern.test(text.slice(receiver.start, receiver.end));
    const line = project.sourceOf(path)?.lineStart(start) ?? 0;
    if (text.startsWith("&:", start - "&:".length)) return pattern.test(text.slice(line, start).trim());
    return pattern.test(
      extent.start === start
        ? templateLanguageOf(path) === undefined
          ? "self"
          : path
        : text.slice(extent.start, start) + text.slice(end, extent.end),
    );
  };
}

/** Gives the usage error for names that cannot be exchanged. */
export function withCheckedNames<Result>(read: () => Result): Result {
  try {
    return read();
  } catch (error) {
    throw error instanceof RangeError && !(error instanceof UnknownNameError)
      ? new UsageError(printable(error.message))
      : error;
  }
}

function readRegExp(text: string): RegExp {
  try {
    return new RegExp(text);
  } catch (error) {
    throw new InvalidArgumentError(`${(error as Error).message}.`);
  }
}

function readKinds(text: string, earlier: readonly Also[] = []): Also[] {
  const kinds = text.split(",").map((kind) => ALSO_CHOICES.find((choice) => choice === kind.trim()));
  if (kinds.includes(undefined)) throw new InvalidArgumentError(`Choose among ${ALSO_CHOICES.join(", ")}.`);
  return [...earlier, ...(kinds as Also[])];
}
