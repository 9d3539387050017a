import { loadRules } from "rubyast/rules";
import { expect, test } from "vitest";

/** `steps` counts the matches of every pass. */
function run(code, ...pairs) {
  let steps = 0;
  const rules = pairs.map(([pattern, replacement], index) => ({
    id: `r${index + 1}`,
    pattern,
    replacement,
    where: () => ++steps > 0,
  }));
  const result = loadRules({ path: "r", data: { rules } }).rewrite(code);
  return { code: result.code, reasons: result.refused.map(({ reason }) => reason), steps };
}

test.each([
  ["puts($X)", "puts(puts($X))", "puts(1)", 15],
  ["$R.where($$$A)", "$R.where($$$A).where(live: true)", "User.where(a: 1).first", 15],
  ["f($$$A)", "f($$$A, 1)", "f(a)", 4],
  ["f($X)", "f([$X])", "x = f(a)", 4],
  ["f($X)", "f($X + $X)", "f(a)", 4],
  ["a", "[a, a, a]", "a", 40],
  ["save", "log\nsave", "save", 4],
  ["$R.save", "lock { $R.save }", "a.save", 4],
])("%j to %j is stopped within four passes", (pattern, replacement, line, mostSteps) => {
  const source = `${line}\n`.repeat(50);
  const { code, reasons, steps } = run(source, [pattern, replacement]);
  expect([code, reasons]).toEqual([source, [expect.stringContaining("the rule `r1` matches its own result")]]);
  expect(steps).toBeLessThanOrEqual(50 * mostSteps);
});

test("rules that feed each other are both named, and no other", () => {
  const { code, reasons, steps } = run("a\nx\n", ["a", "f(b)"], ["x", "y"], ["b", "a"]);
  expect([code, reasons]).toEqual(["a\nx\n", [expect.stringContaining("the rules `r1` and `r3` match each other's")]]);
  expect(steps).toBeLessThanOrEqual(8);
});

test("a function that wraps its match is stopped too", () => {
  const { reasons, steps } = run("f(1)", ["f($X)", () => "g(f($X))"]);
  expect([reasons.length, steps]).toEqual([1, 4]);
});

test.each([
  [
    "f($$$A, 0, $$$B)",
    "f($$$A, 0.to_f, $$$B)",
    `f(${Array(9).fill(0).join(", ")})`,
    `f(${Array(9).fill("0.to_f").join(", ")})`,
  ],
  ["f($A, $B, $$$C)", "g($A)\nf($B, $$$C)", "f(1, 2, 3, 4, 5, 6, 7)", "g(1)\ng(2)\ng(3)\ng(4)\ng(5)\ng(6)\nf(7)"],
  ["$R.a.b", "$R.b.a", "x.a.b.b.b.b.b.b.b", "x.b.b.b.b.b.b.b.a"],
  ["$R.a.b", "$R.b.a", "x.a.a.a.a.a.a.a.b", "x.b.a.a.a.a.a.a.a"],
  ["$R.a.a", "$R.a", `x${".a".repeat(100)}`, "x.a"],
])("%j to %j needs many passes, and gets them", (pattern, replacement, source, expected) => {
  expect(run(source, [pattern, replacement])).toMatchObject({ code: expected, reasons: [] });
});
