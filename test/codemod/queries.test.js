// Rules with any receiver, pieces of Ruby, built names and node patterns.
import { expect, test } from "vitest";
import { PatternError, rewrite } from "../../src/index.js";
import { KEEP_STYLE, lines, refuses, rewrites } from "./helpers.js";

for (const style of [{}, KEEP_STYLE]) {
  const mode = style.keepStyle ? ", with the style kept" : "";

  rewrites(
    `any receiver is printed as it was${mode}`,
    [
      ["$$$R.a($X)", "$$$R.b($X)", "a(1); x.a(2); x&.a(3)", "b(1); x.b(2); x&.b(3)"],
      ["$$$R.a", "$$$R.b", "b = 1; a", "b = 1; b()"],
      ["$$$R.a", "$$$R.b.to_s", "a; x&.a", "b.to_s; x&.b.to_s"],
    ],
    style,
  );

  rewrites(
    `pairs and clauses${mode}`,
    [
      ["text: $T", "plain: $T", "render text: 1, b: 2", "render plain: 1, b: 2"],
      ["a: $_", "", "f(a: 1, b: 2); g(b: 2, a: 1); h(1, a: 1); { a: 1 }", "f(b: 2); g(b: 2); h(1); {}"],
      ["a: $V", "b: $V, c: 0", "f(a: 1, z: 2)", "f(b: 1, c: 0, z: 2)"],
      ["$A => $B", "$B => $A", "f(1 => 2)", "f(2 => 1)"],
      ["&:a", "&:b", "f(1, &:a)", "f(1, &:b)"],
      ["*[$$$A]", "$$$A", "f(0, *[1, 2])", "f(0, 1, 2)"],
      ["@$V", "$V", "@a + 1", "a + 1"],
      ["instance_variable_get(:@$V)", "@$V", "instance_variable_get(:@a)", "@a"],
      ["rescue $E", "rescue $E => e", "begin; rescue A; end", "begin; rescue A => e; end"],
      ["::$C", "$C", "::A.b", "A.b"],
      [
        "rescue E",
        "rescue F",
        lines("def a", "rescue E => e # why", "  b(e)", "end"),
        lines("def a", "rescue F => e # why", "  b(e)", "end"),
      ],
      ["when 1", "when 1, 2", lines("case a", "when 1 then b", "end"), lines("case a", "when 1, 2 then b", "end")],
      [
        "def a; $$$X; b; end",
        "def a; $$$X; end",
        lines("def a", "  x", "  b", "ensure", "  c", "end"),
        lines("def a", "  x", "ensure", "  c", "end"),
      ],
    ],
    style,
  );

  rewrites(
    `built names${mode}`,
    [
      [
        { pattern: "$M($A)", where: { M: "^(?<T>.*)_filter$" } },
        "${T}_action($A)",
        "after_filter(:a)",
        "after_action(:a)",
      ],
      ["f(:$K)", "g(:${K}_id, ${K}_key: @${K})", "f(:user)", "g(:user_id, user_key: @user)"],
      ["f($S)", 'g("no ${S}")', "f('a\"#{b}')", 'g("no a\\"\\#{b}")'],
      ["f($S)", "g('${S}')", 'f("it\'s")', "g('it\\'s')"],
      ["f($S)", "g(:${S}_id)", "f('a-b')", 'g(:"a-b_id")'],
      ["f($C)", "${C}Job.new", "f(Mail)", "MailJob.new"],
      ["f($A)", 'g($A, "${HOME}")', "f(1)", 'g(1, "${HOME}")'],
    ],
    style,
  );

  rewrites(
    `the captures of a node pattern${mode}`,
    [
      [{ node: "(send $_ :a $...)" }, "$1.b($2)", "x.a(1, 2)", "x.b(1, 2)"],
      [{ node: "(send $_ :== nil)" }, "$1.nil?", "a + b == nil", "(a + b).nil?"],
      [{ node: "(send nil? :f (sym $_))" }, "${1}_path", "f(:user)", "user_path"],
      [{ node: "(send nil? :f <(int 0) $...>)" }, "g($1)", "f(1, 0, 2)", "g(1, 2)"],
      [{ node: "(pair (sym :a) $_)" }, "b: $1", "f(a: 1)", "f(b: 1)"],
    ],
    style,
  );

  refuses(
    `what cannot be written${mode}`,
    [
      ["f($A)", "${A}_id", "f(1 + 2)", "stands for a name, but matched an expression"],
      ["f($A)", "x.${A}_id", "f('a b')", "`a b_id` cannot be a name there"],
      ["a: $V", "b: $V", "f(a: 1, b: 2)", "twice"],
      [
        "unless $X then $X = $V end",
        "$X ||= $V",
        "unless a then a = 1 end",
        "a method call in one place and a variable in another",
      ],
      [{ node: '(str "a")' }, "1", '"a#{b}"', "a part of the code around it"],
    ],
    style,
  );
}

rewrites(
  "a node pattern keeps the style of the call that it changes",
  [
    [{ node: "(send $_ :a $...)" }, "$1.b($2)", lines("x", "  .a 1, 2"), lines("x", "  .b 1, 2")],
    [{ node: "(send $_ :a $...)" }, "$1.b($2)", "x.a do 1 end", "x.b do 1 end"],
  ],
  KEEP_STYLE,
);

test("a body whose clauses would be lost is left, with a notice", () => {
  const source = "def a; b; rescue; c; end";
  const { code, notices } = rewrite(source, { pattern: "def $M; $B; end", replacement: "def $M = $B" });
  expect([code, notices.map(({ kind }) => kind)]).toEqual([source, ["clauses"]]);
});

test("a metavariable in a string is text, with a warning", () => {
  expect(rewrite("f(a)", { pattern: "f($A)", replacement: 'g("$A $B")' })).toMatchObject({
    code: 'g("$A $B")',
    warnings: [expect.stringMatching(/^replacement:1:4: .*`\$\{A\}`/)],
  });
});

test.each([
  ["${B}_id", "replacement:1:1: the pattern has no `$B`"],
  ["${R}_id", "`$$$R` has no one name to join"],
])("%j is a PatternError", (replacement, message) => {
  const attempt = () => rewrite("", { pattern: "f($A, $$$R)", replacement });
  expect(attempt).toThrow(PatternError);
  expect(attempt).toThrow(message);
});

test("a replacement that suits neither reading of `$K => $V` is a PatternError", () => {
  expect(() => rewrite("", { pattern: ":$K => $A", replacement: "*$A" })).toThrow(/a pair or a statement/);
});
