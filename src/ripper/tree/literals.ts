import type { NodeOf } from "../../ast/node.js";
import type { Node } from "../../ast/nodes.js";
import { On } from "../tokens/events.js";
import { itemList, valueList } from "./arguments.js";
import type { Builder, RipperSexp } from "./builder.js";

/** A `+` is part of the number's token, and a `-` is not. */
export function numeric(builder: Builder, { start }: Node): RipperSexp {
  return builder.text[start] === "-" ? ["unary", "-@", builder.leaf(start + 1)] : builder.leaf(start);
}

/**
 * Adds the parts that start at the event `index` to `list`. The text comes from the events, since Ripper cuts it in
 * other places than our tree does; `parts` gives the interpolations.
 */
function addParts(builder: Builder, list: RipperSexp, index: number, parts: readonly Node[]): RipperSexp {
  const { events } = builder;
  const addText = (): void => {
    for (; index < events.length && events.event(index) === On.tstring_content; index++) {
      if (!events.lostToTree.has(index)) list.push(builder.leafOf(index));
    }
  };
  addText();
  for (const part of parts) {
    if (part.type === "str") continue;
    const isCode = part.type === "begin";
    list.push(
      isCode ? ["string_embexpr", builder.statements(part.statements, false)] : ["string_dvar", builder.node(part)],
    );
    index = builder.indexAt(isCode ? part.end - 1 : part.start) + 1;
    addText();
  }
  return list;
}

function partsOf(node: Node): readonly Node[] {
  return "parts" in node ? node.parts : [];
}

/** The inside of the literal that opens at `start`. */
export function stringContent(builder: Builder, start: number, parts: readonly Node[]): RipperSexp {
  return addParts(builder, ["string_content"], builder.indexAt(start) + 1, parts);
}

export function string(builder: Builder, node: NodeOf<"str" | "dstr">): RipperSexp {
  if (node.type === "dstr" && node.beginSpan === null && node.form === null) {
    return node.parts.map((part) => builder.node(part)).reduce((left, right) => ["string_concat", left, right]);
  }
  if (builder.text[node.start] === "?") return builder.leaf(node.start);
  return ["string_literal", stringContent(builder, node.start, partsOf(node))];
}

export function commandString(builder: Builder, { start, parts }: NodeOf<"xstr">): RipperSexp {
  return ["xstring_literal", addParts(builder, [], builder.indexAt(start) + 1, parts)];
}

export function regexp(builder: Builder, { start, parts, endSpan }: NodeOf<"regexp">): RipperSexp {
  return ["regexp_literal", addParts(builder, [], builder.indexAt(start) + 1, parts), builder.leafIn(endSpan)];
}

export function symbol(builder: Builder, node: NodeOf<"sym" | "dsym">): RipperSexp {
  const { start } = node;
  if (node.endSpan !== null) return ["dyna_symbol", stringContent(builder, start, partsOf(node))];
  return ["symbol_literal", node.beginSpan === null ? builder.leaf(start) : ["symbol", builder.leaf(node.end - 1)]];
}

export function array(builder: Builder, { start, elements, beginSpan }: NodeOf<"array">): RipperSexp {
  if (beginSpan === null) return valueList(builder, elements);
  if (builder.text[start] === "[") return ["array", elements.length === 0 ? null : itemList(builder, elements)];
  const words = elements.map((word) => addParts(builder, [], builder.indexAt(word.start), partsOf(word)));
  const interpolates = builder.text[start + 1] === "W" || builder.text[start + 1] === "I";
  return ["array", interpolates ? words : words.flat()];
}

export function hash(builder: Builder, node: NodeOf<"hash" | "kwargs">): RipperSexp {
  const pairs = node.pairs.map((pair) => builder.node(pair));
  if (node.type === "kwargs" || node.beginSpan === null) return ["bare_assoc_hash", pairs];
  return ["hash", pairs.length === 0 ? null : ["assoclist_from_args", pairs]];
}

export function pair(builder: Builder, { start, key, value }: NodeOf<"pair">): RipperSexp {
  const isLabel = builder.events.event(builder.indexAt(start)) === On.label;
  return [
    "assoc_new",
    isLabel ? builder.leaf(start) : builder.node(key),
    value.start === start ? null : builder.node(value),
  ];
}
