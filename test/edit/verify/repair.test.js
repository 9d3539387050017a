import { expect, test, vi } from "vitest";
import { rewrite } from "../../../src/index.js";
import { parse } from "../../../src/parser/parse.js";

vi.mock("../../../src/parser/parse.js", { spy: true });

test("faults that hide each other take fewer rounds than there are faults", { tags: "slow" }, () => {
  const count = 200;
  vi.mocked(parse).mockClear();
  const { refused } = rewrite(`[${"f(*a), ".repeat(count)}]`, { pattern: "f($X)", replacement: "$X * 2 + -$X" });
  expect(refused).toHaveLength(count);
  expect(vi.mocked(parse).mock.calls.length).toBeLessThan(count);
});

test.each([false, true])("a match that was blamed for another is tried again (keepStyle %s)", (keepStyle) => {
  const source = "for a in b\n  for v in c\n  end\n  v = 5\nend\n";
  const rule = { pattern: "for $I in $X do $$$B end", replacement: "$X.each do |$I|\n  $$$B\nend", keepStyle };
  const { code, refused } = rewrite(source, rule);
  expect(code).toBe("b.each do |a|\n  for v in c\n  end\n  v = 5\nend\n");
  expect(refused.map(({ start }) => start)).toEqual([source.indexOf("for v")]);
});

test("a result that would not parse is refused", () => {
  const { code, refused } = rewrite("def m; f(1); end", { pattern: "f($X)", replacement: "A = $X" });
  expect([code, refused[0].reason]).toEqual(["def m; f(1); end", expect.stringContaining("would not parse")]);
});

test("a result that reads back as another tree gets parentheses, or else is refused", () => {
  expect(rewrite("f(2.abs)", { pattern: "f($X)", replacement: "-$X" }).code).toBe("-(2.abs)");
  const { code, refused } = rewrite("f(/b/)", { pattern: "f($X)", replacement: "a if $X" });
  expect([code, refused[0].reason]).toEqual(["f(/b/)", "the result would not mean what the replacement says"]);
});

test.each([false, true])(
  "a result that lacks its last statements is no match for the draft (keepStyle %s)",
  (keepStyle) => {
    const { code } = rewrite("a\nf(__END__)\nb\n", { pattern: "f($X)", replacement: "$X", keepStyle });
    expect(code).toBe("a\n(__END__)\nb\n");
  },
);
