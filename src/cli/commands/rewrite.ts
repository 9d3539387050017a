import { type Command, Option } from "commander";
import type { Application, FileResult } from "../../codemod/rewrite.js";
import { EditConflictError, InvalidEditError } from "../../edit/errors.js";
import type { Diagnostic } from "../../source/diagnostic.js";
import type { Range } from "../../source/range.js";
import { encodeText } from "../../source/transcode.js";
import { type Codemod, codemodOfRules, loadCodemod } from "../codemod/codemod.js";
import { shown } from "../codemod/match-lines.js";
import { patchPath, patchWarning } from "../codemod/patch-path.js";
import {
  addQueryOptions,
  pathsOrHere,
  queryOf,
  type QueryOptions,
  showPatternProblem,
  withPatternErrorShown,
} from "../codemod/query.js";
import { replaceFile } from "../codemod/replace-file.js";
import { diffHeader, unifiedHunks } from "../codemod/unified-diff.js";
import { describeError, Status, UsageError } from "../exit.js";
import { addExamples, addInputOptions } from "../options.js";
import { placeOf } from "../output/problems.js";
import { streams } from "../output/streams.js";
import { grouped, plural } from "../output/text.js";
import { runFiles, type Totals } from "../run/files.js";
import type { Report } from "../run/report.js";
import type { InputFile, Task, TaskContext } from "../run/task.js";
import { isPassedOver } from "../run/unread.js";

interface Options extends QueryOptions {
  readonly keepStyle?: boolean;
  readonly load?: string;
}

interface Settings extends Options {
  readonly pattern: string;
  readonly replacement: string;
}

export function define(command: Command): void {
  command
    .description("Replace Ruby by its structure. Each result is parsed, and kept only if it means what the rule says.")
    .usage("<pattern> <replacement> [paths...] [options]\n       rubyast rewrite --load <module> [paths...] [options]")
    .argument("[pattern]", "Ruby with metavariables; put it in single quotes")
    .argument("[replacement]", "Ruby with the same metavariables; '' deletes a statement")
    .option("-k, --keep-style", "change only what the rule changes: keep parentheses, quotes and line breaks")
    .option("-w, --write", "change the files, instead of printing a diff")
    .addOption(new Option("--check", "print the diff, and exit 1 if there is one").conflicts("write"))
    .option("-l, --load <module>", "take rules or a visitor from a JavaScript module");
  addExamples(addInputOptions(addQueryOptions(command, ["load"])), [
    ["rubyast rewrite -k 'File.exists?($P)' 'File.exist?($P)' .", "show a diff"],
    ["rubyast rewrite -k 'File.exists?($P)' 'File.exist?($P)' . --write", "apply it"],
    ["rubyast rewrite -k 'binding.pry' '' app --check", "fail if a statement is there to delete"],
    [
      "rubyast rewrite -k 'belongs_to $$$A' 'belongs_to $$$A, optional: true' --not-has 'optional: $_' app",
      "add a keyword where it is missing",
    ],
    ["rubyast rewrite --load rules.mjs spec --write", "run rules written in JavaScript"],
  ]);
}

export async function run(command: Command): Promise<Status> {
  const options = command.opts<Options>();
  const [pattern, replacement] = command.args;
  if (options.load === undefined && replacement === undefined) {
    throw new UsageError("give a pattern and a replacement, or --load with a module of rules");
  }
  const named = options.load === undefined ? command.args.slice(2) : command.args;
  if (options.write && (named.length === 0 || named.includes("-") || options.eval !== undefined)) {
    throw new UsageError("--write needs files or folders to change; `.` is the current folder");
  }
  const settings: Settings = { ...options, eval: undefined, pattern, replacement };
  const codemod = await withPatternErrorShown(() => codemodOf(settings), options);
  if (codemod === null) return Status.Trouble;
  for (const warning of codemod.warnings) await showPatternProblem(warning, options);
  const paths = pathsOrHere(named, options);
  const totals = await runFiles({ command: "rewrite", paths, options, settings, takes: "views" });
  streams.err(patchWarning(totals) + totals.remarks() + styleAdvice(totals) + summary(totals, options));
  return totals.status;
}

function codemodOf(settings: Settings): Codemod | Promise<Codemod> {
  const options = { ruby: settings.ruby, encoding: settings.encoding, keepStyle: settings.keepStyle };
  if (settings.load !== undefined) return loadCodemod(settings.load, options);
  return codemodOfRules([{ ...queryOf(settings.pattern, settings), replacement: settings.replacement }], options);
}

function styleAdvice(totals: Totals): string {
  return totals.count("restyled") === 0
    ? ""
    : "note: this also changes punctuation or line breaks that the rule does not; -k (--keep-style) keeps them\n";
}

function summary(totals: Totals, { write }: Options): string {
  const isDone = write || totals.count("printed") === totals.files;
  const changed = `${plural(totals.count("applied"), "match", "matches")} in ${plural(totals.count("changed"), "file")}`;
  const overlapped = totals.count("overlapped");
  const hidden = overlapped === 0 ? "" : `, ${grouped(overlapped)} overlapped by other matches`;
  return `${isDone ? "Rewrote" : "Would rewrite"} ${changed}, ${grouped(totals.count("refused"))} refused${hidden}\n`;
}

export async function createTask(settings: Settings, context: TaskContext): Promise<Task> {
  const codemod = await codemodOf(settings);
  // To tell costs a second writing of the file, and one such file is enough.
  let hasLostStyle = false;
  return async (file, report) => {
    // A filter passes on what it cannot change, so that a pipeline or an editor loses nothing.
    const isFilter = file.origin !== "file" && !settings.check && !settings.json;
    let bytes: Uint8Array = file.bytes;
    try {
      if (file.origin === "file" && (!codemod.mayChange(file.bytes) || isPassedOver(file, report))) return;
      const application = await tryCodemod(codemod, file, report);
      if (application === null) return;
      const { result } = application;
      if (report.problems(result.source, result.diagnostics)) return;
      if ((hasLostStyle ||= application.losesStyle())) report.count("restyled");
      if (result.code !== result.source.text) bytes = encodeText(result.code, result.source.encoding);
      if (settings.write && !isFilter) return () => deliver(file, bytes, result, report, settings);
      deliver(file, bytes, result, report, settings);
      if (bytes !== file.bytes && !isFilter && !settings.json && !settings.write)
        showDiff(file, bytes, result, report, context);
    } finally {
      if (isFilter) printSource(file, bytes, report);
    }
  };
}

async function tryCodemod(codemod: Codemod, file: InputFile, report: Report): Promise<Application | null> {
  try {
    return await codemod.apply(file);
  } catch (error) {
    if (!(error instanceof EditConflictError || error instanceof InvalidEditError)) throw error;
    report.error(describeError(error), Status.Finding);
    report.count("refused");
    return null;
  }
}

/** Reports the refusals, writes the file if that is asked for, and counts. */
function deliver(file: InputFile, bytes: Uint8Array, result: FileResult, report: Report, settings: Settings): void {
  const { source, applied, refused, overlapped, notices } = result;
  const refusals = refused.map(({ start, end, reason }): Diagnostic => {
    return { severity: "error", code: "refused-match", message: `not rewritten: ${reason}`, start, end };
  });
  report.problems(source, refusals);
  report.count("refused", refused.length);
  const isChanged = bytes !== file.bytes;
  const problem =
    isChanged && settings.write && file.origin === "file" ? replaceFile(file.path, file.bytes, bytes) : null;
  if (problem !== null) return report.error(`not written: ${problem}`, Status.Trouble);
  if (isChanged) {
    report.count("changed");
    report.count("applied", applied.length);
    report.count("overlapped", overlapped.length);
    if (settings.check) report.fail();
  }
  for (const { message, advice, places } of notices) report.remark(`${message}; ${advice}`, source, places);
  if (!settings.json || !(isChanged || refused.length > 0 || notices.length > 0)) return;
  const place = (range: Range): object => placeOf(source, range);
  report.json({
    path: file.path,
    applied: applied.map(place),
    refused: refused.map((refusal) => ({ ...place(refusal), reason: refusal.reason })),
    overlapped: overlapped.map(place),
    notices:
      notices.length === 0 ? undefined : notices.map((notice) => ({ ...notice, places: notice.places.map(place) })),
    code: settings.write ? undefined : result.code,
  });
}

function printSource({ origin }: InputFile, bytes: Uint8Array, report: Report): void {
  report.count("printed");
  report.out(bytes);
  if (origin === "argument" && bytes.length > 0 && bytes.at(-1) !== "\n".charCodeAt(0)) report.out("\n");
}

function showDiff(file: InputFile, bytes: Uint8Array, result: FileResult, report: Report, context: TaskContext): void {
  const { palette, isTerminal } = context;
  report.out(diffHeader(patchPath(file, report), palette));
  if (isTerminal) {
    report.out(unifiedHunks(result.source.text, result.code, palette, (line) => shown(line.replace(/\r$/, ""))));
  } else {
    // Byte for byte, whatever the encoding.
    const [before, after] = [file.bytes, Buffer.from(bytes)].map((side) => side.toString("latin1"));
    report.out(Buffer.from(unifiedHunks(before, after, palette, String), "latin1"));
  }
}
