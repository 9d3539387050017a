// What a test of its class says of a local: in `a.seal if a.is_a?(Crate)`, the receiver is a `Crate`.
import { anyOf, isDefinition, isSend, type NodeIn } from "../../../ast/groups.js";
import type { Node } from "../../../ast/nodes.js";
import { GROUPS } from "../../../ast/schema/schema.js";
import { walk } from "../../../ast/walk.js";
import type { Collector } from "../collector.js";
import { derived, either, type Value } from "../facts.js";

/** Both keep the work linear in the size of a file. */
const MOST_DEPTH = 20;
const LONGEST_GUARDED = 4000;

/** Their descendants are not all known, since the classes between are Ruby's. */
const TOO_WIDE =
  /^(?:BasicObject|Object|Kernel|Module|Class|Enumerable|Comparable|Numeric|IO|Exception|\w*(?:Standard|Runtime)Error)$/;
const LEAVES = /^(?:raise|fail)$/;
const isBinding = anyOf("lvasgn", "match_var", ...GROUPS.namedParameter);

export function valueOfReceiver(collector: Collector, call: NodeIn<"send">): Value {
  const { receiver } = call;
  const classes = receiver?.type === "lvar" ? classesOf(receiver.name, call, collector.ancestors) : null;
  if (classes === null || classes.some((one) => one.type === "const" && TOO_WIDE.test(one.name)))
    return collector.valueOf(receiver);
  return either(classes.map((one) => derived("instance", collector.valueOf(one))));
}

function classesOf(local: string, node: Node, ancestors: readonly Node[]): readonly Node[] | null {
  const around = ancestors.slice(-MOST_DEPTH).reverse();
  for (const [index, outer] of around.entries()) {
    const inner = around[index - 1] ?? node;
    if (isDefinition(outer) || node.start - inner.start > LONGEST_GUARDED) return null;
    const guard = guardIn(local, inner, outer, around.at(index + 1));
    if (guard !== null) return guard.code.some((code) => binds(code, local)) ? null : guard.classes;
  }
  return null;
}

interface Guard {
  readonly classes: readonly Node[];
  /** In which the local must keep its value. */
  readonly code: readonly Node[];
}

function guardIn(local: string, inner: Node, outer: Node, above: Node | undefined): Guard | null {
  const guardOf = (classes: readonly Node[] | null, code: readonly Node[] = [inner]): Guard | null =>
    classes && { classes, code };
  switch (outer.type) {
    case "if":
      return inner === outer.ifTrue ? guardOf(testedBy(outer.condition, local)) : null;
    case "and":
      return inner === outer.right ? guardOf(testedBy(outer.left, local)) : null;
    case "when": {
      const isOnLocal = above?.type === "case" && isLocal(above.subject, local);
      return isOnLocal && inner === outer.body && outer.patterns.every(isClass) ? guardOf(outer.patterns) : null;
    }
    case "resbody": {
      const { target, exceptions } = outer;
      const isRescued = target?.type === "lvasgn" && target.name === local && exceptions?.type === "array";
      return isRescued && inner === outer.body ? guardOf(exceptions.elements) : null;
    }
    // return unless a.is_a?(Crate)
    case "begin": {
      const code = outer.end - outer.start > LONGEST_GUARDED ? [] : outer.statements;
      const before = code.slice(0, Math.max(code.indexOf(inner), 0));
      const tests = before.map((one) =>
        one.type === "if" && leaves(one.ifFalse) ? testedBy(one.condition, local) : null,
      );
      const index = tests.findLastIndex((classes) => classes !== null);
      return index === -1 ? null : guardOf(tests[index], code.slice(index, before.length + 1));
    }
    default:
      return null;
  }
}

/** The classes of which the local has one if the condition holds. */
function testedBy(condition: Node, local: string): readonly Node[] | null {
  if (condition.type === "begin" && condition.statements.length === 1) return testedBy(condition.statements[0], local);
  if (condition.type === "and") return testedBy(condition.right, local) ?? testedBy(condition.left, local);
  if (!isSend(condition) || condition.receiver === null || condition.args.length !== 1) return null;
  const { receiver, methodName, args } = condition;
  const isClassOfLocal = (node: Node): boolean =>
    isSend(node) && node.methodName === "class" && isLocal(node.receiver, local);
  if (methodName === "===") return isLocal(args[0], local) && isClass(receiver) ? [receiver] : null;
  if (methodName === "==") return isClassOfLocal(receiver) ? args : isClassOfLocal(args[0]) ? [receiver] : null;
  return /^(?:is_a|kind_of|instance_of)\?$/.test(methodName) && isLocal(receiver, local) ? args : null;
}

/** A constant in capitals is more often a range or a pattern. */
function isClass(node: Node): boolean {
  return node.type === "const" && /[a-z]/.test(node.name);
}

function isLocal(node: Node | null, local: string): boolean {
  return node?.type === "lvar" && node.name === local;
}

function leaves(node: Node | null): boolean {
  if (node === null) return false;
  return /^(?:return|next|break)$/.test(node.type) || (isSend(node) && LEAVES.test(node.methodName));
}

function binds(code: Node, local: string): boolean {
  let isBound = false;
  walk(code, { enter: (node) => void (isBound ||= isBinding(node) && node.name === local) });
  return isBound;
}
