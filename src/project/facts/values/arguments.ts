// What calls pass, and which parameter gets it.
import { isNamedParameter } from "../../../ast/groups.js";
import type { NodeOf } from "../../../ast/node.js";
import type { Node } from "../../../ast/nodes.js";
import type { Collector } from "../collector.js";
import type { Context } from "../context.js";
import { type ArgumentValues, either, listOf, type MemberFact, type Value } from "../facts.js";
import { PROC } from "./values.js";

export function valuesOfArguments(collector: Collector, args: readonly Node[]): ArgumentValues {
  const byKey = new Map<number | string, Value>();
  let [isOpen, isAfterSplat] = [false, false];
  for (const [index, arg] of args.entries()) {
    isAfterSplat ||= arg.type === "splat" || arg.type.startsWith("forwarded_");
    if (!isAfterSplat && arg.type !== "block_pass") byKey.set(index, collector.valueOf(arg));
    for (const pair of arg.type === "kwargs" ? arg.pairs : []) {
      if (pair.type === "pair" && pair.key.type === "sym") byKey.set(pair.key.name, collector.valueOf(pair.value));
      else isOpen = true;
    }
  }
  return { kind: "arguments", byKey, isOpen: isOpen || isAfterSplat };
}

/** The position or the keyword of a parameter's argument. Null where the number of arguments decides, as in `def f(a = 1, b)`. */
function keyOf(parameters: readonly Node[], index: number): number | string | null {
  const parameter = parameters[index];
  if (parameter.type === "kwarg" || parameter.type === "kwoptarg") return parameter.name;
  if (parameter.type === "arg") return parameters.slice(0, index).every(({ type }) => type === "arg") ? index : null;
  const hasRequiredAfter = parameters.slice(index).some(({ type }) => type === "arg" || type === "mlhs");
  return parameter.type === "optarg" && !hasRequiredAfter ? index : null;
}

/** What the callers pass for a parameter, or else its default. */
export function passedFor(
  { values }: Collector,
  { name, on }: MemberFact,
  parameters: readonly Node[],
  index: number,
  context: Context,
): Value {
  const parameter = parameters[index];
  if (parameter.type === "blockarg") return PROC;
  if (parameter.type === "restarg") return listOf({ kind: "argument", name, of: on, key: index, isRest: true });
  const key = keyOf(parameters, index);
  const argument: Value = key === null ? null : { kind: "argument", name, of: on, key };
  const hasDefault = parameter.type === "optarg" || parameter.type === "kwoptarg";
  return hasDefault ? either([argument, values.of(parameter.value, context)]) : argument;
}

export function visitSuper(collector: Collector, node: NodeOf<"super" | "zsuper">): void {
  const { method } = collector.context;
  if (method === null) return;
  const values =
    node.type === "super"
      ? valuesOfArguments(collector, node.args)
      : valuesOfParameters(collector.context, method.parameters);
  (method.fact.supers ??= []).push(values);
  // It hands the block on.
  method.fact.yields = null;
}

function valuesOfParameters({ locals }: Context, parameters: readonly Node[]): ArgumentValues {
  const byKey = new Map<number | string, Value>();
  let isOpen = false;
  for (const [index, parameter] of parameters.entries()) {
    const key = keyOf(parameters, index);
    const name = isNamedParameter(parameter) ? parameter.name : null;
    if (key !== null && name !== null) byKey.set(key, locals.valueOf(name));
    else isOpen ||= parameter.type !== "blockarg";
  }
  return { kind: "arguments", byKey, isOpen };
}
