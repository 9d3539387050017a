// `check --rules`: the findings of a file that are to be shown.
import { dirname } from "node:path";
import type { Baseline } from "../../node/rules/baseline.js";
import type { ParseResult } from "../../parser/result.js";
import type { RuleFinding } from "../../rules/findings.js";
import type { SearchOptions } from "../../search/options.js";
import { asksProject } from "../../search/questions.js";
import type { Diagnostic } from "../../source/diagnostic.js";
import { changeTest } from "../input/selection.js";
import { withPlacedErrors } from "../modules/errors.js";
import type { Totals } from "../run/files.js";
import type { Report } from "../run/report.js";
import { type InputFile, optionsFor } from "../run/task.js";
import { noteUnread } from "../run/unread.js";
import type { OpenBaseline } from "./baseline.js";
import { FileRules, noteIdleRules, type RuleSettings } from "./file-rules.js";
import { type RuleSource, rulesOf } from "./sources.js";

/** A diagnostic of the parser, or a finding. */
export type Problem = Diagnostic & Partial<RuleFinding> & { readonly fingerprint?: string };

/** Before the name of a file, and before the key of an entry, in the names of counts. */
export const [CHECKED, FOUND] = ["baseline file ", "baseline entry "];

export interface CheckSettings extends RuleSettings {
  readonly format: string;
  readonly openBaseline?: OpenBaseline;
  readonly updateBaseline?: boolean;
  readonly reportUnusedDisables?: boolean;
}

export async function needsProject(sources: readonly RuleSource[], options: SearchOptions): Promise<boolean> {
  return (await rulesOf(sources, options)).some(({ definition }) => asksProject(definition));
}

/** Prints the notes on the whole run, and gives the figures of the baseline if there is one. */
export async function finishCheck(
  sources: readonly RuleSource[],
  totals: Totals,
  settings: CheckSettings,
): Promise<{ readonly known: number } | undefined> {
  const { openBaseline, updateBaseline = false, rules: named, only, except } = settings;
  const rules = await rulesOf(sources, settings);
  noteIdleRules(rules, totals, settings);
  if (openBaseline === undefined) return undefined;
  // A rule that the project no longer has is not coming back. One that a flag leaves out is.
  const ids = new Set(rules.map(({ definition }) => definition.id));
  const isJudged = (id: string): boolean => (named ?? only ?? except) === undefined || ids.has(id);
  return (await import("./baseline.js")).closeBaseline(openBaseline, totals, isJudged, updateBaseline);
}

export class RuleChecker {
  private constructor(
    readonly rules: FileRules,
    private readonly settings: CheckSettings,
    private readonly options: SearchOptions,
    /** SARIF takes its keys from an empty one if there is none. */
    private readonly baseline: Baseline | null,
  ) {}

  static async of(
    sources: readonly RuleSource[],
    settings: CheckSettings,
    options: SearchOptions,
  ): Promise<RuleChecker> {
    const { openBaseline: open, projectFile, format } = settings;
    const folder = open === undefined ? (projectFile?.folder ?? ".") : dirname(open.path);
    const baseline =
      open === undefined && format !== "sarif"
        ? null
        : new (await import("../../node/rules/baseline.js")).Baseline(folder, open?.entries ?? []);
    return new RuleChecker(await FileRules.of(sources, settings), settings, options, baseline);
  }

  /** `parsed` has no error. */
  problemsIn(file: InputFile, parsed: ParseResult, report: Report): Problem[] | Promise<Problem[]> {
    const problems = (): Problem[] => {
      const { rules, settings } = this;
      const [options, own] = [optionsFor(file, this.options), rules.for(file)];
      const findings = this.unknownAmong(rules.set.findingsIn(file.bytes, parsed, options, own), file, report);
      if (!settings.reportUnusedDisables) return findings;
      const areAll = (settings.only ?? settings.except) === undefined;
      return [...findings, ...rules.set.unusedSuppressionsIn(parsed, options, own, areAll)];
    };
    return this.rules.hasModules ? withPlacedErrors(problems) : problems();
  }

  /** Notes the code of a file that is not read, if a rule may match there, and gives the reason. */
  noteUnread(file: InputFile, parsed: ParseResult, report: Report): string | undefined {
    return noteUnread(file, parsed, (bytes) => this.rules.mayMatch({ ...file, bytes }), report);
  }

  /** Those that the baseline does not have. It counts all, for the end of the run. */
  private unknownAmong(findings: readonly RuleFinding[], file: InputFile, report: Report): Problem[] {
    const { baseline, settings } = this;
    if (baseline === null || !(file.origin === "file" || file.hasPath)) return [...findings];
    const counts = settings.openBaseline !== undefined;
    if (counts) report.count(CHECKED + baseline.fileOf(file.path));
    // Of equal findings, one on a changed line is the new one.
    const touches = changeTest(file);
    const isChanged = (finding: RuleFinding): number => Number(touches(finding.match.source, finding));
    const oldestFirst = findings.toSorted((first, second) => isChanged(first) - isChanged(second));
    return baseline.judge(file.path, oldestFirst).flatMap(({ finding, key, fingerprint, isKnown }) => {
      if (counts) report.count(FOUND + key);
      if (!isKnown && !settings.updateBaseline) return { ...finding, fingerprint };
      report.count(isKnown ? "known" : "added");
      return [];
    });
  }
}
