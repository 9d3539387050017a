import type { Node } from "../ast/nodes.js";
import type { Token } from "../lexer/tokens.js";
import type { Comment } from "../source/comment.js";
import type { Diagnostic } from "../source/diagnostic.js";
import type { Range } from "../source/range.js";
import type { Source } from "../source/source.js";
import type { TemplateLanguage } from "./options.js";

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
