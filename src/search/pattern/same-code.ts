import { equalValues } from "../../ast/values.js";
import { type Child, isNode } from "../../ast/node.js";
import type { Node } from "../../ast/nodes.js";
import { List, nodesOf, shapeOf, soleNodeOf } from "../../ast/shape.js";
import { bareNameOf, nameOf, ungrouped } from "../../ast/spelling.js";
import { countUpTo } from "../../source/support/bisect.js";
import { groupedBy } from "../../source/support/grouped-by.js";
import type { Binding } from "./binding.js";

/** Did two uses of one metavariable match the same code, punctuation aside? */
export function sameCode(first: Binding, second: Binding): boolean {
  if (first.name !== null || second.name !== null) return nameIn(first) === nameIn(second);
  if (first.to - first.from !== second.to - second.from) return false;
  const pending: [Node, Node][] = [];
  pairUp(nodesOf(first), nodesOf(second), pending);
  for (let pair = pending.pop(); pair !== undefined; pair = pending.pop()) {
    if (!sameInThemselves(ungrouped(pair[0]), ungrouped(pair[1]), pending)) return false;
  }
  return true;
}

/** The name that a binding is or can lend. */
export function nameIn(binding: Binding): string | null {
  const node = soleNodeOf(binding);
  return node === null ? binding.name : nameOf(ungrouped(node));
}

function sameInThemselves(left: Node, right: Node, pending: [Node, Node][]): boolean {
  const name = bareNameOf(left);
  if (name !== null) return name === bareNameOf(right) && !isCallAndLocal(left, right) && !isCallAndLocal(right, left);
  const [first, second] = [shapeOf(left), shapeOf(right)];
  if (first.kind !== second.kind || first.parts.length !== second.parts.length) return false;
  return first.parts.every((part, index) => {
    const other = second.parts[index];
    if (part instanceof List || other instanceof List) {
      return part instanceof List && other instanceof List && pairUp(part.nodes, other.nodes, pending);
    }
    return isNode(part) && isNode(other) ? pairUp([part], [other], pending) : equalValues(part, other);
  });
}

/** `a()` is not the local `a`, though a bare `a` before the assignment is written just like it. */
function isCallAndLocal(call: Node, local: Node): boolean {
  return call.type === "send" && call.beginSpan !== null && local.type !== "send";
}

function pairUp(left: readonly Node[], right: readonly Node[], pending: [Node, Node][]): boolean {
  if (left.length !== right.length) return false;
  left.forEach((node, index) => pending.push([node, right[index]]));
  return true;
}

/** Numbers that are equal wherever `sameCode` holds. Each node is hashed once, and chains need no stack. */
export class CodeHashes {
  private readonly known = new Map<Node, number>();

  of(binding: Binding): number {
    return binding.name === null
      ? combined(nodesOf(binding).map((node) => this.ofNode(node)))
      : hashOfText(binding.name);
  }

  /** Only names and values count, so that `a`, `:a` and the name of `def a` have one hash. */
  ofNode(root: Node): number {
    const { known } = this;
    const itemsOf = (node: Node): Child[] =>
      shapeOf(ungrouped(node)).parts.flatMap((part) => (part instanceof List ? part.nodes : (part ?? [])));
    const pending = known.has(root) ? [] : [{ node: root, items: itemsOf(root) }];
    for (let top = pending.at(-1); top !== undefined; top = pending.at(-1)) {
      const unknown = top.items.filter(isNode).filter((child) => !known.has(child));
      for (const node of unknown) pending.push({ node, items: itemsOf(node) });
      if (unknown.length > 0) continue;
      const hashes = top.items.map((item) => (isNode(item) ? (known.get(item) as number) : hashOfText(String(item))));
      known.set(top.node, combined(hashes));
      pending.pop();
    }
    return known.get(root) as number;
  }
}

/** Finds the items of a list that may be the same code as a binding. */
export class Repeats {
  private readonly hashes = new CodeHashes();
  /** For the nodes of a list, the indexes of those with each hash. */
  private readonly indexes = new Map<readonly Node[], Map<number, number[]>>();

  /** The index of the first from `from` on, or Infinity. */
  nextIn({ nodes }: List, from: number, binding: Binding): number {
    if (!this.indexes.has(nodes))
      this.indexes.set(
        nodes,
        groupedBy(nodes.keys(), (index) => this.hashes.ofNode(nodes[index])),
      );
    const indexes = this.indexes.get(nodes)?.get(this.hashes.of(binding)) ?? [];
    return indexes.at(countUpTo(indexes, from - 1)) ?? Infinity;
  }
}

export function combined(hashes: readonly number[]): number {
  return hashes.reduce((hash, next) => (Math.imul(hash, 1_000_003) + next) | 0, 0);
}

function hashOfText(text: string): number {
  let hash = 0;
  for (let index = 0; index < text.length; index++) hash = (Math.imul(hash, 31) + text.charCodeAt(index)) | 0;
  return hash;
}
