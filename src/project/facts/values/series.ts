// The calls that have one receiver. What an object is asked in one place tells what it can be in another.
import { anyOf, isBlock, isSend } from "../../../ast/groups.js";
import type { Node } from "../../../ast/nodes.js";
import { GROUPS } from "../../../ast/schema/schema.js";
import type { Range } from "../../../source/range.js";
import type { Context } from "../context.js";
import type { Series } from "../facts.js";

/** Both keep the work linear in the size of a file. */
const MOST_CALLS = 50;
const MOST_DEPTH = 50;

/** Not all their parts run whenever they do. */
const hasBranches = anyOf(
  ...GROUPS.block,
  ...GROUPS.definition,
  ...GROUPS.logical,
  ...GROUPS.loop,
  ...(["if", "case", "case_match", "rescue", "ensure", "or_asgn", "and_asgn", "csend", "defined?"] as const),
  ...(["when", "in_pattern", "resbody", "optarg", "kwoptarg"] as const),
);

/** The series that a further call would join. */
export class OpenSeries {
  readonly jumps: number[] = [];
  /** By the local, or by `self` and the name. */
  private readonly byHolder = new Map<object | null, Map<string, Series>>();

  /** Null for a receiver that may be another object each time. */
  of(receiver: Node | null, context: Context): Series | null {
    const name = receiver === null ? null : nameOf(receiver);
    if (receiver === null || name === null) return null;
    const byName = this.heldBy(receiver, name, context);
    const series = byName.get(name);
    if (series !== undefined && series.calls.length < MOST_CALLS) return series;
    byName.set(name, { calls: [], jumps: this.jumps });
    return this.of(receiver, context);
  }

  /** In a loop the calls before an assignment come after it too, so they say nothing of each other any more. */
  end(variable: Node & { readonly name: string }, context: Context): void {
    const byName = this.heldBy(variable, variable.name, context);
    byName.get(variable.name)?.calls.splice(0);
    byName.delete(variable.name);
  }

  private heldBy({ type }: Node, name: string, { locals, self }: Context): Map<string, Series> {
    const holder = type === "lvar" || type === "lvasgn" || type === "match_var" ? locals.valueOf(name) : self;
    const byName = this.byHolder.get(holder) ?? new Map<string, Series>();
    this.byHolder.set(holder, byName);
    return byName;
  }
}

function nameOf(receiver: Node): string | null {
  if (receiver.type === "lvar" || receiver.type === "ivar") return receiver.name;
  return isSend(receiver) && receiver.receiver === null && receiver.args.length === 0 ? receiver.methodName : null;
}

export function branchOf(node: Node, ancestors: readonly Node[]): Range {
  let inner = node;
  for (const outer of ancestors.slice(-MOST_DEPTH).reverse()) {
    if (hasBranches(outer) && inner !== certainPartOf(outer)) break;
    inner = outer;
  }
  return { start: inner.start, end: inner.end };
}

function certainPartOf(node: Node): Node | null {
  if (isBlock(node)) return node.call;
  switch (node.type) {
    case "if":
      return node.condition;
    case "case":
    case "case_match":
      return node.subject;
    case "and":
    case "or":
      return node.left;
    case "csend":
      return node.receiver;
    default:
      return null;
  }
}
