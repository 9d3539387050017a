// The edits of an `Editor` that put a tree in the place of a node, or take an item out of its list.
import { isNode } from "../../ast/node.js";
import type { Node } from "../../ast/nodes.js";
import { List, nodesOf, type Run, runOf, shapeOf } from "../../ast/shape.js";
import { isOperatorSyntax, isStatementList } from "../../ast/spelling.js";
import { walk } from "../../ast/walk.js";
import type { ParseOptions } from "../../parser/options.js";
import { isBareName } from "../../quote/tag.js";
import { contains, outermostFirst, outermostOf } from "../../source/range.js";
import { lastUpTo } from "../../source/support/bisect.js";
import type { TextEdit } from "../../source/text-edit.js";
import { PLACEHOLDER_WIDTH } from "./changes.js";
import { groupedBy } from "../../source/support/grouped-by.js";
import type { Document } from "../document.js";
import { type Draft, type DraftPart, moved, type Placeholder, unchanged } from "../draft.js";
import { type Drafter, draftRegion, type Proposal, type Replacer } from "../drafter.js";
import { InvalidEditError, REFUSED_EDIT } from "../errors.js";
import { draftPrinted, hostFor, isMovable, takesPlaceholderFor } from "../printed.js";
import { applyVerified } from "../repair.js";
import { Runs } from "../runs.js";
import { subtask, type Task } from "../task.js";

export interface NodeEdit {
  readonly target: Node;
  /** Null removes. */
  readonly content: Node | null;
}

/** Where the text has a node of the editor, or null for a node that is new or changed. */
export type Locator = (node: Node) => Pick<Node, "type" | "start" | "end"> | null;

/** A node that only groups others stands for them. */
function itemsOf(node: Node): readonly Node[] {
  return node.type === "kwargs" ? node.pairs : isStatementList(node) ? node.statements : [node];
}

function runOfAll(nodes: readonly Node[], runOfOne: (node: Node) => Run | null): Run | null {
  const [first, last] = [runOfOne(nodes[0]), runOfOne(nodes[nodes.length - 1])];
  const isRun = first !== null && first.list === last?.list && last.to - first.from === nodes.length;
  return isRun ? runOf(first.list, first.from, last.to, first.parent) : null;
}

function hasCommas({ list: { role }, parent }: Run): boolean {
  return role !== "child" && role !== "statements" && role !== "clauses" && !isOperatorSyntax(parent as Node);
}

/** Not where the target is only a part of the text of another node, as the `a` of `a = 1` or the `b` of `"b#{c}"` is. */
export function isDraftable({ target, content }: NodeEdit, runs: Runs): boolean {
  const items = itemsOf(target);
  const run = runOfAll(items, (node) => runs.of(node));
  if (run === null || run.list.nodes[run.from] !== items[0]) return false;
  if (content === null) return hasCommas(run);
  const trees = target.type === "kwargs" ? itemsOf(content) : [content];
  return trees.every((tree) => hostFor(tree, run.list.role) !== null);
}

/** Null if `source` lacks a target. Throws an `InvalidEditError` for an edit that no text reads back as. */
export function writeNodeEdits(
  edits: readonly NodeEdit[],
  source: Document,
  options: ParseOptions,
  locate: Locator,
): readonly TextEdit[] | null {
  const drafts = new TreeDrafts(new Runs(source), locate, options);
  const placed = edits.map((edit) => ({ ...edit, old: runOfAll(itemsOf(edit.target), drafts.runOf) }));
  if (!placed.every((edit): edit is PlacedEdit => edit.old !== null)) return null;
  const changesList = ({ target, content }: NodeEdit): boolean => content === null || target.type === "kwargs";
  const replacers = [
    ...placed.filter((edit) => !changesList(edit)).map((edit) => drafts.replacerOfNode(edit)),
    ...Array.from(
      groupedBy(placed.filter(changesList), ({ old }) => old.parent as Node),
      ([holder, inList]) => drafts.replacerOfHolder(holder, inList),
    ),
  ];
  const verified = applyVerified({
    source,
    options,
    goal: "tree",
    edits: replacers.sort(outermostFirst),
    draft: draftRegion,
  });
  for (const [{ start, end }, message] of verified.refusals)
    throw new InvalidEditError(source.source, { severity: "error", code: REFUSED_EDIT, message, start, end });
  // The list of `a[b, c] = d` or `|(a, b)|` has no node of its own to hold an edit.
  const made = outermostOf([...verified.applied]);
  const isMade = (edit: Replacer): boolean =>
    source.offsetsHolding(edit.start).some((offset) => (lastUpTo(made, offset)?.end ?? 0) > offset);
  return replacers.every(isMade) ? verified.edits : null;
}

interface PlacedEdit extends NodeEdit {
  readonly old: Run;
}

class TreeDrafts {
  /** By the first node that each replaces. */
  private readonly replacers = new Map<Node, Replacer>();

  constructor(
    private readonly runs: Runs,
    private readonly locate: Locator,
    private readonly options: ParseOptions,
  ) {}

  readonly runOf = (node: Node): Run | null => {
    const place = this.locate(node);
    return place && this.runs.at(place);
  };

  replacerOfNode({ old, content }: PlacedEdit): Replacer {
    const draftTree = (drafter: Drafter): Task<Draft> => this.draftTree(content as Node, old, edit, drafter);
    const edit: Replacer = {
      start: old.start,
      end: old.end,
      old,
      keepsStyle: false,
      *draft(drafter) {
        return { content: yield* draftTree(drafter), replacement: null, refusal: null };
      },
    };
    this.replacers.set(old.list.nodes[old.from], edit);
    return edit;
  }

  /** The commas and the line breaks of a list are in the text of the node that holds it. */
  replacerOfHolder(holder: Node, edits: readonly PlacedEdit[]): Replacer {
    const old = this.runs.of(holder) as Run;
    const draft = (drafter: Drafter): Task<Proposal> => this.draftHolder(edit, edits, drafter);
    const edit: Replacer = { start: old.start, end: old.end, old, keepsStyle: true, draft };
    return edit;
  }

  private *draftHolder(edit: Replacer, edits: readonly PlacedEdit[], drafter: Drafter): Task<Proposal> {
    const { old } = edit;
    const holder = old.list.nodes[old.from];
    const shape = shapeOf(holder);
    // Of two edits that start at one item, the outer wins.
    const byStart = new Map(
      edits.toSorted((one, other) => outermostFirst(other.old, one.old)).map((inner) => [inner.old.start, inner]),
    );
    const parts: DraftPart[] = [];
    for (const part of shape.parts) {
      if (!(part instanceof List)) {
        parts.push(yield* drafter.draftPart(part, holder));
        continue;
      }
      const items: Draft[] = [];
      for (let from = 0, to = 0; from < part.nodes.length; from = to) {
        const inner = byStart.get(part.nodes[from].start);
        for (to = from + 1; inner === undefined && to < part.nodes.length && !byStart.has(part.nodes[to].start);) to++;
        if (inner === undefined) items.push(...(yield* drafter.draftItems({ list: part, from, to }, null)));
        else to = inner.old.to;
        for (const tree of inner?.content ? itemsOf(inner.content) : [])
          items.push(yield* this.draftTree(tree, (inner as PlacedEdit).old, edit, drafter));
      }
      parts.push(items);
    }
    const content = moved(old, [{ ...unchanged(holder, drafter.source, true), changes: { shape, parts } }]);
    const deleted = edits.flatMap((inner) => (inner.content === null ? inner.old : []));
    return { content, replacement: null, deleted, refusal: null };
  }

  /** The nodes of the source in it keep their text, and have their own edits. */
  private *draftTree(tree: Node, old: Run, edit: Replacer, drafter: Drafter): Task<Draft> {
    const { runOf, replacers, options } = this;
    function* draftKept(nodes: readonly Node[], hole: Placeholder | null): Task<Draft> {
      const run = runOfAll(nodes, runOf) as Run;
      // Two nodes that replace each other each give their old text.
      const skipped = contains(old, run) ? edit : (replacers.get(nodesOf(run)[0]) ?? null);
      return moved(run, yield* subtask(drafter.draftItems(run, skipped)), hole);
    }
    if (isMovable(tree) && runOf(tree) !== null) return yield* draftKept([tree], null);
    const bareNames = bareNamesIn(tree);
    return (yield* draftPrinted(tree, old.list.role, {
      options,
      widthOf: (node, parent) =>
        parent && runOf(node) && takesPlaceholderFor(node, parent) ? PLACEHOLDER_WIDTH : null,
      joins: (first, second) => isNode(second) && runOfAll([first, second], runOf)?.list.role === "statements",
      draftKept,
      mayBeLocal: (name) => bareNames.has(name),
      isShadowed: (name) => drafter.verdicts.isShadowed(edit, name),
    })) as Draft;
  }
}

function bareNamesIn(tree: Node): Set<string> {
  const names = new Set<string>();
  walk(tree, { send: (call) => void (isBareName(call) && names.add(call.methodName)) });
  return names;
}
