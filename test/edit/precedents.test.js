// A rule that has seen other files must write what it writes when it is new. FUZZ_RUNS and FUZZ_SEED make a longer or another run.
import { afterEach, expect, test, vi } from "vitest";
import { Precedent } from "../../src/edit/precedents/precedent.js";
import { rewrite } from "../../src/index.js";
import { RuleSet } from "../../src/rules/rule-set.js";
import { randomIntegers } from "../support/mutants.js";

const RUNS = Number(process.env.FUZZ_RUNS ?? 25);
const SEED = Number(process.env.FUZZ_SEED ?? 1);

afterEach(() => vi.restoreAllMocks());

const loaded = (rule) =>
  new RuleSet([{ definition: { id: "rule", ...rule }, origin: { name: "rules", kind: "data" } }], { singlePass: true });

test("a match of a known form takes its text from the first", () => {
  const rules = loaded({ pattern: "$A == $B", replacement: "$B.eql?($A)" });
  const textFor = vi.spyOn(Precedent.prototype, "textFor");
  expect(rules.rewrite("x\nf if a == b\n", {}).code).toBe("x\nf if b.eql?(a)\n");
  expect(textFor).not.toHaveBeenCalled();
  expect(rules.rewrite("x\ng if @one.size == Two\n", {}).code).toBe("x\ng if Two.eql?(@one.size)\n");
  expect(textFor).toHaveBeenCalledOnce();
});

test.each([
  ["an operand that needs parentheses", "$A.nil?", "nil == $A", "a.nil?", "(a && b).nil?", "nil == (a && b)"],
  ["a place that needs them", "f($A)", "$A + 1", "f(a)", "f(a) * 2", "(a + 1) * 2"],
  ["a name that is a local there", "self.$M", "$M", "self.a", "a = 1\nself.a", "a = 1\na()"],
  ["a new name that is a local there", "f($A)", "g + $A", "f(a)", "g = 1\nf(a)", "g = 1\ng + a"],
  ["a symbol that is no label", "f($K, $V)", "g($K => $V)", "f(:a, 1)", "f(:+, 1)", "g(:+ => 1)"],
])("%s is not written like the match before it", (_, pattern, replacement, first, second, expected) => {
  const rules = loaded({ pattern, replacement });
  rules.rewrite(`x\n${first}\n`, {});
  expect(rules.rewrite(`x\n${second}\n`, {}).code).toBe(`x\n${expected}\n`);
});

const OPERANDS = ["a", "v", "@b", "C::D", "1", "-1", "2.5", ":s", ":+", '"t"', "'u'", '"#{v}"', "/r/", "nil", "[1]"];
const MORE_OPERANDS = ["a.b", "a&.b(1)", "a[1]", "{ k: 1 }", "(v = 1)", "a + 1", "!a", "it", "_1", "a { 1 }", "?x"];
const PLACES = [
  ...["§", "w = §", "§.to_s", "-§", "!§", "§ ** 2", "2 * §", "p §", "p(§, §)", "p k: §", "[§]", "{ § => 1, a => 2 }"],
  ...["§ if §", "§ ? 1 : 2", "a ? § : §", "return §", "while § do end", '"#{§}"', "p § do end", "tap { § }", "§..1"],
  ...["tap { |g| § }", "defined? §", "not §", "§ rescue 1", "p(*§)", "p(&§)", "def m(o = §) = §", "§ # note", "§ in 1"],
];
const REPLACEMENTS = [
  ...["$B.g($A)", "g $A, $B", "$A + $B", "-$A", "$A", "$A[$B]", "$A ? $B : g", "g($A => $B)", "[$A, $A, $B]"],
  ...["$A..$B", "$A && !$B", "g($A => 1, $B => 2)", "g -$A", "$A if $B", '"#{$A}"', "$A =~ $B", "return $A", "g = $A"],
];

test.each(REPLACEMENTS)("f($A, $B) to %s", (replacement) => {
  const random = randomIntegers(SEED);
  const pick = (list) => list[random(list.length)];
  const operand = () => pick(random(4) === 0 ? MORE_OPERANDS : OPERANDS);
  const outcomeOf = ({ code, refused, notices }) => ({
    code,
    refused: refused.map(({ start, reason }) => [start, reason]),
    notices: notices.map(({ start }) => start),
  });
  const rule = { pattern: "f($A, $B)", replacement, keepStyle: random(3) > 0 };
  const rules = loaded(rule);
  for (let run = 0; run < RUNS; run++) {
    const place = pick(PLACES);
    // Several in a row, since only those of one place share a form.
    for (let turn = 0; turn < 6; turn++) {
      const line = place.replaceAll("§", () => `f(${operand()}, ${operand()})`);
      const source = `${pick(["v = 1", "v = g = 1", "x"])}\n${line}\n`;
      expect(outcomeOf(rules.rewrite(source, {})), source).toEqual(outcomeOf(rewrite(source, rule)));
    }
  }
});
