// The order in which code runs is that of the tree, not of the text: `a if b` tests first, and a heredoc runs at its opener.
import type { Node } from "../../ast/nodes.js";
import { walk } from "../../ast/walk.js";
import type { Range } from "../../source/range.js";

/** The steps that a node takes, those of its children among them. */
export interface Steps extends Range {
  readonly node: Node;
  /** Those of its parent. */
  readonly outer: Steps | null;
}

export type RunOrder = (node: Node) => Steps;

export function runOrderOf(root: Node | null): RunOrder {
  const steps = new Map<Node, Steps>();
  const assignments = new Map<number, Node>();
  let step = 0;
  walk(root, {
    enter(node, ancestors) {
      const outer = steps.get(ancestors.at(-1) as Node) ?? null;
      steps.set(node, { start: step, end: ++step, node, outer });
      if (node.type === "lvasgn") assignments.set(node.start, node);
    },
    leave(node) {
      (steps.get(node) as { end: number }).end = step;
    },
  });
  // The target of `a = 1` is no node of the tree, and stands for the assignment.
  return (node) => (steps.get(node) ?? steps.get(assignments.get(node.start) as Node)) as Steps;
}
