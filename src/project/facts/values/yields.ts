// What a method does with its block.
import { isSend } from "../../../ast/groups.js";
import type { NodeOf } from "../../../ast/node.js";
import type { Node } from "../../../ast/nodes.js";
import { valuesOfArguments } from "./arguments.js";
import type { Collector } from "../collector.js";

export function visitYield(collector: Collector, { args }: NodeOf<"yield">): void {
  collector.context.method?.fact.yields?.push(valuesOfArguments(collector, args));
}

export function visitLocal(collector: Collector, node: NodeOf<"lvar">): void {
  const last = collector.context.method?.parameters.at(-1);
  if (last?.type === "blockarg" && last.name === node.name) collectBlockUse(collector, node);
}

/** `node` is the parameter that holds the block, or a bare `&`. */
export function collectBlockUse(collector: Collector, node: Node): void {
  const { parent, ancestors, values, context } = collector;
  const method = context.method?.fact;
  if (!method?.yields || parent === undefined || (parent.type === "if" && parent.condition === node)) return;
  const taker = node.type === "block_pass" ? parent : parent.type === "block_pass" ? ancestors.at(-2) : undefined;
  const called = isSend(parent) && parent.receiver === node ? parent : null;
  if (taker !== undefined && isSend(taker)) method.yields.push(values.stepOf(taker, context));
  else if (called?.methodName === "call") method.yields.push(valuesOfArguments(collector, called.args));
  else if (called === null || !/^(?:nil\?|arity|!)$/.test(called.methodName)) method.yields = null;
}
