// What compiled terms share while one node is matched.
import type { Findings } from "./descendants.js";
import type { Element } from "./view.js";

/** The children of `parent` from `from` up to `to`. */
export interface Siblings {
  readonly parent: Element;
  readonly from: number;
  readonly to: number;
}

/** A list comes from a repetition, or from what `<>` leaves over. Nothing is captured behind a `!` that gave up early. */
export type Captured = Element | Siblings | readonly Captured[] | undefined;

/** The captures from `first` up to `end`. */
export interface CaptureNumbers {
  readonly first: number;
  readonly end: number;
}

export class Attempt {
  readonly captures: Captured[] = [];
  /** What each named wildcard stands for. */
  readonly named: (Element | undefined)[] = [];
  /** Counts the changes to `named`. */
  revision = 0;
  /** The findings that hold for one revision of this attempt only. */
  findings: Map<Test, { readonly revision: number; readonly findings: Findings }> | null = null;

  constructor(readonly root: Element) {}

  bind(wildcard: number, element: Element | undefined): void {
    this.named[wildcard] = element;
    this.revision++;
  }
}

/** A term that is about one element. */
export type Test = (element: Element, attempt: Attempt) => boolean;

/** A term in a sequence. It starts at the child `from`, and gives the index after the last one it took, or null. */
export type Step = (parent: Element, from: number, attempt: Attempt) => number | null;
