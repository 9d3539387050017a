import { describe, expect, test } from "vitest";
import { find, PatternError, rewrite, s } from "../../src/index.js";

const texts = (source, pattern, where) => find(source, { pattern, where }).matches.map(({ text }) => text);

// Each row is a pattern, the code that it matches, and the code that it does not.
describe.each([
  ["f($X)", ["f(1)", "f 1", "f((1))", "f( # c\n1,\n)", "f(a: 1, b: 2)"], ["f", "f(1, 2)", "a.f(1)", "g(1)"]],
  ["f", ["f", "f()"], ["f(1)", "a.f", ":f", "def f; end", "f = 1", "a { |f| }"]],
  ["$A.b", ["a.b", "a::b", "a.b()", "(a + 1).b"], ["a&.b", "b", "a.b = 1"]],
  ["$V = f", ["a = f", "@a = (f())", "a.b = f", "a[1] = f", "f = f"], ["a = f(1)", "a = b.f", "f = 1", "a = f { }"]],
  ["$V = ($$$R.f)", ["a = f", "a = b.f", "A = b&.f"], ["a = b.g", "a.f = 1", "a = b.f.g"]],
  ["$$$R.f { $B }", ["f { 1 }", "a&.f { _1 }", "a.f do it end"], ["a.f", "g { f }", "a.f.g { 1 }"]],
  ["$R.f.g", ["a.f.g", "(a.f).g", "a.f().g", "a.g.f.g"], ["a.h.g", "a.f { }.g", "(b = a.f).g", "f.g"]],
  ["f.g", ["f.g", "(f).g", "f().g"], ["a.f.g", "h.g", "g"]],
  ["$R.f { $B }.g", ["a.f { 1 }.g", "(a.f do _1 end).g"], ["a.f.g", "a.h { 1 }.g"]],
  ["$V = ($R.f).g", ["a = b.f.g", "a = (b.f.g)"], ["a = b.h.g", "a = b.f"]],
  ["$B if !$C", ["a if !b", "a if (!b)", "a if b.!"], ["a if b", "a if -b", "a unless !b"]],
  ["$B if ($V = f)", ["a if b = f", "a if (b = (f))"], ["a if f", "a if b = g"]],
  ["$A + $B", ["a + b", "a.+(b)", "(a) + (b)"], ["a += b", "+a", "a - b"]],
  ["$A.$M($B)", ["a.b(1)", "a.+(1)"], ["a + 1", "a.b = 1", "a[1]", "b(1)"]],
  ["$A == $A", ["a == a", "a.b(1) == (a.b 1)", "'x' == \"x\""], ["a == b", "a.b == a&.b", "1 == 1.0"]],
  ["'a\\b'", ['"a\\\\b"', "%q(a\\b)", "'a' '\\b'"], ['"a\\b"', ":'a\\b'"]],
  ['"a\\nb\\n"', ["'a\nb\n'"], ['"a\\nb"']],
  ['"a#{$X}"', ['"a#{b}"', '"a#@b"', "'a' \"#{b}\""], ['"a#{b}c"', ':"a#{b}"']],
  ["/a/mi", ["/a/im", "%r{a}mi"], ["/a/", "/b/mi"]],
  ["255", ["0xff", "2_55"], ["255.0", "-255"]],
  ["f(a: $V)", ["f(a: 1)", "f(:a => 1)", 'f("a": 1)', "f(a:)"], ["f({ a: 1 })", 'f("a" => 1)', "f(a: 1, b: 2)"]],
  ["{ a: $V }", ["{ a: 1 }"], ["f(a: 1)"]],
  ["[$A, $B]", ["[1, 2]", "%w[a b]"], ["a = 1, 2", "[1]"]],
  [
    "f { |$V| $B }",
    ["f { |a| 1 }", "f do |a|\n1\nend", "f { |(a, b)| 1 }"],
    ["f { |a,| 1 }", "f { 1 }", "f { |a| 1; 2 }", "f { |a| }"],
  ],
  [
    "f { $$$ }",
    ["f {}", "f { 1; 2 }", "f { _1 }", "f { it }", "f { || 1 }", "f do a; rescue; end"],
    ["f { |a| }", "f"],
  ],
  [
    "if $C then $A end",
    ["if a then b end", "if (a)\nb\nend"],
    ["b if a", "unless a then b end", "if a then b else c end", "if x then y elsif a then b end"],
  ],
  [
    "if $C then $$$A else $$$B end",
    ["if a then b else c end", "if a then else end"],
    ["a ? b : c", "if a then b end", "if a then b elsif c then d end"],
  ],
  ["$A if $C", ["a if b", "(a; b) if c"], ["a unless b", "if b then a end"]],
  ["$A while $C", ["a while b"], ["while b do a end", "a until b"]],
  ["$A && $B", ["a && b"], ["a and b", "a & b"]],
  ["!$A", ["!a", "!(a)"], ["not a", "a != b"]],
  ["not $A", ["not a", "not(a)"], ["!a"]],
  ["$A rescue $B", ["a rescue b"], ["begin; a; rescue; b; end"]],
  ["def $M($$$) = $B", ["def a = 1", "def a(b) = 1"], ["def a; 1; end", "def self.a = 1"]],
  [
    "def $M($A, $$$, &$B); $$$; end",
    ["def a(b, &c); end", "def a(b, c = 1, &d) = 1"],
    ["def a(&c); end", "def a(b, &); end"],
  ],
  ["$X = $V", ["a = 1", "@a = 1", "A = 1", "a.b = 1", "a[0] = 1"], ["a += 1", "a, b = 1"]],
  ["$X in { a: $V, $$$ }", ["x in { a: 1 }", "x in a: b, c:"], ["x in { b: 1 }"]],
  ["case $X\n$$$W\nend", ["case a; when 1 then 2; when 3 then 4; end"], ["case a; when 1 then 2; else 3; end"]],
  ["f($$$, $X, $$$, $X, $$$)", ["f(1, 1)", "f(0, 1, 2, 1, 3)"], ["f(1, 2, 3)"]],
  ["f([$$$, $X, $$$], $X)", ["f([1, 2, 3], 3)"], ["f([1, 2, 3], 4)"]],
  ["f($$$A, 0, $$$A)", ["f(0)", "f(0, 1, 0, 0, 1)"], ["f(1, 0, 2)"]],
  ["f($_, $_)", ["f(1, 2)"], ["f(1)"]],
  ["$DEBUG", ["$DEBUG"], ["a", "$VERBOSE"]],
  ["__proto__.constructor", ["__proto__.constructor"], ["a.constructor"]],
])("%j", (pattern, matching, others) => {
  test("matches what differs only in punctuation", () => {
    for (const source of matching) expect(texts(source, pattern)[0], source).toBe(source);
    for (const source of others) {
      const { matches, diagnostics } = find(source, { pattern });
      expect({ source, matches, diagnostics }).toEqual({ source, matches: [], diagnostics: [] });
    }
  });
});

test("a bare name matches a local too, and with parentheses only a call", () => {
  const starts = (pattern) => find("a; a = 1; a; a()", { pattern }).matches.map(({ start }) => start);
  expect([starts("a"), starts("a()")]).toEqual([
    [0, 10, 13],
    [0, 13],
  ]);
});

test("matches come in source order, the outer first, those in heredocs too", () => {
  expect(texts("f(f(1)) if f(<<A)\n#{f(2)}\nA\n", "f($X)")).toEqual(["f(f(1))", "f(1)", "f(<<A)", "f(2)"]);
});

test("captures have their text, range and nodes", () => {
  const [{ captures, nodes }] = find("é.b(1, 2)", { pattern: "$R.$M($$$A)" }).matches;
  const summary = ({ text, start, end, nodes }) => [text, start, end, nodes.map(({ type }) => type)];
  expect(
    Object.entries(captures)
      .map(([name, capture]) => [name, ...summary(capture)])
      .sort(),
  ).toEqual([
    ["A", "1, 2", 4, 8, ["int", "int"]],
    ["M", "b", 2, 3, []],
    ["R", "é", 0, 1, ["send"]],
  ]);
  expect(nodes.map(({ type }) => type)).toEqual(["send"]);
});

test("`where` narrows by text or by a function", () => {
  expect(texts("a.find_by_b; a.find_by_c; a.c", "$R.$M", { M: /^find_by_/g })).toEqual(["a.find_by_b", "a.find_by_c"]);
  expect(texts("f(1, :a, 2)", "f($$$, $X, $$$)", { $X: "^:" })).toEqual(["f(1, :a, 2)"]);
  expect(texts("f(1); f(a)", "f($X)", ({ captures }) => captures.X.nodes[0].type === "int")).toEqual(["f(1)"]);
});

test("input with a syntax error is reported and left", () => {
  const result = rewrite("f(1)\ng(", { pattern: "f($X)", replacement: "$X" });
  expect([result.code, result.applied, result.diagnostics.length]).toEqual(["f(1)\ng(", [], 1]);
  expect(find("f(1)\ng(", { pattern: "f($X)" })).toMatchObject({ matches: [], diagnostics: [{ severity: "error" }] });
});

test.each([
  [{ pattern: "f($X" }, "pattern:1:5: unexpected end of input"],
  [{ pattern: " # c" }, "pattern:1:1: the pattern is empty"],
  [{ pattern: "$$$A" }, "needs more than `$$$`"],
  [{ pattern: "$$$A + b" }, "pattern:1:1: `$$$A` stands only among"],
  [{ pattern: "f($A, $$$A)" }, "pattern:1:7: this name is also used as `$A`"],
  [{ pattern: "f($A)", where: { B: /b/ } }, "`where` names `B`"],
  [{ pattern: "f($A)", where: { A: "(" } }, "pattern:1:3: `where` for `A`"],
  [{ pattern: "f($A)", replacement: "g($A, $B)" }, "replacement:1:7: the pattern has no `$B`"],
  [{ pattern: "f($_)", replacement: "g($_)" }, "`$_` captures nothing"],
  [{ pattern: "f($$$A)", replacement: "g($A)" }, "the pattern has `$$$A`, not `$A`"],
  [{ pattern: "f($A)", replacement: "g($A))" }, "replacement:1:6: unexpected `)`"],
])("%j is a PatternError", (rule, message) => {
  const attempt = () => rewrite("", { replacement: "", ...rule });
  expect(attempt).toThrow(PatternError);
  expect(attempt).toThrow(message);
});

test("a replacement function gives a text, a tree or nothing", () => {
  const answers = { 1: "$X + 1", 2: s("or", s("lvar", "a"), s("gvar", "$X")), 3: null };
  const replacement = ({ captures }) => answers[captures.X.text];
  expect(rewrite("a = 0; -f(1); -f(2); -f(3)", { pattern: "f($X)", replacement }).code).toBe(
    "a = 0; -(1 + 1); -(a || $X); -f(3)",
  );
});

test("several rules apply in one pass, and the first wins", () => {
  const rules = [
    ["@a", "@b"],
    ["@b", "@a"],
    ["@a = $V", "@b = $V"],
    ["@a", "@c"],
  ];
  expect(
    rewrite(
      "@a = @a + @b",
      rules.map(([pattern, replacement]) => ({ pattern, replacement })),
    ).code,
  ).toBe("@b = @b + @a");
});

test("a pattern that is one metavariable does not apply to its own capture", () => {
  expect(rewrite("f(1, a)", { pattern: "$X", replacement: "g($X)", where: { X: /^\d$/ } }).code).toBe("f(g(1), a)");
});

test("the result is valid in the Ruby asked for", () => {
  const rule = { pattern: "f($X)", replacement: "g($X:)" };
  expect(() => rewrite("f(a)", rule, { ruby: "3.0" })).toThrow(PatternError);
  expect(rewrite("f(a)", rule, { ruby: "3.1" }).code).toBe("g(a:)");
});
