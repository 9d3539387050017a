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
  /** For a new file, whose source is empty: the one that had its code. */
  readonly extractedFrom?: string;
}

export type ChangeSet = readonly FileChange[];

export function withPaths(changes: ChangeSet, pathOf: (path: string) => string): ChangeSet {
  return changes.map(({ path, newPath, extractedFrom, ...others }) => ({
    ...others,
    path: pathOf(path),
    newPath: newPath && pathOf(newPath),
    extractedFrom: extractedFrom && pathOf(extractedFrom),
  }));
}
