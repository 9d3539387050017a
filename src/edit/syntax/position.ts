// What may stand at each place in the code without parentheses. A wrong guess here is caught when the text is verified.
import { isOperatorAssignment, type NodeIn } from "../../ast/groups.js";
import type { NodeOf } from "../../ast/node.js";
import type { Node } from "../../ast/nodes.js";
import { Precedence } from "../../ast/precedence.js";
import type { NodeType } from "../../ast/schema/schema.js";
import {
  hasClauses,
  hasDoKeyword,
  isBareArray,
  isBareHash,
  isKeywordNot,
  isTarget,
  isWordList,
  rightSide,
} from "../../ast/spelling.js";
import type { FieldName } from "../../ast/builders.js";
import { spanStart } from "../../source/range.js";
import { ARGUMENT, Follower, operandMinimum } from "../../unparser/parentheses.js";
import { binaryOperatorOf, precedenceOf, unaryPrecedenceOf } from "../../unparser/precedence.js";

export interface Position {
  /**
   * Any number of statements fit a `statement`, and one or more a `group`. `assigned` is the right side of an
   * assignment, `fixed` a target or a parameter, `word` an element of `%w[]`, `embedded` the variable of `"#@a"`, and
   * `definee` the `a` of `def a.b`.
   */
  readonly role: "statement" | "group" | "value" | "assigned" | "fixed" | "word" | "embedded" | "definee";
  readonly min: Precedence;
  /** `Nothing` before a comma or a bracket. */
  readonly next: Follower;
  readonly takesCommand: boolean;
  /** `a = 1, 2` */
  readonly takesList: boolean;
  /** It is the whole body of something that may have `rescue` clauses. */
  readonly takesClauses: boolean;
  /** A `do` here would open the block of an outer command call, or the body of a loop. */
  readonly stealsDo: boolean;
  /** It is the first thing after the name of a command call, where `{` opens a block and `if` is a modifier. */
  readonly opensArguments: boolean;
  /** It is the first thing after `return`, `break` or `next`, where `if` is a modifier too. */
  readonly followsJump: boolean;
  /** The call that is put here must have its arguments in parentheses. */
  readonly enclosesArguments: boolean;
  /** What is put here stood here, in code that reads as before, and so needs nothing new. */
  readonly isInPlace: boolean;
}

export const VALUE: Position = {
  role: "value",
  min: ARGUMENT,
  next: Follower.Unknown,
  takesCommand: false,
  takesList: false,
  takesClauses: false,
  stealsDo: false,
  opensArguments: false,
  followsJump: false,
  enclosesArguments: false,
  isInPlace: false,
};
const ITEM: Position = { ...VALUE, next: Follower.Nothing };
const CONDITION: Position = { ...VALUE, min: Precedence.Composition, takesCommand: true };
const LOOP_HEAD: Position = { ...CONDITION, stealsDo: true };
const MODIFIED: Position = { ...CONDITION, min: Precedence.Statement };
export const FIXED: Position = { ...MODIFIED, role: "fixed", next: Follower.Nothing };
export const DEFINEE: Position = { ...VALUE, role: "definee" };
export const STATEMENT: Position = { ...MODIFIED, role: "statement" };
export const GROUP: Position = { ...MODIFIED, role: "group", next: Follower.Nothing };
const BODY: Position = { ...STATEMENT, takesClauses: true };

/** `child` is a child of `parent` or a part of its shape, and `outer` the position of `parent`. */
type Positioner<Parent extends Node = Node> = (parent: Parent, child: Node, outer: Position) => Position;

/** The types that can have a node for a child. */
type ParentType = {
  [Type in NodeType]: HoldsNodes<Pick<NodeOf<Type>, FieldName<Type>>> extends true ? Type : never;
}[NodeType];
type HoldsNodes<Of> = [Extract<Of[keyof Of], Node | readonly Node[]>] extends [never] ? false : true;

export function positionOf(parent: Node, child: Node, outer: Position): Position {
  const value = rightSide(parent);
  if (value === child) return assignedPosition(parent, outer);
  // The shape of an assignment has its whole left side as one part.
  if (value !== null && child.type === parent.type && isTarget(child))
    return { ...operand(outer, FIXED.min, true), role: "fixed" };
  return (POSITIONERS[parent.type as ParentType] as Positioner)(parent, child, outer);
}

export function inPlace(position: Position, isInPlace: boolean): Position {
  if (position.isInPlace === isInPlace) return position;
  // This runs for every node, and a spread of objects that were themselves spread is slow.
  const {
    role,
    min,
    next,
    takesCommand,
    takesList,
    takesClauses,
    stealsDo,
    opensArguments,
    followsJump,
    enclosesArguments,
  } = position;
  return {
    role,
    min,
    next,
    takesCommand,
    takesList,
    takesClauses,
    stealsDo,
    opensArguments,
    followsJump,
    enclosesArguments,
    isInPlace,
  };
}

/** Is it a whole statement of a body, which more statements could join? */
export function standsAsStatement(node: Node, parent: Node | null): boolean {
  return parent === null || positionOf(parent, node, STATEMENT).role === "statement";
}

export function takesStatements({ role }: Position): boolean {
  return role === "statement" || role === "group";
}

export function receiverPosition(outer: Position): Position {
  return operand(outer, Precedence.Primary, true);
}

export function argumentPosition(hasParentheses: boolean, isFirst: boolean, isSole: boolean): Position {
  if (hasParentheses) return { ...ITEM, takesCommand: isSole };
  return { ...VALUE, takesCommand: isSole, stealsDo: true, opensArguments: isFirst };
}

export function takesCommandWithBlock({ takesCommand, min, role }: Position): boolean {
  return takesCommand && (min <= Precedence.Not || role === "assigned");
}

function operand(
  { stealsDo, opensArguments, followsJump, next }: Position,
  min: Precedence,
  isLeft: boolean,
): Position {
  return {
    ...VALUE,
    min,
    next: !isLeft && next === Follower.Rescue ? next : Follower.Unknown,
    stealsDo,
    opensArguments: isLeft && opensArguments,
    followsJump: isLeft && followsJump,
  };
}

function assignedPosition(assignment: Node, outer: Position): Position {
  const isStatement = outer.min === Precedence.Statement;
  const takesCommand = isStatement || (outer.role === "assigned" && outer.takesCommand);
  const takesList = isStatement && !isOperatorAssignment(assignment);
  return { ...VALUE, role: "assigned", takesCommand, takesList, stealsDo: outer.stealsDo };
}

const always =
  (position: Position): Positioner =>
  () =>
    position;

/** Inside a pair or after `*`, which end where their child does. */
function inItem(_parent: Node, _child: Node, outer: Position): Position {
  if (outer.role === "fixed") return FIXED;
  return { ...(outer.next === Follower.Nothing ? ITEM : VALUE), stealsDo: outer.stealsDo };
}

function inCall(call: NodeIn<"call">, child: Node, outer: Position): Position {
  const isReceiver = "receiver" in call && child === call.receiver;
  const binary = binaryOperatorOf(call);
  if (binary !== undefined) {
    // `a ** -b` needs no parentheses.
    if (!isReceiver && binary.precedence === Precedence.Power) return operand(outer, Precedence.UnaryMinus, false);
    const min = isReceiver ? operandMinimum(binary, "left") : operandMinimum(binary, "right");
    return operand(outer, min, isReceiver);
  }
  if (isKeywordNot(call)) return call.beginSpan === null ? { ...CONDITION, min: Precedence.Not } : CONDITION;
  const unary = unaryPrecedenceOf(call);
  if (isReceiver) return unary === undefined ? receiverPosition(outer) : operand(outer, unary, false);
  return argumentPosition(call.beginSpan !== null, child.start === call.args[0].start, call.args.length === 1);
}

function inIndex({ receiver, args }: NodeOf<"index" | "indexasgn">, child: Node, outer: Position): Position {
  return child === receiver ? receiverPosition(outer) : argumentPosition(true, false, args.length === 1);
}

function inBlock(block: NodeIn<"block">, child: Node, outer: Position): Position {
  if (child === block.body) return hasDoKeyword(block) ? BODY : STATEMENT;
  if (child !== block.call) return FIXED;
  const takesCommand = hasDoKeyword(block) && takesCommandWithBlock(outer);
  return { ...receiverPosition(outer), takesCommand, enclosesArguments: outer.enclosesArguments };
}

function inLogical(node: NodeIn<"logical">, child: Node, outer: Position): Position {
  const isLeft = child === node.left;
  const min = operandMinimum({ precedence: precedenceOf(node), associativity: "left" }, isLeft ? "left" : "right");
  return { ...operand(outer, min, isLeft), takesCommand: node.form === "keyword" };
}

function inRange({ left }: NodeIn<"range" | "flipFlop">, child: Node, outer: Position): Position {
  return operand(outer, Precedence.Range + 1, child === left);
}

function inPatternTest({ value }: NodeIn<"patternTest">, child: Node, outer: Position): Position {
  return child === value ? operand(outer, ARGUMENT, true) : VALUE;
}

function inLiteral(_literal: Node, child: Node): Position {
  return child.type === "begin" ? GROUP : { ...FIXED, role: "embedded" };
}

function inJump({ args }: NodeOf<"return" | "break" | "next">, child: Node): Position {
  return { ...VALUE, takesCommand: args.length === 1, followsJump: child.start === args[0]?.start };
}

function inIf({ form, condition, ifTrue }: NodeOf<"if">, child: Node, outer: Position): Position {
  if (form !== "ternary") return child === condition ? CONDITION : form?.endsWith("Modifier") ? MODIFIED : STATEMENT;
  if (child === condition) return operand(outer, Precedence.Ternary + 1, true);
  return operand(outer, child === ifTrue ? ARGUMENT : Precedence.Ternary, false);
}

function inLoop({ form, body }: NodeOf<"while" | "until">, child: Node): Position {
  if (form === "modifier") return child === body ? MODIFIED : CONDITION;
  return child === body ? STATEMENT : LOOP_HEAD;
}

function inRescue({ form, body }: NodeOf<"rescue">, child: Node, outer: Position): Position {
  if (form === null) return STATEMENT;
  if (child === body) return { ...(outer.role === "assigned" ? outer : MODIFIED), next: Follower.Rescue };
  return outer.role === "assigned" ? VALUE : CONDITION;
}

function inDef(node: NodeIn<"def">, child: Node, outer: Position): Position {
  const { form, body } = node;
  // The parentheses of `def (a).b` make no node, and show only as a gap before the dot.
  if (node.type === "defs" && node.operatorSpan !== null && child.end === spanStart(node.operatorSpan)) return DEFINEE;
  if (child !== body) return FIXED;
  return form === null ? BODY : { ...VALUE, role: "assigned", takesCommand: outer.role === "statement" };
}

const inClass: Positioner<NodeOf<"class" | "module" | "sclass">> = ({ body }, child) =>
  child === body ? BODY : CONDITION;
const inCase: Positioner<NodeOf<"case" | "case_match">> = ({ subject }, child) =>
  child === subject ? CONDITION : STATEMENT;
const inBranch: Positioner<NodeOf<"when" | "in_pattern">> = ({ body }, child) => (child === body ? STATEMENT : VALUE);
const inConstant: Positioner = (_constant, _scope, outer) => receiverPosition(outer);

const POSITIONERS: { readonly [Type in ParentType]: Positioner<NodeOf<Type>> } = {
  dstr: inLiteral,
  xstr: inLiteral,
  dsym: inLiteral,
  regexp: inLiteral,
  array: (array) => (isWordList(array) ? { ...FIXED, role: "word" } : isBareArray(array) ? VALUE : ITEM),
  hash: (hash, pair, outer) => (isBareHash(hash) ? inItem(hash, pair, outer) : ITEM),
  kwargs: inItem,
  pair: inItem,
  splat: inItem,
  kwsplat: inItem,
  block_pass: inItem,
  irange: inRange,
  erange: inRange,
  iflipflop: inRange,
  eflipflop: inRange,

  const: inConstant,
  casgn: inConstant,
  "defined?": ({ beginSpan }, _value, outer) => (beginSpan === null ? operand(outer, ARGUMENT, false) : CONDITION),
  lvasgn: always(FIXED),
  ivasgn: always(FIXED),
  cvasgn: always(FIXED),
  gvasgn: always(FIXED),
  mlhs: always(FIXED),
  masgn: always(FIXED),
  op_asgn: always(FIXED),
  and_asgn: always(FIXED),
  or_asgn: always(FIXED),

  module: inClass,
  class: inClass,
  sclass: inClass,
  def: inDef,
  defs: inDef,
  undef: always(FIXED),
  alias: always(FIXED),
  args: always(FIXED),
  procarg0: always(FIXED),
  optarg: always(VALUE),
  kwoptarg: always(VALUE),

  send: inCall,
  csend: inCall,
  super: inCall,
  yield: inCall,
  index: inIndex,
  indexasgn: inIndex,
  block: inBlock,
  numblock: inBlock,
  itblock: inBlock,

  and: inLogical,
  or: inLogical,
  if: inIf,
  case: inCase,
  when: inBranch,
  while: inLoop,
  until: inLoop,
  while_post: always(CONDITION),
  until_post: always(CONDITION),
  for: ({ body, target }, child) => (child === body ? STATEMENT : child === target ? FIXED : LOOP_HEAD),
  return: inJump,
  break: inJump,
  next: inJump,
  begin: ({ beginSpan, statements }) => (beginSpan !== null && statements.length === 1 ? GROUP : STATEMENT),
  kwbegin: ({ statements }) => (statements.length === 1 ? BODY : STATEMENT),
  rescue: inRescue,
  // The fallback of a modifier stands where its `resbody` does.
  resbody: ({ body, target }, child, outer) => (child === body ? outer : child === target ? FIXED : VALUE),
  ensure: ({ body }, child) => (child === body && hasClauses(child) ? BODY : STATEMENT),
  preexe: always(STATEMENT),
  postexe: always(STATEMENT),
  match_current_line: always(VALUE),
  match_with_lvasgn: ({ regexp }, child, outer) => operand(outer, Precedence.Equality + 1, child === regexp),

  case_match: inCase,
  in_pattern: inBranch,
  if_guard: always(CONDITION),
  unless_guard: always(CONDITION),
  match_pattern: inPatternTest,
  match_pattern_p: inPatternTest,
  in_match: inPatternTest,
  pin: always({ ...VALUE, min: Precedence.Primary }),
  match_alt: always(VALUE),
  match_as: always(VALUE),
  array_pattern: always(VALUE),
  array_pattern_with_tail: always(VALUE),
  find_pattern: always(VALUE),
  hash_pattern: always(VALUE),
  match_rest: always(VALUE),
  const_pattern: always(VALUE),
  error: always(VALUE),

  // Output that opens a block is assigned to the buffer, and any other is in parentheses.
  erb_output: ({ endSpan }) => (endSpan === null ? { ...VALUE, role: "assigned", takesCommand: true } : STATEMENT),
  erb_locals: always(FIXED),
};
