import { isJump, type TypeIn } from "../ast/groups.js";
import type { NodeOf } from "../ast/node.js";
import type { Node } from "../ast/nodes.js";
import { Precedence } from "../ast/precedence.js";
import type { NodeType } from "../ast/schema/schema.js";
import { printAssignment, printMultipleAssignment, printOperatorAssignment } from "./assignments.js";
import { printBlockCall, printCall, printChain, printConstant, printKeywordCall } from "./calls.js";
import { printCase, printCaseMatch } from "./cases.js";
import { printArray, printHash } from "./collections.js";
import { printCurrentLineMatch, printIf } from "./conditionals.js";
import { printAlias, printClass, printDef, printHook, printUndef } from "./definitions.js";
import { refuse, refuseMisplaced } from "./error.js";
import { printFor, printJump, printLoop, printPostLoop } from "./loops.js";
import { printLineNumber, printNumber } from "./numbers.js";
import { printDefined, printLogical, printRange, printRegexpMatch } from "./operators.js";
import { ARGUMENT, Follower, type Next } from "./parentheses.js";
import { printMatch } from "./patterns.js";
import type { Printer } from "./printer.js";
import { printRegexp } from "./regexps.js";
import { printBegin, printExceptionHandling, printKeywordBegin } from "./statements.js";
import { printCommandString, printDynamicString, printDynamicSymbol, printString, printSymbol } from "./strings.js";
import { printLocal, printVariable } from "./variables.js";

/** `min` is the loosest precedence that can stand in the node's place, and `next` is what follows it. */
type Print<Type extends NodeType> = (printer: Printer, node: NodeOf<Type>, min: Precedence, next: Next) => void;

const keyword =
  (text: string) =>
  (printer: Printer): void =>
    printer.out.write(text);

/** Every other node is printed by the one that it is a part of. */
const PRINTERS: { readonly [Type in Exclude<NodeType, TypeIn<"part">>]: Print<Type> } = {
  nil: keyword("nil"),
  true: keyword("true"),
  false: keyword("false"),
  self: keyword("self"),
  __FILE__: keyword("__FILE__"),
  __LINE__: printLineNumber,
  __ENCODING__: keyword("__ENCODING__"),
  int: printNumber,
  float: printNumber,
  rational: printNumber,
  complex: printNumber,
  str: printString,
  dstr: printDynamicString,
  xstr: printCommandString,
  sym: printSymbol,
  dsym: printDynamicSymbol,
  regexp: printRegexp,
  array: printArray,
  hash: printHash,
  irange: printRange,
  erange: printRange,

  lvar: printLocal,
  ivar: printVariable,
  cvar: printVariable,
  gvar: printVariable,
  nth_ref: printVariable,
  back_ref: printVariable,
  const: printConstant,
  "defined?": printDefined,

  lvasgn: printAssignment,
  ivasgn: printAssignment,
  cvasgn: printAssignment,
  gvasgn: printAssignment,
  casgn: printAssignment,
  indexasgn: printAssignment,
  masgn: printMultipleAssignment,
  op_asgn: printOperatorAssignment,
  and_asgn: printOperatorAssignment,
  or_asgn: printOperatorAssignment,

  module: printClass,
  class: printClass,
  sclass: printClass,
  def: printDef,
  defs: printDef,
  undef: printUndef,
  alias: printAlias,
  preexe: printHook,
  postexe: printHook,

  send: printCall,
  csend: printCall,
  index: printChain,
  super: printKeywordCall,
  yield: printKeywordCall,
  zsuper: keyword("super"),
  block: printBlockCall,
  numblock: printBlockCall,
  itblock: printBlockCall,

  and: printLogical,
  or: printLogical,
  if: printIf,
  case: printCase,
  while: printLoop,
  until: printLoop,
  while_post: printPostLoop,
  until_post: printPostLoop,
  for: printFor,
  return: printJump,
  break: printJump,
  next: printJump,
  redo: keyword("redo"),
  retry: keyword("retry"),
  begin: printBegin,
  kwbegin: printKeywordBegin,
  rescue: printExceptionHandling,
  ensure: printExceptionHandling,
  iflipflop: printRange,
  eflipflop: printRange,
  match_current_line: printCurrentLineMatch,
  match_with_lvasgn: printRegexpMatch,

  case_match: printCaseMatch,
  match_pattern: printMatch,
  match_pattern_p: printMatch,
  in_match: printMatch,
  error: (_printer, node) => refuse(node, "the source has a syntax error here"),
};

const PRINTER_OF = new Map(Object.entries(PRINTERS)) as ReadonlyMap<string, Print<NodeType>>;

export function printExpression(
  printer: Printer,
  node: Node,
  min: Precedence = ARGUMENT,
  next: Next = Follower.Nothing,
): void {
  printer.enter(node);
  const print = PRINTER_OF.get(node.type) ?? refuseMisplaced(node, "an expression of its own");
  print(printer, node, min, next);
  printer.leave(node);
}

/** For an argument, a receiver or an assigned value, where Ruby refuses what never gives a value. */
export function printValue(printer: Printer, node: Node, min?: Precedence, next?: Next): void {
  if (isJump(node)) refuse(node, `\`${node.type}\` gives no value, and one is needed here`);
  printExpression(printer, node, min, next);
}

/** What a printing function does with a node, already entered, that cannot stand bare in its place. */
export function printInParentheses(printer: Printer, node: Node): void {
  const { out, doIsTaken } = printer;
  printer.doIsTaken = false;
  printer.statement = null;
  out.write("(");
  PRINTER_OF.get(node.type)?.(printer, node, Precedence.Statement, Follower.Nothing);
  out.write(")");
  printer.doIsTaken = doIsTaken;
}

/** Between brackets of the caller's: a `do` is free there. */
export function printEnclosed(printer: Printer, opener: string, node: Node, min: Precedence, closer: string): void {
  const { out, doIsTaken } = printer;
  printer.doIsTaken = false;
  out.write(opener);
  printExpression(printer, node, min);
  out.write(closer);
  printer.doIsTaken = doIsTaken;
}
