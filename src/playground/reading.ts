// One parse of the source, which the editor and all views share.
import { hasErrors, type Node, parse, type ParseResult, pathAt, type Range, type Source } from "../index.js";
import type { Code } from "./data.js";
import { optionsOf } from "./state.js";

export interface Reading extends ParseResult {
  readonly code: Code;
  readonly hasErrors: boolean;
}

export function read(code: Code): Reading {
  // Patterns and the unparser see `__FILE__` as itself, so the tree does too.
  const emit = { fileLineAsLiterals: false };
  const parsed = parse(code.text, { ...optionsOf(code), emit, tokens: true, warnings: true });
  return { ...parsed, code, hasErrors: hasErrors(parsed) };
}

/** A cursor stands between two characters. At the end of a word or a line it means the one before it. */
export function offsetMeant(text: string, { start, end }: Range): number {
  const isAfterCode = start === end && /\S/.test(text[start - 1] ?? "") && /^[\s,]?$/.test(text[start] ?? "");
  const isAfterWord = start === end && /\w/.test(text[start - 1] ?? "") && /^[.)\]}]/.test(text[start] ?? "");
  return isAfterCode || isAfterWord ? start - 1 : start;
}

/** The innermost node that holds the cursor or the whole selection. */
export function nodeMeant({ ast, source }: Reading, selection: Range): Node | null {
  const path = pathAt(ast, offsetMeant(source.text, selection));
  const isCursor = selection.start === selection.end;
  return (isCursor ? undefined : path.findLast(({ end }) => end >= selection.end)) ?? path.at(-1) ?? null;
}

/** `line:column`, as in the messages of the commands. */
export function placeOf(source: Source, offset: number): string {
  return `${source.position(offset).line}:${source.characterColumn(offset)}`;
}

const EXCERPT_LENGTH = 120;

/** The start of a text, on one line. */
export function excerptOf(text: string): string {
  return text.slice(0, EXCERPT_LENGTH).replace(/\s*\n\s*/g, " ↵ ") + (text.length > EXCERPT_LENGTH ? "…" : "");
}
