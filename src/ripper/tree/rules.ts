import type { NodeIn, TypeIn } from "../../ast/groups.js";
import type { NodeOf } from "../../ast/node.js";
import type { Node } from "../../ast/nodes.js";
import type { NodeType } from "../../ast/schema/schema.js";
import { type Span, spanEnd, spanStart } from "../../source/range.js";
import { optionalArguments } from "./arguments.js";
import { assignment, operatorAssignment, refusedAssignment, target } from "./assignments.js";
import type { Builder, RipperSexp, Mapping } from "./builder.js";
import { block, call, constant, jump, superCall, yieldCall } from "./calls.js";
import { beginBlock, bodyStatement, caseClauses, conditional, loop, rescueModifier } from "./control.js";
import { alias, methodDefinition, namespace } from "./definitions.js";
import { array, commandString, hash, numeric, pair, regexp, string, symbol } from "./literals.js";
import { pattern, patternTest, pin, restPattern, type Structure, structure } from "./patterns.js";

function token(builder: Builder, { start }: Node): RipperSexp {
  return builder.leaf(start);
}

function variable(builder: Builder, { start }: Node): RipperSexp {
  return ["var_ref", builder.leaf(start)];
}

/** To Ripper the implicit `it` of a block is a call. */
function local(builder: Builder, node: NodeOf<"lvar">): RipperSexp {
  const isImplicit = node.name === "it" && builder.scopes().localAt(node, "it")?.kind === "implicit";
  return [isImplicit ? "vcall" : "var_ref", builder.leaf(node.start)];
}

function variableAssignment(builder: Builder, node: NodeIn<"variableAssignment"> | NodeOf<"casgn">): RipperSexp {
  return assignment(builder, node, node.value);
}

function range(builder: Builder, node: NodeOf<"irange" | "erange" | "iflipflop" | "eflipflop">): RipperSexp {
  return [node.type.startsWith("i") ? "dot2" : "dot3", builder.optional(node.left), builder.optional(node.right)];
}

function logical(builder: Builder, { left, right, operatorSpan }: NodeOf<"and" | "or">): RipperSexp {
  const operator = builder.text.slice(spanStart(operatorSpan as Span), spanEnd(operatorSpan as Span));
  return ["binary", builder.node(left), operator, builder.node(right)];
}

type Rules = { readonly [Type in NodeType]: (builder: Builder, node: NodeOf<Type>) => RipperSexp };

/** The rule of its parent may read a part. Only legacy trees have `in_match`. */
type Optional = TypeIn<"part"> | "ensure" | "in_match";

const RULES: Omit<Rules, Optional> & Partial<Rules> = {
  nil: variable,
  true: variable,
  false: variable,
  self: variable,
  __FILE__: variable,
  __LINE__: variable,
  __ENCODING__: variable,
  int: numeric,
  float: numeric,
  rational: numeric,
  complex: numeric,
  str: string,
  dstr: string,
  xstr: commandString,
  sym: symbol,
  dsym: symbol,
  regexp,
  array,
  hash,
  kwargs: hash,
  pair,
  kwsplat: (builder, { value }) => ["assoc_splat", builder.node(value)],
  forwarded_kwrestarg: () => ["assoc_splat", null],
  forwarded_args: () => ["args_forward"],
  irange: range,
  erange: range,

  lvar: local,
  ivar: variable,
  cvar: variable,
  gvar: variable,
  nth_ref: token,
  back_ref: token,
  const: constant,
  "defined?": (builder, { value }) => ["defined", builder.node(value)],

  lvasgn: variableAssignment,
  ivasgn: variableAssignment,
  cvasgn: variableAssignment,
  gvasgn: variableAssignment,
  casgn: variableAssignment,
  indexasgn: (builder, node) => assignment(builder, node, node.args[node.args.length - 1]),
  masgn: (builder, node) => ["massign", target(builder, node.target), builder.node(node.value)],
  op_asgn: operatorAssignment,
  and_asgn: operatorAssignment,
  or_asgn: operatorAssignment,
  error: refusedAssignment,

  module: namespace,
  class: namespace,
  sclass: (builder, { definee, body }) => ["sclass", builder.node(definee), bodyStatement(builder, body, true)],
  def: methodDefinition,
  defs: methodDefinition,
  undef: (builder, { names }) => ["undef", names.map((name) => builder.node(name))],
  alias,

  send: call,
  csend: call,
  index: (builder, node) => ["aref", builder.node(node.receiver), optionalArguments(builder, node.args, node.endSpan)],
  super: superCall,
  zsuper: () => ["zsuper"],
  yield: yieldCall,
  block,
  numblock: block,
  itblock: block,

  and: logical,
  or: logical,
  if: conditional,
  case: caseClauses,
  while: loop,
  until: loop,
  while_post: loop,
  until_post: loop,
  for: (builder, node) => [
    "for",
    target(builder, node.target),
    builder.node(node.collection),
    builder.body(node.body, true),
  ],
  return: jump,
  break: jump,
  next: jump,
  redo: () => ["redo"],
  retry: () => ["retry"],
  begin: (builder, { statements }) => ["paren", builder.statements(statements, false)],
  kwbegin: beginBlock,
  rescue: rescueModifier,
  preexe: (builder, { body }) => ["BEGIN", builder.body(body, false)],
  postexe: (builder, { body }) => ["END", builder.body(body, false)],
  iflipflop: range,
  eflipflop: range,
  match_current_line: (builder, node) => regexp(builder, node.regexp as NodeOf<"regexp">),
  match_with_lvasgn: (builder, node) => ["binary", builder.node(node.regexp), "=~", builder.node(node.value)],

  case_match: caseClauses,
  match_pattern: patternTest,
  match_pattern_p: patternTest,
  match_var: target,
  pin,
  match_alt: (builder, { left, right }) => ["binary", pattern(builder, left), "|", pattern(builder, right)],
  match_as: (builder, node) => ["binary", pattern(builder, node.pattern), "=>", builder.node(node.target)],
  array_pattern: structure,
  array_pattern_with_tail: structure,
  find_pattern: structure,
  hash_pattern: structure,
  match_rest: restPattern,
  const_pattern: (builder, node) => structure(builder, node.pattern as Structure, builder.node(node.constant)),
};

export function convert(builder: Builder, node: Node): RipperSexp {
  return (RULES[node.type] as Mapping)(builder, node);
}
