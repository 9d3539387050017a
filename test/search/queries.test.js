import { describe, expect, test } from "vitest";
import { compileQuery, find, matches, parse, PatternError, s } from "rubyast";

const texts = (source, query) => find(source, query).matches.map(({ text }) => text);

/** Each row is `[query, source, the texts of its matches]`. */
function finds(title, rows) {
  describe(title, () =>
    test.each(rows)("%j in %j", (query, source, expected) => expect(texts(source, query)).toEqual(expected)),
  );
}

finds("constraints", [
  [{ pattern: "f($_)", inside: "class $_ < Base; $$$; end" }, "f 1; class A < Base; def b = f(2); end", ["f(2)"]],
  [{ pattern: "f($_)", inside: "f($_)" }, "f(f(1))", ["f(1)"]],
  [{ pattern: "f($_)", inside: ["a { $$$ }", "b { $$$ }"] }, "a { f 1; b { f 2 } }; b { f 3 }", ["f 2"]],
  [{ pattern: "f($_)", inside: { node: "any_def" } }, "f 1; def self.a = f(2)", ["f(2)"]],
  [{ pattern: "f($_)", inside: "g($_)" }, "g(<<A); f 1\n#{f 2}\nA\n", ["f 2"]],
  [{ pattern: "f($_)", notInside: ["a { $$$ }", "b { $$$ }"] }, "a { f 1 }; b { f 2 }; f 3", ["f 3"]],
  [{ pattern: "$X.save", notInside: "if $X.valid? then $$$ end" }, "if a.valid? then a.save; b.save end", ["b.save"]],
  [{ pattern: "f($$$)", has: "k: $_" }, "f k: 1; f j: 1; f [{ :k => 2 }]", ["f k: 1", "f [{ :k => 2 }]"]],
  [{ pattern: "f($$$)", has: "f($$$)" }, "f(f)", ["f(f)"]],
  [{ pattern: "def $M($$$) $$$ end", has: "$M($$$)" }, "def a = b(1); def b(n) = b(n)", ["def b(n) = b(n)"]],
  [{ pattern: "a { |$X| $$$ }", notHas: "$X.b" }, "a { |x| x.b }; a { |y| z.b }", ["a { |y| z.b }"]],
  [
    { pattern: "a { $$$ }", has: "open($F)", notHas: "close($F)" },
    "a { open f; close f }; a { open f; open g; close f }",
    ["a { open f; open g; close f }"],
  ],
  [{ pattern: "f($$$, $X, $$$)", inside: "g($X) { $$$ }" }, "g(2) { f 1, 2; f 3 }", ["f 1, 2"]],
  [{ pattern: "$R.count", not: "$_.count { |$$$| $$$ }" }, "a.count { _1 }; b.count", ["b.count"]],
  [{ pattern: "$A == $B", not: "$A == $A" }, "a == a; a == b", ["a == b"]],
  [{ pattern: "f($_)", not: [{ node: "(send _ _ int)" }, "f(nil)"] }, "f 1; f nil; f a", ["f a"]],
  [{ pattern: "f($X)", is: { X: "{str sym}" } }, "f 'a'; f (:b); f 1; f \"#{c}\"", ["f 'a'", "f (:b)"]],
  [{ pattern: "f($$$X)", is: { X: "int" } }, "f 1, 2; f 1, a", ["f 1, 2"]],
  [{ pattern: "$_.$M", is: { M: "{:a :b}" } }, "x.a; x.c", ["x.a"]],
  [{ pattern: "$$$R.a", is: { R: "{nil? self}" } }, "a; self.a; x.a", ["a", "self.a"]],
  [{ pattern: ["a($_)", "$_.b", "a(1)"] }, "x.b; a 1", ["x.b", "a 1"]],
]);

finds("any receiver", [
  [{ pattern: "$$$R.a($X)" }, "a 1; x.a 2; x&.a 3; X::a 4; b 5", ["a 1", "x.a 2", "x&.a 3", "X::a 4"]],
  [{ pattern: "$$$R.a" }, "a; a = 1; a; a()", ["a", "a()"]],
  [{ pattern: "$$$R.a.b" }, "a.b; x.a.b; x.a&.b", ["a.b", "x.a.b"]],
  [{ pattern: "$$$R.a || $$$R.b" }, "a || b; x.a || x.b; x.a || b", ["a || b", "x.a || x.b"]],
]);

finds("pieces of Ruby", [
  [{ pattern: "k: $V" }, "f k: 1, j: 2; { :k => 3 }; x in { k: 4 }", ["k: 1", ":k => 3"]],
  [{ pattern: ":$K => $V" }, "{ :a => 1, 'b' => 2 }", [":a => 1"]],
  [{ pattern: "$A => $B" }, "f(1 => 2); a => b", ["1 => 2", "a => b"]],
  [{ pattern: "*$A" }, "f(*a); [*b]; c, *d = 1", ["*a", "*b"]],
  [{ pattern: "**$A" }, "f(**a, &b)", ["**a"]],
  [{ pattern: "&$B" }, "f(*a, &:b)", ["&:b"]],
  [{ pattern: "@$V" }, "@a + @@b + c", ["@a"]],
  [{ pattern: "f(:@$V)" }, "f :@a; f :a", ["f :@a"]],
  [{ pattern: "::$C" }, "::A; B; C::D", ["::A"]],
  [{ pattern: "rescue E" }, "def a; rescue E => e then b; rescue F; end; c rescue E", ["rescue E => e then b"]],
  [{ pattern: "rescue E => $V" }, "begin; rescue E then a; rescue E => e then b end", ["rescue E => e then b"]],
  [{ pattern: "when 1, $$$" }, "case a when 1, 2 then b when 2 then c end", ["when 1, 2 then b"]],
  [{ pattern: "in [$_, $_]" }, "case a; in [b, c] if b then d; in [b] then e end", ["in [b, c] if b then d"]],
  [{ pattern: "def $M; a; end" }, "def b; a; ensure; c; end", ["def b; a; ensure; c; end"]],
  [{ pattern: "a; b" }, "def c; a; b; rescue; a; b; end", ["a; b", "a; b"]],
  [{ pattern: "m { it.$M }" }, "m { it.a }; it = 1; m { it.b }", ["m { it.a }"]],
]);

test("a named group and a positive constraint add captures", () => {
  const query = { pattern: "$M($$$)", where: { M: /^(?<T>before|after)_/ }, inside: "class $C; $$$; end" };
  const [{ captures }] = find("class A; after_x 1; end", query).matches;
  expect(captures).toMatchObject({ T: { text: "after", start: 9, end: 14 }, C: { text: "A" } });
});

test("the captures of a node pattern are numbered", () => {
  const [{ captures }] = find("a.b(1, 2)", { node: "(send $_ $_ $...)" }).matches;
  expect(Object.entries(captures).map(([name, { text }]) => [name, text])).toEqual([
    ["1", "a"],
    ["2", "b"],
    ["3", "1, 2"],
  ]);
});

describe("the library", () => {
  test("a compiled query runs on many parse results, whose own nodes it finds", () => {
    const query = compileQuery({ pattern: "f($X)" });
    for (const parsed of [parse("f 1"), parse("f 2")]) expect(find(parsed, query).matches[0].nodes[0]).toBe(parsed.ast);
  });

  test("a match of several queries says whose it is", () => {
    const found = find("b(a)", [{ pattern: "a" }, { node: "send" }]).matches;
    expect(found.map(({ text, queryIndex }) => [text, queryIndex])).toEqual([
      ["b(a)", 1],
      ["a", 0],
      ["a", 1],
    ]);
  });

  test("a match has its ancestors, from the root", () => {
    const [match] = find("class A; def b = c; end", { pattern: "c" }).matches;
    expect(match.ancestors.map(({ type }) => type)).toEqual(["class", "def"]);
    expect(Object.keys(match)).not.toContain("ancestors");
  });

  test("`matches` tests one node, built or parsed", () => {
    const call = s("send", null, "f", s("int", 1));
    expect([call, call.args[0]].map((node) => matches(node, { pattern: "f($X)", where: { X: /^1$/ } }))).toEqual([
      true,
      false,
    ]);
    expect(matches(call, { node: "(send nil? :f int)", has: "1" })).toBe(true);
  });

  test("`matches` needs the parse result to look beyond the node", () => {
    const [parsed, query] = [parse("g(a)"), { pattern: "a", inside: "g($_)" }];
    expect(matches(parsed.ast.args[0], query, parsed)).toBe(true);
    expect(() => matches(parsed.ast.args[0], query)).toThrow("needs the result of `parse`");
    expect(() => matches(s("nil"), query, parsed)).toThrow(RangeError);
  });
});

test.each([
  [{ pattern: "a", notInside: "b(" }, "notInside:1:3: unexpected end of input"],
  [{ pattern: "f($A)", is: { B: "int" } }, "`is` names `B`"],
  [{ pattern: "f($A)", is: { A: "dsrt" } }, /^is:1:1: .*`dstr`/],
  [{ pattern: "a: 1, b: 2" }, "pattern:1:7: a pattern is one pair or clause"],
  [{ node: "(send _" }, /^pattern:1:/],
])("%j is a PatternError", (query, message) => {
  expect(() => compileQuery(query)).toThrow(PatternError);
  expect(() => compileQuery(query)).toThrow(message);
});
