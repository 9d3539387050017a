// What a rename leaves, since only a person can tell whether it means the old name.
import { walk } from "../../ast/walk.js";
import type { ParseResult } from "../../parser/result.js";
import { heredocExtent } from "../../ast/node-at.js";
import { placesOf, startingIn } from "../../source/support/bisect.js";
import { byStart, type Range } from "../../source/range.js";
import { WORD_CHARACTER } from "../../unparser/names.js";
import type { Notice } from "../notices.js";
import { isUse, type Mention, mentionsIn } from "./mentions.js";
import type { Renaming } from "./renaming.js";

export type LeftoverKind = "attribute" | "related-name" | "symbol" | "string" | "comment";

export function isAttribute({ taker }: Mention): boolean {
  return taker !== null && /^attr(?:_reader|_writer|_accessor)?$/.test(taker);
}

export function leftoversIn(parsed: ParseResult, renaming: Renaming): Notice[] {
  const { kind, from, to, word, newNames } = renaming;
  const hasAttribute = kind === "method" || kind === "instance variable";
  const symbols = mentionsIn(parsed.ast, kind, new Set([...newNames.keys(), word])).filter(
    ({ node }) => node.type === "sym",
  );
  const stem = word.replace(/[?!]$/, "");
  const relatives =
    kind === "method" ? ["", "?", "!", "="].map((end) => stem + end).filter((name) => !newNames.has(name)) : [];
  const related = mentionsIn(parsed.ast, kind, new Set(relatives)).filter((mention) => isUse(mention, kind));
  const notice = (kind: LeftoverKind, what: string, advice: string, places: readonly Range[]): Notice | [] =>
    places.length === 0 ? [] : { kind, message: `left: ${what}`, advice, places: places.toSorted(byStart) };
  const placesFor = (mentions: readonly Mention[]): Range[] => mentions.map(({ place }) => place);
  const look = `if it means \`${from}\`, write \`${to}\``;
  const texts = wordsIn(parsed, kind === "method" ? word : from);
  const others = symbols.filter(
    (mention) => newNames.has(mention.name) && !isUse(mention, kind) && !isAttribute(mention),
  );
  return [
    notice(
      "attribute",
      "an attribute, which names a method and a variable",
      `rename both, or write the method out`,
      hasAttribute ? placesFor(symbols.filter(isAttribute)) : [],
    ),
    ...relatives.map((name) =>
      notice(
        "related-name",
        `the method \`${name}\``,
        "to include, rename it too",
        placesFor(related.filter((mention) => mention.name === name)),
      ),
    ),
    notice("symbol", "a symbol or key", look, placesFor(others)),
    notice("string", "a string", look, texts(stringsIn(parsed))),
    notice("comment", "a comment", look, texts(parsed.comments)),
  ].flat();
}

/** The text of strings, regexps and symbols with interpolation. */
function stringsIn({ ast }: ParseResult): Range[] {
  const ranges: Range[] = [];
  walk(ast, { str: (node) => void ranges.push(heredocExtent(node) ?? node) });
  return ranges;
}

/** Gives the places of the whole word within some ranges. */
function wordsIn({ source: { text } }: ParseResult, word: string): (ranges: readonly Range[]) => Range[] {
  const isWhole = ({ start, end }: Range): boolean =>
    !(WORD_CHARACTER.test(text.charAt(start - 1)) && !/^\\[nt]$/.test(text.slice(start - 2, start))) &&
    text[start - 1] !== "@" &&
    !WORD_CHARACTER.test(text.charAt(end));
  const places = placesOf(word, text)
    .map(({ start }) => ({ start, end: start + word.length }))
    .filter(isWhole);
  return (ranges) => [...new Set(ranges.flatMap((range) => startingIn(places, range)))];
}
