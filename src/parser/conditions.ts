import {
  type AndNode,
  BeginNode,
  EflipflopNode,
  IflipflopNode,
  MatchCurrentLineNode,
  type Node,
  type OrNode,
} from "../ast/nodes.js";
import type { Parser, Writable } from "./parser.js";
import { requireValue } from "./void-values.js";

/** In a condition a range is a flip-flop, and a regexp matches the last line read. */
export function toCondition(parser: Parser, node: Node): Node {
  requireValue(parser, node);
  const assignment = parser.version < 24 ? testedMultipleAssignment(node) : null;
  if (assignment !== null) parser.since(24, "multiple assignments in a condition", assignment.start, assignment.end);
  return parser.lastConditionLiteral < node.start ? node : convert(node);
}

function testedMultipleAssignment(condition: Node): Node | null {
  const pending = [condition];
  for (let node = pending.pop(); node !== undefined; node = pending.pop()) {
    if (node.type === "masgn") return node;
    if (node.type === "and" || node.type === "or") pending.push(node.right, node.left);
    else if (node.type === "begin" && node.statements.length === 1) pending.push(node.statements[0]);
  }
  return null;
}

function convert(node: Node): Node {
  const { start, end } = node;
  switch (node.type) {
    case "regexp":
      return new MatchCurrentLineNode(start, end, node);
    case "irange":
    case "erange": {
      const FlipFlop = node.type === "irange" ? IflipflopNode : EflipflopNode;
      return new FlipFlop(
        start,
        end,
        node.left && convert(node.left),
        node.right && convert(node.right),
        node.operatorSpan,
      );
    }
    case "begin":
      if (node.statements.length !== 1) return node;
      return new BeginNode(start, end, [convert(node.statements[0])], node.beginSpan, node.endSpan);
    case "and":
    case "or":
      convertChain(node);
      return node;
    default:
      return node;
  }
}

function convertChain(chain: Writable<AndNode | OrNode>): void {
  for (;;) {
    chain.right = convert(chain.right);
    if (chain.left.type !== "and" && chain.left.type !== "or") break;
    chain = chain.left;
  }
  chain.left = convert(chain.left);
}
