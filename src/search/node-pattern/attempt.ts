// What compiled terms share while one node is matched.
import type { Node } from "../../ast/nodes.js";
import type { Element } from "./view.js";

/** The children of `parent` from `from` up to `to`. */
export interface Siblings {
  readonly parent: Element;
  readonly from: number;
  readonly to: number;
}

/** A list comes from a repetition, or from what `<>` leaves over. Nothing is captured behind a `!` that gave up early. */
export type Captured = Element | Siblings | readonly Captured[] | undefined;

/** For each node searched, the first element below it that matched. */
export type Findings = WeakMap<Node, Element | null>;

export class Attempt {
  readonly captures: Captured[] = [];
  /** What each named wildcard stands for. */
  readonly named: (Element | undefined)[] = [];
  /** Counts the changes to `named`. */
  revision = 0;
  /** The findings that hold for one revision of this attempt only. */
  findings: Map<Test, { readonly revision: number; readonly findings: Findings }> | null = null;

  constructor(readonly root: Element) {}
}

/** A term that is about one element. */
export type Test = (element: Element, attempt: Attempt) => boolean;

/** A term in a sequence. It starts at the child `from`, and gives the index after the last one it took, or null. */
export type Step = (parent: Element, from: number, attempt: Attempt) => number | null;
