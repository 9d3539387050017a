// The order in which code runs is that of the tree, not of the text: `a if b` tests first, and a heredoc runs at its opener.
import type { Node } from "../../ast/nodes.js";
import { walk } from "../../ast/walk.js";
import type { Range } from "../../source/range.js";

/** Gives the steps that a node takes, those of its children among them. */
export type RunOrder = (node: Node) => Range;

export function runOrderOf(root: Node | null): RunOrder {
  const steps = new Map<Node, { start: number; end: number }>();
  const assignments = new Map<number, Node>();
  let step = 0;
  walk(root, {
    enter(node) {
      steps.set(node, { start: step, end: ++step });
      if (node.type === "lvasgn") assignments.set(node.start, node);
    },
    leave(node) {
      (steps.get(node) as { end: number }).end = step;
    },
  });
  // The target of `a = 1` is no node of the tree, and stands for the assignment.
  return (node) => (steps.get(node) ?? steps.get(assignments.get(node.start) as Node)) as Range;
}
