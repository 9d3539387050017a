// What an RSpec matcher or a stub is about.
import { isBlock, isSend, type NodeIn } from "../../ast/groups.js";
import type { Node } from "../../ast/nodes.js";
import { updated } from "../../ast/update.js";
import type { NameOwner } from "./row.js";

export const UNKNOWN_OWNER: NameOwner = { of: "unknown", on: null };

const EXPECTATIONS: ReadonlySet<string> = new Set(["to", "not_to", "to_not"]);
const SHOULDS: ReadonlySet<string> = new Set(["should", "should_not"]);
const TARGETS: Readonly<Record<string, NameOwner["of"]>> = {
  expect: "value",
  allow: "value",
  expect_any_instance_of: "instances",
  allow_any_instance_of: "instances",
};

/** The `a` of `expect(a).to receive(:b).once`, for the call of `receive`. */
export function subjectOf(matcher: Node, ancestors: readonly Node[]): NameOwner {
  let [chain, depth] = [matcher, ancestors.length - 1];
  const continues = (outer: Node): boolean =>
    (isSend(outer) && outer.receiver === chain) || (isBlock(outer) && outer.call === chain);
  while (depth >= 0 && continues(ancestors[depth])) chain = ancestors[depth--];
  const call = ancestors.at(depth);
  if (depth < 0 || call === undefined || !isSend(call)) return UNKNOWN_OWNER;
  const target = call.receiver;
  const subjectAt = (place: NodeIn<"send">): NameOwner => ({
    of: "value",
    on: updated(place, { methodName: "subject", args: [] }),
  });
  if (SHOULDS.has(call.methodName)) return target === null ? subjectAt(call) : ownerOfReceiver(target);
  if (target === null) return UNKNOWN_OWNER;
  if (isSend(target) && target.methodName === "is_expected") return subjectAt(target);
  const isTarget = isSend(target) && target.args.length === 1 && Object.hasOwn(TARGETS, target.methodName);
  return EXPECTATIONS.has(call.methodName) && isTarget
    ? { of: TARGETS[target.methodName], on: target.args[0] }
    : UNKNOWN_OWNER;
}

/** `A.any_instance` stands for the instances of `A`. */
export function ownerOfReceiver(receiver: Node | null): NameOwner {
  return receiver !== null && isSend(receiver) && receiver.methodName === "any_instance"
    ? { of: "instances", on: receiver.receiver }
    : { of: "value", on: receiver };
}
