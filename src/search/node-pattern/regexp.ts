// A Ruby regexp as a JavaScript one.

const OUTSIDE_CLASS: Readonly<Record<string, string>> = {
  "\\A": "^",
  "\\z": "$",
  "\\Z": "(?=\\n?$)",
  "^": "(?:^|(?<=\\n)(?!$))",
  $: "(?=\\n|$)",
  "\\h": "[\\da-fA-F]",
  "\\H": "[^\\da-fA-F]",
  "\\s": "[ \\t-\\r]",
  "\\S": "[^ \\t-\\r]",
  "{": "\\{",
  "}": "\\}",
  "]": "\\]",
};

const INSIDE_CLASS: Readonly<Record<string, string>> = {
  "\\h": "\\da-fA-F",
  "\\s": " \\t-\\r",
  "\\S": "\\0-\\x08\\x0e-\\x1f!-\\u{10ffff}",
  "[:alnum:]": "\\p{Alphabetic}\\p{Nd}",
  "[:alpha:]": "\\p{Alphabetic}",
  "[:blank:]": "\\p{Zs}\\t",
  "[:digit:]": "\\p{Nd}",
  "[:lower:]": "\\p{Lowercase}",
  "[:upper:]": "\\p{Uppercase}",
  "[:space:]": "\\p{White_Space}",
  "[:word:]": "\\p{Alphabetic}\\p{M}\\p{Nd}\\p{Pc}",
  "[:xdigit:]": "\\da-fA-F",
};

const PIECE = /\\[pPu]\{[^}]*\}|\\.|\[:\^?[a-z]+:\]|\{(?:\d+,?\d*|,\d+)\}|&&|./gsu;

/** Throws a `SyntaxError` for a wrong regexp, and for what JavaScript lacks, such as `(?>a)` or `a++`. */
export function translateRegexp(body: string, flags: string): RegExp {
  const unknown = /[^imxo]/.exec(flags);
  if (unknown !== null) throw new SyntaxError(`unknown flag \`${unknown[0]}\``);
  let translated = "";
  let place: "outside" | "class" | "comment" = "outside";
  for (const [piece] of body.matchAll(PIECE)) {
    if (place === "comment") {
      if (piece === "\n") place = "outside";
    } else if (place === "class") {
      if (piece === "]") place = "outside";
      translated += insideClass(piece);
    } else if (flags.includes("x") && /^[# \t-\r]$/.test(piece)) {
      if (piece === "#") place = "comment";
    } else {
      if (piece === "[") place = "class";
      translated += outsideClass(piece, flags);
    }
  }
  const regexp = new RegExp(translated, flags.includes("i") ? "iu" : "u");
  // An engine may find a regexp too large only when it first runs it.
  regexp.test("");
  return regexp;
}

function outsideClass(piece: string, flags: string): string {
  if (piece === ".") return flags.includes("m") ? "[^]" : "[^\\n]";
  return OUTSIDE_CLASS[piece] ?? (piece.startsWith("{,") ? `{0${piece.slice(1)}` : escaped(piece));
}

function insideClass(piece: string): string {
  if (Object.hasOwn(INSIDE_CLASS, piece)) return INSIDE_CLASS[piece];
  if (piece.startsWith("[") || piece === "&&") throw new SyntaxError(`\`${piece}\` in a class is not supported`);
  return escaped(piece);
}

/** Ruby lets any punctuation be escaped, and JavaScript only some. */
function escaped(piece: string): string {
  if (piece === "\\e") return "\\x1b";
  if (piece === "\\a") return "\\x07";
  return /^\\[^a-z\d]$/iu.test(piece) ? `\\u{${(piece.codePointAt(1) as number).toString(16)}}` : piece;
}
