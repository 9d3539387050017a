// The form of an edit is all that its new text depends on. `a == 1` and `@b == 2`, each the condition of an `if`, have one.
import { anyOf, isSend } from "../../ast/groups.js";
import type { Node } from "../../ast/nodes.js";
import { nodesOf, type Run, soleNodeOf } from "../../ast/shape.js";
import { isBareArray, isBareHash, isCommandCall, isGrouping, isOperatorSyntax } from "../../ast/spelling.js";
import { childNodes } from "../../ast/walk.js";
import { contains } from "../../source/range.js";
import { anyStartsIn, lastUpTo } from "../../source/support/bisect.js";
import type { Document } from "../document.js";
import type { Edit } from "../draft.js";
import type { Region } from "../regions/region.js";
import { type Position, positionOf, STATEMENT } from "../syntax/position.js";
import { holdsBinding } from "../verify/survivors.js";
import type { Precedent } from "./precedent.js";

/** A node of the source that the new text has as it is, so many times. */
export interface Capture {
  readonly name: string;
  readonly node: Node;
  readonly uses: number;
}

/** What an edit says of itself, if other edits write the same around other captures. */
export interface Recurrence {
  /** Shared by those edits, in all files. Null is a form whose text is of no use to another. */
  readonly precedents: Map<string, Precedent | null>;
  readonly old: Run;
  /** In source order. */
  readonly captures: readonly Capture[];
  /** All else that it takes from the source, such as a name. */
  readonly inputs: string;
}

export interface Form extends Recurrence {
  readonly edit: Edit;
  readonly match: Node;
  readonly key: string;
}

const LONGEST_MATCH = 300;
const DEEPEST_MATCH = 12;

const isOperandType = anyOf(
  ...([
    "lvar",
    "ivar",
    "cvar",
    "gvar",
    "const",
    "self",
    "nil",
    "true",
    "false",
    "int",
    "float",
    "str",
    "dstr",
  ] as const),
  ...(["sym", "dsym", "regexp", "array", "hash", "index", "send", "csend", "pair", "splat", "block_pass"] as const),
);

/** Null where lines, comments or bindings have a say. */
export function formOf(edit: Edit, region: Region): Form | null {
  const { source } = region.body;
  const { start, end } = edit;
  if (end - start > LONGEST_MATCH || !source.onOneLine(start, end) || source.bodyAround(start) !== null) return null;
  const line = { start, end: source.source.lineEnd(end) };
  if (anyStartsIn(source.comments, line) || anyStartsIn(source.heredocs, line)) return null;
  const recurrence = edit.recurrence?.() ?? null;
  const match = recurrence && soleNodeOf(recurrence.old);
  if (recurrence === null || match === null || holdsBinding(recurrence.old)) return null;
  const { precedents, old, captures, inputs } = recurrence;
  const context = contextOf(match, region);
  if (context === null) return null;
  let key = `${inputs}\n${context} ${kindOfCharacter(source.text[start - 1])}`;
  let position = start;
  for (const { name, node } of captures) {
    const kind = node === match || node.start < position || node.end > end ? null : kindOfOperand(node, source);
    if (kind === null) return null;
    key += `${source.text.slice(position, node.start)}\n${name} ${kind}\n`;
    position = node.end;
  }
  key += source.text.slice(position, end) + kindOfCharacter(source.text[end]);
  return { precedents, old, captures, inputs, edit, match, key };
}

/** Null unless it needs no parentheses anywhere. A symbol or a pair may be spelled anew, as a label. */
function kindOfOperand(node: Node, { text }: Document): string | null {
  if (!isOperandType(node) || isBareArray(node) || isBareHash(node)) return null;
  if (isSend(node) && (isCommandCall(node) || isOperatorSyntax(node) || node.operatorSpan !== null)) return null;
  const first = text[node.start];
  if (node.type === "pair")
    return `${kindOfCharacter(first)} ${node.key.type} ${text.slice(node.key.end, node.value.start)}`;
  const isLiteral = node.type === "sym" || node.type === "dsym" || node.type === "int" || node.type === "float";
  return isLiteral ? node.type + kindOfCharacter(first) : kindOfCharacter(first);
}

function kindOfCharacter(character: string = "\n"): string {
  return /[\w@$\x80-\uffff]/.test(character) ? "a" : character === "'" ? '"' : character;
}

/** Null where the code around could change with it, as parentheses and the key of `a:` can. */
function contextOf(match: Node, region: Region): string | null {
  const statements = nodesOf(region);
  let node = lastUpTo(statements, match.start);
  let position = statements.length === region.list.nodes.length ? region.body.position : STATEMENT;
  let parent: Node | null = null;
  for (let depth = 0; node !== match; depth++) {
    if (node === undefined || depth === DEEPEST_MATCH || node.type === "regexp") return null;
    const child: Node | undefined = childNodes(node).find((child) => contains(child, match));
    if (child !== undefined) position = positionOf(node, child, position);
    parent = node;
    node = child;
  }
  if (parent === null) return keyOf(position);
  return isGrouping(parent) || parent.type === "match_with_lvasgn" ? null : `${parent.type} ${keyOf(position)}`;
}

function keyOf(position: Position): string {
  const { role, min, next, takesCommand, takesList, stealsDo, opensArguments, followsJump } = position;
  return `${role} ${min} ${next} ${+takesCommand}${+takesList}${+stealsDo}${+opensArguments}${+followsJump}`;
}
