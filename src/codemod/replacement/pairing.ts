// Pairs the nodes of a replacement with those of its pattern: by their metavariables first, then by name, then by place.
import { isBlock, isCall, isDef, isSend } from "../../ast/groups.js";
import type { Node } from "../../ast/nodes.js";
import { nodesOfPart } from "../../ast/shape.js";
import { rightSide } from "../../ast/spelling.js";
import { familyOf, formOf, inTextOrder } from "../../edit/write/nodes/layout.js";
import type { Snippet } from "../../search/pattern/snippet.js";

/** For each node of the replacement that has one, the node of the pattern that it stands for. */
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

class Pairer {
  readonly pairs = new Map<Node, Node>();
  private readonly taken = new Set<Node>();
  private readonly likenesses = new Map<Node, Map<Node, number>>();

  constructor(
    private readonly pattern: Snippet,
    private readonly replacement: Snippet,
  ) {}

  pairByLikeness(): void {
    const candidates: { typed: Node; wanted: Node; likeness: number; distance: number }[] = [];
    // Children come after their parents, and are weighed before them.
    for (const [index, typed] of [...this.replacement.nodes.entries()].reverse()) {
      const row = new Map<Node, number>();
      this.likenesses.set(typed, row);
      this.pattern.nodes.forEach((wanted, other) => {
        const likeness = this.areOfOneFamily(typed, wanted) ? this.weigh(typed, wanted) : 0;
        if (likeness > 0) candidates.push({ typed, wanted, likeness, distance: Math.abs(index - other) });
        row.set(wanted, likeness);
      });
    }
    candidates.sort((first, second) => second.likeness - first.likeness || first.distance - second.distance);
    for (const { typed, wanted } of candidates) this.pairIfFree(typed, wanted);
  }

  /** What is left takes the place of what stood there. */
  pairByPlace(): void {
    this.pairInOrder(this.replacement.statements.nodes, this.pattern.statements.nodes);
    for (const typed of this.replacement.nodes) {
      const wanted = this.pairs.get(typed);
      if (wanted === undefined) continue;
      const others = childListsOf(this.pattern, wanted);
      childListsOf(this.replacement, typed).forEach((nodes, index) => this.pairInOrder(nodes, others[index] ?? []));
    }
  }

  private pairInOrder(typedNodes: readonly Node[], wantedNodes: readonly Node[]): void {
    const free = (snippet: Snippet, nodes: readonly Node[], used: { has(node: Node): boolean }): Node[] =>
      nodes.map((node) => snippet.ungrouped(node)).filter((node) => snippet.holeOf(node) === null && !used.has(node));
    const wanted = free(this.pattern, wantedNodes, this.taken);
    for (const typed of free(this.replacement, typedNodes, this.pairs)) {
      const index = wanted.findIndex((node) => this.areOfOneFamily(typed, node));
      if (index !== -1) this.pairIfFree(typed, wanted.splice(0, index + 1)[index]);
    }
  }

  private pairIfFree(typed: Node, wanted: Node): void {
    if (this.pairs.has(typed) || this.taken.has(wanted)) return;
    this.pairs.set(typed, wanted);
    this.taken.add(wanted);
  }

  private areOfOneFamily(typed: Node, wanted: Node): boolean {
    const [first, second] = [this.replacement.shapeOf(typed), this.pattern.shapeOf(wanted)];
    const family = familyOf(typed, first);
    if (family !== familyOf(wanted, second)) return false;
    if (family === "infix") return (rightSide(typed) === null) === (rightSide(wanted) === null);
    if (family === "conditional") return formOf(typed) === formOf(wanted);
    return first.kind === second.kind || (family !== "other" && family !== "text");
  }

  private weigh(typed: Node, wanted: Node): number {
    const others = childListsOf(this.pattern, wanted);
    const lists = childListsOf(this.replacement, typed);
    let likeness =
      this.labelOf(this.replacement, typed) === this.labelOf(this.pattern, wanted) ? this.weightOfLabel(typed) : 0;
    lists.forEach((nodes, index) => {
      const weight = index === 0 && lists.length > 1 ? WEIGHT.child : WEIGHT.list;
      for (const node of nodes)
        likeness += Math.max(0, ...(others[index] ?? []).map((other) => this.likenessOf(node, other, weight)));
    });
    return likeness;
  }

  private likenessOf(written: Node, other: Node, weightOfHole: number): number {
    const [typed, wanted] = [this.replacement.ungrouped(written), this.pattern.ungrouped(other)];
    const hole = this.replacement.holeOf(typed);
    if (hole !== null) return hole.name === this.pattern.holeOf(wanted)?.name ? weightOfHole : 0;
    return this.likenesses.get(typed)?.get(wanted) ?? 0;
  }

  /** Its kind with its name, operator or value. */
  private labelOf(snippet: Snippet, node: Node): string {
    const { kind, parts } = snippet.shapeOf(node);
    const values = parts.filter(
      (part) => typeof part === "string" || typeof part === "number" || typeof part === "bigint",
    );
    return [isSend(node) ? "send" : kind, ...values].join(" ");
  }

  /** Any two blocks or pairs have one label, which says nothing. */
  private weightOfLabel(node: Node): number {
    if (isBlock(node) || node.type === "pair") return 0;
    return isCall(node) || isDef(node) ? WEIGHT.name : WEIGHT.literal;
  }
}
