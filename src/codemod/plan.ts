// What a rule, a migration and a rename have in common: changes that can be looked at, and made all or in part.
import type { Diagnostic } from "../source/diagnostic.js";
import type { Range } from "../source/range.js";
import type { Source } from "../source/source.js";
import { once } from "../source/support/once.js";
import type { TextEdit } from "../source/text-edit.js";
import type { Notice } from "./notices.js";

/** A match that was left as it is, since no text for it would mean what the rule says. */
export interface Refusal extends Range {
  readonly reason: string;
}

/** All ranges are in the input, in source order. */
export interface RewriteResult {
  readonly code: string;
  readonly applied: readonly Range[];
  readonly refused: readonly Refusal[];
  /** The matches in code that another match replaced or dropped. */
  readonly overlapped: readonly Range[];
  /** Matches that may surprise, and near misses that were left. */
  readonly notices: readonly Notice[];
  /** Of the rules themselves, each with its place in the replacement. */
  readonly warnings: readonly string[];
  /** The syntax errors of the input. With any, `code` is the input. */
  readonly diagnostics: readonly Diagnostic[];
  /** How many comments went with the code that was deleted. Absent if none did. */
  readonly droppedComments?: number;
  /** The input, decoded. */
  readonly source: Source;
}

export type FileResult = Omit<RewriteResult, "warnings">;

/** A place in the source. In a migration it has the id of its rule. */
export interface RulePlace extends Range {
  readonly rule?: string;
}

export interface Application {
  readonly result: Omit<FileResult, "applied" | "refused"> & {
    readonly applied: readonly RulePlace[];
    readonly refused: readonly (RulePlace & Refusal)[];
  };
  /** They turn the text of `result.source` into `result.code`. */
  readonly edits: readonly TextEdit[];
  /** How many comments went with their code. */
  readonly droppedComments?: number;
  /** Has a rule that does not keep the style changed punctuation or line breaks that `keepStyle` would have kept? */
  losesStyle?(): boolean;
}

/** For one file. */
export interface Plan {
  readonly source: Source;
  /** In source order. */
  readonly changes: readonly RulePlace[];
  /** Makes some of `changes`, and verifies them together. */
  apply(chosen: readonly RulePlace[]): Application;
}

export function resultWithoutChanges(source: Source, diagnostics: readonly Diagnostic[]): FileResult {
  return { code: source.text, applied: [], refused: [], overlapped: [], notices: [], diagnostics, source };
}

const NOTICES = Symbol("notices");

// It is shared, since V8 puts a new getter in its old space, where that would keep a whole tree from being collected young.
const LAZY_NOTICES = {
  get(this: { [NOTICES]: () => readonly Notice[] }): readonly Notice[] {
    return this[NOTICES]();
  },
  enumerable: true,
  configurable: true,
};

/** Notices cost a search of the file, and most results of a review are never asked for them. */
export function withLazyNotices<Result extends object>(
  result: Result,
  noticesOf: () => readonly Notice[],
): Result & Pick<FileResult, "notices"> {
  const lazy = Object.defineProperty(result, NOTICES, { value: once(noticesOf), configurable: true });
  return Object.defineProperty(lazy, "notices", LAZY_NOTICES) as Result & Pick<FileResult, "notices">;
}
