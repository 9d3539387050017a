// Whether code, as it is spelled, can stand at a position without parentheses.
import { anyOf, isBlock, isDef, isNumeric } from "../../ast/groups.js";
import type { Node } from "../../ast/nodes.js";
import { Precedence } from "../../ast/precedence.js";
import { GROUPS } from "../../ast/schema/schema.js";
import {
  bareNameOf,
  callOf,
  hasClauses,
  hasDoKeyword,
  isBareArray,
  isCommandCall,
  isKeywordNot,
  isTarget,
  rightSide,
} from "../../ast/spelling.js";
import { childNodes } from "../../ast/walk.js";
import { spanStart } from "../../source/range.js";
import { isBareDefinee } from "../../unparser/definitions.js";
import { Follower, isEndlessRange, needsParentheses } from "../../unparser/parentheses.js";
import { precedenceOf } from "../../unparser/precedence.js";
import type { Document } from "../document.js";
import { type Position, takesCommandWithBlock, takesStatements } from "./position.js";

const BLOCK_OR_OPERATOR = /\{|\.\./y;
const MODIFIER = /(?:if|unless|while|until)\b(?![?!:])/y;

/** A node, and the text that has it. */
export interface Spelling {
  readonly node: Node;
  readonly document: Document;
}

/** `isReplaced` tells the nodes inside whose text will change. They see to their own parentheses. */
export function fits({ node, document }: Spelling, position: Position, isReplaced: (node: Node) => boolean): boolean {
  const { role, min, next } = position;
  const last = lastRightSide(node);
  if (role === "fixed") return true;
  if (role === "definee") return isBareDefinee(node) || bareNameOf(node) !== null;
  if (next !== Follower.Nothing && isEndlessRange(last)) return false;
  if (takesStatements(position)) return true;
  if (position.stealsDo && exposesDo(node, isReplaced)) return false;
  if (position.opensArguments && opensWith(BLOCK_OR_OPERATOR, node, document)) return false;
  if ((position.opensArguments || position.followsJump) && opensWith(MODIFIER, node, document)) return false;
  if (node.type === "begin") return node.beginSpan !== null;
  if (isCommandCall(callOf(node))) return takesCommand(node, position);
  if (role === "assigned" && node.type === "rescue") return true;
  if (last !== node && isBareArray(last) && min > Precedence.Statement) return false;
  if (last !== node && isCommandCall(callOf(last)) && min > Precedence.Statement) {
    if (role !== "assigned" || !position.takesCommand) return false;
  }
  return !needsParentheses(node, min, next, writtenPrecedence(node, min));
}

/** Could the call, or the call of the block, do without parentheses there? */
export function takesCommand(node: Node, position: Position): boolean {
  return isBlock(node) ? hasDoKeyword(node) && takesCommandWithBlock(position) : position.takesCommand;
}

function opensWith(token: RegExp, { start }: Node, { text }: Document): boolean {
  token.lastIndex = start;
  return token.test(text);
}

function lastRightSide(node: Node): Node {
  for (let value = rightSide(node); value !== null; value = rightSide(node)) node = value;
  return node;
}

/** `precedenceOf` goes by the unparser's spelling, which the source need not have. */
function writtenPrecedence(node: Node, min: Precedence): Precedence {
  if (isTarget(node)) return Precedence.Primary;
  if (isDef(node)) return node.form === null ? Precedence.Primary : Precedence.Assignment;
  // `-2.abs` is a call on -2, but `-2 ** 2` negates the power.
  if (isNumeric(node))
    return node.operatorSpan === null || min === Precedence.Primary ? Precedence.Primary : Precedence.Power;
  if (node.type === "defined?") return node.beginSpan === null ? Precedence.Defined : Precedence.Primary;
  if (node.type !== "send") return precedenceOf(node);
  if (isKeywordNot(node)) return node.beginSpan === null ? Precedence.Not : Precedence.Primary;
  return node.receiver !== null && isCommandCall(node.receiver) ? Precedence.Not : precedenceOf(node);
}

/** Has it a `do` block outside all brackets and bodies? */
function exposesDo(root: Node, isReplaced: (node: Node) => boolean): boolean {
  const pending = [root];
  for (let node = pending.pop(); node !== undefined; node = pending.pop()) {
    if (node !== root && isReplaced(node)) continue;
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

const isPart = anyOf(...GROUPS.part);

/** No parentheses can help a splat, a pair or a clause. */
export function takesNoParentheses(node: Node): boolean {
  return (isPart(node) && node.type !== "kwargs") || hasClauses(node);
}

/** `&block` stays last, whatever a rule adds after the sequence that holds it. */
export function isBlockItem({ type }: Node): boolean {
  return type === "block_pass" || type === "blockarg";
}
