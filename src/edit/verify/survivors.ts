// The nodes of the source that are still there in the new tree, and what each became.
import { capturedLocals } from "../../ast/scopes/captures.js";
import { anyOf, isBlock, isSend } from "../../ast/groups.js";
import type { Node } from "../../ast/nodes.js";
import { GROUPS } from "../../ast/schema/schema.js";
import { nodesOf, type Run } from "../../ast/shape.js";
import { assignedValue } from "../../ast/spelling.js";
import { pushChildNodes } from "../../ast/walk.js";
import { isNumberedParameter } from "../../lexer/scope.js";
import { contains, outermostFirst, type Range } from "../../source/range.js";
import type { Edit, ReplacedDraft } from "../draft.js";
import { dependsOnPlace } from "../regions/ties.js";
import { keywordOf } from "./jumps.js";
import type { Agreement } from "./tree.js";

export interface Survivor {
  readonly old: Node;
  readonly actual: Node;
  /** The innermost edit that moved it or wrote it anew. */
  readonly edit: Edit | null;
}

/** What declares a variable, opens a scope, or is where a jump goes. */
const bindsSomething = anyOf(
  ...GROUPS.block,
  ...GROUPS.definition,
  ...GROUPS.loop,
  ...GROUPS.namedParameter,
  ...(["lvasgn", "match_var", "resbody", "ensure"] as const),
);

export function bearsOnBinding(node: Node): boolean {
  if (node.type === "regexp") return capturedLocals(node).length > 0;
  if (keywordOf(node) !== null || dependsOnPlace(node)) return true;
  return bindsSomething(node) || (node.type === "lvar" && (node.name === "it" || isNumberedParameter(node.name)));
}

/** Before 3.3, what a regexp interpolates decides whether the `=~` after it assigns. */
function bringsBinding({ expected: { draft, edit }, actual, isWhole }: Agreement): boolean {
  if (isWhole) return false;
  if (draft.node.type === "match_with_lvasgn" || actual.type === "match_with_lvasgn") return true;
  return edit !== null && bearsOnBinding(actual);
}

/** Code that binds nothing can be changed at will: every name and jump in and around it means what it meant. */
export function mayRebind(applied: readonly ReplacedDraft[], agreements: readonly Agreement[]): boolean {
  if (agreements.some(bringsBinding)) return true;
  let checked: Range = { start: 0, end: 0 };
  return applied
    .toSorted((first, second) => outermostFirst(first.old, second.old))
    .some(({ old }) => {
      if (contains(checked, old)) return false;
      checked = old;
      return holdsBinding(old);
    });
}

export function holdsBinding(run: Run): boolean {
  // The call decides whether its block is a lambda, and the receiver of `new` whether it is a proc.
  const { parent } = run;
  const decidesKind = parent !== null && (isBlock(parent) || (isSend(parent) && parent.methodName === "new"));
  if (decidesKind && run.start === parent.start) return true;
  const pending = [...nodesOf(run)];
  for (let node = pending.pop(); node !== undefined; node = pending.pop()) {
    if (bearsOnBinding(node)) return true;
    pushChildNodes(node, pending);
  }
  return false;
}

export class Survivors {
  /** Without the code of methods that did not change, which nothing outside can reach. */
  readonly all: Survivor[] = [];
  /** Those methods, in both trees. */
  readonly unchangedMethods = new Set<Node>();
  /** The nodes that a replacement brings in, with their edits. */
  readonly authors = new Map<Node, Edit>();
  private readonly origins = new Map<Node, Node>();
  private readonly surviving = new Set<Node>();

  constructor(agreements: readonly Agreement[]) {
    for (const { expected, actual, isWhole } of agreements) {
      const { draft, edit, pairs } = expected;
      if (edit !== null && draft.origin !== draft.node) this.authors.set(actual, edit);
      if (isWhole) this.addWhole(draft.node, actual, edit);
      // The target of an assignment has an agreement of its own.
      else if (draft.origin !== null && pairs === undefined && assignedValue(actual) === null)
        this.add(draft.origin, actual, edit);
    }
  }

  /** For a node that opens a scope or can be the target of a jump. */
  originOf(actual: Node): Node | null {
    return this.origins.get(actual) ?? null;
  }

  survives(old: Node): boolean {
    return this.surviving.has(old);
  }

  private add(old: Node, actual: Node, edit: Edit | null): void {
    this.all.push({ old, actual, edit });
    if (!bindsSomething(actual)) return;
    this.origins.set(actual, old);
    this.surviving.add(old);
  }

  private addWhole(oldRoot: Node, actualRoot: Node, edit: Edit | null): void {
    const [olds, actuals] = [[oldRoot], [actualRoot]];
    for (let old = olds.pop(); old !== undefined; old = olds.pop()) {
      const actual = actuals.pop() as Node;
      if (old.type === "def" || (old.type === "defs" && old.definee.type === "self")) {
        this.unchangedMethods.add(old).add(actual);
        continue;
      }
      this.add(old, actual, edit);
      pushChildNodes(old, olds);
      pushChildNodes(actual, actuals);
    }
  }
}
