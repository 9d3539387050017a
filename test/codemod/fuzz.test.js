// FUZZ_RUNS and FUZZ_SEED make a longer or another run.
import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { find, parse, PatternError, rewrite } from "../../src/index.js";
import { OPTIONS, SAMPLES, withHole } from "../support/samples.js";

vi.mock("../../src/edit/repair.js", async (original) =>
  (await import("../support/whole-file.js")).judged(await original()),
);

const RUNS = Number(process.env.FUZZ_RUNS ?? 1500);
const SETTINGS = { numRuns: RUNS, seed: Number(process.env.FUZZ_SEED ?? 1), endOnFailure: true };
const TOKENS = [
  ...'()[]{}|,;.:&*=\n\\"# ',
  "$A",
  "$B",
  "$$$A",
  "$$$",
  "$_",
  "${A}",
  "$$$A.",
  "@$A",
  "\\$A",
  " do ",
  " end",
  " if ",
  "<<A",
  "=>",
  "&.",
];
const CONTEXTS = [
  "$A",
  "f($A)",
  "f $A",
  "-$A ** 2",
  "$A.b",
  "[$A, $A]",
  "$A if b",
  "b while $A",
  "$A = 1",
  "f { |a| $A }",
  '"#{$A}"',
  "f(<<A)\n#{$A}\nA",
  "b\n$A # c",
  "",
];

const commentsOf = (text) => new Set(parse(text, OPTIONS).comments.map((comment) => comment.text.trimEnd()));

/** Each comment is kept, or counted as gone. */
function expectComments(source, { code, droppedComments = 0 }) {
  const kept = commentsOf(code);
  expect([...commentsOf(source)].filter((text) => !kept.has(text)).length).toBeLessThanOrEqual(droppedComments);
}

const sample = fc.nat(SAMPLES.length - 1).map((index) => SAMPLES[index]);
const mutation = fc.option(fc.tuple(fc.nat(), fc.nat(3), fc.constantFrom("", ...TOKENS)), { freq: 2 });

function mutated(text, change) {
  if (change === null) return text;
  const [place, length, token] = change;
  const start = place % (text.length + 1);
  return text.slice(0, start) + token + (length === 3 ? "" : text.slice(start + length));
}

function attempt(action) {
  try {
    return action();
  } catch (error) {
    if (!(error instanceof PatternError)) throw error;
    const { start, end } = error.diagnostic;
    expect(0 <= start && start <= end && end <= error.source.text.length).toBe(true);
    return null;
  }
}

const PROMISE = "any rule is a PatternError, or gives valid Ruby and accounts for every comment (keepStyle: %j)";

test.each([false, true])(PROMISE, (keepStyle) => {
  let applied = 0;
  const rules = fc
    .tuple(
      sample,
      sample,
      fc.nat(),
      fc.constantFrom("$A", "$A", "$$$A"),
      fc.option(fc.constantFrom(...CONTEXTS), { freq: 2 }),
      mutation,
      mutation,
    )
    .map(([from, to, choice, name, context, first, second]) => ({
      source: from.source,
      pattern: mutated(withHole(from, choice, name), first),
      replacement: mutated(context?.replaceAll("$A", () => name) ?? withHole(to, choice, name), second),
    }));
  const property = fc.property(rules, ({ source, ...rule }) => {
    const result = attempt(() => rewrite(source, { ...rule, keepStyle }));
    if (result === null) return;
    applied += result.applied.length;
    expect(
      [...result.applied, ...result.refused].every(
        ({ start, end }) => 0 <= start && start < end && end <= source.length,
      ),
    ).toBe(true);
    if (result.applied.length === 0) return void expect(result.code).toBe(source);
    expect(parse(result.code, OPTIONS).diagnostics).toEqual([]);
    expectComments(source, result);
  });
  fc.assert(property, SETTINGS);
  expect(applied).toBeGreaterThan(RUNS / 20);
});

test("with the style kept, a rule that equals its pattern changes no byte", () => {
  let matched = 0;
  const property = fc.property(sample, fc.nat(), fc.constantFrom("$A", "$$$A"), (from, choice, name) => {
    const pattern = withHole(from, choice, name);
    // A comment in a replacement is one to add.
    fc.pre(!pattern.includes("#"));
    const result = attempt(() => rewrite(from.source, { pattern, replacement: pattern, keepStyle: true }));
    if (result) matched += find(from.source, { pattern }).matches.length;
    expect(result?.code ?? from.source).toBe(from.source);
  });
  fc.assert(property, SETTINGS);
  expect(matched).toBeGreaterThan(RUNS / 4);
});

const PIECES = [
  "$K: $A",
  ":$K => $A",
  "$K => $A",
  "*$A",
  "**$A",
  "&$A",
  "@$A",
  "::$A",
  "rescue $A",
  "when $A",
  "in $A",
  "$$$R.$K($$$A)",
];
const NAMES = ["${A}_b", ":${A}", '"${K} #{$A}"', "b: $A, c: $A", "$$$R.b($$$A)", "$A", ""];

test("any rule for a piece of Ruby, under any constraint, is a PatternError or gives valid Ruby", () => {
  let applied = 0;
  const mutant = (texts) =>
    fc.tuple(fc.constantFrom(...texts), mutation).map(([text, change]) => mutated(text, change));
  const relation = fc.constantFrom("not", "inside", "notInside", "has", "notHas");
  const constraints = fc.dictionary(relation, mutant([...PIECES, ...CONTEXTS]), { maxKeys: 1 });
  const rule = fc.record({
    pattern: mutant(PIECES),
    replacement: mutant([...PIECES, ...NAMES]),
    keepStyle: fc.boolean(),
  });
  const property = fc.property(sample, rule, constraints, ({ source }, rule, constraints) => {
    const result = attempt(() => rewrite(source, { ...rule, ...constraints }));
    if (result === null || result.applied.length === 0) return;
    applied += result.applied.length;
    expect(parse(result.code, OPTIONS).diagnostics).toEqual([]);
    expectComments(source, result);
  });
  fc.assert(property, SETTINGS);
  expect(applied).toBeGreaterThan(RUNS / 50);
});
