import { expect, test } from "vitest";
import { rewrite } from "../../../src/index.js";
import { applies, refuses } from "./helpers.js";

const TO_LOOP = ["while true do $$$B end", "loop do $$$B end"];
const INLINE = ["tx { $$$B }", "$$$B"];
const TO_DEFINE_METHOD = ["def $M; $$$B; end", "define_method(:$M) { $$$B }"];
const other = (keyword, owner) => `the \`${keyword}\` on line 1 would belong to another ${owner}`;

refuses("a jump would get another target", [
  ...["next", "break", "redo"].flatMap((jump) => [
    [...INLINE, `a { tx { ${jump} } }`, other(jump, "block or loop")],
    [...INLINE, `while a do tx { ${jump} } end`, other(jump, "block or loop")],
    ["a { $$$B }", "a { tx { $$$B } }", `a { ${jump} }`, other(jump, "block or loop")],
  ]),
  ["f if $C", "while $C do f end", "a { f if (b or next) }", other("next", "block or loop")],
  ["lambda", "proc", "def m; lambda { return }; end", other("return", "method or lambda")],
  ["Proc.new { $$$B }", "-> { $$$B }", "def m; Proc.new { a { return } }; end", other("return", "method or lambda")],
  ["-> { $$$B }.call", "$$$B", "def m; -> { return }.call; a; end", other("return", "method or lambda")],
  ["lambda { $$$B }", "proc { $$$B }", "lambda { break }", other("break", "block or loop")],
  ["lambda { $$$B }", "later { $$$B }", "lambda { break }", other("break", "block or loop")],
  ["a { $A }.b { $B }", "a { $A; $B }", "a { c }.b { next }", other("next", "block or loop")],
  ["tx { $$$B }", "Proc.new { $$$B }.call", "tx { break }", other("break", "block or loop")],
  [...TO_LOOP, "begin; rescue; while true do retry end; end", other("retry", "`rescue`")],
  ["f || $X", "f rescue $X", "begin; rescue; f || retry; end", other("retry", "`rescue`")],
  ["f || $X", "begin; f; ensure; $X; end", "begin; rescue; f || retry; end", other("retry", "`rescue`")],
  ["begin; f; rescue; $B; end", "on_error { $B }", "begin; rescue; begin; f; rescue; retry; end; end", "`retry`"],
]);

test("a jump does not pass from the pattern of one match to the replacement of another", () => {
  const { refused } = rewrite("tx { f(a || next) }", [
    { pattern: INLINE[0], replacement: INLINE[1] },
    { pattern: "f($X)", replacement: "g { $X }" },
  ]);
  expect(refused.map(({ reason }) => reason)).toContain(other("next", "block or loop"));
});

refuses("what belongs to a method would belong to another", [
  [...TO_DEFINE_METHOD, "def m; super; end", other("super", "method")],
  [...TO_DEFINE_METHOD, "def m; block_given?; end", other("block_given?", "method")],
  ["define_method(:$M) { $$$B }", "def $M; $$$B; end", "def a; define_method(:m) { yield }; end", "`yield`"],
  ["tx { $$$B }", "define_method(:n) { $$$B }", "def m; tx { super() }; end", other("super", "method")],
  ...["*", "**", "&", "..."].map((sign) => [
    "f($X)",
    `def n(${sign}) = $X`,
    `def m(${sign}); f(g(${sign})); end`,
    other(sign, "method"),
  ]),
]);

applies("a jump keeps its target, or passes from the pattern to the replacement", [
  [...TO_LOOP, "while true do next if a; break end", "loop do next if a; break end"],
  [...TO_LOOP, "def m; while true do return yield(super) end; end", "def m; loop do return yield(super) end; end"],
  [...INLINE, "a { tx { while b do next end } }", "a { while b do next end }"],
  [...TO_DEFINE_METHOD, "def m; return super(); end", "define_method(:m) { return super() }"],
  ["lambda { $$$B }", "proc { $$$B }", "lambda { next 1 }", "proc { next 1 }"],
  ["def a($$$P); $$$B; end", "def b($$$P); $$$B; end", "def a(*, &); c(*, &); end", "def b(*, &); c(*, &); end"],
]);

// Ruby 3.1 parses each of these results, and raises a SyntaxError when it compiles it.
refuses(
  "a jump lands where it cannot be compiled",
  ["2.7", "3.2", "4.0"].flatMap((ruby) =>
    [
      ["define_method(:$M) { $$$B }", "def $M; $$$B; end", "class A\n  define_method(:m) { next 1 }\nend", "`next` is"],
      ["let(:$M) { $$$B }", "def $M; $$$B; end", "describe do\n  let(:m) { break }\nend", "`break` is"],
      ["while a do $$$B end", "def m; $$$B; end", "while a do redo end", "`redo` is"],
      ["stop", "next", "def m\n  a\n  stop\nend", "`next` is"],
      ["give", "yield", "class A\n  a\n  give\nend", "`yield` is"],
      ["again", "retry", "def m\n  a\n  again\nend", "`retry` is"],
    ].map(([pattern, replacement, source, jump]) => [
      pattern,
      replacement,
      source,
      `${jump} allowed only in`,
      { ruby },
    ]),
  ),
);
