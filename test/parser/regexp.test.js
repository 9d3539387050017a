import { describe, expect, test } from "vitest";
import { regexpPartProblem, regexpProblem } from "../../src/parser/regexp/check.js";

const r = String.raw;
const problem = (pattern, flags = "", encoding = "UTF-8", version = 40) =>
  regexpProblem(pattern, flags, encoding, version);

describe("Ruby 4.0 accepts", () => {
  test.each([
    [""],
    ["a|"],
    ["a**+?"],
    ["^*"],
    ["{"],
    ["{,}"],
    ["]"],
    ["[^]a]"],
    ["[a-]"],
    ["[--a]"],
    [r`[\w-]`],
    [r`[a-z&&[^aeiou]]`],
    ["[[:alpha:][:^digit:]]"],
    ["[[:a:b:]]"],
    ["[(]"],
    [r`[\xE3\x81\x82-\xE3\x81\x84]`],
    ["(?i-mx:a)(?adu)b"],
    [r`(?#(\)[)a`],
    ["(?~a)(?>b)(?=c)(?!d)"],
    ["(?<=a|bc{2})(?<!^d)"],
    [r`(?<n>a)\k<n>\k'n'\k<n+0>(?(<n>)b|c)`],
    [r`\g<later>(?'later'a)`],
    [r`\2(a)(b)\k<-1>\g<1>\g<+1>(c)`],
    [r`\10\k\g\p`],
    [r`\p{Hiragana}\P{^Lu}`],
    ["a # ([\n b", "x"],
    ["(?x: # )\n)"],
    [r`# \u \xFF`, "x"],
    [r`\u{61 10FFFF}\xC3\xA9é`],
    [r`\xFF\M-a\C-\M-?`, "n"],
    [r`\xA4\xA2\p{Katakana}`, "e"],
    [r`\x82\xA0`, "s"],
    [r`\u0041`, "e"],
    ["é", "nu"],
    [r`\xFF`, "", "US-ASCII"],
    [r`\xFF`, "", "ISO-8859-1"],
    [r`\p{L}\u00E9`, "", "US-ASCII"],
  ])("/%s/", (...literal) => expect(problem(...literal)).toBeNull());
});

describe("Ruby 4.0 refuses", () => {
  test.each([
    ["a `(` has no closing", "(a"],
    ["a `(` has no closing", "( # )", "x"],
    ["a `)` has no opening", "a)"],
    ["a `)` has no opening", "(?-x:#))", "x"],
    ["a `(?` has no closing", "(?i"],
    ["comment has no closing", "(?#a"],
    ["`z` is not a group option", "(?z)"],
    ["`a` is not a group option", "(?-a)"],
    ["`*` has nothing to repeat", "*a"],
    ["`+` has nothing to repeat", "a|+"],
    ["`?` has nothing to repeat", "a(?i)?"],
    ["`{1}` has nothing to repeat", "( {1})", "x"],
    ["below the lower", "a{2,1}"],
    ["beyond 100000", "a{100001}"],
    ["a `[` has no closing", "[a[b]"],
    ["cannot be empty", "[]"],
    ["cannot be empty", "[^]"],
    ["runs backwards", "[z-a]"],
    ["runs backwards", r`[\u00E9-\x41]`],
    ["must end with one character", r`[a-\d]`],
    ["must start with one character", "[[:digit:]-a]"],
    ["not a POSIX character class", "[[:letter:]]"],
    ["name cannot be empty", "(?<>a)"],
    ["cannot start with `1`", "(?<1a>a)"],
    ["has no closing `>`", "(?<a)"],
    ["no group 2", r`(a)\2`],
    ["no group -2", r`(a)\k<-2>`],
    ["no group named `n` comes before", r`\k<n>(?<n>a)`],
    ["no group named `n` to call", r`\g<n>`],
    ["several groups", r`(?<n>a)(?<n>b)\g<n>`],
    ["by number", r`(?<n>a)\1`],
    ["at most two branches", "(a)(?(1)b|c|d)"],
    ["the condition", "(?(a)b)"],
    ["no fixed length", "(?<=a+)"],
    ["no fixed length", "(?<!(?:a{1,2}))"],
    ["cannot hold a `(?=` group", "(?<=(?=a))"],
    ["cannot hold a backreference", r`(a)(?<=\1)`],
    ["no closing `}`", r`\p{Alpha`],
    ["no character property `L`", r`\p{L}`, "n"],
    ["no character property `Han`", r`[\p{Han}]`, "", "ISO-8859-1"],
    ["hexadecimal digits", r`\xZ`],
    ["hexadecimal digits", r`# \x`, "x"],
    ["four hexadecimal digits", r`\u12`],
    ["hexadecimal code points", r`\u{}`],
    ["at most six digits", r`\u{0000041}`],
    ["U+D800 is not", r`\ud800`],
    ["U+110000 is not", r`\u{110000}`],
    ["cannot exceed", r`\400`],
    ["needs a `-`", r`\Ca`],
    ["control escape is repeated", r`\c\C-a`],
    ["meta escape is repeated", r`\M-\M-a`, "n"],
    ["needs an ASCII character", r`\cé`],
    ["cannot follow a control", r`\c\u0041`],
    ["not a character in UTF-8", r`\xFF`],
    ["not a character in UTF-8", r`\xE3\x81a`],
    ["not a character in UTF-8", r`\M-a`],
    ["not a character in EUC-JP", r`\xA4`, "e"],
    ["holds UTF-8 characters", "é", "n"],
    ["cannot stand in a Windows-31J regexp", r`\u00E9`, "s"],
    ["cannot mix", r`\xFF\u00E9`, "", "ASCII-8BIT"],
  ])("%s: /%s/", (message, ...literal) => expect(problem(...literal)).toContain(message));
});

test("escapes in comments count before Ruby 3.2", () => {
  expect(problem(r`# \u`, "x", "UTF-8", 31)).toContain("four hexadecimal digits");
  expect(problem(r`# \u`, "x", "UTF-8", 32)).toBeNull();
});

test("a leading `]` is a member of its class before Ruby 3.3", () => {
  expect(problem("[]a]", "", "UTF-8", 32)).toBeNull();
  expect(problem("[]a]", "", "UTF-8", 33)).toContain("cannot be empty");
});

test("a part of an interpolated regexp is judged by its escapes alone", () => {
  expect(regexpPartProblem(r`(*[\1é`, "e", "UTF-8", 40)).toBeNull();
  expect(regexpPartProblem(r`\xFF`, "n", "UTF-8", 40)).toBeNull();
  expect(regexpPartProblem(r`\xFF`, "", "UTF-8", 40)).toContain("not a character in UTF-8");
  expect(regexpPartProblem(r`\u{110000}`, "", "UTF-8", 40)).toContain("not a Unicode character");
});

test("nesting takes no stack", () => {
  expect(problem("(".repeat(200_000))).toContain("no closing `)`");
  expect(problem("[".repeat(200_000))).toContain("no closing `]`");
  expect(problem("\\c".repeat(200_000))).toContain("repeated");
});

test.each([
  ["Big5", r`\x81\x40`, r`\xa1\x40`],
  ["CP949", r`\x81\x5b`, r`\x81\x41`],
  ["Emacs-Mule", r`\x81`, r`\x81\xa0`],
])("escaped bytes must be a character of %s", (encoding, bad, good) => {
  expect([bad, good].map((pattern) => problem(pattern, "", encoding) === null)).toEqual([false, true]);
});
