// Changes to a list with commas that reach into its captured sequences.
import { isAssociation } from "../../ast/groups.js";
import { nodesOf, runOf, withoutItems } from "../../ast/shape.js";
import { type Draft, isDraftList, itemsIn, moved, type MovedDraft, sourceRangeOf } from "../../edit/draft.js";

/** One item of the list. */
interface Item {
  readonly draft: Draft;
  /** The sequence that it is in, and where. */
  readonly place: { readonly sequence: MovedDraft; readonly index: number } | null;
}

/** The pairs that stand for pairs of the source exchange their places, so that they have the source's order. */
export function inSourceOrder(drafts: readonly Draft[]): readonly Draft[] {
  const items = itemsOf(drafts);
  const pairs = items.filter(({ draft }) => startOfPair(draft) !== null);
  const sorted = pairs.toSorted(
    (first, second) => Number(startOfPair(first.draft)) - Number(startOfPair(second.draft)),
  );
  if (sorted.every((item, index) => item === pairs[index])) return drafts;
  const exchanged = new Map(pairs.map((item, index) => [item, sorted[index]]));
  return joined(items.map((item) => exchanged.get(item) ?? item));
}

/** An item that `each` deletes leaves its sequence, and one that it makes several of parts it. */
export function withItemsSpread(drafts: readonly Draft[]): readonly Draft[] {
  const contentOf = (draft: Draft): readonly Draft[] | null =>
    draft.kind === "replaced" && isDraftList(draft.content) ? draft.content : null;
  if (itemsIn(drafts).every((draft) => contentOf(draft) === null)) return drafts;
  return joined(
    itemsOf(drafts).flatMap((item) => contentOf(item.draft)?.map((draft) => ({ draft, place: null })) ?? item),
  );
}

function itemsOf(drafts: readonly Draft[]): Item[] {
  return drafts.flatMap((sequence): Item | Item[] =>
    sequence.kind === "moved" && sequence.hole?.isSequence
      ? sequence.items.map((draft, index) => ({ draft, place: { sequence, index } }))
      : { draft: sequence, place: null },
  );
}

/** Neighbours from one sequence are one run again. */
function joined(items: readonly Item[]): Draft[] {
  const groups: Item[][] = [];
  for (const item of items) {
    const last = groups.at(-1);
    if (item.place !== null && last?.[0].place?.sequence === item.place.sequence) last.push(item);
    else groups.push([item]);
  }
  return groups.map((group) => {
    const [{ draft, place }] = group;
    if (place === null) return draft;
    const { from, hole } = place.sequence;
    const kept = new Set(group.map((item) => nodesOf(from)[item.place?.index ?? 0]));
    const list = withoutItems(
      from.list,
      from.list.nodes.filter((node) => !kept.has(node)),
    );
    return moved(
      runOf(list, 0, kept.size, from.parent),
      group.map((item) => item.draft),
      hole,
    );
  });
}

/** Where the source has the pair that a draft stands for, if it stands for one. */
function startOfPair(draft: Draft): number | null {
  if (draft.kind === "excerpt") return null;
  const origin = draft.kind === "node" ? draft.origin : nodesOf(draft.kind === "moved" ? draft.from : draft.old).at(0);
  return origin && isAssociation(origin) ? sourceRangeOf(draft).start : null;
}
