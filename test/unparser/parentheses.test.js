import { describe, expect, test } from "vitest";
import { parse, s, transform, unparse } from "../../src/index.js";
import { bare, rebuilt, reprinted, table } from "./helpers.js";

describe("a tree without grouping gets the parentheses it needs, and no others", () => {
  test.each(
    table([
      "(a + b) * c",
      "a - (b - c)",
      "(a ** b) ** c",
      "(-a) ** b",
      "(-2) ** 2",
      "-(a + b)",
      "(a = 1) + b",
      "(a * b + c).round",
      "(a && b).c",
      "(1..2).each",
      "(a..b)..c",
      "f((a || b) && c)",
      "f((a rescue b))",
      "f((a in b))",
      "f((a, b = c))",
      "f((alias a b))",
      "f(a && (return 1))",
      "f { |a = (b | c)| }",
      "a in (1 => _b) | 2",
      "case a\nin b\n  (c + d) in e\nend",
      "(a = b) rescue c",
      "(1..) rescue a",
      "a = (return rescue 1)",
      "a rescue (b rescue c)",
      "return (while a\nend)",
      ["a + (b * c)", "a + b * c"],
      ["(a - b) - c", "a - b - c"],
      ["a ** (b ** c)", "a ** b ** c"],
      ["a ** (-b)", "a ** -b"],
      ["-(2 ** 2)", "-2 ** 2"],
      ["(-1).abs", "-1.abs"],
      ["a = (b = (c))", "a = b = c"],
      ["f((a), [(b)])", "f(a, [b])"],
      ["a && (b = c)", "a && b = c"],
    ]),
  )("%s", (source, expected) => expect(reprinted(source, bare)).toBe(expected));
});

describe("a tree that some spelling has without a `begin` gets that spelling", () => {
  test.each(
    table([
      "a = b or c",
      ["a or b and c", "a || b and c"],
      "a && b = c or d",
      "a or return b",
      "not(a == b)",
      "not(a).b",
      "a.-(b).abs",
      "a == b.===(c)",
      "1.-@",
      "1.abs.-@",
      "/a/.!",
      "/(?<a>.)/.=~(b)",
      "1.. == a",
      "1..;\n2",
      "! ~a",
      "return a ? b : c",
      "a = b, c rescue d",
      "a, b = c d rescue e",
      "a = b c rescue return d",
      "a, b = c *d rescue e",
      ["a and b", "a && b"],
      ["not a", "!a"],
      ["a.+(b)", "a + b"],
      ["defined? a", "defined?(a)"],
      ["puts (a)", "puts((a))"],
      "- 1.a = 2",
    ]),
  )("%s", (source, expected) => expect(reprinted(source, rebuilt)).toBe(expected));
});

describe("a parsed tree keeps its own", () => {
  test.each(table(["((a))", "()", "a.+(b) * c", "a and b", "!(a == b)", "x = ($;; 1..; b)", "begin\n  (a; b)\nend"]))(
    "%s",
    (source, expected) => expect(reprinted(source)).toBe(expected),
  );

  test.each([
    ["x * 2", "(a || b) * 2"],
    ["x && c", "(a || b) && c"],
    ["!x", "!(a || b)"],
  ])("and gains some where a change needs them: %s", (source, expected) => {
    const either = s("or", s("send", null, "a"), s("send", null, "b"));
    expect(unparse(transform(parse(source).ast, (node) => (node.methodName === "x" ? either : node)))).toBe(expected);
  });
});

describe("an operator that cannot be one prints as a method call", () => {
  test.each(["a.+(*b)", "a.+(b: 1)", "a.+(&b)", "a.+(b) { }", "a.+(b, c)", "a&.+(b)", "a.!(b)", "a.[](b)", "a.&().b"])(
    "%s",
    (source) => expect(reprinted(source, rebuilt)).toBe(source),
  );
});
