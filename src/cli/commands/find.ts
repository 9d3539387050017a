import { type Command, Option } from "commander";
import { inOtherOrder, isInMatch, placesOfNearMisses } from "../../codemod/near-misses.js";
import { parseInput } from "../../parser/input.js";
import { searchTree } from "../../search/find.js";
import { warningsOfQueries } from "../../search/finder.js";
import { type Match, toMatch } from "../../search/match.js";
import { type CompiledQuery, compileQuery } from "../../search/query.js";
import { asksProject } from "../../search/questions.js";
import { SearchedTree } from "../../search/tree.js";
import { filledTemplate, mentionsInTemplate } from "../../rules/capture-template.js";
import { shown } from "../codemod/match-lines.js";
import {
  addMatchOptions,
  matchesText,
  type MatchOptions,
  OTHER_OUTPUTS,
  separateGroups,
} from "../codemod/match-output.js";
import { addQueryOptions, pathsOrHere, queryOf, type QueryOptions } from "../codemod/query.js";
import { Status, UsageError } from "../exit.js";
import { addSelectionOptions, changeTest } from "../input/selection.js";
import { addSummaryOption } from "../output/records.js";
import { addProjectFile } from "../project-file.js";
import { addExamples, addInputOptions } from "../options.js";
import { placeOf } from "../output/problems.js";
import { isTerminal, Stream, streams } from "../output/streams.js";
import { runFiles } from "../run/files.js";
import { optionsFor, type Task, type TaskContext } from "../run/task.js";
import { noteUnread, reportUnparsed } from "../run/unread.js";
import { createPrefilter } from "../codemod/file-filter.js";
import { showPatternProblem, withPatternErrorShown } from "../codemod/pattern-problems.js";

interface Options extends QueryOptions, MatchOptions {
  readonly print?: string;
  readonly explain?: boolean;
}

interface Settings extends Options {
  readonly pattern: string;
}

/** `(send _ :a)` is valid Ruby too. */
const NODE_PATTERN = /^\s*\([a-z_]+ .*\)\s*$/s;

export function define(command: Command): void {
  command
    .description("Search Ruby by its structure. In a pattern, $A is one node and $$$A any number of them.")
    .argument("<pattern>", "Ruby with metavariables; put it in single quotes");
  addMatchOptions(command)
    .addOption(
      new Option("--print <text>", "print this for each match, with its captures filled in: '$X'").conflicts([
        ...OTHER_OUTPUTS,
        "onlyMatching",
      ]),
    )
    .option("--explain", "show how the query is read, and search nothing");
  addSummaryOption(addProjectFile(addSelectionOptions(addInputOptions(addQueryOptions(command)))));
  addExamples(command, [
    ["rubyast find '$X.where($$$ARGS).first' app", "find a chain of calls, however it is laid out"],
    ["rubyast find '$X.$M($$$)' --where 'M=^find_by_' .", "narrow a capture by its text"],
    ["rubyast find '$$$R.where($S, $$$)' --is S=dstr app", "or by its type: a string with interpolation"],
    ["rubyast find '$R.save!' --not-inside 'transaction { $$$ }' app", "or by the code around it"],
    ["rubyast find --node '(send _ {:has_many :has_one} _)' app", "use RuboCop's node patterns"],
    ["rubyast find 'ENV[$K]' --print '$K' .", "list one capture"],
    ["rubyast find '$A == $A' --json lib", "print ranges and captures"],
  ]);
}

export async function run(command: Command): Promise<Status> {
  const [pattern, paths] = command.processedArgs as [string, string[]];
  const options = command.opts<Options>();
  const settings: Settings = { ...options, eval: undefined, pattern };
  const query = await withPatternErrorShown(() => compileQuery(queryOf(pattern, options), options), options);
  if (query === null) return Status.Trouble;
  for (const warning of warningsOfQueries(query.finders)) await showPatternProblem(warning, options);
  if (options.print !== undefined) checkTemplate(options.print, query);
  if (options.explain) {
    streams.out((await import("../codemod/explanation.js")).explanationOf(query));
    return Status.Ok;
  }
  separateGroups(options);
  const totals = await runFiles({
    command: "find",
    createTask,
    paths: pathsOrHere(paths, options),
    options,
    settings,
    takes: "all",
    skipsFiles: true,
    asksProject: asksProject(queryOf(pattern, options)),
  });
  const isFound = totals.count("matches") > 0;
  if (!isFound && !options.node && NODE_PATTERN.test(pattern))
    streams.err("No match. If this is a node pattern, add --node.\n");
  else if (!isFound && isTerminal(Stream.Out)) streams.err("No match. --explain shows how the query was read.\n");
  streams.err(totals.remarks());
  totals.printRecords({ matches: totals.count("matches") });
  return Math.max(totals.status, isFound ? Status.Ok : Status.Finding);
}

function checkTemplate(template: string, { finders }: CompiledQuery): void {
  const mentions = mentionsInTemplate(template);
  for (const { problem } of mentions) if (problem !== null) throw new UsageError(`--print: ${problem}`);
  const names = mentions.map(({ name }) => name);
  if (names.length === 0) throw new UsageError("--print names no capture; put it in single quotes, as in --print '$X'");
  const unknown = names.find((name) => !finders.some(({ captures }) => captures.has(name)));
  if (unknown !== undefined) throw new UsageError(`--print names \`$${unknown}\`, which the pattern does not capture`);
}

export function createTask(settings: Settings, context: TaskContext): Task {
  const query = compileQuery(queryOf(settings.pattern, settings), settings);
  const mayMatch = createPrefilter(query.finders);
  const nearMisses = query.finders.flatMap((finder) =>
    inOtherOrder(queryOf(settings.pattern, settings), finder, settings, "--any-order"),
  );
  const { json, print } = settings;
  return (file, report) => {
    const { path, bytes } = file;
    if (!mayMatch(bytes)) return;
    const parsed = parseInput(bytes, optionsFor(file, settings), true);
    const tree = SearchedTree.of(parsed, file);
    const unread = noteUnread(file, parsed, mayMatch, report);
    if (json && unread !== undefined) report.json({ path, unread });
    if (reportUnparsed(file, parsed, report)) return;
    const [all] = searchTree(tree, [query]);
    const touches = changeTest(file);
    for (const [{ message, advice }, places] of placesOfNearMisses(nearMisses, tree)) {
      const others = places.filter((place) => !isInMatch(place, all) && touches(parsed.source, place));
      report.remark(`${message}; ${advice}`, parsed.source, others);
    }
    const matches = all.filter((found) => touches(parsed.source, found));
    if (matches.length === 0) return;
    report.count("matches", matches.length);
    if (print === undefined)
      return report.out(
        matchesText(
          parsed.source,
          path,
          matches,
          (found) => matchRecord(path, toMatch(found, tree)),
          settings,
          context,
        ),
      );
    const lines = matches.flatMap((found) => filledTemplate(print, toMatch(found, tree)).split(/\r?\n/));
    report.out(lines.map((line) => `${shown(line)}\n`).join(""));
  };
}

function matchRecord(path: string, match: Match): object {
  const captures = Object.entries(match.captures).map(([name, capture]) => [
    name,
    { text: capture.text, ...placeOf(match.source, capture) },
  ]);
  return { path, ...placeOf(match.source, match), text: match.text, captures: Object.fromEntries(captures) };
}
