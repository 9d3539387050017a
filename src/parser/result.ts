import type { Node } from "../ast/nodes.js";
import type { Token } from "../lexer/tokens.js";
import type { Comment } from "../source/comment.js";
import { type Diagnostic, type Diagnostics, isError } from "../source/diagnostic.js";
import type { Range } from "../source/range.js";
import type { Source } from "../source/source.js";
import type { NarrowOrWide } from "../source/support/wide-types.js";
import type { TemplateLanguage } from "../templates/languages.js";

/** One `key: value` of a comment such as `# frozen_string_literal: true`; the range is the comment's. */
export interface MagicComment extends Range {
  readonly key: string;
  readonly value: string;
}

/** From the start of the `__END__` line to the end of the text. */
export interface DataSection extends Range {
  /** What `DATA.read` gives. */
  readonly text: string;
}

/** What `parse` gives. */
export interface ParseResult {
  /** Null for a program with no code. */
  readonly ast: Node | null;
  /** In source order. */
  readonly diagnostics: readonly Diagnostic[];
  readonly comments: readonly Comment[];
  readonly magicComments: readonly MagicComment[];
  readonly data: DataSection | null;
  /** The magic comment's value, else the option's, else false. */
  readonly frozenStringLiteral: boolean;
  /** Null unless the option `tokens` is set. */
  readonly tokens: readonly Token[] | null;
  readonly source: Source;
  /** Absent for Ruby. */
  readonly template?: TemplateLanguage;
}

/** A result as the library made it, so that the codes of its diagnostics are known. */
export type WithKnownCodes<Result> = NarrowOrWide<
  Omit<Result, "diagnostics"> & {
    /** In source order. */
    readonly diagnostics: Diagnostics;
  },
  Result
>;

/** Is there an error among the diagnostics of a result of `parse`, `find` or `rewrite`? Warnings do not count. */
export function hasErrors({ diagnostics }: Pick<ParseResult, "diagnostics">): boolean {
  return diagnostics.some(isError);
}

/** The text of a node, a comment or any range in the source of a result. That of a heredoc is its opener. */
export function textOf({ source }: Pick<ParseResult, "source">, { start, end }: Range): string {
  if (start < 0) throw new RangeError("a built node has no text in the source; `unparse` prints it");
  return source.text.slice(start, end);
}
