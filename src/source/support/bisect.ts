// Binary searches in sorted lists.
import type { Range } from "../range.js";

type Started = Pick<Range, "start">;

// The two searches are written out: one that is given its key as a function takes twice as long.

/** How many of the ascending integers are at most `limit`. */
export function countUpTo(integers: readonly number[], limit: number): number {
  let low = 0;
  for (let high = integers.length; low < high;) {
    const middle = (low + high) >> 1;
    if (integers[middle] <= limit) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The index of the first item that starts at or after `offset`. */
export function firstFrom(items: readonly Started[], offset: number): number {
  let low = 0;
  for (let high = items.length; low < high;) {
    const middle = (low + high) >> 1;
    if (items[middle].start < offset) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The last item that starts at or before `offset`. */
export function lastUpTo<Item extends Started>(items: readonly Item[], offset: number): Item | undefined {
  // V8 looks an index of -1 up by name, which takes longer than the search.
  const count = firstFrom(items, offset + 1);
  return count === 0 ? undefined : items[count - 1];
}

export function startingIn<Item extends Started>(items: readonly Item[], { start, end }: Range): Item[] {
  return items.slice(firstFrom(items, start), firstFrom(items, end));
}

export function anyStartsIn(items: readonly Started[], { start, end }: Range): boolean {
  const index = firstFrom(items, start);
  return index < items.length && items[index].start < end;
}

/** Each place of `needle` in a text, as a list that the functions above can search. */
export function placesOf(needle: string, text: string): Started[] {
  const places = [];
  for (let start = text.indexOf(needle); start !== -1; start = text.indexOf(needle, start + 1)) places.push({ start });
  return places;
}
