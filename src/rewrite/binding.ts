import type { Node } from "../ast/nodes.js";
import type { Range } from "../source/range.js";
import type { List } from "./shape.js";

/** Neighbours in a list, without a copy: most that a search tries come to nothing. */
export interface Run {
  readonly list: List;
  readonly from: number;
  readonly to: number;
}

/** What a metavariable matched. An empty run has an empty range. */
export interface Binding extends Range, Run {
  /** The node that holds it. Null for a statement of the match's own body. */
  readonly parent: Node | null;
  /** Set where it matched a name; the run is then empty. */
  readonly name: string | null;
}

/** A place where a pattern matched: one node, or a run of statements. */
export interface Found extends Range, Run {
  readonly bindings: ReadonlyMap<string, Binding>;
}

export function nodesOf({ list, from, to }: Run): readonly Node[] {
  return list.nodes.slice(from, to);
}

export function soleNodeOf({ list, from, to }: Run): Node | null {
  return to - from === 1 ? list.nodes[from] : null;
}

export function isEmptyRun({ from, to, name }: Binding): boolean {
  return from === to && name === null;
}
