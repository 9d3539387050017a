// What `rewrite` does with the plan for one file: apply it, and print or write the result.
import type { Application, Plan } from "../../codemod/plan.js";
import { wrapped } from "../../codemod/width.js";
import { EditConflictError, InvalidEditError } from "../../edit/errors.js";
import type { Diagnostic } from "../../source/diagnostic.js";
import type { Range } from "../../source/range.js";
import { encodeText } from "../../source/encoding/transcode.js";
import { describeError } from "../../node/system-errors.js";
import { Status } from "../exit.js";
import { placeOf } from "../output/problems.js";
import type { Report } from "../run/report.js";
import { type InputFile, optionsFor, type Task, type TaskContext } from "../run/task.js";
import { noteUnread, reportUnparsed } from "../run/unread.js";
import type { Codemod } from "./codemod.js";
import { noticeLines } from "./match-lines.js";
import { diffBody, diffHeader } from "./patch.js";
import { isOutside, patchPath } from "./patch-path.js";
import { replaceFile } from "./replace-file.js";
import { type ChangeOptions, ruleCountName } from "./run.js";

/** In bytes. The advice to use `-k` is not worth the memory of a second writing of a generated file. */
const LARGEST_WRITTEN_TWICE = 2 ** 20;

export async function createCodemodTask(codemod: Codemod, options: ChangeOptions, context: TaskContext): Promise<Task> {
  const review = options.interactive ? new (await import("./review.js")).Review(context.palette) : null;
  // To tell costs a second writing of the file, and one such file is enough.
  let hasLostStyle = false;
  return async (file, report) => {
    // A filter passes on what it cannot change, so that a pipeline or an editor loses nothing.
    const isFilter = file.origin !== "file" && !options.check && !options.json;
    let bytes: Uint8Array = file.bytes;
    try {
      if (review?.isOver || (file.origin === "file" && !codemod.mayChange(file))) return;
      const plan = await tryToPlan(codemod, file, report);
      if (plan === null) return;
      const chosen = (await review?.choose(plan, file.path, report)) ?? plan.changes;
      const application = wrapped(plan.apply(chosen), optionsFor(file, { ruby: options.ruby, width: options.width }));
      const { result, losesStyle } = application;
      const unread = noteUnread(file, result, (bytes) => codemod.mayChange({ ...file, bytes }), report);
      if (reportUnparsed(file, result, report)) return tell(file, application, unread, report, options);
      if ((hasLostStyle ||= file.bytes.length <= LARGEST_WRITTEN_TWICE && (losesStyle?.() ?? false)))
        report.count("restyled");
      if (result.code !== result.source.text) bytes = encodeText(result.code, result.source.encoding);
      const finish = (): void => {
        if (deliver(file, bytes, application, report, options)) tell(file, application, unread, report, options);
      };
      if (options.write && !isFilter) return finish;
      if (bytes !== file.bytes && !isFilter && !options.json) showDiff(file, application, report, context);
      finish();
    } finally {
      if (isFilter) printSource(file, bytes, report);
    }
  };
}

async function tryToPlan(codemod: Codemod, file: InputFile, report: Report): Promise<Plan | null> {
  try {
    return await codemod.plan(file);
  } catch (error) {
    if (!(error instanceof EditConflictError || error instanceof InvalidEditError)) throw error;
    report.error(describeError(error), Status.Finding);
    report.count("refused");
    return null;
  }
}

/** Reports the refusals, writes the file if that is asked for, and counts. False if it could not be written. */
function deliver(
  file: InputFile,
  bytes: Uint8Array,
  { result, droppedComments = 0 }: Application,
  report: Report,
  options: ChangeOptions,
): boolean {
  const { source, applied, refused, overlapped } = result;
  const refusals = refused.map(({ start, end, reason, rule }): Diagnostic => {
    const message = `not rewritten: ${reason}${rule === undefined ? "" : ` [${rule}]`}`;
    return { severity: "error", code: "refused-match", message, start, end };
  });
  report.problems(source, refusals);
  report.count("refused", refused.length);
  if (bytes === file.bytes) return true;
  const problem = options.write && file.origin === "file" ? replaceFile(file.path, file.bytes, bytes) : null;
  if (problem !== null) {
    const advice = "staged" in options && problem.includes("changed") ? ", or has changes that are not staged" : "";
    report.error(`not written: ${problem}${advice}`, Status.Trouble);
    return false;
  }
  report.count("changed");
  report.count("applied", applied.length);
  report.count("overlapped", overlapped.length);
  report.count("comments", droppedComments);
  for (const { rule } of applied) if (rule !== undefined) report.count(ruleCountName(rule));
  if (options.check) report.fail();
  return true;
}

/** The notices, and the record of `--json`. */
function tell(
  { path }: InputFile,
  { result, edits }: Application,
  unread: string | undefined,
  report: Report,
  { json, write }: ChangeOptions,
): void {
  const { source, code, applied, refused, overlapped, notices } = result;
  for (const { message, advice, places } of notices) report.remark(`${message}; ${advice}`, source, places);
  // Each of these needs a look of its own.
  if (!json)
    report.err(
      noticeLines(
        path,
        source,
        notices.filter(({ topic }) => topic !== undefined),
      ),
    );
  if (!json || (code === source.text && refused.length === 0 && notices.length === 0 && unread === undefined)) return;
  const place = ({ start, end, ...others }: Range): object => ({ ...placeOf(source, { start, end }), ...others });
  report.json({
    path,
    applied: applied.map(({ start, end, rule }) => ({ ...placeOf(source, { start, end }), rule })),
    refused: refused.map(place),
    overlapped: overlapped.map(place),
    notices:
      notices.length === 0 ? undefined : notices.map((notice) => ({ ...notice, places: notice.places.map(place) })),
    unread,
    code: write ? undefined : code,
    edits,
  });
}

function printSource({ origin }: InputFile, bytes: Uint8Array, report: Report): void {
  report.count("printed");
  report.out(bytes);
  if (origin === "argument" && bytes.length > 0 && bytes.at(-1) !== "\n".charCodeAt(0)) report.out("\n");
}

function showDiff(file: InputFile, { result, edits }: Application, report: Report, context: TaskContext): void {
  const path = file.origin === "file" ? patchPath(file.path) : file.path;
  if (isOutside(path)) report.count("outside");
  report.out(diffHeader(path, path, context.palette));
  report.out(diffBody(result.source, edits, context));
}
