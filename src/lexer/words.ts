import { Char, startsWithCapital } from "./characters.js";
import { type Keyword, KEYWORDS } from "./keywords.js";
import { isNumberedParameter } from "./scope.js";

/** A name with all that the lexer asks about it, worked out once. */
export interface Word {
  readonly text: string;
  readonly keyword: Keyword | null;
  readonly isConstant: boolean;
  readonly isNumberedParameter: boolean;
}

// Code repeats few names often. Finding them here spares a slice, a keyword look-up and, later, hashing the string.
// A name evicts the one in its slot, so the cache never grows.
const SLOTS = 1 << 14;
const SLOT_SIZE = 32;
const words = new Array<Word | null>(SLOTS).fill(null);
/** The `Char`s of each cached word, then a zero. */
const spellings = new Uint8Array(SLOTS * SLOT_SIZE);

export function wordAt(text: string, codes: Uint8Array, start: number, end: number): Word {
  const length = end - start;
  if (length >= SLOT_SIZE) return describe(text.slice(start, end));
  // Four samples tell names apart nearly as well as a hash of every character.
  const samples =
    codes[start] | (codes[end - 1] << 7) | (codes[start + (length >> 1)] << 14) | (codes[start + (length >> 2)] << 21);
  const slot = Math.imul(samples + Math.imul(length, 0x3d4d51cb), 0x9e3779b1) >>> 18;
  const shift = slot * SLOT_SIZE - start;
  let index = start;
  while (index < end && spellings[shift + index] === codes[index]) index++;
  return index === end && spellings[shift + end] === 0
    ? (words[slot] as Word)
    : remember(text, codes, start, end, slot);
}

function remember(text: string, codes: Uint8Array, start: number, end: number, slot: number): Word {
  // `Char`s do not tell two names beyond ASCII apart.
  for (let index = start; index < end; index++)
    if (codes[index] === Char.NonAscii) return describe(text.slice(start, end));
  const shift = slot * SLOT_SIZE - start;
  for (let index = start; index < end; index++) spellings[shift + index] = codes[index];
  spellings[shift + end] = 0;
  // A plain slice would keep the whole source alive for as long as the name stays in the cache.
  return (words[slot] = describe(` ${text.slice(start, end)}`.slice(1)));
}

function describe(text: string): Word {
  const keyword = KEYWORDS.get(text) ?? null;
  return { text, keyword, isConstant: startsWithCapital(text), isNumberedParameter: isNumberedParameter(text) };
}
