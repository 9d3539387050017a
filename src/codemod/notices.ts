// What a rule did not say: matches that are right by it and may still surprise, and code that it nearly matched.
import type { Range } from "../source/range.js";

export type NoticeKind = "block" | "local" | "safe-navigation" | "no-receiver" | "top-level-constant" | "assignment";

/** All places of one kind in a file. */
export interface Notice {
  readonly kind: NoticeKind;
  /** True for matches that were rewritten, and false for near misses, which were left. */
  readonly isRewritten: boolean;
  /** What they have in common, and how to exclude or include them. */
  readonly message: string;
  readonly advice: string;
  readonly places: readonly Range[];
}

export function findNotices(): Notice[] {
  return [];
}
