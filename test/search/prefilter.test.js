import { expect, test } from "vitest";
import { parse, PatternError } from "../../src/index.js";
import { Matcher } from "../../src/search/pattern/matcher.js";
import { Pattern } from "../../src/search/pattern/pattern.js";
import { MatchPlan } from "../../src/search/pattern/plan.js";
import { requiredTexts } from "../../src/search/prefilter.js";
import { OPTIONS, SAMPLES, withHole } from "../support/samples.js";

test.each([
  ["File.exists?($P)", ["exists?", "File"]],
  ["$A == $B", ["=="]],
  ["$A&.b = @c unless $D", ["unless", "&.", "@c", "b"]],
  ["$R.$M('a', :b, 1)", []],
  ["$R.call", []],
  ["é(a)", ["a"]],
])("%j needs %j", (pattern, texts) => {
  expect(requiredTexts(new Pattern(pattern))).toEqual(texts);
});

// Each group is one piece of code in spellings that share as little as they can.
const SPELLINGS = [
  ["a.call(1)", "a.(1)", "a::(1)"],
  ["-a", "a.-@"],
  ["!a", "a.!", "a.!@"],
  ["~a", "a.~@"],

  ["a.b = 1", "a::b=1"],
  ["a.b, c = 1", "a.b , c = 1"],
  [":a", ':"\\x61"', "%s(a)"],
  ['"a"', "?a", '"\\141"'],
  ["f(a: 1)", 'f("\\x61": 1)'],
  ["x in { a: }", 'x in { "\\x61": }'],
  ["1", "0b0_1", "0o01"],
  ["a.[](1)", "a::[](1)"],
  ["/a/ =~ b", "/a/.=~(b)"],
  ["a[1] += 2", "a[1]+=2"],
];

function compiled(text) {
  try {
    return [new Pattern(text)].filter(({ root }) => root !== null);
  } catch (error) {
    if (error instanceof PatternError) return [];
    throw error;
  }
}

// The matcher is asked directly, since a search would use the filter that is under test.
test("no code that a pattern matches lacks a text that the pattern requires", { timeout: 120_000 }, () => {
  const texts = new Set([...SAMPLES.map(({ text }) => text), ...SPELLINGS.flat()]);
  const targets = [...texts].map((text) => ({ text, ast: parse(text, OPTIONS).ast })).filter(({ ast }) => ast !== null);
  const patterns = new Set([...texts, ...SAMPLES.map((sample, index) => withHole(sample, index, "$A"))]);
  const lost = [];
  let skipped = 0;
  for (const pattern of [...patterns].flatMap(compiled)) {
    const required = requiredTexts(pattern);
    const matcher = new Matcher(new MatchPlan(pattern));
    for (const { text, ast } of targets) {
      if (required.every((needed) => text.includes(needed))) continue;
      skipped++;
      matcher.forgetFailures();
      if (matcher.matchNode(ast) !== null) lost.push([pattern.parsed.source.text, text]);
    }
  }
  expect(lost).toEqual([]);
  expect(skipped).toBeGreaterThan(100_000);
});

test.each(SPELLINGS)("%j matches its other spellings", (text, ...others) => {
  const matcher = new Matcher(new MatchPlan(new Pattern(text)));
  expect(others.filter((other) => matcher.matchNode(parse(other).ast) === null)).toEqual([]);
});
