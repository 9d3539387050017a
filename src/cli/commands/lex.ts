import { type Command, Option } from "commander";
import { readParserTokens } from "../../formats/parser-tokens/read.js";
import { tokenValueText } from "../../formats/parser-tokens/value-text.js";
import { LexModes } from "../../lexer/modes.js";
import { parseWithTokens } from "../../parser/parse.js";
import { publicTokens } from "../../parser/public-tokens.js";
import type { Source } from "../../source/source.js";
import type { Status } from "../exit.js";
import { addExamples, addInputOptions, type InputOptions, parseOptionsOf } from "../options.js";
import { heading, listTokens, listTokensAsJson, type ListedToken } from "../output/listing.js";
import { placeOf } from "../output/problems.js";
import { runFiles } from "../run/files.js";
import type { Report } from "../run/report.js";
import type { Task, TaskContext } from "../run/task.js";
import { refusesTemplate } from "../run/unread.js";

interface Options extends InputOptions {
  readonly ripper?: boolean;
  readonly parser?: boolean;
  readonly modes?: boolean;
  readonly spaces: boolean;
}

export function define(command: Command): void {
  command
    .description("Print the tokens: position, kind and text. Broken code gives its tokens and its errors.")
    .option("--ripper", "print them as `Ripper.lex` does")
    .option("--no-spaces", "with --ripper, leave out `on_sp`")
    .addOption(new Option("--parser", "print the parser gem's tokens, with their values").conflicts("ripper"))
    .addOption(new Option("--modes", "also print the stack of lex modes at each").conflicts(["ripper", "parser"]));
  addExamples(addInputOptions(command), [
    ["rubyast lex app.rb", "the tokens of a file"],
    ["rubyast lex --json -e 'a /2'", "one JSON object a token"],
    ["rubyast lex --ripper --no-spaces app.rb", "Ripper's events and states"],
    ["rubyast lex --parser -e 'a b do end'", "which `do` the parser gem sees"],
  ]);
}

export async function run(command: Command): Promise<Status> {
  const options = command.opts<Options>();
  return (await runFiles({ command: "lex", createTask, paths: command.args, options, settings: options })).status;
}

export async function createTask(options: Options, context: TaskContext): Promise<Task> {
  if (options.ripper) return (await import("../ripper-tasks.js")).ripperLexTask(options, context);
  if (options.parser) return parserTokensTask(options, context);
  return ({ path, bytes, template }, report) => {
    const { result, recorded } = parseWithTokens(bytes, { ...parseOptionsOf(options), path, template, tokens: true });
    const modes = options.modes ? new LexModes(recorded) : null;
    const pieces = function* (): Generator<ListedToken> {
      for (const token of publicTokens(result, recorded))
        yield modes ? { ...token, modes: modes.at(token.start) } : token;
    };
    if (options.json) listTokensAsJson(pieces(), result.source, report, path);
    else list(pieces, result.source, path, report, context);
    report.problems(result.source, result.diagnostics);
  };
}

function parserTokensTask(options: Options, context: TaskContext): Task {
  return (file, report) => {
    if (refusesTemplate(file, report, "--parser")) return;
    const { path, bytes } = file;
    const { result, tokens } = readParserTokens(bytes, { ...parseOptionsOf(options), path });
    const { source, diagnostics } = result;
    if (options.json) {
      for (const { type, value, ...range } of tokens) {
        const isPlain = value === null || typeof value === "string" || Number.isFinite(value);
        report.json({ path, type, value: isPlain ? value : tokenValueText(type, value), ...placeOf(source, range) });
      }
    } else {
      const pieces = tokens.map(({ type, value, start, end }) => ({
        kind: type,
        text: "",
        shown: tokenValueText(type, value),
        start,
        end,
      }));
      list(() => pieces, source, path, report, context);
    }
    report.problems(source, diagnostics);
  };
}

function list(
  pieces: () => Iterable<ListedToken>,
  source: Source,
  path: string,
  report: Report,
  context: TaskContext,
): void {
  report.out(heading(path, context));
  listTokens(pieces, source, report, context.palette);
}
