import type { ParseOptions } from "../parser/options.js";
import type { Comment } from "../source/comment.js";

/** Of the options of `parse`, the unparser reads `ruby`, `scopes`, `encoding` and `emit`. */
export interface UnparseOptions extends ParseOptions {
  /** The comments of the source that the tree, or any part of it, was parsed from. */
  readonly comments?: readonly Comment[];
}
