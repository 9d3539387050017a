// The facts of classes, modules and other constants.
import { isOperatorAssignment, isSend } from "../../ast/groups.js";
import type { NodeOf } from "../../ast/node.js";
import type { Node } from "../../ast/nodes.js";
import { constantPathOf } from "../../ast/spelling.js";
import { type Range, toRange } from "../../source/range.js";
import { modulesOfFolders } from "../autoload.js";
import type { Collector, NameSite } from "./collector.js";
import { addPath } from "./constant-mentions.js";
import { Locals, moduleContext } from "./context.js";
import { type ConstantFact, type Defined, step, TOP, type Value } from "./facts.js";
import { wordsOf } from "./libraries/loops.js";
import { singletonOf } from "./methods.js";
import { makerOf, makingCallOf } from "./values/values.js";

/** Each name of a path is kept with all that is before it. */
const LONGEST_PATH = 200;

export function visitConstant(collector: Collector, node: NodeOf<"const">): void {
  const spelling = node.end - node.start > LONGEST_PATH ? null : constantPathOf(node);
  const isPlain = spelling?.length === node.end - node.start && !collector.values.given.has(headOf(node));
  collector.names.add(node.name);
  if (isPlain) addPath(collector.constantMentions, spelling, node.start, collector.context.nesting);
  else collector.mention("constant", node.name, "reference", siteOf(node, node), collector.valueOf(node));
}

/** The `A` of `A::B::C`. */
function headOf(node: Node): Node {
  while (node.type === "const" && node.scope !== null) node = node.scope;
  return node;
}

export function visitModule(collector: Collector, node: NodeOf<"class" | "module">): true {
  const { name, body } = node;
  const superclass = node.type === "class" ? node.superclass : null;
  if (name.type !== "const") return enterBody(collector, node, [name, superclass], collector.values.anonymous(node));
  collector.details?.contexts?.set(name, collector.context);
  const constant = define(collector, node.type, name, node, () => null);
  if (name.scope !== null) {
    for (const folder of modulesOfFolders(constant, collector.path))
      collector.defineConstant("implied", folder, null, siteOf(name, node));
  }
  if (superclass !== null) inherit(collector, constant, superclass);
  return enterBody(
    collector,
    { body, start: (superclass ?? name).end, end: node.end },
    [name.scope, superclass],
    constant,
  );
}

export function visitSingletonClass(collector: Collector, { definee, body, end }: NodeOf<"sclass">): true {
  return enterBody(collector, { body, start: definee.end, end }, [definee], singletonOf(collector, definee, definee));
}

function enterBody(
  collector: Collector,
  { body, start, end }: Range & { readonly body: Node | null },
  head: readonly (Node | null)[],
  module: Value,
): true {
  const { context } = collector;
  const nesting = { start, end, module, outer: context.nesting };
  collector.constantMentions.nestings.push(nesting);
  return collector.enter(head, moduleContext(context, module, nesting, new Locals(null)), [body]);
}

function inherit(collector: Collector, constant: Defined, superclass: Node): void {
  const making = makingCallOf(superclass);
  // The members of `class A < Struct.new(:b)` are spoken of as those of `A`.
  if (making !== null && makerOf(making) !== "Class") return void collector.values.given.set(making, constant);
  // `Migration[7.1]` is a class that inherits `Migration`, and `Box[T]` is `Box`.
  const named = superclass.type === "index" ? superclass.receiver : superclass;
  readBefore(collector, constant, named);
  const isDelegate = isSend(named) && named.methodName === "DelegateClass";
  collector.link("superclass", constant, isDelegate ? step("member", "Delegator", TOP) : collector.valueOf(named));
}

export function visitConstantAssignment(collector: Collector, node: NodeOf<"casgn">): void {
  const { parent } = collector;
  const isTarget = parent !== undefined && isOperatorAssignment(parent) && parent.target === node;
  const value = isTarget && parent.type === "or_asgn" ? parent.value : node.value;
  const making = makingCallOf(value);
  collector.lists.set(node.name, wordsOf(value));
  const type = making === null ? "constant" : makerOf(making) === "Module" ? "module" : "class";
  define(collector, type, node, isTarget ? parent : node, (constant) => {
    if (value === null) return null;
    readBefore(collector, constant, making?.args.at(0) ?? value);
    if (making === null) return collector.valueOf(value);
    collector.values.given.set(making, constant);
    return null;
  });
}

function define(
  collector: Collector,
  type: ConstantFact["type"],
  node: NodeOf<"const" | "casgn">,
  extent: Range,
  valueFor: (constant: Defined) => Value,
): Defined {
  const { name, scope } = node;
  const { nesting } = collector.context;
  const of = scope !== null ? collector.moduleOf(scope) : nesting === null ? TOP : nesting.module;
  const constant: Defined = { kind: "defined", name, of };
  const site = siteOf(node, extent);
  collector.values.given.set(node, constant);
  collector.defineConstant(type, constant, valueFor(constant), site);
  collector.mention("constant", name, "definition", site, constant);
  return constant;
}

/** In `class A < A::B`, in `A = A` and in `A = List[A]`, the second `A` is another than the first. */
function readBefore(collector: Collector, constant: Defined, root: Node): void {
  const { nesting } = collector.context;
  const operands = [root];
  for (const node of operands) {
    const first = headOf(node);
    if (isSend(first) || first.type === "index") {
      for (const operand of [first.receiver ?? [], first.args].flat()) operands.push(operand);
    } else if (first.type === "const" && first.name === constant.name)
      collector.values.given.set(first, { kind: "lookup", name: first.name, nesting, except: constant });
  }
}

function siteOf({ nameSpan, scope, start, end }: NodeOf<"const" | "casgn">, extent: Range): NameSite {
  return { range: toRange(nameSpan) ?? { start, end }, extent, receiver: scope };
}
