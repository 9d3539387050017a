import { describe, expect, it } from "vitest";
import { readRipperTree, ripperSexp } from "../../src/ripper/sexp.js";
import { oddPrograms } from "../support/odd-programs.js";
import { treeNotation } from "./notation.js";
import CASES from "./tree-cases.js";

describe.each(Object.entries(CASES))("%s", (_, cases) => {
  it.each(cases)("%j", (code, expected) => expect(treeNotation(ripperSexp(code))).toBe(expected));
});

/** Each list of a tree of any depth, in order. */
function listsOf(tree) {
  const lists = [];
  for (const pending = [tree]; pending.length > 0;) {
    lists.push(pending.pop());
    for (const item of lists.at(-1).toReversed()) if (Array.isArray(item)) pending.push(item);
  }
  return lists;
}

const offendersOf = (tree) => listsOf(tree).flatMap(([head, node]) => (head === "error" ? [node[0]] : []));

describe("invalid code that fits the grammar", () => {
  it("has the tree of valid code, with the offender wrapped", () => {
    const assignment = ["assign", ["var_field", ["@kw", "self", [1, 3]]], ["@int", "1", [1, 10]]];
    const call = ["vcall", ["@ident", "a", [1, 0]]];
    expect(ripperSexp("a; self = 1")).toEqual(["program", [call, ["error", assignment]]]);
  });

  it.each([
    ["def a; A = 1; ::B, c = 1; C ||= 1; end", ["assign", "massign", "opassign"]],
    ["def a; for A in b do end; rescue => B; c = 1; end", ["for", "rescue"]],
    ["def a; class B; end; module C; end; end", ["class", "module"]],
    ["class a; end; module A::b; end", ["class", "module"]],
    ["def a(b, b) end; def self.a(B, @c) end", ["def", "defs"]],
    ["a { |b; b| }; ->($a) { }", ["method_add_block", "lambda"]],
    ["def a(b = -> (c, c) { }) end", ["lambda"]],
    ["alias $a $1", ["var_alias"]],
    ["$1 = 1; $&, a = 1; a&.b, c = 1", ["assign", "massign", "massign"]],
    ["a = (nil = (true = 1))", ["assign", "assign"]],
    ["a(/(/); a(...); retry", ["regexp_literal", "args_forward", "retry"]],
  ])("%j", (code, offenders) => expect(offendersOf(ripperSexp(code))).toEqual(offenders));

  it("includes a stray jump only in a whole script", () => {
    expect(offendersOf(ripperSexp("break"))).toEqual([]);
    expect(offendersOf(ripperSexp("break", { partial: false }))).toEqual(["break"]);
  });
});

describe("ripperSexp", () => {
  it.each(["a +", "def a", '"a', "def a(&b, c) end"])("gives null for %j", (code) => {
    expect(ripperSexp(code)).toBeNull();
  });

  it("marks an offender in a random program exactly when there is an error", { tags: "slow" }, () => {
    const trees = oddPrograms(1500, 2)
      .map((code) => ({ code, ...readRipperTree(code, {}) }))
      .filter(({ tree }) => tree !== null);
    expect(trees.length).toBeGreaterThan(300);
    for (const { code, tree, diagnostics } of trees) {
      expect(offendersOf(tree).length > 0, code).toBe(diagnostics.length > 0);
    }
  });

  const LENGTH = 30_000;
  it.each([
    ["a", " + a", "", "binary"],
    ["a", ".b { }", "", "method_add_block"],
    ["a b do end", ".c", "", "call"],
    ["a", " if a", "", "if_mod"],
    ["if a\n", "elsif a\n", "end", "elsif"],
    ["a in 1", " | 1", "", "binary"],
    ["a", " + (self = 1)", "", "error"],
  ])("converts a long chain: %j %j", { tags: "slow" }, (first, link, last, event) => {
    const tree = ripperSexp(first + link.repeat(LENGTH) + last);
    expect(listsOf(tree).filter(([head]) => head === event)).toHaveLength(LENGTH);
  });
});
