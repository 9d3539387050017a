import { describe, expect, test } from "vitest";
import { fromText, rebuilt, reprinted, table } from "./helpers.js";

describe("a call named like a local", () => {
  test.each(
    table([
      "a = a()",
      "a\na = 1",
      "def f(a)\n  a()\nend",
      "f { |a| a() }\na",
      "/(?<a>.)/ =~ b\na()",
      "b in { a: }\na()",
      "f { it() }",
      "f { _1() }",
      "Name()",
      "__END__()",
      "\n\ufeffa",
      ["p(a) if a = 1", "if a = 1\n  p(a())\nend"],
      ["a = 1\ndef f = a", "a = 1\n\ndef f\n  a\nend"],
    ]),
  )("%j", (source, expected) => expect(reprinted(source, rebuilt)).toBe(expected));

  test("of the option `scopes`", () => expect(fromText("(send nil :a)", { scopes: [["a"]] })).toBe("a()"));

  test("that nothing declares", () => expect(fromText("(array (send nil :a) (lvar :a))")).toBe("[a(), a]"));
});

describe("the order that makes a name a local is kept", () => {
  test.each([
    "a = 1 if a",
    "a = 1 unless f { a }",
    "a = f(a) while a",
    "unless c\n  a = 1\nelse\n  a\nend",
    "if a = f\n  return a\nend",
    "def f\n  a = 1 if a\nend",
  ])("%j", (source) => expect(reprinted(source, rebuilt)).toBe(source));

  test("also where only the scope of a block depends on it", () => {
    const source = `${"long_".repeat(20)}name { a = 1 } if a = 2`;
    expect(reprinted(source)).toMatch(/ if a = 2$/);
  });

  test("a local named like a keyword is read through its key", () => {
    expect(reprinted("def f(if:) = g(if:)", rebuilt)).toBe("def f(if:)\n  g(if:)\nend");
  });
});
