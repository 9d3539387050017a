import { expect, test } from "vitest";
import { rewrite, unparse } from "../../src/index.js";
import { parsed, rebuilt, reprinted } from "./helpers.js";

test.each([
  ['{ "a b": 1, c: 2, "#{d}": 3 }', "2.1", '{ :"a b" => 1, c: 2, :"#{d}" => 3 }'],
  ["a = <<~TEXT\n  b\n  c\nTEXT", "2.2", "a = <<-TEXT\nb\nc\nTEXT"],
  ["a do\n  b\nrescue\n  c\nend", "2.4", "a { b rescue c }"],
  ["a.b += c rescue d", "2.3", "a.b += (c rescue d)"],
  ["a, b = c rescue d", "2.6", "a, b = (c rescue d)"],
  ["a\n  # why\n  .b\n  .c", "2.6", "a.\n  # why\n  b.\n  c"],
])("%j prints for Ruby %s in an older spelling", (source, ruby, expected) => {
  const { ast, comments } = parsed(source);
  expect(unparse(ast, { ruby, comments })).toBe(expected);
  parsed(expected, { ruby });
});

test.each([
  ["a = b c rescue d", "2.3"],
  ["a += b c rescue d", "2.3"],
  ["a.b += c rescue d", "2.3"],
  ["a, b = c rescue d", "2.6"],
  ["a&.b, c = d", "2.6"],
  ["begin\n  a\nelse\nend", "2.5"],
  ["def a\nelse\nensure\n  b\nend", "2.0"],
  ["a do\n  b\nelse\nend", "2.5"],
])("%j of Ruby %s prints as itself", (source, ruby) => {
  expect(reprinted(source, undefined, { ruby })).toBe(source);
  expect(reprinted(source, rebuilt, { ruby })).toBe(source);
});

test("a lone `else` keeps its tree", () => {
  expect(reprinted("def a; else; b; end", undefined, { ruby: "2.5" })).toBe("def a\n  ((b))\nend");
});

test.each([
  ["1r", "2.0", "2.1"],
  ["def a(b:) end", "2.0", "2.1"],
  ["a&.b.c", "2.2", "2.3"],
  ["a&.b = 1", "2.2", "2.3"],
  ["a if (b, c = d)", "2.3", "2.4"],
  ["a do\nensure\nend", "2.4", "2.5"],
  ["a[0] { }.b", "2.4", "2.5"],
  ["-> do\nrescue A\nend", "2.5", "2.6"],
  ["(1..)", "2.5", "2.6"],
  ["Été", "2.5", "2.6"],
  ["(..1)", "2.6", "2.7"],
  ["a { _1 }", "2.6", "2.7"],
  ["def a(...) end", "2.6", "2.7"],
  ["def a(**nil) end", "2.6", "2.7"],
  ["case a; in 1; end", "2.6", "2.7"],
  ["a => b", "2.6", "2.7"],
])("%j cannot be printed for Ruby %s", (source, ruby, first) => {
  const { ast } = parsed(source);
  expect(() => unparse(ast, { ruby })).toThrow(`needs Ruby ${first} (printing for ${ruby})`);
  parsed(unparse(ast, { ruby: first }), { ruby: first });
});

test("a rewrite writes nothing that the version lacks", () => {
  const rule = { pattern: "f(:$K)", replacement: "g($K: 1)" };
  expect(rewrite('f(:a); f(:"b c")', rule, { ruby: "2.1" }).code).toBe('g(a: 1); f(:"b c")');
  expect(() => rewrite("a.b", { pattern: "$A.b", replacement: "$A&.b" }, { ruby: "2.2" })).toThrow("needs Ruby 2.3");
});
