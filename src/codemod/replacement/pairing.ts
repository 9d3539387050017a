// Pairs the nodes of a replacement with those of its pattern: by their metavariables first, then by name, then by place.
import { isBlock, isCall, isDef, isSend } from "../../ast/groups.js";
import type { Node } from "../../ast/nodes.js";
import { nodesOfPart } from "../../ast/shape.js";
import { rightSide } from "../../ast/spelling.js";
import { familyOf, formOf, inTextOrder } from "../../edit/syntax/families.js";
import type { Snippet } from "../../search/pattern/snippet.js";

/** For each node of the replacement that has one, its counterpart: the node of the pattern, or of the source, that it corresponds to. */
export type Pairing = ReadonlyMap<Node, Node>;

const WEIGHT = { name: 3, list: 3, child: 2, literal: 1 };
/** Weighing takes the product of the two sizes. Beyond this, nodes are paired by their places alone. */
const MOST_CANDIDATES = 40_000;

export function pairNodes(pattern: Snippet, replacement: Snippet): Pairing {
  const pairer = new Pairer(pattern, replacement);
  if (pattern.nodes.length * replacement.nodes.length <= MOST_CANDIDATES) pairer.pairByLikeness();
  pairer.pairByPlace();
  return pairer.pairs;
}

/** The nodes and lists of nodes in a node of a snippet, so that those of one family line up. */
export function childListsOf(snippet: Snippet, node: Node): (readonly Node[])[] {
  const shape = snippet.shapeOf(node);
  const parts = inTextOrder(node, familyOf(node, shape), shape.parts);
  return parts.map(nodesOfPart);
}

/** Its kind with its name, operator or value. */
export function labelOf(snippet: Snippet, node: Node): string {
  const { kind, parts } = snippet.shapeOf(node);
  const values = parts.filter(
    (part) => typeof part === "string" || typeof part === "number" || typeof part === "bigint",
  );
  return [isSend(node) ? "send" : kind, ...values].join(" ");
}

class Pairer {
  readonly pairs = new Map<Node, Node>();
  private readonly taken = new Set<Node>();
  private readonly likenesses = new Map<Node, Map<Node, number>>();

  constructor(
    private readonly pattern: Snippet,
    private readonly replacement: Snippet,
  ) {}

  pairByLikeness(): void {
    const candidates: { node: Node; counterpart: Node; likeness: number; distance: number }[] = [];
    // Children come after their parents, and are weighed before them.
    for (const [index, node] of [...this.replacement.nodes.entries()].reverse()) {
      const row = new Map<Node, number>();
      this.likenesses.set(node, row);
      this.pattern.nodes.forEach((counterpart, other) => {
        const likeness = this.areOfOneFamily(node, counterpart) ? this.weigh(node, counterpart) : 0;
        if (likeness > 0) candidates.push({ node, counterpart, likeness, distance: Math.abs(index - other) });
        row.set(counterpart, likeness);
      });
    }
    candidates.sort((first, second) => second.likeness - first.likeness || first.distance - second.distance);
    for (const { node, counterpart } of candidates) this.pairIfFree(node, counterpart);
  }

  /** What is left takes the place of what stood there. */
  pairByPlace(): void {
    this.pairInOrder(this.replacement.statements.nodes, this.pattern.statements.nodes);
    for (const node of this.replacement.nodes) {
      const counterpart = this.pairs.get(node);
      if (counterpart === undefined) continue;
      const others = childListsOf(this.pattern, counterpart);
      childListsOf(this.replacement, node).forEach((nodes, index) => this.pairInOrder(nodes, others[index] ?? []));
    }
  }

  private pairInOrder(ofReplacement: readonly Node[], ofPattern: readonly Node[]): void {
    const free = (snippet: Snippet, nodes: readonly Node[], used: { has(node: Node): boolean }): Node[] =>
      nodes.map((node) => snippet.ungrouped(node)).filter((node) => snippet.holeOf(node) === null && !used.has(node));
    const candidates = free(this.pattern, ofPattern, this.taken);
    for (const node of free(this.replacement, ofReplacement, this.pairs)) {
      const index = candidates.findIndex((candidate) => this.areOfOneFamily(node, candidate));
      if (index !== -1) this.pairIfFree(node, candidates.splice(0, index + 1)[index]);
    }
  }

  private pairIfFree(node: Node, counterpart: Node): void {
    if (this.pairs.has(node) || this.taken.has(counterpart)) return;
    this.pairs.set(node, counterpart);
    this.taken.add(counterpart);
  }

  private areOfOneFamily(node: Node, counterpart: Node): boolean {
    const [first, second] = [this.replacement.shapeOf(node), this.pattern.shapeOf(counterpart)];
    const family = familyOf(node, first);
    if (family !== familyOf(counterpart, second)) return false;
    if (family === "infix") return (rightSide(node) === null) === (rightSide(counterpart) === null);
    if (family === "conditional") return formOf(node) === formOf(counterpart);
    return first.kind === second.kind || (family !== "other" && family !== "text");
  }

  private weigh(node: Node, counterpart: Node): number {
    const others = childListsOf(this.pattern, counterpart);
    const lists = childListsOf(this.replacement, node);
    let likeness =
      labelOf(this.replacement, node) === labelOf(this.pattern, counterpart) ? this.weightOfLabel(node) : 0;
    lists.forEach((nodes, index) => {
      const weight = index === 0 && lists.length > 1 ? WEIGHT.child : WEIGHT.list;
      for (const child of nodes)
        likeness += Math.max(0, ...(others[index] ?? []).map((other) => this.likenessOf(child, other, weight)));
    });
    return likeness;
  }

  private likenessOf(written: Node, other: Node, weightOfHole: number): number {
    const [node, counterpart] = [this.replacement.ungrouped(written), this.pattern.ungrouped(other)];
    const hole = this.replacement.holeOf(node);
    if (hole !== null) return hole.name === this.pattern.holeOf(counterpart)?.name ? weightOfHole : 0;
    return this.likenesses.get(node)?.get(counterpart) ?? 0;
  }

  /** Any two blocks or pairs have one label, which says nothing. */
  private weightOfLabel(node: Node): number {
    if (isBlock(node) || node.type === "pair") return 0;
    return isCall(node) || isDef(node) ? WEIGHT.name : WEIGHT.literal;
  }
}
