import { expect, test } from "vitest";
import { associateComments, parse, s, updated } from "../../src/index.js";
import { corpusCases } from "../support/corpus.js";

/** For each comment, in order: its placement, and the first line of its node. */
function placements(code, change = (tree) => tree) {
  const { ast, comments } = parse(code, { partial: true });
  const rows = [];
  for (const [node, lists] of associateComments(change(ast), comments)) {
    const text = node.start < 0 ? node.type : code.slice(node.start, node.end).split(/\s*[#\n]/)[0];
    for (const [placement, list] of Object.entries(lists)) {
      for (const comment of list) rows[comments.indexOf(comment)] = `${placement} ${text}`;
    }
  }
  return rows;
}

test.each([
  ["# 1\na # 2\n# 3\nb\n# 4", ["leading a", "trailing a", "leading b", "trailing b"]],
  ["=begin\n=end\na", ["leading a"]],
  ["def a(b) # 1\n  # 2\n  c\n  d\n  # 3\nend", ["trailing (b)", "leading c", "trailing d"]],
  ["def a(b)\n  # 1\nend", ["dangling def a(b)"]],
  ["a do # 1\n  b\nend # 2", ["leading b", "trailing a do"]],
  ["a(\n  # 1\n  b: 1, # 2\n  c: 2\n  # 3\n)", ["leading b: 1", "trailing b: 1", "trailing c: 2"]],
  ["[\n  # 1\n]", ["dangling ["]],
  ["a( # 1\n  b)", ["leading b"]],
  ["if a\n  b\n  # 1\nelse # 2\n  c\nend", ["trailing b", "leading c"]],
  ["if a\n  # 1\nelse\n  c\nend", ["dangling if a"]],
  ["case a\n# 1\nwhen 1\n  b # 2\n# 3\nwhen 2\nend", ["leading when 1", "trailing b", "leading when 2"]],
  ["begin\n  # 1\n  a\nrescue\n  b # 2\nend", ["leading a", "trailing b"]],
  ["b if # 1\n  a", ["leading a"]],
  ["a # 1\n  .b", ["trailing a"]],
  ["# 1", []],
])("%j", (code, expected) => {
  expect(placements(code)).toEqual(expected);
});

test("a changed tree keeps its comments", () => {
  const code = "a # 1\n# 2\nb";
  const wrapLast = (tree) => updated(tree, { statements: [tree.statements[0], s("array", tree.statements[1])] });
  expect(placements(code, wrapLast)).toEqual(["trailing a", "leading b"]);
  expect(placements(code, () => s("nil"))).toEqual(["leading nil", "leading nil"]);
});

test("each comment of the corpus goes to exactly one node", () => {
  for (const { name, input, options } of corpusCases()) {
    const { ast, comments } = parse(input, options);
    const placed = [...associateComments(ast, comments).values()].flatMap((lists) => Object.values(lists).flat());
    expect(
      placed.sort((first, second) => first.start - second.start),
      name,
    ).toEqual(ast === null ? [] : comments);
  }
});

test("a long chain with a comment on each link needs no recursion", () => {
  const { ast, comments } = parse(`a${" # c\n.b".repeat(50_000)}`);
  expect(associateComments(ast, comments).size).toBe(50_000);
});
