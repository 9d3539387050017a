// Tells which node of one parse a node from elsewhere is: from `find`, or from another parse of the same text.
import { equalTrees } from "../../ast/equality.js";
import type { Node } from "../../ast/nodes.js";
import { targetOf } from "../../ast/shape.js";
import { assignedValue, isBuilt } from "../../ast/spelling.js";
import { originalOf } from "../../ast/update.js";
import { walk } from "../../ast/walk.js";
import { once } from "../../source/support/once.js";
import type { Range } from "../../source/range.js";

export class OwnNodes {
  private readonly index: () => { parents: Map<Node, Node | null>; byRange: Map<string, Node[]> };
  /** The same text in the shapes that other options give. */
  private readonly otherTrees: () => OwnNodes[];

  constructor(root: Node | null, otherTrees: () => (Node | null)[] = () => []) {
    this.otherTrees = once(() => otherTrees().map((tree) => new OwnNodes(tree)));
    this.index = once(() => {
      const [parents, byRange] = [new Map<Node, Node | null>(), new Map<string, Node[]>()];
      walk(root, {
        enter(node, ancestors) {
          parents.set(node, ancestors.at(-1) ?? null);
          // The left side of an assignment is a node only to a search.
          for (const part of assignedValue(node) === null ? [node] : [node, targetOf(node)]) {
            byRange.set(keyOf(part), [...(byRange.get(keyOf(part)) ?? []), part]);
          }
        },
      });
      return { parents, byRange };
    });
  }

  parentOf(node: Node): Node | null {
    return this.index().parents.get(node) ?? null;
  }

  /** The own node that has the same place and the same tree, or null. */
  unchangedFor(node: Node): Node | null {
    if (isBuilt(node)) return null;
    const { parents, byRange } = this.index();
    if (parents.has(node)) return node;
    const candidates = byRange.get(keyOf(node)) ?? [];
    const equal = candidates.find((own) => equalTrees(own, node));
    if (equal !== undefined || candidates.length === 0) return equal ?? null;
    return this.otherTrees().some((other) => other.unchangedFor(node) !== null) ? candidates[0] : null;
  }

  /** As `unchangedFor`, but a copy that `updated` or `transform` made stands for its original. */
  targetFor(node: Node): Node | null {
    const original = originalOf(node);
    // A search makes nodes for `|(a, b)|` and for the comma of `|a,|`.
    const isMadeBySearch = original.type === "mlhs" || original.type === "restarg";
    return this.unchangedFor(original) ?? (isMadeBySearch ? original : null);
  }
}

function keyOf({ start, end }: Range): string {
  return `${start}-${end}`;
}
