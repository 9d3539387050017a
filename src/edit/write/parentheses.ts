// The parentheses that a person would take away with the code that needed them, and those that a repair adds.
import { isCall, isInterpolated } from "../../ast/groups.js";
import type { Node } from "../../ast/nodes.js";
import { Precedence } from "../../ast/precedence.js";
import type { Run } from "../../ast/shape.js";
import { isCommandCall, isGrouping, rightSide } from "../../ast/spelling.js";
import { anyStartsIn } from "../../source/support/bisect.js";
import { ARGUMENT, Follower } from "../../unparser/parentheses.js";
import type { Document } from "../document.js";
import { type Draft, innerDrafts, type NodeDraft, type ReplacedDraft, soleNodeIn, Wrapping } from "../draft.js";
import { spellingOf } from "../syntax/families.js";
import { takesNoParentheses } from "../syntax/fit.js";
import { type Position, positionOf, receiverPosition, STATEMENT, takesStatements } from "../syntax/position.js";
import type { Frame } from "./text/copier.js";
import type { Writer } from "./writer.js";

/** Its first text did not read back. */
export function isRepaired({ replaced }: Frame): boolean {
  return replaced !== null && replaced.wrapping !== Wrapping.None;
}

/** The edit inside the parentheses of `(count + 1).times`, if they go with its operator. */
export function editWithoutParentheses(writer: Writer, group: NodeDraft, position: Position): ReplacedDraft | null {
  const { source } = writer;
  const { node } = group;
  if (!isGrouping(node) || group.origin !== node || position.role === "fixed" || source.text[node.start - 1] === "^")
    return null;
  const [edit] = innerDrafts(group) as readonly Draft[];
  if (edit?.kind !== "replaced" || !edit.keepsStyle || edit.wrapping !== Wrapping.None) return null;
  const old = { node: node.statements[0], document: source };
  const content = soleNodeIn(edit);
  const result = content && spellingOf(content, source);
  const isTight = old.node.start === node.start + "(".length && old.node.end === node.end - ")".length;
  if (result === null || !isTight || takesNoParentheses(result.node)) return null;
  // Around `if … end` they help the reader.
  if (!result.document.onOneLine(result.node.start, result.node.end)) return null;
  // They may have been there for clarity alone. Then they stay around another operator, which `&.` is too.
  const isOperand = position.min > ARGUMENT || position.role === "assigned" || position.opensArguments;
  const isPlain = isOperand && content?.node.type !== "csend";
  const needed = isPlain && writer.fits(old, position) ? receiverPosition(position) : position;
  return !writer.fits(old, needed) && writer.fits(result, needed) ? edit : null;
}

const ATOM = /^(?:[\w@$]+|["'[(].*)$/s;

export function isWrappedByRepair(
  { origin }: NodeDraft,
  position: Position,
  { replaced }: Frame,
  source: Document,
): boolean {
  const node = origin as Node;
  const wrapping = replaced?.wrapping ?? Wrapping.None;
  if (wrapping < Wrapping.Operands || position.role === "fixed" || takesStatements(position)) return false;
  if (isGrouping(node) || takesNoParentheses(node)) return false;
  if (wrapping === Wrapping.All) return true;
  const isOperand = position.min > ARGUMENT || !(position.next === Follower.Nothing || position.role === "assigned");
  return isOperand && !ATOM.test(source.textOf(node));
}

/** The parentheses of `(a + b) * 2` go with the operator; those of `f((a))` or `if (a = b)` were the author's choice. */
export function withoutNeedlessParentheses(
  writer: Writer,
  item: Draft,
  { parent }: Run,
  position: Position,
  frame: Frame,
): Draft {
  if (item.kind !== "node" || !isGrouping(item.node) || parent === null || position.min > ARGUMENT) return item;
  const { node } = item;
  const [inner] = node.statements;
  const { source } = writer;
  const drafts = innerDrafts(item) as readonly Draft[];
  const isArgument = isCommandCall(parent) && isCall(parent) && parent.args.includes(node);
  // `f (a)` and `f a, (b & c)` have them for want of those of the call.
  const servedCommand =
    isArgument && (parent.args.length === 1 || (frame.keepsStyle && position.next === Follower.Nothing));
  const servedOperator =
    parent.type !== "begin" && !isInterpolated(parent) && positionOf(parent, node, STATEMENT).min > ARGUMENT;
  const hadPurpose = servedCommand || servedOperator || position.role === "group";
  const isAssigningCondition = position.min === Precedence.Composition && rightSide(inner) !== null;
  const wrapsOperands = (frame.replaced?.wrapping ?? Wrapping.None) >= Wrapping.Operands;
  if (!hadPurpose || isAssigningCondition || wrapsOperands || anyStartsIn(source.comments, node) || drafts.length !== 1)
    return item;
  return writer.fits({ node: inner, document: source }, position) ? drafts[0] : item;
}
