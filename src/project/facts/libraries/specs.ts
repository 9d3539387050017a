// What the groups, subjects and factories of specs define.
import { isBlock, isSend, type NodeIn } from "../../../ast/groups.js";
import type { Node } from "../../../ast/nodes.js";
import { camelize } from "../../../source/inflections.js";
import { literalTextOf, optionOf } from "../../names/arguments.js";
import type { Collector } from "../collector.js";
import { type Context, type Locals, moduleContext } from "../context.js";
import { derived, step, stubbedName, TOP, type Value, valueOfSpelling } from "../facts.js";

const EXAMPLE_GROUP = /^[fx]?(?:describe|context|feature)$|^shared_(?:examples(?:_for)?|context)$/;
const SHARED_GROUP = /^(?:it_behaves_like|it_should_behave_like)$/;
const EXAMPLE = /^(?:[fx]?(?:it|specify|example|scenario)|(?:let|subject)!?|before|after)$/;
const STRATEGIES: ReadonlySet<string> = new Set(["create", "build", "build_stubbed"]);
/** Each factory and each stubbed constant is taken as a method of this, under a name that no method can have. */
const MADE_IN_SPECS = derived("instance", { kind: "anonymous", name: "#<factories>" });

export function isExampleGroup({ receiver, methodName }: NodeIn<"send">): boolean {
  if (receiver === null) return EXAMPLE_GROUP.test(methodName) || SHARED_GROUP.test(methodName);
  return receiver.type === "const" && receiver.name === "RSpec" && EXAMPLE_GROUP.test(methodName);
}

/** Its block is run on an instance of the group around it. */
export function isExample({ receiver, methodName }: NodeIn<"send">, { self, module, caller }: Context): boolean {
  return (
    receiver === null && caller === "block" && self === module && self?.kind === "anonymous" && EXAMPLE.test(methodName)
  );
}

/** RSpec's own object in `around { |example| example.run }`. Null for any other call. */
export function exampleGivenBy({ receiver, methodName }: NodeIn<"send">, { self, caller }: Context): Value {
  const isHook = receiver === null && methodName === "around" && caller === "block" && self?.kind === "anonymous";
  return isHook ? step("call", "new", valueOfSpelling("::RSpec::Core::Example", null)) : null;
}

/** RSpec and Minitest make a class of each group, which inherits that of the group around it. */
export function exampleGroupContext(collector: Collector, call: NodeIn<"send">, locals: Locals): Context {
  const { context } = collector;
  const group = collector.values.anonymous(call);
  const isNested = context.module?.kind === "anonymous";
  collector.link("superclass", group, isNested ? context.module : valueOfSpelling("::RSpec::Core::ExampleGroup", null));
  // Shoulda's `context` stands in a class of tests, whose methods its examples have.
  if (!isNested && context.module !== TOP && context.module !== null) collector.link("include", group, context.module);
  const subject = call.args.at(0);
  const described = subject?.type === "const" ? collector.valueOf(subject) : context.described;
  if (subject?.type === "const")
    collector.implyMember("subject", derived("instance", group), step("call", "new", described), call);
  // rspec-rails mixes a described helper into the examples, and into their `helper`.
  if (subject?.type === "const" && /(?:^|\/)spec\/helpers\//.test(collector.path)) {
    collector.link("include", group, described);
    collector.implyMember("helper", derived("instance", group), derived("instance", described), call);
  }
  return { ...moduleContext(context, group, context.nesting, locals), caller: "block", described };
}

export function collectFactory(collector: Collector, call: NodeIn<"send">): void {
  const name = call.args.at(0);
  if (call.receiver === null && name?.type === "sym")
    collector.implyMember(`factory ${name.name}`, MADE_IN_SPECS, productOf(collector, call, name.name), call);
}

/** After `stub_const("Crate", Class.new(Box))` the constant is that, though no file defines it. */
export function collectStubbed(collector: Collector, call: NodeIn<"send">): void {
  const name = call.args.length > 1 ? literalTextOf(call.args[0]) : null;
  if (name !== null) collector.implyMember(stubbedName(name), MADE_IN_SPECS, collector.valueOf(call.args[1]), call);
}

/** A factory makes its `class:`, or what its parent makes, or else the class that it is named after. */
function productOf(collector: Collector, call: NodeIn<"send">, name: string): Value {
  const isAround = (node: Node): node is NodeIn<"block"> =>
    isBlock(node) && node.call !== call && isSend(node.call) && node.call.methodName === "factory";
  const around = collector.ancestors.findLast(isAround)?.call;
  const stated = optionOf(call, "class");
  const parent = optionOf(call, "parent") ?? (around !== undefined && isSend(around) ? around.args.at(0) : undefined);
  if (stated === undefined && parent !== undefined) return madeBy(parent);
  const text = stated === undefined ? name : literalTextOf(stated);
  const made = text === null ? collector.valueOf(stated ?? null) : valueOfSpelling(camelize(text), null, true);
  return step("call", "new", made);
}

/** Of `create(:post)`. Undefined for any other call. */
export function valueOfStrategy(
  { receiver, methodName, args }: NodeIn<"send">,
  { module }: Context,
): Value | undefined {
  if (args.length === 0 || args[0].type !== "sym" || !STRATEGIES.has(methodName)) return undefined;
  const isFactory =
    receiver === null
      ? module?.kind === "anonymous"
      : receiver.type === "const" && /^Factory(?:Bot|Girl)$/.test(receiver.name);
  return isFactory ? madeBy(args[0]) : undefined;
}

function madeBy(name: Node): Value {
  return literalTextOf(name) === null ? null : step("call", `factory ${literalTextOf(name)}`, MADE_IN_SPECS);
}
