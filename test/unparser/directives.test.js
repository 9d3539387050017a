import { describe, expect, test } from "vitest";
import { parse, toSexp, unparse } from "../../src/index.js";
import { parsed, table } from "./helpers.js";

const LONG = `"${"x".repeat(70)}"`;

/** `#A` in a row is short for `# rubocop:disable A`, and `LONG` for a string that fills most of a line. */
function printed(short, options) {
  const source = short.replace(/#([A-Z])$/gm, "# rubocop:disable $1").replaceAll("LONG", LONG);
  const { ast, comments } = parsed(source, options);
  const code = unparse(ast, { comments });
  const withoutLineNumbers = { emit: { fileLineAsLiterals: false } };
  expect(toSexp(parsed(code, withoutLineNumbers).ast)).toBe(toSexp(parsed(source, withoutLineNumbers).ast));
  return code.replaceAll("# rubocop:disable ", "#").replaceAll(LONG, "LONG");
}

/** The line that a text stands on. */
const lineWith = (text, code) => code.split("\n").find((line) => line.includes(text));

describe("a line with a directive is not split", () => {
  test.each(
    table([
      "def a; b; end # :nodoc:",
      "a; b; c # steep:ignore",
      "f(LONG, LONG, eval(a)) # standard:disable A",
      "a = b ? LONG : LONG # :nocov:",
      "def a = f(LONG, LONG) #A",
      "f(LONG, LONG) if a #A",
      ["if a then b else c end #A", "if a; b; else; c; end #A"],
      ["a.each { |b| c; d } #A", "a.each do |b| c; d end #A"],
    ]),
  )("%j", (source, expected) => expect(printed(source)).toBe(expected));
});

describe("two directives do not meet on one line", () => {
  test.each(
    table([
      "a = #A\n  b #B",
      "a && #A\n  b #B",
      "a unless #A\n  b #B",
      "(a #A\n) #B",
      "a #A\n  .b #B\n  .c #C",
      "return if a && #A\n  b #B",
      "def a #A\n  b #B\nend unless c #C",
    ]),
  )("%j", (source, expected) => expect(printed(source)).toBe(expected));

  test.each([
    ["a = #A\n  f(b,\n  c) #B", { "a =": "#A", "c)": "#B" }],
    ["a = #A\n  LONG \\\n  'b' #B", { "a =": "#A", '"b"': "#B" }],
    ["def a #A\n  f LONG \\\n  LONG #B\nend", { "def a": "#A" }],
    ["a do\n  b\n  b\nend + c do #A\n  d\n  d\nend", { "end + c": "#A" }],
    ["a = #A\n  1 # note", { "a =": "#A" }],
  ])("%j", (source, directives) => {
    const code = printed(source);
    for (const [text, directive] of Object.entries(directives)) expect(lineWith(text, code), code).toContain(directive);
  });
});

describe("directives with no place for a line end between them share a line, and none is lifted", () => {
  test.each([
    ["A:: #A\nB #B", "A::B #A #B"],
    ["while a #A\n  ; #B\nend", "while a #A #B\nend"],
  ])("%j", (source, expected) => expect(printed(source)).toBe(expected));
});

test("no line ends between the name of a method and its parameters", () => {
  expect(printed("def self. #A\n  f(a, #B\n  b) #C\nend")).toContain("self.f(");
});

describe("a pattern keeps the line ends that its directives had", () => {
  test.each(
    table([
      "x in [ #A\n  a, #B\n  b #C\n] #D",
      "x => { #A\n  a: #B\n  1, #C\n  b: #D\n} #E",
      "x in 1 | #A\n  2 => #B\n  n #C",
      "x in P( #A\n  a:, #B\n  b: #C\n) #D",
      "x in #A\n  [a, b] #B",
      "x in ( #A\n  1 #B\n) #C",
      ["x in [a,\n b, #A\n c,\n d] #B", "x in [a, b, #A\n  c, d] #B"],
      ["x in [a, # note\n b]", "x in [a, b] # note"],
      ['"#{x in [a, #A\n b]}"', '"#{x in [a, b]}" #A'],
    ]),
  )("%j", (source, expected) => expect(printed(source)).toBe(expected));
});

test.each([
  'a = # frozen_string_literal: true\n  "b" # note',
  'a =\n  # frozen_string_literal: true\n  "b"',
  'if\n  # frozen_string_literal: true\n  a then "b" end',
  'a = # encoding: binary\n  "b" # note',
  '\n\n# encoding: binary\n"b"',
])("an inert magic comment stays inert: %j", (source) => {
  const code = printed(source);
  const { frozenStringLiteral, source: read, comments } = parse(code);
  expect([frozenStringLiteral, read.encoding, comments.length]).toEqual([false, "UTF-8", source.split("#").length - 1]);
});

describe.each([true, false])("`__LINE__` stays beside a heredoc's opener (fileLineAsLiterals %s)", (asLiterals) => {
  test.each([
    "f(<<~A, LONG, LONG, __LINE__ + 1)\n  b\n  c\nA",
    "f(LONG, __LINE__ + 1, LONG, <<~A)\n  b\n  c\nA",
    "f(<<~A.g(LONG, LONG), line: __LINE__ + 1)\n  b\n  c\nA",
  ])("%j", (source) => {
    expect(lineWith("<<~", printed(source, { emit: { fileLineAsLiterals: asLiterals } }))).toContain("__LINE__ + 1");
  });
});

test.each(
  table(["unless a\nend", "if a\nend", "unless a\n  # note\nend", ["unless a then else end", "unless a\nend"]]),
)("an empty conditional keeps its keyword: %j", (source, expected) => expect(printed(source)).toBe(expected));
