// How many arguments a method takes and a call passes. Keywords count as one, since they can be one hash.
import type { Node } from "../../ast/nodes.js";

export interface Arity {
  readonly least: number;
  readonly most: number;
  /** It only reads or writes a variable, so nobody passes it a block. */
  readonly isAttribute: boolean;
}

export interface Passed {
  readonly least: number;
  readonly most: number;
  readonly hasBlock: boolean;
}

export const ANY_ARITY: Arity = { least: 0, most: Infinity, isAttribute: false };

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
  return { least: least + leastKeywords, most: most + mostKeywords, isAttribute: false };
}

export function passedBy(args: readonly Node[], hasBlock: boolean): Passed {
  let [least, most] = [0, 0];
  for (const arg of args) {
    if (arg.type === "block_pass") hasBlock = true;
    else if (arg.type === "splat" || arg.type === "forwarded_args" || arg.type === "forwarded_restarg") most = Infinity;
    // `**options` may be empty.
    else if (arg.type === "kwargs" && !arg.pairs.some(({ type }) => type === "pair")) most++;
    else [least, most] = [least + 1, most + 1];
  }
  return { least, most, hasBlock };
}

export function accepts({ least, most, isAttribute }: Arity, passed: Passed | null): boolean {
  return passed === null || (least <= passed.most && passed.least <= most && !(passed.hasBlock && isAttribute));
}
