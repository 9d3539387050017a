// Where the texts that patterns need stand in one file. Many rules need many texts, and most files have few of them.
import { codesOf } from "../lexer/characters.js";
import { anyStartsIn, placesOf } from "../source/support/bisect.js";
import { once } from "../source/support/once.js";
import { byStart, type Range } from "../source/range.js";

/** So many searches take as long as listing the trigrams of the file does. */
const SEARCHES_WITHOUT_TRIGRAMS = 8;
const HASH_BITS = 15;
/** Each character takes a third of the hash, so the fourth shifts the first out. */
const SHIFT = HASH_BITS / 3;
const MASK = 2 ** HASH_BITS - 1;

/** Tells whether a text, or the bytes of a file, hold a needle. Needles are ASCII. */
export function presenceIn(
  haystack: string | (Uint8Array & { includes(needle: string): boolean }),
): (needle: string) => boolean {
  const answers = new Map<string, boolean>();
  const trigrams = once(() => trigramsIn(typeof haystack === "string" ? codesOf(haystack) : haystack, haystack.length));
  return (needle) => {
    let answer = answers.get(needle);
    if (answer === undefined) {
      const isPossible = answers.size < SEARCHES_WITHOUT_TRIGRAMS || hasTrigramsOf(needle, trigrams());
      answers.set(needle, (answer = isPossible && haystack.includes(needle)));
    }
    return answer;
  };
}

/** A bit for the hash of each three characters in a row. */
function trigramsIn(codes: Uint8Array, length: number): Int32Array {
  const bits = new Int32Array(2 ** HASH_BITS / 32);
  for (let index = 0, hash = 0; index < length; index++) {
    hash = ((hash << SHIFT) ^ codes[index]) & MASK;
    bits[hash >> 5] |= 1 << hash;
  }
  return bits;
}

function hasTrigramsOf(needle: string, bits: Int32Array): boolean {
  for (let index = 0, hash = 0; index < needle.length; index++) {
    hash = ((hash << SHIFT) ^ needle.charCodeAt(index)) & MASK;
    if (index >= 2 && (bits[hash >> 5] & (1 << hash)) === 0) return false;
  }
  return true;
}

type Places = ReturnType<typeof placesOf>;

/** The body of a heredoc lies outside the range of its node, so a range with an opener may hold anything. */
const HEREDOC_OPENER = "<<";

export class TextIndex {
  readonly has: (needle: string) => boolean;
  private readonly places = new Map<string, Places>();

  constructor(private readonly text: string) {
    this.has = presenceIn(text);
  }

  /** Tells the ranges that could hold a match of one of some patterns, each given by the texts that it needs. */
  promisingRanges(neededTexts: readonly (readonly string[])[]): (range: Range) => boolean {
    if (neededTexts.some((texts) => texts.length === 0)) return () => true;
    let places = this.placesOf(HEREDOC_OPENER);
    for (const needle of new Set(neededTexts.map(([longest]) => longest)))
      places = places.concat(this.placesOf(needle));
    places.sort(byStart);
    return (range) => anyStartsIn(places, range);
  }

  mayHold(range: Range, needle: string): boolean {
    return anyStartsIn(this.placesOf(needle), range) || anyStartsIn(this.placesOf(HEREDOC_OPENER), range);
  }

  private placesOf(needle: string): Places {
    let places = this.places.get(needle);
    if (places === undefined) this.places.set(needle, (places = placesOf(needle, this.text)));
    return places;
  }
}
