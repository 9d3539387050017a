// The facts of `def`, `alias` and `undef`.
import { isNamedParameter, type NodeIn } from "../../ast/groups.js";
import type { NodeOf } from "../../ast/node.js";
import type { Node } from "../../ast/nodes.js";
import { spanLength, toRange } from "../../source/range.js";
import { passedFor } from "./values/arguments.js";
import { arityOf } from "./arity.js";
import type { Collector, NameSite } from "./collector.js";
import { Locals, methodContext } from "./context.js";
import { derived, either, shortNameOf, step, type Value } from "./facts.js";

export function visitDef(collector: Collector, node: NodeIn<"def">): true {
  const { context, signature } = collector;
  const { name, params, body } = node;
  const definee = node.type === "defs" ? node.definee : null;
  const owner = definee === null ? context.definee : singletonOf(collector, definee, node);
  const site = { range: toRange(node.nameSpan) ?? node, extent: node, receiver: definee };
  const fact = collector.defineMember(name, derived("instance", owner), null, site, arityOf(params));
  fact.isPrivate = definee === null && isMadePrivate(collector);
  const returned: Value[] = [];
  const locals = new Locals(null);
  const parameters = params.type === "args" ? params.params : [];
  fact.yields = parameters.at(-1)?.type === "forward_arg" ? null : [];
  const inner = methodContext(context, owner, locals, { fact, returned, parameters });
  collector.signature = null;
  parameters.forEach((parameter, index) => {
    if (!isNamedParameter(parameter) || parameter.name === null) return;
    // The type of `*a` and of `**a` is that of each element.
    const stated = parameter.type.endsWith("restarg")
      ? null
      : (signature?.parameters.get(parameter.name) ?? (index === 0 ? argumentOfHook(collector, name, owner) : null));
    const value = stated ?? passedFor(collector, fact, parameters, index, inner);
    if (value !== null) collector.values.given.set(parameter, value);
  });
  return collector.enter([definee], inner, [params, body], () => {
    fact.value = signature?.returned ?? either([...returned, collector.valueOf(body)]);
  });
}

/** Of a definition at the present place: by `private` before it or on a line above it. */
export function isMadePrivate({ parent, context, privateBodies }: Collector): boolean {
  return parent?.type === "send" && parent.args.length > 0
    ? parent.methodName === "private"
    : privateBodies.has(context);
}

export function collectVisibility(
  collector: Collector,
  call: NodeIn<"send">,
  method: string,
  args: readonly Node[],
): void {
  const { context, privateBodies } = collector;
  if (args.length === 0 && method === "private" && call.receiver === null) privateBodies.add(context);
  else if (args.length === 0) privateBodies.delete(context);
  const isCertain = call.receiver === null && collector.parent?.type !== "if";
  for (const { name } of args.filter((arg) => arg.type === "sym")) {
    if (method === "public")
      collector.implyMember(name, derived("instance", collector.moduleOf(call.receiver)), null, call);
    else if (method === "private" && isCertain) makePrivate(collector, name);
  }
}

function makePrivate({ facts, context }: Collector, name: string): void {
  for (const member of facts.members) {
    if (member.name === name && member.on?.kind === "instance" && member.on.of === context.definee)
      member.isPrivate = true;
  }
}

/** What Ruby passes to `self.included` and its like. */
function argumentOfHook(collector: Collector, name: string, owner: Value): Value {
  if (owner?.kind !== "singleton") return null;
  if (name === "included" || name === "prepended") return includerOf(collector, owner.of);
  if (name === "extended") return derived("instance", owner.of);
  return name === "inherited" ? derived("subclass", owner.of) : null;
}

export function includerOf(collector: Collector, module: Value): Value {
  collector.link("hook", module, null);
  return derived("includer", module);
}

/** A method of a class may be called on any descendant, so what it does to `self` is done to a subclass without a name. */
export function changedModuleOf(collector: Collector, object: Node | null, place: Node): Value {
  const value = collector.moduleOf(object);
  const ofSelf = value?.kind === "instance" && value.of?.kind === "singleton" ? value.of.of : null;
  const base = value?.kind === "subclass" ? value.of : ofSelf;
  if (shortNameOf(base) === null) return value;
  const subclass = collector.values.anonymous(place);
  collector.link("superclass", subclass, base);
  return subclass;
}

/** That of an object other than a class or module is taken as a class without a name, which inherits from its class. */
export function singletonOf(collector: Collector, object: Node | null, place: Node): Value {
  const value = changedModuleOf(collector, object, place);
  if (shortNameOf(value) !== null) return derived("singleton", value);
  const anonymous = collector.values.anonymous(place);
  collector.link("superclass", anonymous, step("call", "class", value));
  return anonymous;
}

export function visitAlias(collector: Collector, node: NodeOf<"alias">): void {
  const { to, from } = node;
  const on = derived("instance", collector.context.definee);
  const value = from.type === "sym" ? step("call", from.name, on) : null;
  if (to.type === "sym") collector.defineMember(to.name, on, value, siteOfSymbol(to, node));
  if (from.type === "sym") collector.mention("method", from.name, "reference", siteOfSymbol(from, node), on);
}

export function visitUndef(collector: Collector, node: NodeOf<"undef">): void {
  const on = derived("instance", collector.context.definee);
  for (const name of node.names) {
    if (name.type === "sym") collector.mention("method", name.name, "reference", siteOfSymbol(name, node), on);
  }
}

export function siteOfSymbol({ start, end, beginSpan, endSpan }: NodeOf<"sym">, extent: Node): NameSite {
  return { range: { start: start + spanLength(beginSpan), end: end - spanLength(endSpan) }, extent };
}
