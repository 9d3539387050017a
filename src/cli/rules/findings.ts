// `check --rules`: the matches of a file as diagnostics.
import { type Finding, findingsIn } from "../../codemod/migration/findings.js";
import { Migration } from "../../codemod/migration/migration.js";
import type { ParseResult } from "../../parser/result.js";
import type { SearchOptions } from "../../search/input.js";
import type { Diagnostic } from "../../source/diagnostic.js";
import { once } from "../../source/support/once.js";
import { filledTemplate } from "../../rules/capture-template.js";
import { withPlacedErrors } from "../modules/errors.js";
import type { Report } from "../run/report.js";
import { type InputFile, optionsFor } from "../run/task.js";
import { isPassedOver } from "../run/unread.js";
import type { LoadedRule } from "../../rules/compile.js";
import type { RuleDefinition } from "../../rules/definition.js";
import type { RuleSource } from "./load.js";
import { RuleSet } from "./rule-set.js";

/** The `code` of one that a rule found is the rule's id. */
export interface Problem extends Diagnostic {
  readonly rule?: string;
  /** The text of the file with this problem alone mended, or null if the rule cannot. */
  fixed?(): string | null;
}

const LONGEST_CAPTURE = 60;

export class RuleChecker {
  private constructor(
    private readonly set: RuleSet,
    private readonly options: SearchOptions,
  ) {}

  static async of(
    sources: readonly RuleSource[],
    named: readonly string[],
    options: SearchOptions,
  ): Promise<RuleChecker> {
    return new RuleChecker(await RuleSet.of(sources, named, options), options);
  }

  problemsIn(file: InputFile, parsed: ParseResult): Problem[] | Promise<Problem[]> {
    const rules = this.set.for(file);
    const migration = once(() => new Migration(file.bytes, rules, optionsFor(file, this.options)));
    const problems = (): Problem[] => findingsIn(parsed, rules).map((finding) => problemOf(finding, migration));
    return this.set.hasModules ? withPlacedErrors(problems) : problems();
  }

  /** For a view in Haml or Slim. */
  passOver(file: InputFile, report: Report): void {
    report.count("unread");
    if (this.set.mayMatch(file)) isPassedOver(file, report);
  }
}

function problemOf({ rule: { id, definition }, match }: Finding<LoadedRule>, migration: () => Migration): Problem {
  const { start, end, source } = match;
  const fixed = (): string | null => {
    if (definition.replacement === undefined) return null;
    const change = migration().changes.find((place) => place.rule === id && place.start === start && place.end === end);
    const code = change && migration().apply([change]).result.code;
    return code === undefined || code === source.text ? null : code;
  };
  const message = filledTemplate(messageOf(definition), match, abridged);
  return { severity: definition.severity ?? "error", code: id, rule: id, message, start, end, fixed };
}

/** With its captures still to be filled in. */
export function messageOf({ id, message, replacement }: RuleDefinition): string {
  if (message !== undefined) return message.trim().replace(/\s*\n\s*/g, " ");
  if (typeof replacement !== "string") return `this matches the rule \`${id}\``;
  return replacement.trim() === "" ? "remove this" : `write \`${replacement.trim().replace(/\s*\n\s*/g, "; ")}\``;
}

/** A message is one line. */
function abridged(text: string): string {
  const line = text.replace(/\s*\n\s*/g, " ");
  return line.length > LONGEST_CAPTURE ? `${[...line].slice(0, LONGEST_CAPTURE).join("")}...` : line;
}
