// The facts of variables, and what locals are given.
import { isOperatorAssignment, type NodeIn } from "../../ast/groups.js";
import type { NodeOf } from "../../ast/node.js";
import type { Node } from "../../ast/nodes.js";
import type { Collector } from "./collector.js";
import { holderOfClassVariables } from "./context.js";
import { derived, either, kindOfMember, partOf, type Value } from "./facts.js";

export function visitVariable(collector: Collector, node: NodeOf<"ivar" | "cvar" | "gvar">): void {
  const { name } = node;
  if (!collector.wantsReference(name)) return;
  const site = { range: node, extent: node };
  collector.mention(kindOfMember(name), name, "reference", site, holderOf(collector, name), collector.context.caller);
}

export function visitAssignment(collector: Collector, node: NodeIn<"variableAssignment">): void {
  const { name, start } = node;
  const value = assignedValueOf(collector, node);
  if (collector.details !== null) collector.series.end(node, collector.context);
  if (node.type === "lvasgn") return collector.context.locals.assign(name, value);
  const site = { range: { start, end: start + name.length }, extent: node };
  if (node.type === "gvasgn") collector.mention("global variable", name, "definition", site, null);
  else collector.defineMember(name, holderOf(collector, name), value, site);
}

export function visitParameter(collector: Collector, node: Node & { readonly name: string | null }): void {
  if (node.name !== null) collector.context.locals.declare(node.name, collector.values.given.get(node) ?? null);
}

function holderOf(collector: Collector, name: string): Value {
  return name.startsWith("@@") ? holderOfClassVariables(collector.context) : collector.context.self;
}

function assignedValueOf(collector: Collector, node: NodeIn<"variableAssignment">): Value {
  const { parent } = collector;
  if (node.value !== null) return collector.valueOf(node.value);
  if (parent !== undefined && isOperatorAssignment(parent))
    return collector.valueOf(parent.type === "op_asgn" ? parent : parent.value);
  const assignment = collector.ancestors.at(-2);
  if (parent?.type === "mlhs" && assignment?.type === "masgn") {
    const position = parent.targets.some(({ type }) => type === "splat") ? null : parent.targets.indexOf(node);
    return partOf("item", collector.valueOf(assignment.value), position);
  }
  if (parent?.type !== "resbody" || parent.exceptions?.type !== "array") return null;
  return either(parent.exceptions.elements.map((exception) => derived("instance", collector.valueOf(exception))));
}
