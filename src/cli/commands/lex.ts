import type { Command } from "commander";
import { parse } from "../../parser/parse.js";
import type { Status } from "../exit.js";
import { addExamples, addInputOptions, type InputOptions, parseOptionsOf } from "../options.js";
import { heading, listPieces, listPiecesAsJson } from "../output/listing.js";
import { runFiles } from "../run/files.js";
import type { Task, TaskContext } from "../run/task.js";

export type Options = InputOptions;

export function define(command: Command): void {
  command.description("Print the tokens: position, kind and text. Broken code gives its tokens and its errors.");
  addExamples(addInputOptions(command), [
    ["rubyast lex app.rb", "the tokens of a file"],
    ["rubyast lex --json -e 'a /2'", "one JSON object a token"],
  ]);
}

export async function run(command: Command): Promise<Status> {
  const options = command.opts<Options>();
  return (await runFiles({ command: "lex", paths: command.args, options, settings: options })).status;
}

export function createTask(options: Options, context: TaskContext): Task {
  return ({ path, bytes }, report) => {
    const { tokens, source, diagnostics } = parse(bytes, { ...parseOptionsOf(options), path, tokens: true });
    if (options.json) {
      listPiecesAsJson(tokens ?? [], source, report, path);
    } else {
      report.out(heading(path, context));
      listPieces(tokens ?? [], source, report, context.palette);
    }
    report.problems(source, diagnostics);
  };
}
