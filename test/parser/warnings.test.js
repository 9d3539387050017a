import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { parse } from "../../src/index.js";
import { LEXER_WARNING_CODES, TREE_WARNING_CODES } from "../../src/source/codes.js";

// «…» marks each place that gets the warning. Prism warns of the same places.
const CASES = {
  "unused-variable": [
    "«a» = 1; «b» = 1; b = 2; c = 1; c; _d = 1; e ||= 1",
    "def m(a) = x { |b; c| «d» = 1 }",
    "«a», (b, *«c») = b",
    "for «a» in x do end; begin; rescue => «e»; end",
    "x in [«a», {«b»:}] => «c»; /(?<«d»>.)(?<E>.)/ =~ x",
    "a = 1; x { a }; «b» = 1; def m = b",
    "f(a = 1); @x = b = 1; y if (c = f); x && («d» = 1); f(x ? (e = 1) : y)",
  ],
  "unused-value": [
    "«1»; «'a'»; «:a»; «/a/»; «nil»; «self»; «A::B»; «@a»; «$1»; «1..2»; «defined?(a)»; x",
    '«a + b»; «-a»; «a == b»; a << b; a === b; a.+(b); !a; [1]; (1); `a`; :"#{a}"; x',
    "def m; «1»; 2; rescue; 3; ensure; «4»; end",
    "x; «1»",
  ],
  "unreachable-statement": ["def m; return; «a»; b; end", "x { break; «a»; next; «b» }", "x { next if a; b }"],
  "literal-in-condition": [
    "x if «1»; x while «'a'»; «:a» ? x : y; x unless «/a/»; x if true; x if []",
    "x if a && («1» || b); x if «1»..«2»; x if !1; 1 && x",
    "case x; in 1 if «1.0» then end",
  ],
  "assignment-in-condition": [
    "x if @a = «1»; x while (A = «[1, { b: nil }]»); x if y && @a = «'a'»; !(@a = «:a»)",
    'x if @a = y; x if @a = [y]; x if @a = "#{y}"; x if @a ||= 1; x if y.a = 1',
  ],
  "duplicate-key": [
    "f(«a:» 1, «:a» => 2, 'a': 3, 'a' => 4)",
    "f({ «1» => 1, 1.0 => 2, 0x1 => 3, «nil» => 4, nil => 5, A => 6, A => 7 })",
    "f(«a:» 1, **{ «b:» 2, **{ a: 3 }, b: 4 }, c: { c: 5 })",
  ],
  "duplicate-when": ["case x when 1, :a, «1» then when 'a', «:a», A, A then end"],
  "chained-comparison": ["f(a < b «<=» c, (a < b) < c, a < b == c, a.<(b) < c)"],
  "end-in-method": ["def m; x { «END» {} }; class << x; END {}; end; end; END {}"],
  "reference-too-large": ["f($1073741823, «$1073741824»)"],
  "mismatched-indentation": [
    "def m\n  «end»",
    "if a\n «elsif» b\n  «else»\n  end",
    "if a\nelse if b\n  «end»\nend",
    "begin\n «rescue»\nelse\n «ensure»\nend",
    "  case a\n«when» 1\n    when 2\n«end»",
    "-> {\n  «}»\nx {\n  }\ny = if a\n end",
    "\tif a\n        end\n\tif a\n    «end»",
    "# warn_indent: false\nif a\n end\n# warn_indent: true\nif a\n «end»",
  ],
  "ignored-magic-comment": ["«# warn_indent: maybe»", "a\n«# frozen_string_literal: true»"],
  "ambiguous-argument": ["f «-»a; f «*»a; f - a; f(-a)"],
  "ambiguous-operator": ["a = 1; f(a «-»1, a - 1)"],
  "float-out-of-range": ["f(«1e999», 1e99)"],
  "range-at-line-end": ["@a = 1«...»\n2"],
  "keyword-eol": ["«if»\n  a\nend"],
  "unexpected-carriage-return": ["f(1,«\r»2)\r\n"],
  "shebang-carriage-return": ["«#!/bin/ruby»\r\n"],
};

const warningsOf = (code, options) => parse(code, { warnings: true, ...options }).diagnostics;

describe.each(Object.entries(CASES))("%s", (code, cases) => {
  test.each(cases)("%j", (marked) => {
    const text = marked.replace(/[«»]/g, "");
    const diagnostics = warningsOf(text);
    expect(diagnostics.filter(({ severity }) => severity === "error")).toEqual([]);
    const mark = (rest, { start, end }) => `${rest.slice(0, start)}«${rest.slice(start, end)}»${rest.slice(end)}`;
    expect(diagnostics.filter((warning) => warning.code === code).reduceRight(mark, text)).toBe(marked);
  });
});

test.each([
  ["a = 1", "`a` is assigned but never read"],
  ["-a", "the value of `-` is not used"],
  ["f(a: 1,\n  a: 2)", "this key comes again on line 2, which overwrites its value"],
  ["case a\nwhen 1\nwhen 1\nend", "this value never matches: the `when` on line 2 already has it"],
  ["\nclass A\n  end", "this `end` does not line up with the `class` on line 2"],
  ["a if 1..b", "an integer in a flip-flop is compared with `$.`, the number of the last line read"],
])("%j says what is wrong", (code, message) => {
  expect(warningsOf(code)).toMatchObject([{ severity: "warning", message }]);
});

test("there are no warnings unless they are asked for", () => {
  expect(parse("a = 1; 2").diagnostics).toEqual([]);
});

test("code with scopes around it gives its last value and its top-level locals to them", () => {
  const warnings = warningsOf("a = 1; def m; b = 1; end; 2", { scopes: [["c"]] });
  expect(warnings.map(({ message }) => message)).toEqual(["`b` is assigned but never read"]);
});

test("long chains need no recursion", () => {
  expect(warningsOf(`x if 1${" && 1".repeat(50_000)}`)).toHaveLength(50_001);
  expect(warningsOf(`if a\n${" elsif a\n".repeat(50_000)}end`)).toHaveLength(50_000);
});

test("each code has a row in the docs, and a case here", () => {
  const page = readFileSync(new URL("../../docs/warnings.md", import.meta.url), "utf8");
  const documented = Array.from(page.matchAll(/^\| `([a-z-]+)` /gm), (row) => row[1]);
  expect(documented.sort()).toEqual([...TREE_WARNING_CODES, ...LEXER_WARNING_CODES].sort());
  expect(Object.keys(CASES).sort()).toEqual(documented);
});
