// Makes the draft of a tree that a program has changed, by finding where each of its nodes is in the source.
import { equalValues } from "../../ast/values.js";
import { isAssociation } from "../../ast/groups.js";
import { type Child, isNode } from "../../ast/node.js";
import { BeginNode, type Node } from "../../ast/nodes.js";
import { List, type ListRole, type Run, runOf, type Shape, shapeOf } from "../../ast/shape.js";
import { bareNameOf, isBuilt, isElsif, statementsIn } from "../../ast/spelling.js";
import type { ParseOptions } from "../../parser/options.js";
import { LINE_WIDTH } from "../../unparser/layout.js";
import type { Document } from "../document.js";
import {
  AS_FOUND,
  type Draft,
  type DraftPart,
  type Edit,
  isDraft,
  moved,
  type Placeholder,
  type ReplacedDraft,
  standsFor,
  unchanged,
} from "../draft.js";
import { type Drafted, Drafter } from "../drafter.js";
import { ReprintError } from "../errors.js";
import { draftPrinted, isMovable, takesPlaceholderFor } from "../printed.js";
import type { Region } from "../regions/region.js";
import { runAmong, Runs } from "../runs.js";
import { runTask, subtask, type Task } from "../task.js";
import type { Verdicts } from "../verdicts.js";
import { commentsOwnedBy } from "../write/comments/owners.js";
import { canKeepText } from "../write/nodes/keeps-text.js";

export class TreeDiffer {
  /** One for each node of the source whose own text changes. */
  private readonly editsByPlace = new Map<string, Edit>();
  private readonly runs: Runs;
  private drafter!: Drafter;
  private applied: ReplacedDraft[] = [];
  /** The innermost edit being drafted. */
  private edit!: Edit;

  constructor(
    private readonly source: Document,
    private readonly options: ParseOptions,
  ) {
    this.runs = new Runs(source);
  }

  /** `statements` are to take the place of those of the region. */
  draftRegion({ body, list, from, to }: Region, statements: readonly Node[], verdicts: Verdicts): Drafted {
    this.drafter = new Drafter(this.source, [], verdicts);
    this.applied = [];
    const nodes = list.nodes.slice(from, to);
    const old = { list, from, to, parent: body.parent, start: nodes[0]?.start ?? 0, end: nodes.at(-1)?.end ?? 0 };
    this.runs.focusOn(old);
    const edit = (this.edit = this.editAt(old));
    const drafts = runTask(this.draftList(flattened(statements, list.role), list, body.parent));
    if (drafts === null)
      throw new ReprintError(this.source.source, old, `a \`${statements[0].type}\` cannot be a program`);
    const whole = isUndisturbedList(drafts, nodes) ? null : this.replaced(edit, old, drafts);
    return {
      statements: whole === null || nodes.length === 0 ? drafts : [whole],
      applied: this.applied,
      refusals: new Map(),
    };
  }

  /** Null if one of them has no text away from its parent's. */
  private *draftList(nodes: readonly Node[], old: List, parent: Node | null): Task<Draft[] | null> {
    const drafts: Draft[] = [];
    for (const node of nodes) {
      const draft = yield* subtask(this.draftPlaced(node, old, parent));
      if (draft === null) return null;
      drafts.push(draft);
    }
    return drafts;
  }

  /** A node that is to stand in the list `old`. */
  private *draftPlaced(node: Node, old: List, parent: Node | null): Task<Draft | null> {
    const home = runAmong(old, parent, node);
    const [run, isAtHome] = [home ?? this.runs.of(node), home !== null];
    const kept = run !== null && (isAtHome || isMovable(node)) ? yield* this.draftKept(node, run) : null;
    if (kept === null) return yield* this.draftPrinted(node, old.role);
    return isAtHome ? kept : moved(run as Run, [kept]);
  }

  /** Null if its changes cannot be spliced into its text. */
  private *draftKept(node: Node, run: Run): Task<Draft | null> {
    const origin = run.list.nodes[run.from];
    if (origin === node) return (yield* this.drafter.draftItems(run, null))[0];
    const [shape, before] = [shapeOf(node), shapeOf(origin)];
    if (shape.kind !== before.kind || shape.parts.length !== before.parts.length || losesElse(node, origin))
      return null;
    const [outer, count] = [this.edit, this.applied.length];
    const edit = (this.edit = this.editAt(run));
    const parts = yield* this.draftParts(shape, before, origin);
    this.edit = outer;
    const base = unchanged(origin, this.source, true);
    const isShadowed = this.drafter.verdicts.isShadowed(edit, bareNameOf(node) ?? "");
    if (parts !== null && !isShadowed && keepsOwnParts(parts, before)) {
      return {
        ...base,
        changes: { shape: before, parts },
        isShadowed: this.drafter.verdicts.shadowedCalls.has(origin),
      };
    }
    const draft = parts && { ...base, node, changes: { shape, parts }, style: AS_FOUND, isShadowed };
    if (draft !== null && canKeepText(draft, this.source)) return this.replaced(edit, run, moved(run, [draft]));
    this.applied.length = count;
    return null;
  }

  private *draftParts(shape: Shape, before: Shape, origin: Node): Task<DraftPart[] | null> {
    const parts: DraftPart[] = [];
    for (const [index, part] of shape.parts.entries()) {
      const old = before.parts[index];
      const list = old instanceof List ? old : new List("child", isNode(old) ? [old] : []);
      const drafts =
        part instanceof List
          ? yield* this.draftList(flattened(part.nodes, list.role), list, origin)
          : isNode(part)
            ? yield* this.draftList([part], list, origin)
            : [];
      if (drafts === null) return null;
      parts.push(part instanceof List ? drafts : isNode(part) ? drafts[0] : part);
    }
    return parts;
  }

  private draftPrinted(node: Node, role: ListRole): Task<Draft | null> {
    return draftPrinted(node, role, {
      options: this.options,
      widthOf: (kept, parent) => this.widthOf(kept, parent),
      joins: (first, second) => this.joins(first, second),
      draftKept: (nodes, hole) => this.draftPlaceholder(nodes, hole),
      mayBeLocal: () => false,
      isShadowed: (name) => this.drafter.verdicts.isShadowed(this.edit, name),
    });
  }

  private *draftPlaceholder(nodes: readonly Node[], hole: Placeholder): Task<Draft> {
    const [first, last] = [nodes[0], nodes[nodes.length - 1]].map((node) => this.runs.of(node) as Run);
    const items: Draft[] = [];
    for (const node of nodes) items.push((yield* subtask(this.draftPlaced(node, first.list, first.parent))) as Draft);
    const from = runOf(first.list, first.from, last.to, first.parent);
    // An item that cannot keep its text has been printed, and stands in for the old one.
    const placed = items.map((item, index) => {
      const run = runOf(first.list, first.from + index, first.from + index + 1, first.parent);
      return item.kind === "node" && item.origin === null ? this.replaced(this.editAt(run), run, item) : item;
    });
    return moved(from, placed, hole);
  }

  private widthOf(node: Node, parent: Node | null): number | null {
    const run = parent === null ? null : this.runs.of(node);
    if (parent === null || run === null || !takesPlaceholderFor(node, parent)) return null;
    // A statement with a comment needs a line of its own.
    const hasComment = run.list.role === "statements" && commentsOwnedBy(run, this.source).length > 0;
    const isOneLine = this.source.onOneLine(node.start, node.end) && !hasComment;
    return isOneLine ? Math.min(node.end - node.start, LINE_WIDTH) : LINE_WIDTH;
  }

  private joins(first: Node, second: Node): boolean {
    const [before, after] = [this.runs.of(first), this.runs.of(second)];
    return (
      before !== null &&
      after?.list === before.list &&
      after.from === before.to &&
      isAssociation(first) === isAssociation(second)
    );
  }

  /** The same edit in every round, since the verdicts go by it. */
  private editAt({ start, end, parent }: Run): Edit {
    const key = `${start} ${end} ${parent?.type}`;
    if (!this.editsByPlace.has(key)) this.editsByPlace.set(key, { start, end, keepsStyle: true });
    return this.editsByPlace.get(key) as Edit;
  }

  private replaced(edit: Edit, old: Run, content: ReplacedDraft["content"]): ReplacedDraft {
    const draft: ReplacedDraft = {
      kind: "replaced",
      edit,
      old,
      content,
      replacement: null,
      ...this.drafter.verdicts.attemptOf(edit),
    };
    this.applied.push(draft);
    return draft;
  }
}

/** Among statements, a `begin` without parentheses stands for its own. */
export function flattened(nodes: readonly Node[], role: ListRole): readonly Node[] {
  if (role !== "statements") return nodes;
  return nodes.flatMap((node) => {
    const isList =
      node instanceof BeginNode && node.beginSpan === null && (!isBuilt(node) || node.statements.length !== 1);
    return isList ? flattened(node.statements, role) : node;
  });
}

/** Is each part still what it was, though something may have changed inside it? */
function keepsOwnParts(parts: readonly DraftPart[], before: Shape): boolean {
  return before.parts.every((old, index) => {
    const part = parts[index];
    if (old instanceof List) return isUndisturbedList(part as readonly Draft[], old.nodes);
    return isNode(old)
      ? isDraft(part) && isUndisturbedList([part], [old])
      : !isDraft(part) && equalValues(old, part as Child);
  });
}

function isUndisturbedList(drafts: readonly Draft[], old: readonly Node[]): boolean {
  return (
    drafts.length === old.length &&
    drafts.every((draft, index) => draft.kind !== "moved" && standsFor(draft, old[index]))
  );
}

export function losesElse(node: Node, origin: Node): boolean {
  const elseOf = (owner: Node): Node | null => {
    if (owner.type === "if") return owner.form === "unless" ? owner.ifTrue : owner.ifFalse;
    return "elseBody" in owner ? owner.elseBody : null;
  };
  const body = elseOf(origin);
  return body !== null && !isElsif(body) && statementsIn(elseOf(node)).length === 0;
}
