import { type Command, Option } from "commander";
import { isRubyView } from "../../node/files/choice.js";
import { parse } from "../../parser/parse.js";
import { isError } from "../../source/diagnostic.js";
import { byStart } from "../../source/range.js";
import type { Source } from "../../source/source.js";
import { pathsOrHere } from "../codemod/query.js";
import { addContextOptions, contextOf, type ContextOptions } from "../context-options.js";
import { Status, UsageError } from "../exit.js";
import { withFileAdvice } from "../input/advice.js";
import { addSelectionOptions, changeTest, type SelectionOptions } from "../input/selection.js";
import { addExamples, addInputOptions, addProjectOptions } from "../options.js";
import type { Palette } from "../output/palette.js";
import { reserveOutput } from "../output/printing.js";
import { githubAnnotation, problemRecord, problemText } from "../output/problems.js";
import { addSummaryOption } from "../output/records.js";
import { streams } from "../output/streams.js";
import { grouped, jsonLine, plural } from "../output/text.js";
import { addProjectFile } from "../project-file.js";
import { addBaselineOptions, baselineOf, type BaselineOptions } from "../rules/baseline-options.js";
import type { CheckSettings, Problem } from "../rules/checker.js";
import type { RuleSource } from "../rules/sources.js";
import { addRuleOptions, pathsOfProject, type RuleOptions, ruleSourcesOf } from "../rules/options.js";
import { runFiles, type Totals } from "../run/files.js";
import { optionsFor, type Task, type TaskContext } from "../run/task.js";
import { isDoubtful } from "../run/unread.js";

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

interface Options extends RuleOptions, ContextOptions, SelectionOptions, BaselineOptions {
  readonly format: keyof typeof FORMATS | "sarif";
  readonly warnings?: boolean;
  readonly reportUnusedDisables?: boolean;
}

interface Settings extends Options, Pick<CheckSettings, "named" | "openBaseline"> {
  readonly ruleSources?: readonly RuleSource[];
}

export function define(command: Command): void {
  const format = new Option("--format <format>", "how to print problems").choices([...Object.keys(FORMATS), "sarif"]);
  command
    .description("Report the syntax errors of whole scripts, as `ruby -c` would judge them, and the matches of rules.")
    .option("-w, --warnings", "also report what `ruby -w` warns of; warnings leave the exit code at 0")
    .addOption(format.default("text").conflicts(["json", "summary"]));
  addBaselineOptions(addRuleOptions(addProjectOptions(command), "also report the matches")).option(
    "--report-unused-disables",
    "report each `# rubyast:disable` that holds back no finding",
  );
  addSummaryOption(addProjectFile(addSelectionOptions(addInputOptions(addContextOptions(command)))));
  addExamples(command, [
    ["rubyast check .", "every Ruby file and template of a project"],
    ["rubyast check -w --ruby 2.7 lib", "with warnings, as Ruby 2.7 reads it"],
    ["rubyast check --since origin/main", "the rules of .rubyast.yml, on the lines of this branch"],
    ["rubyast check --format github .", "as annotations in GitHub Actions"],
    ["rubyast check --rules team.yml --format sarif .", "a team's rules, for code scanning"],
  ]);
}

export async function run(command: Command): Promise<Status> {
  const [options, named] = [command.opts<Options>(), command.args];
  if (options.format === "sarif") reserveOutput();
  const ruleSources = await ruleSourcesOf(options);
  if (ruleSources === null) return Status.Trouble;
  if (ruleSources === undefined && (options.baseline || options.updateBaseline || options.reportUnusedDisables))
    throw new UsageError(
      "a baseline and --report-unused-disables are about rules; name some with --rules or in .rubyast.yml",
    );
  const paths = pathsOf(named, options, ruleSources !== undefined);
  const openBaseline = ruleSources && (await baselineOf(options, paths));
  const settings: Settings = { ...options, named: paths, ruleSources, openBaseline };
  const asksProject = ruleSources && (await (await import("../rules/checker.js")).needsProject(ruleSources, options));
  const runAll = (): Promise<Totals> =>
    runFiles({
      command: "check",
      createTask,
      asksProject,
      paths,
      options,
      settings,
      takes: ruleSources ? "all" : "certain",
    });
  const totals = await (options.format === "sarif" ? inSarifLog(runAll, ruleSources ?? [], options) : runAll());
  streams.err(totals.remarks());
  const inBaseline =
    ruleSources && (await (await import("../rules/checker.js")).finishCheck(ruleSources, totals, settings));
  const [errors, warnings] = [totals.count("error"), totals.count("warning")];
  const found = [plural(errors, "error")];
  if (options.warnings || ruleSources) found.push(plural(warnings, "warning"));
  if (inBaseline) found.push(`${grouped(inBaseline.known)} in the baseline`);
  if (!options.json) streams.err(`${plural(totals.files - totals.troubled, "file")} checked: ${found.join(", ")}\n`);
  totals.printRecords({ errors, warnings, baseline: inBaseline });
  return totals.status;
}

/** A plain `check` with nothing to read asks for input. */
function pathsOf(named: readonly string[], options: Options, hasRules: boolean): readonly string[] {
  const { projectFile, since, staged, stdinPath } = options;
  if (hasRules && projectFile !== undefined) return pathsOfProject(named, options);
  return hasRules || (projectFile ?? since ?? staged ?? stdinPath) !== undefined ? pathsOrHere(named, options) : named;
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
  const { ruby, encoding, warnings, json, format, ruleSources } = settings;
  if (format === "sarif") reserveOutput();
  const formatter: Formatter =
    format === "sarif" ? (await import("../rules/sarif.js")).sarifResult : FORMATS[json ? "json" : format];
  const context = { ...contextOf(settings), ruby, encoding };
  const options = { ...context, warnings };
  const checker =
    ruleSources && (await (await import("../rules/checker.js")).RuleChecker.of(ruleSources, settings, context));
  return async (file, report) => {
    const { path, bytes } = file;
    checker?.rules.meet(file, report);
    const parsed = parse(bytes, optionsFor(file, isRubyView(path) ? { ...options, partial: true } : options));
    const { source, diagnostics } = parsed;
    const isBroken = diagnostics.some(isError);
    const unread = checker?.noteUnread(file, parsed, report);
    const isPassedOver = checker !== undefined && isDoubtful(file, parsed);
    if (unread !== undefined && (isPassedOver || !isBroken) && (json || format === "json"))
      report.json({ path, unread });
    if (isPassedOver) return;
    const findings = checker === undefined || isBroken ? [] : await checker.problemsIn(file, parsed, report);
    // A syntax error hides every match, wherever it stands.
    const touches = changeTest(file);
    const problems = [...withFileAdvice(source, diagnostics), ...findings].filter(
      (problem) => isBroken || touches(source, problem),
    );
    for (const problem of findings.length > 0 ? problems.sort(byStart) : problems) {
      report.out(formatter(path, source, problem, palette));
      report.count(problem.severity);
      if (format === "sarif" && !("rule" in problem)) report.count(CODE_COUNT + problem.code);
      if (isError(problem)) report.fail();
    }
  };
}
