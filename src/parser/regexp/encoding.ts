import { refuse } from "./scanner.js";
import { findEncoding, SINGLE_BYTE } from "../../source/encoding/encodings.js";

export const UTF_8 = "UTF-8";
const BINARY = "ASCII-8BIT";

const FLAG_ENCODINGS = new Map(Object.entries({ n: BINARY, e: "EUC-JP", s: "Windows-31J", u: UTF_8 }));

/** Which kinds of escape for a non-ASCII character a pattern holds. */
export interface NonAsciiEscapes {
  bytes: boolean;
  unicode: boolean;
}

/** The encoding that the last of the flags `n`, `e`, `s` and `u` sets. */
export function flagEncoding(flags: string): string | undefined {
  for (let index = flags.length - 1; index >= 0; index--) {
    const encoding = FLAG_ENCODINGS.get(flags[index]);
    if (encoding) return encoding;
  }
  return undefined;
}

/** A regexp has one encoding, which its flag, its characters and its escapes must agree on. Returns it. */
export function checkEncoding(
  pattern: string,
  flags: string,
  sourceEncoding: string,
  escapes: NonAsciiEscapes,
): string {
  const forced = flagEncoding(flags);
  const hasCharacters = /[^\0-\x7f]/.test(pattern);
  // Beside escaped bytes, Ruby takes the characters as bytes too.
  if (forced && hasCharacters && !escapes.bytes && forced !== sourceEncoding) {
    refuse(`the flag makes this regexp ${forced}, but it holds ${sourceEncoding} characters`);
  }
  const fixed = forced ?? (hasCharacters ? sourceEncoding : null);
  if (escapes.unicode && fixed !== null && fixed !== UTF_8)
    refuse(`a Unicode escape cannot stand in a ${fixed} regexp`);
  return escapes.unicode ? UTF_8 : (forced ?? sourceEncoding);
}

const UTF_8_CHARACTER =
  /^(?:[\xc2-\xdf]|\xe0[\xa0-\xbf]|\xed[\x80-\x9f]|(?:[\xe1-\xec\xee\xef]|\xf0[\x90-\xbf]|[\xf1-\xf3][\x80-\xbf]|\xf4[\x80-\x8f])[\x80-\xbf])[\x80-\xbf]$/;

/** What the bytes of one non-ASCII character match, or null where every byte is a character. */
export function multibyteCharacter(name: string): RegExp | null {
  const encoding = findEncoding(name);
  if (encoding?.kind !== "table") return encoding?.kind === "utf8" ? UTF_8_CHARACTER : null;
  return encoding.shape === SINGLE_BYTE ? null : new RegExp(`^(?:${encoding.shape.source})$`);
}

const POSIX_NAMES = "alnum alpha ascii blank cntrl digit graph lower print punct space upper word xdigit".split(" ");
const JAPANESE_SCRIPTS = ["hiragana", "katakana", "han", "latin", "greek", "cyrillic"];

export function isPosixClassName(name: string): boolean {
  return POSIX_NAMES.includes(name);
}

/** Unicode's property names grow with each Ruby, so any is taken there; other encodings have a short list. */
export function hasProperty(encoding: string, name: string): boolean {
  if (/^(UTF-?8|CESU-8)/i.test(encoding)) return name !== "";
  const lowerCase = name.toLowerCase();
  const isJapanese = /^(EUC-?J|CP51932|Shift_JIS|SJIS|Windows-31J|MacJapanese)/i.test(encoding);
  return isPosixClassName(lowerCase) || (isJapanese && JAPANESE_SCRIPTS.includes(lowerCase));
}
