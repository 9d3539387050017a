import type { Command } from "commander";
import { parse } from "../../parser/parse.js";
import type { Status } from "../exit.js";
import { addExamples, addInputOptions, type InputOptions, parseOptionsOf } from "../options.js";
import { heading, listPieces, listPiecesAsJson } from "../output/listing.js";
import { runFiles } from "../run/files.js";
import type { Task, TaskContext } from "../run/task.js";

interface Options extends InputOptions {
  readonly ripper?: boolean;
  readonly spaces: boolean;
}

export function define(command: Command): void {
  command
    .description("Print the tokens: position, kind and text. Broken code gives its tokens and its errors.")
    .option("--ripper", "print them as `Ripper.lex` does")
    .option("--no-spaces", "with --ripper, leave out `on_sp`");
  addExamples(addInputOptions(command), [
    ["rubyast lex app.rb", "the tokens of a file"],
    ["rubyast lex --json -e 'a /2'", "one JSON object a token"],
    ["rubyast lex --ripper --no-spaces app.rb", "Ripper's events and states"],
  ]);
}

export async function run(command: Command): Promise<Status> {
  const options = command.opts<Options>();
  return (await runFiles({ command: "lex", createTask, paths: command.args, options, settings: options })).status;
}

export async function createTask(options: Options, context: TaskContext): Promise<Task> {
  if (options.ripper) return (await import("../ripper-tasks.js")).ripperLexTask(options, context);
  return ({ path, bytes, template }, report) => {
    const { tokens, source, diagnostics } = parse(bytes, { ...parseOptionsOf(options), path, template, tokens: true });
    if (options.json) {
      listPiecesAsJson(tokens ?? [], source, report, path);
    } else {
      report.out(heading(path, context));
      listPieces(tokens ?? [], source, report, context.palette);
    }
    report.problems(source, diagnostics);
  };
}
