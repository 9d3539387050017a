// `rules test`: runs the examples of a rule file.
import { findingsIn } from "../../codemod/migration/findings.js";
import { Migration } from "../../codemod/migration/migration.js";
import { parseInput, type SearchOptions } from "../../search/input.js";
import { isError, lineAndColumn } from "../../source/diagnostic.js";
import { type LoadedRule, loadedRule } from "../../rules/compile.js";
import type { Example, RuleFile } from "../../rules/definition.js";
import type { DataPath } from "../../rules/shape.js";

export interface Failure {
  readonly message: string;
  readonly texts?: { readonly expected: string; readonly actual: string };
}

export interface Trial {
  readonly path: DataPath;
  /** Null for an example of the whole file. */
  readonly id: string | null;
  readonly failure: Failure | null;
}

/** The examples of a rule run under that rule alone. */
export function runExamples(file: RuleFile, options: SearchOptions): Trial[] {
  const rules = file.rules.map((definition) => loadedRule(definition, options));
  const trials = (
    examples: readonly Example[] = [],
    path: DataPath,
    id: string | null,
    tried: readonly LoadedRule[],
  ): Trial[] =>
    examples.map((example, index) => ({
      path: [...path, "examples", index],
      id,
      failure: failureOf(example, tried, options),
    }));
  return [
    ...rules.flatMap((rule, index) => trials(rule.definition.examples, ["rules", index], rule.id, [rule])),
    ...trials(file.examples, [], null, rules),
  ];
}

function failureOf(
  { before, after, unchanged }: Example,
  rules: readonly LoadedRule[],
  options: SearchOptions,
): Failure | null {
  const parsed = parseInput(before, options, true);
  const error = parsed.diagnostics.find(isError);
  if (error !== undefined)
    return { message: `\`before\` is not valid Ruby: ${lineAndColumn(parsed.source, error.start)}: ${error.message}` };
  const findings = findingsIn(parsed, rules);
  const migration = new Migration(before, rules, options);
  const { code, refused } = migration.apply(migration.changes).result;
  const expected = unchanged ? before : (after ?? code);
  if (code.trimEnd() !== expected.trimEnd()) {
    const cause =
      refused.length > 0
        ? `a match was refused: ${refused[0].reason}`
        : findings.length === 0
          ? "nothing matches"
          : "the result differs";
    return { message: cause, texts: { expected: `${expected.trimEnd()}\n`, actual: `${code.trimEnd()}\n` } };
  }
  // The text of a rule that only reports cannot change, so there `unchanged` asks for no match.
  if (unchanged)
    return rules.every(({ fixes }) => fixes.length === 0) && findings.length > 0
      ? { message: `\`${findings[0].match.text}\` is reported` }
      : null;
  return after === undefined && findings.length === 0 ? { message: "nothing matches" } : null;
}
