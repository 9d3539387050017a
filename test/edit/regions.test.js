import { beforeEach, describe, expect, test, vi } from "vitest";
import { parse as parseSource, reprint, rewrite, transform, updated } from "../../src/index.js";
import { parse } from "../../src/parser/parse.js";
import { lines } from "../codemod/helpers.js";

vi.mock("../../src/parser/parse.js", { spy: true });
vi.mock("../../src/edit/repair.js", async (original) =>
  (await import("../support/whole-file.js")).judged(await original()),
);
beforeEach(() => void vi.mocked(parse).mockClear());

/** The texts of the regions that were read back, without the line that stands for the next one. One that sets a precedent is read twice. */
const regionsRead = () => [
  ...new Set(
    vi.mocked(parse).mock.calls.flatMap(([text, options]) => (options?.depth ? text.replace(/nil$/, "") : [])),
  ),
];

describe("a region is the fewest whole statements on lines of their own", () => {
  const RULE = { pattern: "old($X)", replacement: "new($X)", keepStyle: true };

  test.each([
    ["in a method", lines("def m", "  a", "  b old(1)", "  c", "end"), [lines("  b new(1)")]],
    ["in a block", lines("it do", "  a", "  old(1)", "end"), [lines("  new(1)")]],
    [
      "in a clause",
      lines("case a", "when 1", "  old(1)", "else", "  old(2)", "end"),
      [lines("  new(1)"), lines("  new(2)")],
    ],
    ["with its neighbours", lines("a", "old(1)", "", "old(2)", "b"), [lines("new(1)", "", "new(2)")]],
    ["with its comments", lines("a", "# why", "old(1) # so", "b"), [lines("# why", "new(1) # so")]],
    ["with what shares its line", lines("a", "b; old(1); c", "d"), [lines("b; new(1); c")]],
    ["with its heredoc", lines("a", "b <<A", "#{old(1)}", "A", "c"), [lines("b <<A", "#{new(1)}", "A")]],
    ["with the value that it is in", lines("a", "b = if c", "  old(1)", "end"), [lines("b = if c", "  new(1)", "end")]],
    ["with the block whose `it` it reads", lines("a", "b do", "  old(it)", "end"), [lines("b do", "  new(it)", "end")]],
  ])("%s", (_, source, regions) => {
    expect(rewrite(source, RULE).code).toBe(source.replaceAll("old", "new"));
    expect(regionsRead()).toEqual(regions);
  });

  test("also for a changed tree", () => {
    const parsed = parseSource(lines("class A", "  def m", "    a", "    old(1)", "  end", "end"));
    const tree = transform(parsed.ast, (node) =>
      node.methodName === "old" ? updated(node, { methodName: "new" }) : node,
    );
    expect(reprint(parsed, tree)).toBe(parsed.source.text.replace("old", "new"));
    expect(regionsRead()).toEqual([lines("    new(1)")]);
  });
});

// In each source the match has a line to itself, and the code that decides is elsewhere.
describe("what is around a region counts", () => {
  const inMethod = (...statements) => lines("def m(*)", ...statements.map((text) => `  ${text}`), "end");

  test.each([
    ["a local", "self.$M", "$M", inMethod("size = 1", "a", "self.size"), "size()"],
    [
      "a local of the scope around a block",
      "self.$M",
      "$M",
      inMethod("size = 1", "a do", "self.size", "end"),
      "size()",
    ],
    ["a named capture", "self.$M", "$M", inMethod("/(?<size>.)/ =~ a", "a", "self.size"), "size()"],
    ["no local that comes later", "self.$M", "$M", inMethod("self.size", "a", "size = 1"), "size"],
    ["no local of another block", "self.$M", "$M", inMethod("a { size = 1 }", "a", "self.size"), "size"],
    ["an anonymous parameter", "self.size", "g(*)", inMethod("a", "self.size"), "g(*)"],
    ["the next line", "self.size", "g size:", inMethod("self.size", "a"), "g(size:)"],
    ["a `rescue`", "self.size", "retry", inMethod("a", "rescue", "b", "self.size"), "retry"],
  ])("%s", (_, pattern, replacement, source, expected) => {
    expect(rewrite(source, { pattern, replacement }).code).toBe(source.replace("self.size", expected));
  });

  test.each([
    ["a later read", "x = $V", "$V", inMethod("x = 1", "a", "x"), "would become a method call"],
    ["a later call", "f($V)", "x = $V", inMethod("f(1)", "a", "x"), "would become a variable"],
    [
      "a later block",
      "tx { $$$B }",
      "$$$B",
      inMethod("tx { x = 1 }", "a", "b { x = 2 }"),
      "would become the same variable",
    ],
    ["an earlier variable", "f($V)", "a { x = $V; x }", inMethod("x = 1", "a", "f(2)", "a", "x"), "would overwrite"],
    [
      "a variable that it declares",
      "f($V)",
      "a { x = $V; x }",
      inMethod("g(x = 1, f(2))", "a", "x"),
      "would overwrite",
    ],
    [
      "a variable that a named group sets",
      "$R =~ $S",
      "$S =~ $R",
      inMethod("x = 1", "a", "b { /(?<x>.)/ =~ c }"),
      "no longer be the same",
    ],
    ["the method, for a constant", "f($V)", "A = $V", inMethod("a", "f(1)"), "would not parse"],
    ["the method, for a class", "f($V)", "class A; end", inMethod("a", "f(1)"), "would not parse"],
    ["the class, for a `return`", "f($V)", "return", lines("class A", "  a", "  f(1)", "end"), "would not parse"],
    ["the block, for its `it`", "f($V)", "it", lines("a do |b|", "  b", "  f(1)", "end"), "would not parse"],
    [
      "the block, for a `next`",
      "f($V)",
      "g { $V }",
      lines("a do", "  b", "  f((c or next))", "end"),
      "would belong to another",
    ],
    ["the magic comments", "a", "", lines("a", "# frozen_string_literal: true", "b"), "magic comments"],
  ])("%s", (_, pattern, replacement, source, reason) => {
    const { code, refused } = rewrite(source, { pattern, replacement });
    expect([code, refused.map((refusal) => refusal.reason)]).toEqual([source, [expect.stringContaining(reason)]]);
  });

  test("a comment above a region is no encoding comment", () => {
    const source = lines("a", "# coding: style", "f(1)");
    expect(rewrite(source, { pattern: "f($X)", replacement: "g($X)" }).code).toBe(source.replace("f(", "g("));
  });

  test("a comment after `else` is neither dropped nor doubled with the statement below it", () => {
    const source = lines("if a", "  b", "else # rare", "  trace", "  c", "end");
    const { code, droppedComments = 0 } = rewrite(source, { pattern: "trace", replacement: "", keepStyle: true });
    expect([code, droppedComments]).toEqual([source.replace("  trace\n", ""), 0]);
  });

  test("a capture from outside has its own edits", () => {
    const rules = [
      { pattern: "put", inside: "with($A) { $$$ }", replacement: "put($A)" },
      { pattern: "old", replacement: "new" },
    ];
    expect(rewrite(lines("with(old) do", "  a", "  put", "end"), rules).code).toBe(
      lines("with(new) do", "  a", "  put(new)", "end"),
    );
  });
});

describe.each([false, true])("a refusal leaves its neighbours as they would be alone (keepStyle %s)", (keepStyle) => {
  test.each([
    [lines("def label", "  kind = self.class.name", "  text = self.title", "end")],
    [lines("def label", "  self.class; self.title", "end")],
    [lines("[self.title, self.begin, self.title]")],
  ])("%j", (source) => {
    const { code, refused } = rewrite(source, { pattern: "self.$M($$$A)", replacement: "$M($$$A)", keepStyle });
    expect([code, refused.length]).toEqual([source.replaceAll("self.title", keepStyle ? "title" : "title()"), 1]);
  });
});
