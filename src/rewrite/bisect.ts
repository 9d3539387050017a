import type { Range } from "../source/range.js";

/** The index of the first item that starts at or after `offset`, in a list sorted by start. */
export function firstFrom(items: readonly Pick<Range, "start">[], offset: number): number {
  let [low, high] = [0, items.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (items[middle].start < offset) low = middle + 1;
    else high = middle;
  }
  return low;
}

export function startingIn<Item extends Pick<Range, "start">>(items: readonly Item[], { start, end }: Range): Item[] {
  return items.slice(firstFrom(items, start), firstFrom(items, end));
}

export function anyStartsIn(items: readonly Pick<Range, "start">[], { start, end }: Range): boolean {
  const index = firstFrom(items, start);
  return index < items.length && items[index].start < end;
}

/** Source order, with a range before those inside it. */
export function outermostFirst(first: Range, second: Range): number {
  return first.start - second.start || second.end - first.end;
}

export function contains(outer: Range, inner: Range): boolean {
  return outer.start <= inner.start && inner.end <= outer.end;
}

export function placesOf(needle: string, text: string): Pick<Range, "start">[] {
  const places = [];
  for (let start = text.indexOf(needle); start !== -1; start = text.indexOf(needle, start + 1)) places.push({ start });
  return places;
}
