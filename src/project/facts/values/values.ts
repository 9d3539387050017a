// What an expression says of its own value.
import { isBlock, isSend, type NodeIn } from "../../../ast/groups.js";
import type { NodeOf } from "../../../ast/node.js";
import type { Node } from "../../../ast/nodes.js";
import type { NodeType } from "../../../ast/schema/schema.js";
import { type Context, holderOfClassVariables } from "../context.js";
import { derived, type Either, either, listOf, NOTHING, partOf, type Step, step, TOP, type Value } from "../facts.js";
import { hashOf, tupleOf, wordOf } from "./literals.js";
import { valueOfAssertion } from "../libraries/sorbet.js";
import { valueOfStrategy } from "../libraries/specs.js";

/** An expression that is nested deeper is unknown. */
const MOST_DEPTH = 12;

const literal = (name: string): Value => step("call", "new", step("member", name, TOP));
const [STRING, SYMBOL, RANGE, METHOD] = ["String", "Symbol", "Range", "Method"].map(literal);
export const PROC = literal("Proc");

const LITERALS: Partial<Record<NodeType, Value>> = {
  str: STRING,
  dstr: STRING,
  xstr: STRING,
  __FILE__: STRING,
  nth_ref: STRING,
  sym: SYMBOL,
  dsym: SYMBOL,
  irange: RANGE,
  erange: RANGE,
  int: literal("Integer"),
  float: literal("Float"),
  rational: literal("Rational"),
  complex: literal("Complex"),
  regexp: literal("Regexp"),
  lambda: PROC,
  true: literal("TrueClass"),
  false: literal("FalseClass"),
  nil: NOTHING,
  return: NOTHING,
  next: NOTHING,
  retry: NOTHING,
};

const TAKES_SOME = /^(?:first|last|take|pop|shift|sample|min|max)$/;
const USES_ARGUMENT: ReadonlySet<string> = new Set(["[]", "fetch", "delete", "+", "|", "merge", "grep"]);
export const USES_BLOCK_RESULT: ReadonlySet<string> = new Set(["map", "collect", "filter_map", "flat_map", "fetch"]);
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

  private readonly results = new Map<Node, Either>();
  private readonly file: { readonly path: string };

  constructor(path: string) {
    this.file = { path };
  }

  /** The walk fills it at the end of the block, when the locals of the block are known. */
  resultOf(block: Node): Either {
    const result = this.results.get(block) ?? { kind: "either", values: [] };
    this.results.set(block, result);
    return result;
  }

  ofJump({ args }: NodeOf<"return" | "next">, context: Context): Value {
    return args.length > 1 ? tupleOf(args, (arg) => this.of(arg, context)) : this.of(args.at(0) ?? null, context);
  }

  /** The call as it is written, whatever else may be known of its result. */
  stepOf({ receiver, methodName: name }: NodeIn<"send">, context: Context, depth: number = 0): Step {
    if (receiver !== null) return { kind: "call", name, of: this.of(receiver, context, depth) };
    return { kind: "call", name, of: name === "new" ? context.module : context.self, caller: context.caller };
  }

  anonymous({ start, end }: Node): Value {
    return { kind: "anonymous", name: `#<${this.file.path}:${start}-${end}>` };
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
      case "cvar":
      case "cvasgn":
        return step("variable", node.name, holderOfClassVariables(context));
      case "lvasgn":
        return node.value === null ? context.locals.valueOf(node.name) : inner(node.value);
      case "send":
      case "csend":
        return this.ofCall(node, context, depth + 1);
      case "block":
      case "numblock":
      case "itblock":
        return isSend(node.call) ? this.ofCall(node.call, context, depth + 1, node) : inner(node.call);
      case "index": {
        const isSlice = node.args.length !== 1 || node.args[0].type.endsWith("range");
        return { kind: "call", name: "[]", of: inner(node.receiver), given: inner(node.args.at(0) ?? null), isSlice };
      }
      case "indexasgn":
        return node.operatorSpan === null ? partOf("item", inner(node.receiver)) : inner(node.args.at(-1) ?? null);
      case "sym":
      case "str":
        return wordOf(node, this.file) ?? LITERALS[node.type] ?? null;
      case "array":
        return tupleOf(node.elements, inner);
      case "hash":
      case "kwargs":
        return hashOf(node.pairs, inner);
      case "begin":
      case "kwbegin":
        return inner(node.statements.at(-1) ?? null);
      case "if":
        return either([inner(node.ifTrue), inner(node.ifFalse)]);
      case "case":
      case "case_match":
        return either([...node.branches.map((branch) => inner(bodyOf(branch))), inner(node.elseBody)]);
      case "rescue":
        return either([inner(node.elseBody ?? node.body), ...node.handlers.map((handler) => inner(bodyOf(handler)))]);
      // Its left side is the result only if it is `nil` or `false`.
      case "and":
        return inner(node.right);
      case "op_asgn":
        return { kind: "call", name: node.operator, of: inner(node.target), given: inner(node.value) };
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

  private ofCall(call: NodeIn<"send">, context: Context, depth: number, block: Node | null = null): Value {
    const { receiver, methodName, args } = call;
    const inner = (part: Node): Value => this.of(part, context, depth);
    const made = valueOfStrategy(call, context);
    if (made !== undefined) return made;
    if (receiver === null) {
      if (methodName === "described_class") return context.described;
      if (methodName === "raise" || methodName === "fail") return NOTHING;
      if (methodName === "singleton_class") return derived("singleton", context.module);
      if (methodName === "assert_raises" && args.length === 1) return derived("instance", inner(args[0]));
      if (/^instance_(?:double|spy)$/.test(methodName) && args.length > 0) return derived("instance", inner(args[0]));
      if (methodName === "Array" && args.length === 1) return listOf(partOf("spread", inner(args[0])));
      if (block !== null && (methodName === "lambda" || methodName === "proc")) return PROC;
    } else {
      if (makerOf(call) !== null) return this.given.get(call) ?? this.anonymous(call);
      if (receiver.type === "const" && receiver.name === "T") return valueOfAssertion(call, inner);
      if (methodName === "singleton_class") return derived("singleton", inner(receiver));
      // An assignment gives its right side, whatever the method returns.
      if (call.operatorSpan !== null) return null;
    }
    if (methodName === "method" && args.length === 1) return METHOD;
    const result = this.stepOf(call, context, depth);
    if (args.length > 0 && args[0].type !== "block_pass" && TAKES_SOME.test(methodName))
      return { ...result, isSlice: true };
    const ofBlock = USES_BLOCK_RESULT.has(methodName) ? this.ofBlock(result, block ?? args.at(-1)) : undefined;
    if (!USES_ARGUMENT.has(methodName)) return ofBlock === undefined ? result : { ...result, given: ofBlock };
    const withArgument: Value = {
      ...result,
      given: args.length === 1 || (methodName === "fetch" && args.length > 1) ? inner(args[0]) : null,
    };
    if (methodName !== "fetch") return withArgument;
    return either([withArgument, ...args.slice(1).map(inner), ...(ofBlock === undefined ? [] : [ofBlock])]);
  }

  /** Undefined if `node` is no block. */
  private ofBlock(call: Step, node: Node | undefined): Value | undefined {
    if (node !== undefined && isBlock(node)) return this.resultOf(node);
    if (node?.type !== "block_pass") return undefined;
    return node.value?.type === "sym" ? step("call", node.value.name, { kind: "yielded", call, position: null }) : null;
  }
}

function bodyOf(branch: Node): Node | null {
  return branch.type === "when" || branch.type === "in_pattern" || branch.type === "resbody" ? branch.body : branch;
}
