import { describe, expect, test } from "vitest";
import { equalTrees, s, unparse } from "../../src/index.js";
import { parsed, rebuilt, reprinted, table } from "./helpers.js";

const [A, B, C] = ["a", "b", "c"].map((letter) => letter.repeat(40));

test("a built method", () => {
  const tree = s("def", "foo", s("args", s("arg", "x")), s("send", s("lvar", "x"), "+", s("int", 3)));
  expect(unparse(tree)).toBe("def foo(x)\n  x + 3\nend");
});

test("no code", () => expect(unparse(null)).toBe(""));

describe("a built tree", () => {
  test.each(
    table([
      ["if a then b else if c then d else e end end", "if a\n  b\nelsif c\n  d\nelse\n  e\nend"],
      ["if a then else b end", "unless a\n  b\nend"],
      ["x = if a then b else c end", "x = a ? b : c"],
      ["if a then return b end", "return b if a"],
      ["{ :a => 1, :'b c' => 2, 3 => 4 }", '{ a: 1, "b c": 2, 3 => 4 }'],
      [
        "class A; include(B); def a; end; private; def b; end; end",
        "class A\n  include B\n\n  def a\n  end\n\n  private\n\n  def b\n  end\nend",
      ],
      ["a.each do |b| c end", "a.each { |b| c }"],
      ["a.each { |b| c; d }", "a.each do |b|\n  c\n  d\nend"],
      [`${A} { ${B} + ${A.slice(20)} }`, `${A} do\n  ${B} + ${A.slice(20)}\nend`],
      [`[${A}, [${B}], ${C}]`, `[\n  ${A},\n  [${B}],\n  ${C}\n]`],
      [`f(${A}, ${B}: 1, &${C})`, `f(\n  ${A},\n  ${B}: 1,\n  &${C}\n)`],
      [`f({ ${A}: ${B}, ${C}: 1 })`, `f({\n  ${A}: ${B},\n  ${C}: 1\n})`],
      [`x.a(${A}).b(${B}).c(${C})`, `x.a(${A})\n  .b(${B})\n  .c(${C})`],
      [`if ${A} && ${B} && ${C} then d end`, `if ${A} &&\n    ${B} &&\n    ${C}\n  d\nend`],
      [`"${A}" "${B}" "${C}"`, `"${A}" \\\n  "${B}" \\\n  "${C}"`],
      "while a.b { c }\n  d\nend",
      "def a\n  b\nrescue C, *d => e\n  f\nelse\n  g\nensure\n  h\nend",
      "case a\nin [1, *] | { c: 1.. } if d\n  e\nin F(g:, **nil)\nelse\nend",
      ["while begin a { b; c } end do end", "while begin\n    a {\n      b\n      c\n    }\n  end\nend"],
      "a { |b,| }",
      "->(a, b = 1; c) { d }",
    ]),
  )("%j", (source, expected) => expect(reprinted(source, rebuilt)).toBe(expected));

  test("wraps clauses that have no body to stand in", () => {
    expect(unparse(s("lvasgn", "a", s("ensure", s("int", 1), s("int", 2))))).toBe("a = begin\n  1\nensure\n  2\nend");
  });
});

describe("a parsed tree keeps its author's choices while they fit", () => {
  test.each(
    table([
      "a if b",
      "a ? b : c",
      "a until b",
      "def a(b) = c",
      "def a\n  b rescue c\nend",
      "log.info a, b: 1",
      'it "works" do\n  a\nend',
      "a { |(b)| }",
      ["a -1", "a(-1)"],
      ["a b { c }", "a(b { c })"],
      [`${A}(${B}) if ${C}`, `if ${C}\n  ${A}(${B})\nend`],
      [`${A} ? ${B} : ${C}`, `if ${A}\n  ${B}\nelse\n  ${C}\nend`],
    ]),
  )("%j", (source, expected) => expect(reprinted(source)).toBe(expected));
});

describe("legacy trees", () => {
  const legacy = (flag) => ({ emit: { [flag]: false }, ruby: flag === "matchPattern" ? "2.7" : "4.0" });
  const rows = [
    ["index", "a[1] = b[2] += c[3]"],
    ["kwargs", "a(b: 1)"],
    ["procarg0", "a { |b| }"],
    ["argInsideProcarg0", "a { |b| c { |(d)| } }"],
    ["forwardArg", "def a(...)\n  b(...)\nend"],
    ["matchPattern", "a in [b]"],
  ];

  test.each(rows)("built with %s off", (flag, source) => expect(reprinted(source, rebuilt, legacy(flag))).toBe(source));

  test.each([...rows, ["lambda", "->(a) { }"], ["kwargs", "a({ b: 1 })"], ["procarg0", "a { |b,| }"]])(
    "parsed with %s off, printed without being told",
    (flag, source) => expect(unparse(parsed(source, legacy(flag)).ast, { ruby: legacy(flag).ruby })).toBe(source),
  );
});

describe("long is not deep", () => {
  const LENGTH = 5000;
  test.each([
    ["a", " + a", ""],
    ["a", " && a", ""],
    ["a", ".b(1) { }[2]::C", ""],
    ["a", " if b", ""],
    ["a", " while b rescue c", ""],
    ["if a\n", "elsif a\n", "end"],

    ['"a"', ' "a"', ""],
    ["a in 1", " | 1", ""],
    ["[1", ", 1", "]"],
  ])("%j%j…", (head, link, tail) => {
    const { ast } = parsed(head + link.repeat(LENGTH) + tail);
    for (const tree of [ast, rebuilt(ast)]) expect(equalTrees(parsed(unparse(tree)).ast, ast)).toBe(true);
  });

  test.each([
    ["[", "]"],
    ["f(a: ", ")"],
    ["f { ", " }"],
    ["if a then ", " end"],
    ['"#{', '}"'],
  ])("500 levels of %s", (opener, closer) => {
    const { ast } = parsed(`${opener.repeat(500)}1${closer.repeat(500)}`);
    expect(equalTrees(parsed(unparse(ast)).ast, ast)).toBe(true);
  });
});
