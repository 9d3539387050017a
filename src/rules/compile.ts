// Compiles the rules of a file, and tells each mistake in their patterns by its place in the data.
import type { NamedRule } from "../codemod/migration/findings.js";
import { type AnyRule, compileRule, warningsOf } from "../codemod/rule.js";
import { attempt, PatternError } from "../search/error.js";
import type { SearchOptions } from "../search/input.js";
import { compileQuery } from "../search/query.js";
import { didYouMean } from "../source/suggestion.js";
import { mentionsInTemplate } from "./capture-template.js";
import type { RuleDefinition } from "./definition.js";
import type { DataPath, Mistake } from "./shape.js";

export interface LoadedRule extends NamedRule {
  readonly definition: RuleDefinition;
}

/** The main thread checks a rule and then runs it. A process has one version of Ruby. */
const COMPILED = new WeakMap<RuleDefinition, LoadedRule>();

/** Throws a `PatternError`. */
export function loadedRule(definition: RuleDefinition, options: SearchOptions): LoadedRule {
  const known = COMPILED.get(definition);
  if (known !== undefined) return known;
  const { id, replacement, keepStyle = true } = definition;
  const fixes = replacement === undefined ? [] : compileRule({ ...definition, keepStyle } as AnyRule, options, id);
  const finders =
    replacement === undefined ? compileQuery(definition, options).finders : fixes.map(({ finder }) => finder);
  const rule = { id, definition, finders, fixes };
  COMPILED.set(definition, rule);
  return rule;
}

export function mistakesInRule(definition: RuleDefinition, path: DataPath, options: SearchOptions): Mistake[] {
  const placed = ({ source, diagnostic }: Pick<PatternError, "source" | "diagnostic">): Mistake => ({
    path: [...path, ...pathOfText(definition, source.path, source.text)],
    message: diagnostic.message,
    inText: diagnostic,
    isWarning: diagnostic.severity === "warning",
  });
  const rule = attempt(() => loadedRule(definition, options));
  if (rule instanceof PatternError) {
    const { filter } = rule;
    return [
      filter === null
        ? placed(rule)
        : { path: [...path, ...pathOfFilter(definition, filter)], message: rule.diagnostic.message },
    ];
  }
  const names = rule.finders.flatMap(({ captures }) => [...captures.keys()]);
  const mentions = mentionsInTemplate(definition.message ?? "");
  const unknown = mentions.filter(({ name }) => !names.includes(name));
  return [
    ...mentions.flatMap(({ problem, ...inText }) =>
      problem === null ? [] : { path: [...path, "message"], message: problem, inText },
    ),
    ...(definition.each !== undefined && definition.replacement === undefined
      ? [
          {
            path: [...path, "each"],
            isKey: true,
            message: "`each` needs a `replacement`, which may be the pattern again",
          },
        ]
      : []),
    ...warningsOf(rule.fixes).map(placed),
    ...unknown.map((mention) => ({
      path: [...path, "message"],
      message: `the pattern has no \`$${mention.name}\`${
        didYouMean(
          `$${mention.name}`,
          names.map((name) => `$${name}`),
        ) || `; for a global variable, write \`\\$${mention.name}\``
      }`,
      inText: mention,
    })),
  ];
}

/** `key` is the path of a `PatternError`'s source. */
function pathOfText(definition: RuleDefinition, key: string, text: string): DataPath {
  const own = key === "pattern" && Reflect.get(definition, "node") !== undefined ? "node" : key;
  const pending: [unknown, DataPath][] = [own, "each"].map((name) => [Reflect.get(definition, name), [name]]);
  for (const [value, path] of pending) {
    if (value === text) return path;
    const entries = Array.isArray(value)
      ? [...value.entries()]
      : typeof value === "object"
        ? Object.entries(value ?? {})
        : [];
    for (const [step, inner] of entries) pending.push([inner, [...path, step]]);
  }
  return [own];
}

function pathOfFilter(definition: RuleDefinition, { key, name }: NonNullable<PatternError["filter"]>): DataPath {
  return [key, Object.keys(definition[key] ?? {}).find((written) => written.replace(/^\$+/, "") === name) ?? name];
}
