// The splices of a pair. `a: b` stays so while its key is a symbol, and `a:` while its value is that name.
import type { NodeOf } from "../../../ast/node.js";
import { runOfNode } from "../../../ast/shape.js";
import { hasLabel, isShorthand, nameOf } from "../../../ast/spelling.js";
import { type Span, spanEnd, spanStart } from "../../../source/range.js";
import { bareNameIn, type Draft, literalTextIn, moved, soleNodeIn } from "../../draft.js";
import { baseOf } from "../../syntax/families.js";
import { labelText } from "../../syntax/literal-text.js";
import { type Position, positionOf } from "../../syntax/position.js";
import { enclosed, writeDraft } from "../place.js";
import { type Splice, textSplice } from "../text/splice.js";
import { childSplices, type NodeWriting } from "./node.js";

export function pairSplices(writing: NodeWriting): Splice[] {
  const inner = positionOf(writing.base, (writing.base as NodeOf<"pair">).value, writing.position);
  return [...keySplices(writing, inner), ...valueSplices(writing, inner)];
}

function keySplices(writing: NodeWriting, position: Position): Splice[] {
  const { writer, draft, frame } = writing;
  const pair = writing.base as NodeOf<"pair">;
  const key = writing.parts[0] as Draft;
  const [hadLabel, wantsLabel] = [hasLabel(pair), hasLabel(writing.isSameSyntax ? pair : draft.node)];
  const name = literalTextIn(key, "sym");
  const isLabel = wantsLabel && name !== null && !name.startsWith("$");
  const written = soleNodeIn(key);
  const isOwnKey = written !== null && baseOf(written) === pair.key;
  const isOwnLabel =
    wantsLabel && isOwnKey && (pair.key.type !== "sym" || pair.key.endSpan !== null || name === pair.key.name);
  if (hadLabel ? isOwnLabel : !isLabel)
    return childSplices({ ...writing, isSameSyntax: true }, pair.key, key, position);
  const { document } = frame;
  const [operator, end] = [spanStart(pair.operatorSpan as Span), spanEnd(pair.operatorSpan as Span)];
  // In a table of pairs, the padding is before `=>` and after a label.
  const blanks = hadLabel
    ? (/^ +(?=[^\s#])/.exec(document.text.slice(end, pair.value.start + 1))?.[0].length ?? 0)
    : operator - document.beforeBlanks(operator);
  const padding = frame.keepsStyle ? " ".repeat(Math.max(0, blanks - 1)) : "";
  const space = !hadLabel && /\S/.test(document.text[end]) ? " " : "";
  if (isLabel)
    return [textSplice(writer, { start: pair.start, end }, labelText(name) + (hadLabel ? "" : padding) + space)];
  const placed = key.kind === "node" && key.origin === key.node ? moved(runOfNode(pair.key, pair), [key]) : key;
  return [
    {
      start: pair.start,
      end: end + padding.length,
      write: () => enclosed(writer, "", writeDraft(writer, placed, position, frame), `${padding} =>`),
    },
  ];
}

function valueSplices(writing: NodeWriting, position: Position): Splice[] {
  const { writer, frame, draft } = writing;
  const pair = writing.base as NodeOf<"pair">;
  const [key, value] = writing.parts as readonly Draft[];
  if (!isShorthand(pair)) return childSplices({ ...writing, isSameSyntax: true }, pair.value, value, position);
  const written = soleNodeIn(value);
  const name =
    written === null || written.isShadowed
      ? null
      : (bareNameIn(written) ?? (written.node.type === "const" ? nameOf(written.node) : null));
  const isImplied =
    name !== null && name === literalTextIn(key, "sym") && hasLabel(writing.isSameSyntax ? pair : draft.node);
  if (isImplied && (value.kind !== "replaced" || value.keepsStyle)) return [];
  return [
    {
      start: pair.end,
      end: pair.end,
      write: () => enclosed(writer, " ", writeDraft(writer, value, position, frame), ""),
    },
  ];
}
