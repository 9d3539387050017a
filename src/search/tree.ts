// A tree that is being searched, and what its nodes do not know of themselves. Most searches never ask.
import type { Node } from "../ast/nodes.js";
import { nodesOf, type Slice } from "../ast/shape.js";
import { walk } from "../ast/walk.js";
import type { ParseResult } from "../parser/result.js";
import { once } from "../source/support/once.js";
import type { Range } from "../source/range.js";
import type { Source } from "../source/source.js";
import { unparse } from "../unparser/unparse.js";
import { type Meanings, meaningsOf, type ProjectPlace } from "./meanings.js";
import type { Binding } from "./pattern/binding.js";
import { CodeHashes } from "./pattern/same-code.js";
import { TextIndex } from "./text-index.js";

interface Lineage {
  readonly parent: Node | null;
  readonly start: number;
  end: number;
}

export class SearchedTree {
  readonly hashes = new CodeHashes();
  readonly texts: TextIndex | null;
  private readonly kept = new Map<object, unknown>();
  private readonly places = once(() => placesIn(this.root));

  constructor(
    readonly root: Node | null,
    /** Null for a node that came without its text. */
    readonly source: Source | null,
    /** Null likewise. */
    readonly meanings: (() => Meanings) | null = null,
  ) {
    this.texts = source === null ? null : new TextIndex(source.text);
  }

  static of(parsed: ParseResult, place: ProjectPlace = {}): SearchedTree {
    return new SearchedTree(
      parsed.ast,
      parsed.source,
      once(() => meaningsOf(parsed, place)),
    );
  }

  /**
   * What `owner` knows of this tree. In a `WeakMap` by tree it would cost more than the search: V8 collects the values of
   * one only with its old space, and each holds the whole tree.
   */
  keptFor<Value>(owner: object, make: () => Value): Value {
    if (!this.kept.has(owner)) this.kept.set(owner, make());
    return this.kept.get(owner) as Value;
  }

  has(node: Node): boolean {
    return this.places().has(node);
  }

  parentOf(node: Node): Node | null {
    return this.places().get(node)?.parent ?? null;
  }

  /** From the root to the parent. */
  ancestorsOf(node: Node): Node[] {
    const ancestors: Node[] = [];
    for (let parent = this.parentOf(node); parent !== null; parent = this.parentOf(parent)) ancestors.push(parent);
    return ancestors.reverse();
  }

  /** A range in the order of a walk. Unlike ranges of text, these nest even around the body of a heredoc. No nodes are the file. */
  extentOf({ list, from, to }: Slice): Range {
    if (from === to) return { start: -1, end: Infinity };
    const [first, last] = [list.nodes[from], list.nodes[to - 1]].map((node) => this.places().get(node) as Lineage);
    return { start: first.start, end: last.end };
  }

  textOf(binding: Binding): string {
    if (binding.name !== null) return binding.name;
    if (this.source !== null) return this.source.text.slice(binding.start, binding.end);
    return nodesOf(binding)
      .map((node) => unparse(node))
      .join(binding.list.role === "statements" ? "\n" : ", ");
  }
}

function placesIn(root: Node | null): ReadonlyMap<Node, Lineage> {
  const places = new Map<Node, Lineage>();
  const open: Lineage[] = [];
  let count = 0;
  walk(root, {
    enter(node, ancestors) {
      const place = { parent: ancestors.at(-1) ?? null, start: count++, end: count };
      places.set(node, place);
      open.push(place);
    },
    leave() {
      (open.pop() as Lineage).end = count;
    },
  });
  return places;
}
