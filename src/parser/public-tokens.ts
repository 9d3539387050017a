// The tokens that `lex` gives, made from those that the lexer recorded.
import type { RecordedToken, TokenLog } from "../lexer/token-log.js";
import { Tok, type Token, toPublicToken } from "../lexer/tokens.js";
import type { Comment } from "../source/comment.js";
import { byStart, contains, type Range } from "../source/range.js";
import { languageNamed } from "../templates/languages.js";
import type { Template } from "../templates/template.js";
import type { ParseResult } from "./result.js";

/** In source order, with the comments. They come one at a time, so that a long listing need not hold them all. */
export function* publicTokens(result: ParseResult, recorded: TokenLog): Generator<Token, void> {
  const { source, comments, template } = result;
  if (template !== undefined) {
    const tokens = templateTokens(languageNamed(template).read(source.text, source.path), recorded);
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

/** The delimiters come from the tags, since to the lexer most are only blanks or a `;`. In no order. */
function templateTokens(template: Template, recorded: TokenLog): Token[] {
  const { tags, text, locals } = template;
  const token = (kind: string, start: number, end: number): Token => ({
    kind,
    text: text.slice(start, end),
    start,
    end,
  });
  const isDelimiter = ({ kind, start }: RecordedToken): boolean =>
    kind === Tok.OutputBegin || kind === Tok.OutputEnd || (kind === Tok.Semicolon && text[start] !== ";");
  // The `#` of `<%# locals:` belongs to the next token.
  const openerEnd = ({ start }: Range): number =>
    locals !== null && locals.start < start && start <= locals.end ? locals.start : start;
  const delimiters = tags
    .filter((tag) => tag.kind !== "comment" || (locals !== null && contains(tag, locals)))
    .flatMap(({ start, code, end }) => [token("tag_begin", start, openerEnd(code)), token("tag_end", code.end, end)])
    .filter(({ start, end }) => start < end);
  return [...recorded]
    .filter((read) => read.start < read.end && !isDelimiter(read))
    .map((read) => toPublicToken(read, text))
    .concat(delimiters);
}
