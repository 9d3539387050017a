// With `keepStyle`, the source decides where the pattern and the replacement agree.
import { expect, test } from "vitest";
import { rewrite } from "../../src/index.js";
import { KEEP_STYLE, lines, refuses, rewrites } from "./helpers.js";

const keeps = (title, rows) => rewrites(title, rows, KEEP_STYLE);

keeps("a rule that changes one word changes one word", [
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

keeps("where the two differ, the replacement decides", [
  ["puts $A", "puts($A)", "puts 1", "puts(1)"],
  ["puts($A)", "puts $A", "puts(1)", "puts 1"],
  ["a do $B end", "a { $B }", "a do b end", "a { b }"],
  [":$K => $V", "$K: $V", "f :a=>1, :b => 2", "f a: 1, b: 2"],
  ["$K: $V", ":$K => $V", "{ a: 1 }", "{ :a => 1 }"],
  ["f('a')", 'f("a")', "f 'a'", 'f "a"'],
]);

keeps("what is new follows its neighbours", [
  ["f($$$A)", "f($$$A, 3)", lines("f(", "  1,", "  2,", ")"), lines("f(", "  1,", "  2,", "  3,", ")")],
  ["f($$$A)", "f($$$A, 3)", lines("f(1,", "  2)"), lines("f(1,", "  2,", "  3)")],
  ["f($$$A)", "f(0, $$$A)", "f(\r\n\t1,\r\n\t2\r\n)\r\n", "f(\r\n\t0,\r\n\t1,\r\n\t2\r\n)\r\n"],
  [
    "f($$$A)",
    "f($$$A, 3)",
    lines("f(", "  1, # one", "  2 # two", ")"),
    lines("f(", "  1, # one", "  2, # two", "  3", ")"),
  ],
  ["$R.b", "$R.b.c", lines("x", "  .a", "  .b"), lines("x", "  .a", "  .b", "  .c")],
  ["$R.b", "$R.b.c", lines("x.", "  a.", "  b"), lines("x.", "  a.", "  b.", "  c")],
  ["f(1, $$$A)", "f($$$A)", "f 1", "f"],
  ["$B if $C", "if $C\n  $B\nend", "def a\n\tb if c\nend\n", "def a\n\tif c\n\t\tb\n\tend\nend\n"],
]);

keeps("what moves takes its comments and heredocs along", [
  [
    "$R.where($$$A).first",
    "$R.find_by($$$A)",
    lines("User.active", "    # only admins", "    .where(admin: true)", "    .first"),
    lines("User.active", "    # only admins", "    .find_by(admin: true)"),
  ],
  [
    "tx { $$$B }",
    "$$$B",
    lines("tx do", "  # first", "  a <<~SQL # second", "    select", "  SQL", "end"),
    lines("# first", "a <<~SQL # second", "  select", "SQL"),
  ],
  [
    "f($A, $B)",
    "f($B, $A)",
    lines("f(", "  1, # one", "  2, # two", ")"),
    lines("f(", "  2, # two", "  1, # one", ")"),
  ],
  [
    "raise $C.new($M)",
    "raise $C, $M",
    lines("raise E.new(", "  'a' \\", "  'b'", ")"),
    lines("raise E, 'a' \\", "  'b'"),
  ],
]);

keeps("lines that are aligned to a column stay aligned", [
  [
    "f($$$A)",
    "longer($$$A)",
    lines("f(1,", "  2)", "f 3,", "  4"),
    lines("longer(1,", "       2)", "longer 3,", "       4"),
  ],
  [
    "abc",
    "z",
    lines("abc = 1", "p(abc, if a", "         b", "       end)"),
    lines("abc = 1", "p(z, if a", "       b", "     end)"),
  ],
  ["one", "three", lines("one      # a", "fourteen # b"), lines("three    # a", "fourteen # b")],
  [":$K => $V", "$K: $V", lines("f(:a    => 1,", "  :long => 2)"), lines("f(a:    1,", "  long: 2)")],
  ["$K: $V", ":$K => $V", lines("f(a:    1,", "  long: 2)"), lines("f(:a    => 1,", "  :long => 2)")],
]);

keeps("what is deleted takes its line, and leaves no doubled or leading blank line", [
  ["x", "", lines("a", "", "x", "", "b"), lines("a", "", "b")],
  ["x", "", lines("def a", "  x", "", "  b", "end"), lines("def a", "  b", "end")],
  ["x", "", lines("def a", "  b", "", "  x", "end"), lines("def a", "  b", "end")],
  ["f($$$A, 2, $$$B)", "f($$$A, $$$B)", lines("f(", "  1,", "  2,", "  3", ")"), lines("f(", "  1,", "  3", ")")],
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
