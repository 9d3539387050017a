// Joins the facts of all files by Ruby's rules. Nothing is worked out before it is asked for.
import type { FileSet } from "../file-set.js";
import { Ancestry } from "./ancestry.js";
import { Constants } from "./constants.js";
import { Callers } from "./flow/callers.js";
import { Flow } from "./flow/flow.js";
import { Members } from "./members.js";
import { type Namespace, Namespaces } from "./namespace.js";
import type { Reach } from "./reach.js";
import { Types } from "./types.js";

/** An answer that rests on a longer chain of names, aliases or ancestors is unknown. */
const MOST_DEPTH = 200;

/** The parts ask each other: a constant is looked up in ancestors, which constants name. */
export class Resolver {
  readonly namespaces = new Namespaces();
  readonly constants = new Constants(this);
  readonly ancestry = new Ancestry(this);
  readonly members = new Members(this);
  readonly types = new Types(this);
  readonly callers = new Callers(this);
  readonly flow = new Flow(this, null);
  readonly reaches = new Map<string, Reach>();
  readonly implementers = new Map<string, readonly Namespace[][]>();
  private depth = 0;

  constructor(readonly files: FileSet) {}

  /** Null in the place of an overflow of the stack. */
  nested<Result>(compute: () => Result | null): Result | null {
    if (this.depth === MOST_DEPTH) return null;
    this.depth++;
    try {
      return compute();
    } finally {
      this.depth--;
    }
  }
}
