// The facts of a call: the method that it names, and the ancestors that it adds.
import { isBlock, isOperatorAssignment, isSend, type NodeIn } from "../../ast/groups.js";
import { SENDERS } from "../../ast/method-names.js";
import type { NodeOf } from "../../ast/node.js";
import { type Node, SendNode } from "../../ast/nodes.js";
import { toRange } from "../../source/range.js";
import { valuesOfArguments } from "./values/arguments.js";
import { type Passed, passedBy } from "./arity.js";
import { type Collector, isSelf } from "./collector.js";
import { collectAdded, collectStored } from "./values/additions.js";
import { collectBlockUse } from "./values/yields.js";
import { ANY_ARGUMENTS, type CallFact, derived, shortNameOf, step, UNSEEN_METHODS, type Value } from "./facts.js";
import { collectComputed } from "./libraries/computed.js";
import { valueOfReceiver } from "./values/guards.js";
import { namesInLoop } from "./libraries/loops.js";
import { changedModuleOf, collectVisibility, includerOf, singletonOf, siteOfSymbol } from "./methods.js";
import { constantsSetBy } from "./libraries/mixins.js";
import { collectNamed } from "./libraries/named.js";
import { branchOf } from "./values/series.js";
import { collectFactory, collectStubbed } from "./libraries/specs.js";
import { makerOf } from "./values/values.js";

const ONE_VALUE: Passed = { least: 1, most: 1, hasBlock: false };
const LEAVES: ReadonlySet<string> = new Set(["raise", "fail", "throw", "exit", "abort"]);
/** With other than a literal, these define methods whose names the index cannot see. */
const DEFINES =
  /^(?:define_(?:singleton_)?method|attr_\w+|alias_method|def_\w*delegators?|delegate|(?:class|module)_eval)$/;

export function visitCall(collector: Collector, call: NodeIn<"send">): void {
  const { methodName, args } = call;
  const isAssigned = isTargetOf(collector.parent, call);
  // `a.b += 1` calls `b` and `b=`. In `a.b, c = d` the name is `b=` already, and the value is not among the arguments.
  if (collector.wantsReference(methodName)) {
    const isBareTarget = methodName.endsWith("=") && call.operatorSpan === null && args.length === 0;
    mentionCall(collector, call, methodName, isBareTarget ? null : args);
  }
  if (isAssigned) mentionCall(collector, call, `${methodName}=`, null);
  if (call.receiver === null && LEAVES.has(methodName)) collector.series.jumps.push(call.end);
  collectAdded(collector, call);
  const named = collector.table.namesIn(call, collector.ancestors);
  if (named.length > 0) collectNamed(collector, call, named);
  for (const loop of collector.loops) collectNamed(collector, call, namesInLoop(collector, call, loop));
  collectComputed(collector, call);
  const first = args.length > 0 ? args[0] : null;
  if (first?.type === "sym" && SENDERS.includes(methodName)) collectEffect(collector, call, first.name, args.slice(1));
  else collectEffect(collector, call, methodName, args);
}

/** `args` is null for a setter whose value is not written as its argument. */
function mentionCall(collector: Collector, call: NodeIn<"send">, name: string, args: readonly Node[] | null): void {
  const { receiver } = call;
  const dot = toRange(call.dotSpan);
  // `a.()` spells no name, so its range is empty.
  const range = toRange(call.selectorSpan) ?? (dot && { start: dot.end, end: dot.end });
  if (range === null) return;
  const { self, caller } = collector.context;
  const [value, from] = isSelf(receiver) ? [self, caller] : [valueOfReceiver(collector, call), null];
  const fact = factOf(collector, call, name, args);
  fact.series?.calls.push(fact);
  collector.mention("method", name, "reference", { range, extent: call, receiver }, value, from, fact);
}

function factOf(
  collector: Collector,
  call: NodeIn<"send"> | NodeOf<"index">,
  name: string,
  args: readonly Node[] | null,
): CallFact {
  const { parent, details, context, ancestors } = collector;
  const { start, end } = call;
  const isCallOfBlock = parent !== undefined && isBlock(parent) && parent.call === call;
  const { least, most, hasBlock } = args === null ? ONE_VALUE : passedBy(args, isCallOfBlock);
  const values = details === null ? ANY_ARGUMENTS : valuesOfArguments(collector, args ?? assignedIn(parent ?? call));
  const series = details === null ? null : collector.series.of(call.receiver, context);
  const branch = series === null ? { start, end } : branchOf(call, ancestors);
  return { name, start, least, most, hasBlock, values, series, branch };
}

/** `a.b ||= c` passes `c`. Any other setter without an argument gets what its assignment computes, which is unknown. */
function assignedIn(assignment: Node): Node[] {
  return [assignment.type === "or_asgn" ? assignment.value : assignment];
}

export function visitIndex(collector: Collector, node: NodeOf<"index" | "indexasgn">): void {
  if (node.type === "indexasgn") collectStored(collector, node);
  if (node.receiver.type === "send" && node.receiver.args.length === 0) {
    // The table knows it as the call `a.[](b)`.
    const call = new SendNode(node.start, node.end, node.receiver, "[]", node.args, node.beginSpan);
    collectNamed(collector, call, collector.table.namesIn(call, collector.ancestors));
  }
  const names = node.type === "index" ? ["[]"] : isTargetOf(collector.parent, node) ? ["[]", "[]="] : ["[]="];
  for (const name of names) {
    if (!collector.wantsReference(name)) continue;
    const site = { range: toRange(node.beginSpan) ?? node, extent: node, receiver: node.receiver };
    const call = node.type === "index" ? factOf(collector, node, name, node.args) : null;
    collector.mention("method", name, "reference", site, collector.valueOf(node.receiver), null, call);
  }
}

export function visitBlockPass(collector: Collector, node: NodeOf<"block_pass">): void {
  const { parent, values, context, details } = collector;
  if (node.value === null) collectBlockUse(collector, node);
  if (node.value?.type !== "sym") return;
  const call = details !== null && parent !== undefined && isSend(parent) ? values.stepOf(parent, context) : null;
  const receiver: Value = call && { kind: "yielded", call, position: null };
  collector.mention("method", node.value.name, "reference", siteOfSymbol(node.value, node), receiver);
}

function isTargetOf(parent: Node | undefined, node: Node): boolean {
  return parent !== undefined && isOperatorAssignment(parent) && parent.target === node;
}

function collectEffect(collector: Collector, call: NodeIn<"send">, method: string, args: readonly Node[]): void {
  const { receiver } = call;
  if (args.length > 0 && DEFINES.test(method) && (method.endsWith("eval") || args.some(isComputed)))
    collector.implyMember(UNSEEN_METHODS, derived("instance", collector.moduleOf(receiver)), null, call);
  switch (method) {
    case "include":
    case "prepend":
      if (mixesIn(collector, call, args)) mixIn(collector, method, changedModuleOf(collector, receiver, call), args);
      return;
    case "extend":
      if (!mixesIn(collector, call, args)) return;
      if (args.some(isConcern) && isSelf(receiver)) collectConcern(collector, collector.context.module);
      // Nobody knows where an object goes that was extended.
      if (shortNameOf(collector.moduleOf(receiver)) === null) mixIn(collector, "include", null, args);
      return mixIn(collector, "include", singletonOf(collector, receiver, call), args);
    // The copies that it makes are taken for the methods themselves, as after `extend self`.
    case "module_function":
      collectVisibility(collector, call, method, args);
      return collector.link("include", derived("singleton", collector.context.module), collector.context.module);
    case "private":
    case "protected":
    case "public":
      return collectVisibility(collector, call, method, args);
    case "stub_const":
      return collectStubbed(collector, call);
    case "factory":
      return collectFactory(collector, call);
    case "new":
    case "define":
      return collectMade(collector, call);
    case "instance_eval":
    case "instance_exec":
    case "class_eval":
    case "class_exec":
    case "module_eval":
    case "module_exec":
      if (args.at(-1)?.type === "block_pass")
        collector.facts.evaluators.push(receiver === null ? collector.context.self : collector.valueOf(receiver));
  }
}

function isComputed({ type }: Node): boolean {
  return type !== "sym" && type !== "str" && type !== "kwargs" && type !== "block_pass";
}

/** RSpec's `to include(A)` and `text.prepend("a")` share the names. */
function mixesIn({ parent }: Collector, call: NodeIn<"send">, args: readonly Node[]): boolean {
  const isMatcher = call.receiver === null && parent !== undefined && isSend(parent);
  return args.length > 0 && !isMatcher && args.every(mayBeModule);
}

function mixIn(collector: Collector, kind: "include" | "prepend", target: Value, args: readonly Node[]): void {
  for (const module of args.toReversed()) {
    collector.link(kind, target, collector.moduleOf(module));
    const site = { range: { start: module.start, end: module.start }, extent: module };
    for (const name of constantsSetBy(module))
      collector.defineConstant("implied", { kind: "defined", name, of: target }, null, site);
  }
}

function mayBeModule({ type }: Node): boolean {
  return type !== "str" && type !== "dstr" && type !== "sym" && type !== "kwargs" && type !== "hash";
}

function isConcern(node: Node): boolean {
  return node.type === "const" && node.name === "Concern";
}

function collectConcern(collector: Collector, concern: Value): void {
  const classMethods = step("member", "ClassMethods", concern);
  collector.link("include", derived("singleton", includerOf(collector, concern)), classMethods);
}

function collectMade(collector: Collector, call: NodeIn<"send">): void {
  const maker = makerOf(call);
  const superclass =
    maker === "Class" ? call.args.at(0) : maker === "Struct" || maker === "Data" ? call.receiver : null;
  if (superclass && superclass.type !== "block_pass")
    collector.link("superclass", collector.valueOf(call), collector.valueOf(superclass));
}
