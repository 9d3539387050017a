import { rewrites } from "./helpers.js";

rewrites("an empty sequence takes its comma with it", [
  ["f($$$A)", "g($$$A, 1)", "f; f(0)", "g(1); g(0, 1)"],
  ["f($$$A)", "g(1, $$$A, 2)", "f()", "g(1, 2)"],
  ["f($$$A, 0, $$$B)", "g($$$A, $$$B)", "f(0); f(1, 0); f(0, 2)", "g(); g(1); g(2)"],
  ["f($$$A)", "g $$$A", "f() if a", "g if a"],
  ["f($$$A)", "[$$$A]", "f", "[]"],
  ["f($$$A)", "{ $$$A }", "x = f; x = f(a: 1)", "x = {}; x = { a: 1 }"],
  ["f($$$A)", "return $$$A", "f; f(1, 2)", "return; return 1, 2"],
  ["f($$$A)", "g(\n  1,\n  $$$A\n)", "f", "g(\n  1\n)"],
  ["f($$$A)", "g(\n  $$$A,\n)", "f", "g()"],
  [
    "f { |$$$P| $B }",
    "g { |$$$P| $B }",
    "f { 1 }; f { |a, (b, c), *d| 1 }; f { |a,| a }",
    "g { 1 }; g { |a, (b, c), *d| 1 }; g { |a,| a }",
  ],
  ["f { |$$$P| $B }", "g do |$$$P|\n  $B\nend", "f { 1 }", "g do\n  1\nend"],
  ["f { |$$$P| $B }", "g { |x, $$$P| $B }", "f { 1 }; f { |a| 1 }", "g { |x| 1 }; g { |x, a| 1 }"],
  [
    "lambda { |$$$P| $B }",
    "->($$$P) { $B }",
    "lambda { |a, b = 1| a }; lambda { |a| a }",
    "->(a, b = 1) { a }; ->(a) { a }",
  ],
  [
    "def f($$$P) = $B",
    "def f($$$P, k: 1) = $B",
    "def f = 1; def f(a, &b) = 1",
    "def f(k: 1) = 1; def f(a, k: 1, &b) = 1",
  ],
  [
    "begin; $A; rescue $$$E => $V; $B; end",
    "begin; $A; rescue $$$E => $V; log; end",
    "begin; a; rescue => e; b; end",
    "begin; a; rescue => e; log; end",
  ],
  ["f { $$$B }", "g { $$$B }", "f {}", "g { }"],
  [
    "f { $$$B }",
    "g do\n  $$$B\nend",
    `
    f {} │ g do
         │ end`,
  ],
  [
    "f { $$$B }",
    "a\n$$$B\nb",
    `
    f {} │ a
         │ b`,
  ],
  [
    "f { $$$B }",
    "$$$B",
    `
    a    │ a
    f {} │ b
    b    │`,
  ],
]);

rewrites("keywords, splats and block arguments", [
  [
    "f($X)",
    "g($X)",
    "f(a: 1, b: 2); f({ a: 1 }); f(*a); f(&b); f(**h)",
    "g(a: 1, b: 2); g({ a: 1 }); g(*a); g(&b); g(**h)",
  ],
  ["f($X)", "$X.size", "f(a: 1); f(a:)", "{ a: 1 }.size; { a: }.size"],
  ["f($X)", "x = $X", "f(a: 1)", "x = { a: 1 }"],
  ["f($X)", "[$X]", "f(a: 1); f(*a)", "[{ a: 1 }]; [*a]"],
  ["f($X)", "$X", "g(f(a: 1)); g f(a: 1)", "g({ a: 1 }); g ({ a: 1 })"],
  ["f($A, $B)", "f($B, $A)", "f(1, k: 2)", "f({ k: 2 }, 1)"],
  ["f($A, $B)", "f $B, $A", "f(1, k: 2)", "f({ k: 2 }, 1)"],
  ["f($X)", "g($X, j: 2)", "f(k: 1)", "g(k: 1, j: 2)"],
  ["f($X)", "g(**$X)", "f(k: 1)", "g(**{ k: 1 })"],
  ["f($$$A)", "g($$$A, j: 2)", "f(1, k: 1); f(1, &b); f(&b)", "g(1, k: 1, j: 2); g(1, j: 2, &b); g(j: 2, &b)"],
  ["f($$$A)", "g($$$A, 2)", "f(1, k: 1, &b)", "g(1, { k: 1 }, 2, &b)"],
  ["f($$$A)", "g($$$A, &h)", "f(1, k: 1)", "g(1, k: 1, &h)"],
  [
    "f($$$A)",
    "g(0, $$$A)",
    "def m(...) = f(...); def n(*, **, &) = f(*, **, &)",
    "def m(...) = g(0, ...); def n(*, **, &) = g(0, *, **, &)",
  ],
  ["[$$$A]", "f($$$A)", "[1, a: 2]", "f(1, { a: 2 })"],
  [
    "f($$$A, k: $V, $$$B)",
    "f($$$A, key: $V, $$$B)",
    "f(1, a: 2, :k => 3, b: 4, &c); f(k: 1); f(k:)",
    "f(1, a: 2, key: 3, b: 4, &c); f(key: 1); f(key: k)",
  ],
  ["{ $$$A, k: $_, $$$B }", "{ $$$A, $$$B }", "x = { a: 1, k: 2, **b }; x = { k: 1 }", "x = { a: 1, **b }; x = {}"],
  ["f({ $$$P })", "f($$$P)", "f({ a: 1 })", "f(a: 1)"],
  ["f(&$B)", "g($B)", "f(&:a); f(&b)", "g(:a); g(b)"],
  [
    "case $X; when $$$A then $B; end",
    "$B if [$$$A].include?($X)",
    "case a; when 1, 2 then b; end",
    "b if [1, 2].include?(a)",
  ],
  [
    "[$$$E].freeze",
    "Set[$$$E]",
    "%w[a b\\ c].freeze; %i[a b-c].freeze; %W[a#{b}].freeze",
    'Set["a", "b c"]; Set[:a, :"b-c"]; Set["a#{b}"]',
  ],
  ["f($X)", "$X in { a: 1, b: }", "f(x)", "x in { a: 1, b: }"],
  ["$X in { a: $V, $$$R }", "$X in { b: $V, $$$R }", "x in { a: 1, c: 2, d: }", "x in { b: 1, c: 2, d: }"],
  ["all($$$A)", "$$$A", "all(a, b)\n", "[a, b]\n"],
  ["all { $$$B }", "[$$$B]", "all { a; b 1 }", "[a, (b 1)]"],
  ["for $V in $L do $$$B end", "$L.each { |$V| $$$B }", "for a, b in 1..2 do p a end", "(1..2).each { |a, b| p a }"],
]);

rewrites("keys", [
  [":a", ":b", 'f(a: 1, :a => 2); f("a": 1); f(a:); %i[a c]', "f(b: 1, :b => 2); f(b: 1); f(b: a); %i[b c]"],
  [":a", '"a"', "f(a: 1); f(a:)", 'f("a" => 1); f("a" => a)'],
  [":a", ':"b c"', "f(a: 1)", 'f("b c": 1)'],
  ["a", "b", "f(a:); { a:, c: }", "f(a: b); { a: b, c: }"],
  [
    "{ $K => $V }",
    "[$K, $V]",
    'x = { a: 1 }; x = { "a b": 1 }; x = { "a#{b}": 1 }; x = { a: }',
    'x = [:a, 1]; x = [:"a b", 1]; x = [:"a#{b}", 1]; x = [:a, a]',
  ],
  [
    "{ $K => $V }",
    "{ $K: $V }",
    'x = { :a => 1 }; x = { "a" => 1 }; x = { k => 1 }',
    'x = { a: 1 }; x = { "a" => 1 }; x = { k => 1 }',
  ],
  ["f($K: $V)", "f(:$K, $V)", "f(a: 1); f(:+ => 1)", "f(:a, 1); f(:+, 1)"],
  ["f($X)", "g($X:)", "f(a)", "g(a:)"],
  ["f(k: $V)", "g(k: $V)", "f(k:)", "g(k: k)"],
]);

rewrites("a list keeps a line for each item", [
  [
    "f($$$A)",
    "long($$$A)",
    `
      f(   │   long(
        1, │     1,
        2, │     2,
      )    │   )`,
  ],
  [
    "f($A, $$$B)",
    "g($A, 0, $$$B)",
    `
    f(         │ g(
      1, # one │   1, # one
      # next   │   0,
      2 # two  │   # next
    )          │   2 # two
               │ )`,
  ],
  [
    "f($X)",
    "g($X)",
    `
    f(      │ g(
      a: 1, │   a: 1,
      b: 2  │   b: 2
    )       │ )`,
  ],
  [
    "f($$$A)",
    "long($$$A)",
    `
    f(1, │ long(1,
      2) │      2)`,
  ],
  [
    "f($$$A)",
    "long($$$A)",
    `
    f(1,   │ long(1,
        2) │     2)`,
  ],
  [
    "f($X)",
    "g($X)",
    `
    f(  │ g(1)
      1 │
    )   │`,
  ],
]);

rewrites(
  "a part of a literal that stays keeps its spelling",
  [
    ["$A", "$A", '"#@a"', '"#@a"'],
    ["$A", "$A", "%W[c\\td \\u0041]", "%W[c\\td \\u0041]"],
  ],
  {
    keepStyle: true,
  },
);
