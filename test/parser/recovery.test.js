import { expect, test } from "vitest";
import { parse, walk } from "../../src/index.js";

function outline(code) {
  const { ast, diagnostics, source } = parse(code);
  const methods = [];
  walk(ast, {
    def: (node, ancestors) =>
      void methods.push("  ".repeat(ancestors.filter(({ type }) => type === "def").length) + node.name),
  });
  const lineOf = (place) => place && source.position(place.start).line;
  return { methods, lines: diagnostics.map(lineOf), openers: diagnostics.map(({ related }) => lineOf(related)) };
}

test("three mistakes give three diagnostics, and every method survives", () => {
  const code = "def a(x y)\n  1\nend\ndef b\n  1 + * 2\nend\ndef c\n  call )\nend\ndef d; end\n";
  expect(outline(code)).toMatchObject({ methods: ["a", "b", "c", "d"], lines: [1, 5, 8] });
});

test.each([
  ["an if", "class A\n  def a\n    if x\n      y\n  end\n\n  def b\n  end\nend\n", 3],
  ["a def", "class A\n  def a\n    y\n\n  def b\n  end\nend\n", 2],
  [
    "a block, in a flat module",
    "module M\nclass A\n  def a\n    each do\n      y\n  end\nprivate\n  def b\n  end\nend\nend\n",
    4,
  ],
  ["a brace", "def a\n  each {\n    1\nend\ndef b\nend\n", 2],
  ["a parenthesis", "def a\n  x = f(1,\n    2\nend\ndef b\nend\n", 2],
  ["a parameter list", "def a(x, y\n  z\nend\ndef b; end\n", 1],
  ["an if in a case", "def a\n  case x\n  when 1\n    if y\n      z\n  when 2\n  end\nend\ndef b; end\n", 4],
])("the closer that is missing from %s is blamed on its opener", (_, code, line) => {
  expect(outline(code)).toMatchObject({ methods: ["a", "b"], openers: [line] });
});

test("each of two missing ends is reported", () => {
  const code = "class A\n  def a\n    1\n\n  def b\n    while x\n      y\n  end\nend\n";
  expect(outline(code)).toMatchObject({ methods: ["a", "b"], openers: [2, 6] });
});

test.each([
  ["an unclosed call", "wrap(1,\ndef a\nend\ndef b\nend\n"],
  ["a broken command", 'describe "x" 1 do\n  def a; end\nend\ndef b; end\n'],
  ["a broken class name", "class shop\n  def a; end\nend\ndef b; end\n"],
  ["a broken interpolation", 'def a\n  "#{1 +}"\nend\ndef b; end\n'],
  ["a stray end", "def a; end\nend\ndef b; end\n"],
])("definitions in and after %s survive", (_, code) => {
  const { methods, lines } = outline(code);
  expect([methods, lines.length]).toEqual([["a", "b"], 1]);
});

test("a fault right after a string of several lines points at its opening quote", () => {
  expect(outline('a = "open\nb = 1\nc = "text"\n')).toMatchObject({ lines: [3], openers: [1] });
});

test("an unterminated literal is not also blamed on the constructs around it", () => {
  expect(parse("class A\n  def a\n    <<~TEXT\n  end\nend\n").diagnostics).toMatchObject([
    { code: "unterminated-literal" },
  ]);
});
