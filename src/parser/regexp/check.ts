import { checkEncoding, flagEncoding } from "./encoding.js";
import { checkEscapes } from "./escapes.js";
import { RegexpProblem } from "./scanner.js";
import { checkSyntax } from "./syntax.js";

// Most regexps in real code hold none of the characters that a rule is about.
const MAY_BREAK_ENCODING = /\\[0-7cCMux]|[^\0-\x7f]/;
const MAY_BREAK_SYNTAX = /[()[*+?{\\]/;

/**
 * Why Ruby refuses a regexp literal without interpolation, or null.
 * `pattern` is the text between the delimiters, with its escapes as written; `version` is as `versionNumber` gives it.
 */
export function regexpProblem(pattern: string, flags: string, sourceEncoding: string, version: number): string | null {
  return problemOf(() => {
    let encoding = flagEncoding(flags) ?? sourceEncoding;
    if (MAY_BREAK_ENCODING.test(pattern)) {
      encoding = checkEncoding(pattern, flags, sourceEncoding, checkEscapes(pattern, flags, sourceEncoding, version));
    }
    if (MAY_BREAK_SYNTAX.test(pattern)) checkSyntax(pattern, flags.includes("x"), encoding, version);
  });
}

/** The same for one literal part of an interpolated regexp, where only the escapes can be judged. */
export function regexpPartProblem(part: string, flags: string, sourceEncoding: string, version: number): string | null {
  return MAY_BREAK_ENCODING.test(part) ? problemOf(() => checkEscapes(part, flags, sourceEncoding, version)) : null;
}

function problemOf(check: () => unknown): string | null {
  try {
    check();
    return null;
  } catch (error) {
    if (error instanceof RegexpProblem) return error.message;
    throw error;
  }
}
