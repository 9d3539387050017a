import type { NodeOf } from "../../ast/node.js";
import type { Node } from "../../ast/nodes.js";
import { On } from "../tokens/events.js";
import type { Builder, RipperSexp } from "./builder.js";

type List = NodeOf<"args">;

/** The places in `[:params, …]`. */
const enum Slot {
  Leading = 1,
  Optional,
  Rest,
  Trailing,
  Keywords,
  KeywordRest,
  Block,
}

/** Those of a method or a lambda. Ripper drops the block locals of a lambda. */
export function parameters(builder: Builder, list: List | null): RipperSexp {
  const params = slots(builder, list?.params ?? []);
  return list === null || list.beginSpan === null ? params : ["paren", params];
}

export function blockParameters(builder: Builder, list: List | null): RipperSexp | null {
  if (list === null || list.beginSpan === null) return null;
  const params = slots(builder, list.params);
  const last = list.params.findLast((param) => param.type !== "shadowarg");
  if (last?.type === "arg" || last?.type === "mlhs") {
    const lastToken = builder.indexAt(last.type === "arg" ? last.start : last.end - 1);
    if (builder.events.event(builder.neighbor(lastToken, 1)) === On.comma) params[Slot.Rest] = ["excessed_comma"];
  }
  const locals = list.params.filter((param) => param.type === "shadowarg").map(({ start }) => builder.leaf(start));
  return ["block_var", params, locals.length > 0 && locals];
}

function slots(builder: Builder, nodes: readonly Node[]): RipperSexp {
  const params: RipperSexp = ["params", null, null, null, null, null, null, null];
  const append = (slot: Slot, item: RipperSexp): number => ((params[slot] ??= []) as RipperSexp).push(item);
  for (const node of nodes) {
    switch (node.type) {
      case "arg":
      case "mlhs":
        append((params[Slot.Optional] ?? params[Slot.Rest]) ? Slot.Trailing : Slot.Leading, positional(builder, node));
        break;
      case "optarg":
      case "kwoptarg":
        append(node.type === "optarg" ? Slot.Optional : Slot.Keywords, [
          builder.leaf(node.start),
          builder.node(node.value),
        ]);
        break;
      case "kwarg":
        append(Slot.Keywords, [builder.leaf(node.start), false]);
        break;
      case "restarg":
        params[Slot.Rest] = positional(builder, node);
        break;
      case "kwrestarg":
        params[Slot.KeywordRest] = prefixed(builder, "kwrest_param", node);
        break;
      case "kwnilarg":
        params[Slot.KeywordRest] = "nil";
        break;
      case "forward_arg":
        params[Slot.KeywordRest] = ["args_forward"];
        break;
      case "blockarg":
        params[Slot.Block] = prefixed(builder, "blockarg", node);
        break;
      case "blocknilarg":
        params[Slot.Block] = "nil";
    }
  }
  return params;
}

function positional(builder: Builder, node: Node): RipperSexp {
  if (node.type === "restarg") return prefixed(builder, "rest_param", node);
  if (node.type !== "mlhs") return builder.leaf(node.start);
  return ["mlhs", ...node.targets.map((target) => positional(builder, target))];
}

function prefixed(builder: Builder, event: string, node: NodeOf<"restarg" | "kwrestarg" | "blockarg">): RipperSexp {
  return [event, node.nameSpan === null ? null : builder.leafIn(node.nameSpan)];
}
