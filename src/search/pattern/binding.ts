import { isBlock, type NodeIn } from "../../ast/groups.js";
import type { Node } from "../../ast/nodes.js";
import { List, type Run } from "../../ast/shape.js";
import type { Range } from "../../source/range.js";
import type { Hole } from "./snippet.js";

/** What a metavariable matched. */
export interface Binding extends Run {
  /** Set where it matched a name; the run is then empty. */
  readonly name: string | null;
}

export const NO_ITEMS = new List("child", []);

/** `parent` is the node that has the name. */
export function nameBinding(name: string, { start, end }: Range, parent: Node | null): Binding {
  return { list: NO_ITEMS, from: 0, to: 0, start, end, parent, name };
}

/** A place where a pattern matched: one node, or a run of statements. */
export interface Found extends Run {
  /** By name. For a name that the pattern has twice, its first place. */
  readonly bindings: ReadonlyMap<string, Binding>;
  /** What each node and hole of the pattern matched. A node's run includes any parentheses around it. */
  readonly sites: readonly Site[];
  readonly unmentioned: readonly Unmentioned[];
}

/** Code in a match of which the pattern says nothing, and which a rewrite must keep. */
export interface Unmentioned {
  /** A node of the pattern. */
  readonly owner: Node;
  /** Which part of its shape, counted from the end, where `def` and `def self.` agree. */
  readonly fromEnd: number;
  /** The `ensure` and `rescue` nodes around the statements that the part matched. With none, the whole part is free. */
  readonly clauses: readonly Node[];
}

/** Takes a match, perhaps with more captures, or turns it down. */
export type Acceptance = (found: Found) => Found | null;

export type Site = readonly [part: Node | Hole, matched: Binding];

/** The block of the matched call, if it has one. */
export function outerBlockOf({ parent, list, from }: Found): NodeIn<"block"> | null {
  return parent !== null && isBlock(parent) && parent.call === list.nodes[from] ? parent : null;
}
