// Compares the comments of two texts.
import type { Comment } from "./comment.js";

const textOf = ({ text }: Comment): string => text.trimEnd().replaceAll("\r\n", "\n");

/** The comments that are left when each of `others` has taken one with its key. */
export function withoutCounterpart(
  comments: readonly Comment[],
  others: readonly Comment[],
  keyOf: (comment: Comment) => string = textOf,
): Comment[] {
  const available = new Map<string, number>();
  for (const key of others.map(keyOf)) available.set(key, (available.get(key) ?? 0) + 1);
  return comments.filter((comment) => {
    const count = available.get(keyOf(comment)) ?? 0;
    available.set(keyOf(comment), count - 1);
    return count <= 0;
  });
}
