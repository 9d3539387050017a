// What is put into a collection: `@crates << crate`, `by_name[name] = crate`.
import { isSend, type NodeIn } from "../../../ast/groups.js";
import type { NodeOf } from "../../../ast/node.js";
import type { Node } from "../../../ast/nodes.js";
import type { Collector } from "../collector.js";
import { additionsName, type Collection, listOf, partOf, type Value } from "../facts.js";

/** Where the new items are: among the arguments, within them, or where nobody can tell. */
const ADDERS: ReadonlyMap<string, string> = new Map(
  Object.entries({
    arguments: "<< push append unshift prepend",
    within: "concat replace merge! update reverse_merge!",
    unknown: "insert store fill map! collect! flatten! transform_keys! transform_values! default= default_proc=",
  }).flatMap(([where, names]) => names.split(" ").map((name) => [name, where])),
);

export function collectAdded(collector: Collector, { receiver, methodName, args }: NodeIn<"send">): void {
  const where = ADDERS.get(methodName);
  if (where === undefined || receiver === null) return;
  if (where === "unknown") return addTo(collector, receiver, listOf(null));
  for (const arg of args) {
    const value = collector.valueOf(arg);
    if (where === "arguments") addTo(collector, receiver, listOf(value));
    else addTo(collector, receiver, value?.kind === "collection" ? looseOf(value) : listOf(partOf("item", value)));
  }
}

export function collectStored(collector: Collector, { receiver, args, operatorSpan }: NodeOf<"indexasgn">): void {
  const { parent } = collector;
  const all = operatorSpan === null && parent?.type === "or_asgn" ? [...args, parent.value] : args;
  const item = all.length === 2 ? collector.valueOf(all[1]) : null;
  addTo(collector, receiver, entryOf(collector.valueOf(args.at(0) ?? null), item));
}

function looseOf(collection: Collection): Collection {
  return { ...collection, isTuple: false };
}

function entryOf(key: Value, item: Value): Collection {
  return { kind: "collection", className: "Hash", items: [item], keys: [key], isTuple: false };
}

/** It is filed under the variable, the reader or the constant through which the collection is reached. */
function addTo(collector: Collector, receiver: Node, contents: Collection): void {
  const holder = holderIn(receiver);
  const { locals, self } = collector.context;
  if (holder.type === "lvar" || holder.type === "lvasgn") locals.add(holder.name, contents);
  else if (holder.type === "ivar" || holder.type === "ivasgn")
    collector.implyMember(additionsName(holder.name), self, contents, holder);
  else if (holder.type === "const" || holder.type === "cvar" || holder.type === "cvasgn")
    collector.implyMember(additionsName(holder.name), null, contents, holder);
  else if (isSend(holder) && holder.args.length === 0) {
    const on = holder.receiver === null ? self : collector.valueOf(holder.receiver);
    collector.implyMember(additionsName(holder.methodName), on, contents, holder);
  } else if (holder.type === "index" || holder.type === "indexasgn")
    addTo(collector, holder.receiver, entryOf(collector.valueOf(holder.args.at(0) ?? null), null));
}

/** The `@a` of `(@a ||= []) << 1 << 2`. */
function holderIn(node: Node): Node {
  for (;;) {
    if (node.type === "begin" && node.statements.length === 1) node = node.statements[0];
    else if (node.type === "or_asgn") node = node.target;
    else if (isSend(node) && node.receiver !== null && ADDERS.has(node.methodName)) node = node.receiver;
    else return node;
  }
}
