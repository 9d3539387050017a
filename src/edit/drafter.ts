// Makes the draft of a source in which some runs of nodes are replaced.
import { isNode } from "../ast/node.js";
import type { Node } from "../ast/nodes.js";
import { List, type Part, type Run, runOfNode, shapeOf, type Slice } from "../ast/shape.js";
import { anyStartsIn } from "../source/support/bisect.js";
import type { Range } from "../source/range.js";
import type { Document } from "./document.js";
import {
  type Attempt,
  type Draft,
  type DraftPart,
  type Edit,
  type NodeDraft,
  readingOf,
  type ReplacedDraft,
  unchanged,
} from "./draft.js";
import type { Region } from "./regions/region.js";
import { runTask, subtask, type Task } from "./task.js";
import type { Verdicts } from "./verdicts.js";
import { canKeepText } from "./write/nodes/keeps-text.js";
import { OutputTooLarge } from "./write/text/output.js";

/** An edit that knows what takes the place of its code. */
export interface Replacer extends Edit {
  readonly old: Run;
  draft(drafter: Drafter, attempt: Attempt): Task<Proposal>;
}

export interface Proposal extends Pick<ReplacedDraft, "content" | "replacement" | "deleted"> {
  /** Why the content is of no use. */
  readonly refusal: string | null;
}

export interface Drafted {
  readonly statements: readonly Draft[];
  /** The edits that it holds. One inside code that another drops is not among them. */
  readonly applied: readonly ReplacedDraft[];
  readonly refusals: ReadonlyMap<Edit, string>;
}

/** A region with its own edits. */
export function draftRegion(region: Region<Replacer>, verdicts: Verdicts): Drafted {
  return new Drafter(region.body.source, region.edits, verdicts).draftStatements(region);
}

/** Code that is printed twice doubles the edits inside it, at every level of nesting. */
const MOST_COPIES_OF_AN_EDIT = 4096;

export class Drafter {
  private readonly byFirstNode = new Map<Node, Replacer[]>();
  /** Only a node that holds one of these changes. */
  private readonly changedPlaces: readonly Pick<Range, "start">[];
  private readonly copies = new Map<Edit, number>();
  private readonly applied: ReplacedDraft[] = [];
  private readonly refusals = new Map<Edit, string>();
  /** What takes the place of some nodes, while the code around them is drafted. */
  private readonly given = new Map<Node, readonly Draft[]>();

  /** `edits` come outermost first. */
  constructor(
    readonly source: Document,
    edits: readonly Replacer[],
    readonly verdicts: Verdicts,
  ) {
    const live = edits.filter((edit) => !verdicts.isRefused(edit));
    for (const edit of live) {
      const first = edit.old.list.nodes[edit.old.from];
      this.byFirstNode.set(first, [...(this.byFirstNode.get(first) ?? []), edit]);
    }
    this.changedPlaces = [...live, ...verdicts.shadowedCalls.keys()]
      .flatMap(({ start }) => source.offsetsHolding(start))
      .sort((first, second) => first - second)
      .map((start) => ({ start }));
  }

  draftStatements(slice: Slice): Drafted {
    const statements = runTask(this.draftItems(slice, null));
    return { statements, applied: this.applied, refusals: this.refusals };
  }

  /** The drafts of some neighbours. `within` is the edit that moves them, which must not apply to them again. */
  *draftItems({ list, from, to }: Slice, within: Edit | null): Task<Draft[]> {
    const items: Draft[] = [];
    for (let index = from; index < to;) {
      const node = list.nodes[index];
      const given = this.given.size === 0 ? undefined : this.given.get(node);
      const edit = given === undefined ? this.editAt(node, to - index, within) : undefined;
      if (given !== undefined) items.push(...given);
      else if (edit !== undefined) items.push(yield* subtask(this.draftReplaced(edit)));
      else if (anyStartsIn(this.changedPlaces, node)) items.push(yield* subtask(this.draftChanged(node)));
      else items.push(unchanged(node, this.source, true));
      index += edit === undefined ? 1 : edit.old.to - edit.old.from;
    }
    return items;
  }

  /** Runs a task that drafts the code around `node`, with `drafts` in the place of that node. */
  *substituting<Result>(node: Node, drafts: readonly Draft[], task: Task<Result>): Task<Result> {
    this.given.set(node, drafts);
    const result = yield* subtask(task);
    this.given.delete(node);
    return result;
  }

  *draftPart(part: Part, parent: Node): Task<DraftPart> {
    if (part instanceof List) return yield* this.draftItems({ list: part, from: 0, to: part.nodes.length }, null);
    return isNode(part) ? (yield* this.draftItems(runOfNode(part, parent), null))[0] : part;
  }

  /** A node of the source with the edits inside it. */
  *draftChanged(node: Node): Task<NodeDraft> {
    const shape = shapeOf(node);
    const parts: DraftPart[] = [];
    for (const part of shape.parts) parts.push(yield* this.draftPart(part, node));
    const isShadowed = this.verdicts.shadowedCalls.has(node);
    const [document, changes, reading] = [this.source, { shape, parts }, readingOf(node)];
    return { kind: "node", node, document, changes, origin: node, style: null, reading, isShadowed };
  }

  /** Can a draft that has a `style` be written in the text of its origin? */
  canKeepText(draft: NodeDraft): boolean {
    return canKeepText(draft, this.source);
  }

  private editAt(node: Node, room: number, within: Edit | null): Replacer | undefined {
    const edits = this.byFirstNode.get(node);
    return edits?.slice(edits.indexOf(within as Replacer) + 1).find(({ old }) => old.to - old.from <= room);
  }

  private *draftReplaced(edit: Replacer): Task<ReplacedDraft> {
    const copies = (this.copies.get(edit) ?? 0) + 1;
    if (copies > MOST_COPIES_OF_AN_EDIT) throw new OutputTooLarge();
    this.copies.set(edit, copies);
    const attempt = this.verdicts.attemptOf(edit);
    const { refusal, ...proposal } = yield* edit.draft(this, attempt);
    if (refusal !== null) this.refusals.set(edit, refusal);
    const draft: ReplacedDraft = { kind: "replaced", edit, old: edit.old, ...attempt, ...proposal };
    if (copies === 1) this.applied.push(draft);
    return draft;
  }
}
