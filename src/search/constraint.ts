// `not`, `inside`, `has` and their negations: patterns for a match itself, for the code around it, and for that in it.
import { type Run, runOfNode } from "../ast/shape.js";
import { firstFrom, lastUpTo } from "../source/support/bisect.js";
import { contains, outermostFirst, type Range } from "../source/range.js";
import { type Binding, type Found, outerBlockOf } from "./pattern/binding.js";
import { combined, sameCode } from "./pattern/same-code.js";
import { scan } from "./scan.js";
import type { Selector } from "./selector.js";
import type { SearchedTree } from "./tree.js";

/** In the order in which they are tested. Those that capture come first, so that the others can use their captures. */
export const RELATIONS = ["inside", "has", "not", "notInside", "notHas"] as const;
export type Relation = (typeof RELATIONS)[number];

export function isPositive(relation: Relation): boolean {
  return relation === "inside" || relation === "has";
}

type Bindings = Found["bindings"];

/** One way in which a constraint's pattern matches. The range is its extent in the tree. */
interface Solution extends Range {
  readonly bindings: Bindings;
  /** The nearest earlier one that reaches as far. */
  outer: Solution | undefined;
}

/**
 * A file is searched for the pattern once, and the solutions are filed by the code of the captures that they share with
 * the query. Each match then costs one binary search, however deep or long the file is.
 */
export class Constraint {
  constructor(
    readonly relation: Relation,
    /** One for each reading of the pattern. */
    readonly selectors: readonly Selector[],
    /** Its captures that are bound before it is tested. */
    private readonly boundNames: readonly string[],
    /** Its captures that the query shares with it, before or after. */
    private readonly sharedNames: readonly string[],
  ) {}

  /** The match with the captures that the constraint adds, once for each way in which it holds. */
  *waysToHold(found: Found, tree: SearchedTree): Generator<Found> {
    if (this.relation === "not") {
      if (!this.matchesItself(found, tree)) yield found;
    } else if (!isPositive(this.relation)) {
      if (this.solutionsFor(found, tree).next().done) yield found;
    } else {
      for (const { bindings } of this.solutionsFor(found, tree)) {
        yield { ...found, bindings: new Map([...bindings, ...found.bindings]) };
        // Another way would only bind names that no later constraint has.
        if (this.sharedNames.length === this.boundNames.length) return;
      }
    }
  }

  /** A call is tried alone, and with its block. */
  private matchesItself(found: Found, tree: SearchedTree): boolean {
    const block = outerBlockOf(found);
    const runs: Run[] = block === null ? [found] : [found, runOfNode(block, tree.parentOf(block))];
    return runs.some((run) =>
      this.selectors.some((selector) => {
        const isAgreed = (other: Found): boolean =>
          other.to === run.to && agree(this.boundNames, found.bindings, other.bindings);
        const matcher = selector.matcherFor(tree, (other) => (isAgreed(other) ? other : null));
        return matcher.matchRun(run, run.parent) !== null;
      }),
    );
  }

  /** The nearest first. */
  private *solutionsFor(found: Found, tree: SearchedTree): Generator<Solution> {
    const solutions = tree.keptFor(this, () => this.indexOf(tree)).get(this.keyOf(found.bindings, tree));
    if (solutions === undefined) return;
    const extent = tree.extentOf(found);
    const isOther = (solution: Solution): boolean =>
      outermostFirst(solution, extent) !== 0 && agree(this.boundNames, found.bindings, solution.bindings);
    if (this.relation === "inside" || this.relation === "notInside") {
      for (let outer = lastUpTo(solutions, extent.start); outer !== undefined; outer = outer.outer) {
        if (contains(outer, extent) && isOther(outer)) yield outer;
      }
    } else {
      for (let index = firstFrom(solutions, extent.start); solutions[index]?.start < extent.end; index++) {
        if (contains(extent, solutions[index]) && isOther(solutions[index])) yield solutions[index];
      }
    }
  }

  private keyOf(bindings: Bindings, tree: SearchedTree): number {
    return combined(this.boundNames.map((name) => tree.hashes.of(bindings.get(name) as Binding)));
  }

  private indexOf(tree: SearchedTree): ReadonlyMap<number, readonly Solution[]> {
    const all: Solution[] = [];
    // Returning null makes the matcher try its other bindings.
    scan(tree, this.selectors, (found) => {
      all.push({ ...tree.extentOf(found), bindings: found.bindings, outer: undefined });
      return null;
    });
    const index = new Map<number, Solution[]>();
    for (const solution of all.sort(outermostFirst)) {
      const key = this.keyOf(solution.bindings, tree);
      const solutions = index.get(key) ?? [];
      const last = solutions.at(-1);
      if (last && outermostFirst(last, solution) === 0 && agree(this.sharedNames, last.bindings, solution.bindings))
        continue;
      solution.outer = last;
      while (solution.outer !== undefined && solution.outer.end < solution.end) solution.outer = solution.outer.outer;
      solutions.push(solution);
      index.set(key, solutions);
    }
    return index;
  }
}

function agree(names: readonly string[], first: Bindings, second: Bindings): boolean {
  return names.every((name) => sameCode(first.get(name) as Binding, second.get(name) as Binding));
}
