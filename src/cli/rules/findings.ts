// `check --rules`: the matches of a file as diagnostics.
import type { ParseResult } from "../../parser/result.js";
import type { RuleFinding } from "../../rules/findings.js";
import type { SearchOptions } from "../../search/input.js";
import { asksProject } from "../../search/questions.js";
import type { Diagnostic } from "../../source/diagnostic.js";
import { withPlacedErrors } from "../modules/errors.js";
import type { Report } from "../run/report.js";
import { type InputFile, optionsFor } from "../run/task.js";
import { noteUnread } from "../run/unread.js";
import { FileRules } from "./file-rules.js";
import { type RuleSource, rulesOf } from "./sources.js";

/** A diagnostic of the parser, or a finding. */
export type Problem = Diagnostic & Partial<RuleFinding>;

export async function needsProject(sources: readonly RuleSource[], options: SearchOptions): Promise<boolean> {
  return (await rulesOf(sources, options)).some(({ definition }) => asksProject(definition));
}

export class RuleChecker {
  private constructor(
    private readonly rules: FileRules,
    private readonly options: SearchOptions,
  ) {}

  static async of(
    sources: readonly RuleSource[],
    named: readonly string[],
    options: SearchOptions,
  ): Promise<RuleChecker> {
    return new RuleChecker(await FileRules.of(sources, named, options), options);
  }

  problemsIn(file: InputFile, parsed: ParseResult): Problem[] | Promise<Problem[]> {
    const { rules, options } = this;
    const problems = (): Problem[] =>
      rules.set.findingsIn(file.bytes, parsed, optionsFor(file, options), rules.for(file));
    return rules.hasModules ? withPlacedErrors(problems) : problems();
  }

  passOver(file: InputFile, report: Report): void {
    report.count("unread", Number(file.isUnreadView));
  }

  /** Notes the code of a file that is not read, if a rule may match there, and gives the reason. */
  noteUnread(file: InputFile, parsed: ParseResult, report: Report): string | undefined {
    return noteUnread(file, parsed, (bytes) => this.rules.mayMatch({ ...file, bytes }), report);
  }
}
