// `rules test`: runs the examples of rule files.
import { indexProject } from "../project/project.js";
import type { SearchOptions } from "../search/options.js";
import { lineAndColumn } from "../source/diagnostic.js";
import { templateLanguageOf } from "../templates/extensions.js";
import type { Example } from "./definition.js";
import type { Entry, OpenRule, OpenRuleFile } from "./load.js";
import { type GlobReader, RuleSet, type RunOptions } from "./rule-set.js";

export interface Failure {
  readonly message: string;
  readonly texts?: { readonly expected: string; readonly actual: string };
}

/** An example that was run. */
export interface Trial {
  /** Null for an example of a whole file. */
  readonly rule: string | null;
  readonly failure: Failure | null;
  /** As `path:line:column`. */
  place(): string;
}

/** Those of what the files include too, each once. The examples of a rule run under that rule alone. */
export function runExamples(named: readonly OpenRuleFile[], options: RunOptions, readGlobs: GlobReader): Trial[] {
  const trial = (
    example: Example,
    { document, path }: Entry,
    rule: string | null,
    rules: readonly OpenRule[],
  ): Trial => {
    const set = new RuleSet(rules, options, example.path === undefined ? undefined : readGlobs);
    return { rule, place: () => document.describe(path), failure: failureOf(example, set, options) };
  };
  const files = new Set(named);
  for (const { includes } of files) for (const included of includes) files.add(included);
  const rules = new Map(named.flatMap((file) => file.rules).map((rule) => [rule.entry, rule]));
  return [
    ...[...rules].flatMap(([{ document, path }, rule]) =>
      (rule.definition.examples ?? []).map((example, index) =>
        trial(example, { document, path: [...path, "examples", index] }, rule.definition.id, [rule]),
      ),
    ),
    ...[...files].flatMap((file) => file.examples.map((entry) => trial(entry.example, entry, null, file.rules))),
  ];
}

function failureOf({ before, after, unchanged, path }: Example, set: RuleSet, { ruby }: SearchOptions): Failure | null {
  const options = { ruby, path, template: templateLanguageOf(path ?? ""), project: indexProject([], { ruby }) };
  const { findings, diagnostics, source } = set.check(before, options);
  for (const { start, message } of diagnostics)
    return { message: `\`before\` is not valid Ruby: ${lineAndColumn(source, start)}: ${message}` };
  const { code, refused } = set.rewrite(before, options);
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
    return set.rules.every(({ fixes }) => fixes.length === 0) && findings.length > 0
      ? { message: `\`${findings[0].match.text}\` is reported` }
      : null;
  return after === undefined && findings.length === 0 ? { message: "nothing matches" } : null;
}
