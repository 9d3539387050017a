/** Indexes into the decoded text: `text.slice(start, end)`. */
export interface Range {
  readonly start: number;
  readonly end: number;
}

/** A range as nodes store it. Nearly all are short tokens, which fit in one small integer and need no object. */
export type Span = number | Range;

const LENGTH_BITS = 5;
const LENGTH_MASK = (1 << LENGTH_BITS) - 1;
const START_LIMIT = 1 << (31 - LENGTH_BITS);

/** For a token that a built node is known to have, though it stands nowhere. */
export const PLACELESS: Span = -1;

export function span(start: number, end: number): Span {
  const length = end - start;
  return length <= LENGTH_MASK && start < START_LIMIT ? (start << LENGTH_BITS) | length : { start, end };
}

export function spanStart(packed: Span): number {
  return typeof packed === "number" ? packed >> LENGTH_BITS : packed.start;
}

export function spanEnd(packed: Span): number {
  return typeof packed === "number" ? (packed >> LENGTH_BITS) + (packed & LENGTH_MASK) : packed.end;
}

export function spanLength(packed: Span | null): number {
  return packed === null ? 0 : spanEnd(packed) - spanStart(packed);
}

export function toRange(packed: Span | null): Range | null {
  return packed === null || packed === PLACELESS ? null : { start: spanStart(packed), end: spanEnd(packed) };
}

export function byStart(first: Pick<Range, "start">, second: Pick<Range, "start">): number {
  return first.start - second.start;
}

/** Source order, with a range before those inside it. */
export function outermostFirst(first: Range, second: Range): number {
  return first.start - second.start || second.end - first.end;
}

export function contains(outer: Range, inner: Range): boolean {
  return outer.start <= inner.start && inner.end <= outer.end;
}

/** In order, those that no other holds. */
export function outermostOf<Item extends Range>(ranges: readonly Item[]): Item[] {
  const outermost: Item[] = [];
  for (const range of ranges.toSorted(outermostFirst))
    if (range.end > (outermost.at(-1)?.end ?? -1)) outermost.push(range);
  return outermost;
}
