// With `keepStyle`, the source decides where the pattern and the replacement agree.
import { expect, test } from "vitest";
import { rewrite } from "../../src/index.js";
import { KEEP_STYLE, keepsStyle, refuses } from "./helpers.js";

keepsStyle("a rule that changes one word changes one word", [
  ["$R.a($$$A)", "$R.b($$$A)", "x.a", "x.b"],
  ["$R.a($$$A)", "$R.b($$$A)", "x.a()", "x.b()"],
  ["$R.a($$$A)", "$R.b($$$A)", "x::a 1,2", "x::b 1,2"],
  ["$R.a($$$A)", "$R.b($$$A)", "(x).a( 1 )", "(x).b( 1 )"],
  ["$R.a($$$A)", "$R.b($$$A)", "x. # why\n  a(1)", "x. # why\n  b(1)"],
  ["a { |$X| $$$B }", "b { |$X| $$$B }", "a do |x|\n  x # c\nend", "b do |x|\n  x # c\nend"],
  ['f("x", k: $V)', 'g("x", k: $V)', "f 'x', :k=>0x1F", "g 'x', :k=>0x1F"],
  ["if $C then $$$B end", "unless $C then $$$B end", "if a then # c\n\tb\nend", "unless a then # c\n\tb\nend"],
  ["def a($$$P) $$$B end", "def b($$$P) $$$B end", "def a x, y\n  x\n\nend", "def b x, y\n  x\n\nend"],
  ["$A and $B", "$A or $B", "a and\n  b", "a or\n  b"],
  ["[:a, $$$R]", "[:b, $$$R]", "%i[a c]", "%i[b c]"],
  ["f(n, $A.n) { n += 1 }", "g(n, $A.n) { n += 1 }", "n = 0; f(n, x.n) { n += 1 }", "n = 0; g(n, x.n) { n += 1 }"],
  ["($R.a)", "($R.b)", "x.a { 1 }", "x.b { 1 }"],
  ['f("a")', 'f("b")', "f('a')", "f('b')"],
]);

keepsStyle("where the two differ, the replacement decides", [
  ["puts $A", "puts($A)", "puts 1", "puts(1)"],
  ["puts($A)", "puts $A", "puts(1)", "puts 1"],
  ["a do $B end", "a { $B }", "a do b end", "a { b }"],
  [":$K => $V", "$K: $V", "f :a=>1, :b => 2", "f a: 1, b: 2"],
  ["$K: $V", ":$K => $V", "{ a: 1 }", "{ :a => 1 }"],
  ["f('a')", 'f("a")', "f 'a'", 'f "a"'],
]);

keepsStyle("what is new follows its neighbours", [
  [
    "f($$$A)",
    "f($$$A, 3)",
    `
    f(   │ f(
      1, │   1,
      2, │   2,
    )    │   3,
         │ )`,
  ],
  [
    "f($$$A)",
    "f($$$A, 3)",
    `
    f(1, │ f(1,
      2) │   2,
         │   3)`,
  ],
  ["f($$$A)", "f(0, $$$A)", "f(\r\n\t1,\r\n\t2\r\n)\r\n", "f(\r\n\t0,\r\n\t1,\r\n\t2\r\n)\r\n"],
  [
    "f($$$A)",
    "f($$$A, 3)",
    `
    f(         │ f(
      1, # one │   1, # one
      2 # two  │   2, # two
    )          │   3
               │ )`,
  ],
  [
    "$R.b",
    "$R.b.c",
    `
    x    │ x
      .a │   .a
      .b │   .b
         │   .c`,
  ],
  [
    "$R.b",
    "$R.b.c",
    `
    x.   │ x.
      a. │   a.
      b  │   b.
         │   c`,
  ],
  ["f(1, $$$A)", "f($$$A)", "f 1", "f"],
  ["$B if $C", "if $C\n  $B\nend", "def a\n\tb if c\nend\n", "def a\n\tif c\n\t\tb\n\tend\nend\n"],
]);

keepsStyle("what moves takes its comments and heredocs along", [
  [
    "$R.where($$$A).first",
    "$R.find_by($$$A)",
    `
    User.active             │ User.active
        # only admins       │     # only admins
        .where(admin: true) │     .find_by(admin: true)
        .first              │`,
  ],
  [
    "tx { $$$B }",
    "$$$B",
    `
    tx do               │ # first
      # first           │ a <<~SQL # second
      a <<~SQL # second │   select
        select          │ SQL
      SQL               │
    end                 │`,
  ],
  [
    "f($A, $B)",
    "f($B, $A)",
    `
    f(         │ f(
      1, # one │   2, # two
      2, # two │   1, # one
    )          │ )`,
  ],
  [
    "raise $C.new($M)",
    "raise $C, $M",
    `
    raise E.new( │ raise E, 'a' \\
      'a' \\      │   'b'
      'b'        │
    )            │`,
  ],
]);

keepsStyle("lines that are aligned to a column stay aligned", [
  [
    "f($$$A)",
    "longer($$$A)",
    `
    f(1, │ longer(1,
      2) │        2)
    f 3, │ longer 3,
      4  │        4`,
  ],
  [
    "abc",
    "z",
    `
    abc = 1     │ abc = 1
    p(abc, if a │ p(z, if a
             b  │        b
           end) │      end)`,
  ],
  [
    "one",
    "three",
    `
    one      # a │ three    # a
    fourteen # b │ fourteen # b`,
  ],
  [
    ":$K => $V",
    "$K: $V",
    `
    f(:a    => 1, │ f(a:    1,
      :long => 2) │   long: 2)`,
  ],
  [
    "$K: $V",
    ":$K => $V",
    `
    f(a:    1, │ f(:a    => 1,
      long: 2) │   :long => 2)`,
  ],
]);

keepsStyle("what is deleted takes its line, and leaves no doubled or leading blank line", [
  [
    "x",
    "",
    `
    a │ a
      │
    x │ b
      │
    b │`,
  ],
  [
    "x",
    "",
    `
    def a │ def a
      x   │   b
          │ end
      b   │
    end   │`,
  ],
  [
    "x",
    "",
    `
    def a │ def a
      b   │   b
          │ end
      x   │
    end   │`,
  ],
  [
    "f($$$A, 2, $$$B)",
    "f($$$A, $$$B)",
    `
    f(   │ f(
      1, │   1,
      2, │   3
      3  │ )
    )    │`,
  ],
]);

refuses(
  "an argument that only a list can hold is no receiver",
  [["Hash[$X]", "$X.to_h", "Hash[*a]", "cannot be a receiver"]],
  KEEP_STYLE,
);

test("without it, the replacement is printed as it is typed", () => {
  const rule = { pattern: "$R.a { |$X| $B }", replacement: "$R.b { |$X| $B }" };
  expect(rewrite("x\n  .a do |y| y end", rule).code).toBe("x.b { |y| y }");
});
