import { type Command, Option } from "commander";
import { parse } from "../../parser/parse.js";
import { type Diagnostic, isError } from "../../source/diagnostic.js";
import type { Source } from "../../source/source.js";
import type { Status } from "../exit.js";
import { withFileAdvice } from "../input/advice.js";
import { addExamples, addInputOptions, type InputOptions } from "../options.js";
import type { Palette } from "../output/palette.js";
import { githubAnnotation, problemRecord, problemText } from "../output/problems.js";
import { streams } from "../output/streams.js";
import { jsonLine, plural } from "../output/text.js";
import { runFiles } from "../run/files.js";
import type { Task, TaskContext } from "../run/task.js";

type Formatter = (path: string, source: Source, diagnostic: Diagnostic, palette: Palette) => string;

const FORMATS = {
  text: problemText,
  json: (path, source, diagnostic) => jsonLine(problemRecord(path, source, diagnostic)),
  github: githubAnnotation,
} satisfies Record<string, Formatter>;

interface Options extends InputOptions {
  readonly format: keyof typeof FORMATS;
  readonly warnings?: boolean;
}

export function define(command: Command): void {
  const format = new Option("--format <format>", "how to print problems").choices(Object.keys(FORMATS));
  command
    .description("Report the syntax errors of whole scripts, as `ruby -c` would judge them.")
    .option("-w, --warnings", "also report what `ruby -w` warns of; warnings leave the exit code at 0")
    .addOption(format.default("text").conflicts("json"));
  addExamples(addInputOptions(command), [
    ["rubyast check .", "every Ruby file and ERB template of a project"],
    ["rubyast check -w --ruby 2.7 lib", "with warnings, as Ruby 2.7 reads it"],
    ["rubyast check --format github .", "as annotations in GitHub Actions"],
  ]);
}

export async function run(command: Command): Promise<Status> {
  const options = command.opts<Options>();
  const totals = await runFiles({
    command: "check",
    paths: command.args,
    options,
    settings: options,
    takes: "templates",
  });
  const found = [plural(totals.count("error"), "error")];
  if (options.warnings) found.push(plural(totals.count("warning"), "warning"));
  if (!options.json) streams.err(`${plural(totals.files - totals.troubled, "file")} checked: ${found.join(", ")}\n`);
  return totals.status;
}

export function createTask({ ruby, encoding, warnings, json, format }: Options, { palette }: TaskContext): Task {
  const formatter: Formatter = FORMATS[json ? "json" : format];
  return ({ path, bytes, template }, report) => {
    const { source, diagnostics } = parse(bytes, { ruby, encoding, warnings, path, template });
    for (const diagnostic of withFileAdvice(source, diagnostics)) {
      report.out(formatter(path, source, diagnostic, palette));
      report.count(diagnostic.severity);
      if (isError(diagnostic)) report.fail();
    }
  };
}
