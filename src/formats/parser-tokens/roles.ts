// What the gem's lexer knows from its parser's state, and ours leaves to the tree.
import { isBlock, isDef, isInterpolated } from "../../ast/groups.js";
import type { Node } from "../../ast/nodes.js";
import { hasDoKeyword, isCommandCall } from "../../ast/spelling.js";
import { walk } from "../../ast/walk.js";
import { spanStart } from "../../source/range.js";

export interface Roles {
  /** The type of a `do`, `{` or `...` that is not the plain one, by its start. */
  readonly types: ReadonlyMap<number, string>;
  /** The text of heredocs, by its start, after `<<~` has taken its indentation. */
  readonly lines: ReadonlyMap<number, string>;
  /** Where the names after `def`, `alias` and `undef` start. */
  readonly definedNames: ReadonlySet<number>;
}

export function rolesIn(tree: Node | null): Roles {
  const types = new Map<number, string>();
  const lines = new Map<number, string>();
  const definedNames = new Set<number>();
  walk(tree, {
    sym: ({ start }) => void definedNames.add(start),
    forward_arg: ({ start }) => void types.set(start, "tBDOT3"),
    enter(node) {
      if (isBlock(node) && node.beginSpan !== null) {
        const [start, hasDo] = [spanStart(node.beginSpan), hasDoKeyword(node)];
        if (node.call.type === "lambda") types.set(start, hasDo ? "kDO_LAMBDA" : "tLAMBEG");
        else if (isCommandCall(node.call)) types.set(start, hasDo ? "kDO_BLOCK" : "tLBRACE_ARG");
      } else if ((node.type === "while" || node.type === "until" || node.type === "for") && node.beginSpan !== null) {
        types.set(spanStart(node.beginSpan), "kDO_COND");
      } else if (isDef(node) && node.nameSpan !== null) {
        definedNames.add(spanStart(node.nameSpan));
      } else if (node.type === "str" && node.heredocBodySpan !== null) {
        lines.set(spanStart(node.heredocBodySpan), node.value);
      } else if (isInterpolated(node) && "form" in node && node.form === "heredoc") {
        for (const part of node.parts) if (part.type === "str") lines.set(part.start, part.value);
      }
    },
  });
  return { types, lines, definedNames };
}
