import type { Node, RescueNode } from "../ast/nodes.js";
import type { Parser } from "./parser.js";

/** Refuses an expression that always jumps away where its value is needed: `a = return`. */
export function requireValue(parser: Parser, node: Node): Node {
  if (parser.lastJump < node.start) return node;
  const jump = certainJump(node, parser.version >= 41);
  if (jump !== null) parser.refuse("void-value", "this never gives a value, but one is needed here", jump);
  return node;
}

/** The jump that keeps `node` from ever giving a value. Ruby 4.1 is `thorough`: it looks into more constructs. */
function certainJump(node: Node | null, thorough: boolean): Node | null {
  while (node !== null) {
    switch (node.type) {
      case "return":
      case "break":
      case "next":
      case "redo":
      case "retry":
      case "match_pattern":
        return node;
      case "begin":
      case "kwbegin":
        if (thorough) return firstJump(node.statements, thorough);
        node = node.statements.at(-1) ?? null;
        break;
      case "and":
      case "or":
        node = node.left;
        break;
      case "if":
        if (certainJump(node.ifTrue, thorough) === null) return null;
        node = node.ifFalse;
        break;
      case "ensure":
        return firstJump([node.ensureBody, hasRescueClauses(node.body) ? node.body.body : node.body], thorough);
      case "rescue":
        return hasRescueClauses(node) ? rescueJump(node, thorough) : null;
      case "case":
      case "case_match":
        if (!thorough || !node.branches.every((branch) => certainJump(bodyOf(branch), thorough))) return null;
        node = node.elseBody;
        break;
      default:
        return null;
    }
  }
  return null;
}

function bodyOf(clause: Node): Node | null {
  return "body" in clause ? clause.body : null;
}

function firstJump(nodes: readonly (Node | null)[], thorough: boolean): Node | null {
  for (const node of nodes) {
    const jump = certainJump(node, thorough);
    if (jump !== null) return jump;
  }
  return null;
}

function hasRescueClauses(node: Node | null): node is RescueNode {
  return node?.type === "rescue" && node.form !== "modifier";
}

function rescueJump({ body, handlers, elseBody, elseSpan }: RescueNode, thorough: boolean): Node | null {
  const handlersJump = handlers.every((handler) => certainJump(bodyOf(handler), thorough));
  if (elseSpan === null) return handlersJump ? certainJump(body, thorough) : null;
  return (thorough ? handlersJump : certainJump(body, thorough)) ? certainJump(elseBody, thorough) : null;
}
