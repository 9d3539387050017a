// Tables and switches that stop compiling if a union gains or loses a member.
import type * as ruby from "rubyast";
import { parse } from "rubyast";
import { same } from "./check.js";

type Classes = {
  nil: ruby.NilNode;
  true: ruby.TrueNode;
  false: ruby.FalseNode;
  self: ruby.SelfNode;
  __FILE__: ruby.FileNode;
  __LINE__: ruby.LineNode;
  __ENCODING__: ruby.EncodingNode;
  int: ruby.IntNode;
  float: ruby.FloatNode;
  rational: ruby.RationalNode;
  complex: ruby.ComplexNode;
  str: ruby.StrNode;
  dstr: ruby.DstrNode;
  xstr: ruby.XstrNode;
  sym: ruby.SymNode;
  dsym: ruby.DsymNode;
  regexp: ruby.RegexpNode;
  regopt: ruby.RegoptNode;
  array: ruby.ArrayNode;
  splat: ruby.SplatNode;
  hash: ruby.HashNode;
  kwargs: ruby.KwargsNode;
  pair: ruby.PairNode;
  kwsplat: ruby.KwsplatNode;
  irange: ruby.IrangeNode;
  erange: ruby.ErangeNode;
  lvar: ruby.LvarNode;
  ivar: ruby.IvarNode;
  cvar: ruby.CvarNode;
  gvar: ruby.GvarNode;
  nth_ref: ruby.NthRefNode;
  back_ref: ruby.BackRefNode;
  const: ruby.ConstNode;
  cbase: ruby.CbaseNode;
  "defined?": ruby.DefinedNode;
  lvasgn: ruby.LvasgnNode;
  ivasgn: ruby.IvasgnNode;
  cvasgn: ruby.CvasgnNode;
  gvasgn: ruby.GvasgnNode;
  casgn: ruby.CasgnNode;
  mlhs: ruby.MlhsNode;
  masgn: ruby.MasgnNode;
  op_asgn: ruby.OpAsgnNode;
  and_asgn: ruby.AndAsgnNode;
  or_asgn: ruby.OrAsgnNode;
  module: ruby.ModuleNode;
  class: ruby.ClassNode;
  sclass: ruby.SclassNode;
  def: ruby.DefNode;
  defs: ruby.DefsNode;
  undef: ruby.UndefNode;
  alias: ruby.AliasNode;
  args: ruby.ArgsNode;
  arg: ruby.ArgNode;
  optarg: ruby.OptargNode;
  restarg: ruby.RestargNode;
  kwarg: ruby.KwargNode;
  kwoptarg: ruby.KwoptargNode;
  kwrestarg: ruby.KwrestargNode;
  kwnilarg: ruby.KwnilargNode;
  blockarg: ruby.BlockargNode;
  blocknilarg: ruby.BlocknilargNode;
  shadowarg: ruby.ShadowargNode;
  procarg0: ruby.Procarg0Node;
  forward_arg: ruby.ForwardArgNode;
  forward_args: ruby.ForwardArgsNode;
  forwarded_args: ruby.ForwardedArgsNode;
  forwarded_restarg: ruby.ForwardedRestargNode;
  forwarded_kwrestarg: ruby.ForwardedKwrestargNode;
  send: ruby.SendNode;
  csend: ruby.CsendNode;
  index: ruby.IndexNode;
  indexasgn: ruby.IndexasgnNode;
  super: ruby.SuperNode;
  zsuper: ruby.ZsuperNode;
  yield: ruby.YieldNode;
  lambda: ruby.LambdaNode;
  block: ruby.BlockNode;
  numblock: ruby.NumblockNode;
  itblock: ruby.ItblockNode;
  block_pass: ruby.BlockPassNode;
  and: ruby.AndNode;
  or: ruby.OrNode;
  if: ruby.IfNode;
  case: ruby.CaseNode;
  when: ruby.WhenNode;
  while: ruby.WhileNode;
  until: ruby.UntilNode;
  while_post: ruby.WhilePostNode;
  until_post: ruby.UntilPostNode;
  for: ruby.ForNode;
  return: ruby.ReturnNode;
  break: ruby.BreakNode;
  next: ruby.NextNode;
  redo: ruby.RedoNode;
  retry: ruby.RetryNode;
  begin: ruby.BeginNode;
  kwbegin: ruby.KwbeginNode;
  rescue: ruby.RescueNode;
  resbody: ruby.ResbodyNode;
  ensure: ruby.EnsureNode;
  preexe: ruby.PreexeNode;
  postexe: ruby.PostexeNode;
  iflipflop: ruby.IflipflopNode;
  eflipflop: ruby.EflipflopNode;
  match_current_line: ruby.MatchCurrentLineNode;
  match_with_lvasgn: ruby.MatchWithLvasgnNode;
  case_match: ruby.CaseMatchNode;
  in_pattern: ruby.InPatternNode;
  if_guard: ruby.IfGuardNode;
  unless_guard: ruby.UnlessGuardNode;
  empty_else: ruby.EmptyElseNode;
  match_pattern: ruby.MatchPatternNode;
  match_pattern_p: ruby.MatchPatternPNode;
  in_match: ruby.InMatchNode;
  match_var: ruby.MatchVarNode;
  pin: ruby.PinNode;
  match_alt: ruby.MatchAltNode;
  match_as: ruby.MatchAsNode;
  array_pattern: ruby.ArrayPatternNode;
  array_pattern_with_tail: ruby.ArrayPatternWithTailNode;
  find_pattern: ruby.FindPatternNode;
  hash_pattern: ruby.HashPatternNode;
  match_rest: ruby.MatchRestNode;
  match_nil_pattern: ruby.MatchNilPatternNode;
  const_pattern: ruby.ConstPatternNode;
  error: ruby.ErrorNode;
};

export const classOf = <Type extends ruby.NodeType>(node: ruby.NodeOf<Type>): Classes[ruby.NodeType] => node;
export const nodeOf = (node: Classes[keyof Classes]): ruby.Node => node;

function fieldsOf(node: ruby.Node): readonly (ruby.Child | readonly ruby.Child[])[] {
  switch (node.type) {
    case "nil":
    case "true":
    case "false":
    case "self":
    case "__FILE__":
    case "__LINE__":
    case "__ENCODING__":
    case "cbase":
    case "kwnilarg":
    case "blocknilarg":
    case "forward_arg":
    case "forward_args":
    case "forwarded_args":
    case "forwarded_restarg":
    case "forwarded_kwrestarg":
    case "zsuper":
    case "lambda":
    case "redo":
    case "retry":
    case "empty_else":
    case "match_nil_pattern":
      return [];
    case "int":
    case "float":
    case "rational":
    case "complex":
    case "str":
    case "splat":
    case "kwsplat":
    case "defined?":
    case "block_pass":
    case "pin":
      return [node.value];
    case "dstr":
    case "xstr":
    case "dsym":
    case "error":
      return [node.parts];
    case "sym":
    case "lvar":
    case "ivar":
    case "cvar":
    case "gvar":
    case "back_ref":
    case "arg":
    case "restarg":
    case "kwarg":
    case "kwrestarg":
    case "blockarg":
    case "shadowarg":
    case "match_var":
      return [node.name];
    case "regexp":
      return [node.parts, node.options];
    case "regopt":
      return [node.flags];
    case "array":
    case "array_pattern":
    case "array_pattern_with_tail":
    case "find_pattern":
    case "hash_pattern":
      return [node.elements];
    case "hash":
    case "kwargs":
      return [node.pairs];
    case "pair":
      return [node.key, node.value];
    case "irange":
    case "erange":
    case "and":
    case "or":
    case "iflipflop":
    case "eflipflop":
    case "match_alt":
      return [node.left, node.right];
    case "nth_ref":
      return [node.number];
    case "const":
      return [node.scope, node.name];
    case "lvasgn":
    case "ivasgn":
    case "cvasgn":
    case "gvasgn":
    case "optarg":
    case "kwoptarg":
      return [node.name, node.value];
    case "casgn":
      return [node.scope, node.name, node.value];
    case "mlhs":
      return [node.targets];
    case "masgn":
    case "and_asgn":
    case "or_asgn":
      return [node.target, node.value];
    case "op_asgn":
      return [node.target, node.operator, node.value];
    case "module":
      return [node.name, node.body];
    case "class":
      return [node.name, node.superclass, node.body];
    case "sclass":
      return [node.definee, node.body];
    case "def":
      return [node.name, node.params, node.body];
    case "defs":
      return [node.definee, node.name, node.params, node.body];
    case "undef":
      return [node.names];
    case "alias":
      return [node.to, node.from];
    case "args":
      return [node.params];
    case "procarg0":
      return [node.name, node.params];
    case "send":
    case "csend":
      return [node.receiver, node.methodName, node.args];
    case "index":
    case "indexasgn":
      return [node.receiver, node.args];
    case "super":
    case "yield":
    case "return":
    case "break":
    case "next":
      return [node.args];
    case "block":
      return [node.call, node.params, node.body];
    case "numblock":
      return [node.call, node.count, node.body];
    case "itblock":
      return [node.call, node.name, node.body];
    case "if":
      return [node.condition, node.ifTrue, node.ifFalse];
    case "case":
    case "case_match":
      return [node.subject, node.branches, node.elseBody];
    case "when":
      return [node.patterns, node.body];
    case "while":
    case "until":
    case "while_post":
    case "until_post":
      return [node.condition, node.body];
    case "for":
      return [node.target, node.collection, node.body];
    case "begin":
    case "kwbegin":
      return [node.statements];
    case "rescue":
      return [node.body, node.handlers, node.elseBody];
    case "resbody":
      return [node.exceptions, node.target, node.body];
    case "ensure":
      return [node.body, node.ensureBody];
    case "preexe":
    case "postexe":
      return [node.body];
    case "match_current_line":
      return [node.regexp];
    case "match_with_lvasgn":
      return [node.regexp, node.value];
    case "in_pattern":
      return [node.pattern, node.guard, node.body];
    case "if_guard":
    case "unless_guard":
      return [node.condition];
    case "match_pattern":
    case "match_pattern_p":
    case "in_match":
      return [node.value, node.pattern];
    case "match_as":
      return [node.pattern, node.target];
    case "match_rest":
      return [node.target];
    case "const_pattern":
      return [node.constant, node.pattern];
    default: {
      const unknown: never = node;
      return unknown;
    }
  }
}

const VERSIONS: Record<ruby.RubyVersion, number> = {
  "2.7": 0,
  "3.0": 1,
  "3.1": 2,
  "3.2": 3,
  "3.3": 4,
  "3.4": 5,
  "4.0": 6,
  "4.1": 7,
};
const FORMATS: Record<ruby.TreeFormat | ruby.SexpStyle, 0> = { sexp: 0, json: 0, binary: 0, ruby: 0 };
const SCOPES: Record<ruby.ScopeKind, 0> = { top: 0, class: 0, module: 0, sclass: 0, def: 0, block: 0 };
const LOCALS: Record<ruby.LocalKind, 0> = { outer: 0, parameter: 0, implicit: 0, variable: 0 };
const ACTIONS: Record<ruby.EditPlace["action"], 0> = {
  replace: 0,
  remove: 0,
  insertBefore: 0,
  insertAfter: 0,
  wrap: 0,
};
const KINDS: Record<ruby.Diagnostic["severity"] | ruby.Comment["kind"], 0> = {
  error: 0,
  warning: 0,
  inline: 0,
  document: 0,
};
const IF_FORMS: Record<NonNullable<ruby.IfNode["form"]>, 0> = {
  unless: 0,
  elsif: 0,
  ternary: 0,
  ifModifier: 0,
  unlessModifier: 0,
};
const LEGACY: ruby.EmitFlags = {
  lambda: false,
  procarg0: false,
  encoding: false,
  index: false,
  argInsideProcarg0: false,
  forwardArg: false,
  kwargs: false,
  matchPattern: false,
  fileLineAsLiterals: false,
};
export const tables = [VERSIONS, FORMATS, SCOPES, LOCALS, ACTIONS, KINDS, IF_FORMS];

const { ast } = parse("a[]", { emit: LEGACY });
same(ast && fieldsOf(ast).slice(1), ["[]", []]);
