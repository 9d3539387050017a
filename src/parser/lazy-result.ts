import type { Node } from "../ast/nodes.js";
import type { TokenLog } from "../lexer/token-log.js";
import type { Token } from "../lexer/tokens.js";
import { commentsOf } from "../lexer/trivia.js";
import type { Comment } from "../source/comment.js";
import type { Diagnostic } from "../source/diagnostic.js";
import { flatMap } from "../source/support/flat-map.js";
import type { Source } from "../source/source.js";
import type { TemplateLanguage } from "../templates/languages.js";
import { magicCommentsOf } from "./magic-comments.js";
import type { ParseOptions } from "./options.js";
import { publicTokens } from "./public-tokens.js";
import type { DataSection, MagicComment, ParseResult } from "./result.js";

/** A result whose comments and tokens become objects when first read. */
export class LazyResult implements ParseResult {
  declare readonly template?: TemplateLanguage;
  readonly #commentOffsets: readonly number[];
  readonly #recorded: TokenLog | null;
  readonly #options: ParseOptions;
  #comments: Comment[] | null = null;
  #magicComments: MagicComment[] | null = null;
  #tokens: Token[] | null = null;

  constructor(
    readonly ast: Node | null,
    public diagnostics: Diagnostic[],
    readonly data: DataSection | null,
    readonly frozenStringLiteral: boolean,
    readonly source: Source,
    commentOffsets: readonly number[],
    recorded: TokenLog | null,
    options: ParseOptions,
  ) {
    this.#options = options;
    this.#commentOffsets = commentOffsets;
    this.#recorded = recorded;
    if (options.template !== undefined) this.template = options.template;
    for (const { name, getter } of OWN_GETTERS) Object.defineProperty(this, name, getter);
  }

  /** How a result was parsed. For a copy of one, all that is known is that it may be a fragment. */
  static optionsOf(result: ParseResult): ParseOptions {
    const { source, template } = result;
    return #options in result ? (result as LazyResult).#options : { partial: true, path: source.path, template };
  }

  get comments(): readonly Comment[] {
    return (this.#comments ??= commentsOf(this.source.text, this.#commentOffsets));
  }

  get magicComments(): readonly MagicComment[] {
    return (this.#magicComments ??= flatMap(this.comments, magicCommentsOf));
  }

  get tokens(): readonly Token[] | null {
    if (this.#recorded === null) return null;
    return (this.#tokens ??= Array.from(publicTokens(this, this.#recorded)));
  }
}

// Own properties, so that `{ ...result }` keeps them. They are shared, since V8 puts the getters of an object literal
// in its old space, where each would keep its whole tree from being collected young.
const OWN_GETTERS = ["comments", "magicComments", "tokens"].map((name) => ({
  name,
  getter: {
    get: Object.getOwnPropertyDescriptor(LazyResult.prototype, name)?.get,
    enumerable: true,
    configurable: true,
  },
}));
