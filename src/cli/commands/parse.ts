import { type Command, Option } from "commander";
import type { ParseOptions } from "../../parser/options.js";
import { parse } from "../../parser/parse.js";
import { RUBOCOP_EMIT } from "../../search/node-pattern/view.js";
import { addContextOptions, contextOf, type ContextOptions } from "../context-options.js";
import { addEmitOptions, emitFlagsOf, type EmitOptions } from "../emit-options.js";
import { type Status, UsageError } from "../exit.js";
import { addExamples, addInputOptions, type InputOptions, parseOptionsOf } from "../options.js";
import { heading } from "../output/listing.js";
import { loadView, type ViewName } from "../output/views.js";
import { addRubyParseOptions } from "../ruby-parse-options.js";
import { runFiles } from "../run/files.js";
import type { InputFile, Task, TaskContext } from "../run/task.js";

const FORMATS = ["sexp", "ruby", "json", "tree", "binary"] as const;

interface Options extends InputOptions, EmitOptions, ContextOptions {
  readonly format: (typeof FORMATS)[number];
  readonly emitRuby?: boolean;
  readonly emitJson?: boolean;
  readonly locate?: boolean;
  readonly comments?: boolean;
  readonly ripper?: boolean;
  readonly rubocop?: boolean;
  readonly warnings?: boolean;
  readonly tolerant?: boolean;
  readonly fileLineAsLiterals: boolean;
}

export function define(command: Command): void {
  const views = [
    new Option("--format <format>", "how to print the tree").choices(FORMATS).default("sexp").conflicts("json"),
    new Option("--emit-ruby", "the same as --format ruby").conflicts("json"),
    new Option("--emit-json", "nested JSON arrays, as ruby-parse prints them").conflicts("json"),
    new Option("-L, --locate", "underline the ranges of each node").conflicts("json"),
    new Option("--comments", "list the comments instead"),
    new Option("--ripper", "print what `Ripper.sexp` gives instead").conflicts("warnings"),
  ];
  command.description("Print the tree of Ruby code. The default output is that of ruby-parse.");
  views.forEach((view, index) => {
    command.addOption(view.conflicts(views.slice(0, index).map((earlier) => earlier.attributeName())));
  });
  command
    .option("-w, --warnings", "also report what `ruby -w` warns of")
    .option("--tolerant", "print the tree of broken code too, with error nodes");
  addEmitOptions(command).option("--no-file-line-as-literals", "keep `__FILE__` and `__LINE__` as nodes of their own");
  const rubocop = new Option("--rubocop", "the tree as RuboCop and node patterns see it");
  command.addOption(rubocop.conflicts(["ripper", "legacy", "fileLineAsLiterals"]));
  addExamples(addInputOptions(addContextOptions(command)), [
    ["rubyast parse -e 'puts 1 + 2'", "the tree of a fragment"],
    ["rubyast parse --format tree app.rb", "with field names and positions"],
    ["rubyast parse --json lib > trees.jsonl", "lossless JSON, one file a line"],
    ["rubyast parse --27 --legacy app.rb", "as Ruby 2.7, in the older shapes; --20 to --41 are short for --ruby"],
  ]);
  addRubyParseOptions(command);
}

export async function run(command: Command): Promise<Status> {
  const options = command.opts<Options>();
  return (await runFiles({ command: "parse", createTask, paths: command.args, options, settings: options })).status;
}

export async function createTask(options: Options, context: TaskContext): Promise<Task> {
  if (options.ripper) return (await import("../ripper-tasks.js")).ripperSexpTask(options, context);
  if (options.format === "binary") checkBinaryOutput(context);
  const view = await loadView(viewNameOf(options), context.palette);
  const { warnings, fileLineAsLiterals } = options;
  const shared: ParseOptions = {
    ...parseOptionsOf(options, { ...emitFlagsOf(options), ...(options.rubocop && RUBOCOP_EMIT), fileLineAsLiterals }),
    ...contextOf(options),
    warnings,
  };
  return (file, report) => {
    const result = parse(file.bytes, { ...shared, path: fileNameOf(file), template: file.template });
    if (report.problems(result.source, result.diagnostics) && !options.tolerant) return;
    if (view.isForPeople) report.out(heading(file.path, context));
    view.print(result, report, file.path);
  };
}

function viewNameOf({ comments, json, locate, emitJson, emitRuby, format }: Options): ViewName {
  if (comments) return json ? "commentRecords" : "comments";
  if (locate) return "locations";
  if (emitJson) return "arrays";
  if (emitRuby) return "ruby";
  return json ? "json" : format;
}

function checkBinaryOutput({ isTerminal, severalInputs }: TaskContext): void {
  if (isTerminal) throw new UsageError("binary data is not written to a terminal; redirect it to a file");
  if (severalInputs) throw new UsageError("--format binary holds one tree; give one file, or use --format json");
}

/** The value of `__FILE__`, as `ruby-parse` has it. */
function fileNameOf({ origin, path, index }: InputFile): string {
  if (origin === "file") return path;
  return `(fragment:${origin === "argument" ? index : 0})`;
}
