import type { Node } from "../ast/nodes.js";
import { nodesOf } from "../ast/shape.js";
import type { Range } from "../source/range.js";
import type { Source } from "../source/source.js";
import type { NarrowOrWide } from "../source/support/wide-types.js";
import type { Binding, Found } from "./pattern/binding.js";
import type { SearchedTree } from "./tree.js";

/** What a metavariable matched. */
export interface Capture extends Range {
  /** As in the source. For a method, a symbol or a parameter that `$A` names, the name alone. */
  readonly text: string;
  /** One for `$A`, any number for `$$$A`, none for a name. */
  readonly nodes: readonly Node[];
}

/** Code that a query matched: one node, or a run of statements. */
export interface Match extends Range, NarrowOrWide<MatchContext, Partial<MatchContext>> {
  readonly text: string;
  /** One, unless the pattern is several statements. */
  readonly nodes: readonly Node[];
  /** By name, without the `$` or `$$$`. */
  readonly captures: Readonly<Record<string, Capture>>;
  readonly source: Source;
}

/** What a match knows besides its own code. */
export interface MatchContext {
  /** From the root to the parent of its first node. */
  readonly ancestors: readonly Node[];
  /** Which of several queries it is a match of. */
  readonly queryIndex: number;
}

export function toMatch(found: Found, tree: SearchedTree, queryIndex: number = 0): Match {
  return new TreeMatch(found, tree, queryIndex);
}

/** What it knows of the tree around it stays out of its own keys, and so out of its JSON. */
class TreeMatch implements Match {
  readonly start: number;
  readonly end: number;
  readonly text: string;
  readonly nodes: readonly Node[];
  readonly captures: Record<string, Capture> = {};
  readonly source: Source;
  readonly #tree: SearchedTree;
  readonly #queryIndex: number;

  constructor(found: Found, tree: SearchedTree, queryIndex: number) {
    this.source = tree.source as Source;
    ({ start: this.start, end: this.end } = found);
    this.text = this.source.text.slice(found.start, found.end);
    this.nodes = nodesOf(found);
    for (const [name, binding] of found.bindings) this.captures[name] = toCapture(binding, tree);
    this.#tree = tree;
    this.#queryIndex = queryIndex;
  }

  get ancestors(): readonly Node[] {
    return this.#tree.ancestorsOf(this.nodes[0]);
  }

  get queryIndex(): number {
    return this.#queryIndex;
  }
}

function toCapture(binding: Binding, tree: SearchedTree): Capture {
  const { start, end } = binding;
  return {
    start,
    end,
    text: tree.textOf(binding),
    get nodes() {
      return nodesOf(binding);
    },
  };
}
