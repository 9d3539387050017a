import { expect, test } from "vitest";
import { rewrite } from "../../../src/index.js";
import { applies, refuses } from "./helpers.js";

const TO_LOOP = ["while true do $$$B end", "loop do $$$B end"];
const TO_EACH = ["for $I in $X do $$$B end", "$X.each do |$I| $$$B end"];
const INLINE = ["tx { $$$B }", "$$$B"];
const TEMPORARY = ["f($A, $B)", "(t = $A; g($B, t))"];

const SPLIT = "would no longer be the same variable";
const MERGED = "would become the same variable";
const STALE = "may be read before it is set";
const HELD = "a block holds on to `v`";
const CLOBBERED = "the replacement's `t` would overwrite";

refuses("one variable would become two", [
  [...TO_LOOP, "while true do v = 1; break end\nv = 2", `\`v\` on line 1 and on line 2 ${SPLIT}`],
  [...TO_LOOP, "while true do v = 1; break end; a { v = 2 }", `two mentions of \`v\` on line 1 ${SPLIT}`],
  [...TO_LOOP, "while true do a => [*v]; break end; v = 2", SPLIT],
  [...TO_LOOP, "while true do /(?<v>.)/ =~ a; break end; v = 2", SPLIT],
  [...TO_EACH, "i = 9; for i in a do b end; p i", SPLIT],
  ["$R =~ $S", "$S =~ $R", "/(?<v>.)/ =~ a; v ||= 1", SPLIT],
  ["/(?<v>.)/", "WORD", "v = nil; /(?<v>.)/ =~ a; v", SPLIT],
  ['"b"', "B", 'v = nil; /(?<v>.)#{"b"}/ =~ a; v', SPLIT, { ruby: "3.1" }],
  ["/(?<v>.)/", "/(?<v>..)/i.dup", "/(?<v>.)/ =~ a; v", "would"],
  ["define_method(:$M) { $$$B }", "def $M; $$$B; end", "v = 1; define_method(:m) { v = 2 }", SPLIT],
  ["f($X)", "g { $X }", "f(v = 1); v = 2", SPLIT],
  ["f($X)", "def g; $X; end", "f(v = 1)", "`v` would become another variable", { scopes: [["v"]] }],
]);

refuses("two variables would become one", [
  [...INLINE, "tx { v = 1 }; v ||= 2", MERGED],
  ["$R =~ $S", "$S =~ $R", "v = 1; a =~ /(?<v>.)/; v", MERGED],
  ["WORD", "/(?<v>.)/", "def m(v) = WORD =~ a && v", MERGED],
  ["/(?<w>.)/", "/(?<v>.)/", "v = 1; /(?<w>.)/ =~ a; v", MERGED],
  ["B", '"b"', "v = 1; /(?<v>.)#{B}/ =~ a; v", MERGED, { ruby: "3.1" }],
  ["def $M; $$$B; end", "define_method(:$M) { $$$B }", "v = 1; def m; v = 2; end", MERGED],
  ["$A; $B", "$B; $A", "a { v = 1 }; v = 2", MERGED],
  ["$X.each { |$I| $$$B }", "for $I in $X do $$$B end", "v = 1; a.each { |v| p v }", "no longer be the parameter"],
  ["def $M($P); $$$B; end", "def $M($P, v); $$$B; end", "def m(a); v = 1; end", "parameter `v` would hide"],
  ["a { |v| $A }.b { |v| $B }", "a { |v| $A; $B }", "a { |v| v = 1 }.b { |v| v }", "no longer be the parameter"],
  ["a { |v| $A }.b { |w, v| $B }", "a { |v| $A; $B }", "a { |v| v }.b { |w, v| v }", "no longer be the parameter"],
  ["a { |v| $A; b { |v| $B } }", "a { |v| $A; $B }", "a { |v| v; b { |v| v } }", "no longer be the parameter"],
]);

applies("a named group may start or stop assigning if no other code has its variable", [
  ["/(?<v>.)/", "WORD", "/(?<v>.)/ =~ a; $~[:v]", "WORD =~ a; $~[:v]"],
  ["WORD", "/(?<v>.)/", "WORD =~ a; WORD =~ b", "/(?<v>.)/ =~ a; /(?<v>.)/ =~ b"],
  ["WORD", "/(?<v>.)/", "v = 1; a =~ WORD; v", "v = 1; a =~ /(?<v>.)/; v"],
  ["/(?<v>.)/", "/(?<v>..)/", "v = 1; /(?<v>.)/ =~ a; v", "v = 1; /(?<v>..)/ =~ a; v"],
  ["/(?<v>.)/ =~ $S", "v = $S[0]", "v = 1; /(?<v>.)/ =~ a; v", "v = 1; v = a[0]; v"],
]);

refuses("a variable and a call would change places", [
  [...TO_LOOP, "while true do v = 1; break end; p(v:)", "the variable `v` on line 1 would become a method call"],
  [...INLINE, "tx { v = 1 }; v", "the call of `v` on line 1 would become a variable"],
  ["self.$M = $V", "$M = $V", "self.v = 1", "the call of `v` on line 1 would become a variable"],
  ["case $X; when $A then $B; end", "case $X; in $A then $B; end", "v = 1; case a; when v then b; end", "not mean"],
]);

refuses("each round would have its own variable, or would no longer", [
  [...TO_LOOP, "while true do v ||= 0; v += 1 end", STALE],
  [...TO_LOOP, "while true do v = 1 if a; p v end", STALE],
  [...TO_LOOP, "while true do a, v = 1, v end", STALE],
  [...TO_LOOP, "while true do v = 0 if a; p <<A; v = 1\n#{v}\nA\nend", STALE],
  ["while true do v = $V end", "loop do v = $V end", "while true do v = f(v) end", STALE],
  [...TO_LOOP, "while true do v = a; later { v } end", HELD],
  [...TO_LOOP, "while true do v = a; b << c.lazy.map { v } end", HELD],
  [...TO_EACH, "for v in a do b << -> { v } end", HELD],
  [...INLINE, "while a do tx { v ||= b; p v } end", STALE],
  [...INLINE, "begin; tx { v ||= b; p v }; rescue; retry; end", STALE],
  [...INLINE, "a { tx { v ||= b; p v }; redo if c }", STALE],
]);

refuses("`it` and `_1` keep their block", [
  ["$R.map(&:$M)", "$R.map { it.$M }", "def m(it) = a.map(&:b)", "would read a local variable"],
  ["$R.map(&:$M)", "$R.map { it.$M }", "a.map(&:b)", "needs Ruby 3.4", { ruby: "3.3" }],
  [...TO_LOOP, "a { while true do p it end }", "`it` would no longer be the parameter"],
  ["a { |$V| $B }", "a { $B }", "a { |it| it }", "`it` would become another variable"],
  ["f($A, $B)", "f($A)", "a { f(_1, _2) }", "`_1` would no longer be the parameter"],
]);

refuses("a temporary of the replacement would overwrite a value that is still read", [
  [...TEMPORARY, "t = 1; f(a, b); p t", CLOBBERED],
  [...TEMPORARY, "t = 1; f(a, t)", CLOBBERED],
  [...TEMPORARY, "t = 1 if c; p t; f(a, b)", CLOBBERED],
  [...TEMPORARY, "t = 1; later { t }; f(a, b)", CLOBBERED],
  [...TEMPORARY, "t = 1; while c do p t; f(a, b) end", CLOBBERED],
  [...TEMPORARY, "def m(t); f(a, b); super; end", CLOBBERED],
  [...TEMPORARY, "f(a, b)", CLOBBERED, { scopes: [["t"]] }],
  [...TEMPORARY, "f(a, t = 1)", CLOBBERED],
  [...TEMPORARY, "f((t = 1; 2), b); p t", CLOBBERED],
  [...TEMPORARY, "f(a, b) if (t = c); p t", CLOBBERED],
  [...TEMPORARY, "t = 1; p t if f(a, b)", CLOBBERED],
  [...TEMPORARY, "t = 1; p(<<A, t)\n#{f(a, b)}\nA\n", CLOBBERED],
  ["$N.times { $$$B }", "for t in 0...$N do $$$B end", "t = 1; 2.times { p t }", CLOBBERED],
  ["f($X)", "begin; $X; rescue => t; end", "t = 1; f(a); p t", CLOBBERED],
  ["f($X)", "/(?<t>.)/ =~ $X && t", "t = 1; f(a); p t", CLOBBERED],
  [...TEMPORARY, "t = 0; later { t = 1 }; f(a, b)", CLOBBERED],
  ["later { $$$B }", "t = now; later { $$$B }; p t", "later { t = 1; p t }", CLOBBERED],
  ["later { $$$B }", "t = now; p t; later { $$$B }", "later { t = 1; a; p t }", CLOBBERED],
]);

test("a temporary that a block holds on to is not shared with a later match", () => {
  const { applied, refused } = rewrite("f(1); f(2)", { pattern: "f($A)", replacement: "(t = $A; later { t })" });
  expect([applied.length, refused.map(({ reason }) => reason)]).toEqual([1, [expect.stringContaining(CLOBBERED)]]);
});

test("a temporary is not shared with a match inside its own", () => {
  const [pattern, replacement] = TEMPORARY;
  const { applied, refused } = rewrite("f(1, f(2, 3))", { pattern, replacement });
  expect([applied.length, refused.map(({ reason }) => reason)]).toEqual([1, [expect.stringContaining(CLOBBERED)]]);
});

applies("a variable may change its scope where no code can tell", [
  [...TO_LOOP, "v = 0; while true do v += 1 end; v", "v = 0; loop do v += 1 end; v"],
  [...TO_LOOP, "while true do v = a; b.each { p v } end", "loop do v = a; b.each { p v } end"],
  [...TO_LOOP, "while true do v = 1 end; a { |v| v }", "loop do v = 1 end; a { |v| v }"],
  [...TO_EACH, "for v in a do p v end", "a.each do |v| p v end"],
  [...INLINE, "tx { v ||= a; p v }", "v ||= a; p v"],
  ["f($X)", "g($X, $X)", "f(a { |v| v })", "g(a { |v| v }, a { |v| v })"],
  ["a { |v| $A }.b { |v| $B }", "a { |v| $A && $B }", "a { |v| v.c }.b { |v| v.d }", "a { |v| v.c && v.d }"],
  ["a { $A }.b { $B }", "a { $A && $B }", "a { it.c }.b { it.d }", "a { it.c && it.d }"],
  [...TEMPORARY, "f(a, b); f(c, d)", "(t = a; g(b, t)); (t = c; g(d, t))"],
  ["set($V)", "v = $V", "v = 1; set(2); p v", "v = 1; v = 2; p v"],
  [...TEMPORARY, "t = 1; f(t, b)", "t = 1; (t = t; g(b, t))"],
  [...TEMPORARY, "t = f(a, b); p t", "t = (t = a; g(b, t)); p t"],
  [...TEMPORARY, "t = 1; p t; f(a, b)", "t = 1; p t; (t = a; g(b, t))"],
]);

test.each([false, true])(
  "a refused match gets no `()` on a call that it would have hidden, with keepStyle %s",
  (keepStyle) => {
    const refused = "def n\n    b\n    for b in c do end\n  end";
    const rule = { pattern: "def $M; $$$B; end", replacement: "define_method(:$M) do $$$B end", keepStyle };
    const result = rewrite(`b = 1\nif c\n  def m\n    b\n  end\n  ${refused}\nend\n`, rule);
    expect([result.applied.length, result.refused.length]).toEqual([1, 1]);
    expect(result.code).toContain(refused);
    expect(result.code).toContain("b()");
  },
);
