// Compiles the rules of a file, and tells each mistake in their patterns by its place in the data.
import type { NamedRule } from "../codemod/migration/findings.js";
import { compileRule, warningsOf } from "../codemod/rule.js";
import { RELATIONS } from "../search/constraint.js";
import { attempt, PatternError } from "../search/error.js";
import { warningsOfQueries } from "../search/finder.js";
import type { SearchOptions } from "../search/options.js";
import { type AnyQuery, compileQuery } from "../search/query.js";
import { didYouMean } from "../source/suggestion.js";
import { mentionsInTemplate } from "./capture-template.js";
import { hasFix, type RuleDefinition } from "./definition.js";
import { type DataMap, type DataPath, isMap, type Mistake } from "./shape.js";

export interface LoadedRule extends NamedRule {
  readonly definition: RuleDefinition;
}

/** How rules are read. */
export interface CompileOptions extends Pick<SearchOptions, "ruby"> {
  /** For the rules that do not say. The default is true. */
  readonly keepStyle?: boolean;
}

/** A rule is checked and then run. Each loading makes its own definitions, so the options are the same. */
const COMPILED = new WeakMap<RuleDefinition, LoadedRule>();

/** Throws a `PatternError`. A rule of the command line has the id "". */
export function loadedRule(definition: RuleDefinition, options: CompileOptions): LoadedRule {
  const known = COMPILED.get(definition);
  if (known !== undefined) return known;
  const { id, keepStyle = options.keepStyle ?? true } = definition;
  const fixes = hasFix(definition) ? compileRule({ ...definition, keepStyle }, options, id || null) : [];
  const finders = hasFix(definition) ? fixes.map(({ finder }) => finder) : compileQuery(definition, options).finders;
  const rule = { id, definition, finders, fixes, isFallback: definition.fallback };
  COMPILED.set(definition, rule);
  return rule;
}

/** One that has only conditions is judged with the rules that use it. */
export function mistakesInQuery(query: DataMap, path: DataPath, options: CompileOptions): Mistake[] {
  if (query.pattern === undefined && query.node === undefined) return [];
  const compiled = attempt(() => compileQuery(query as object as AnyQuery, options));
  return compiled instanceof PatternError ? [mistakeOf(compiled, query, path)] : [];
}

export function mistakesInRule(definition: RuleDefinition, path: DataPath, options: CompileOptions): Mistake[] {
  if (definition.replacement !== undefined && !["pattern", "node"].some((key) => key in definition))
    return [{ path, message: "a rule with a `replacement` needs a `pattern` or a `node`" }];
  const rule = attempt(() => loadedRule(definition, options));
  if (rule instanceof PatternError) return [mistakeOf(rule, definition, path)];
  const names = rule.finders.flatMap(({ captures }) => [...captures.keys()]);
  const mentions = mentionsInTemplate(definition.message ?? "");
  const unknown = mentions.filter(({ name }) => !names.includes(name));
  return [
    ...warningsOfGlobs([definition.files ?? []].flat(), [...path, "files"]),
    ...mentions.flatMap(({ problem, ...inText }) =>
      problem === null ? [] : { path: [...path, "message"], message: problem, inText },
    ),
    ...(["each", "simplify"] as const)
      .filter((key) => definition[key] && definition.replacement === undefined)
      .map((key) => ({
        path: [...path, key],
        isKey: true,
        message: `\`${key}\` needs a \`replacement\`${key === "each" ? ", which may be the pattern again" : ""}`,
      })),
    ...(rule.fixes.length > 0 ? warningsOf(rule.fixes) : warningsOfQueries(rule.finders)).map((warning) =>
      mistakeOf(warning, definition, path),
    ),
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

/** Two ways to write `files` that switch the rule off. */
function warningsOfGlobs(globs: readonly string[], path: DataPath): Mistake[] {
  const joined = globs.findIndex((glob) => /[*/],? +\S*[*/]|\*,[^{}]*$/.test(glob));
  if (joined !== -1) {
    const list = globs[joined].split(/,? +|(?<=\*),/).map((glob) => JSON.stringify(glob));
    return [
      {
        path: [...path, joined],
        isWarning: true,
        message: `this is one glob; for several, write \`[${list.join(", ")}]\``,
      },
    ];
  }
  const message = "`!` takes files away from those of the globs before it, and there are none; use `ignore`";
  return globs.length > 0 && globs.every((glob) => glob.startsWith("!")) ? [{ path, isWarning: true, message }] : [];
}

type Fault = Pick<PatternError, "source" | "diagnostic"> & Partial<Pick<PatternError, "filter">>;

function mistakeOf({ source, diagnostic, filter }: Fault, query: object, path: DataPath): Mistake {
  const { message, severity } = diagnostic;
  const isWarning = severity === "warning";
  const key = filter?.key ?? (source.path === "pattern" && "node" in query ? "node" : source.path);
  const isPlace = (value: unknown, steps: DataPath): boolean =>
    filter ? steps.at(-2) === key && String(steps.at(-1)).replace(/^\$+/, "") === filter.name : value === source.text;
  const place = [...path, ...(pathIn(query, key, isPlace) ?? [key])];
  return { path: place, message, isWarning, inText: filter ? undefined : diagnostic };
}

/** It looks under `key` first, and then in the queries and rules that this one holds. */
function pathIn(query: object, key: string, isPlace: (value: unknown, path: DataPath) => boolean): DataPath | null {
  for (const first of [key, ...RELATIONS, "each"]) {
    const pending: [unknown, DataPath][] = [[Reflect.get(query, first), [first]]];
    for (const [value, path] of pending) {
      if (isPlace(value, path)) return path;
      const entries = Array.isArray(value) ? [...value.entries()] : isMap(value) ? Object.entries(value) : [];
      for (const [step, inner] of entries) pending.push([inner, [...path, step]]);
    }
  }
  return null;
}
