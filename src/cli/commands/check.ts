import { type Command, Option } from "commander";
import { parse } from "../../parser/parse.js";
import { isError } from "../../source/diagnostic.js";
import { byStart } from "../../source/range.js";
import type { Source } from "../../source/source.js";
import { pathsOrHere } from "../codemod/query.js";
import { addContextOptions, contextOf, type ContextOptions } from "../context-options.js";
import { Status } from "../exit.js";
import { withFileAdvice } from "../input/advice.js";
import { addExamples, addInputOptions, addProjectOptions } from "../options.js";
import type { Palette } from "../output/palette.js";
import { reserveOutput } from "../output/printing.js";
import { githubAnnotation, problemRecord, problemText } from "../output/problems.js";
import { streams } from "../output/streams.js";
import { jsonLine, plural } from "../output/text.js";
import type { Problem } from "../rules/findings.js";
import type { RuleSource } from "../rules/sources.js";
import { addRuleOptions, type RuleOptions, ruleSourcesOf } from "../rules/options.js";
import { runFiles, type Totals } from "../run/files.js";
import { optionsFor, type Task, type TaskContext } from "../run/task.js";

type Formatter = (path: string, source: Source, problem: Problem, palette: Palette) => string;

const FORMATS = {
  text: (path, source, { rule, ...problem }, palette) =>
    problemText(
      path,
      source,
      rule === undefined ? problem : { ...problem, message: `${problem.message} [${rule}]` },
      palette,
    ),
  json: (path, source, problem) =>
    jsonLine({ ...problemRecord(path, source, problem), rule: problem.rule, edits: problem.fix?.() ?? undefined }),
  github: githubAnnotation,
} satisfies Record<string, Formatter>;

/** Before the code of a diagnostic, in the name of its count. */
const CODE_COUNT = "code ";

interface Options extends RuleOptions, ContextOptions {
  readonly format: keyof typeof FORMATS | "sarif";
  readonly warnings?: boolean;
}

interface Settings extends Options {
  readonly named?: readonly string[];
  readonly ruleSources?: readonly RuleSource[];
}

export function define(command: Command): void {
  const format = new Option("--format <format>", "how to print problems").choices([...Object.keys(FORMATS), "sarif"]);
  command
    .description("Report the syntax errors of whole scripts, as `ruby -c` would judge them, and the matches of rules.")
    .option("-w, --warnings", "also report what `ruby -w` warns of; warnings leave the exit code at 0")
    .addOption(format.default("text").conflicts("json"));
  addProjectOptions(command);
  addExamples(addInputOptions(addContextOptions(addRuleOptions(command, "also report the matches"))), [
    ["rubyast check .", "every Ruby file and ERB template of a project"],
    ["rubyast check -w --ruby 2.7 lib", "with warnings, as Ruby 2.7 reads it"],
    ["rubyast check --format github .", "as annotations in GitHub Actions"],
    ["rubyast check --rules team.yml --format sarif .", "a team's rules, for code scanning"],
  ]);
}

export async function run(command: Command): Promise<Status> {
  const [options, named] = [command.opts<Options>(), command.args];
  if (options.format === "sarif") reserveOutput();
  const ruleSources = await ruleSourcesOf(options);
  if (ruleSources === null) return Status.Trouble;
  const settings: Settings = { ...options, named, ruleSources };
  const paths = ruleSources ? pathsOrHere(named, options) : named;
  const asksProject =
    ruleSources !== undefined && (await (await import("../rules/findings.js")).needsProject(ruleSources, options));
  const runAll = (): Promise<Totals> =>
    runFiles({
      command: "check",
      createTask,
      asksProject,
      paths,
      options,
      settings,
      takes: ruleSources ? "views" : "templates",
    });
  const totals = await (options.format === "sarif" ? inSarifLog(runAll, ruleSources ?? [], options) : runAll());
  const found = [plural(totals.count("error"), "error")];
  if (options.warnings || ruleSources) found.push(plural(totals.count("warning"), "warning"));
  streams.err(totals.remarks());
  const checked = totals.files - totals.troubled - totals.count("unread");
  if (!options.json) streams.err(`${plural(checked, "file")} checked: ${found.join(", ")}\n`);
  return totals.status;
}

async function inSarifLog(
  runAll: () => Promise<Totals>,
  sources: readonly RuleSource[],
  options: Options,
): Promise<Totals> {
  const { RESULT_SEPARATOR, SARIF_HEAD, sarifTail } = await import("../rules/sarif.js");
  const rules = await (await import("../rules/sources.js")).rulesOf(sources, options);
  streams.out(SARIF_HEAD);
  streams.separator = RESULT_SEPARATOR;
  let totals: Totals | null = null;
  try {
    return (totals = await runAll());
  } finally {
    streams.separator = "";
    const definitions = rules.map(({ definition }) => definition);
    streams.out(sarifTail(definitions, totals?.namesAfter(CODE_COUNT) ?? [], totals?.troubled === 0));
  }
}

export async function createTask(settings: Settings, { palette }: TaskContext): Promise<Task> {
  const { ruby, encoding, warnings, json, format, ruleSources, named = [] } = settings;
  if (format === "sarif") reserveOutput();
  const formatter: Formatter =
    format === "sarif" ? (await import("../rules/sarif.js")).sarifResult : FORMATS[json ? "json" : format];
  const context = { ...contextOf(settings), ruby, encoding };
  const options = { ...context, warnings };
  const checker =
    ruleSources && (await (await import("../rules/findings.js")).RuleChecker.of(ruleSources, named, context));
  return async (file, report) => {
    const { path, bytes } = file;
    if (file.isUnreadView) return checker?.passOver(file, report);
    const parsed = parse(bytes, optionsFor(file, options));
    const { source, diagnostics } = parsed;
    const findings = checker === undefined || diagnostics.some(isError) ? [] : await checker.problemsIn(file, parsed);
    const problems = [...withFileAdvice(source, diagnostics), ...findings];
    for (const problem of findings.length > 0 ? problems.sort(byStart) : problems) {
      report.out(formatter(path, source, problem, palette));
      report.count(problem.severity);
      if (format === "sarif" && !("rule" in problem)) report.count(CODE_COUNT + problem.code);
      if (isError(problem)) report.fail();
    }
  };
}
