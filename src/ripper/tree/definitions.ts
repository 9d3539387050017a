import type { NodeOf } from "../../ast/node.js";
import type { Node } from "../../ast/nodes.js";
import { type Span, spanStart } from "../../source/range.js";
import { On } from "../tokens/events.js";
import type { Builder, RipperSexp } from "./builder.js";
import { bodyStatement } from "./control.js";
import { parameters } from "./parameters.js";

export function methodDefinition(builder: Builder, node: NodeOf<"def" | "defs">): RipperSexp {
  const params = node.params as NodeOf<"args">;
  const body =
    node.form === "endless"
      ? ["bodystmt", builder.optional(node.body), null, null, null]
      : bodyStatement(builder, node.body, params.beginSpan === null);
  const rest = [builder.leafIn(node.nameSpan), parameters(builder, params), body];
  return node.type === "def"
    ? ["def", ...rest]
    : ["defs", definee(builder, node), builder.leafIn(node.operatorSpan), ...rest];
}

function definee(builder: Builder, node: NodeOf<"defs">): RipperSexp {
  const beforeDot = builder.neighbor(builder.indexAt(spanStart(node.operatorSpan as Span)), -1);
  const sexp = builder.node(node.definee);
  return builder.events.event(beforeDot) === On.rparen ? ["paren", sexp] : sexp;
}

export function namespace(builder: Builder, node: NodeOf<"class" | "module">): RipperSexp {
  const name = namespaceName(builder, node.name);
  if (node.type === "module") return ["module", name, bodyStatement(builder, node.body, false)];
  return [
    "class",
    name,
    builder.optional(node.superclass),
    bodyStatement(builder, node.body, node.superclass !== null),
  ];
}

/** The name may be in lower case, which is an error but no fault of grammar. */
function namespaceName(builder: Builder, constant: Node): RipperSexp {
  const name = constant.type === "const" && constant.name === "" ? (constant.scope as Node) : constant;
  if (builder.events.end(builder.indexAt(name.start)) === name.end) return ["const_ref", builder.leaf(name.start)];
  const isPath = name.type === "send" && name.dotSpan !== null && builder.text[spanStart(name.dotSpan)] === ":";
  if (!isPath || name.selectorSpan === null) return builder.node(name);
  return ["const_path_ref", builder.optional(name.receiver), builder.leafIn(name.selectorSpan)];
}

export function alias(builder: Builder, { to, from }: NodeOf<"alias">): RipperSexp {
  if (to.type === "gvar") return ["var_alias", builder.leaf(to.start), builder.leaf(from.start)];
  return ["alias", builder.node(to), builder.node(from)];
}
