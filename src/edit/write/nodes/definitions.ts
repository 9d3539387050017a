// The splices of a block and of a method, which both have parameters and a body.
import { isBlock, type NodeIn } from "../../../ast/groups.js";
import type { Node } from "../../../ast/nodes.js";
import { List } from "../../../ast/shape.js";
import { bracketsOf, hasDoKeyword } from "../../../ast/spelling.js";
import { type Range, type Span, spanEnd, spanStart, toRange } from "../../../source/range.js";
import { anyStartsIn } from "../../../source/support/bisect.js";
import { AS_FOUND, type Draft, itemsIn, soleNodeIn } from "../../draft.js";
import { DEFINEE, FIXED, positionOf } from "../../syntax/position.js";
import { type CommaList, commaListSplices } from "../lists/comma-list.js";
import { enclosed, writeDraft } from "../place.js";
import { type Splice, textSplice } from "../text/splice.js";
import { wantsParentheses } from "./calls.js";
import { bodySplices, childSplices, nameSplices, type NodeWriting, wordSplice } from "./node.js";

export function blockSplices(writing: NodeWriting): Splice[] {
  const { draft, old, parts, position, isSameSyntax } = writing;
  const base = writing.base as NodeIn<"block">;
  const model = isSameSyntax ? base : (draft.node as NodeIn<"block">);
  const call = parts[0] as Draft;
  const [wasLambda, isLambda] = [base.call.type === "lambda", soleNodeIn(call)?.node.type === "lambda"];
  const list = {
    old: old[1] as List,
    items: parts[1] as readonly Draft[],
    brackets: base.type === "block" ? bracketsOf(base.params) : null,
  };
  const splicesOf = (asLambda: boolean): ((writing: NodeWriting, list: Parameters) => Splice[]) =>
    asLambda ? lambdaParameterSplices : blockParameterSplices;
  const parameters =
    wasLambda === isLambda
      ? splicesOf(isLambda)(writing, list)
      : [
          ...splicesOf(wasLambda)(writing, { ...list, items: [] }),
          ...splicesOf(isLambda)(writing, { old: new List("parameters", []), items: list.items, brackets: null }),
        ];
  const lineBreaks = isSameSyntax ? openingSplices(writing, base) : [];
  // Only in a statement of its own is `do` sure to stay with its call.
  const takesDo = hasDoKeyword(model) || (lineBreaks.length > 0 && position.role === "statement" && !isLambda);
  const [opener, closer] = takesDo ? ["do", "end"] : ["{", "}"];
  const isRespelled = takesDo !== hasDoKeyword(base);
  return [
    ...lineBreaks,
    ...childSplices(writing, base.call, call, positionOf(model, model.call, position)),
    ...(isRespelled
      ? [wordSplice(writing, base.beginSpan as Span, opener), wordSplice(writing, base.endSpan as Span, closer)]
      : []),
    ...parameters,
    ...bodySplices(writing, old[2] as List, parts[2], model),
  ];
}

/** A block of one line gets more once its body has them. */
function openingSplices(
  { writer, frame, isSource }: NodeWriting,
  { body, beginSpan, endSpan }: NodeIn<"block">,
): Splice[] {
  const { source, out, growing } = writer;
  const closer = spanStart(endSpan as Span);
  if (!isSource || body === null || source.markup !== null || !anyStartsIn(growing, body)) return [];
  if (!source.onOneLine(spanStart(beginSpan as Span), closer)) return [];
  let indentation: string;
  const breakAt = (offset: number, step: string): Splice => ({
    start: offset,
    end: offset,
    write: () => writer.breakLine((indentation ??= out.indentation) + step, frame),
  });
  return [breakAt(body.start, source.step), breakAt(closer, "")];
}

type Parameters = Pick<CommaList, "old" | "items" | "brackets">;

function blockParameterSplices(writing: NodeWriting, list: Parameters): Splice[] {
  const start = spanEnd((writing.base as NodeIn<"block">).beginSpan as Span);
  const hasBars = itemsIn(list.items).length > 0 || (list.old.nodes.length === 0 && list.brackets !== null);
  return commaListSplices(writing, {
    start,
    lead: " ",
    newBrackets: hasBars ? ["|", "|"] : null,
    positionAt: () => FIXED,
    ...list,
  });
}

function lambdaParameterSplices(writing: NodeWriting, list: Parameters): Splice[] {
  const { base, draft } = writing;
  const params = draft.node.type === "block" && draft.node.call.type === "lambda" ? draft.node.params : null;
  return parenthesizedParameterSplices(writing, list, (base as NodeIn<"block">).call.end, params);
}

function parenthesizedParameterSplices(
  writing: NodeWriting,
  list: Parameters,
  start: number,
  params: Node | null,
): Splice[] {
  // The delimiters of a block are its `do` or braces.
  const own = isBlock(writing.base)
    ? { ...writing, draft: { ...writing.draft, style: writing.draft.style && AS_FOUND } }
    : writing;
  const hasParentheses = wantsParentheses(own, list, params?.type === "args" ? params : null);
  return commaListSplices(writing, {
    start,
    lead: " ",
    newBrackets: hasParentheses ? ["(", ")"] : null,
    positionAt: () => FIXED,
    ...list,
  });
}

export function defSplices(writing: NodeWriting): Splice[] {
  const { writer, draft, old, parts, frame } = writing;
  const base = writing.base as NodeIn<"def">;
  const name = toRange(base.nameSpan) as Range;
  const list = {
    old: old[2] as List,
    items: parts[2] as readonly Draft[],
    brackets: base.params.type === "args" ? bracketsOf(base.params) : null,
  };
  const parameters = parenthesizedParameterSplices(writing, list, name.end, (draft.node as NodeIn<"def">).params);
  // Only parentheses can part `def a(b) c end` from its body without a `;`.
  const needsSeparator =
    list.brackets !== null &&
    parameters.some(({ end }) => end === base.params.end) &&
    base.form === null &&
    !/^\s*;/.test(frame.document.text.slice(base.params.end, base.end)) &&
    !frame.document.endsLine(base.params.end);
  const separate = (): void => void (writer.out.line.text.endsWith(")") || writer.out.write(";"));
  return [
    ...defineeSplices(writing, name.start),
    ...nameSplices(writing, old[1], parts[1]),
    ...parameters,
    ...(needsSeparator ? [{ start: base.params.end, end: base.params.end, write: separate }] : []),
    ...bodySplices({ ...writing, isSameSyntax: true }, old[3] as List, parts[3]),
  ];
}

function defineeSplices(writing: NodeWriting, nameStart: number): Splice[] {
  const { writer, frame, base, position } = writing;
  const [old, definee] = [writing.old[0] as Node | null, writing.parts[0] as Draft | null];
  if (old !== null && definee !== null) return childSplices(writing, old, definee, positionOf(base, old, position));
  if (old !== null)
    return [textSplice(writer, { start: spanEnd((base as NodeIn<"def">).keywordSpan as Span), end: nameStart }, " ")];
  if (definee === null) return [];
  return [
    {
      start: nameStart,
      end: nameStart,
      write: () => enclosed(writer, "", writeDraft(writer, definee, DEFINEE, frame), "."),
    },
  ];
}
