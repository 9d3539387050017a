// What the readers of Haml and Slim both need to find their way in a line.

/** Where a sticky expression ends that matches at `offset` and stays before `limit`, or -1. */
export function endOf(sticky: RegExp, text: string, offset: number, limit: number): number {
  sticky.lastIndex = offset;
  return sticky.test(text) && sticky.lastIndex <= limit ? sticky.lastIndex : -1;
}

/** Undefined for a character that opens no bracket. */
export function closerFor(opener: string): string | undefined {
  return opener === "(" ? ")" : opener === "[" ? "]" : opener === "{" ? "}" : undefined;
}

/** Where the bracket at `offset` is closed, or -1. The engines count brackets of one kind, even those in strings. */
export function closerOf(text: string, offset: number, limit: number): number {
  const [opener, closer] = [text[offset], closerFor(text[offset])];
  for (let depth = 0; offset < limit; offset++) {
    if (text[offset] === opener) depth++;
    else if (text[offset] === closer && --depth === 0) return offset;
  }
  return -1;
}

/** The first `#` from `offset` on and before `limit`, or -1. Unlike `indexOf` it does not read on through the file. */
export function nextHash(text: string, offset: number, limit: number): number {
  for (; offset < limit; offset++) if (text.charCodeAt(offset) === 0x23) return offset;
  return -1;
}
