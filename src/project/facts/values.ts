// What an expression says of its own value.
import { isBlock, isSend, type NodeIn } from "../../ast/groups.js";
import type { NodeOf } from "../../ast/node.js";
import type { Node } from "../../ast/nodes.js";
import type { NodeType } from "../../ast/schema/schema.js";
import type { Context } from "./context.js";
import { derived, either, NOTHING, step, TOP, type Value } from "./facts.js";
import { valueOfAssertion } from "./sorbet.js";
import { valueOfStrategy } from "./specs.js";

/** An expression that is nested deeper is unknown. */
const MOST_DEPTH = 12;

const literal = (name: string): Value => step("call", "new", step("member", name, TOP));
const [STRING, SYMBOL, HASH, RANGE] = ["String", "Symbol", "Hash", "Range"].map(literal);

const LITERALS: Partial<Record<NodeType, Value>> = {
  str: STRING,
  dstr: STRING,
  xstr: STRING,
  __FILE__: STRING,
  sym: SYMBOL,
  dsym: SYMBOL,
  hash: HASH,
  kwargs: HASH,
  irange: RANGE,
  erange: RANGE,
  int: literal("Integer"),
  float: literal("Float"),
  rational: literal("Rational"),
  complex: literal("Complex"),
  regexp: literal("Regexp"),
  array: literal("Array"),
  lambda: literal("Proc"),
  true: literal("TrueClass"),
  false: literal("FalseClass"),
  nil: NOTHING,
  return: NOTHING,
};

const TAKES_SOME: ReadonlySet<string> = new Set(["first", "last", "take"]);
const MAKERS: Readonly<Record<string, string>> = { Class: "new", Module: "new", Struct: "new", Data: "define" };

/** The `Struct` of `Struct.new(:a)`, for each call that makes a class or a module. */
export function makerOf({ receiver, methodName }: NodeIn<"send">): string | null {
  if (receiver?.type !== "const" || MAKERS[receiver.name] !== methodName) return null;
  return receiver.scope === null || receiver.scope.type === "cbase" ? receiver.name : null;
}

/** The call of `Class.new`, with a block or without. */
export function makingCallOf(node: Node | null): NodeIn<"send"> | null {
  const call = node !== null && isBlock(node) ? node.call : node;
  return call !== null && isSend(call) && makerOf(call) !== null ? call : null;
}

export class Values {
  /** What only the node around can tell, such as the name of the class in `A = Class.new`. */
  readonly given = new Map<Node, Value>();

  constructor(private readonly path: string) {}

  anonymous({ start, end }: Node): Value {
    return { kind: "anonymous", name: `#<${this.path}:${start}-${end}>` };
  }

  of(node: Node | null, context: Context, depth: number = 0): Value {
    if (node === null) return NOTHING;
    if (depth > MOST_DEPTH) return null;
    const inner = (part: Node | null): Value => this.of(part, context, depth + 1);
    switch (node.type) {
      case "self":
        return context.self;
      case "cbase":
        return TOP;
      case "const":
        return this.given.get(node) ?? this.ofConstant(node, context, depth);
      case "lvar":
        return context.locals.valueOf(node.name);
      case "ivar":
      case "ivasgn":
        return step("variable", node.name, context.self);
      case "lvasgn":
        return node.value === null ? context.locals.valueOf(node.name) : inner(node.value);
      case "send":
      case "csend":
        return this.ofCall(node, context, depth + 1);
      case "block":
      case "numblock":
      case "itblock":
        return inner(node.call);
      case "begin":
      case "kwbegin":
        return inner(node.statements.at(-1) ?? null);
      case "if":
        return either([inner(node.ifTrue), inner(node.ifFalse)]);
      case "or":
        return either([inner(node.left), inner(node.right)]);
      case "or_asgn":
        return either([inner(node.target), inner(node.value)]);
      case "ensure":
        return inner(node.body);
      default:
        return LITERALS[node.type] ?? null;
    }
  }

  private ofConstant({ scope, name }: NodeOf<"const">, context: Context, depth: number): Value {
    if (scope === null) return { kind: "lookup", name, nesting: context.nesting };
    return step("member", name, scope.type === "self" ? context.module : this.of(scope, context, depth + 1));
  }

  private ofCall(call: NodeIn<"send">, context: Context, depth: number): Value {
    const { receiver, methodName } = call;
    const inner = (part: Node): Value => this.of(part, context, depth);
    const made = valueOfStrategy(call, context);
    if (made !== undefined) return made;
    if (receiver === null) {
      if (methodName === "described_class") return context.described;
      if (methodName === "raise") return NOTHING;
      if (methodName === "singleton_class") return derived("singleton", context.module);
      return step("call", methodName, methodName === "new" ? context.module : context.self);
    }
    if (makerOf(call) !== null) return this.given.get(call) ?? this.anonymous(call);
    if (receiver.type === "const" && receiver.name === "T") return valueOfAssertion(call, inner);
    if (methodName === "singleton_class") return derived("singleton", inner(receiver));
    // `first(2)` is a list, where `first` is a record.
    if (call.args.length > 0 && TAKES_SOME.has(methodName)) return null;
    // An assignment gives its right side, whatever the method returns.
    if (call.operatorSpan !== null) return null;
    // Whatever the receiver is, the name may tell the result.
    return { kind: "call", name: methodName, of: inner(receiver) };
  }
}
