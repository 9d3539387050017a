// The symbols and strings that a call passes to a library.
import type { NodeIn } from "../../ast/groups.js";
import type { NodeOf } from "../../ast/node.js";
import type { Node } from "../../ast/nodes.js";
import { type Range, spanLength } from "../../source/range.js";

/** The letters of a symbol, of a string, or of a part of a method's name. */
export interface Letters extends Range {
  readonly text: string;
}

/** Of a literal, or of each in an array. */
export function lettersIn(node: Node | undefined): Letters[] {
  if (node?.type === "array") return node.elements.flatMap(lettersIn);
  if (node?.type === "splat") return lettersIn(node.value ?? undefined);
  if (node?.type !== "sym" && (node?.type !== "str" || node.form !== null)) return [];
  const text = node.type === "sym" ? node.name : node.value;
  const [start, end] = [node.start + spanLength(node.beginSpan), node.end - spanLength(node.endSpan)];
  // With an escape in it, the letters are not those of the name.
  return end - start === text.length ? [{ text, start, end }] : [];
}

export function literalTextOf(node: Node | undefined): string | null {
  return node?.type === "sym" ? node.name : node?.type === "str" ? node.value : null;
}

export function pairsIn(node: Node | undefined): NodeOf<"pair">[] {
  return node?.type === "kwargs" || node?.type === "hash" ? node.pairs.filter((pair) => pair.type === "pair") : [];
}

export function valueIn(hash: Node | undefined, key: string): Node | undefined {
  return pairsIn(hash).find((pair) => literalTextOf(pair.key) === key)?.value;
}

export function optionOf({ args }: NodeIn<"send">, key: string): Node | undefined {
  return valueIn(args.at(-1), key);
}
