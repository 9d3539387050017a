import { didYouMean } from "../source/suggestion.js";
import { isPositive, type Relation, RELATIONS } from "./constraint.js";
import { PatternError } from "./error.js";
import { FilePattern } from "./file-pattern.js";
import { type CaptureFilters, Filters } from "./filters.js";
import { capturedBy, type Conditions, Finder, type ReadConstraint } from "./finder.js";
import type { SearchOptions } from "./options.js";
import type { Match } from "./match.js";
import { NodePattern } from "./node-pattern/node-pattern.js";
import { Pattern } from "./pattern/pattern.js";
import { readingsOf } from "./pattern/readings.js";
import { type ProjectConditions, questionsOf } from "./questions.js";
import { type AnyPattern, capturesOf, ownCapturesOf, sourceOf } from "./selector.js";

/** A pattern or a node pattern, or a list of which each must hold. It shares the metavariables of its query. */
export type Constraint = string | { readonly node: string } | readonly (string | { readonly node: string })[];

/** What a query may ask besides its pattern. */
export interface QueryConditions extends ProjectConditions {
  /** Keeps only some matches: by the text of their captures, or by any test. */
  readonly where?: CaptureFilters | ((match: Match) => boolean);
  /** A node pattern for some captures: `{ S: "dstr" }`. */
  readonly is?: Readonly<Record<string, string>>;
  /** The code, alone or with its block, does not match this. */
  readonly not?: Constraint;
  /** Some node around the code matches this. */
  readonly inside?: Constraint;
  /** No node around the code matches this. */
  readonly notInside?: Constraint;
  /** Some node in the code matches this. */
  readonly has?: Constraint;
  /** No node in the code matches this. */
  readonly notHas?: Constraint;
  /** The pairs of its patterns match in any order. A sequence beside them takes the other pairs. */
  readonly anyOrder?: boolean;
}

/** A query whose pattern is Ruby with metavariables. */
export interface Query extends QueryConditions {
  /** Ruby with metavariables. */
  readonly pattern: string;
}

/** A query for code that matches any of several patterns. */
export interface ListQuery extends QueryConditions {
  /** The code matches any of these. */
  readonly pattern: readonly string[];
}

/** A query in RuboCop's language of node patterns. */
export interface NodeQuery extends QueryConditions {
  /** One of RuboCop's node patterns, or any of a list. Its captures are named `1`, `2` and so on. */
  readonly node: string | readonly string[];
}

/** A query of any kind. */
export type AnyQuery = Query | ListQuery | NodeQuery;

/** A query, ready for any number of files. `compileQuery` makes one. */
export class CompiledQuery {
  /** @internal For each pattern, one finder for each of its readings. */
  readonly alternatives: readonly (readonly Finder[])[];
  /** @internal */
  readonly finders: readonly Finder[];
  /** Keeps the type of any other object from passing for this one. */
  declare private readonly isCompiled: true;

  /** @internal */
  constructor(query: AnyQuery, { ruby }: SearchOptions) {
    const { patterns, conditions } = readQuery(query, { ruby }, "pattern", 0);
    this.alternatives = patterns.map((readings) => readings.map((pattern) => new Finder(pattern, conditions)));
    this.finders = this.alternatives.flat();
  }
}

/** Reads a query once, for `find` and `matches` to run on many files. Throws a `PatternError`. */
export function compileQuery(
  query: AnyQuery | CompiledQuery,
  options: Pick<SearchOptions, "ruby"> = {},
): CompiledQuery {
  return query instanceof CompiledQuery ? query : new CompiledQuery(query, options);
}

/** For a rule without a pattern. Throws a `PatternError`. */
export function fileFinder(
  query: Pick<QueryConditions, "has" | "notHas" | "where" | "is" | "anyOrder">,
  options: Pick<SearchOptions, "ruby">,
): Finder {
  const { has, notHas, where, is, anyOrder } = query;
  const { conditions } = readQuery({ node: "_", has, notHas, where, is, anyOrder }, options, "pattern", 0);
  return new Finder(new FilePattern(), conditions);
}

/** A pattern of a list multiplies the work of each query inside it. */
const DEEPEST_QUERY = 6;

/** `key` is that of the query, if it is a constraint: in a rule file, one may be a whole query. */
function readQuery(
  query: AnyQuery,
  { ruby }: SearchOptions,
  key: string,
  depth: number,
): { readonly patterns: AnyPattern[][]; readonly conditions: Conditions } {
  const read = (pattern: string | { readonly node: string }, path: string): AnyPattern[] =>
    typeof pattern === "object" && pattern !== null && "node" in pattern
      ? [new NodePattern(pattern.node, path)]
      : readingsOf(pattern, path, { ruby, anyOrder: query.anyOrder }).map(
          (options) => new Pattern(pattern, path, options),
        );
  const patterns = patternsOf(query).map((pattern) => read(pattern, key));
  if (depth > DEEPEST_QUERY) throw errorIn(patterns[0][0], `queries may be nested only ${DEEPEST_QUERY} deep`);
  const constraints = RELATIONS.flatMap((relation: Relation) =>
    [query[relation] ?? []].flat().flatMap((given): ReadConstraint[] => {
      if (!isWholeQuery(given)) return [{ relation, readings: read(given, relation), conditions: null }];
      const { patterns: inner, conditions } = readQuery(given, { ruby }, relation, depth + 1);
      // That none of the patterns matches is a constraint for each, and then each shares all its captures.
      return (isPositive(relation) ? [inner.flat()] : inner).map((readings) => ({ relation, readings, conditions }));
    }),
  );
  const all = [...patterns.flat(), ...constraints.flatMap(patternsIn)];
  const filters = filtersOf(query, all);
  const captures = (): string[] => all.flatMap((pattern) => [...capturesOf(pattern, filters).keys()]);
  const questions = questionsOf(query, captures, (message, key, name) => {
    throw errorIn(all[0], message, name, key);
  });
  for (const constraint of constraints) checkSharing(patterns.flat(), constraint, filters);
  const conditions = { filters, constraints, questions, test: typeof query.where === "function" ? query.where : null };
  return { patterns, conditions };
}

function isWholeQuery(constraint: unknown): constraint is AnyQuery & { readonly pattern: unknown } {
  const keys = typeof constraint === "object" ? Object.keys(constraint ?? {}) : [];
  return (
    keys.includes("pattern") || (keys.includes("node") && (keys.length > 1 || Array.isArray(Object(constraint).node)))
  );
}

function patternsIn({ readings, conditions }: ReadConstraint): AnyPattern[] {
  return [...readings, ...(conditions?.constraints.flatMap(patternsIn) ?? [])];
}

/** A whole query is searched on its own, so it can agree with the outer one only in what it always captures. */
function checkSharing(outer: readonly AnyPattern[], constraint: ReadConstraint, filters: Filters): void {
  if (constraint.conditions === null) return;
  const captured = capturedBy(constraint, filters);
  for (const pattern of patternsIn(constraint)) {
    for (const name of ownCapturesOf(pattern).keys()) {
      if (captured.has(name) || /^\d/.test(name) || !outer.some((other) => ownCapturesOf(other).has(name))) continue;
      const advice = "capture it in each pattern of this query, or give it another name";
      throw errorIn(pattern, `this cannot be the \`$${name}\` of the outer query; ${advice}`, name);
    }
  }
}

/** At a capture, if the pattern spells it. */
function errorIn(pattern: AnyPattern, message: string, name: string = "", key?: string): PatternError {
  const [source, hole] = [sourceOf(pattern), ownCapturesOf(pattern).get(name)];
  const { start, end } = hole !== undefined && hole.start >= 0 ? hole : { start: 0, end: source.text.length };
  return new PatternError(
    source,
    { severity: "error", code: "invalid-pattern", message, start, end },
    key === undefined ? null : { key, name },
  );
}

function patternsOf(query: AnyQuery): (string | { readonly node: string })[] {
  const { pattern, node } = query as Partial<(Query | ListQuery) & NodeQuery>;
  if (pattern !== undefined && node !== undefined) throw new TypeError("a query has a `pattern` or a `node`, not both");
  const patterns = node === undefined ? [pattern as string].flat() : [node].flat().map((text) => ({ node: text }));
  if (patterns.length === 0) throw new TypeError("a list of patterns must not be empty");
  return patterns;
}

function filtersOf({ where = {}, is = {} }: AnyQuery, patterns: readonly AnyPattern[]): Filters {
  const refuse = (name: string, message: string, key: "where" | "is" = "where"): never => {
    const pattern = patterns.find((pattern) => ownCapturesOf(pattern).has(name)) ?? patterns[0];
    throw errorIn(pattern, message, name, key);
  };
  const filters = new Filters(typeof where === "function" ? {} : where, is, refuse);
  for (const name of filters.names) {
    const known = patterns.flatMap((pattern) => [...capturesOf(pattern, filters).keys()]);
    const key = filters.regexps.has(name) ? "where" : "is";
    if (!known.includes(name))
      refuse(name, `\`${key}\` names \`${name}\`, which the pattern does not capture${didYouMean(name, known)}`, key);
  }
  return filters;
}
