// Whether a file or a class has the code of `ensure` already.
import { isBlock, isDef, isDefinition, isSend } from "../../ast/groups.js";
import type { Node } from "../../ast/nodes.js";
import { runOfNode, shapeOf, targetOf } from "../../ast/shape.js";
import { assignedValue, callOf, constantPathOf, nameOf } from "../../ast/spelling.js";
import { walk } from "../../ast/walk.js";
import type { ParseResult } from "../../parser/result.js";
import { sameCode } from "../../search/pattern/same-code.js";
import type { Range } from "../../source/range.js";
import { type Ensured, isRequire } from "./addition.js";
import type { Host } from "./host.js";
import { presenceOfComment } from "./magic-comment.js";

/** A range is the same setting, constant or method with another value. */
export type Presence = "present" | "absent" | Range;

export const MIXINS: ReadonlySet<string | null> = new Set(["include", "extend", "prepend"]);

/** Without a `host`, it is about the file. */
export function presenceOf(ensured: Ensured, host: Host | null, parsed: ParseResult): Presence {
  const { statement } = ensured;
  if (statement === null) return presenceOfComment(ensured, parsed);
  // A file without code needs nothing to run it.
  return parsed.ast === null ? "present" : presenceIn(host === null ? parsed.ast : host.body, statement);
}

export function presenceIn(body: Node | null, wanted: Node): Presence {
  let presence: Presence = "absent";
  // One under a condition was put there on purpose.
  walk(body, {
    enter(node) {
      if (isSame(node, wanted) || brings(node, wanted)) {
        presence = "present";
        return "stop";
      }
      if (definesSame(node, wanted)) presence = node;
      return isDefinition(node) || isBlock(node) ? "skip" : undefined;
    },
  });
  return presence;
}

function isSame(first: Node, second: Node): boolean {
  const [left, right] = [first, second].map((node) => ({ ...runOfNode(node, null), name: null }));
  return first.type === second.type && sameCode(left, right);
}

/** `include A, ::B` brings `B`, and `require "a.rb"` brings `a`. */
function brings(node: Node, wanted: Node): boolean {
  const kind = kindOf(wanted);
  if (kindOf(node) !== kind || !(MIXINS.has(kind) || isRequire(wanted))) return false;
  const namesIn = (call: Node): (string | null)[] => (isSend(call) ? call.args.map(entryName) : []);
  return namesIn(wanted).every((name) => name !== null && namesIn(node).includes(name));
}

export function entryName(argument: Node): string | null {
  if (argument.type === "str") return argument.value.replace(/\.rb$/, "");
  return constantPathOf(argument)?.replace(/^::/, "") ?? nameOf(argument);
}

function definesSame(node: Node, wanted: Node): boolean {
  if (node.type !== wanted.type) return false;
  if (isDef(node) && isDef(wanted)) return node.name === wanted.name;
  return assignedValue(node) !== null && assignedValue(wanted) !== null && isSame(targetOf(node), targetOf(wanted));
}

/** The name of a macro, or else the sort of the statement. */
export function kindOf(node: Node): string {
  const call = callOf(node);
  return call.type === "send" && call.receiver === null ? call.methodName : `${node.type} ${shapeOf(node).kind}`;
}
