import { expect, test } from "vitest";
import { rewrite } from "../../src/index.js";

function noticesOf(source, rule) {
  return rewrite(source, rule).notices.map(({ kind, advice, places }) => {
    return [kind, advice, ...places.map(({ start, end }) => source.slice(start, end))];
  });
}

test.each([
  ["$R.count", "$R.size", "a.count { b }; a.count", "block", "--not '$R.count { |$$$| $$$ }'", ["a.count"]],
  ["project", "repo", "def m(project) = project; project", "local", "`project()`", ["project"]],
  ["$R.count", "$R.size", "a&.count; b&.count; a.count", "safe-navigation", "`$$$R`", ["a&.count", "b&.count"]],
  ["$R.take($N)", "$R.first($N)", "take 1", "no-receiver", "`$$$R`", ["take 1"]],
  ["Old.new", "New.new", "::Old.new; A::Old.new", "top-level-constant", "'::Old.new'", ["::Old.new"]],
  ["@a", "@b", "@a = 1; @a += @a", "assignment", "'@a = $VALUE'", ["@a", "@a"]],
])("%s to %s in %s", (pattern, replacement, source, kind, advice, places) => {
  expect(noticesOf(source, { pattern, replacement })).toEqual([[kind, expect.stringContaining(advice), ...places]]);
});

test("following the advice ends the notice", () => {
  const source = "a.count { b }; a.count { |c| c }; a.count do _1 end; a&.count; a.count";
  const rules = [
    { pattern: "$R.count", replacement: "$R.size", not: "$R.count { |$$$| $$$ }" },
    { pattern: "$R&.count", replacement: "$R&.size" },
  ];
  expect(rewrite(source, rules)).toMatchObject({
    code: "a.count { b }; a.count { |c| c }; a.count do _1 end; a&.size; a.size",
    notices: [],
  });
  expect(rewrite("def m(a) = a; a", { pattern: "a()", replacement: "b" })).toMatchObject({
    code: "def m(a) = a; b",
    notices: [],
  });
});
