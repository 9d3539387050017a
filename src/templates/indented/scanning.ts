// What the readers of Haml and Slim both need to find their way in a line.

/** Where a sticky expression ends that matches at `offset` and stays before `limit`, or -1. */
export function endOf(sticky: RegExp, text: string, offset: number, limit: number): number {
  sticky.lastIndex = offset;
  return sticky.test(text) && sticky.lastIndex <= limit ? sticky.lastIndex : -1;
}

export const CLOSERS: Readonly<Record<string, string | undefined>> = { "(": ")", "[": "]", "{": "}" };

/** Where the bracket at `offset` is closed, or -1. The engines count brackets of one kind, even those in strings. */
export function closerOf(text: string, offset: number, limit: number): number {
  const [opener, closer] = [text[offset], CLOSERS[text[offset]]];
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
