// Edits and moves for many files, which are written all together or not at all.
import type { Source } from "../source/source.js";
import type { TextEdit } from "../source/text-edit.js";

export interface FileChange {
  readonly path: string;
  /** The text that `edits` index. Null for a file that only moves, which may hold anything. */
  readonly source: Source | null;
  /** Sorted and apart. */
  readonly edits: readonly TextEdit[];
  /** Where the file moves to, or null if it stays. */
  readonly newPath: string | null;
}

export type ChangeSet = readonly FileChange[];
