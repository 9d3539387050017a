import { describe, expect, test } from "vitest";
import {
  build,
  Complex,
  dump,
  load,
  parse,
  Rational,
  reprint,
  ruby,
  s,
  toSexp,
  transform,
  unparse,
  UnparseError,
  walk,
} from "../../src/index.js";
import { corpusCases } from "../support/corpus.js";

const tree = (code) => parse(code, { partial: true, emit: { fileLineAsLiterals: false } }).ast;
const pairs = tree("{ a: 1, **b }").pairs;
const params = tree("def f(a, *b, c: 1, &d) end").params;

describe("a template has the tree of", () => {
  test.each([
    ["def total = 1", () => ruby`def ${"total"} = ${1}`],
    ["def self.a=(b) end", () => ruby`def self.${"a"}=(${"b"}) end`],
    ["def <=>(other) end", () => ruby`def ${"<=>"}(other) end`],
    ["a.find_by_name!(1)", () => ruby`a.find_by_${"name"}!(1)`],
    ["a.b = 1", () => ruby`a.${"b"} = 1`],
    ["a.end", () => ruby`a.${"end"}`],
    ["each { 1 }", () => ruby`${"each"} { 1 }`],
    ["a(1)", () => ruby`${"a"}(1)`],
    ['[:"a b", :@c, :d]', () => ruby`[:${"a b"}, :${"@c"}, :${s("sym", "d")}]`],
    ['f("a b": 1)', () => ruby`f(${"a b"}: 1)`],
    ["@a = $b", () => ruby`@${"a"} = $${"b"}`],
    ["@a = 1; @a += @a", () => ruby`${tree("@a")} = 1; ${tree("@a")} += ${tree("@a")}`],
    ["a = 1; a", () => ruby`${"a"} = 1; a`],
    ["A = 1; B ||= 2", () => ruby`${"A"} = 1; ${"B"} ||= 2`],
    ["a, @b = 1", () => ruby`${"a"}, ${tree("@b")} = 1`],
    ["class A::B < ::C; end", () => ruby`class ${"A::B"} < ${"::C"}; end`],
    ["module A::B; end", () => ruby`module ${tree("A::B")}; end`],
    ["A::B; A::c; DError", () => ruby`${"A"}::${"B"}; A::${"c"}; ${"D"}Error`],
    ["begin; rescue A, B => e; end", () => ruby`begin; rescue ${["A", "B"]} => ${"e"}; end`],
    ["alias a b?", () => ruby`alias ${"a"} ${"b?"}`],
    ['"A".size', () => ruby`${"A"}.size`],
    ['a in "b"', () => ruby`a in ${"b"}`],
    [
      "[1, -2.5, 1180591620717411303424, true, nil, 3r, 2i]",
      () => ruby`[${[1, -2.5, 2n ** 70n, true, null, new Rational(3n), new Complex(2n)]}]`,
    ],
    ["f(0, a: 1, **b)", () => ruby`f(0, ${pairs})`],
    ["{ z: 0, a: 1, **b }", () => ruby`{ z: 0, ${pairs} }`],
    ["[{}, f(k: 1), g(1)]", () => ruby`[{ ${[]} }, f(k: 1, ${[]}), g(${[]}, 1)]`],
    ["f(k: 1, &b)", () => ruby`f(k: 1, ${tree("g(&b)").args[0]})`],
    ["def g(z, a, *b, c: 1, &d) end", () => ruby`def g(z, ${params}) end`],
    ["f { |a, b| a }; f { |a| }; f { }", () => ruby`f { |${["a", "b"]}| a }; f { |${["a"]}| }; f { |${[]}| }`],
    [
      "case a when 1 then b when 2 then c else d end",
      () => ruby`case a
${tree("case a when 1 then b when 2 then c end").branches}
else d end`,
    ],
    ["def f; a; b; c; end", () => ruby`def f; ${ruby`a; b`}; ${null}; ${[]}; c; end`],
    ["def f; a; b; end; def g; end", () => ruby`def f; ${[ruby`a`, ruby`b`]} end; def g; ${[]} end`],
    ["def f; a; b; rescue; c; end", () => ruby`def f; ${[ruby`a`, ruby`b`]}; rescue; c; end`],
    ["def f = nil", () => ruby`def f = ${null}`],
    ['"a\\n\\#{b}\\"1"', () => ruby`"a\n${'#{b}"'}${1}"`],
    ['"#{a + 1}"', () => ruby`"#{${ruby`a + 1`}}"`],
    ["/^a\\.b\\*\\#\\{/", () => ruby`/^${"a.b*#{"}/`],
    ["`ls`", () => ruby`\`ls\``],
    ["$LOAD_PATH << $A", () => ruby`$LOAD_PATH << $A`],
  ])("%s", (code, make) => expect(toSexp(make())).toBe(toSexp(tree(code))));
});

test("a name alone becomes a local in another template, and a parsed call stays a call", () => {
  expect(unparse(ruby`def f(a) = [${ruby`a + 1`}, ${tree("a")}, ${ruby`a()`}]`)).toBe("def f(a) = [a + 1, a(), a()]");
});

test("it keeps forms, and the choice of parentheses", () => {
  const code = 'belongs_to :user\nputs("a")\nb if c\nd ? e : f\ng(<<~TEXT)\n  h\nTEXT';
  expect(unparse(ruby({ raw: [code] }))).toBe(code);
});

test("its nodes stand nowhere, also once stored", () => {
  const made = ruby`a.b(1) { c d }`;
  const stored = ["json", "binary"].map((format) => load(dump({ ...parse(""), ast: made }, format)).ast);
  const ranges = [];
  for (const root of [made, ...stored]) walk(root, { enter: ({ loc }) => void ranges.push(...Object.values(loc)) });
  expect(new Set(ranges)).toEqual(new Set([null]));
});

test("`reprint` keeps the text of a parsed node in a hole", () => {
  const result = parse("a = half  'b' + c # why\n");
  const change = (node) => (node.methodName === "half" ? ruby`Math.div(${node.args[0]}, ${2})` : node);
  expect(reprint(result, transform(result.ast, change))).toBe("a = Math.div('b' + c, 2) # why\n");
});

test.each([
  [() => ruby`def ${"a; exit; def b"}; end`, UnparseError, "cannot be the name"],
  [() => ruby`a.${"b(exit)"}`, UnparseError, "cannot be the name"],
  [() => ruby`${"super"}(1)`, UnparseError, "needs a receiver"],
  [() => ruby`${"nil"} = 1`, UnparseError, "cannot be the name of a local"],
  [() => ruby`class ${"A; exit"}; end`, UnparseError, "cannot be the name of a constant"],
  [() => ruby`@${"a b"}`, UnparseError, "cannot be the name"],
  [() => ruby`\`ls ${"a"}\``, TypeError, "hole 1 of the `ruby` template stands in a shell command"],
  [() => ruby`a # ${1}`, TypeError, "in a comment"],
  [() => ruby`"a ${build.nil()}"`, TypeError, "write `#{${…}}`"],
  [() => ruby`a = ${1} + ${[1]}`, TypeError, /^hole 2 .* `\[\$\{…\}\]`/],
  [() => ruby`a = ${[1, 2]}`, TypeError, "for an array literal"],
  [() => ruby`a(${undefined})`, TypeError, "holds undefined"],
  [() => ruby`a(${NaN})`, TypeError, "holds NaN"],
  [() => ruby`a(${{ b: 1 }})`, TypeError, "holds a plain object"],
  [() => ruby`a.${build.nil()}`, TypeError, "stands for a name"],
  [
    () => ruby`a
${1} + )`,
    SyntaxError,
    /^line 2 of the `ruby` template: .*\n {2}\$\{…\} \+ \)$/,
  ],
  [() => ruby("a"), TypeError, "is a tag"],
])("refusal %#", (make, kind, message) => {
  expect(make).toThrow(kind);
  expect(make).toThrow(message);
});

test("each program of the corpus is its own template", () => {
  const plain = corpusCases().filter(({ source }) => source && !/coding|\\[`$]/.test(source) && tree(source) !== null);
  expect(plain.length).toBeGreaterThan(50);
  for (const { source, sexp, name } of plain) expect(toSexp(ruby({ raw: [source] })), name).toBe(sexp);
});

test.each([
  [String.raw`/\A\$\d+/`, () => ruby`/\A\$\d+/`],
  [String.raw`"#\$x"`, () => ruby`"#\$x"`],
  ["def m(a) = f(a:)", () => ruby`def m(a) = f(${"a"}:)`],
  ...["a.b", "a&.b", "a[0]", "A::B", "@a"].map((target) => [`${target} = 1`, () => ruby`${tree(target)} = 1`]),
  ["A::B = 1", () => ruby`${"A::B"} = 1`],
  ["a.b, c = 1", () => ruby`${tree("a.b")}, c = 1`],
  ["a.b += 1", () => ruby`${tree("a.b")} += 1`],
])("escapes, omitted values and targets: %s", (code, make) => {
  expect(toSexp(make())).toBe(toSexp(tree(code)));
});

test.each([
  ["holds undefined", () => ruby`"${undefined}"`],
  ["nothing that can be assigned to", () => ruby`${tree("1")} = 2`],
  ["hold null", () => build.begin({ statements: [s("int", 1), null] })],
])("a value that has no place is refused: %s", (message, make) => {
  expect(make).toThrow(message);
});
