import type { Command } from "commander";
import { parse } from "../../parser/parse.js";
import { addEmitOptions, emitFlagsOf, type EmitOptions } from "../emit-options.js";
import type { Status } from "../exit.js";
import { addExamples, addInputOptions, type InputOptions, parseOptionsOf } from "../options.js";
import { placeOf } from "../output/problems.js";
import { Stream, streams } from "../output/streams.js";
import { grouped, plural } from "../output/text.js";
import { findMismatch } from "../roundtrip/mismatch.js";
import { mismatchText } from "../roundtrip/mismatch-text.js";
import { runFiles, type Totals } from "../run/files.js";
import type { Task, TaskContext } from "../run/task.js";
import { refusesTemplate } from "../run/unread.js";

interface Options extends InputOptions, EmitOptions {
  readonly comments?: boolean;
  readonly failFast?: boolean;
}

export function define(command: Command): void {
  command
    .description("Confirm that each file, unparsed and parsed again, gives the same tree.")
    .option("--comments", "unparse with the comments, and confirm that none is lost")
    .option("--fail-fast", "stop at the first file that fails");
  addExamples(addInputOptions(addEmitOptions(command)), [
    ["rubyast roundtrip 'lib/**/*.rb'", "the files that a glob matches"],
    ["rubyast roundtrip --comments --fail-fast --ignore 'spec/fixtures' .", "a project, comments included"],
  ]);
}

export async function run(command: Command): Promise<Status> {
  const options = command.opts<Options>();
  const { failFast, json } = options;
  const totals = await runFiles({
    command: "roundtrip",
    createTask,
    paths: command.args,
    options,
    settings: options,
    failFast,
  });
  streams.write(json ? Stream.Err : Stream.Out, summary(totals));
  return totals.status;
}

function summary(totals: Totals): string {
  const [mismatches, invalid] = [totals.count("mismatch"), totals.count("syntax-error")];
  const parts = [
    `${grouped(totals.files - totals.troubled - mismatches - invalid)} ok`,
    plural(mismatches, "mismatch", "mismatches"),
    `${grouped(invalid)} with syntax errors`,
  ];
  if (totals.troubled > 0) parts.push(`${grouped(totals.troubled)} not checked`);
  return `${plural(totals.files, "file")}: ${parts.join(", ")} (${totals.elapsed()})\n`;
}

export function createTask(options: Options, { palette }: TaskContext): Task {
  const parseOptions = parseOptionsOf(options, emitFlagsOf(options));
  return (file, report) => {
    if (refusesTemplate(file, report, "roundtrip")) return;
    const { path, bytes } = file;
    const original = parse(bytes, parseOptions);
    if (report.problems(original.source, original.diagnostics)) {
      report.count("syntax-error");
      if (options.json) report.json({ path, result: "syntax-error" });
      return;
    }
    const mismatch = findMismatch(original, parseOptions, options.comments === true);
    if (mismatch === null) return options.json ? report.json({ path, result: "ok" }) : undefined;
    report.count("mismatch");
    report.fail();
    const { source } = original;
    if (options.json)
      report.json({ path, result: "mismatch", message: mismatch.message, ...placeOf(source, mismatch) });
    else report.out(mismatchText(path, source, mismatch, palette));
  };
}
