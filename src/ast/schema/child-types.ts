// The types of node that a field can hold. A field that is not listed holds any expression.
import type { FieldName } from "../builders.js";
import { GROUPS, type NodeType } from "./schema.js";

const SINGLE_TARGET = [...GROUPS.target, ...GROUPS.send, "error"] as const;
const INTERPOLATION = ["begin", "ivar", "cvar", "gvar", ...GROUPS.matchReference] as const;
const TEXT = { parts: ["str", "dstr", "__FILE__", ...INTERPOLATION] } as const;
const METHOD_PARAMETERS = { params: ["args", "forward_args", "error"] } as const;
const BLOCK_CALL = { call: [...GROUPS.send, "index", "super", "zsuper", "yield", "lambda"] } as const;
const OPERATOR_ASSIGNMENT = { target: SINGLE_TARGET } as const;

export const CHILD_TYPES: {
  readonly [Type in NodeType]?: Partial<Record<FieldName<Type>, readonly NodeType[]>>;
} = {
  dstr: TEXT,
  xstr: TEXT,
  dsym: TEXT,
  regexp: { ...TEXT, options: ["regopt"] },
  hash: { pairs: GROUPS.association },
  kwargs: { pairs: GROUPS.association },

  mlhs: { targets: [...SINGLE_TARGET, "mlhs", "splat", "arg", "restarg"] },
  masgn: { target: ["mlhs"] },
  op_asgn: OPERATOR_ASSIGNMENT,
  and_asgn: OPERATOR_ASSIGNMENT,
  or_asgn: OPERATOR_ASSIGNMENT,

  module: { name: ["const"] },
  class: { name: ["const"] },
  def: METHOD_PARAMETERS,
  defs: METHOD_PARAMETERS,
  undef: { names: ["sym", "dsym"] },
  alias: {
    to: ["sym", "dsym", "gvar", ...GROUPS.matchReference],
    from: ["sym", "dsym", "gvar", ...GROUPS.matchReference],
  },
  args: { params: [...GROUPS.parameter, "mlhs"] },
  procarg0: { params: ["arg", "restarg", "mlhs"] },

  block: { ...BLOCK_CALL, params: ["args", "error"] },
  numblock: BLOCK_CALL,
  itblock: BLOCK_CALL,

  case: { branches: ["when"] },
  while_post: { body: ["kwbegin"] },
  until_post: { body: ["kwbegin"] },
  for: { target: [...SINGLE_TARGET, "mlhs"] },
  rescue: { handlers: ["resbody"] },
  resbody: { exceptions: ["array", "error"], target: SINGLE_TARGET },
  match_current_line: { regexp: ["regexp"] },
  match_with_lvasgn: { regexp: ["regexp", "begin"] },

  case_match: { branches: ["in_pattern"] },
  in_pattern: { guard: ["if_guard", "unless_guard", "error"] },
  pin: { value: [...GROUPS.variable, "begin"] },
  match_as: { target: ["match_var"] },
  hash_pattern: { elements: ["pair", "match_var", "match_rest", "match_nil_pattern"] },
  match_rest: { target: ["match_var"] },
  const_pattern: { constant: ["const"], pattern: GROUPS.listPattern },

  erb_locals: { params: ["args", "error"] },
};
