// What `self` is in a block, and where a `def` in it goes.
import { isBlock, isSend, type NodeIn } from "../../ast/groups.js";
import { SENDERS } from "../../ast/method-names.js";
import type { NodeOf } from "../../ast/node.js";
import type { Node } from "../../ast/nodes.js";
import { toRange } from "../../source/range.js";
import type { Collector } from "./collector.js";
import { type Context, Locals, methodContext, moduleContext } from "./context.js";
import { type Defined, derived, either, partOf, shortNameOf, TOP, type Value } from "./facts.js";
import { loopOf } from "./libraries/loops.js";
import { includerOf, singletonOf } from "./methods.js";
import { signatureOf } from "./libraries/sorbet.js";
import { exampleGivenBy, exampleGroupContext, isExample, isExampleGroup } from "./libraries/specs.js";
import { makerOf, USES_BLOCK_RESULT } from "./values/values.js";

/** The value of their block is that of a method. */
const MEMOIZED = /^(?:let|subject)!?$/;

export function visitBlock(collector: Collector, block: NodeIn<"block">): true {
  const { call, body } = block;
  const params = block.type === "block" ? block.params : null;
  const locals = new Locals(collector.context.locals);
  const context = (isSend(call) ? contextFor(collector, call, block, locals) : null) ?? plainContext(collector, locals);
  const loop = loopOf(collector, block);
  if (loop !== null) collector.loops.push(loop);
  const method = isSend(call) ? call.methodName : "";
  const isMemoized = MEMOIZED.test(method);
  const result = isMemoized || USES_BLOCK_RESULT.has(method) ? collector.values.resultOf(block) : null;
  if (isMemoized) collector.values.given.set(block, result);
  if (isMemoized && method.startsWith("subject"))
    collector.implyMember("subject", derived("instance", collector.context.module), result, call);
  if (isSend(call)) giveParameters(collector, call, block, locals);
  return collector.enter([call], context, [params, body], () => {
    result?.values.push(collector.valueOf(body));
    if (loop !== null) collector.loops.pop();
  });
}

export function visitNext(collector: Collector, node: NodeOf<"next">): void {
  const { values, context, ancestors } = collector;
  const block = node.args.length === 0 ? undefined : ancestors.findLast(isBlock);
  if (block !== undefined) values.resultOf(block).values.push(values.ofJump(node, context));
}

function contextFor(
  collector: Collector,
  call: NodeIn<"send">,
  block: NodeIn<"block">,
  locals: Locals,
): Context | null {
  const { context } = collector;
  const { receiver, args } = call;
  const first = args.length > 0 ? args[0] : null;
  const method = first?.type === "sym" && SENDERS.includes(call.methodName) ? first.name : call.methodName;
  const asBodyOf = (module: Value): Context => moduleContext(context, module, context.nesting, locals);
  const isInModuleBody =
    receiver === null && context.method === null && context.module !== TOP && context.module !== null;
  switch (method) {
    case "new":
    case "define":
      return makerOf(call) === null ? null : asBodyOf(collector.valueOf(call));
    case "class_eval":
    case "class_exec":
    case "module_eval":
    case "module_exec":
      return asBodyOf(collector.moduleOf(receiver));
    case "instance_eval":
    case "instance_exec":
      return { ...asBodyOf(collector.moduleOf(receiver)), definee: singletonOf(collector, receiver, block) };
    case "define_method":
      return methodContext(context, collector.moduleOf(receiver), locals, null);
    case "define_singleton_method":
      return methodContext(context, singletonOf(collector, receiver, block), locals, null);
    case "refine":
      return isInModuleBody ? asBodyOf(collector.valueOf(first)) : null;
    case "included":
    case "prepended":
      return isInModuleBody ? asBodyOf(includerOf(collector, context.module)) : null;
    case "class_methods":
      return isInModuleBody ? asBodyOf(classMethodsOf(collector, call)) : null;
    case "sig":
      collector.signature = signatureOf(block.body, (type) => collector.valueOf(type));
      return null;
    default:
      if (isExample(call, context)) return { ...plainContext(collector, locals), caller: "example" };
      return context.method === null && isExampleGroup(call) ? exampleGroupContext(collector, call, locals) : null;
  }
}

/** A block in the body of a class, as that of `before_save`, is run on the class or on an instance. */
function plainContext({ context }: Collector, locals: Locals): Context {
  const { nesting, definee, method, described } = context;
  // At the top level, an `include` in a block is meant for whatever runs the block.
  const module = context.module === TOP ? null : context.module;
  const isInModuleBody = context.self === module && shortNameOf(module) !== null;
  const self = isInModuleBody ? either([module, derived("instance", module)]) : context.self;
  const caller = context.caller === "template" ? "template" : "block";
  return { nesting, self, module, definee, caller, locals, method, described };
}

function classMethodsOf(collector: Collector, call: NodeIn<"send">): Value {
  const constant: Defined = { kind: "defined", name: "ClassMethods", of: collector.context.module };
  collector.defineConstant("implied", constant, null, { range: toRange(call.selectorSpan) ?? call, extent: call });
  return constant;
}

function giveParameters(collector: Collector, send: NodeIn<"send">, block: NodeIn<"block">, locals: Locals): void {
  const { values, context } = collector;
  const parameters = block.type === "block" && block.params.type === "args" ? block.params.params : [];
  if (block.type === "block" && parameters.length === 0) return;
  const call = values.stepOf(send, context);
  const example = exampleGivenBy(send, context);
  const yielded = (position: number | null): Value => example ?? { kind: "yielded", call, position };
  const giveEach = (nodes: readonly Node[], valueAt: (position: number) => Value): void => {
    for (const [position, node] of nodes.entries()) {
      if (node.type === "arg") values.given.set(node, valueAt(position));
      else if (node.type === "mlhs") giveEach(node.targets, (inner) => partOf("item", valueAt(position), inner));
      else return;
    }
  };
  const [first] = parameters;
  if (block.type === "itblock") locals.declare("it", yielded(null));
  else if (block.type === "numblock") locals.declare("_1", yielded(block.count === 1 ? null : 0));
  // `|a,|` takes a list apart and `|a|` does not, but the legacy tree has one node for both.
  else if (first.type !== "procarg0")
    giveEach(parameters.length === 1 && first.type === "arg" ? [] : parameters, yielded);
  else
    giveEach(first.params, (inner) =>
      first.params.length === 1 ? yielded(null) : partOf("item", yielded(null), inner),
    );
}
