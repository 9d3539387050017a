// The cost follows the size of the input: four times the size takes about four times the steps.
import { stepsOf } from "../support/steps.js";
import { expect, test } from "vitest";
import { find, rename, rewrite } from "../../src/index.js";
import { RuleSet } from "../../src/rules/rule-set.js";
import { LONG_REWRITES, repeat } from "../support/long-inputs.js";

const numbered = (count, textOf) => Array.from({ length: count }, (_, index) => textOf(index)).join("");

/** A quadratic step gives up to 16, and a search by halves a little over 4. */
async function expectLinear(work) {
  const [small, large] = [await stepsOf(() => work(100)), await stepsOf(() => work(400))];
  expect(large / small).toBeGreaterThan(2);
  expect(large / small).toBeLessThan(5);
}

const rewriting = (pattern, replacement) => (source, count) =>
  expect(rewrite(source, { pattern, replacement, keepStyle: true }).applied).toHaveLength(count);

function fixingEach(source, count) {
  const definition = { id: "longer", pattern: "f($X)", replacement: "longer($X)" };
  const rules = new RuleSet([{ definition, origin: { name: "rules", kind: "data" } }], {});
  expect(rules.check(source, {}).findings.filter((finding) => finding.fix() !== null)).toHaveLength(count);
}

test.each([
  [
    "a chain under `rename`",
    (n) => `a${"\n  .b(1)".repeat(n)}`,
    (source, count) => expect(rename(source, { from: "b", to: "longer" }).applied).toHaveLength(count),
  ],
  ["a chain of operators", (n) => `a${" + a".repeat(n)}`, rewriting("$A + $B", "$A.plus($B)")],
  [
    "a repeated name after a sequence",
    (n) => numbered(n, (i) => `x${i} = 1\n`),
    (source) => expect(find(source, { pattern: "$X = $V; $$$M; $X" }).matches).toEqual([]),
  ],
  [
    "runs of statements",
    (n) => numbered(n, (i) => `x${i} = 1\ny\nx${i}\n`),
    rewriting("$X = $V; $$$M; $X", "$$$M; $V"),
  ],
  ["refusals among repairs", (n) => "f(2.abs)\nf(*a)\n".repeat(n), rewriting("f($X)", "-$X")],
  ["the fix of each finding", (n) => `describe do\n${"  f(1)\n".repeat(n)}end\n`, fixingEach],
])("%s", (_, sourceOf, work) => expectLinear((count) => work(sourceOf(count), count)));

// Where each match is all of the next one's result, each looks through those inside it. A long pattern is no input.
const GROWING = LONG_REWRITES.filter(([name]) => name !== "calls that vanish" && name !== "a long pattern");

test.each(GROWING)("a rewrite of %s", (_, caseOf) =>
  expectLinear((count) => {
    const [pattern, replacement, source] = caseOf(count);
    for (const keepStyle of [false, true]) rewrite(source, { pattern, replacement, keepStyle });
  }),
);

test("many sequences in one list", () => {
  const pattern = `[${numbered(20, (index) => `$$$A${index}, 1, `)}$$$, 2, $$$]`;
  return expectLinear((count) => {
    expect(find(`[${repeat("1", count, ", ")}]`, { pattern }).matches).toEqual([]);
    expect(find(`[${repeat("1", count, ", ")}, 2]`, { pattern }).matches).toHaveLength(1);
  });
});

const CONSTRAINTS = [
  { inside: "g { $$$ }" },
  { notInside: "h($X) { $$$ }" },
  { has: "$X" },
  { notHas: "h($X)" },
  { not: "f(2)" },
];
const finding = (constraint, sourceOf) => (count) =>
  expect(find(sourceOf(count), { pattern: "f($X)", ...constraint }).matches).toHaveLength(count);

test.each(CONSTRAINTS)("%j, among many matches", (constraint) =>
  expectLinear(finding(constraint, (count) => `g {\n${numbered(count, (index) => `f(a${index})\n`)}}`)),
);

test.each(CONSTRAINTS)("%j, among nested matches around much code", (constraint) =>
  expectLinear((count) => {
    const source = `g { ${"f(".repeat(50)}[${"1,".repeat(10 * count)}]${")".repeat(50)} }`;
    expect(find(source, { pattern: "f($X)", ...constraint }).matches).toHaveLength(50);
  }),
);
