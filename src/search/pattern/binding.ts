import type { Node } from "../../ast/nodes.js";
import type { Run } from "../../ast/shape.js";
import type { Hole } from "./snippet.js";

/** What a metavariable matched. */
export interface Binding extends Run {
  /** Set where it matched a name; the run is then empty. */
  readonly name: string | null;
}

/** A place where a pattern matched: one node, or a run of statements. */
export interface Found extends Run {
  /** By name. For a name that the pattern has twice, its first place. */
  readonly bindings: ReadonlyMap<string, Binding>;
  /** What each node and hole of the pattern matched. A node's run includes any parentheses around it. */
  readonly sites: readonly Site[];
}

export type Site = readonly [part: Node | Hole, matched: Binding];
