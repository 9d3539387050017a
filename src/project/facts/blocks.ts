// What `self` is in a block, and where a `def` in it goes.
import { isSend, type NodeIn } from "../../ast/groups.js";
import { SENDERS } from "../../ast/method-names.js";
import { toRange } from "../../source/range.js";
import type { Collector } from "./collector.js";
import { type Context, Locals, methodContext, moduleContext } from "./context.js";
import { type Defined, derived, type Either, either, ELEMENT, shortNameOf, step, TOP, type Value } from "./facts.js";
import { firstParameterOf, loopOf } from "./loops.js";
import { includerOf, singletonOf } from "./methods.js";
import { signatureOf } from "./sorbet.js";
import { exampleGroupContext, isExample, isExampleGroup } from "./specs.js";
import { makerOf } from "./values.js";

/** The value of their block is that of a method. */
const MEMOIZED = /^(?:let|subject)!?$/;

const YIELDS_ELEMENTS =
  /^(?:each|each_with_(?:index|object)|find_each|map|flat_map|filter_map|collect|select|reject|detect|(?:sort|group|index|min|max)_by|sum|(?:any|all|none)\?)$/;

export function visitBlock(collector: Collector, block: NodeIn<"block">): true {
  const { call, body } = block;
  const params = block.type === "block" ? block.params : null;
  const locals = new Locals(collector.context.locals);
  const context = (isSend(call) ? contextFor(collector, call, block, locals) : null) ?? plainContext(collector, locals);
  const loop = loopOf(collector, block);
  if (loop !== null) collector.loops.push(loop);
  // Its locals are known only at its end.
  const result: Either | null = isSend(call) && MEMOIZED.test(call.methodName) ? { kind: "either", values: [] } : null;
  if (result !== null) collector.values.given.set(block, result);
  if (result !== null && isSend(call) && call.methodName.startsWith("subject"))
    collector.implyMember("subject", derived("instance", collector.context.module), result, call);
  return collector.enter([call], context, [params, body], () => {
    result?.values.push(collector.valueOf(body));
    if (loop !== null) collector.loops.pop();
  });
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
    case "tap":
      giveParameter(collector, block, collector.valueOf(receiver));
      return null;
    default:
      if (YIELDS_ELEMENTS.test(method) && receiver !== null)
        giveParameter(collector, block, step("call", ELEMENT, collector.valueOf(receiver)));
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

function giveParameter(collector: Collector, block: NodeIn<"block">, value: Value): void {
  const parameter = firstParameterOf(block);
  if (parameter !== null) collector.values.given.set(parameter, value);
}
