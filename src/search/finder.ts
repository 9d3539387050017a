// One pattern of a query, with the query's filters and constraints.
import { Constraint, isPositive, type Relation } from "./constraint.js";
import type { Filters } from "./filters.js";
import { type Match, toMatch } from "./match.js";
import type { Acceptance, Found } from "./pattern/binding.js";
import { type Hole, unwrittenHole } from "./pattern/snippet.js";
import { type AnyPattern, capturesOf, type RunMatcher, type Selector, selectorOf } from "./selector.js";
import type { SearchedTree } from "./tree.js";

/** What a query asks besides its pattern. */
export interface Conditions {
  readonly filters: Filters;
  /** In the order of `RELATIONS`, each with the readings of its pattern. */
  readonly constraints: readonly { readonly relation: Relation; readonly readings: readonly AnyPattern[] }[];
  readonly test: ((match: Match) => boolean) | null;
}

export class Finder implements Selector {
  /** All that a match has: those of the pattern, the named groups, and those of `inside` and `has`. */
  readonly captures: Map<string, Hole>;
  /** What a file needs for a match: more than the match itself holds, if there are constraints. */
  readonly textsOfFile: string[];
  readonly requiredTexts: Selector["requiredTexts"];
  readonly isRun: boolean;
  readonly types: Selector["types"];
  readonly name: Selector["name"];
  readonly operandName: Selector["operandName"];
  private readonly selector: Selector;
  private readonly constraints: Constraint[] = [];

  constructor(
    readonly pattern: AnyPattern,
    readonly conditions: Conditions,
  ) {
    const { filters, constraints } = conditions;
    const captured = constraints.map(({ readings }) => capturesOf(readings[0], filters));
    const namesFrom = (index: number): Set<string> =>
      new Set(captured.slice(index).flatMap((names) => [...names.keys()]));
    this.selector = selectorOf(pattern, filters, namesFrom(0));
    ({ requiredTexts: this.requiredTexts, isRun: this.isRun, types: this.types, name: this.name } = this.selector);
    this.operandName = this.selector.operandName;
    this.captures = capturesOf(pattern, filters);
    this.textsOfFile = [...this.requiredTexts];
    constraints.forEach(({ relation, readings }, index) => {
      // The numbers of two node patterns have nothing to do with each other.
      const names = [...captured[index].keys()].filter((name) => !/^\d/.test(name));
      const later = isPositive(relation) ? namesFrom(index + 1) : new Set();
      const bound = names.filter((name) => this.captures.has(name));
      const shared = names.filter((name) => this.captures.has(name) || later.has(name));
      const selectors = readings.map((reading) => selectorOf(reading, filters, new Set(shared)));
      this.constraints.push(new Constraint(relation, selectors, bound, shared));
      if (!isPositive(relation)) return;
      if (selectors.length === 1) this.textsOfFile.push(...selectors[0].requiredTexts);
      for (const name of names.filter((name) => !this.captures.has(name)))
        this.captures.set(name, unwrittenHole(name, captured[index].get(name)?.isSequence));
    });
  }

  matcherFor(tree: SearchedTree, accept: Acceptance): RunMatcher {
    const matcher = this.selector.matcherFor(tree, (found) => this.constrained(found, 0, tree));
    const { test } = this.conditions;
    return {
      forgetFailures: () => matcher.forgetFailures(),
      matchRun(run, parent) {
        const found = matcher.matchRun(run, parent);
        return found !== null && (test === null || test(toMatch(found, tree))) ? accept(found) : null;
      },
    };
  }

  /** The match if the constraints from `index` on hold. */
  private constrained(found: Found, index: number, tree: SearchedTree): Found | null {
    if (index === this.constraints.length) return found;
    for (const way of this.constraints[index].waysToHold(found, tree)) {
      const accepted = this.constrained(way, index + 1, tree);
      if (accepted !== null) return accepted;
    }
    return null;
  }
}
