import type { Node } from "../ast/nodes.js";

/** The tree is one that no Ruby source, in the version asked for, parses to. */
export class UnparseError extends Error {
  override readonly name = "UnparseError";

  constructor(
    message: string,
    /** The node that cannot be printed. */
    readonly node: Node,
    /** The indexes into `children` that lead from the root to `node`. */
    readonly path: readonly number[],
  ) {
    super(message);
  }
}
