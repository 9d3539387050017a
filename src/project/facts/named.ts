// The facts that the table of names finds in a call.
import { isBlock, type NodeIn } from "../../ast/groups.js";
import type { Named } from "../names/row.js";
import { type Collector, isSelf, type Site } from "./collector.js";
import { holderOfClassVariables } from "./constants.js";
import { type Defined, derived, step, TOP, type Value } from "./facts.js";

export function collectNamed(collector: Collector, call: NodeIn<"send">, names: readonly Named[]): void {
  for (const named of names) {
    const { kind, name, role, on, prefix, suffix, isDerived } = named;
    const site = {
      range: named,
      extent: call,
      receiver: on === call ? null : on,
      spelling: { prefix, suffix, isDerived },
    };
    if (kind === "constant") collectConstant(collector, call, named, site);
    else if (kind === "global variable") collector.mention(kind, name, role, site, null);
    else if (role === "reference") {
      const caller = named.of === "value" && isSelf(on) ? collector.context.caller : null;
      collector.mention(kind, name, role, site, holderOf(collector, named), caller);
    } else defineNamed(collector, call, named, names, site);
  }
}

function holderOf(collector: Collector, { kind, of, on }: Named): Value {
  if (of !== "value" && of !== "instances") return null;
  if (kind === "class variable")
    return on === null ? holderOfClassVariables(collector) : derived("instance", collector.moduleOf(on));
  if (of === "instances") return derived("instance", collector.moduleOf(on));
  return on === null ? collector.context.self : collector.valueOf(on);
}

function defineNamed(
  collector: Collector,
  call: NodeIn<"send">,
  named: Named,
  all: readonly Named[],
  site: Site,
): void {
  const isInUnknownBlock = named.on === null && named.of === "instances" && collector.context.module === null;
  const on = isInUnknownBlock ? derived("instance", collector.values.anonymous(call)) : holderOf(collector, named);
  const variable = all.find(({ start, name }) => start === named.start && name === `@${named.name.replace(/=$/, "")}`);
  if (variable === undefined) return void collector.defineMember(named.name, on, valueOfLet(collector, call), site);
  const isWriter = named.name.endsWith("=");
  const arity = { least: Number(isWriter), most: Number(isWriter) };
  const attribute = collector.defineMember(named.name, on, step("variable", variable.name, on), site, arity);
  // Anything can be assigned through a writer.
  if (isWriter) collector.facts.members.push({ ...attribute, name: variable.name, value: null });
}

function valueOfLet(collector: Collector, call: NodeIn<"send">): Value {
  const { parent } = collector;
  const isLet = /^(?:let|subject)!?$/.test(call.methodName) && parent !== undefined && isBlock(parent);
  return isLet ? collector.valueOf(parent.body) : null;
}

/** A string may hold a path, each name of which is a mention. */
function collectConstant(collector: Collector, call: NodeIn<"send">, named: Named, site: Site): void {
  const { of, on, role, isDerived } = named;
  const module = collector.moduleOf(on);
  if (role === "definition" || call.methodName === "autoload") {
    const constant: Defined = { kind: "defined", name: named.name, of: module };
    collector.defineConstant(role === "definition" ? "constant" : "implied", constant, null, site);
    return collector.mention("constant", named.name, role, site, constant);
  }
  const start = named.start - named.prefix.length;
  let value: Value = null;
  for (const { 0: name, index } of named.name.matchAll(/[^:]+/g)) {
    if (index > 0) value = step("member", name, named.name.slice(0, index) === "::" ? TOP : value);
    else if (of === "nesting") value = { kind: "lookup", name, nesting: collector.context.nesting, isByName: true };
    else value = step("const_get", name, of === "top" ? TOP : of === "unknown" ? null : module);
    const end = start + index + name.length;
    const range = isDerived ? named : { start: Math.max(named.start, start + index), end: Math.min(named.end, end) };
    const receiver = index > 0 && !isDerived ? { start, end: start + Math.max(index - 2, 2) } : site.receiver;
    collector.mention("constant", name, role, { ...site, range, receiver }, value);
  }
}
