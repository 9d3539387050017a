import { expect, test } from "vitest";
import { compileQuery, find, matches, parse, PatternError, walk } from "../../src/index.js";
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

test.each([
  [{ where: { M: /^(before|after)_filters?$/ } }, ["_filter"]],
  [{ where: { M: /before|after/ } }, []],
  [{ is: { R: "(const _ :URI)" } }, ["URI"]],
])("the filters %o need %j", (filters, texts) => {
  expect(compileQuery({ pattern: "$R.$M", ...filters }).finders[0].textsOfFile).toEqual(texts);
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
  [":ab", ':"\\x61b"'],
  ['"a"', "?a", '"\\141"'],
  ["f(a: 1)", 'f("\\x61": 1)'],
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
test("no code that a pattern matches lacks a text that the pattern requires", { tags: "slow" }, () => {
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

const PIECES = [
  ...[
    "$$$R.$M($$$)",
    "$$$R.new",
    "$$$R.call($$$)",
    "$$$R.each { |$$$| $$$ }",
    "$K: $V",
    "a: $V",
    ":$K => $V",
    "*$A",
    "**$A",
    "&$B",
  ],
  ...["@$V", "@@$V", ":@$V", "::$C", "rescue", "rescue $E", "rescue => $V", "when $$$", "in $P", "in $P if $C"],
];
const NODES = [
  ...[
    "(send _ :call ...)",
    "(send _ :! ...)",
    "(send _ :-@)",
    "(send _ :[] ...)",
    "(send _ :[]= ...)",
    "(send _ :b= ...)",
    "(send _ :=~ _)",
  ],
  ...[
    "(send nil? :lambda)",
    "(csend ...)",
    "(sym :a)",
    '(str "a")',
    "(if ...)",
    "(and ...)",
    "(or ...)",
    "(resbody ...)",
    "(hash ...)",
  ],
  ...[
    "(const _ _)",
    "{(ivar :@a) nil}",
    "(send !nil? {:a :b} ...)",
    "(match_var :a)",
    "`(lvar :a)",
    "^(def ...)",
    "(int 1)",
  ],
];
const QUERIES = [
  ...PIECES.map((pattern) => ({ pattern })),
  ...NODES.map((node) => ({ node })),
  ...["inside", "has", "not", "notInside", "notHas"].flatMap((relation) =>
    ["def $_($$$) $$$ end", "rescue", "$A => $B", "$_.call($$$)", { node: "(sym :a)" }].map((constraint) => ({
      pattern: "$$$R.$M($$$)",
      [relation]: constraint,
    })),
  ),
  { pattern: ["a.call(1)", "yield", "!a"] },
  ...[/^call$/, /ne?w/, /^(each|map)$/, /new|each/, /\x6eew/, /NEW/i, /^[a-z]{3}$/, /ea{1,2}ch/].map((M) => ({
    pattern: "$$$R.$M($$$)",
    where: { M },
  })),
  ...["(sym :a)", "(send _ :call ...)", "(const _ :Object)", "!(const _ :Object)"].map((R) => ({
    pattern: "$R.$M($$$)",
    is: { R },
  })),
  { pattern: ":$K", where: { K: /^ab$/ } },
];

// `matches` tries one node and has no filter of its own.
test(
  "a search finds each node that matches, in a file that has the texts that the query requires",
  { tags: "slow" },
  () => {
    const sources = new Set([...SAMPLES.map(({ source }) => source), ...SPELLINGS.flat()]);
    const files = [...sources].map((source) => parse(source, OPTIONS));
    const lost = [];
    let count = 0;
    for (const written of QUERIES) {
      const query = compileQuery(written);
      for (const parsed of files) {
        const { text } = parsed.source;
        const isRead = query.finders.some(({ textsOfFile }) => textsOfFile.every((needed) => text.includes(needed)));
        const found = new Set(isRead ? find(parsed, query).matches.map(({ start, end }) => `${start}-${end}`) : []);
        walk(parsed.ast, {
          enter(node) {
            if (!matches(node, query, parsed)) return;
            count++;
            if (!found.has(`${node.start}-${node.end}`)) lost.push([written, text.slice(node.start, node.end)]);
          },
        });
      }
    }
    expect(lost).toEqual([]);
    expect(count).toBeGreaterThan(10_000);
  },
);
