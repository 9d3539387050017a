// How many arguments a method takes and a call passes. Keywords count as one, since they can be one hash.
import type { Node } from "../../ast/nodes.js";

export interface Arity {
  readonly least: number;
  readonly most: number;
}

export const ANY_ARITY: Arity = { least: 0, most: Infinity };

export function arityOf(params: Node): Arity {
  if (params.type !== "args") return ANY_ARITY;
  let [least, most, leastKeywords, mostKeywords] = [0, 0, 0, 0];
  for (const { type } of params.params) {
    if (type === "arg" || type === "mlhs") least++;
    if (type === "arg" || type === "mlhs" || type === "optarg") most++;
    else if (type === "restarg" || type === "forward_arg") most = Infinity;
    else if (type === "kwarg") leastKeywords = mostKeywords = 1;
    else if (type === "kwoptarg" || type === "kwrestarg") mostKeywords = 1;
  }
  return { least: least + leastKeywords, most: most + mostKeywords };
}

/** Null where a splat hides the number. */
export function argumentCountOf(args: readonly Node[]): number | null {
  let count = 0;
  for (const arg of args) {
    if (arg.type === "splat" || arg.type === "forwarded_args" || arg.type === "forwarded_restarg") return null;
    if (arg.type === "kwargs" && !arg.pairs.some(({ type }) => type === "pair")) return null;
    if (arg.type !== "block_pass") count++;
  }
  return count;
}

export function accepts({ least, most }: Arity, count: number | null): boolean {
  return count === null || (least <= count && count <= most);
}
