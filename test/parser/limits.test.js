import { expect, test } from "vitest";
import { parse } from "rubyast";
import { errorsOf } from "./helpers.js";

const NESTINGS = [
  ["[", "]"],
  ["(", ")"],
  ["f(", ")"],
  ["{ a: ", " }"],
  ["a.b { ", " }"],
  ["f a do\n", "\nend"],
  ["-> { ", " }"],
  ["if a\n", "\nend"],
  ["begin\nrescue\n", "\nend"],
  ["class A\n", "\nend"],
  ['"#{', '}"'],
  ["a = ", ""],
  ["!", ""],
];

test.each(NESTINGS)("%j nests 500 deep, and far deeper gives one diagnostic", (open, close) => {
  const nested = (depth) => `${open.repeat(depth)}1${close.repeat(depth)}`;
  expect(errorsOf(nested(500))).toEqual([]);
  expect(errorsOf(nested(50_000)).map(({ code }) => code)).toEqual(["too-deep"]);
});

test.each([
  ["a in ", "["],
  ["def f(", "("],
  ["", "END { "],
  ["", "not "],
  ["", "a rescue b = "],
])("%j and endless %j give a diagnostic", (prefix, open) => {
  expect(errorsOf(prefix + open.repeat(50_000)).at(-1).code).toBe("too-deep");
});

test.each([
  ["a", " + b", "", "send"],
  ["a", ".b { }", "", "block"],
  ["if /a/", " && b", " then end", "if"],
  ["if a\n", "elsif b\n", "end", "if"],
  ["a", " while b", "", "while"],
  ["", '"a" ', "", "dstr"],
  ["a in 1", " | 1", "", "match_pattern_p"],
])("%j with a long chain of %j is not deep", (first, link, last, type) => {
  expect(parse(first + link.repeat(50_000) + last)).toMatchObject({ ast: { type }, diagnostics: [] });
});
