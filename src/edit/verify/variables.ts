// Two mentions that survive a rewrite are the same variable afterwards exactly if they were before.
import { capturedLocals } from "../../ast/captures.js";
import { anyOf, isBlock } from "../../ast/groups.js";
import { NOWHERE } from "../../ast/node.js";
import type { Node } from "../../ast/nodes.js";
import { GROUPS } from "../../ast/schema.js";
import type { Local, ScopeAnalysis } from "../../ast/scope.js";
import { ungrouped } from "../../ast/spelling.js";
import type { Range } from "../../source/range.js";
import type { Document } from "../document.js";
import { changedLifetime } from "./lifetimes.js";
import type { Survivors } from "./survivors.js";
import { type Survivor } from "./survivors.js";
import type { Agreement } from "./tree.js";

/** A place where the new program means something else, though its tree is as the draft has it. */
export interface Rebinding {
  readonly reason: string;
  /** What has changed, in the order of likelihood: nodes of the new tree, and ranges of the source. */
  readonly added: readonly (Node | null)[];
  readonly changed: readonly (Range | null)[];
}

/** The locals of a tree, by the places that mention them. */
export class Mentions {
  private readonly byStart = new Map<number, Local>();
  private readonly byCapture = new Map<string, Local>();

  constructor({ scopes }: ScopeAnalysis) {
    for (const local of scopes.flatMap(({ locals }) => locals)) {
      for (const node of [...local.reads, ...local.writes]) {
        if (node.type === "match_with_lvasgn")
          this.byCapture.set(`${ungrouped(node.regexp).start} ${local.name}`, local);
        else if (!isBlock(node)) this.byStart.set(node.start, local);
      }
    }
  }

  at(node: Node): Local | undefined {
    return isMention(node) ? this.byStart.get(node.start) : undefined;
  }

  capturedBy(regexp: Node, name: string): Local | undefined {
    return this.byCapture.get(`${regexp.start} ${name}`);
  }
}

const isMention = anyOf("lvar", "lvasgn", "match_var", ...GROUPS.namedParameter);

/** One surviving mention. A named group that assigns nothing is a variable of its own, and has no local. */
interface Mention extends Survivor {
  readonly name: string;
  readonly before: Local | undefined;
  readonly after: Local | undefined;
}

/** The two programs, and what became of each node of the old one. */
export interface Programs {
  readonly source: Document;
  readonly result: Node | null;
  readonly survivors: Survivors;
  readonly before: Mentions;
  readonly after: Mentions;
}

export function findReboundVariables(
  { source, result, survivors, before, after }: Programs,
  agreements: readonly Agreement[],
): Rebinding[] {
  const mentions = survivors.all.flatMap((survivor) => mentionsIn(survivor, before, after));
  const origins = new Map(mentions.map(({ old, actual }) => [actual.start, old.start]));
  const originOf = (local?: Local): number | undefined => origins.get(local?.declaration?.start ?? NOWHERE);
  const firstBefore = new Map<Local, Mention>();
  const firstAfter = new Map<Local, Mention>();
  const rebindings: Rebinding[] = [];
  const report = (mention: Mention, other: Mention, reason: string): void => {
    const [moved, fixed] = keepsScope(mention, survivors) ? [other, mention] : [mention, other];
    rebindings.push({
      reason,
      added: [moved.after?.scope.node ?? null, moved.after?.declaration ?? null, fixed.after?.declaration ?? null],
      changed: [
        keepsScope(moved, survivors) ? null : (moved.before?.scope.node ?? null),
        moved.before?.declaration ?? null,
        moved.old,
        fixed.old,
      ],
    });
  };
  for (const mention of mentions) {
    const { name, before, after, old } = mention;
    // `it` and `_1` belong to a block, as a jump does.
    if (before?.kind === "implicit" && after?.kind === "implicit") continue;
    const twin = before && firstBefore.get(before);
    const rival = after && firstAfter.get(after);
    const place = (other: Mention): string =>
      `\`${name}\` on line ${source.lineOf(old.start)} and on line ${source.lineOf(other.old.start)}`;
    // Code that is printed twice has its own variables each time.
    const isCopy = twin !== undefined && originOf(after) !== undefined && originOf(after) === originOf(twin.after);
    if (twin !== undefined && twin.after !== after && !isCopy) {
      const hider = [mention, twin].find(
        (side) => side.after?.kind === "parameter" && originOf(side.after) === undefined,
      );
      report(
        mention,
        twin,
        hider
          ? `the replacement's parameter \`${name}\` would hide the variable of that name`
          : `${place(twin)} would no longer be the same variable`,
      );
    } else if (rival !== undefined && rival.before !== before) {
      const isParameter = [before, rival.before].some(
        (local) => local?.kind === "parameter" && local.scope.kind === "block",
      );
      report(mention, rival, isParameter ? lostParameter(name) : `${place(rival)} would become the same variable`);
    } else if (before !== undefined && after !== undefined && !isSameSort(before, after)) {
      report(
        mention,
        mention,
        before.kind === "implicit" ? lostParameter(name) : `\`${name}\` would become another variable`,
      );
    } else if (twin === undefined && before !== undefined && after !== undefined && !keepsScope(mention, survivors)) {
      const reason = changedLifetime(before, after, source, result);
      if (reason !== null) report(mention, mention, reason);
    }
    if (before !== undefined && twin === undefined) firstBefore.set(before, mention);
    if (after !== undefined && rival === undefined) firstAfter.set(after, mention);
  }
  for (const { expected, actual } of agreements) {
    const local = expected.draft.reading === "temporary" ? after.at(actual) : undefined;
    if (local === undefined || !(firstAfter.has(local) || local.kind === "outer")) continue;
    rebindings.push({
      reason: `the replacement's \`${local.name}\` would overwrite the variable of that name`,
      added: [actual],
      changed: [],
    });
  }
  return rebindings;
}

export function lostParameter(name: string): string {
  return `\`${name}\` would no longer be the parameter that it is now`;
}

function mentionsIn(survivor: Survivor, before: Mentions, after: Mentions): Mention | Mention[] {
  const { old, actual } = survivor;
  if (old.type === "regexp") {
    return capturedLocals(old).map((name) => ({
      ...survivor,
      name,
      before: before.capturedBy(old, name),
      after: after.capturedBy(actual, name),
    }));
  }
  const [was, is] = [before.at(old), after.at(actual)];
  // A rule that changes a name means another variable.
  return was !== undefined && was.name === is?.name ? { ...survivor, name: was.name, before: was, after: is } : [];
}

function keepsScope({ before, after }: Mention, survivors: Survivors): boolean {
  if (before === undefined || after === undefined) return false;
  const [old, actual] = [before.scope.node, after.scope.node];
  return old === null || actual === null ? old === actual : survivors.originOf(actual) === old;
}

/** These have no declaration that could survive with them. */
function isSameSort(before: Local, after: Local): boolean {
  return (["outer", "implicit"] as const).every((kind) => (before.kind === kind) === (after.kind === kind));
}
