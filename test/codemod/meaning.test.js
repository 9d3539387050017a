import { expect, test } from "vitest";
import { rewrite } from "../../src/index.js";
import { KEEP_STYLE, refuses, rewrites } from "./helpers.js";

rewrites("names", [
  ["$R.send(:$M, $$$A)", "$R.$M($$$A)", "a.send(:b, 1); a.send(:+, 1)", "a.b(1); a.+(1)"],
  ["$R.try($M)", "$R&.$M", 'a.try(:b); a.try("b?")', "a&.b; a&.b?"],
  [
    "$R.map { |$V| $V.$M }",
    "$R.map(&:$M)",
    "a.map { |x| x.b? }; a.map { |x| y.b }; a.map { |x| -x }",
    "a.map(&:b?); a.map { |x| y.b }; a.map { |x| -x }",
  ],
  ["$R.map(&:$M)", "$R.map { it.$M }", "a.map(&:b)", "a.map { it.b }"],
  [
    "def $M($$$P); $$$B; end",
    "define_method(:$M) do |$$$P|\n  $$$B\nend",
    "def a=(b)\n  b\nend\n",
    "define_method(:a=) do |b|\n  b\nend\n",
  ],
  ["alias $A $B", "alias_method :$A, :$B", "alias a b; alias :== :c", "alias_method :a, :b; alias_method :==, :c"],
  ["alias_method $A, $B", "alias $A $B", "alias_method :a, :b", "alias a b"],
  ["instance_variable_get(:$N)", "$N", "instance_variable_get(:@a)", "@a"],
  [
    "class $C < Old; $$$B; end",
    "class $C < New\n  $$$B\nend",
    "class A::B < Old\n  a\nend\n",
    "class A::B < New\n  a\nend\n",
  ],
  ["Old::$C", "New::$C", "Old::A; Old.a", "New::A; Old.a"],
  ["$F($X, 0)", "$F($X)", "a(1, 0); b.a(1, 0)", "a(1); b.a(1, 0)"],
  ["$CALL { |$V| $V }", "$CALL(&:itself)", "a { |x| x }", "a(&:itself)"],
  ["\\$OLD", "\\$NEW", "$OLD; $OTHER", "$NEW; $OTHER"],
  ["\\$OLD = $V", "\\$NEW = $V", "$OLD = 1", "$NEW = 1"],
  ["f($X)", "g('$X', :a, $stdout, $1)", "f(1)", "g('$X', :a, $stdout, $1)"],
]);

rewrites("assignment targets", [
  [
    "$X = $X + $N",
    "$X += $N",
    "a = a + 1; @a = @a + 1; A::B = A::B + 1; a[0] = a[0] + 1; a&.b = a&.b + 1",
    "a += 1; @a += 1; A::B += 1; a[0] += 1; a&.b += 1",
  ],
  [
    "$X ||= $V",
    "$X = $X || $V",
    "a ||= 1; @a ||= b ? 1 : 2; a.b ||= 1; a[0] ||= 1",
    "a = a || 1; @a = @a || (b ? 1 : 2); a.b = a.b || 1; a[0] = a[0] || 1",
  ],
  ["$X = $V if $X.nil?", "$X ||= $V", "a = 1 if a.nil?", "a ||= 1"],
  ["$R.$M = $V", "$R.set(:$M, $V)", "a.b = 1; a.b += 1", "a.set(:b, 1); a.b += 1"],
  ["$R.a = $V", "$R.b = $V", "x.a = 1; x.a", "x.b = 1; x.a"],
  ["$R.a", "$R.b", "x.a = 1; x.a += 1; x.a, y = 1; x.a.c = 1", "x.a = 1; x.a += 1; x.a, y = 1; x.b.c = 1"],
  ["$H[$K]", "$H.fetch($K)", "h[1] = h[2]; h[1] += 1; h[1][2] = 3", "h[1] = h.fetch(2); h[1] += 1; h.fetch(1)[2] = 3"],
  ["$H[$K] = $V", "$H.store($K, $V)", "h[1] = 2", "h.store(1, 2)"],
  ["@a", "a", "@a = @a + 1", "@a = a + 1"],
  ["$A, $B = $B, $A", "swap($A, $B)", "@a, b.c = b.c, @a", "swap(@a, b.c)"],
]);

rewrites("strings", [
  ["$A.to_s + $B", '"#{$A}#{$B}"', 'a.to_s + "b"', '"#{a}#{"b"}"'],
  ['"#{$X}"', "$X.to_s", '"#{a + b}"; "#@a"; "a#{b}"', '(a + b).to_s; @a.to_s; "a#{b}"'],
  ["@a", "b.c", '"#@a #{@a}"; /#@a/', '"#{b.c} #{b.c}"; /#{b.c}/'],
  ['"a"', '"b c"', '%w[a]; "a#{x}"; /a/; ?a; :a', '%w[b\\ c]; "a#{x}"; /a/; "b c"; :a'],
  [
    "f($X)",
    "g($X)",
    '`#{f(1)}`; :"#{f(1)}"; %W[#{f(1)}]; { "#{f(1)}": 1 }',
    '`#{g(1)}`; :"#{g(1)}"; %W[#{g(1)}]; { "#{g(1)}": 1 }',
  ],
]);

rewrites("variables keep their meaning", [
  ["a", "b", "b = a; c = a", "b = b(); c = b()"],
  ["a", "b", "def m(a, b) = a", "def m(a, b) = b"],
  ["f($X)", "g($X, b)", "b = 1; f(2)", "b = 1; g(2, b)"],
  ["f($$$A)", "g $$$A", "g = 1; f", "g = 1; g()"],
  ["f { $B }", "f { |x| $B }", "f { x + 1 }", "f { |x| x() + 1 }"],
  ["f($X)", "tmp = 1; g($X)", "f(tmp); ", "tmp = 1; g(tmp()); "],
  ["f($X)", "g { |x| $X }", "f(h(x:))", "g { |x| h(x: x()) }"],
  ["f { |x| $B }", "g { |x| $B }", "f { |x| x }", "g { |x| x }"],
  [
    "$R.map { $B }.flatten",
    "$R.flat_map { $B }",
    "a.map { _1 + _2 }.flatten; a.map { it.b }.flatten",
    "a.flat_map { _1 + _2 }; a.flat_map { it.b }",
  ],
  ["f($X)", "g($X)", "a { f(_1) }; a { f(it) }", "a { g(_1) }; a { g(it) }"],
  ["$R.map { _1.$M }", "$R.map(&:$M)", "a.map { _1.b }", "a.map(&:b)"],
  ["$X = $V", "$V", "a = f; b", "f; b"],
  ["$A =~ $B", "$A.match?($B)", "/a/ =~ b", "/a/.match?(b)"],
  ["f($X)", "yield $X", "f(1)", "yield 1"],
  ["$B if $C", "if $C then $B end", "a if /b/; a if b..c", "if /b/ then a end; if b..c then a end"],
]);

rewrites("sequences of statements, and matches inside matches", [
  ["a; b", "c", "a\nb\nx\na; b; b\nif y\n  a\n  b\nend\n", "c\nx\nc; b\nif y\n  c\nend\n"],
  ["$X = $V; $X", "$V", "def m\n  a\n  b = c\n  b\nend\n", "def m\n  a\n  c\nend\n"],
  [
    "lock; $$$B; unlock",
    "synchronize do\n  $$$B\nend",
    "lock\na\nb\nunlock\nlock\nunlock\n",
    "synchronize do\n  a\n  b\nend\nsynchronize do\nend\n",
  ],
  ["a; $$$R", "f do\n  $$$R\nend", "a\nb\na\nc\n", "f do\n  b\n  f do\n    c\n  end\nend\n"],
  ["a; a", "b", "a; a; a", "b; a"],
  ["$A + $B", "$B - $A", "a + b + c", "c - (b - a)"],
  ["f($X)", "$X", "f(f(a + b)) * 2", "(a + b) * 2"],
  ["f($X)", "g($X, $X)", "f(f(1))", "g(g(1, 1), g(1, 1))"],
  ["f($A, $B)", "g($A)", "f(1, f(2, 3))", "g(1)"],
  ["$X.a.a", "$X.b", "x.a.a.a; x.a.a.a.a", "x.a.b; x.b.b"],
  ["f($X)", "g($X)", "if a then 1 elsif f(b) then f(2) end", "if a then 1 elsif g(b) then g(2) end"],
  ["f($X)", "g($X)", "def m(a = f(1), b: f(2)) = f(3)", "def m(a = g(1), b: g(2)) = g(3)"],
  [
    "Old",
    "New",
    "class Old < Old::A; rescue Old; case a; in Old(b) then 1; end; end",
    "class New < New::A; rescue New; case a; in New(b) then 1; end; end",
  ],
]);

refuses("a match is left where no text would mean what the rule says", [
  ["$X = f", "f", "a = f\np a\n", "the variable `a` on line 2 would become a method call"],
  ["a = $_", "", "a = 1\np a\n", "the variable `a` on line 2"],
  ["f($X)", "tmp = $X", "f(1)\np tmp\n", "the call of `tmp` on line 2 would become a variable"],
  ["if $C then $B end", "$B if $C", "if (a = f) then p a end", "the variable `a`"],
  ["f($X)", "g { $X }", "f(a = 1); p a", "the variable `a`"],
  ["$A =~ $B", "$A.match?($B)", "/(?<a>.)/ =~ b; a", "the variable `a`"],
  ["$L.include?($V)", "$L.any? { |x| x == $V }", "x = 1; a.include?(x)", "parameter `x` would hide"],
  ["f { |$_| $B }", "f { $B }", "f { |a| a }", "`a`"],
  ["f { |$V| $B }", "$B", "a = 1; f { |a| a }", "`a` would no longer be the parameter"],
  ["f($X)", "g { $X }", "a { f(it) }", "`it` would no longer be"],
  ["f { $B }", "$B", "a { f { _1 } }", "`_1` would no longer be"],
  ["f { $B }", "f { |x| $B }", "f { _1 }", "would not parse"],
  ["f { $$$B }", "$$$B", "def m; f { next }; end", "would belong to another block"],
  ["f", "", "x = f", "only a statement can be deleted"],
  ["f", "", "f if a", "only a statement can be deleted"],
  ["f", "", '"#{f}"', "empty parentheses"],
  ["f($X)", "$X * 2", "f(*a)", "would not parse"],
  ["f($X)", "g($X, 1)", "f(&a)", "would not parse"],
  ["f($X)", "$X + 1", "f(1) { a }", "would not"],
  ["f($X)", "g($X, &h)", "f(1) { a }", "would not parse"],
  ["f($X)", "A = $X", "def m; f(1); end", "would not parse"],
  ["f($X)", "return $X", "x = f(1)", "would not parse"],
  ["f($X)", "a if $X", "f(/b/)", "would not mean"],
  ["A", "a", "case x; in A then 1; end", "would not mean"],
  ["f($$$A)", "x = g + $$$A", "f(1, 2)", "several items"],
  ["f($$$A)", "x = g + $$$A", "f", "matched nothing"],
  ["$R.send($M)", "$R.$M", "a.send(b.c)", "stands for a name"],
  ["$R.send($M)", "$R.$M", 'a.send("b c")', "would not mean"],
  ["$R.send($M)", "$R.$M", "m = :b; a.send(m)", "stands for a name"],
  ['"a"', "b", "%w[a]", "word in a `%` list"],
  ["f", '"é"', "# encoding: Shift_JIS\nf", "a character that"],
]);

test("the other matches are applied around a refused one", () => {
  const { code, applied, refused } = rewrite("f(1) + f(*a) + f(f(2))\nf(f(&b))\n", {
    pattern: "f($X)",
    replacement: "$X.g",
  });
  expect(code).toBe("1.g + f(*a) + 2.g.g\nf(&b).g\n");
  expect(refused.map(({ start, end }) => [start, end])).toEqual([
    [7, 12],
    [25, 30],
  ]);
  expect(applied).toHaveLength(4);
});

test("a match inside a refused one is applied", () => {
  expect(rewrite("f(*f(1))", { pattern: "f($X)", replacement: "$X.g" }).code).toBe("f(*1.g)");
});

test("a match in code that another replaces is reported", () => {
  expect(rewrite("x.a.a.a", { pattern: "$X.a.a", replacement: "$X.b" }).overlapped).toEqual([{ start: 0, end: 5 }]);
});

rewrites("a block's trailing comma takes its argument apart", [
  [
    "a { |($A, $B)| $$$C }",
    "b { |($A, $B)| $$$C }",
    "a { |(x, y),| x }; a { |(x, y)| x }",
    "a { |(x, y),| x }; b { |(x, y)| x }",
  ],
  ["a { |$A; t| $$$C }", "b { |$A; t| $$$C }", "a { |x,; t| x }; a { |x; t| x }", "a { |x,; t| x }; b { |x; t| x }"],
]);

refuses("the nil that `&.` lets pass", [
  ...["$$$R[$A]", "$$$R + $A", "$$$R.g($A).h"].map((replacement) => [
    "$$$R.f($A)",
    replacement,
    "a&.f(1)",
    "on the nil",
  ]),
  [{ node: "(call $_ :f)" }, "$1.g.h", "a&.f", "on the nil"],
  ["$$$R.f", "g($$$R)", "a&.f", "on the nil"],
  ["$$$R.f", "b.g(c: [$$$R])", "a&.f", "on the nil"],
]);

rewrites("the nil that `&.` lets pass meets no new call that it lacks", [
  ["$$$R.f", "$$$R.g($$$R)", "a&.f", "a&.g(a)"],
  [{ node: "(csend $_ :to_a)" }, "Array($1)", "a&.to_a", "Array(a)"],
  ["$$$R.f", "!$$$R.g", "a&.f", "!a&.g"],
  ["$$$R.f.x", "$$$R.g.y", "a&.f.x", "a&.g.y"],
  ["$$$R.f", "$$$R.g.h", "a.f", "a.g.h"],
]);

refuses("the arity that `it` or `_1` gives", [
  ...["lambda { log(_1); 1 }", "-> { log(it); 1 }", "define_method(:a) { log(it); 1 }", "-> { log(_3); _1 + _2 }"].map(
    (source) => ["log($X)", "", source, "another number of arguments"],
  ),
]);

refuses("the receiver of `new` makes a proc", [["Foo", "Proc", "x = Foo.new { break }", "`break`"]]);

rewrites(
  "deletions and moves that keep the meaning",
  [
    ["log($X)", "", "each { log(it); 1 }", "each { 1 }"],
    ["log($X)", "", "-> { log(it); it }", "-> { it }"],
    ["dbg", "", "case x\nin 1 then 2\nelse\n  dbg\nend\n", "case x\nin 1 then 2\nelse\nend\n"],
    ["y: $V", "", "x = 1\nf x:, y: 1\nz", "x = 1\nf(x:)\nz"],
    ["foo($A)", "f($A)", 'xy = [foo(1), 2]\nzz = "  abc"  + q', 'xy = [f(1), 2]\nzz = "  abc"  + q'],
    [
      "$R.where($$$A).first",
      "$R.find_by($$$A)",
      "b\n  .where(x: 1)\n  .first # rubocop:disable A\n",
      "b\n  .find_by(x: 1) # rubocop:disable A\n",
    ],
  ],
  KEEP_STYLE,
);
