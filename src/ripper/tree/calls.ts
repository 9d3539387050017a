import type { NodeIn } from "../../ast/groups.js";
import type { NodeOf } from "../../ast/node.js";
import type { Node } from "../../ast/nodes.js";
import { type Span, spanEnd, spanStart } from "../../source/range.js";
import { On } from "../tokens/events.js";
import { argumentList, isCommand, isCommandWithBraces, optionalArguments } from "./arguments.js";
import { assignment } from "./assignments.js";
import type { Builder, RipperSexp } from "./builder.js";
import { bodyStatement } from "./control.js";
import { blockParameters, parameters } from "./parameters.js";

type Call = NodeIn<"send">;
type Block = NodeIn<"block">;

export function call(builder: Builder, node: Call): RipperSexp {
  if (node.operatorSpan !== null) return assignment(builder, node, node.args[node.args.length - 1]);
  if (node.receiver === null) return functionCall(builder, node, false);
  return node.dotSpan === null ? operation(builder, node, node.receiver) : methodCall(builder, node, node.receiver);
}

function operation(builder: Builder, node: Call, receiver: Node): RipperSexp {
  const { args, methodName, start } = node;
  if (args.length > 0) return ["binary", builder.node(receiver), methodName, builder.node(args[0])];
  if (!builder.text.startsWith("not", start)) return ["unary", methodName, builder.node(receiver)];
  const isEmpty = receiver.type === "begin" && receiver.statements.length === 0;
  return ["unary", "not", isEmpty && receiver.start === start + "not".length ? null : builder.node(receiver)];
}

function parenthesized(builder: Builder, { args, endSpan }: Call | NodeOf<"super">): RipperSexp {
  return ["arg_paren", optionalArguments(builder, args, endSpan)];
}

function functionCall(builder: Builder, node: Call, hasBlock: boolean): RipperSexp {
  const name = builder.leaf(node.start);
  if (node.beginSpan !== null) return ["method_add_arg", ["fcall", name], parenthesized(builder, node)];
  if (node.args.length > 0) return ["command", name, argumentList(builder, node.args, null)];
  const couldBeLocal = !hasBlock && !node.methodName.endsWith("?") && !node.methodName.endsWith("!");
  return couldBeLocal ? ["vcall", name] : ["method_add_arg", ["fcall", name], []];
}

function callHead(builder: Builder, event: string, node: Call, receiver: Node): RipperSexp {
  const name = node.selectorSpan === null ? "call" : builder.leafIn(node.selectorSpan);
  return [event, builder.node(receiver), builder.leafIn(node.dotSpan), name];
}

function argumentsOf(builder: Builder, node: Call): RipperSexp | null {
  return node.beginSpan === null ? optionalArguments(builder, node.args, null) : parenthesized(builder, node);
}

function methodCall(builder: Builder, node: Call, receiver: Node): RipperSexp {
  const args = argumentsOf(builder, node);
  if (args === null) return callHead(builder, "call", node, receiver);
  const isPlainCommand = node.beginSpan === null && commandOfChain(builder, receiver) === null;
  if (isPlainCommand) return [...callHead(builder, "command_call", node, receiver), args];
  return ["method_add_arg", callHead(builder, "call", node, receiver), args];
}

/** Walking a chain of this length again costs less than remembering it. */
const SHORT_CHAIN = 16;

/** The `a b` of a chain that starts with `a b do … end`. The calls after that have rules of their own. */
function commandOfChain(builder: Builder, last: Node): Node | null {
  const chain: Node[] = [];
  let link: Node | null = last;
  for (; link !== null && !builder.chainCommands.has(link); link = previousLink(link)) chain.push(link);
  let command = link && (builder.chainCommands.get(link) ?? null);
  for (const node of chain.reverse()) {
    if (command === null && "call" in node && isCommand(node.call)) command = node.call;
    if (chain.length > SHORT_CHAIN) builder.chainCommands.set(node, command);
  }
  return command;
}

function previousLink(node: Node): Node | null {
  if (node.type === "const") return node.scope;
  return "call" in node
    ? node.call
    : "receiver" in node && "dotSpan" in node && node.dotSpan !== null
      ? node.receiver
      : null;
}

export function superCall(builder: Builder, node: NodeOf<"super">): RipperSexp {
  return ["super", node.beginSpan === null ? argumentList(builder, node.args, null) : parenthesized(builder, node)];
}

export function yieldCall(builder: Builder, { args, beginSpan }: NodeOf<"yield">): RipperSexp {
  const list = optionalArguments(builder, args, null);
  if (beginSpan !== null) return ["yield", ["paren", list ?? []]];
  return list === null ? ["yield0"] : ["yield", list];
}

export function jump(builder: Builder, { type, args }: NodeOf<"return" | "break" | "next">): RipperSexp {
  if (args.length === 0) return type === "return" ? ["return0"] : [type, []];
  const command = isCommandWithBraces(builder, args[0]) ? null : commandOfChain(builder, args[0]);
  if (command === null) return [type, argumentList(builder, args, null)];
  // In `return a b do … end` Ripper's block, and any call after it, goes on the whole `return a b`.
  builder.jumpKeywords.set(command, type);
  return builder.rule(builder, args[0]);
}

export function block(builder: Builder, node: Block): RipperSexp {
  const params = node.type === "block" && node.params.type === "args" ? node.params : null;
  const opener = node.beginSpan as Span;
  const hasBraces = spanEnd(opener) - spanStart(opener) === 1;
  const body = hasBraces ? builder.body(node.body, false) : bodyStatement(builder, node.body, false);
  if (node.call.type === "lambda") return ["lambda", parameters(builder, params), body];
  const attached = [hasBraces ? "brace_block" : "do_block", blockParameters(builder, params), body];
  return ["method_add_block", blockOwner(builder, node.call), attached];
}

function blockOwner(builder: Builder, node: Node): RipperSexp {
  const keyword = builder.jumpKeywords.get(node);
  if (keyword !== undefined) return [keyword, [builder.node(node)]];
  if (node.type !== "send" && node.type !== "csend") return builder.node(node);
  if (node.receiver === null) return functionCall(builder, node, true);
  // Without its block `A::B {}` would be a constant, so it has a rule of its own too.
  const isBareConstant = node.args.length === 0 && node.beginSpan === null && namesScopedConstant(builder, node);
  if (!isBareConstant && commandOfChain(builder, node.receiver) === null) return builder.node(node);
  return [...callHead(builder, "command_call", node, node.receiver), argumentsOf(builder, node)];
}

function namesScopedConstant(builder: Builder, { dotSpan, selectorSpan }: Call): boolean {
  if (builder.text[spanStart(dotSpan as Span)] !== ":") return false;
  return builder.events.event(builder.indexAt(spanStart(selectorSpan as Span))) === On.const;
}

export function constant(builder: Builder, { scope, nameSpan, doubleColonSpan }: NodeOf<"const">): RipperSexp {
  const name = builder.leafIn(nameSpan);
  if (scope === null) return ["var_ref", name];
  if (scope.type === "cbase") return ["top_const_ref", name];
  if (commandOfChain(builder, scope) === null) return ["const_path_ref", builder.node(scope), name];
  return ["call", builder.node(scope), builder.leafIn(doubleColonSpan), name];
}
