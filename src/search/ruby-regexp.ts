// `where` is a regular expression of JavaScript. Some of Ruby's syntax means something else there, and is no error.
import type { Diagnostic } from "../source/diagnostic.js";

const ESCAPES: Readonly<Record<string, string>> = {
  "\\A": "^",
  "\\z": "$",
  "\\Z": "$",
  "\\G": "^",
  "\\h": "[0-9a-fA-F]",
  "\\H": "[^0-9a-fA-F]",
  "\\R": "\\r?\\n",
  "\\e": "\\x1b",
};

/** What stands for `[:name:]` or `\p{Name}` inside brackets, for ASCII. */
const CLASSES: Readonly<Record<string, string>> = {
  ...{ upper: "A-Z", lu: "A-Z", lower: "a-z", ll: "a-z", alpha: "A-Za-z", l: "A-Za-z", alnum: "A-Za-z0-9" },
  ...{ digit: "0-9", n: "0-9", xdigit: "0-9a-fA-F", space: "\\s", blank: " \\t", word: "\\w" },
  ...{ punct: "!-/:-@[-`{-~", ascii: "\\x00-\\x7f", print: " -~", graph: "!-~", cntrl: "\\x00-\\x1f\\x7f" },
};

/** Every escape is a piece, so that `\\A` is not taken for `\A`. */
const PIECE = /\[:\^?[a-z]+:\]|\\[pP]\{\^?\w+\}|\\[^]|\{,\d+\}|&&|[[\]]/g;

export function rubyismsIn(written: string, flags: string): Diagnostic[] {
  const warnings: Diagnostic[] = [];
  const warn = (piece: string, start: number, advice: string): void => {
    const message = `\`where\` is a regular expression of JavaScript, which has no \`${piece}\`; ${advice}`;
    warnings.push({ severity: "warning", code: "ruby-regexp", message, start, end: start + piece.length });
  };
  let isInBrackets = false;
  for (const { 0: piece, index } of written.matchAll(PIECE)) {
    const name = /^(?:\[:|\\[pP]\{)\^?(\w+)/.exec(piece)?.[1].toLowerCase();
    if (name !== undefined) {
      if (piece.startsWith("\\") && /[uv]/.test(flags)) continue;
      const isNegated = /^\\P|\^/.test(piece);
      const set = isInBrackets && !isNegated ? CLASSES[name] : `[${isNegated ? "^" : ""}${CLASSES[name]}]`;
      warn(piece, index, Object.hasOwn(CLASSES, name) ? `write \`${set}\`` : "list the characters in brackets");
    } else if (Object.hasOwn(ESCAPES, piece)) {
      const spelling = ESCAPES[piece];
      warn(piece, index, `write \`${isInBrackets && piece === "\\h" ? spelling.slice(1, -1) : spelling}\``);
    } else if (piece === "[" || piece === "]") isInBrackets = piece === "[";
    else if (piece === "&&" && isInBrackets && !flags.includes("v"))
      warn(piece, index, "write `(?![b])[a]` for `[a&&[^b]]`");
    else if (piece === "\\K") warn(piece, index, "write `(?<=a)b` for `a\\Kb`");
    else if (piece.startsWith("{") && !isInBrackets) warn(piece, index, `write \`{0${piece.slice(1)}\``);
  }
  // `^/api/` is a path, but nothing comes before `^`.
  const literal = /^\/((?:\^|\\A).*|.*(?:\$|\\z))\/[imx]*$/.exec(written);
  if (literal !== null) warn("/", 0, `write \`${literal[1]}\` without the slashes`);
  return warnings;
}

/** For an expression that JavaScript refuses. */
export function adviceOnRegexp(written: string): string {
  if (/\(\?[imx-]+[):]/.test(written))
    return "; JavaScript has no flags inside an expression, so write `[Aa]` for either case";
  return /\(\?>|[*+?]\+/.test(written) ? "; JavaScript has no `(?>a)` or `a++`, so write `(?:a)` or `a+`" : "";
}
