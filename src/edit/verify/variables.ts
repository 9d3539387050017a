// A rewrite never merges two variables, nor splits one.
import { NOWHERE } from "../../ast/node.js";
import type { Node } from "../../ast/nodes.js";
import type { Local } from "../../ast/scopes/types.js";
import { groupedBy } from "../../source/support/grouped-by.js";
import { changedLifetime } from "./lifetimes.js";
import { areApart, keepsScope, lostParameter, type LocalMention, type Programs, type Rebinding } from "./mentions.js";

export function findReboundVariables(programs: Programs, all: readonly LocalMention[]): Rebinding[] {
  // `it` and `_1` belong to a block, as a jump does.
  const mentions = all.filter(({ before, after }) => before?.kind !== "implicit" || after?.kind !== "implicit");
  const checker = new Checker(programs, mentions);
  // An edit is refused for its first fault, and a split or a merge explains more than a move.
  return [
    ...mentions.flatMap((mention) => checker.split(mention) ?? checker.merge(mention) ?? []),
    ...mentions.flatMap((mention) => checker.move(mention) ?? []),
  ];
}

class Checker {
  private readonly byBefore: ReadonlyMap<Local | undefined, readonly LocalMention[]>;
  private readonly byAfter: ReadonlyMap<Local | undefined, readonly LocalMention[]>;
  private readonly origins: ReadonlyMap<number, number>;

  constructor(
    private readonly programs: Programs,
    mentions: readonly LocalMention[],
  ) {
    this.byBefore = groupedBy(mentions, ({ before }) => before);
    this.byAfter = groupedBy(mentions, ({ after }) => after);
    this.origins = new Map(mentions.map(({ old, actual }) => [actual.start, old.start]));
  }

  /** One variable has become two. */
  split(mention: LocalMention): Rebinding | null {
    const other = this.byBefore.get(mention.before)?.[0] ?? mention;
    if (other.after === mention.after) return null;
    // Code that is printed twice has its own variables each time.
    const origin = this.originOf(mention.after);
    if (origin !== undefined && origin === this.originOf(other.after)) return null;
    const isHidden = [mention, other].some(({ after }) => this.isNewParameter(after));
    const reason = `${this.places(mention, other)} would no longer be the same variable`;
    return this.rebinding(mention, other, isHidden ? hiddenBy(mention.name) : reason);
  }

  /** Two variables have become one. */
  merge(mention: LocalMention): Rebinding | null {
    const other = this.byAfter.get(mention.after)?.[0] ?? mention;
    if (other.before === mention.before || areJoinedParameters(mention, other)) return null;
    const isParameter = [mention, other].some(
      ({ before }) => before?.kind === "parameter" && before.scope.kind === "block",
    );
    const reason = `${this.places(mention, other)} would become the same variable`;
    return this.rebinding(mention, other, isParameter ? lostParameter(mention.name) : reason);
  }

  /** A variable is whole, but of another sort or in another scope. Its first mention speaks for it. */
  move(mention: LocalMention): Rebinding | null {
    const { name, before, after } = mention;
    const all = this.byBefore.get(before) ?? [];
    // Code out of sight mentions an outer local, so a named group must not start or stop assigning to one.
    if ((before === undefined || after === undefined) && (before ?? after)?.kind === "outer")
      return this.rebinding(mention, mention, `\`${name}\` would become another variable`);
    if (before === undefined || after === undefined || all[0] !== mention) return null;
    let reason: string | null = null;
    if (!isSameSort(before, after)) {
      reason = before.kind === "implicit" ? lostParameter(name) : `\`${name}\` would become another variable`;
    } else if (before.kind === "variable" && this.isNewParameter(after)) {
      reason = hiddenBy(name);
    } else if (!keepsScope(mention, this.programs.survivors)) {
      reason = changedLifetime(all, this.programs);
    }
    return reason === null ? null : this.rebinding(mention, mention, reason);
  }

  /** Where the source has the declaration of a new local, if that survived. */
  private originOf(local: Local | undefined): number | undefined {
    return this.origins.get(local?.declaration?.start ?? NOWHERE);
  }

  private isNewParameter(local: Local | undefined): boolean {
    return local?.kind === "parameter" && this.originOf(local) === undefined;
  }

  private places(...mentions: LocalMention[]): string {
    const lines = mentions.map(({ old }) => this.programs.source.lineOf(old.start));
    const [first, last, name] = [Math.min(...lines), Math.max(...lines), `\`${mentions[0].name}\``];
    return first === last ? `two mentions of ${name} on line ${first}` : `${name} on line ${first} and on line ${last}`;
  }

  private rebinding(mention: LocalMention, other: LocalMention, reason: string): Rebinding {
    const { survivors } = this.programs;
    const [moved, fixed] = keepsScope(mention, survivors) ? [other, mention] : [mention, other];
    return {
      reason,
      added: [moved.after?.scope.node ?? null, moved.after?.declaration ?? null, fixed.after?.declaration ?? null],
      changed: [
        keepsScope(moved, survivors) ? null : (moved.before?.scope.node ?? null),
        moved.before?.declaration ?? null,
        moved.old,
        fixed.old,
      ],
    };
  }
}

function hiddenBy(name: string): string {
  return `the replacement's parameter \`${name}\` would hide the variable of that name`;
}

/** `select { |x| … }.map { |x| … }` may become one block, unless it assigns to its parameter. */
function areJoinedParameters({ before: first, after }: LocalMention, { before: second }: LocalMention): boolean {
  if (first?.kind !== "parameter" || second?.kind !== "parameter" || after?.writes.length !== 1) return false;
  const parametersOf = ({ scope }: Local): string =>
    scope.locals.flatMap(({ kind, name }) => (kind === "parameter" ? name : [])).join();
  return areApart(first.scope.node as Node, second.scope.node as Node) && parametersOf(first) === parametersOf(second);
}

/** These have no declaration that could survive with them. */
function isSameSort(before: Local, after: Local): boolean {
  return (["outer", "implicit"] as const).every((kind) => (before.kind === kind) === (after.kind === kind));
}
