import { Char, startsWithCapital } from "./characters.js";
import { type Keyword, KEYWORDS } from "./keywords.js";

/** A name with all that the lexer asks about it, worked out once. */
export interface Word {
  readonly text: string;
  readonly keyword: Keyword | null;
  readonly isConstant: boolean;
  /** The text as `Char`s, or null if they would not tell it from another name. */
  readonly codes: Uint8Array | null;
}

// Code repeats few names often. Finding them here spares a slice, a keyword look-up and, later, hashing the string.
// A name evicts the one in its slot, so the cache never grows.
const CACHE_SIZE = 1 << 14;
const LONGEST_CACHED = 64;
const cache = new Array<Word | null>(CACHE_SIZE).fill(null);

export function wordAt(text: string, codes: Uint8Array, start: number, end: number): Word {
  let hash = 0;
  for (let index = start; index < end; index++) hash = (Math.imul(hash, 31) + codes[index]) | 0;
  const slot = (hash ^ (hash >>> 14)) & (CACHE_SIZE - 1);
  const cached = cache[slot];
  if (cached !== null && spells(cached.codes as Uint8Array, codes, start, end)) return cached;

  const own = codes.slice(start, end);
  if (own.length > LONGEST_CACHED || own.includes(Char.NonAscii)) return describe(text.slice(start, end), null);
  // A slice would keep the whole source alive for as long as the name stays in the cache.
  return (cache[slot] = describe(String.fromCharCode(...own), own));
}

function spells(word: Uint8Array, codes: Uint8Array, start: number, end: number): boolean {
  if (word.length !== end - start) return false;
  for (let index = 0; index < word.length; index++) if (word[index] !== codes[start + index]) return false;
  return true;
}

function describe(text: string, codes: Uint8Array | null): Word {
  return { text, keyword: KEYWORDS.get(text) ?? null, isConstant: startsWithCapital(text), codes };
}
