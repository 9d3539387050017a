// Finds where each item of a changed list stood in the source's list.
import type { Node } from "../../../ast/nodes.js";
import { type List, runOf } from "../../../ast/shape.js";
import { countUpTo, firstFrom } from "../../../source/support/bisect.js";
import { flatMap } from "../../../source/support/flat-map.js";
import { type Draft, itemsIn, moved, sourceRangeOf } from "../../draft.js";
import { isBlockItem } from "../../syntax/fit.js";

/** An item of a new list. It stood at the old items from `from` to `to`; a new one has no such place. */
export interface Entry {
  readonly draft: Draft;
  readonly place: { readonly from: number; readonly to: number } | null;
}

/** A run from elsewhere stays one entry, so that it keeps its own layout. */
export function entriesOf(old: readonly Node[], drafts: readonly Draft[]): Entry[] {
  return flatMap(drafts, (draft): Entry | Entry[] => {
    if (draft.kind !== "moved") return { draft, place: placeOf(old, draft) };
    const entries = draft.items.map((item) => ({ draft: item, place: placeOf(old, item) }));
    if (entries.length === 1) return { draft, place: draft.bracedFrom === null ? placeOf(old, draft) : null };
    return entries.every(({ place }) => place !== null) && draft.bracedFrom === null ? entries : { draft, place: null };
  });
}

function placeOf(old: readonly Node[], draft: Draft): Entry["place"] {
  if (draft.kind === "node" && draft.origin !== draft.node && draft.style === null) return null;
  const { start, end } = sourceRangeOf(draft);
  const from = firstFrom(old, start);
  const to = from + (draft.kind === "replaced" ? draft.old.to - draft.old.from : 1);
  return old[from]?.start === start && old[to - 1]?.end === end ? { from, to } : null;
}

/** Is each old item still there, in its order, with nothing between? */
export function isUndisturbed(entries: readonly Entry[], count: number): boolean {
  let next = 0;
  for (const { place } of entries) {
    if (place?.from !== next) return false;
    next = place.to;
  }
  return next === count;
}

/** The entry as a run of the source's list, which lets its comments keep to it. `first` is the index of the list's first item. */
export function asRun({ draft, place }: Entry, list: List, first: number, parent: Node | null): Draft {
  if (place === null || draft.kind === "moved") return draft;
  return moved(runOf(list, first + place.from, first + place.to, parent), [draft]);
}

/** The most entries that are in their old order. They stay, and the others move around them. */
export function stayingEntries(entries: readonly Entry[]): Set<Entry> {
  const lastPlaces: number[] = [];
  const lastEntries: Entry[] = [];
  const before = new Map<Entry, Entry | undefined>();
  for (const entry of entries) {
    if (entry.place === null) continue;
    const length = countUpTo(lastPlaces, entry.place.from - 1);
    if (lastPlaces[length] === entry.place.from) continue;
    before.set(entry, lastEntries[length - 1]);
    [lastPlaces[length], lastEntries[length]] = [entry.place.from, entry];
  }
  const staying = new Set<Entry>();
  for (let entry = lastEntries.at(-1); entry !== undefined; entry = before.get(entry)) staying.add(entry);
  return staying;
}

/** No comma can follow `&block` or `...`. */
export function endsInBlock(entries: readonly Entry[]): boolean {
  const last = itemsIn([entries[entries.length - 1].draft]).at(-1);
  return last?.kind === "node" && (isBlockItem(last.node) || last.node.type === "forwarded_args");
}
