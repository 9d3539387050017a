// The facts that the table of names finds in a call.
import { isBlock, type NodeIn } from "../../../ast/groups.js";
import type { Node } from "../../../ast/nodes.js";
import { CONSTANT_SPELLING } from "../../../search/questions.js";
import type { Named } from "../../names/row.js";
import { type Collector, isSelf, type NameSite } from "../collector.js";
import { holderOfClassVariables } from "../context.js";
import { type Caller, type Defined, derived, shortNameOf, step, TOP, type Value, valueOfSpelling } from "../facts.js";
import { isMadePrivate } from "../methods.js";
import { makerOf, makingCallOf } from "../values/values.js";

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
    else if (role === "reference")
      collector.mention(kind, name, role, site, holderOf(collector, named), callerOf(collector, named));
    else defineNamed(collector, call, named, names, site);
  }
}

export function callerOf({ context }: Collector, { of, on }: Named): Caller | null {
  return of === "value" && isSelf(on) ? context.caller : null;
}

export function holderOf(collector: Collector, { kind, of, on }: Named): Value {
  if (of === "target") return targetOf(collector, on);
  if (of !== "value" && of !== "instances") return null;
  if (kind === "class variable")
    return on === null ? holderOfClassVariables(collector.context) : derived("instance", collector.moduleOf(on));
  if (of === "instances") return derived("instance", collector.moduleOf(on));
  return on === null ? collector.context.self : collector.valueOf(on);
}

/** What a delegation goes to: `:owner`, `:@owner`, `:Owner`, `Owner` or `"@owner.address"`. */
function targetOf(collector: Collector, target: Node | null): Value {
  const { context } = collector;
  if (target?.type === "const") return collector.valueOf(target);
  const name = target?.type === "sym" ? target.name : target?.type === "str" ? target.value : "";
  if (CONSTANT_SPELLING.test(name)) return valueOfSpelling(name, context.nesting, true);
  if (!/^@?\w+(?:\.\w+)*$/.test(name)) return null;
  const next = (of: Value, part: string): Value => step(part.startsWith("@") ? "variable" : "call", part, of);
  return name.split(".").reduce(next, derived("instance", context.module));
}

function defineNamed(
  collector: Collector,
  call: NodeIn<"send">,
  named: Named,
  all: readonly Named[],
  site: NameSite,
): void {
  const isInUnknownBlock = named.on === null && named.of === "instances" && collector.context.module === null;
  const on = isInUnknownBlock ? derived("instance", collector.values.anonymous(call)) : holderOf(collector, named);
  const variable = all.find(({ start, name }) => start === named.start && name === `@${named.name.replace(/=$/, "")}`);
  if (variable === undefined) {
    // `let(:post)` is not the `post :create` of another spec.
    const arity = /^(?:let|subject)!?$/.test(call.methodName) ? { least: 0, most: 0, isAttribute: true } : undefined;
    return void collector.defineMember(named.name, on, valueOfDefined(collector, call, named, all), site, arity);
  }
  const isWriter = named.name.endsWith("=");
  const arity = { least: Number(isWriter), most: Number(isWriter), isAttribute: true };
  const attribute = collector.defineMember(named.name, on, step("variable", variable.name, on), site, arity);
  attribute.isPrivate = call.methodName.startsWith("attr") && isMadePrivate(collector);
  const value: Value = { kind: "argument", name: named.name, of: on, key: 0 };
  if (isWriter) collector.facts.members.push({ ...attribute, name: variable.name, value });
}

/** What a method returns that RSpec or Active Record makes. A relation is taken for its model, whose methods it has. */
function valueOfDefined(collector: Collector, call: NodeIn<"send">, named: Named, all: readonly Named[]): Value {
  const { parent, context } = collector;
  const model = (): Value => {
    const [first, ...others] = all.filter(({ kind }) => kind === "constant");
    const isSure = first !== undefined && others.length === 0;
    return isSure ? (constantsIn(collector, first).at(-1)?.value ?? null) : null;
  };
  if (named.isDerived || named.prefix !== "" || named.suffix !== "") return null;
  switch (call.methodName) {
    case "scope":
      return derived("instance", derived("singleton", context.module));
    case "belongs_to":
    case "has_one":
      return derived("instance", model());
    case "has_many":
    case "has_and_belongs_to_many":
      return model();
    default:
      return parent !== undefined && isBlock(parent) ? (collector.values.given.get(parent) ?? null) : null;
  }
}

function collectConstant(collector: Collector, call: NodeIn<"send">, named: Named, site: NameSite): void {
  const { on, role, isDerived } = named;
  if (role === "definition" || call.methodName === "autoload") {
    const constant: Defined = { kind: "defined", name: named.name, of: collector.moduleOf(on) };
    if (role === "definition") defineSet(collector, constant, call.args.at(-1) ?? null, site);
    else collector.defineConstant("implied", constant, null, site);
    return collector.mention("constant", named.name, role, site, constant);
  }
  const start = named.start - named.prefix.length;
  for (const { name, index, value } of constantsIn(collector, named)) {
    const end = start + index + name.length;
    const range = isDerived ? named : { start: Math.max(named.start, start + index), end: Math.min(named.end, end) };
    const receiver = index > 0 && !isDerived ? { start, end: start + Math.max(index - 2, 2) } : site.receiver;
    collector.mention("constant", name, role, { ...site, range, receiver }, value);
  }
}

/** A string may hold a path, each name of which is a mention. */
function constantsIn(
  collector: Collector,
  { name: path, of, on }: Named,
): { name: string; index: number; value: Value }[] {
  let value: Value = null;
  return Array.from(path.matchAll(/[^:]+/g), ({ 0: name, index }) => {
    if (index > 0) value = step("member", name, path.slice(0, index) === "::" ? TOP : value);
    else if (of === "nesting") value = { kind: "lookup", name, nesting: collector.context.nesting, isByName: true };
    else value = step("const_get", name, of === "top" ? TOP : of === "unknown" ? null : collector.moduleOf(on));
    return { name, index, value };
  });
}

/** In a loop, one `Class.new` makes a class for each name. */
function defineSet(collector: Collector, constant: Defined, value: Node | null, site: NameSite): void {
  const making = makingCallOf(value);
  if (making === null) return collector.defineConstant("constant", constant, collector.valueOf(value), site);
  collector.defineConstant(makerOf(making) === "Module" ? "module" : "class", constant, null, site);
  if (collector.loops.length === 0 && constant.of?.kind !== "includer" && shortNameOf(constant.of) !== null)
    collector.values.given.set(making, constant);
  else collector.link("superclass", constant, collector.valueOf(making));
}
