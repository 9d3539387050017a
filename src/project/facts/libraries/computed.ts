// The places that take the name of a method from a value: `send(name)`, `delegate(*NAMES)`, `"def #{name}"`.
import { anyOf, isSend, type NodeIn } from "../../../ast/groups.js";
import type { NodeOf } from "../../../ast/node.js";
import type { Node } from "../../../ast/nodes.js";
import type { Collector } from "../collector.js";
import { COMPUTED_NAMES, partOf } from "../facts.js";
import { callerOf, holderOf } from "./named.js";

const isComputed = anyOf("lvar", "ivar", "cvar", "const", "send", "csend", "index", "splat", "if", "or", "begin");
const SAMPLE = "name";

export function collectComputed(collector: Collector, call: NodeIn<"send">): void {
  const { table, details, ancestors } = collector;
  const { methodName, args } = call;
  if (!table.takesAnyName(methodName) || !args.some(mayHoldName)) return;
  collector.names.add(COMPUTED_NAMES);
  for (const [index, arg] of details === null ? [] : args.entries()) {
    const attribute = attributeIn(arg);
    const suffix = attribute === null ? "" : "=";
    const names = mayHoldName(arg) ? table.namesIfSymbol(call, index, SAMPLE + suffix, ancestors) : [];
    // An attribute has more names than the one that is passed.
    if (names.some(({ name }) => name !== SAMPLE + suffix)) continue;
    const name = partOf("leaf", collector.valueOf(attribute ?? (arg.type === "splat" ? arg.value : arg)));
    for (const named of names.filter(({ kind }) => kind === "method")) {
      const [value, caller] = [holderOf(collector, named), callerOf(collector, named)];
      details?.computedNames.push({ name, suffix, role: named.role, value, caller });
    }
  }
}

function mayHoldName(node: Node): boolean {
  return isComputed(node) || attributeIn(node) !== null;
}

/** The code in `"#{name}="`. */
function attributeIn(node: Node): Node | null {
  const [code, rest] = (node.type === "dstr" || node.type === "dsym") && node.parts.length === 2 ? node.parts : [];
  return code?.type === "begin" && rest?.type === "str" && rest.value === "=" ? code : null;
}

/** A string with `def #{name}` is code. So is one with `.#{name}(` that Ruby runs, as `engine.eval` does not. */
export function visitInterpolated(collector: Collector, { parts }: NodeOf<"dstr">): void {
  const textOf = (part: Node | undefined): string => (part?.type === "str" ? part.value : "");
  const isRuby = (): boolean => isEvaluator(collector.parent) || parts.some((part) => /\bdef /.test(textOf(part)));
  for (let index = 1; index < parts.length - 1; index++) {
    const [before, part, after] = [textOf(parts[index - 1]), parts[index], textOf(parts[index + 1])];
    const isDefined = /\bdef (?:self\.)?$/.test(before.slice(-10)) && /^[\s(;]/.test(after);
    if (part.type !== "begin" || !(isDefined || (before.endsWith(".") && after.startsWith("(") && isRuby()))) continue;
    collector.names.add(COMPUTED_NAMES);
    const role = isDefined ? "definition" : "reference";
    collector.details?.computedNames.push({
      name: collector.valueOf(part),
      suffix: "",
      role,
      value: null,
      caller: null,
    });
  }
}

function isEvaluator(node: Node | undefined): boolean {
  if (node === undefined || !isSend(node)) return false;
  return node.methodName === "eval" ? node.receiver === null : /^(?:class|module|instance)_eval$/.test(node.methodName);
}
