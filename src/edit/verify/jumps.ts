// A jump keeps its target. It may only pass from a construct that an edit removes to one that the same edit adds.
import { anyOf, isBlock, isDef, isDefinition, isLoop, isSend } from "../../ast/groups.js";
import type { Node } from "../../ast/nodes.js";
import { GROUPS, type NodeType } from "../../ast/schema/schema.js";
import { callOf, nameOf } from "../../ast/spelling.js";
import { walk } from "../../ast/walk.js";
import { flatMap } from "../../source/support/flat-map.js";
import { once } from "../../source/support/once.js";
import { contains } from "../../source/range.js";
import { areApart, lostParameter, type Programs, type Rebinding } from "./mentions.js";
import type { Survivors } from "./survivors.js";

const isKeywordJump = anyOf(...GROUPS.jump, "yield", "super", "zsuper");

const FORWARDED: Partial<Record<NodeType, string>> = {
  forwarded_args: "...",
  forwarded_restarg: "*",
  forwarded_kwrestarg: "**",
};

/**
 * How a jump is written, or null for any other node. `block_given?` and the `*`, `**`, `&` and `...` that pass arguments
 * on are no jumps, but belong to a method as `yield` does.
 */
export function keywordOf(node: Node): string | null {
  if (isKeywordJump(node)) return node.type === "zsuper" ? "super" : node.type;
  if (node.type === "send")
    return node.receiver === null && node.methodName === "block_given?" ? node.methodName : null;
  if (node.type === "block_pass") return node.value === null ? "&" : null;
  return FORWARDED[node.type] ?? null;
}

export function findRetargetedJumps({ source, old: oldRoot, result, survivors, before, after }: Programs): Rebinding[] {
  const [oldTargets, newTargets] = [oldRoot, result].map((root) =>
    once(() => targetsIn(root, survivors.unchangedMethods)),
  );
  return flatMap(survivors.all, ({ old, actual }) => {
    if (losesArity(old, actual)) {
      const reason = `the ${definesMethod(old) ? "method" : "lambda"} on line ${source.lineOf(old.start)} would take another number of arguments`;
      return { reason, added: [], changed: [old] };
    }
    if (old.type !== actual.type) return [];
    const keyword = keywordOf(old);
    if (keyword !== null && keyword === keywordOf(actual)) {
      const [from, to] = [oldTargets().get(old) ?? null, newTargets().get(actual) ?? null];
      if (keepsTarget(from, to, survivors, false) && isAlike(old, from, to)) return [];
      const reason = `the \`${keyword}\` on line ${source.lineOf(old.start)} would belong to another ${ownerOf(old)}`;
      return retargeting(old, from, to, reason, survivors);
    }
    const [was, is] = [before.at(old), after.at(actual)];
    if (was?.kind !== "implicit" || is?.kind !== "implicit") return [];
    const [from, to] = [was.scope.node, is.scope.node];
    if (keepsTarget(from, to, survivors, true) && takesApart(from) === takesApart(to)) return [];
    return retargeting(old, from, to, lostParameter(was.name), survivors);
  });
}

/** With `mayJoin`, it may also pass to a block beside its own, as in `select { it.a }.map { it.b }` made one. */
function keepsTarget(from: Node | null, to: Node | null, survivors: Survivors, mayJoin: boolean): boolean {
  if (from === null || to === null) return from === to;
  const origin = survivors.originOf(to);
  if (origin === from) return true;
  const author = survivors.authors.get(to);
  const isRemoved = author !== undefined && contains(author, from) && !survivors.survives(from);
  return isRemoved && (origin === null || (mayJoin && areApart(origin, from)));
}

function retargeting(old: Node, from: Node | null, to: Node | null, reason: string, survivors: Survivors): Rebinding {
  const origin = to && survivors.originOf(to);
  return { reason, added: origin === null ? [to] : [], changed: [from && callOf(from), from, origin, old] };
}

function ownerOf({ type }: Node): string {
  if (type === "retry") return "`rescue`";
  if (type === "return") return "method or lambda";
  return type === "break" || type === "next" || type === "redo" ? "block or loop" : "method";
}

/** `break` raises an error in a proc that has outlived its call, and a bare `super` in `define_method`. */
function isAlike({ type }: Node, from: Node | null, to: Node | null): boolean {
  if (from === null || to === null) return true;
  if (type === "retry") return from.type === to.type;
  if (type === "break") return isLambda(from) === isLambda(to) && isProc(from) === isProc(to);
  return type !== "zsuper" || isBlock(from) === isBlock(to);
}

/** A lambda without parameters takes as many arguments as its `it` or `_1` and the like say. */
function losesArity(old: Node, actual: Node): boolean {
  if (implicitArity(old) === 0 || !isBlock(actual) || !(isLambda(actual) || definesMethod(actual))) return false;
  const hasParameters = actual.type === "block" && actual.params.children.length > 0;
  return !hasParameters && implicitArity(actual) !== implicitArity(old);
}

function implicitArity(node: Node): number {
  return node.type === "numblock" ? Number(node.count) : node.type === "itblock" ? 1 : 0;
}

/** `_1` is the whole argument, unless the block uses `_2` as well. */
function takesApart(block: Node | null): boolean {
  return block?.type === "numblock" && block.count > 1;
}

/** Ruby before 3.3 parses these, and fails only when it compiles them. Gives nothing if the source has as many. */
export function findMisplacedJumps(before: Node | null, after: Node | null): { place: Node; reason: string }[] {
  const misplacedIn = (root: Node | null): { place: Node; reason: string }[] =>
    [...targetsIn(root)].flatMap(([jump, target]) => {
      const allowed = placeNeededBy(jump, target);
      const reason = `the result would not compile: \`${jump.type}\` is allowed only in ${allowed}`;
      return allowed === null ? [] : { place: jump, reason };
    });
  const misplaced = misplacedIn(after);
  return misplaced.length > 0 && misplaced.length > misplacedIn(before).length ? misplaced : [];
}

/** Null if the target will do. Outside any definition, the code may be a fragment of a method or a block. */
function placeNeededBy({ type }: Node, target: Node | null): string | null {
  if (type === "retry") return target?.type === "resbody" ? null : "a `rescue` clause";
  if (target === null || !isDefinition(target)) return null;
  if (type === "yield") return isDef(target) ? null : "a method";
  return type === "break" || type === "next" || type === "redo" ? "a loop or a block" : null;
}

/** Null for a jump whose target is not in the tree. */
export function targetsIn(root: Node | null, skipped?: ReadonlySet<Node>): Map<Node, Node | null> {
  const targets = new Map<Node, Node | null>();
  walk(root, {
    enter(node, ancestors) {
      if (keywordOf(node) === null) return isDef(node) && skipped?.has(node) ? "skip" : undefined;
      const target = ancestors.findLast((parent, index) => catches(parent, ancestors[index + 1] ?? node, node));
      targets.set(node, target ?? null);
    },
  });
  return targets;
}

/** Is `parent` the target of a jump that stands in its `child`? */
function catches(parent: Node, child: Node, { type }: Node): boolean {
  if (isDefinition(parent)) return child === parent.body || (isDef(parent) && child === parent.params);
  const isInBlock = isBlock(parent) && child !== parent.call;
  // Ruby parses a `retry` in a block or after `ensure`, but does not compile it.
  if (type === "retry") {
    const isEnsured = parent.type === "ensure" && child === parent.ensureBody;
    return isInBlock || isEnsured || (parent.type === "resbody" && child === parent.body);
  }
  if (type === "return") return isInBlock && (isLambda(parent) || definesMethod(parent));
  if (type === "super" || type === "zsuper") return isInBlock && definesMethod(parent);
  if (type !== "break" && type !== "next" && type !== "redo") return false;
  return isInBlock || (isLoop(parent) && (parent.type !== "for" || child === parent.body));
}

function nameOfCall(block: Node): string | null {
  return isBlock(block) && isSend(block.call) ? block.call.methodName : null;
}

function isLambda(node: Node): boolean {
  return callOf(node).type === "lambda" || nameOfCall(node) === "lambda";
}

function isProc(node: Node): boolean {
  const call = callOf(node);
  return (
    nameOfCall(node) === "proc" ||
    (nameOfCall(node) === "new" && isSend(call) && call.receiver !== null && nameOf(call.receiver) === "Proc")
  );
}

function definesMethod(block: Node): boolean {
  return nameOfCall(block) === "define_method" || nameOfCall(block) === "define_singleton_method";
}
