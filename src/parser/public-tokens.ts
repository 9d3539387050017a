// The tokens that `lex` gives, made from those that the lexer recorded.
import { templateTokens } from "../lexer/template/scan.js";
import { Template } from "../lexer/template/tags.js";
import type { TokenLog } from "../lexer/token-log.js";
import { type Token, toPublicToken } from "../lexer/tokens.js";
import type { Comment } from "../source/comment.js";
import { byStart } from "../source/range.js";
import type { ParseResult } from "./result.js";

/** In source order, with the comments. They come one at a time, so that a long listing need not hold them all. */
export function* publicTokens(result: ParseResult, recorded: TokenLog): Generator<Token, void> {
  const { source, comments, template } = result;
  if (template !== undefined) {
    const tokens = templateTokens(new Template(source.text), recorded);
    return yield* tokens.concat(comments.map(commentToken)).sort(byStart);
  }
  let nextComment = 0;
  for (const index of recorded.indexesInSourceOrder()) {
    const token = toPublicToken(recorded.at(index), source.text);
    while (nextComment < comments.length && comments[nextComment].start < token.start)
      yield commentToken(comments[nextComment++]);
    yield token;
  }
  yield* comments.slice(nextComment).map(commentToken);
}

function commentToken({ start, end, text }: Comment): Token {
  return { kind: "comment", text, start, end };
}
