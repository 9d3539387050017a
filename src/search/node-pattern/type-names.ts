// The words by which a pattern names one type of node, or a group of them.
import { GROUPS, type NodeType, NODE_SCHEMAS } from "../../ast/schema/schema.js";

const RUBOCOP_GROUPS: Readonly<Record<string, readonly NodeType[]>> = {
  any_block: GROUPS.block,
  any_def: GROUPS.def,
  any_match_pattern: ["match_pattern", "match_pattern_p"],
  any_str: ["str", "dstr", "xstr"],
  any_sym: ["sym", "dsym"],
  argument: ["arg", "optarg", "restarg", "kwarg", "kwoptarg", "kwrestarg", "blockarg", "shadowarg", "forward_arg"],
  boolean: ["true", "false"],
  call: GROUPS.send,
  numeric: GROUPS.numeric,
  range: GROUPS.range,
};

/** RuboCop knows these from the `parser` gem, but no tree of today's Ruby has them. */
const UNUSED_TYPES = [
  ...["not", "ident", "itarg", "numargs", "match_with_trailing_comma"],
  ...["arg_expr", "restarg_expr", "blockarg_expr", "objc_kwarg", "objc_restarg", "objc_varargs"],
];

export const TYPE_NAMES: ReadonlyMap<string, readonly NodeType[]> = new Map<string, readonly NodeType[]>([
  ...(Object.keys(NODE_SCHEMAS) as NodeType[]).map((type) => [type, [type]] as const),
  ["defined", ["defined?"]],
  ...Object.entries(RUBOCOP_GROUPS),
  ...UNUSED_TYPES.map((name) => [name, []] as const),
]);

const IMMUTABLE = [...GROUPS.numeric, "sym", "true", "false", "nil", "regopt"] as const;
const MUTABLE = ["str", "dstr", "xstr", "regexp", "array", "hash", ...GROUPS.range] as const;
const LITERAL = [...IMMUTABLE, "dsym", ...MUTABLE] as const;

/** The predicates that only ask for a node's type. */
export const TYPE_PREDICATES: ReadonlyMap<string, readonly NodeType[]> = new Map<string, readonly NodeType[]>([
  ["literal?", LITERAL],
  ["basic_literal?", [...IMMUTABLE, "str"]],
  ["mutable_literal?", MUTABLE],
  ["immutable_literal?", [...IMMUTABLE, "dsym"]],
  ["truthy_literal?", LITERAL.filter((type) => type !== "false" && type !== "nil")],
  ["falsey_literal?", ["false", "nil"]],
  ["variable?", GROUPS.variable],
  ["reference?", GROUPS.matchReference],
  ["equals_asgn?", [...GROUPS.variableAssignment, "casgn", "masgn"]],
  ["shorthand_asgn?", GROUPS.operatorAssignment],
  ["basic_conditional?", ["if", "while", "until"]],
  ["conditional?", ["if", "while", "until", "case", "case_match"]],
  ["loop_keyword?", GROUPS.loop],
  ["post_condition_loop?", ["while_post", "until_post"]],
  ["operator_keyword?", GROUPS.logical],
  ...[...TYPE_NAMES]
    .filter(([name]) => /^[a-z]\w*$/.test(name))
    .map(([name, types]) => [`${name}_type?`, types] as const),
]);
