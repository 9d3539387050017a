import { type Range, spanEnd, spanStart } from "../source/range.js";
import type { Node } from "./nodes.js";
import { walk } from "./walk.js";

/** The innermost node whose text holds the character at `offset`. A heredoc's body and terminator are its text too. */
export function nodeAt(root: Node | null, offset: number): Node | null {
  return pathAt(root, offset).at(-1) ?? null;
}

/** The nodes from the root down to `nodeAt(root, offset)`. */
export function pathAt(root: Node | null, offset: number): Node[] {
  const path: Node[] = [];
  let shortest = Infinity;
  // The length of the start that `path` and `ancestors` share, so that a long chain is not copied at each step.
  let shared = 0;
  walk(root, {
    enter(node, ancestors) {
      // A node that ends before the offset must still be entered: the body of a heredoc lies outside its ancestors.
      if (node.start > offset) return "skip";
      shared = Math.min(shared, ancestors.length);
      const { start, end } = offset < node.end ? node : (heredocExtent(node) ?? node);
      if (offset < start || offset >= end || end - start > shortest) return;
      shortest = end - start;
      path.length = shared;
      while (shared < ancestors.length) path.push(ancestors[shared++]);
      path.push(node);
    },
  });
  return path;
}

/** From the start of a heredoc's body to the end of its terminator. */
export function heredocExtent(node: Node): Range | null {
  if (node.type !== "str" && node.type !== "dstr" && node.type !== "xstr") return null;
  if (node.heredocBodySpan === null) return null;
  return { start: spanStart(node.heredocBodySpan), end: spanEnd(node.heredocEndSpan ?? node.heredocBodySpan) };
}
