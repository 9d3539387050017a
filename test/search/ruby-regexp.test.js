import { find, rewrite } from "rubyast";
import { expect, test } from "vitest";

const warningsFor = (X) => rewrite("", { pattern: "f($X)", where: { X }, replacement: "g" }).warnings;

test.each([
  ["\\A[A-Z]", "^[A-Z]", "Abc", "aBc"],
  ["c\\z", "c$", "abc", "cab"],
  ["[[:upper:]]", "[A-Z]", "aB", "ab"],
  ["[_[:digit:]]", "[_0-9]", "a1", "ab"],
  ["^\\p{Lower}+$", "^[a-z]+$", "ab", "aB"],
  ["^\\h+$", "^[0-9a-fA-F]+$", "abc", "abz"],
  ["^a{,2}$", "^a{0,2}$", "aa", "aaa"],
])("Ruby's %s is warned of, and the spelling that is named works", (ruby, expected, matching, other) => {
  const [warning, ...others] = warningsFor(ruby);
  const [, piece, spelling] = /has no `(.*)`; write `(.*)`$/.exec(warning);
  const X = ruby.replace(piece, () => spelling);
  expect([X, others]).toEqual([expected, []]);
  const { matches } = find(`f(${matching}); f(${other})`, { pattern: "f($X)", where: { X } });
  expect(matches.map(({ text }) => text)).toEqual([`f(${matching})`]);
});

// eslint-disable-next-line no-useless-escape
test.each(["/^find_/", "[a-z&&[^b]]", "a\\Kb", /\Aa/])("%s is warned of", (X) => {
  expect(warningsFor(X)).toHaveLength(1);
});

test.each(["\\\\A", "^[A-Z]\\w*$", "a&&b", "/api/", "\\[:a:\\]", /\p{Lu}/u])("%s is not", (X) => {
  expect(warningsFor(X)).toEqual([]);
});

test("what JavaScript refuses gets advice", () => {
  expect(() => warningsFor("(?i)a")).toThrow("no flags inside an expression");
  expect(() => warningsFor("a++")).toThrow("write `(?:a)` or `a+`");
});
