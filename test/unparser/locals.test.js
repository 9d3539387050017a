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
      "def f(a:, b: b())\n  a()\nend",
      "->(a) { a() }\na",
      "a, (b, *c) = b(), c()",
      "for a in a()\n  a()\nend",
      "a = 1\n\nclass A < a()\n  a\nend\n\na()",
      "a = 1\n\nclass << a()\n  a\nend",
      "a = 1\n\ndef (a()).f(b = a)\nend",
      "a(a) { |a| a() }",
      "/(?<a>.)/ =~ a",
      "f { it() }",
      "f { _1() }",
      "Name()",
      "__END__()",
      "\n\ufeffa",
      ["p(a) if a = 1", "if a = 1\n  p(a())\nend"],
      ["a = 1\ndef f = a", "a = 1\n\ndef f\n  a\nend"],
    ]),
  )("%j", (source, expected) => expect(reprinted(source, rebuilt)).toBe(expected));

  test("that its own assignment declares is a command only where that reads as one", () => {
    const rescued = (name) => `(rescue (lvasgn :a (send nil :${name} (int -1))) (resbody nil nil (nil)) nil)`;
    expect(fromText(rescued("b"), { ruby: "2.3" })).toBe("a = b -1 rescue nil");
    expect(fromText(rescued("a"), { ruby: "2.3" })).toBe("(a = a(-1)) rescue nil");
  });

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
