// A method sees no local, loop or block around it, so its text means the same wherever `def` starts it. One that was
// copied whole need not be parsed again, and most of a file is such methods.
import { anyOf, isDef, type NodeIn } from "../../ast/groups.js";
import { ArgsNode, DefNode, type Node } from "../../ast/nodes.js";
import { GROUPS } from "../../ast/schema/schema.js";
import { pushChildNodes } from "../../ast/walk.js";
import type { SkippedMethod, SkippedMethods } from "../../parser/options.js";
import { anyStartsIn, startingIn } from "../../source/support/bisect.js";
import { spanStart } from "../../source/range.js";
import type { Document } from "../document.js";
import { type Written, writtenOffsetOf } from "../write/text/output.js";

export interface CopiedMethods {
  readonly skipped: SkippedMethods;
  /** For each method of the source, the empty node that stands for it in the new tree. */
  readonly twins: ReadonlyMap<Node, Node>;
}

export const NO_COPIED_METHODS: CopiedMethods = { skipped: new Map(), twins: new Map() };

export function copiedMethodsIn(source: Document, written: Written): CopiedMethods {
  const [skipped, twins] = [new Map<number, SkippedMethod>(), new Map<Node, Node>()];
  for (const method of closedMethodsIn(source)) {
    const start = writtenOffsetOf(written, method.start);
    if (start === null) continue;
    const shift = start - method.start;
    if (written.text.slice(start, method.end + shift) !== source.textOf(method)) continue;
    // With no name, it is equal to no other method.
    const node = new DefNode(start, method.end + shift, "", new ArgsNode(start, start, []), null);
    const commentOffsets: number[] = [];
    for (const comment of startingIn(source.comments, method))
      commentOffsets.push(comment.start + shift, comment.end + shift);
    skipped.set(start, { node, commentOffsets });
    twins.set(method, node);
  }
  return { skipped, twins };
}

const mayHoldMethods = anyOf(...GROUPS.block, "begin", "class", "module", "sclass", "if");

function closedMethodsIn(source: Document): Node[] {
  const methods: Node[] = [];
  const pending = source.parsed.ast === null || source.markup !== null ? [] : [source.parsed.ast];
  for (let node = pending.pop(); node !== undefined; node = pending.pop()) {
    if (mayHoldMethods(node)) pushChildNodes(node, pending);
    else if (isDef(node) && isClosed(node, source)) methods.push(node);
  }
  return methods;
}

/** Not `def a.b`, which may read a local, nor one that shares a line with the opener of a heredoc outside it. */
function isClosed(method: NodeIn<"def">, source: Document): boolean {
  if (method.endSpan === null || (method.type === "defs" && method.definee.type !== "self")) return false;
  const before = { start: source.lineStart(method.start), end: method.start };
  return source.beginsLine(spanStart(method.endSpan)) && !anyStartsIn(source.heredocs, before);
}
