// A loop that loads a list of files: `%w[bill till].each { |name| require "shop/#{name}" }`.
import { isBlock, isSend } from "../../../ast/groups.js";
import type { NodeOf } from "../../../ast/node.js";
import type { Node } from "../../../ast/nodes.js";
import { firstParameterOf, wordsOf } from "../../../project/facts/libraries/loops.js";

export interface PathList {
  /** As it is written before each name, without its last slash. */
  readonly folder: string;
  readonly names: readonly NodeOf<"str">[];
}

/** Null unless `path` is the argument of a call that is all the body of such a loop, which is its `parent`. */
export function pathListOf(path: Node | undefined, parent: Node | undefined): PathList | null {
  if (parent === undefined || !isBlock(parent) || !isSend(parent.call) || parent.call.methodName !== "each")
    return null;
  const [head, code, ...more] = (path?.type === "dstr" ? path.parts : []) as (Node | undefined)[];
  const hasFolder = head?.type === "str" && head.value.endsWith("/") && code?.type === "begin" && more.length === 0;
  const variable = hasFolder ? code.statements.at(0) : path;
  const names = wordsOf(parent.call.receiver)?.filter((word) => word.type === "str") ?? [];
  if (variable?.type !== "lvar" || variable.name !== firstParameterOf(parent)?.name || names.length === 0) return null;
  return { folder: hasFolder ? head.value.slice(0, -1) : "", names };
}
