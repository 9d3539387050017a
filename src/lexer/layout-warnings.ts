import { BLANK, Char } from "./characters.js";
import type { Lexer } from "./lexer.js";
import { State } from "./states.js";
import type { RecordedToken } from "./token-log.js";
import { Tok } from "./tokens.js";

/** Warns of suspect white space around the recorded tokens. */
export function warnOfLayout(lexer: Lexer): void {
  const shebangEnd = lexer.lineEnd(0);
  if (
    lexer.text.startsWith("#!") &&
    lexer.text.slice(0, shebangEnd).includes("ruby") &&
    lexer.lineBreakAt(shebangEnd - 1) === 2
  ) {
    lexer.warn("shebang-carriage-return", "a shebang line that ends in CRLF may not run", 0, shebangEnd - 1);
  }
  for (const token of lexer.tokens ?? []) {
    // Inside a literal, what follows a token is text.
    if (!isFollowedByText(token.kind)) warnOfBlanksAfter(lexer, token);
  }
}

function isFollowedByText(kind: Tok): boolean {
  return (kind >= Tok.StringBegin && kind <= Tok.WordSeparator) || kind === Tok.CloseBrace;
}

function warnOfBlanksAfter(lexer: Lexer, { kind, start, end, state }: RecordedToken): void {
  const { codes } = lexer;
  let position = end;
  for (; BLANK[codes[position]] === 1; position++) {
    if (codes[position] !== Char.CarriageReturn || lexer.lineBreakAt(position) > 0) continue;
    lexer.warn(
      "unexpected-carriage-return",
      "a carriage return inside a line counts as a space",
      position,
      position + 1,
    );
  }
  const endsLine = codes[position] === Char.LineFeed || codes[position] === Char.Hash;
  if ((kind === Tok.If || kind === Tok.Elsif) && state === State.Beg && endsLine) {
    lexer.warn(
      "keyword-eol",
      `the condition of this \`${lexer.text.slice(start, end)}\` is on the next line`,
      start,
      end,
    );
  }
}
