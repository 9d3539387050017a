import { type LexOptions, parseWithTokens, reportErrors } from "../../parser/parse.js";
import type { ParseResult } from "../../parser/result.js";
import { type ParserToken, translateTokens } from "./translate.js";

/** The tokens that the `parser` gem's `tokenize` gives, in its order: the body of a heredoc follows its opener. */
export function parserTokens(input: string | Uint8Array, options: Omit<LexOptions, "template"> = {}): ParserToken[] {
  const { result, tokens } = readParserTokens(input, options);
  reportErrors(result, options);
  return tokens;
}

export function readParserTokens(
  input: string | Uint8Array,
  options: LexOptions,
): { readonly result: ParseResult; readonly tokens: ParserToken[] } {
  const { result, recorded } = parseWithTokens(input, {
    ...options,
    template: undefined,
    emit: {},
    tokens: true,
    tokenValues: true,
  });
  return { result, tokens: translateTokens(result, recorded) };
}
