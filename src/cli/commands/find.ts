import { type Command, Option } from "commander";
import { parseInput } from "../../search/input.js";
import { toMatch } from "../../search/match.js";
import type { Found } from "../../search/pattern/binding.js";
import { CompiledQuery } from "../../search/query.js";
import { printable } from "../../source/printable.js";
import type { Source } from "../../source/source.js";
import { groupedLines, plainLines } from "../codemod/match-lines.js";
import { acceptsPatterns, addWhereOption, createPrefilter, pathsOrHere, type QueryOptions } from "../codemod/query.js";
import { Status } from "../exit.js";
import { addExamples, addInputOptions } from "../options.js";
import { placeOf } from "../output/problems.js";
import { runFiles } from "../run/files.js";
import type { Task, TaskContext } from "../run/task.js";

interface Options extends QueryOptions {
  readonly count?: boolean;
  readonly filesWithMatches?: boolean;
}

interface Settings extends Options {
  readonly pattern: string;
}

export function define(command: Command): void {
  command
    .description("Search Ruby by its structure. In a pattern, $A is one node and $$$A any number of them.")
    .argument("<pattern>", "Ruby with metavariables; put it in single quotes");
  addWhereOption(command)
    .option("-c, --count", "print the number of matches in each file that has any")
    .addOption(new Option("-l, --files-with-matches", "print only the paths").conflicts("count"));
  addExamples(addInputOptions(command), [
    ["rubyast find '$X.where($$$ARGS).first' app", "find a chain of calls, however it is laid out"],
    ["rubyast find '$X.$M($$$)' --where 'M=^find_by_' .", "narrow a capture by its text"],
    ["rubyast find '$A == $A' --json lib", "print ranges and captures"],
  ]);
}

export async function run(command: Command): Promise<Status> {
  const [pattern, paths] = command.processedArgs as [string, string[]];
  const options = command.opts<Options>();
  const settings: Settings = { ...options, eval: undefined, pattern };
  if (!(await acceptsPatterns(() => new CompiledQuery(settings, settings), options))) return Status.Trouble;
  const totals = await runFiles({
    command: "find",
    paths: pathsOrHere(paths, options),
    options,
    settings,
    skipsFiles: true,
  });
  return Math.max(totals.status, totals.count("matches") > 0 ? Status.Ok : Status.Finding);
}

export function createTask(settings: Settings, { palette, isTerminal }: TaskContext): Task {
  const finder = new CompiledQuery(settings, settings);
  const mayMatch = createPrefilter([finder.pattern]);
  const { json, count, filesWithMatches } = settings;
  return ({ path, bytes }, report) => {
    if (!mayMatch(bytes)) return;
    const parsed = parseInput(bytes, settings, true);
    const { source } = parsed;
    const matches = report.problems(source, parsed.diagnostics) ? [] : finder.search(parsed);
    if (matches.length === 0) return;
    report.count("matches", matches.length);
    if (count || filesWithMatches) {
      if (json) report.json(count ? { path, count: matches.length } : { path });
      else report.out(`${palette.magenta(printable(path))}${count ? `:${matches.length}` : ""}\n`);
    } else if (json) {
      for (const found of matches) report.json(matchRecord(path, source, found));
    } else {
      report.out((isTerminal ? groupedLines : plainLines)(path, source, matches, palette));
    }
  };
}

function matchRecord(path: string, source: Source, found: Found): object {
  const match = toMatch(found, source);
  const captures = Object.entries(match.captures).map(([name, capture]) => [
    name,
    { text: capture.text, ...placeOf(source, capture) },
  ]);
  return { path, ...placeOf(source, match), text: match.text, captures: Object.fromEntries(captures) };
}
