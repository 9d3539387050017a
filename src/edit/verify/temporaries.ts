// A replacement's temporary may share its variable with other code, as long as neither reads what the other wrote.
import type { Node } from "../../ast/nodes.js";
import type { Local } from "../../ast/scopes/types.js";
import { lastUpTo, startingIn } from "../../source/support/bisect.js";
import { byStart, contains, type Range } from "../../source/range.js";
import { groupedBy } from "../../source/support/grouped-by.js";
import type { Edit } from "../draft.js";
import { mayOutliveRound, pathInScope, repeats, Uses } from "./lifetimes.js";
import { keepsScope, type LocalMention, type Programs, type Rebinding } from "./mentions.js";
import type { Agreement } from "./tree.js";

/** A mention in the new tree. */
interface Temporary {
  readonly node: Node;
  readonly edit: Edit | null;
}

/** A write, at its place in the order in which the new program runs. */
interface Step extends Range {
  readonly node: Node;
}

export function findClobberedVariables(
  programs: Programs,
  mentions: readonly LocalMention[],
  agreements: readonly Agreement[],
): Rebinding[] {
  const temporaries = agreements
    .filter(({ expected }) => expected.draft.reading === "temporary")
    .map(({ expected, actual }) => ({ node: actual, edit: expected.edit }));
  if (temporaries.length === 0) return [];
  const sharers = groupedBy(mentions, ({ after }) => after);
  const { authors } = programs.survivors;
  const repeaters = groupedBy([...authors.keys()].filter(repeats), (node) => authors.get(node));
  return [...groupedBy(temporaries, ({ node }) => programs.after.at(node))].flatMap(([local, own]) => {
    const variable = new SharedVariable(local, own, programs);
    const culprits = [...variable.clobberingSource(sharers.get(local) ?? []), ...variable.clobberedInEdits(repeaters)];
    const reason = `the replacement's \`${local.name}\` would overwrite the variable of that name`;
    return culprits.map((node) => ({ reason, added: [node], changed: [] }));
  });
}

class SharedVariable {
  private readonly writes: readonly Step[];
  private readonly editsByStart: ReadonlyMap<number, Edit | null>;

  constructor(
    private readonly local: Local,
    private readonly temporaries: readonly Temporary[],
    private readonly programs: Programs,
  ) {
    this.writes = this.inOrder(local.writes);
    this.editsByStart = new Map(temporaries.map(({ node, edit }) => [node.start, edit]));
  }

  /** The temporaries whose value a read of the source could get. */
  clobberingSource(mentions: readonly LocalMention[]): Node[] {
    const { local, programs } = this;
    const all = this.temporaries.map(({ node }) => node);
    // Code out of sight reads an outer local, and a bare `super` a parameter.
    if (local.kind === "outer" || (local.kind === "parameter" && mentions.length > 0)) return all;
    if (mentions.length === 0) return [];
    if (!mentions.every((mention) => keepsScope(mention, programs.survivors))) return all;
    const uses = new Uses(mentions, programs);
    if (uses.isHeldByClosure()) return all;
    const surviving = new Set(mentions.map(({ actual }) => actual.start));
    return uses.reads.flatMap((read) => {
      const write = uses.writeBefore(read);
      if (write === undefined) return all;
      const around = pathInScope(programs.resultOrder(), read.actual, local).filter(repeats);
      return this.writesBetween(write.actual, read.actual, around).filter(({ start }) => !surviving.has(start));
    });
  }

  /** The temporaries that other code sets before their own replacement has read them. `f(1, f(2, 3))` has two. */
  clobberedInEdits(repeaters: ReadonlyMap<Edit | null, readonly Node[]>): Node[] {
    return [...groupedBy(this.temporaries, ({ edit }) => edit)].flatMap(([edit, own]) => {
      const nodes = own.map(({ node }) => node);
      const writes = this.inOrder(nodes.filter(({ type }) => type !== "lvar"));
      const isClobbered = (read: Node): boolean => {
        const write = lastUpTo(writes, this.programs.resultOrder()(read).start)?.node ?? read;
        const around = (repeaters.get(edit) ?? []).filter((node) => contains(node, read));
        return this.writesBetween(write, read, around).some(({ start }) => this.editsByStart.get(start) !== edit);
      };
      return nodes.filter((node) => node.type === "lvar" && isClobbered(node));
    });
  }

  /** `around` are the loops and blocks that hold the read. In one that lacks the write, a later write comes first. */
  private writesBetween(write: Node, read: Node, around: readonly Node[]): Node[] {
    const order = this.programs.resultOrder();
    const ends = around
      .filter((node) => !contains(node, write))
      .map((node) => (mayOutliveRound(node, read) ? Infinity : order(node).end));
    const steps = { start: order(write).end, end: Math.max(order(read).start, ...ends) + 1 };
    return startingIn(this.writes, steps).flatMap(({ node }) => (node.start === write.start ? [] : node));
  }

  /** An assignment takes effect at its end: in `a = a + 1` the read comes first. */
  private inOrder(writes: readonly Node[]): Step[] {
    const order = this.programs.resultOrder();
    return writes.map((node) => ({ start: order(node).end, end: order(node).end, node })).sort(byStart);
  }
}
