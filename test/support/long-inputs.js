export const repeat = (text, count, separator = "") => Array(count).fill(text).join(separator);

/** By name: for a length, a pattern, its replacement, a source and the result. */
export const LONG_REWRITES = Object.entries({
  operators: (n) => ["$A + $B", "$A - $B", repeat("a", n, " + "), repeat("a", n, " - ")],
  calls: (n) => ["$A.b", "$A.c", `a${repeat(".b", n)}`, `a${repeat(".c", n)}`],
  "calls that vanish": (n) => ["$A.b", "$A", `a${repeat(".b", n)}`, "a"],
  modifiers: (n) => ["$A if $B", "$A unless $B", repeat("a", n, " if "), repeat("a", n, " unless ")],
  elsif: (n) => ["a", "b", `if ${repeat("a\n", n, "elsif ")}end`, `if ${repeat("b\n", n, "elsif ")}end`],
  "adjacent strings": (n) => ["f($X)", "g($X)", `f(${repeat("'a'", n, " ")})`, `g(${repeat("'a'", n, " ")})`],
  elements: (n) => ["[$$$A]", "f($$$A)", `[${repeat("1", 40 * n, ", ")}]`, `f(${repeat("1", 40 * n, ", ")})`],
  heredocs: (n) => ["f($X)", "g($X)", repeat("f(<<A)\nA\n", n), repeat("g(<<A)\nA\n", n)],
  comments: (n) => ["f($X)", "g($X)", repeat("f( # c\n1)\n", n), repeat("g(1) # c\n", n)],
  deletions: (n) => ["a", "", repeat("a", n, "; "), ""],
  statements: (n) => ["a; $$$M; b", "c", `${repeat("a\n", n)}x(b)`, `${repeat("a\n", n)}x(b)`],
  "a long pattern": (n) => [
    `a${repeat(".b", n)}.c($X)`,
    `$X${repeat(".d", n)}`,
    `a${repeat(".b", n)}.c(1)`,
    `1${repeat(".d", n)}`,
  ],
  "matches in one column": (n) => ["b($X)", "cc($X)", repeat("a = b(1)\n", n), repeat("a = cc(1)\n", n)],
});
