// Writes one node: the text that it has or keeps, with a splice for each part that changed.
import { isCall, isSend } from "../../../ast/groups.js";
import { isNode } from "../../../ast/node.js";
import type { Node } from "../../../ast/nodes.js";
import { List, nodesOfPart, type Part, runOfNode } from "../../../ast/shape.js";
import { assignedValue, bracketsOf, statementsIn } from "../../../ast/spelling.js";
import { childNodes } from "../../../ast/walk.js";
import { type Span, spanEnd, spanStart } from "../../../source/range.js";
import { flatMap } from "../../../source/support/flat-map.js";
import {
  contentsOf,
  type Draft,
  type DraftPart,
  isDraft,
  isDraftList,
  moved,
  type NodeDraft,
  standsFor,
} from "../../draft.js";
import {
  type Family,
  inTextOrder,
  keywordOf,
  type PartsInText,
  partsInTextOf,
  operatorOf,
  spellingOf,
} from "../../syntax/families.js";
import { FIXED, inPlace, type Position, positionOf, STATEMENT, VALUE } from "../../syntax/position.js";
import type { Task } from "../../task.js";
import { capturedIn, keepsBreak } from "../line-breaks.js";
import { type CommaList, commaListSplices } from "../lists/comma-list.js";
import { statementSplices } from "../lists/statements.js";
import { editWithoutParentheses } from "../parentheses.js";
import { enclosed, writeDraft } from "../place.js";
import type { Frame } from "../text/copier.js";
import { inSpliceOrder, type Splice, textSplice, writeSpliced } from "../text/splice.js";
import type { Writer } from "../writer.js";
import { callSplices } from "./calls.js";
import { blockSplices, defSplices } from "./definitions.js";
import { literalSplices } from "./literals.js";
import { pairSplices } from "./pairs.js";

/** All that the splices of one node need. */
export interface NodeWriting extends PartsInText {
  readonly writer: Writer;
  readonly draft: NodeDraft;
  readonly position: Position;
  readonly frame: Frame;
  /** Its text is the source's. Otherwise it is a replacement's, or was printed. */
  readonly isSource: boolean;
  /** Its operator and delimiters stay, so what stays in it reads as before. */
  readonly isSameSyntax: boolean;
}

export function writeNode(writer: Writer, draft: NodeDraft, at: Position, frame: Frame): Task {
  if (draft.changes === null && !at.enclosesArguments) return writeSpliced(writer, frame, draft.node, []);
  const position = inPlace(at, false);
  const bare = editWithoutParentheses(writer, draft, position);
  if (bare !== null) return writeDraft(writer, bare, position, frame);
  const { base, family, old, parts } = partsInTextOf(draft);
  const isSource = frame.document === writer.source;
  const isSameSyntax = spellingOf(draft, writer.source).node === base;
  const writing = { base, family, old, parts, writer, draft, position, frame, isSource, isSameSyntax };
  const splices = SPLICERS[family](writing);
  const deletes = frame.keepsStyle && Boolean(frame.replaced?.deleted?.length);
  if (!isSource && (deletes || writer.source.directives.length > 0))
    splices.push(...counterpartSplices(writing, splices));
  return writeSpliced(writer, frame, base, splices.sort(inSpliceOrder));
}

const TOKENS = ["selectorSpan", "keywordSpan", "nameSpan", "operatorSpan", "beginSpan", "elseSpan", "endSpan"];

/** A token that corresponds to an old one shows that its code is not deleted, and where a directive of its line goes. */
function counterpartSplices({ writer, base, draft: { origin } }: NodeWriting, others: readonly Splice[]): Splice[] {
  if (origin === null) return [];
  const pairs = TOKENS.map((token) => [base, origin].map((node) => (Reflect.get(node, token) ?? null) as Span | null));
  const starts = pairs.filter((pair) => !pair.includes(null)).map((pair) => (pair as Span[]).map(spanStart));
  if (starts.length + childNodes(base).length + childNodes(origin).length === 0)
    starts.push([base.start, origin.start]);
  return starts
    .filter(([start]) => !others.some((other) => other.start < start && start < other.end))
    .map(([start, old]) => ({ start, end: start, write: () => writer.out.markCounterpart(old) }));
}

const SPLICERS: Readonly<Record<Family, (writing: NodeWriting) => Splice[]>> = {
  call: (writing) => callSplices(writing),
  block: (writing) => blockSplices(writing),
  def: (writing) => defSplices(writing),
  pair: (writing) => pairSplices(writing),
  text: (writing) => literalSplices(writing),
  infix: infixSplices,
  conditional: (writing) => [...keywordSplices(writing), ...partSplices(writing)],
  other: partSplices,
};

/** Puts a draft in the place of the child `old`. There is no splice if it is that child. */
export function childSplices(writing: NodeWriting, old: Node, draft: Draft, position: Position): Splice[] {
  const { writer, frame, base, isSource, isSameSyntax } = writing;
  const isOwn = draft.kind === "node" && draft.document === frame.document;
  if (isOwn && isSameSyntax && draft.changes === null && !position.enclosesArguments) return [];
  const placed = isOwn && !isSameSyntax ? moved(runOfNode(old, base), [draft]) : draft;
  const at = inPlace(position, isSource && isSameSyntax && standsFor(draft, old));
  return [{ start: old.start, end: old.end, write: () => writeDraft(writer, placed, at, frame) }];
}

export function nameSplices({ writer, base }: NodeWriting, old: Part, name: DraftPart): Splice[] {
  return name === old ? [] : [textSplice(writer, nameRangeOf(base), name as string)];
}

/** For a node whose name is a part of its shape. */
function nameRangeOf(node: Node): Span {
  if (isSend(node))
    return node.selectorSpan ?? { start: spanEnd(node.dotSpan as Span), end: spanEnd(node.dotSpan as Span) };
  if (isCall(node)) return node.keywordSpan as Span;
  return ("nameSpan" in node ? node.nameSpan : null) ?? node;
}

/** `model` is the node that tells the position of the body. */
export function bodySplices(writing: NodeWriting, old: List, drafts: DraftPart, model: Node = writing.base): Splice[] {
  const { writer, frame, base, position, isSameSyntax } = writing;
  const body = model === base ? old.nodes : statementsIn("body" in model ? model.body : null);
  const sole = body.length === 1 ? positionOf(model, body[0], position) : STATEMENT;
  const slice = { list: old, from: 0, to: old.nodes.length, parent: base };
  return statementSplices(writer, frame, slice, drafts as readonly Draft[], sole, isSameSyntax);
}

function infixSplices(writing: NodeWriting): Splice[] {
  const { draft, base, old, parts, position, isSameSyntax } = writing;
  const contents = contentsOf(draft);
  const model = isSameSyntax ? base : draft.node;
  const operands = isSameSyntax ? old : inTextOrder(model, "infix", contents.shape.parts);
  const splices = flatMap(old, (part, index) => {
    if (part === null) return [];
    const [operand, written] = [operands[index], part].map(
      (side) => (side instanceof List ? side.nodes[0] : side) as Node,
    );
    const child = parts[index];
    return childSplices(
      writing,
      written,
      isDraftList(child) ? child[0] : (child as Draft),
      positionOf(model, operand, position),
    );
  });
  splices.push(...operandBreak(writing));
  if (isSameSyntax) return splices;
  const token = (
    assignedValue(base) === null && "selectorSpan" in base ? base.selectorSpan : Reflect.get(base, "operatorSpan")
  ) as Span;
  return [...splices, wordSplice(writing, token, operatorOf(draft.node, contents.parts))];
}

/** After a new operator. A range would end there. */
function operandBreak(writing: NodeWriting): Splice[] {
  const { writer, frame, base, old, parts, isSource } = writing;
  const [operand, draft] = [nodesOfPart(old[1]).at(0), [parts[1]].flat()[0] as Draft];
  if (isSource || operand === undefined || base.type.endsWith("range") || capturedIn(writing, draft) === null)
    return [];
  const indentation = writer.out.indentation + writer.source.step;
  const write = (): void => void (keepsBreak(writing, draft, false) && writer.breakLine(indentation, frame));
  return [{ start: operand.start, end: operand.start, write }];
}

/** A token that may be a word, and then needs the blanks that a symbol did without. */
export function wordSplice({ writer, frame }: NodeWriting, token: Span, text: string): Splice {
  const padding = (offset: number): string =>
    /^\w/.test(text) && /\S/.test(frame.document.text.charAt(offset)) ? " " : "";
  return textSplice(
    writer,
    token,
    padding(spanStart(token) - 1) + text + (text === "end" ? "" : padding(spanEnd(token))),
  );
}

function keywordSplices({ writer, base, draft }: NodeWriting): Splice[] {
  const keyword = keywordOf(draft.node);
  return keyword === keywordOf(base) ? [] : [textSplice(writer, Reflect.get(base, "keywordSpan") as Span, keyword)];
}

function partSplices(writing: NodeWriting): Splice[] {
  const { base, old, parts, position } = writing;
  return flatMap(old, (part, index) => {
    const draft = parts[index];
    if (part instanceof List) {
      if (part.role === "statements" || part.role === "clauses") return bodySplices(writing, part, draft);
      return commaListSplices(writing, plainList(writing, part, draft as readonly Draft[]));
    }
    if (isNode(part) && isDraft(draft)) return childSplices(writing, part, draft, positionOf(base, part, position));
    if (isNode(part) || isDraft(draft)) return optionalChildSplice(writing, part as Node | null, draft as Draft | null);
    return typeof part === "string" ? nameSplices(writing, part, draft) : [];
  });
}

/** A list whose brackets, if it has any, are always there. */
function plainList({ base, position }: NodeWriting, old: List, items: readonly Draft[]): CommaList {
  const brackets = bracketsOf(base);
  const keyword = "keywordSpan" in base ? base.keywordSpan : null;
  return {
    old,
    items,
    brackets,
    newBrackets: "same",
    start: brackets?.opener.start ?? (keyword === null ? (old.nodes[0] ?? base).start : spanEnd(keyword)),
    lead: keyword === null ? "" : " ",
    positionAt(index, count) {
      const own = positionOf(base, old.nodes[index === 0 ? 0 : old.nodes.length - 1] ?? base, position);
      return own.role === "fixed" ? own : { ...own, takesCommand: own.takesCommand && count === 1 };
    },
  };
}

/** Where a child that can come and go would follow, and what leads to it. Null if the node has no such child there. */
export function optionalChildOf(node: Node, index: number): { readonly start: number; readonly lead: string } | null {
  if (node.type === "class" && index === 1) return { start: node.name.end, lead: " < " };
  if (node.type !== "resbody" || index !== 1 || node.keywordSpan === null) return null;
  return { start: node.exceptions?.end ?? spanEnd(node.keywordSpan), lead: " => " };
}

function optionalChildSplice({ writer, base, frame }: NodeWriting, old: Node | null, draft: Draft | null): Splice {
  const { start, lead } = optionalChildOf(base, 1) as NonNullable<ReturnType<typeof optionalChildOf>>;
  const position = base.type === "class" ? VALUE : FIXED;
  const write = (): Task | void =>
    draft === null ? undefined : enclosed(writer, lead, writeDraft(writer, draft, position, frame), "");
  return { start, end: old?.end ?? start, write };
}
