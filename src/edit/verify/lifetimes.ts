// A variable of a block is new in each call. One in `while` or `for` lives on from round to round.
import { isBlock, isLoop, isNamedParameter, isSend } from "../../ast/groups.js";
import type { Node } from "../../ast/nodes.js";
import type { Local } from "../../ast/scopes/types.js";
import { walk } from "../../ast/walk.js";
import { contains, type Range } from "../../source/range.js";
import type { LocalMention, Programs } from "./mentions.js";
import type { RunOrder } from "./run-order.js";
import { predecessor } from "../../ast/spelling.js";

/** The methods that are done with their block when they return, so that it cannot see a later round. */
const ITERATORS = new RegExp(
  String.raw`^(?:each(?:_\w+)?|\w+_each|(?:flat_|filter_)?map!?|collect!?|select!?|filter!?|reject!?|find|detect|` +
    String.raw`inject|reduce|sum|count|(?:any|all|none|one)\?|(?:sort|min|max|group)_by|times|upto|downto|step|loop|tap|then)$`,
);

/** Why a variable would behave otherwise in its new scope, or null. `mentions` are all of it that survive. */
export function changedLifetime(mentions: readonly LocalMention[], programs: Programs): string | null {
  const { source, sourceOrder, resultOrder } = programs;
  const [{ name, old, actual, before, after }] = mentions;
  if (roundsAround(old, before as Local, sourceOrder()) === roundsAround(actual, after as Local, resultOrder()))
    return null;
  const variable = `\`${name}\` on line ${source.lineOf(old.start)}`;
  const uses = new Uses(mentions, programs);
  if (uses.isHeldByClosure())
    return `a block holds on to ${variable}, and the change decides whether each round has its own`;
  return uses.reads.every((read) => uses.writeBefore(read) !== undefined)
    ? null
    : `${variable} may be read before it is set, and the change decides whether it has the value of the last round`;
}

/** The surviving mentions of one variable, at their places in the source. */
export class Uses {
  readonly reads: readonly LocalMention[];
  private readonly paths: ReadonlyMap<LocalMention, readonly Node[]>;
  private readonly writes: { readonly mention: LocalMention; readonly assigned: Range }[] = [];
  private readonly order: RunOrder;

  constructor(mentions: readonly LocalMention[], { sourceOrder }: Programs) {
    this.order = sourceOrder();
    const local = mentions[0].before as Local;
    const reads = new Set(local.reads.map(({ start }) => start));
    this.reads = mentions.filter(({ old }) => reads.has(old.start));
    this.paths = new Map(mentions.map((mention) => [mention, pathInScope(this.order, mention.old, local)]));
    for (const [mention, path] of this.paths) {
      const assigned = reads.has(mention.old.start) ? null : stepsAssignedBy(mention.old, path, this.order);
      if (assigned !== null) this.writes.push({ mention, assigned });
    }
  }

  isHeldByClosure(): boolean {
    return [...this.paths].some(([{ old }, path]) => path.some((node) => mayOutliveRound(node, old)));
  }

  /** The last write that has surely run when a read is reached. */
  writeBefore({ old }: LocalMention): LocalMention | undefined {
    const step = this.order(old);
    return this.writes.findLast(({ assigned }) => contains(assigned, step))?.mention;
  }
}

/** The nodes from the local's scope, which is not among them, down to the parent of `node`. */
export function pathInScope(order: RunOrder, node: Node, { scope }: Local): Node[] {
  const path: Node[] = [];
  for (let { outer } = order(node); outer !== null && outer.node !== scope.node; { outer } = outer)
    path.push(outer.node);
  return path.reverse();
}

/** How many constructs can run a mention again while its variable lives. */
function roundsAround(mention: Node, local: Local, order: RunOrder): number {
  const path = pathInScope(order, mention, local).filter((node) => !isBlock(node) || !contains(node.call, mention));
  const { node: scope } = local.scope;
  // `redo` starts a block again without making its variables anew.
  const redone = [...(scope === null ? [] : [scope]), ...path].filter((node) => isBlock(node) || isLoop(node));
  return path.filter(repeats).length + redone.filter((node) => isTargetOf("redo", node)).length;
}

export function repeats(node: Node): boolean {
  return isBlock(node) || isLoop(node) || (node.type === "rescue" && isTargetOf("retry", node));
}

function isTargetOf(jump: "redo" | "retry", target: Node): boolean {
  let isTarget = false;
  walk(target, {
    enter(node) {
      isTarget ||= node.type === jump;
      return jump === "redo" && node !== target && (isBlock(node) || isLoop(node)) ? "skip" : undefined;
    },
  });
  return isTarget;
}

export function mayOutliveRound(node: Node, mention: Node): boolean {
  if (!isBlock(node) || contains(node.call, mention)) return false;
  if (!isSend(node.call) || !ITERATORS.test(node.call.methodName)) return true;
  let link: Node | null = node.call;
  while (link !== null && !(isSend(link) && link.methodName === "lazy")) link = predecessor(link);
  return link !== null;
}

/** The code that runs only after the write has. Null if it may assign nothing. */
function stepsAssignedBy(write: Node, path: readonly Node[], order: RunOrder): Range | null {
  if (isNamedParameter(write)) return { start: order(write).end, end: Infinity };
  let [child, start]: [Node, number] = [write, order(write).end];
  for (const parent of path.toReversed()) {
    if ((parent.type === "for" || parent.type === "resbody") && parent.target === child)
      return parent.body && order(parent.body);
    if (parent.type === "in_pattern" && parent.pattern === child) return { start, end: order(parent).end };
    if (!alwaysRuns(child, parent)) break;
    // `a, b = a` and `/(?<a>.)/ =~ a` assign last.
    if (parent.type === "masgn" || parent.type === "match_with_lvasgn") start = order(parent).end;
    child = parent;
  }
  return { start, end: order(child).end };
}

/** Does `child` run whenever `parent` does, before all of `parent` that stands after it? */
function alwaysRuns(child: Node, parent: Node): boolean {
  switch (parent.type) {
    case "begin":
    case "kwbegin":
    case "send":
    case "array":
    case "mlhs":
    case "splat":
    case "masgn":
    case "lvasgn":
    case "ivasgn":
    case "match_with_lvasgn":
    case "match_pattern":
    case "array_pattern":
    case "hash_pattern":
    case "const_pattern":
    case "match_as":
    case "match_rest":
    case "pair":
      return true;
    case "if":
    case "while":
    case "until":
      return child === parent.condition;
    case "and":
    case "or":
      return child === parent.left;
    case "case":
      return child === parent.subject;
    default:
      return false;
  }
}
