// The places that name a variable, before and after a rewrite.
import { capturedLocals } from "../../ast/scopes/captures.js";
import { anyOf, isBlock } from "../../ast/groups.js";
import type { Node } from "../../ast/nodes.js";
import { GROUPS } from "../../ast/schema/schema.js";
import type { Local, ScopeAnalysis } from "../../ast/scopes/types.js";
import { ungrouped } from "../../ast/spelling.js";
import { childNodes } from "../../ast/walk.js";
import { flatMap } from "../../source/support/flat-map.js";
import { byStart, type Range } from "../../source/range.js";
import type { Document } from "../document.js";
import type { RunOrder } from "./run-order.js";
import type { Survivor, Survivors } from "./survivors.js";

/** The two programs, and what became of each node of the old one. */
export interface Programs {
  readonly source: Document;
  readonly old: Node | null;
  readonly result: Node | null;
  readonly survivors: Survivors;
  readonly before: Mentions;
  readonly after: Mentions;
  readonly sourceOrder: () => RunOrder;
  readonly resultOrder: () => RunOrder;
}

/** A place where the new program means something else, though its tree is as the draft has it. */
export interface Rebinding {
  readonly reason: string;
  /** What has changed, in the order of likelihood: nodes of the new tree, and ranges of the source. */
  readonly added: readonly (Node | null)[];
  readonly changed: readonly (Range | null)[];
}

/** One surviving mention. A named group that assigns nothing is a variable of its own, and has no local. */
export interface LocalMention extends Survivor {
  readonly name: string;
  readonly before: Local | undefined;
  readonly after: Local | undefined;
}

const isMention = anyOf("lvar", "lvasgn", "match_var", ...GROUPS.namedParameter);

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

/** In the order of the new text. */
export function survivingMentions({ survivors, before, after }: Programs): LocalMention[] {
  const mentions = flatMap(survivors.all, (survivor): LocalMention | LocalMention[] => {
    const { old, actual, edit } = survivor;
    if (old.type === "regexp") return groupMentions(survivor, capturedLocals(old), before, after);
    if (old.type === "match_with_lvasgn" || actual.type === "match_with_lvasgn")
      return survivors.authors.has(actual) ? [] : changedCaptures(survivor, before, after);
    const [was, is] = [before.at(old), after.at(actual)];
    // A rule that changes a name means another variable.
    return was !== undefined && was.name === is?.name
      ? { old, actual, edit, name: was.name, before: was, after: is }
      : [];
  });
  return mentions.sort((first, second) => byStart(first.actual, second.actual));
}

function groupMentions(
  { old, actual, edit }: Survivor,
  names: readonly string[],
  before: Mentions,
  after: Mentions,
): LocalMention[] {
  return names.map((name) => {
    return { old, actual, edit, name, before: before.capturedBy(old, name), after: after.capturedBy(actual, name) };
  });
}

/** A `=~` assigns the named groups of a literal on its left, so `RE =~ a` and `/(?<b>.)/ =~ a` differ in `b`. */
function changedCaptures(match: Survivor, before: Mentions, after: Mentions): LocalMention[] {
  const [old, actual] = [match.old, match.actual].map((node) => ungrouped(childNodes(node)[0]));
  const names = [...new Set([old, actual].flatMap(capturedLocals))];
  const mentions = groupMentions({ old, actual, edit: match.edit }, names, before, after);
  return mentions.filter((mention) => mention.before === undefined || mention.after === undefined);
}

export function keepsScope({ before, after }: LocalMention, survivors: Survivors): boolean {
  if (before === undefined || after === undefined) return false;
  const [old, actual] = [before.scope.node, after.scope.node];
  return old === null || actual === null ? old === actual : survivors.originOf(actual) === old;
}

/** Neither scope is inside the other. The receiver of a block is in its range, but not in its scope. */
export function areApart(first: Node, second: Node): boolean {
  const startOf = (scope: Node): number => (isBlock(scope) ? scope.call.end : scope.start);
  return first.end <= startOf(second) || second.end <= startOf(first);
}

export function lostParameter(name: string): string {
  return `\`${name}\` would no longer be the parameter that it is now`;
}
