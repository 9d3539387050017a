// One pattern of a query, with the query's filters and constraints.
import { Constraint, isPositive, type Relation } from "./constraint.js";
import type { Filters } from "./filters.js";
import { type Match, toMatch } from "./match.js";
import type { Acceptance, Found } from "./pattern/binding.js";
import { type Hole, unwrittenHole } from "./pattern/snippet.js";
import type { Question } from "./questions.js";
import { type AnyPattern, capturesOf, type RunMatcher, type Selector, selectorOf } from "./selector.js";
import type { SearchedTree } from "./tree.js";

/** What a query asks besides its pattern. */
export interface Conditions {
  readonly filters: Filters;
  /** In the order of `RELATIONS`. */
  readonly constraints: readonly ReadConstraint[];
  /** For the project. They are asked last, so that a file without a match costs it nothing. */
  readonly questions: readonly Question[];
  readonly test: ((match: Match) => boolean) | null;
}

export interface ReadConstraint {
  readonly relation: Relation;
  /** Any of them may match. */
  readonly readings: readonly AnyPattern[];
  /** Its own, if it is a whole query. */
  readonly conditions: Conditions | null;
}

/** The query of which another is a constraint. */
interface Outer {
  readonly filters: Filters;
  readonly sharedNames: ReadonlySet<string>;
}

export class Finder implements Selector {
  /** All that a match has: those of the pattern, the named groups, and those of `inside` and `has`. */
  readonly captures: Map<string, Hole>;
  /** What a file needs for a match: more than the match itself holds, if there are constraints. */
  readonly textsOfFile: string[];
  readonly requiredTexts: Selector["requiredTexts"];
  readonly isRun: boolean;
  readonly isFile: boolean;
  readonly types: Selector["types"];
  readonly name: Selector["name"];
  readonly operandName: Selector["operandName"];
  readonly admitsMethod: Selector["admitsMethod"];
  private readonly selector: Selector;
  private readonly constraints: Constraint[] = [];

  constructor(
    readonly pattern: AnyPattern,
    readonly conditions: Conditions,
    private readonly outer: Outer | null = null,
  ) {
    const { filters, constraints } = conditions;
    const captured = constraints.map((constraint) => capturedBy(constraint, filters));
    const namesFrom = (index: number): Set<string> =>
      new Set([...captured.slice(index).flatMap((names) => [...names.keys()]), ...(outer?.sharedNames ?? [])]);
    this.selector = selectorOf(pattern, filters, namesFrom(0));
    ({ requiredTexts: this.requiredTexts, isRun: this.isRun, types: this.types, name: this.name } = this.selector);
    this.operandName = this.selector.operandName;
    this.admitsMethod = this.selector.admitsMethod;
    this.isFile = this.selector.isFile ?? false;
    this.captures = capturesOf(pattern, filters);
    this.textsOfFile = [...this.requiredTexts];
    constraints.forEach(({ relation, readings, conditions: own }, index) => {
      // The numbers of two node patterns have nothing to do with each other.
      const names = [...captured[index].keys()].filter((name) => !/^\d/.test(name));
      const later = isPositive(relation) ? namesFrom(index + 1) : new Set();
      const bound = names.filter((name) => this.captures.has(name));
      const shared = names.filter((name) => this.captures.has(name) || later.has(name));
      const sharedNames = new Set(shared);
      const selectors = readings.map((reading) =>
        own === null ? selectorOf(reading, filters, sharedNames) : new Finder(reading, own, { filters, sharedNames }),
      );
      this.constraints.push(new Constraint(relation, selectors, bound, shared));
      if (!isPositive(relation)) return;
      if (selectors.length === 1) this.textsOfFile.push(...selectors[0].requiredTexts);
      for (const name of names.filter((name) => !this.captures.has(name)))
        this.captures.set(name, unwrittenHole(name, captured[index].get(name)?.isSequence));
    });
  }

  matcherFor(tree: SearchedTree, accept: Acceptance): RunMatcher {
    const [{ test }, { outer }] = [this.conditions, this];
    if (outer !== null) {
      // The outer query may turn down one way to match, and take another.
      const offer: Acceptance = (found) => {
        const isAdmitted = [...found.bindings].every(([name, binding]) => outer.filters.admits(name, binding, tree));
        const grouped = isAdmitted && (test?.(toMatch(found, tree)) ?? true) && outer.filters.withGroups(found, tree);
        return grouped ? accept(grouped) : null;
      };
      return this.selector.matcherFor(tree, (found) => this.constrained(found, 0, tree, offer));
    }
    const matcher = this.selector.matcherFor(tree, (found) => this.constrained(found, 0, tree, (way) => way));
    return {
      forgetFailures: () => matcher.forgetFailures(),
      matchRun(run, parent) {
        const found = matcher.matchRun(run, parent);
        return found !== null && (test === null || test(toMatch(found, tree))) ? accept(found) : null;
      },
    };
  }

  /** The match if the constraints from `index` on hold. */
  private constrained(found: Found, index: number, tree: SearchedTree, accept: Acceptance): Found | null {
    if (index === this.constraints.length) {
      const holds = this.conditions.questions.every((question) => tree.meanings && question(found, tree.meanings()));
      return holds ? accept(found) : null;
    }
    for (const way of this.constraints[index].waysToHold(found, tree)) {
      const accepted = this.constrained(way, index + 1, tree, accept);
      if (accepted !== null) return accepted;
    }
    return null;
  }
}

/** The captures that a constraint has, whichever of its patterns matches. `filters` are those of its query. */
export function capturedBy({ readings, conditions }: ReadConstraint, filters: Filters): Map<string, Hole> {
  if (conditions === null) return capturesOf(readings[0], filters);
  const [first, ...others] = readings.map((reading) => capturesOf(reading, conditions.filters));
  const inner = conditions.constraints.filter(({ relation }) => isPositive(relation));
  const holes = [
    ...inner.flatMap((constraint) => [...capturedBy(constraint, conditions.filters)]),
    ...[...first].filter(([name]) => others.every((captures) => captures.has(name))),
  ];
  const groups = holes.flatMap(([name]) => filters.groupsOf(name));
  return new Map([...groups.map((group) => [group, unwrittenHole(group)] as const), ...holes]);
}

/** Of their `where`s, once each. */
export function warningsOfQueries(finders: readonly Finder[]): Filters["warnings"] {
  const all = new Set(finders.map(({ conditions }) => conditions));
  for (const { constraints } of all) for (const { conditions } of constraints) if (conditions) all.add(conditions);
  return [...all].flatMap(({ filters }) => filters.warnings);
}
