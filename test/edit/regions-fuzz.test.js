// Rules that bring in or take out what ties a statement to its surroundings. FUZZ_RUNS and FUZZ_SEED make a longer or another run.
import { expect, test, vi } from "vitest";
import { rewrite } from "../../src/index.js";
import { programs } from "../differential/programs/generator.js";
import { randomIntegers } from "../support/mutants.js";

vi.mock("../../src/edit/repair.js", async (original) =>
  (await import("../support/whole-file.js")).judged(await original()),
);

const RUNS = Number(process.env.FUZZ_RUNS ?? 400);
const SEED = Number(process.env.FUZZ_SEED ?? 1);
const PATTERNS = [
  "show($A)",
  "self.$M($A)",
  "$_ = $A",
  "$_ ||= $A",
  "$A if $_",
  "$A =~ $_",
  "$_.each { |$$$| $$$A }",
  "proc { $$$A }.call",
  "while $_ do $$$A end",
];
const REPLACEMENTS = [
  ...[
    "",
    "$A",
    "a",
    "c = $A",
    "tap { $A }",
    "tap { |a| $A }",
    "tap { b = $A; b }",
    "-> { $A }",
    "def k; $A; end",
    "class K; $A; end",
  ],
  ...[
    "next $A",
    "break",
    "return $A",
    "retry",
    "yield $A",
    "super",
    "K = $A",
    "f(it) { $A }",
    "f(_1)",
    "f(*)",
    "BEGIN { $A }",
  ],
  ...[
    "/(?<d>.)/ =~ $A",
    "$A in [e]",
    "f e:",
    "$A => e,",
    "begin\n  $A\nrescue\n  a\nend",
    "f(<<E)\n#{$A}\nE",
    "# coding: ascii\n$A",
    "$A # c",
  ],
];

test("what regions accept, the whole file accepts with the same text", () => {
  const [random, sources] = [randomIntegers(SEED), programs(SEED)];
  const pick = (list) => list[random(list.length)];
  const counts = { applied: 0, refused: 0 };
  for (let run = 0; run < RUNS; run++) {
    const pattern = pick(PATTERNS);
    const replacement = pick(REPLACEMENTS).replace("$A", () => (pattern.includes("$$$A") ? "$$$A" : "$A"));
    // With few matches, one region is not widened over the others.
    const rule = { pattern, replacement, keepStyle: random(2) === 0, where: () => random(3) === 0 };
    if (/\$\$\$A (?:in|=>)|=~ \$\$\$A/.test(replacement)) continue;
    const result = rewrite(sources.next().value, rule, { ruby: pick(["3.2", "4.0"]) });
    for (const key of Object.keys(counts)) counts[key] += result[key].length;
  }
  expect(Math.min(counts.applied, counts.refused)).toBeGreaterThan(RUNS / 20);
});
