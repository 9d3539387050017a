import { describe, expect, test } from "vitest";
import { parse, s, transform, unparse, updated } from "../../src/index.js";
import { unparseFile } from "../../src/unparser/file.js";
import { parsed, rebuilt, table } from "./helpers.js";

function withComments(source, change = (tree) => tree) {
  const { ast, comments } = parsed(source);
  return unparse(change(ast), { comments });
}

describe("a comment stays beside its code", () => {
  test.each(
    table([
      "# only\n\n# comments",
      "# one\n\n# two\na # three\n# four",
      "class A # :nodoc:\n  # nothing yet\nend",
      "def a # :nodoc:\n  b\n  # last\nend",
      "def a(b)\n  # nothing\nend",
      "a\n=begin\ntext\n=end\nb",
      "f(\n  1, # one\n  # about two\n  2\n)",
      "f(\n  # nothing\n)",
      "{ # open\n  a: 1 # one\n  # last\n}",
      "a do |b| # why\n  c\nend",
      "a do\n  # later\nend",
      "a.b # one\n  # two\n  .c",
      "a && # one\n  b",
      "if a # one\n  # two\nelsif b\n  c\nelse # three\n  # four\nend",
      "case a\n# one\nwhen 1\n  # two\nwhen 2\n  b\nelse\n  # three\nend",
      "begin\n  # one\nrescue A\n  # two\nensure\n  # three\nend",
      "f(<<~TEXT) # one\n  a\nTEXT",
      ["a.\n=begin\n=end\nb # one\n.c\nd", "a.b # one\n  .c\n=begin\n=end\nd"],
      ["a {\n# one\n|b| }", "# one\na { |b| }"],
      ["a = # one\n  1 # two", "# one\na = 1 # two"],
      ['"#{a # one\n}"', '"#{a}" # one'],
      ["a = # one\n  /b\nc/", "a = /b\nc/ # one"],
      ["\n\n# coding: nothing\na", "\n# coding: nothing\na"],
    ]),
  )("%j", (source, expected) => {
    expect(withComments(source)).toBe(expected);
    expect(withComments(expected)).toBe(expected);
  });
});

describe("after a change", () => {
  const source = "# frozen_string_literal: true\n\n# about a\na # one\n# about b\nb # two";

  test("comments move with their statements, and magic ones stay on top", () => {
    const reversed = (tree) => updated(tree, { statements: tree.statements.toReversed() });
    expect(withComments(source, reversed)).toBe(
      "# frozen_string_literal: true\n\n# about b\nb # two\n\n# about a\na # one",
    );
  });

  test.each([
    ["removed", (tree) => transform(tree, (node) => (node.methodName === "a" ? null : node))],
    ["replaced", (tree) => transform(tree, (node) => (node.type === "send" ? s("nil") : node))],
    ["repeated", (tree) => s("begin", ...tree.statements, ...tree.statements)],
    ["rebuilt", rebuilt],
    ["gone", () => null],
  ])("each is there once when code is %s", (_, change) => {
    const texts = parsed(withComments(source, change)).comments.map(({ text }) => text);
    expect(texts.sort()).toEqual(["# about a", "# about b", "# frozen_string_literal: true", "# one", "# two"]);
  });
});

describe("a whole file", () => {
  const header = "#!/usr/bin/env ruby\n# coding: utf-8\n# frozen_string_literal: true\n";
  const source = `${header}# note: this\nputs DATA.read # all\n__END__\nraw\r\n# data`;

  test("keeps everything", () => expect(unparseFile(parse(source))).toBe(source));

  test("keeps what Ruby obeys when comments are dropped", () => {
    expect(unparseFile(parse(source), { comments: false })).toBe(`${header}puts DATA.read\n__END__\nraw\r\n# data`);
  });

  test.each([
    ["", ""],
    ["\ufeffa", "\ufeffa\n"],
    ["__END__\na", "__END__\na"],
    ["\n# coding: binary\na", "a\n"],
  ])("%j", (text, expected) => expect(unparseFile(parse(text), { comments: false })).toBe(expected));
});
