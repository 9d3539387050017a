import { anyOf } from "../../ast/groups.js";
import type { NodeOf } from "../../ast/node.js";
import type { Node } from "../../ast/nodes.js";
import { GROUPS } from "../../ast/schema/schema.js";
import { type Span, spanStart } from "../../source/range.js";
import { On } from "../tokens/events.js";
import { optionalArguments } from "./arguments.js";
import type { Builder, RipperSexp } from "./builder.js";

/** Our tree has the target and the value in one node. */
export function assignment(builder: Builder, node: Node, value: Node | null): RipperSexp {
  return ["assign", target(builder, node), builder.optional(value)];
}

export function operatorAssignment(builder: Builder, node: NodeOf<"op_asgn" | "and_asgn" | "or_asgn">): RipperSexp {
  return ["opassign", target(builder, node.target), builder.leafIn(node.operatorSpan), builder.node(node.value)];
}

/** An assignment to what cannot have a value, such as `self = 1`. */
export function refusedAssignment(builder: Builder, node: NodeOf<"error">): RipperSexp {
  return assignment(builder, node, node.parts[1]);
}

const isReadOnly = anyOf(...GROUPS.pseudoVariable, ...GROUPS.matchReference);

export function target(builder: Builder, node: Node): RipperSexp {
  switch (node.type) {
    case "mlhs":
      return targetList(builder, node);
    case "splat":
      return ["rest_param", node.value && listedTarget(builder, node.value)];
    case "casgn":
      if (node.scope === null) return ["var_field", builder.leaf(node.start)];
      if (node.scope.type === "cbase") return ["top_const_field", builder.leafIn(node.nameSpan)];
      return ["const_path_field", builder.node(node.scope), builder.leafIn(node.nameSpan)];
    case "indexasgn": {
      const indexes = node.operatorSpan === null ? node.args : node.args.slice(0, -1);
      return ["aref_field", builder.node(node.receiver), optionalArguments(builder, indexes, node.endSpan)];
    }
    case "send":
    case "csend":
      return [
        "field",
        builder.optional(node.receiver),
        builder.leafIn(node.dotSpan),
        builder.leafIn(node.selectorSpan),
      ];
    case "error":
      return isReadOnly(node.parts[0]) ? ["var_field", builder.leaf(node.start)] : builder.node(node.parts[0]);
    default:
      return ["var_field", builder.leaf(node.start)];
  }
}

/** In a list, `a::b` counts as a constant. */
function listedTarget(builder: Builder, node: Node): RipperSexp {
  if (node.type !== "send" || builder.text[spanStart(node.dotSpan as Span)] !== ":") return target(builder, node);
  return ["const_path_field", builder.optional(node.receiver), builder.leafIn(node.selectorSpan)];
}

function targetList(builder: Builder, { start, targets, beginSpan }: NodeOf<"mlhs">): RipperSexp {
  const list: RipperSexp = [];
  // Ripper marks each pair of parentheses, where our tree keeps only the outermost.
  if (beginSpan !== null) {
    const { events } = builder;
    for (let index = builder.indexAt(start); events.start(index) !== targets[0].start; index++) {
      if (events.event(index) === On.lparen) list.push("mlhs");
    }
  }
  for (const item of targets) list.push(listedTarget(builder, item));
  return list;
}
