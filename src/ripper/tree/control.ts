import type { NodeOf } from "../../ast/node.js";
import type { Node } from "../../ast/nodes.js";
import { isLoneElse, statementsIn } from "../../ast/spelling.js";
import type { Span } from "../../source/range.js";
import { itemList, valueList } from "./arguments.js";
import { target } from "./assignments.js";
import type { Builder, RipperSexp } from "./builder.js";
import { guardedPattern } from "./patterns.js";

function elseClause(builder: Builder, keyword: Span | null, body: Node | null): RipperSexp | null {
  return keyword === null ? null : ["else", builder.body(body?.type === "empty_else" ? null : body, false)];
}

export function conditional(builder: Builder, node: NodeOf<"if">): RipperSexp {
  const { ifTrue, ifFalse, elseSpan } = node;
  const condition = builder.node(node.condition);
  switch (node.form) {
    case "ternary":
      return ["ifop", condition, builder.optional(ifTrue), builder.optional(ifFalse)];
    case "ifModifier":
      return ["if_mod", condition, builder.optional(ifTrue)];
    case "unlessModifier":
      return ["unless_mod", condition, builder.optional(ifFalse)];
    case "unless":
      return ["unless", condition, builder.body(ifFalse, true), elseClause(builder, elseSpan, ifTrue)];
    default: {
      const hasElsif = ifFalse?.type === "if" && ifFalse.form === "elsif";
      const rest = hasElsif ? builder.node(ifFalse) : elseClause(builder, elseSpan, ifFalse);
      return [node.form ?? "if", condition, builder.body(ifTrue, true), rest];
    }
  }
}

export function loop(builder: Builder, node: NodeOf<"while" | "until" | "while_post" | "until_post">): RipperSexp {
  const keyword = node.type.startsWith("while") ? "while" : "until";
  const condition = builder.node(node.condition);
  if ("form" in node && node.form === null) return [keyword, condition, builder.body(node.body, true)];
  return [`${keyword}_mod`, condition, builder.optional(node.body)];
}

/** Each clause holds the next. */
export function caseClauses(builder: Builder, node: NodeOf<"case" | "case_match">): RipperSexp {
  let rest = elseClause(builder, node.elseSpan, node.elseBody);
  for (const branch of node.branches.toReversed() as NodeOf<"when" | "in_pattern">[]) {
    const body = builder.body(branch.body, true);
    if (branch.type === "when") rest = ["when", itemList(builder, branch.patterns), body, rest];
    else rest = ["in", guardedPattern(builder, branch), body, rest];
  }
  return ["case", builder.optional(node.subject), rest];
}

export function rescueModifier(builder: Builder, { body, handlers }: NodeOf<"rescue">): RipperSexp {
  return ["rescue_mod", builder.optional(body), builder.optional((handlers[0] as NodeOf<"resbody">).body)];
}

export function beginBlock(builder: Builder, { statements }: NodeOf<"kwbegin">): RipperSexp {
  if (statements.length === 1) return ["begin", bodyStatement(builder, statements[0], false)];
  return ["begin", plainBody(builder, statements, false, null)];
}

/** A body that may have `rescue`, `else` and `ensure` clauses. */
export function bodyStatement(builder: Builder, body: Node | null, headTakesTerminator: boolean): RipperSexp {
  let ensure: RipperSexp | null = null;
  if (body?.type === "ensure") {
    ensure = ["ensure", builder.body(body.ensureBody, false)];
    body = body.body;
  }
  if (body?.type !== "rescue" || body.form === "modifier") {
    return plainBody(builder, statementsIn(body), headTakesTerminator, ensure);
  }
  const otherwise = body.elseSpan === null ? null : builder.body(body.elseBody, false);
  return ["bodystmt", builder.body(body.body, headTakesTerminator), rescueClauses(builder, body), otherwise, ensure];
}

/** A body without `rescue`. Before 2.6 it may still end in an `else`. */
function plainBody(
  builder: Builder,
  all: readonly Node[],
  headTakesTerminator: boolean,
  ensure: RipperSexp | null,
): RipperSexp {
  const last = all.at(-1);
  const hasElse = last?.type === "begin" && isLoneElse(last);
  const statements = builder.statements(hasElse ? all.slice(0, -1) : all, headTakesTerminator);
  return ["bodystmt", statements, null, hasElse ? builder.body(last.statements.at(0) ?? null, false) : null, ensure];
}

function rescueClauses(builder: Builder, { handlers }: NodeOf<"rescue">): RipperSexp | null {
  let rest: RipperSexp | null = null;
  for (const node of handlers.toReversed() as NodeOf<"resbody">[]) {
    const sexp: RipperSexp = ["rescue"];
    builder.conversions?.push({ node, sexp });
    const classes = node.exceptions?.type === "array" ? valueList(builder, node.exceptions.elements) : null;
    sexp.push(classes, node.target && target(builder, node.target), builder.body(node.body, true), rest);
    rest = sexp;
  }
  return rest;
}
