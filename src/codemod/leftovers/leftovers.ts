// What a rename or a move leaves, since only a person can tell whether it means the old name.
import type { NodeOf } from "../../ast/node.js";
import type { Node } from "../../ast/nodes.js";
import { walk } from "../../ast/walk.js";
import type { ParseResult } from "../../parser/result.js";
import type { Project } from "../../project/types.js";
import { contains, type Range, toRange } from "../../source/range.js";
import { placesOf, startingIn } from "../../source/support/bisect.js";
import { WORD_CHARACTER } from "../../unparser/names.js";
import { isTestFile } from "../move/files/file-names.js";
import { type FileRange, type Note, noteOn, placeKey, textOf, type Workspace } from "../refactoring.js";
import { evaluatedNames } from "./evaluated.js";
import type { Respelling } from "../rename/respell.js";

export type LeftoverKind = "attribute" | "related-name" | "symbol" | "string" | "comment";

/** What `--also` can take. `code` is those of the strings that look like it. */
export const ALSO_CHOICES = ["code", "comments", "strings", "symbols"] as const;
export type Also = (typeof ALSO_CHOICES)[number];

/** A name as it stands in text. */
export interface Word {
  readonly from: string;
  readonly to: string;
  /** Nothing in the project keeps the name, so code in a string that is evaluated cannot mean anything else. */
  readonly isGone?: boolean;
  /** Of a constant that was named in full. */
  readonly fullName?: string;
  /** For a constant: what a path such as `A::B` that ends in the word becomes. Null if it is another's. */
  respelled?(path: string, isCode: boolean): string | null;
}

const LONGEST_PATH = 200;
const QUALIFIER = /(?:\p{Lu}\w*::)*$/u;

/** In the order in which they are listed. */
const GROUPS = {
  code: { kind: "string", also: "code", what: "a string that looks like code" },
  symbol: { kind: "symbol", also: "symbols", what: "a symbol or key" },
  string: { kind: "string", also: "strings", what: "a string" },
  comment: { kind: "comment", also: "comments", what: "a comment" },
} as const;

interface Leftover extends Respelling {
  readonly group: keyof typeof GROUPS;
  /** What a note points at. */
  readonly shown: Range;
  /** It is renamed unasked. */
  readonly isSure?: boolean;
  /** It is a string with the full name of a constant. */
  readonly isFull?: boolean;
  readonly word?: Word;
}

export interface LeftoverSearch {
  readonly words: readonly Word[];
  /** The places that are dealt with, by `placeKey`. */
  readonly settled: ReadonlySet<string>;
  readonly also: readonly Also[];
  /** The parts of files to search. By default all of each. */
  readonly within?: ReadonlyMap<string, readonly Range[]>;
}

export function leftoversOf(
  workspace: Workspace,
  search: LeftoverSearch,
): { notes: Note[]; respellings: Respelling[] } {
  const { project } = workspace;
  const { words, also, within } = search;
  const broken = new Set(project.brokenPaths);
  const paths = [...(within?.keys() ?? project.paths)].filter((path) => workspace.mayChange(path) && !broken.has(path));
  const all = paths.flatMap((path) => leftoversIn(project, path, search));
  const inProgram = all.filter(({ isFull, isSure, path }) => isFull && !isSure && !isTestFile(path));
  // A test has the full name from `Class#name`, unless it could have it from a string of the program.
  const isFromClass = (leftover: Leftover): boolean =>
    leftover.isFull === true &&
    isTestFile(leftover.path) &&
    !inProgram.some((other) => couldGive(project, other, leftover));
  const isTaken = (leftover: Leftover): boolean =>
    leftover.isSure === true ||
    isFromClass(leftover) ||
    also.includes(GROUPS[leftover.group].also) ||
    (leftover.group === "code" && also.includes("strings"));
  const notes = Object.entries(GROUPS).flatMap(([group, { kind, also: choice, what }]) => {
    const left = all.filter((leftover) => leftover.group === group && !isTaken(leftover));
    // The rename of `@a` may take `a` along.
    const names = words.filter((word) => left.some((leftover) => leftover.word === word)).map(({ to }) => `\`${to}\``);
    return noteOn(
      left.map(({ path, shown }) => ({ ...shown, path })),
      { kind, message: `left: ${what}`, advice: `to write ${names.join(" or ")} in these too, add --also ${choice}` },
    );
  });
  return { notes, respellings: all.filter(isTaken) };
}

/** The name is all of the first string, or has the same text beside it in both. */
function couldGive(project: Project, ...places: [FileRange, FileRange]): boolean {
  const [[before, after], [otherBefore, otherAfter]] = places.map(({ path, start, end }) => {
    const text = textOf(project, path);
    return [text.slice(start - 2, start), text.slice(end, end + 2)];
  });
  return /^.(["'])\1/s.test(before + after) || before === otherBefore || after === otherAfter;
}

function leftoversIn(project: Project, path: string, { words, settled, within }: LeftoverSearch): Leftover[] {
  const text = textOf(project, path);
  const isWanted = (place: Range): boolean =>
    !settled.has(placeKey({ ...place, path })) && (within?.get(path)?.some((range) => contains(range, place)) ?? true);
  const found = words.map((word) => ({ word, places: wordsIn(text, word.from).filter(isWanted) }));
  if (found.every(({ places }) => places.length === 0)) return [];
  const parsed = project.parse(path) as ParseResult;
  const holders = holdersIn(parsed);
  const evaluated = evaluatedNames(parsed);
  const leftovers = found.flatMap(({ word, places }) =>
    holders.flatMap((holder) =>
      startingIn(places, holder).flatMap((place) => {
        const isEvaluated = evaluated.get(place.start)?.replace(/=$/, "") === word.from;
        return leftoverAt(path, text, place, word, holder, isEvaluated).map((leftover) => {
          const isFull = leftover.group !== "comment" && hasFullName(text, place, word);
          // No name that is stored has a method or another name after it.
          const isCode = isEvaluated || /^(?:[.#][a-z_]|::(?:\p{Lu}|#\{))/u.test(text.slice(place.end, place.end + 4));
          return { isSure: (isCode && isFull) || (isEvaluated && word.isGone), isFull, word, ...leftover };
        });
      }),
    ),
  );
  return [...new Map(leftovers.map((leftover) => [leftover.start, leftover])).values()];
}

/** Text that is no code. */
interface Holder extends Range {
  /** Null for a comment. */
  readonly node: NodeOf<"sym" | "str" | "match_var"> | null;
  readonly parent?: Node;
}

function holdersIn({ ast, comments }: ParseResult): Holder[] {
  const holders: Holder[] = comments.map(({ start, end }) => ({ start, end, node: null }));
  const add = (node: NodeOf<"sym" | "str" | "match_var">, ancestors: readonly Node[]): void => {
    const { start, end } = (node.type === "str" ? toRange(node.heredocBodySpan) : null) ?? node;
    holders.push({ start, end, node, parent: ancestors.at(-1) });
  };
  walk(ast, {
    str: add,
    sym: add,
    match_var: (node, ancestors) => void (ancestors.at(-1)?.type === "hash_pattern" && add(node, ancestors)),
  });
  return holders;
}

function leftoverAt(
  path: string,
  text: string,
  place: Range,
  word: Word,
  { node, parent }: Holder,
  isEvaluated: boolean,
): Leftover[] {
  // The key of `in { a: }` changes, and its variable stays.
  if (node?.type === "match_var")
    return [
      {
        path,
        start: node.start,
        end: node.end,
        text: `${word.to}: ${word.from}`,
        in: "text",
        group: "symbol",
        shown: place,
      },
    ];
  const before = text.slice(Math.max(0, place.start - LONGEST_PATH), place.start);
  const qualifier = word.respelled === undefined ? "" : (QUALIFIER.exec(before)?.[0] ?? "");
  const isWhole =
    node !== null && (node.type === "sym" ? node.name.replace(/=$/, "") : node.value) === qualifier + word.from;
  const isCode =
    isEvaluated || isWhole || qualifier !== "" || looksLikeCode(before, text.slice(place.end, place.end + 4));
  const respelled = word.respelled === undefined ? word.to : word.respelled(qualifier + word.from, isCode);
  if (respelled === null) return [];
  const edit = { path, start: place.start - qualifier.length, end: place.end, text: respelled };
  if (node === null) return [{ ...edit, in: "text", group: "comment", shown: place }];
  if (node.type === "sym") {
    const shown = { start: node.start, end: node.end };
    // A symbol is listed, though it cannot take a path.
    const text = respelled.replace(/.*::/, "");
    return isWhole ? [{ ...edit, start: place.start, text, in: "literal", group: "symbol", shown }] : [];
  }
  const escaped = parent?.type === "regexp" ? respelled.replace(/[?$]/g, "\\$&") : respelled;
  return [{ ...edit, text: escaped, in: "text", group: isCode ? "code" : "string", shown: place }];
}

/** A name without a namespace could be a word of prose, but for `A::B` and `#<A`. */
function hasFullName(text: string, { start, end }: Range, { from, fullName }: Word): boolean {
  const before = text.slice(Math.max(0, start - LONGEST_PATH), start);
  const qualifier = QUALIFIER.exec(before)?.[0] ?? "";
  return qualifier + from === fullName && (qualifier !== "" || text.startsWith("::", end) || before.endsWith("#<"));
}

function looksLikeCode(before: string, after: string): boolean {
  return (
    /(?:\S\.|::|[\w}]#|["'][#.]|\bdef |\{\{ ?|<%=? ?|@)$/.test(before) ||
    /^(?:\.[a-z_]|::|\(|#[a-z_]| = | ?\}\})/.test(after)
  );
}

/** The places of the whole word. */
export function wordsIn(text: string, word: string): Range[] {
  const isWhole = ({ start, end }: Range): boolean =>
    !(WORD_CHARACTER.test(text.charAt(start - 1)) && !/^\\[ntbA]$/.test(text.slice(start - 2, start))) &&
    text[start - 1] !== "@" &&
    !(WORD_CHARACTER.test(text.charAt(end)) && !/[?!]$/.test(word));
  return placesOf(word, text)
    .map(({ start }) => ({ start, end: start + word.length }))
    .filter(isWhole);
}
