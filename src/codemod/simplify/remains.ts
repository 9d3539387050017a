// Which code of the source is still there once the folds are made.
import type { Node } from "../../ast/nodes.js";
import { analyzeScopes } from "../../ast/scopes/analyze.js";
import type { Local, ScopeAnalysis } from "../../ast/scopes/types.js";
import { nodesOf } from "../../ast/shape.js";
import { childNodes } from "../../ast/walk.js";
import type { SearchedTree } from "../../search/tree.js";
import { contains, type Range } from "../../source/range.js";
import { runsIn } from "../composed-edit.js";
import { type Folding, innermostFirst } from "./folding.js";

export class Remains {
  readonly scopes: () => ScopeAnalysis;
  /** The code that can no longer run. */
  private readonly dead: readonly Range[];
  /** The folded nodes, and all in them that the result does not have. */
  private readonly lost = new Set<Node>();
  private readonly folds = new Set<Node>();

  constructor(
    private readonly folding: Folding,
    tree: SearchedTree,
  ) {
    const { outcomes, unreachable } = folding;
    this.scopes = () => tree.keptFor(Remains, () => analyzeScopes(tree.root));
    this.dead = [...unreachable, ...[...outcomes.byNode.values()].flatMap(({ dead }) => dead)];
    const cut = new Set(unreachable.flatMap(nodesOf));
    const kept = new Set<Node>();
    const changed = [
      ...[...outcomes.byNode].flatMap(([node, { statements }]) => (statements === null ? [] : node)),
      ...cut,
    ];
    // From the outermost, so that a change inside another is met within it.
    const pending = innermostFirst(changed, tree).map((node): [Node, boolean] => [node, true]);
    const seen = new Set<Node>();
    for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
      const [node, isInKept] = next;
      if (seen.has(node)) continue;
      seen.add(node);
      const hasPlace = (isInKept || kept.has(node)) && !cut.has(node);
      const statements = outcomes.byNode.get(node)?.statements;
      if (hasPlace && statements) {
        this.folds.add(node);
        for (const inner of runsIn(statements.flat()).flatMap(nodesOf)) kept.add(inner);
      }
      if (!hasPlace || statements) this.lost.add(node);
      for (const child of childNodes(node)) pending.push([child, hasPlace && !statements]);
    }
  }

  /** Does the result have the node itself? */
  has(node: Node): boolean {
    return !this.lost.has(node);
  }

  /** Does it have the node, or what that was folded to? */
  hasPlaceOf(node: Node): boolean {
    return this.has(node) || this.folds.has(node);
  }

  /** An assignment in a match is not: it ran, and the rule drops it. */
  isDead(node: Node): boolean {
    return !this.has(node) && this.dead.some((range) => contains(range, node));
  }

  /** The local variables of the source that may have lost a mention. */
  variables(): Local[] {
    const scopes = this.lost.size === 0 ? [] : this.scopes().scopes;
    return scopes.flatMap(({ locals }) => locals.filter(({ kind }) => kind === "variable"));
  }

  /** The code in a folded node whose comments go with it. */
  deletedIn(node: Node): readonly Range[] {
    const { outcomes } = this.folding;
    return outcomes.isGone(node) ? [node] : (outcomes.byNode.get(node)?.dead ?? []);
  }
}
