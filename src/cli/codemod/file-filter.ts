// The choice of the files that are worth parsing.
import type { Finder } from "../../search/finder.js";
import { presenceIn } from "../../search/text-index.js";

/** Tells from the bytes of a file whether any of the finders could have a match in it. */
export function createPrefilter(finders: readonly Finder[]): (bytes: Buffer) => boolean {
  return prefilterOfTexts(finders.map(({ textsOfFile }) => textsOfFile));
}

/** Tells whether a file has all the texts of one of the lists. */
export function prefilterOfTexts(lists: readonly (readonly string[])[]): (bytes: Buffer) => boolean {
  return (bytes) => {
    const has = presenceIn(bytes);
    return mayBeWide(bytes) || lists.some((texts) => texts.every(has));
  };
}

/** UTF-16 and UTF-32 hide every name. Such a file goes on to the parser, which says what is wrong with it. */
function mayBeWide(bytes: Buffer): boolean {
  return bytes[0] === 0 || bytes[1] === 0 || bytes[0] === 0xff || bytes[0] === 0xfe;
}
