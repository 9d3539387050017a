// The values of symbols, strings, arrays and hashes.
import type { NodeOf } from "../../../ast/node.js";
import type { Node } from "../../../ast/nodes.js";
import { spanLength } from "../../../source/range.js";
import { type Collection, listOf, partOf, type Value, type Word } from "../facts.js";

/** The contents of a longer collection are unknown, which keeps the facts small. */
const MOST_ITEMS = 256;
const NAME = /^[A-Za-z_]\w{0,99}[?!=]?$/;

type ValueOf = (node: Node) => Value;

/** Null if it is no name, or is not written letter for letter. */
export function wordOf(node: NodeOf<"sym" | "str">, file: Word["file"]): Word | null {
  const [className, text] = node.type === "sym" ? (["Symbol", node.name] as const) : (["String", node.value] as const);
  const [start, end] = [node.start + spanLength(node.beginSpan), node.end - spanLength(node.endSpan)];
  return end - start === text.length && NAME.test(text) ? { kind: "word", className, text, file, start } : null;
}

export function tupleOf(elements: readonly Node[], valueOf: ValueOf): Collection {
  if (elements.length > MOST_ITEMS) return listOf(null);
  const items = elements.map((element) =>
    element.type === "splat" && element.value !== null ? partOf("spread", valueOf(element.value)) : valueOf(element),
  );
  return { kind: "collection", className: "Array", items, keys: null, isTuple: !elements.some(isSplat) };
}

export function hashOf(pairs: readonly Node[], valueOf: ValueOf): Collection {
  const partsOf = (pair: Node): [key: Value, item: Value] => {
    if (pair.type === "pair") return [valueOf(pair.key), valueOf(pair.value)];
    const spread = pair.type === "kwsplat" ? valueOf(pair.value) : null;
    return [partOf("key", spread), partOf("item", spread)];
  };
  const entries = pairs.length > MOST_ITEMS ? [[null, null]] : pairs.map(partsOf);
  const [keys, items] = [0, 1].map((side) => entries.map((entry) => entry[side]));
  return { kind: "collection", className: "Hash", items, keys, isTuple: false };
}

function isSplat({ type }: Node): boolean {
  return type === "splat";
}
