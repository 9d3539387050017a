import { Char } from "./characters.js";
import { State } from "./states.js";
import { Tok } from "./tokens.js";

export interface Keyword {
  readonly text: string;
  readonly kind: Tok;
  /** Its kind after an expression: `a if b`. */
  readonly modifier: Tok;
  /** The state after it. */
  readonly state: number;
}

function keyword(text: string, kind: Tok, state: number, modifier: Tok = kind): [string, Keyword] {
  return [text, { text, kind, modifier, state }];
}

export const KEYWORDS: ReadonlyMap<string, Keyword> = new Map([
  keyword("__ENCODING__", Tok.Encoding, State.End),
  keyword("__FILE__", Tok.File, State.End),
  keyword("__LINE__", Tok.Line, State.End),
  keyword("BEGIN", Tok.PreExe, State.End),
  keyword("END", Tok.PostExe, State.End),
  keyword("alias", Tok.Alias, State.Fname | State.Fitem),
  keyword("and", Tok.And, State.Beg),
  keyword("begin", Tok.Begin, State.Beg),
  keyword("break", Tok.Break, State.Mid),
  keyword("case", Tok.Case, State.Beg),
  keyword("class", Tok.Class, State.Class),
  keyword("def", Tok.Def, State.Fname),
  keyword("defined?", Tok.Defined, State.Arg),
  keyword("do", Tok.Do, State.Beg),
  keyword("else", Tok.Else, State.Beg),
  keyword("elsif", Tok.Elsif, State.Beg),
  keyword("end", Tok.End, State.End),
  keyword("ensure", Tok.Ensure, State.Beg),
  keyword("false", Tok.False, State.End),
  keyword("for", Tok.For, State.Beg),
  keyword("if", Tok.If, State.Beg, Tok.IfModifier),
  keyword("in", Tok.In, State.Beg),
  keyword("module", Tok.Module, State.Beg),
  keyword("next", Tok.Next, State.Mid),
  keyword("nil", Tok.Nil, State.End),
  keyword("not", Tok.Not, State.Arg),
  keyword("or", Tok.Or, State.Beg),
  keyword("redo", Tok.Redo, State.End),
  keyword("rescue", Tok.Rescue, State.Mid, Tok.RescueModifier),
  keyword("retry", Tok.Retry, State.End),
  keyword("return", Tok.Return, State.Mid),
  keyword("self", Tok.Self, State.End),
  keyword("super", Tok.Super, State.Arg),
  keyword("then", Tok.Then, State.Beg),
  keyword("true", Tok.True, State.End),
  keyword("undef", Tok.Undef, State.Fname | State.Fitem),
  keyword("unless", Tok.Unless, State.Beg, Tok.UnlessModifier),
  keyword("until", Tok.Until, State.Beg, Tok.UntilModifier),
  keyword("when", Tok.When, State.Beg),
  keyword("while", Tok.While, State.Beg, Tok.WhileModifier),
  keyword("yield", Tok.Yield, State.Arg),
]);

const LONGEST_KEYWORD = "__ENCODING__".length;

function bucketOf(initial: number, length: number): number {
  return length * (Char.NonAscii + 1) + initial;
}

/** Few names have both the initial and the length of a keyword, so most are told from them without a hash. */
const BUCKETS = new Array<Keyword[] | null>(bucketOf(0, LONGEST_KEYWORD + 1)).fill(null);
for (const [text, entry] of KEYWORDS) (BUCKETS[bucketOf(text.charCodeAt(0), text.length)] ??= []).push(entry);

/** The keyword that the `Char`s from `start` to `end` spell, if any. */
export function keywordAt(codes: Uint8Array, start: number, end: number): Keyword | null {
  const length = end - start;
  const candidates = length > LONGEST_KEYWORD ? null : BUCKETS[bucketOf(codes[start], length)];
  if (candidates === null) return null;
  for (let index = 0; index < candidates.length; index++) {
    const { text } = candidates[index];
    let matched = 1;
    while (matched < length && text.charCodeAt(matched) === codes[start + matched]) matched++;
    if (matched === length) return candidates[index];
  }
  return null;
}
