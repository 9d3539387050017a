// The splices of a call: its receiver, its dot, its name and its arguments.
import { isCall, isSend, type NodeIn } from "../../../ast/groups.js";
import { isNode, type NodeOf } from "../../../ast/node.js";
import type { Node } from "../../../ast/nodes.js";
import type { List } from "../../../ast/shape.js";
import { bracketsOf, isShorthand } from "../../../ast/spelling.js";
import { type Range, type Span, spanEnd, toRange } from "../../../source/range.js";
import { readsAsConstant } from "../../../unparser/names.js";
import type { Document } from "../../document.js";
import { type Draft, innerDrafts, isDraft, itemsIn, nodesIn, standsFor } from "../../draft.js";
import { baseOf, partsInTextOf, spellingOf } from "../../syntax/families.js";
import { argumentPosition, type Position, receiverPosition } from "../../syntax/position.js";
import type { Task } from "../../task.js";
import { type CommaList, commaListSplices } from "../lists/comma-list.js";
import { enclosed, writeDraft } from "../place.js";
import { type Splice, textSplice } from "../text/splice.js";
import { linkSplices, optionSplices } from "./chains.js";
import { childSplices, nameSplices, type NodeWriting } from "./node.js";

export function callSplices(writing: NodeWriting): Splice[] {
  const { old, parts } = writing;
  return [...receiverSplices(writing), ...nameSplices(writing, old[1], parts[1]), ...argumentSplices(writing)];
}

function selectorOf(call: NodeIn<"call">): Range {
  const dotEnd = isSend(call) && call.dotSpan !== null ? spanEnd(call.dotSpan) : call.start;
  return toRange(isSend(call) ? call.selectorSpan : call.keywordSpan) ?? { start: dotEnd, end: dotEnd };
}

function receiverSplices(writing: NodeWriting): Splice[] {
  const { writer, frame, position } = writing;
  const base = writing.base as NodeIn<"call">;
  const [old, receiver] = [writing.old[0] as Node | null, writing.parts[0] as Draft | null];
  if (receiver === null)
    return old === null ? [] : [textSplice(writer, { start: old.start, end: selectorOf(base).start }, "")];
  if (old === null) {
    const write = (): Task =>
      enclosed(writer, "", writeDraft(writer, receiver, receiverPosition(position), frame), dotOf(writing));
    return [{ start: base.start, end: base.start, write }];
  }
  const dot = (base as NodeIn<"send">).dotSpan as Span;
  const splices = childSplices(
    writing.isSameSyntax ? writing : { ...writing, isSameSyntax: true },
    old,
    receiver,
    receiverPosition(position),
  );
  if (frame.document.textOf(dot) !== dotOf(writing)) splices.push(textSplice(writer, dot, dotOf(writing)));
  const isOwnReceiver = writing.isSource && (standsFor(receiver, old) || !frame.keepsStyle);
  const link = isOwnReceiver ? [] : linkSplices(writing, base as NodeIn<"send">, receiver);
  const option = optionSplices(writing, base as NodeIn<"send">, receiver);
  return [...splices, ...(option.length > 0 ? option : link)];
}

function dotOf({ base, draft, frame }: NodeWriting): string {
  const { node, style, document } = draft;
  if (node.type === "csend") return "&.";
  if (style?.dot && node.type === "send" && node.dotSpan !== null) return document.textOf(node.dotSpan);
  return base.type === "send" && base.dotSpan !== null ? frame.document.textOf(base.dotSpan) : ".";
}

function argumentSplices(writing: NodeWriting): Splice[] {
  const { draft, position } = writing;
  const base = writing.base as NodeIn<"call">;
  const items = writing.parts[2] as readonly Draft[];
  const [old, brackets] = [writing.old[2] as List, bracketsOf(base)];
  const list = { old, items, brackets };
  const isEmpty = itemsIn(items).length === 0;
  const hasParentheses =
    wantsParentheses(writing, list, isCall(draft.node) ? draft.node : null) ||
    (isEmpty ? needsEmptyParentheses(writing) : position.enclosesArguments || holdsWhatNeedsParentheses(writing, list));
  const positionAt = (index: number, count: number): Position =>
    argumentPosition(hasParentheses, index === 0, count === 1);
  const newBrackets = hasParentheses ? (["(", ")"] as const) : null;
  return commaListSplices(writing, {
    old,
    items,
    brackets,
    start: selectorOf(base).end,
    lead: " ",
    newBrackets,
    positionAt,
  });
}

/** By the style of the source and the replacement, for a call or the parameters of a method or lambda. */
export function wantsParentheses(
  { draft, frame, writer }: NodeWriting,
  { old, items, brackets }: Pick<CommaList, "old" | "items" | "brackets">,
  own: NodeIn<"call"> | NodeOf<"args"> | null,
): boolean {
  const [isEmpty, wasEmpty] = [itemsIn(items).length === 0, old.nodes.length === 0];
  if (!frame.keepsStyle) return brackets !== null;
  // A changed tree says nothing of parentheses.
  const hasSay = own !== null && draft.document !== writer.source;
  const isOverruled = draft.style?.delimiters === true;
  if (!isEmpty)
    return isOverruled || (wasEmpty && brackets === null) ? !hasSay || own.beginSpan !== null : brackets !== null;
  const isOwnEmpty = hasSay && own.beginSpan !== null && ("args" in own ? own.args : own.params).length === 0;
  return wasEmpty && !isOverruled ? brackets !== null : isOwnEmpty;
}

/** Without them it would be a local, a constant, the `super` that passes arguments on, or no call at all. */
function needsEmptyParentheses({ draft, base, old, parts }: NodeWriting): boolean {
  if (draft.isShadowed || draft.node.type === "super") return true;
  const name = parts[1] as string;
  if (parts[0] !== null) return isSend(base) && base.selectorSpan === null && name === old[1];
  const wasBare = old[0] === null && name === old[1] && (old[2] as List).nodes.length === 0;
  return !wasBare && readsAsConstant(name);
}

/** Would an argument that is new here be misread in a call without parentheses? */
function holdsWhatNeedsParentheses(
  writing: NodeWriting,
  { old, items, brackets }: Pick<CommaList, "old" | "items" | "brackets">,
): boolean {
  const { writer, frame, isSource } = writing;
  const all = itemsIn(items);
  const [first, last] = [items.find((item) => itemsIn([item]).length > 0), all[all.length - 1]];
  const isNew = (item: Draft, index: number): boolean =>
    !isSource || brackets !== null || index >= old.nodes.length || !standsFor(item, old.nodes[index]);
  // `a b:` would take its value from the next line.
  if (
    last.kind === "node" &&
    last.origin !== null &&
    isShorthand(baseOf(last)) &&
    (isNew(last, all.length - 1) || all.length < old.nodes.length) &&
    baseOf(last) === last.origin
  )
    return true;
  if (first?.kind === "moved" && first.bracedFrom === 0) return true;
  const wasAmbiguous = brackets === null && old.nodes.length > 0 && isAmbiguous(frame.document, old.nodes[0].start);
  if (frame.keepsStyle && !wasAmbiguous && opensAmbiguously(all[0], writer.source)) return true;
  return all.some((item, index) => {
    const isOfReplacement = item.kind === "node" && item.document === frame.document && !isSource;
    if (isOfReplacement || !isNew(item, index)) return false;
    return nodesIn([item]).some((inner) => {
      const spelling = spellingOf(inner, writer.source);
      const fitsWith = (hasParentheses: boolean): boolean =>
        writer.fits(spelling, argumentPosition(hasParentheses, index === 0, false));
      return !fitsWith(false) && fitsWith(true);
    });
  });
}

/** `ruby -w` warns about `f -1`, `f /a/`, `f *a` and `f &a`, which look like operators. */
function isAmbiguous({ text }: Document, start: number): boolean {
  return /^(?:-(?!>)|[+/*&])/.test(text.slice(start, start + "->".length));
}

function opensAmbiguously(argument: Draft, source: Document): boolean {
  for (let draft: Draft | undefined = argument; draft !== undefined;) {
    if (draft.kind !== "node") {
      draft = innerDrafts(draft)?.[0];
      continue;
    }
    const { base, old, parts } = partsInTextOf(draft);
    const opensWithPart = isNode(old[0]) ? old[0].start === base.start : old[0] === null && isSend(base);
    if (!opensWithPart || !isDraft(parts[0]))
      return isAmbiguous(draft.style === null ? draft.document : source, base.start);
    draft = parts[0];
  }
  return false;
}
