// The one description of every node. `npm run generate` turns it, with child-types.ts and descriptions.ts, into
// nodes.ts, field-names.ts and docs/nodes.md.
// Binary trees number the types in this order, so a new type goes at the end.
import type { OptionalNodes } from "../nodes.js";

/** `?` marks a child that may be nil; `[]` around a kind marks one that is left out of `children` when absent. */
export type FieldKind =
  | "node"
  | "node?"
  | "[node]"
  | "nodes"
  | "symbol"
  | "symbol?"
  | "[symbol]"
  | "symbols"
  | "string"
  | "integer"
  | "float"
  | "rational"
  | "complex";

export interface NodeSchema {
  /** Ruby that yields the node. */
  readonly example: string;
  readonly note?: string;
  /** In the order of `children`. */
  readonly fields: Readonly<Record<string, FieldKind>>;
  /** The ranges that the node stores besides `expression`. Range `x` is kept in the property `xSpan`. */
  readonly ranges: readonly string[];
  /** `name` is the whole expression, or the ranges of the `target` field count as the node's own. */
  readonly derivedRanges?: "name" | "target";
  /** The spellings that the property `form` tells apart. It is null for the plain one and in a built node. */
  readonly forms?: readonly string[];
  /** Has the property `encoding`: that of the literal in a source that is not UTF-8, otherwise null. */
  readonly encoded?: true;
}

type Extras = Omit<NodeSchema, "example" | "fields" | "ranges">;

function node(example: string, fields: NodeSchema["fields"] = {}, ranges = "", extras: Extras = {}): NodeSchema {
  return { example, fields, ranges: ranges === "" ? [] : ranges.split(" "), ...extras };
}

const variable = (example: string): NodeSchema => node(example, { name: "symbol" }, "", { derivedRanges: "name" });
const TARGET_NOTE = "The value is absent in a target of `masgn`, `op_asgn`, `for` or `rescue`.";
const assignment = (example: string): NodeSchema =>
  node(example, { name: "symbol", value: "[node]" }, "name operator", { note: TARGET_NOTE });
const range = (example: string): NodeSchema => node(example, { left: "node?", right: "node?" }, "operator");
const logical = (example: string): NodeSchema =>
  node(example, { left: "node", right: "node" }, "operator", { forms: ["keyword"] });
const logicalAssignment = (example: string): NodeSchema =>
  node(example, { target: "node", value: "node" }, "operator", { derivedRanges: "target" });
const loop = (example: string): NodeSchema =>
  node(example, { condition: "node", body: "node?" }, "keyword begin end", { forms: ["modifier"] });
const postLoop = (example: string): NodeSchema => node(example, { condition: "node", body: "node" }, "keyword");
const jump = (example: string): NodeSchema => node(example, { args: "nodes" }, "keyword");
const list = (example: string): NodeSchema => node(example, { elements: "nodes" }, "begin end");
const match = (example: string, extras?: Extras): NodeSchema =>
  node(example, { value: "node", pattern: "node" }, "operator", extras);
const call = (example: string, receiver: FieldKind): NodeSchema =>
  node(example, { receiver, methodName: "symbol", args: "nodes" }, "dot selector begin end operator");
const STRING_RANGES = "begin end heredocBody heredocEnd";

export const SCHEMA = {
  nil: node("nil"),
  true: node("true"),
  false: node("false"),
  self: node("self"),
  __FILE__: node("__FILE__", {}, "", { note: "With `fileLineAsLiterals` off." }),
  __LINE__: node("__LINE__", {}, "", { note: "With `fileLineAsLiterals` off." }),
  __ENCODING__: node("__ENCODING__"),
  int: node("-42", { value: "integer" }, "operator", { forms: ["__LINE__"] }),
  float: node("1.5", { value: "float" }, "operator"),
  rational: node("3r", { value: "rational" }, "operator"),
  complex: node("2i", { value: "complex" }, "operator"),
  str: node('"text"', { value: "string" }, STRING_RANGES, { forms: ["heredoc", "__FILE__"], encoded: true }),
  dstr: node('"a#{b}"', { parts: "nodes" }, STRING_RANGES, {
    forms: ["heredoc"],
    note: "Also adjacent literals, and a literal of several lines, with one part a line.",
  }),
  xstr: node("`ls`", { parts: "nodes" }, STRING_RANGES, { forms: ["heredoc"] }),
  sym: node(":name", { name: "symbol" }, "begin end", { encoded: true }),
  dsym: node(':"a#{b}"', { parts: "nodes" }, "begin end"),
  regexp: node("/a/i", { parts: "nodes", options: "node" }, "begin end"),
  regopt: node("/a/i", { flags: "symbols" }),
  array: list("[1, 2]"),
  splat: node("[*a]", { value: "[node]" }, "operator"),
  hash: node("{ a: 1 }", { pairs: "nodes" }, "begin end"),
  kwargs: node("call(a: 1)", { pairs: "nodes" }),
  pair: node("{ a => 1 }", { key: "node", value: "node" }, "operator"),
  kwsplat: node("{ **a }", { value: "node" }, "operator"),
  irange: range("1..2"),
  erange: range("1...2"),

  lvar: variable("a = 1; a"),
  ivar: variable("@a"),
  cvar: variable("@@a"),
  gvar: variable("$a"),
  nth_ref: node("$1", { number: "integer" }),
  back_ref: node("$&", { name: "symbol" }),
  const: node("A::B", { scope: "node?", name: "symbol" }, "doubleColon name"),
  cbase: node("::A"),
  "defined?": node("defined?(a)", { value: "node" }, "keyword begin end"),

  lvasgn: assignment("a = 1"),
  ivasgn: assignment("@a = 1"),
  cvasgn: assignment("@@a = 1"),
  gvasgn: assignment("$a = 1"),
  casgn: node("A = 1", { scope: "node?", name: "symbol", value: "[node]" }, "doubleColon name operator", {
    note: TARGET_NOTE,
  }),
  mlhs: node("a, b = c", { targets: "nodes" }, "begin end"),
  masgn: node("a, b = c", { target: "node", value: "node" }, "operator"),
  op_asgn: node("a += 1", { target: "node", operator: "symbol", value: "node" }, "operator", {
    derivedRanges: "target",
  }),
  and_asgn: logicalAssignment("a &&= 1"),
  or_asgn: logicalAssignment("a ||= 1"),

  module: node("module A; end", { name: "node", body: "node?" }, "keyword name end"),
  class: node("class A < B; end", { name: "node", superclass: "node?", body: "node?" }, "keyword name operator end"),
  sclass: node("class << a; end", { definee: "node", body: "node?" }, "keyword operator end"),
  def: node("def a; end", { name: "symbol", params: "node", body: "node?" }, "keyword name end assignment", {
    forms: ["endless"],
  }),
  defs: node(
    "def self.a; end",
    { definee: "node", name: "symbol", params: "node", body: "node?" },
    "keyword operator name end assignment",
    { forms: ["endless"] },
  ),
  undef: node("undef a, b", { names: "nodes" }, "keyword"),
  alias: node("alias a b", { to: "node", from: "node" }, "keyword"),

  args: node("def a(b); end", { params: "nodes" }, "begin end", { note: "Has no range when nothing was written." }),
  arg: variable("def a(b); end"),
  optarg: node("def a(b = 1); end", { name: "symbol", value: "node" }, "name operator"),
  restarg: node("def a(*b); end", { name: "[symbol]" }, "name"),
  kwarg: node("def a(b:); end", { name: "symbol" }, "name"),
  kwoptarg: node("def a(b: 1); end", { name: "symbol", value: "node" }, "name"),
  kwrestarg: node("def a(**b); end", { name: "[symbol]" }, "name"),
  kwnilarg: node("def a(**nil); end", {}, "name"),
  blockarg: node("def a(&b); end", { name: "symbol?" }, "name"),
  blocknilarg: node("def a(&nil); end", {}, "name", { note: "Ruby 4.1." }),
  shadowarg: variable("a { |;b| }"),
  procarg0: node("a { |b| }", { name: "[symbol]", params: "nodes" }, "name begin end", {
    note: "Has a name instead of parameters with `argInsideProcarg0` off.",
  }),
  forward_arg: node("def a(...); end"),
  forward_args: node("def a(...); end", {}, "begin end", { note: "In place of `args`, with `forwardArg` off." }),
  forwarded_args: node("def a(...) = b(...)"),
  forwarded_restarg: node("def a(*) = b(*)"),
  forwarded_kwrestarg: node("def a(**) = b(**)"),

  send: call("a.b(c)", "node?"),
  csend: call("a&.b(c)", "node"),
  index: node("a[1]", { receiver: "node", args: "nodes" }, "begin end"),
  indexasgn: node("a[1] = 2", { receiver: "node", args: "nodes" }, "begin end operator", {
    note: `The last of \`args\` is the value. ${TARGET_NOTE}`,
  }),
  super: node("super(a)", { args: "nodes" }, "keyword begin end"),
  zsuper: node("super", {}, "keyword"),
  yield: node("def a = yield(1)", { args: "nodes" }, "keyword begin end"),
  lambda: node("-> {}"),
  block: node("a { |b| c }", { call: "node", params: "node", body: "node?" }, "begin end"),
  numblock: node("a { _1 }", { call: "node", count: "integer", body: "node?" }, "begin end"),
  itblock: node("a { it }", { call: "node", name: "symbol", body: "node?" }, "begin end"),
  block_pass: node("a(&b)", { value: "node?" }, "operator"),

  and: logical("a && b"),
  or: logical("a || b"),
  if: node(
    "if a then b else c end",
    { condition: "node", ifTrue: "node?", ifFalse: "node?" },
    "keyword begin else end question colon",
    { forms: ["unless", "elsif", "ternary", "ifModifier", "unlessModifier"] },
  ),
  case: node(
    "case a when 1 then b end",
    { subject: "node?", branches: "nodes", elseBody: "node?" },
    "keyword else end",
  ),
  when: node("case a when 1 then b end", { patterns: "nodes", body: "node?" }, "keyword begin"),
  while: loop("while a do b end"),
  until: loop("until a do b end"),
  while_post: postLoop("begin a end while b"),
  until_post: postLoop("begin a end until b"),
  for: node("for a in b do c end", { target: "node", collection: "node", body: "node?" }, "keyword in begin end"),
  return: jump("return 1"),
  break: jump("loop { break 1 }"),
  next: jump("loop { next 1 }"),
  redo: node("loop { redo }", {}, "keyword"),
  retry: node("begin; rescue; retry; end", {}, "keyword"),
  begin: node("(a; b)", { statements: "nodes" }, "begin end", {
    note: "Parentheses, `#{}`, or a body of several statements.",
  }),
  kwbegin: node("begin a end", { statements: "nodes" }, "begin end"),
  rescue: node("begin a; rescue; b end", { body: "node?", handlers: "nodes", elseBody: "node?" }, "else", {
    forms: ["modifier"],
  }),
  resbody: node(
    "begin a; rescue E => e; b end",
    { exceptions: "node?", target: "node?", body: "node?" },
    "keyword assoc begin",
  ),
  ensure: node("begin a; ensure b end", { body: "node?", ensureBody: "node?" }, "keyword"),
  preexe: node("BEGIN { a }", { body: "node?" }, "keyword begin end"),
  postexe: node("END { a }", { body: "node?" }, "keyword begin end"),
  iflipflop: range("c if a..b"),
  eflipflop: range("c if a...b"),
  match_current_line: node("b if /a/", { regexp: "node" }),
  match_with_lvasgn: node("/(?<a>.)/ =~ b", { regexp: "node", value: "node" }, "selector"),

  case_match: node(
    "case a; in b then c end",
    { subject: "node", branches: "nodes", elseBody: "node?" },
    "keyword else end",
  ),
  in_pattern: node("case a; in b then c end", { pattern: "node", guard: "node?", body: "node?" }, "keyword begin"),
  if_guard: node("case a; in b if c then d end", { condition: "node" }, "keyword"),
  unless_guard: node("case a; in b unless c then d end", { condition: "node" }, "keyword"),
  empty_else: node("case a; in b then c; else end"),
  match_pattern: match("a => b"),
  match_pattern_p: match("a in b"),
  in_match: match("a in b", { note: "Ruby 2.7 with `matchPattern` off." }),
  match_var: node("a in b", { name: "symbol" }, "name"),
  pin: node("a in ^(b)", { value: "node" }, "selector"),
  match_alt: node("a in 1 | 2", { left: "node", right: "node" }, "operator"),
  match_as: node("a in 1 => b", { pattern: "node", target: "node" }, "operator"),
  array_pattern: list("a in [b, c]"),
  array_pattern_with_tail: list("a in [b,]"),
  find_pattern: list("a in [*, b, *]"),
  hash_pattern: list("a in { b: 1 }"),
  match_rest: node("a in [*b]", { target: "[node]" }, "operator"),
  match_nil_pattern: node("a in { **nil }", {}, "name"),
  const_pattern: node("a in A(b)", { constant: "node", pattern: "node" }, "begin end"),

  error: node("a + )", { parts: "nodes" }, "", { note: "Broken source, with what could be read of it." }),
} satisfies Record<string, NodeSchema>;

/** What only a template has. Each stands as a statement. */
export const TEMPLATE_SCHEMA = {
  erb_text: node("<p>", { value: "string" }, "", { note: "The value is what the text puts out." }),
  erb_output: node("<%= a %>", { body: "node?" }, "begin end", {
    forms: ["raw"],
    note: "One that opens a block ends with that block, and has no range `end`.",
  }),
  erb_locals: node("<%# locals: (a:) %>", { params: "node" }, "keyword"),
} satisfies Record<string, NodeSchema>;

/** Binary trees number the types of templates from here on, which leaves room for those of Ruby. */
export const FIRST_TEMPLATE_TAG = 256;

export const NODE_SCHEMAS = { ...SCHEMA, ...TEMPLATE_SCHEMA };

/** The `type` of any node. */
export type NodeType = keyof typeof SCHEMA | keyof OptionalNodes;

export function isNodeType(type: string): type is NodeType {
  return Object.hasOwn(NODE_SCHEMAS, type);
}

const NUMERIC = ["int", "float", "rational", "complex"] as const;
const INTERPOLATED = ["dstr", "dsym", "xstr", "regexp"] as const;
const VARIABLE_ASSIGNMENT = ["lvasgn", "ivasgn", "cvasgn", "gvasgn"] as const;
const TARGET = [...VARIABLE_ASSIGNMENT, "casgn", "indexasgn"] as const;
const OPERATOR_ASSIGNMENT = ["op_asgn", "and_asgn", "or_asgn"] as const;
const NAMED_PARAMETER = [
  "arg",
  "optarg",
  "restarg",
  "kwarg",
  "kwoptarg",
  "kwrestarg",
  "blockarg",
  "shadowarg",
  "procarg0",
] as const;
const PARAMETER = [...NAMED_PARAMETER, "kwnilarg", "blocknilarg", "forward_arg"] as const;
const ASSOCIATION = ["pair", "kwsplat", "forwarded_kwrestarg"] as const;
const ARGUMENT_ONLY = ["splat", "kwargs", "block_pass", "forwarded_args", "forwarded_restarg"] as const;
const CLAUSE = ["when", "in_pattern", "resbody"] as const;
const LIST_PATTERN = ["array_pattern", "array_pattern_with_tail", "find_pattern", "hash_pattern"] as const;
const MARKUP = ["erb_text", "erb_output", "erb_locals"] as const;
const SOURCE_KEYWORD = ["__FILE__", "__LINE__", "__ENCODING__"] as const;

/** The types that Ruby's grammar treats alike. `groups.ts` has the tests for them. */
export const GROUPS = {
  numeric: NUMERIC,
  /** Text in parts, between which code can stand. */
  interpolated: INTERPOLATED,
  /** The literals that are written without brackets. */
  literal: [...NUMERIC, "str", "sym", ...INTERPOLATED, ...SOURCE_KEYWORD],
  pseudoVariable: ["self", "nil", "true", "false", ...SOURCE_KEYWORD],
  variable: ["lvar", "ivar", "cvar", "gvar"],
  matchReference: ["nth_ref", "back_ref"],
  range: ["irange", "erange"],
  flipFlop: ["iflipflop", "eflipflop"],
  logical: ["and", "or"],
  /** What a hash holds. */
  association: ASSOCIATION,
  /** What only a list of arguments or elements can hold. */
  argumentOnly: ARGUMENT_ONLY,

  variableAssignment: VARIABLE_ASSIGNMENT,
  /** An assignment with its value, and a target without. An attribute is assigned by a `send`. */
  target: TARGET,
  operatorAssignment: OPERATOR_ASSIGNMENT,

  send: ["send", "csend"],
  /** What takes arguments with parentheses or without. */
  call: ["send", "csend", "super", "yield"],
  block: ["block", "numblock", "itblock"],
  def: ["def", "defs"],
  definition: ["def", "defs", "class", "module", "sclass"],
  namedParameter: NAMED_PARAMETER,
  parameter: PARAMETER,

  loop: ["while", "until", "while_post", "until_post", "for"],
  jump: ["return", "break", "next", "redo", "retry"],
  clause: CLAUSE,

  patternTest: ["match_pattern", "match_pattern_p", "in_match"],
  listPattern: LIST_PATTERN,

  /** The statements of a template that are no Ruby. */
  markup: MARKUP,

  /** What is no expression, and has a meaning only inside its parent. */
  part: [
    ...[...PARAMETER, ...ASSOCIATION, ...ARGUMENT_ONLY, ...CLAUSE, ...LIST_PATTERN, ...MARKUP],
    ...["regopt", "cbase", "mlhs", "args", "forward_args", "lambda", "if_guard", "unless_guard", "empty_else"],
    ...["match_var", "match_rest", "match_nil_pattern", "match_alt", "match_as", "pin", "const_pattern"],
  ],
} as const satisfies Record<string, readonly NodeType[]>;

export type Group = keyof typeof GROUPS;
