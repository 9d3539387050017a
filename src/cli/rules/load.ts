// Opens what `--rules` names, shows its mistakes, and hands the rules to the workers.
import { openRulesOnDisk } from "../../node/rules/open.js";
import { RuleFileError, type RuleProblem } from "../../rules/document.js";
import type { OpenOptions, OpenRules } from "../../rules/load.js";
import { printable } from "../../source/printable.js";
import { showPatternProblem } from "../codemod/pattern-problems.js";
import { UsageError } from "../exit.js";
import { loadDefaultExport } from "../modules/load.js";
import type { CommonOptions } from "../options.js";
import { printRecord } from "../output/records.js";
import { streams } from "../output/streams.js";

/** Shows every mistake, and gives null if there is one. Throws a `UsageError` for a file that cannot be read. */
export async function openRuleFiles(
  names: readonly string[],
  options: CommonOptions & OpenOptions,
): Promise<OpenRules | null> {
  const { ruby, only, except } = options;
  return withProblemsShown(() => openRulesOnDisk(names, { ruby, only, except }, loadDefaultExport), options);
}

export async function withProblemsShown<Result extends { readonly warnings: readonly RuleProblem[] }>(
  open: () => Result | Promise<Result>,
  options: CommonOptions,
): Promise<Result | null> {
  try {
    const result = await open();
    await show(result.warnings, options);
    return result;
  } catch (error) {
    if (!(error instanceof RuleFileError)) throw error;
    if (error.problems.length === 0) throw new UsageError(printable(error.message));
    await show(error.problems, options);
    return null;
  }
}

async function show(problems: readonly RuleProblem[], options: CommonOptions): Promise<void> {
  for (const { source, place, ...diagnostic } of problems) {
    if (source !== null) await showPatternProblem({ source, diagnostic }, options);
    else {
      const { severity, code, message } = diagnostic;
      streams.err(`${printable(place)}: ${severity}: ${printable(message)}\n`);
      printRecord({ type: "diagnostic", path: place, severity, code, message });
    }
  }
}
