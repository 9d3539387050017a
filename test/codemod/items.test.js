// Rules that reach single items of a list: pairs in any order, `each`, and deleting or adding an item.
import { expect, test } from "vitest";
import { find, rewrite } from "../../src/index.js";
import { KEEP_STYLE, lines, refuses, rewrites } from "./helpers.js";

const anyOrder = (pattern, more = {}) => ({ pattern, anyOrder: true, ...more });
const each = (pattern, rules) => ({ pattern, each: { A: rules } });

test.each([
  ["f(a: $A, b: $B)", "f(b: 1, a: 2)", { A: "2", B: "1" }],
  ["f($X, a: $A, $$$R)", "f(0, b: 1, a: 2)", { X: "0", A: "2", R: "b: 1" }],
  ["f($$$P, a: $A, $$$R)", "f(0, b: 1, a: 2)", { P: "0", A: "2", R: "b: 1" }],
  ["f($$$P, a: $A)", "f(a: 2, b: 1)", { P: "b: 1", A: "2" }],
  ["f(a: $A, **$O)", "f(**o, a: 2)", { A: "2", O: "o" }],
  ["f({ $K => 1, a: $K })", "f({ a: x, x => 1 })", { K: "x" }],
  ["f({ $K => 1, a: $K, $$$ })", "f({ y => 1, a: x, x => 1 })", { K: "x" }],
  ["f(a: { b: $B, c: $C })", "f(a: { c: 1, b: 2 })", { B: "2", C: "1" }],
  ["f(a: $A, b: $B)", "f(b: 1, a: 2, c: 3)", null],
  ["f(a: $A, a: $B)", "f(a: 1, b: 2)", null],
  ["f(a: $A, $$$R)", "f(0, a: 2)", null],
  ["f($X, a: $A)", "f(b: 1, a: 2)", null],
  ["f(a: $A)", "f({ a: 2 })", null],
])("in any order, %j on %j", (pattern, source, captures) => {
  const [match] = find(source, anyOrder(pattern)).matches;
  const texts = match && Object.fromEntries(Object.entries(match.captures).map(([name, { text }]) => [name, text]));
  expect(texts ?? null).toEqual(captures);
});

test("the constraints of a query match in any order too", () => {
  expect(find("f(b: 1, a: 2); f(c: 1)", anyOrder("f($$$)", { not: "f(a: $_, b: $_)" })).matches).toHaveLength(1);
});

for (const style of [{}, KEEP_STYLE]) {
  const mode = style.keepStyle ? ", with the style kept" : "";

  rewrites(
    `pairs keep the source's order${mode}`,
    [
      [anyOrder("f(a: $A, b: $B)"), "g($A, $B)", "f(b: 1, a: 2)", "g(2, 1)"],
      [anyOrder("f(a: $A, b: $B)"), "g(x: $A, y: $B)", "f(b: 1, a: 2)", "g(y: 1, x: 2)"],
      [anyOrder("f(a: $A, $$$R)"), "f(x: $A, $$$R)", "f(b: 1, a: 2, c: 3, &d)", "f(b: 1, x: 2, c: 3, &d)"],
      [anyOrder("f(a: $A, $$$R)"), "f($A, $$$R)", "f(b: 1, a: 2, c: 3)", "f(2, b: 1, c: 3)"],
      [anyOrder("f(a: $A, $$$R)"), "f(x: $A, $$$R, z: 0)", "f(b: 1, a: 2)", "f(b: 1, x: 2, z: 0)"],
      [anyOrder("f(a: $A, $$$R)"), "f(p: { $$$R }, a: $A)", "f(b: 1, a: 2, c: 3)", "f(p: { b: 1, c: 3 }, a: 2)"],
    ],
    style,
  );

  rewrites(
    `each item of a capture${mode}`,
    [
      [
        each("f($$$A)", { pattern: "$S", is: { S: "str" }, replacement: ":$S" }),
        "g($$$A)",
        'f("a", b, ["c"])',
        'g(:a, b, ["c"])',
      ],
      [each("f($$$A)", { pattern: "$X", replacement: "$X.to_s" }), "f($$$A)", "f(a + b, c)", "f((a + b).to_s, c.to_s)"],
      [
        each("f($$$A)", [
          { pattern: "1", replacement: "one" },
          { pattern: "$X", replacement: "-$X" },
        ]),
        "f($$$A)",
        "f(1, a)",
        "f(one, -a)",
      ],
      [
        each("f($$$A)", { pattern: "$K: $V", where: { K: "^_(?<N>.*)" }, replacement: "${N}: $V" }),
        "f($$$A)",
        "f(0, _a: 1, b: 2)",
        "f(0, a: 1, b: 2)",
      ],
      [each("f($A)", { pattern: "a: $V", replacement: "z: $V" }), "g($A)", "f(a: 1, b: 2)", "g(z: 1, b: 2)"],
      [each("f($$$A)", { pattern: "nil", replacement: "" }), "g($$$A)", "f(nil, 1, nil, 2, nil)", "g(1, 2)"],
      [
        each("f($$$A)", { pattern: "a: $V", replacement: "x: $V, y: 0" }),
        "f($$$A)",
        "f(1, a: 2, b: 3)",
        "f(1, x: 2, y: 0, b: 3)",
      ],
      [each("f($T, $$$A)", { pattern: ":$N", replacement: "$T.$N" }), "[$$$A]", "f(user, :a, :b)", "[user.a, user.b]"],
      [
        each("f($$$A)", { ...each("[$$$A]", { pattern: "1", replacement: "2" }), replacement: "g($$$A)" }),
        "f($$$A)",
        "f(1, [1, 3])",
        "f(1, g(2, 3))",
      ],
      [each("f { $$$A }", { pattern: "t.$M", replacement: "$M" }), "g { $$$A }", "f { t.a; x; t.b }", "g { a; x; b }"],
      [each("f($$$A)", { pattern: "$X", replacement: "[$X]" }), "g($$$A)", "f(f(1))", "g([g([1])])"],
    ],
    style,
  );

  rewrites(
    `one item is deleted, or becomes several${mode}`,
    [
      [":a", "", "f(:a, 1); f(1, :a); f :a, b: 1; [:a, :b, :a]", "f(1); f(1); f b: 1; [:b]"],
      [":a", "", "%i[a b]; %i[b a c]; %i[a]", "%i[b]; %i[b c]; %i[]"],
      [":a", "", lines("f(", "  :a,", "  :b,", ")"), lines("f(", "  :b,", ")")],
      [":a", "", "case x when :a, :b then 1 end", "case x when :b then 1 end"],
      ["A", "", "begin; rescue A, B; end", "begin; rescue B; end"],
      [":a", ":x, :y", "f(:a, 1); [1, :a]", "f(:x, :y, 1); [1, :x, :y]"],
      [":$K => $V", "$K: $V", "f(:a => 1); :b => c", "f(a: 1); :b => c"],
      ["true", "force: true", "save(true)", "save(force: true)"],
      ["f({ $P, $$$Q })", "f($P, $$$Q)", "f({ a: 1, b: 2 }); f({}); f({ **c })", "f(a: 1, b: 2); f({}); f(**c)"],
      ["f($P)", "g({ $P })", "f(a: 1, b: 2)", "g({ a: 1, b: 2 })"],
    ],
    style,
  );

  refuses(
    `what is no item stays${mode}`,
    [
      [":a", "", "x + :a", "only a statement"],
      [":a", "", "x[:a]", "only a statement"],
      [":a", "", "x.y = :a", "only a statement"],
      [":a", "", "f(only: :a)", "only a statement"],
      [":a", "", "case x when :a then 1 end", "would not parse"],
      ["A", "", "begin; rescue A; end", "StandardError"],
      [":a", ":x, :y", "b = :a", "is not in a list"],
      [each("f($$$A)", { pattern: "$X", replacement: "a.$X" }), "g($$$A)", "f(:b, 1 + 1)", "stands for a name"],
    ],
    style,
  );
}

rewrites(
  "the layout of a list stays",
  [
    [
      anyOrder("f(a: $A, $$$R)"),
      "f(x: $A, $$$R)",
      lines("f(", "  :b => 1, # one", "  :a => 2, # two", "  :c => 3,", ")"),
      lines("f(", "  :b => 1, # one", "  :x => 2, # two", "  :c => 3,", ")"),
    ],
    [
      each("f($$$A)", { pattern: "'b'", replacement: ":b" }),
      "g($$$A)",
      lines("f 'a', # one", "  'b' # two"),
      lines("g 'a', # one", "  :b # two"),
    ],
  ],
  KEEP_STYLE,
);

test("a match whose items need no change is not counted", () => {
  const rule = { ...each("f($$$A)", { pattern: "1", replacement: "2" }), replacement: "f($$$A)", keepStyle: true };
  expect(rewrite("f(3); f(1)", rule)).toMatchObject({ code: "f(3); f(2)", applied: [{ start: 6, end: 10 }] });
});

test("`each` names a capture that has items", () => {
  const rule = (pattern) => () =>
    rewrite("", { ...each(pattern, { pattern: "1", replacement: "2" }), replacement: "g" });
  expect(rule("f($$$B)")).toThrow("`each` names `A`, which the pattern does not capture");
  expect(() =>
    rewrite("", { ...each("f($A)", { pattern: "1", replacement: "2", simplify: true }), replacement: "g" }),
  ).toThrow("belong to the rule around");
  expect(rule("x.$A")).toThrow("is a name and has no items");
});

rewrites(
  "`each` makes statements of the items of a call",
  [
    [
      each("enum $$$A", { pattern: "$K: $V", replacement: "enum :$K, $V" }),
      "$$$A",
      lines("class A", "  enum a: [1], b: [2]", "end"),
      lines("class A", "  enum :a, [1]", "  enum :b, [2]", "end"),
    ],
  ],
  KEEP_STYLE,
);

rewrites(
  "a modifier goes with its only argument",
  [
    [
      "def a; $$$; end",
      "",
      lines("# Old.", "sig { void }", "private memoize def a; 1; end", "def b; end"),
      lines("def b; end"),
    ],
    [":a", "", lines("private :a", "private :a, :b", "def c; end"), lines("private :b", "def c; end")],
  ],
  KEEP_STYLE,
);

test("`private` keeps an argument", () => {
  const { code, refused } = rewrite("private :a, :b", { pattern: ":$_", replacement: "" });
  expect(code).toMatch(/^private :/);
  expect(refused[0].reason).toContain("would hold for all the methods after it");
});

const CHAIN = lines("if a", "  b", "elsif c # why", "  d", "elsif e then f", "else", "  g", "end");

rewrites("`elsif` as a piece", [
  ["elsif c", "elsif c && z", CHAIN, CHAIN.replace("elsif c", "elsif c && z")],
  ["elsif $C", "elsif !$C", CHAIN, CHAIN.replaceAll("elsif ", "elsif !")],
  ["elsif c then $$$B", "elsif c then x; $$$B", CHAIN, CHAIN.replace("  d", "  x\n  d")],
  ["elsif c", "", CHAIN, lines("if a", "  b", "elsif e then f", "else", "  g", "end")],
  ["elsif $_", "", CHAIN, lines("if a", "  b", "else", "  g", "end")],
  [{ pattern: "elsif c", simplify: true }, "elsif true", CHAIN, lines("if a", "  b", "else", "  # why", "  d", "end")],
  ["elsif a", "elsif b", CHAIN, CHAIN],
]);

refuses("an `elsif` is no statement", [["elsif c", "x", CHAIN, "no place for code that the pattern does not mention"]]);

test.each([
  ["eval($X) # rubocop:disable Security/Eval", lines("eval(a)"), lines("eval(a) # rubocop:disable Security/Eval")],
  [
    "# TODO: parse\neval($X)",
    lines("eval(a)", "# TODO: parse", "eval(b)"),
    lines("# TODO: parse", "eval(a)", "# TODO: parse", "eval(b)"),
  ],
])("%j adds its comment once", (replacement, source, expected) => {
  const rule = { pattern: "eval($X)", replacement, keepStyle: true };
  expect(rewrite(source, rule)).toMatchObject({ code: expected, applied: [{ start: 0 }] });
  expect(rewrite(expected, rule)).toMatchObject({ code: expected, applied: [] });
});
