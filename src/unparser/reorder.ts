// A name is a local only after its first assignment in the text, so `a = 1 if a` must stay a modifier, and
// `p(a) if a = 1` must not become one.
import { buildNode, originOf } from "../ast/build.js";
import type { Node } from "../ast/nodes.js";
import { capturedLocals } from "../ast/scopes/captures.js";
import { transform } from "../ast/update.js";
import { childNodes } from "../ast/walk.js";
import type { Locals } from "./locals.js";
import { modifiedBody, prefersModifier } from "./style.js";

export interface OrderedTree {
  readonly root: Node;
  /** The conditionals whose `form` is binding, since the order of their parts matters. */
  readonly pinned: ReadonlySet<Node>;
}

/** Turns round each conditional whose first part read, too early, a local that its second part assigns. */
export function reorder(root: Node, locals: Locals): OrderedTree {
  const names = locals.undeclaredNames();
  const pinned = new Set<Node>();
  if (!locals.declaredNames.some((name) => names.has(name))) return { root, pinned };
  const usages = new Map<Node, Usage>();
  const withNeededForm = (node: Node): Node => {
    const usage = usageOf(node, usages, names, locals.undeclaredReads);
    const form = usage === null ? undefined : neededForm(node, usages);
    const ordered = form === undefined ? node : buildNode(node.type, node.children, { ...originOf(node), form });
    if (form !== undefined) pinned.add(ordered);
    if (usage !== null) usages.set(ordered, usage);
    return ordered;
  };
  return { root: transform(root, withNeededForm) ?? root, pinned };
}

/** Undefined if the order can stay. */
function neededForm(node: Node, usages: ReadonlyMap<Node, Usage>): string | null | undefined {
  if (node.type !== "if" && node.type !== "while" && node.type !== "until") return undefined;
  const dependsOn = (reader: Node | null, writer: Node | null): boolean => {
    const writes = writer && usages.get(writer)?.writes;
    return reader !== null && [...(usages.get(reader)?.earlyReads ?? [])].some((name) => writes?.has(name));
  };
  const body = modifiedBody(node);
  if (body !== null) {
    if (prefersModifier(node)) return dependsOn(body, node.condition) ? null : undefined;
    if (!dependsOn(node.condition, body)) return undefined;
    return node.type !== "if" ? "modifier" : body === node.ifTrue ? "ifModifier" : "unlessModifier";
  }
  if (node.type !== "if") return undefined;
  if (node.form === "unless") return dependsOn(node.ifFalse, node.ifTrue) ? null : undefined;
  return dependsOn(node.ifTrue, node.ifFalse) ? "unless" : undefined;
}

/** What a subtree does with the names that are read too early, as the scope around it sees it. */
interface Usage {
  readonly earlyReads: Set<string>;
  readonly writes: Set<string>;
}

function usageOf(
  node: Node,
  usages: ReadonlyMap<Node, Usage>,
  names: ReadonlySet<string>,
  earlyReads: ReadonlySet<Node>,
): Usage | null {
  const usage: Usage = {
    earlyReads: new Set(node.type === "lvar" && earlyReads.has(node) ? [node.name] : []),
    writes: new Set(assignedNames(node).filter((name) => names.has(name))),
  };
  for (const child of childNodes(node)) {
    const inner = usages.get(child);
    const opened = inner && scopeOpenedFor(node, child);
    if (opened !== "closed") inner?.earlyReads.forEach((name) => usage.earlyReads.add(name));
    if (opened === null) inner?.writes.forEach((name) => usage.writes.add(name));
  }
  return usage.earlyReads.size + usage.writes.size > 0 ? usage : null;
}

function assignedNames(node: Node): string[] {
  if (node.type === "lvasgn" || node.type === "match_var") return [node.name];
  return node.type === "match_with_lvasgn" ? capturedLocals(node.regexp) : [];
}

function scopeOpenedFor(parent: Node, child: Node): "block" | "closed" | null {
  if ("call" in parent) return child === parent.call ? null : "block";
  if (!("body" in parent) || !("name" in parent || "definee" in parent)) return null;
  return child === parent.body || ("params" in parent && child === parent.params) ? "closed" : null;
}
