import { isJump } from "../../ast/groups.js";
import type { NodeOf } from "../../ast/node.js";
import type { Node } from "../../ast/nodes.js";
import { isCommandCall } from "../../ast/spelling.js";
import { type Span, spanStart } from "../../source/range.js";
import { On } from "../tokens/events.js";
import type { Builder, RipperSexp } from "./builder.js";

function isSplat(node: Node): node is NodeOf<"splat" | "forwarded_restarg"> {
  return node.type === "splat" || node.type === "forwarded_restarg";
}

function splatted(builder: Builder, splat: NodeOf<"splat" | "forwarded_restarg">): RipperSexp | null {
  return splat.type === "splat" ? builder.optional(splat.value) : null;
}

/** The first `count` items. Each splat wraps all that came before it. */
export function itemList(builder: Builder, items: readonly Node[], count: number = items.length): RipperSexp {
  let list: RipperSexp = [];
  for (let index = 0; index < count; index++) {
    const item = items[index];
    if (isSplat(item)) list = ["args_add_star", list, splatted(builder, item)];
    else list.push(builder.node(item));
  }
  return list;
}

/** Values without brackets: `a = b, *c`, `rescue A, B`. */
export function valueList(builder: Builder, items: readonly Node[]): RipperSexp {
  const last = items[items.length - 1];
  const list = items.length === 1 ? [] : ["mrhs_new_from_args", itemList(builder, items, items.length - 1)];
  return isSplat(last) ? ["mrhs_add_star", list, splatted(builder, last)] : [...list, builder.node(last)];
}

/** Ripper counts `return a` among the calls without parentheses. */
export function isCommand(node: Node): boolean {
  return isCommandCall(node) || (isJump(node) && "args" in node && node.args.length > 0);
}

/** `a b {}` gives the block to `b`, but `a (b) {}` is a command call with a block of its own. */
export function isCommandWithBraces(builder: Builder, node: Node): boolean {
  return "call" in node && isCommand(node.call) && builder.text[spanStart(node.beginSpan as Span)] === "{";
}

function standsAlone(builder: Builder, node: Node): boolean {
  if (node.type === "def" || node.type === "defs") return node.form === "endless" && isCommand(node.body as Node);
  return isCommand(node) || isCommandWithBraces(builder, node);
}

/** One or more arguments. `closer` is the bracket after them, if there is one. */
export function argumentList(builder: Builder, args: readonly Node[], closer: Span | null): RipperSexp {
  const last = args[args.length - 1];
  if (last.type === "block_pass") {
    return ["args_add_block", itemList(builder, args, args.length - 1), builder.optional(last.value)];
  }
  const list = itemList(builder, args);
  if (last.type === "forwarded_args") return args.length === 1 ? (list[0] as RipperSexp) : list;
  return standsAlone(builder, last) || followsComma(builder, closer) ? list : ["args_add_block", list, false];
}

export function optionalArguments(builder: Builder, args: readonly Node[], closer: Span | null): RipperSexp | null {
  return args.length === 0 ? null : argumentList(builder, args, closer);
}

function followsComma(builder: Builder, closer: Span | null): boolean {
  return closer !== null && builder.events.event(builder.neighbor(builder.indexAt(spanStart(closer)), -1)) === On.comma;
}
