// What may stand at a place in the code without parentheses. A wrong guess here is caught when the text is verified.
import { isBlock, isCall, isInterpolated, type NodeIn } from "../ast/groups.js";
import type { NodeOf } from "../ast/node.js";
import type { Node } from "../ast/nodes.js";
import { Precedence } from "../ast/precedence.js";
import {
  hasClauses,
  hasDoKeyword,
  isBareArray,
  isBareHash,
  isCommandCall,
  isKeywordNot,
  isTarget,
  isWordList,
  rightSide,
} from "../ast/spelling.js";
import { childNodes } from "../ast/walk.js";
import { spanStart } from "../source/range.js";
import { ARGUMENT } from "../unparser/parentheses.js";
import { binaryOperatorOf, precedenceOf, unaryPrecedenceOf } from "../unparser/precedence.js";

export interface Slot {
  /**
   * Any number of statements fit a `statement`, and one or more a `group`. `assigned` is the right side of an
   * assignment, `fixed` a target or a parameter, `word` an element of `%w[]`, and `embedded` the variable of `"#@a"`.
   */
  readonly role: "statement" | "group" | "value" | "assigned" | "fixed" | "word" | "embedded";
  readonly lowest: Precedence;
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
  /** A comma or a bracket follows, and ends `1..`. */
  readonly isClosed: boolean;
  /** `a = b rescue c` guards `b` alone. */
  readonly precedesRescue: boolean;
}

export const VALUE: Slot = {
  role: "value",
  lowest: ARGUMENT,
  takesCommand: false,
  takesList: false,
  takesClauses: false,
  stealsDo: false,
  opensArguments: false,
  followsJump: false,
  isClosed: false,
  precedesRescue: false,
};
const ITEM: Slot = { ...VALUE, isClosed: true };
const CONDITION: Slot = { ...VALUE, lowest: Precedence.Composition, takesCommand: true };
const LOOP_HEAD: Slot = { ...CONDITION, stealsDo: true };
const MODIFIED: Slot = { ...CONDITION, lowest: Precedence.Statement };
const FIXED: Slot = { ...MODIFIED, role: "fixed", isClosed: true };
export const STATEMENT: Slot = { ...MODIFIED, role: "statement" };
export const GROUP: Slot = { ...MODIFIED, role: "group", isClosed: true };
const BODY: Slot = { ...STATEMENT, takesClauses: true };

/** The slot of `child`, given that of its parent. */
export function slotOf(parent: Node, child: Node, outer: Slot): Slot {
  const value = rightSide(parent);
  if (value === child) return assignedSlot(parent, outer);
  if (isCall(parent)) return slotInCall(parent, child, outer);
  if (isInterpolated(parent)) return child.type === "begin" ? GROUP : { ...FIXED, role: "embedded" };
  if (isBlock(parent)) return slotInBlock(parent, child, outer);
  switch (parent.type) {
    case "begin":
      return parent.beginSpan !== null && parent.statements.length === 1 ? GROUP : STATEMENT;
    case "kwbegin":
      return parent.statements.length === 1 ? BODY : STATEMENT;
    case "and":
    case "or": {
      const level = precedenceOf(parent);
      const slot = operand(outer, child === parent.left ? level : level + 1, child === parent.left);
      return parent.form === "keyword" ? { ...slot, takesCommand: true } : slot;
    }
    case "irange":
    case "erange":
    case "iflipflop":
    case "eflipflop":
      return operand(outer, Precedence.Range + 1, child === parent.left);
    case "match_with_lvasgn":
      return operand(outer, Precedence.Equality + 1, child === parent.regexp);
    case "match_pattern":
    case "match_pattern_p":
      return child === parent.value ? operand(outer, ARGUMENT, true) : VALUE;
    case "defined?":
      return parent.beginSpan === null ? operand(outer, ARGUMENT, false) : CONDITION;
    case "const":
    case "casgn":
      return operand(outer, Precedence.Primary, true);
    case "index":
    case "indexasgn":
      if (child === parent.receiver) return operand(outer, Precedence.Primary, true);
      return argumentSlot(true, false, parent.args.length === 1);
    case "array":
      return isWordList(parent) ? { ...FIXED, role: "word" } : isBareArray(parent) ? VALUE : ITEM;
    case "hash":
    case "kwargs":
      return isBareHash(parent) ? { ...VALUE, stealsDo: outer.stealsDo, isClosed: outer.isClosed } : ITEM;
    case "pair":
    case "splat":
    case "kwsplat":
    case "block_pass":
      return outer.role === "fixed" ? FIXED : { ...VALUE, stealsDo: outer.stealsDo, isClosed: outer.isClosed };
    case "return":
    case "break":
    case "next":
      return { ...VALUE, takesCommand: parent.args.length === 1, followsJump: child === parent.args[0] };
    case "masgn":
    case "op_asgn":
    case "or_asgn":
    case "and_asgn":
    case "mlhs":
    case "args":
    case "procarg0":
      return FIXED;
    case "pin":
      return { ...VALUE, lowest: Precedence.Primary };
    default:
      return slotInStatement(parent, child, outer);
  }
}

function operand(
  { stealsDo, opensArguments, followsJump, precedesRescue }: Slot,
  lowest: Precedence,
  isLeft: boolean,
): Slot {
  return {
    ...VALUE,
    lowest,
    stealsDo,
    opensArguments: isLeft && opensArguments,
    followsJump: isLeft && followsJump,
    precedesRescue: !isLeft && precedesRescue,
  };
}

function assignedSlot(assignment: Node, outer: Slot): Slot {
  const isStatement = outer.lowest === Precedence.Statement;
  const takesCommand = isStatement || (outer.role === "assigned" && outer.takesCommand);
  const takesList = isStatement && !assignment.type.endsWith("_asgn");
  return { ...VALUE, role: "assigned", takesCommand, takesList, stealsDo: outer.stealsDo };
}

function slotInCall(call: NodeIn<"call">, child: Node, outer: Slot): Slot {
  const isReceiver = "receiver" in call && child === call.receiver;
  const binary = binaryOperatorOf(call);
  if (binary !== undefined) {
    const { precedence, associativity } = binary;
    // `a ** -b` needs no parentheses.
    if (!isReceiver && precedence === Precedence.Power) return operand(outer, Precedence.UnaryMinus, false);
    return operand(outer, isReceiver && associativity === "left" ? precedence : precedence + 1, isReceiver);
  }
  if (isKeywordNot(call)) return call.beginSpan === null ? { ...CONDITION, lowest: Precedence.Not } : CONDITION;
  const unary = unaryPrecedenceOf(call);
  if (isReceiver) return operand(outer, unary ?? Precedence.Primary, unary === undefined);
  return argumentSlot(call.beginSpan !== null, child.start === call.args[0].start, call.args.length === 1);
}

export function argumentSlot(hasParentheses: boolean, isFirst: boolean, isSole: boolean): Slot {
  if (hasParentheses) return { ...ITEM, takesCommand: isSole };
  return { ...VALUE, takesCommand: isSole, stealsDo: true, opensArguments: isFirst };
}

function slotInBlock(block: NodeOf<"block" | "numblock" | "itblock">, child: Node, outer: Slot): Slot {
  if (child === block.body) return hasDoKeyword(block) ? BODY : STATEMENT;
  if (child !== block.call) return FIXED;
  const takesCommand = hasDoKeyword(block) && takesCommandWithBlock(outer);
  return { ...operand(outer, Precedence.Primary, true), takesCommand };
}

function takesCommandWithBlock({ takesCommand, lowest, role }: Slot): boolean {
  return takesCommand && (lowest <= Precedence.Not || role === "assigned");
}

function slotInStatement(parent: Node, child: Node, outer: Slot): Slot {
  switch (parent.type) {
    case "if":
      if (parent.form !== "ternary") {
        return child === parent.condition ? CONDITION : parent.form?.endsWith("Modifier") ? MODIFIED : STATEMENT;
      }
      if (child === parent.condition) return operand(outer, Precedence.Ternary + 1, true);
      return operand(outer, child === parent.ifTrue ? ARGUMENT : Precedence.Ternary, false);
    case "while":
    case "until":
      if (parent.form === "modifier") return child === parent.body ? MODIFIED : CONDITION;
      return child === parent.body ? STATEMENT : LOOP_HEAD;
    case "for":
      return child === parent.body ? STATEMENT : child === parent.target ? FIXED : LOOP_HEAD;
    case "rescue":
      if (parent.form === null) return STATEMENT;
      if (child === parent.body) return { ...(outer.role === "assigned" ? outer : MODIFIED), precedesRescue: true };
      return outer.role === "assigned" ? VALUE : CONDITION;
    case "resbody":
      // The fallback of a modifier stands where its `resbody` does.
      return child === parent.body ? outer : child === parent.target ? FIXED : VALUE;
    case "ensure":
      return child === parent.body && hasClauses(child) ? BODY : STATEMENT;
    case "def":
    case "defs":
      if (child !== parent.body) return FIXED;
      return parent.form === null ? BODY : { ...VALUE, role: "assigned", takesCommand: outer.role === "statement" };
    case "class":
    case "module":
    case "sclass":
      return child === parent.body ? BODY : CONDITION;
    case "case":
    case "case_match":
      return child === parent.subject ? CONDITION : STATEMENT;
    case "when":
    case "in_pattern":
    case "preexe":
    case "postexe":
      return child === parent.body ? STATEMENT : VALUE;
    case "while_post":
    case "until_post":
    case "if_guard":
    case "unless_guard":
      return CONDITION;
    default:
      return VALUE;
  }
}

export function takesStatements({ role }: Slot): boolean {
  return role === "statement" || role === "group";
}

/** The call of a block, or else the node itself. */
export function callOf(node: Node): Node {
  return isBlock(node) ? node.call : node;
}

const BLOCK_OR_OPERATOR = /\{|\.\./y;
const MODIFIER = /(?:if|unless|while|until)\b(?![?!:])/y;

function opensWith(token: RegExp, node: Node, text: string): boolean {
  token.lastIndex = node.start;
  return token.test(text);
}

/** Can the node, as `text` spells it, stand in the slot? `isOpaque` tells the nodes inside whose text will change. */
export function fits(node: Node, text: string, slot: Slot, isOpaque: (node: Node) => boolean): boolean {
  if (slot.role === "fixed" || takesStatements(slot)) return slot.isClosed || !isEndless(node);
  if (slot.stealsDo && exposesDo(node, isOpaque)) return false;
  if (slot.opensArguments && opensWith(BLOCK_OR_OPERATOR, node, text)) return false;
  if ((slot.opensArguments || slot.followsJump) && opensWith(MODIFIER, node, text)) return false;
  if ((slot.precedesRescue && rightSide(node) !== null) || (!slot.isClosed && isEndless(node))) return false;
  if (node.type === "begin") return node.beginSpan !== null;
  if (isCommandCall(callOf(node))) return isBlock(node) ? takesCommandWithBlock(slot) : slot.takesCommand;
  if (slot.role === "assigned" && node.type === "rescue") return true;
  const value = lastRightSide(node);
  if (value !== node && isBareArray(value)) return slot.lowest === Precedence.Statement;
  if (value !== node && isCommandCall(callOf(value))) {
    return slot.lowest === Precedence.Statement || (slot.role === "assigned" && slot.takesCommand);
  }
  return writtenPrecedence(node, slot) >= slot.lowest;
}

function lastRightSide(node: Node): Node {
  for (let value = rightSide(node); value !== null; value = rightSide(node)) node = value;
  return node;
}

function isEndless(node: Node): boolean {
  const last = lastRightSide(node);
  return (last.type === "irange" || last.type === "erange") && last.right === null;
}

function writtenPrecedence(node: Node, slot: Slot): Precedence {
  if (isTarget(node)) return Precedence.Primary;
  switch (node.type) {
    case "send":
      if (isKeywordNot(node)) return node.beginSpan === null ? Precedence.Not : Precedence.Primary;
      return node.receiver !== null && isCommandCall(node.receiver) ? Precedence.Not : precedenceOf(node);
    case "defined?":
      return node.beginSpan === null ? Precedence.Defined : Precedence.Primary;
    case "def":
    case "defs":
      return node.form === null ? Precedence.Primary : Precedence.Assignment;
    case "int":
    case "float":
    case "rational":
    case "complex":
      // `-2.abs` is a call on -2, but `-2 ** 2` negates the power.
      return node.operatorSpan === null || slot.lowest === Precedence.Primary ? Precedence.Primary : Precedence.Power;
    default:
      return precedenceOf(node);
  }
}

/** Has it a `do` block outside all brackets and bodies? */
function exposesDo(root: Node, isOpaque: (node: Node) => boolean): boolean {
  const pending = [root];
  for (let node = pending.pop(); node !== undefined; node = pending.pop()) {
    if (node !== root && isOpaque(node)) continue;
    if (isBlock(node) && hasDoKeyword(node) && node.call.type !== "lambda") return true;
    const enclosedFrom = enclosureStart(node);
    for (const child of childNodes(node)) if (child.start < enclosedFrom) pending.push(child);
  }
  return false;
}

/** Where the node's brackets, or its keyword and `end`, open. */
function enclosureStart(node: Node): number {
  if (!("endSpan" in node) || node.endSpan === null) return Infinity;
  const opensWithKeyword = "keywordSpan" in node || !("beginSpan" in node);
  return opensWithKeyword || node.beginSpan === null ? node.start : spanStart(node.beginSpan);
}
