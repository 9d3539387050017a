// Long is not deep: none of these may overflow the stack, and a quadratic step would run into the time limit.
import { beforeEach, expect, test, vi } from "vitest";
import { find, rewrite } from "../../src/index.js";
import { parse } from "../../src/parser/parse.js";

vi.mock("../../src/parser/parse.js", { spy: true });
vi.setConfig({ testTimeout: 120_000 });
beforeEach(() => void vi.mocked(parse).mockClear());

const LENGTH = 5000;
const repeat = (text, separator = "", count = LENGTH) => Array(count).fill(text).join(separator);
const parsesOfTheFile = () => vi.mocked(parse).mock.calls.filter(([input]) => input.length > 1000).length;

test.each([
  ["operators", "$A + $B", "$A - $B", repeat("a", " + "), repeat("a", " - ")],
  ["calls", "$A.b", "$A.c", `a${repeat(".b")}`, `a${repeat(".c")}`],
  ["calls that vanish", "$A.b", "$A", `a${repeat(".b")}`, "a"],
  ["modifiers", "$A if $B", "$A unless $B", repeat("a", " if "), repeat("a", " unless ")],
  ["elsif", "a", "b", `if ${repeat("a\n", "elsif ")}end`, `if ${repeat("b\n", "elsif ")}end`],
  ["adjacent strings", "f($X)", "g($X)", `f(${repeat("'a'", " ")})`, `g(${repeat("'a'", " ")})`],
  ["elements", "[$$$A]", "f($$$A)", `[${repeat("1", ", ", 200_000)}]`, `f(${repeat("1", ", ", 200_000)})`],
  ["heredocs", "f($X)", "g($X)", repeat("f(<<A)\nA\n"), repeat("g(<<A)\nA\n")],
  ["comments", "f($X)", "g($X)", repeat("f( # c\n1)\n"), repeat("g(1) # c\n")],
  ["deletions", "a", "", repeat("a", "; "), ""],
  ["statements", "a; $$$M; b", "c", `${repeat("a\n")}x(b)`, `${repeat("a\n")}x(b)`],
  ["a long pattern", `a${repeat(".b")}.c($X)`, `$X${repeat(".d")}`, `a${repeat(".b")}.c(1)`, `1${repeat(".d")}`],
])("%s", (_, pattern, replacement, source, expected) => {
  expect(rewrite(source, { pattern, replacement }).code === expected).toBe(true);
  const styled = pattern === "f($X)" ? source.replaceAll("f", "g") : expected;
  expect(rewrite(source, { pattern, replacement, keepStyle: true }).code === styled).toBe(true);
});

test("many sequences in one list take no exponential time", () => {
  const pattern = `[${Array.from({ length: 20 }, (_, index) => `$$$A${index}, 1`).join(", ")}, $$$, 2, $$$]`;
  expect(find(`[${repeat("1", ", ")}]`, { pattern }).matches).toEqual([]);
  expect(find(`[${repeat("1", ", ")}, 2]`, { pattern }).matches).toHaveLength(1);
});

test("a thousand matches are verified by one parse", () => {
  expect(rewrite(repeat("f(a + b)\n", "", 1000), { pattern: "f($X)", replacement: "$X * 2" }).applied).toHaveLength(
    1000,
  );
  expect(parsesOfTheFile()).toBe(2);
});

test("a thousand repairs and a thousand refusals take a few", () => {
  const { applied, refused } = rewrite(repeat("f(2.abs)\nf(*a)\n", "", 1000), { pattern: "f($X)", replacement: "-$X" });
  expect([applied.length, refused.length]).toEqual([1000, 1000]);
  expect(parsesOfTheFile()).toBeLessThan(15);
});

test("a result that nests too deeply is refused in few parses", () => {
  const { code, refused } = rewrite(repeat("a", " + ", 2000), { pattern: "$A + $B", replacement: "f($A, $B)" });
  expect(refused[0].reason).toContain("nested too deeply");
  expect(parsesOfTheFile()).toBeLessThan(150);
  expect(parse(code).diagnostics).toEqual([]);
});

test("a result that doubles at every level is refused", () => {
  const source = repeat("a", " + ", 100);
  const { code, refused } = rewrite(source, { pattern: "$A + $B", replacement: "$A + $A" });
  expect([code, refused[0].reason]).toEqual([source, "the result would be too large"]);
});

test("20,000 matches that start in one column", () => {
  const source = "a = b(1)\n".repeat(20_000);
  expect(rewrite(source, { pattern: "b($X)", replacement: "cc($X)", keepStyle: true }).code).toBe(
    source.replaceAll("b", "cc"),
  );
});
