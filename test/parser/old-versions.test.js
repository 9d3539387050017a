import { expect, test } from "vitest";
import { dump, equalTrees, fromSexp, load, parse, rewrite, ripperSexp, toSexp } from "../../src/index.js";
import { ALL_RUBY_VERSIONS } from "../../src/parser/options.js";
import { errorsOf, treeOf } from "./helpers.js";

// The first and the last version to accept each, by the parser gem up to 3.2 and by Prism from 3.3.
test.each([
  ["3r + 2i", "2.1", "4.1"],
  ["def pack(size:) end", "2.1", "4.1"],
  ['{ "box size": 1 }', "2.2", "4.1"],
  ["box&.size", "2.3", "4.1"],
  ["note = <<~TEXT\n  a\nTEXT\n", "2.3", "4.1"],
  ["class Box end", "2.3", "4.1"],
  ["go if ready && (left, right = pair)", "2.4", "4.1"],
  ["puts (size rescue 0)", "2.4", "4.1"],
  ["total = count += fetch :size", "2.4", "4.1"],
  ['"\\u{ 61 }"', "2.4", "4.1"],
  ["each do\nensure\nend", "2.5", "4.1"],
  ["rows[0] { }", "2.5", "4.1"],
  ["-> do\nrescue\nend", "2.6", "4.1"],
  ["rows[1..]", "2.6", "4.1"],
  ["rows[..1]", "2.7", "4.1"],
  ["case size; in 1; end", "2.7", "4.1"],
  ["size in 1", "2.7", "4.1"],
  ["def run(...) end", "2.7", "4.1"],
  ["def run(**nil) end", "2.7", "4.1"],
  ["rows\n  # why\n  .first", "2.7", "4.1"],
  ['"#@1"', "2.7", "4.1"],
  ['wide ? bits | "a": nil', "2.0", "2.1"],
  ["class Box; return; end", "2.0", "2.4"],
  ["each [] { }", "2.0", "2.4"],
  ["begin; 1; else; 2; end", "2.0", "2.5"],
  ["box&.left, right = pair", "2.3", "2.6"],
  ["each { |item| _1 }", "2.0", "2.6"],
])("%j is Ruby %s to %s", (code, first, last) => {
  const accepting = ALL_RUBY_VERSIONS.filter((ruby) => errorsOf(code, { ruby }).length === 0);
  expect(accepting).toEqual(ALL_RUBY_VERSIONS.filter((ruby) => ruby >= first && ruby <= last));
});

const HANDLER = "(resbody nil nil (int 0)) nil";

test.each([
  ["def f(a = a) end", "2.0", "(def :f (args (optarg :a (send nil :a))) nil)"],
  ["def f(a: a) end", "2.0", "(def :f (args (kwoptarg :a (send nil :a))) nil)"],
  ["def f(a = a) end", "2.6", "(def :f (args (optarg :a (lvar :a))) nil)"],
  ["def f a:\n1\nend", "2.0", "(def :f (args (kwoptarg :a (int 1))) nil)"],
  ["p <<~A\nA", "2.2", "(begin (send (send nil :p) :<< (send (const nil :A) :~)) (const nil :A))"],
  ["a = f 1 rescue 0", "2.3", `(rescue (lvasgn :a (send nil :f (int 1))) ${HANDLER})`],
  ["a = f 1 rescue 0", "2.4", `(lvasgn :a (rescue (send nil :f (int 1)) ${HANDLER}))`],
  ["A.b += 1 rescue 0", "2.3", `(rescue (op-asgn (send (const nil :A) :b) :+ (int 1)) ${HANDLER})`],
  ["a += 1 rescue 0", "2.3", `(op-asgn (lvasgn :a) :+ (rescue (int 1) ${HANDLER}))`],
  ["a, = 1 rescue 0", "2.6", `(rescue (masgn (mlhs (lvasgn :a)) (int 1)) ${HANDLER})`],
  ["a = 1; a (2).b", "2.4", "(begin (lvasgn :a (int 1)) (send (send nil :a (int 2)) :b))"],
  ["begin; 1; else; 2; end", "2.5", "(kwbegin (int 1) (begin (int 2)))"],
  ["def f; else; end", "2.5", "(def :f (args) (begin (begin nil)))"],
  ["each { _1 }", "2.6", "(block (send nil :each) (args) (send nil :_1))"],
  ['<<"A\n"\nb\nA\n', "2.6", '(str "b\\n")'],
  // By running Ruby 2.5 and 2.6.
  ["Été = 1", "2.5", "(lvasgn :Été (int 1))"],
  ["Été = 1", "2.6", "(casgn nil :Été (int 1))"],
])("%j as Ruby %s", (code, ruby, expected) => {
  expect(treeOf(code, { ruby })).toBe(expected);
});

test.each([
  ["each do\nrescue\nend", "2.3", "`rescue` in a `do` block needs Ruby 2.5 (parsing as 2.3)"],
  ["case size\nin 1 then 2\nin 3 then 4\nend", "2.6", "pattern matching needs Ruby 2.7 (parsing as 2.6)"],
  ["raise <<~TEXT\n  It's over.\nTEXT\n", "2.2", "`<<~` heredocs need Ruby 2.3 (parsing as 2.2)"],
])("%j as Ruby %s has one error, which names the version", (code, ruby, message) => {
  expect(errorsOf(code, { ruby })).toMatchObject([{ code: "ruby-version", message }]);
});

test("a `<<~` that reads as a shift has a warning", () => {
  const { diagnostics } = parse("x = p <<~A\np(x)", { ruby: "2.2", warnings: true });
  expect(diagnostics).toMatchObject([{ code: "ambiguous-operator", start: 6, end: 9 }]);
});

test("`frozen_string_literal` counts from Ruby 2.3 on", () => {
  const isFrozen = (ruby) => parse("# frozen_string_literal: true\n1", { ruby }).frozenStringLiteral;
  expect([isFrozen("2.2"), isFrozen("2.3")]).toEqual([false, true]);
});

test("an empty lone `else` has no statement, and keeps its nil when stored", () => {
  const result = parse("begin; else; end", { ruby: "2.5" });
  expect(result.ast.statements[0].statements).toEqual([]);
  const stored = [fromSexp(toSexp(result.ast)), load(dump(result, "json")).ast, load(dump(result, "binary")).ast];
  expect(stored.map((tree) => toSexp(tree))).toEqual(Array(3).fill("(kwbegin\n  (begin nil))"));
});

test("a lone `else` is a clause to Ripper", () => {
  const [, [[, body]]] = ripperSexp("begin 1\nelse 2 end", { ruby: "2.5" });
  expect(body).toEqual(["bodystmt", [["@int", "1", [1, 6]]], null, [["@int", "2", [2, 5]]], null]);
});

test("an empty `else` is not `()`", () => {
  const [emptyElse, parentheses] = ["def a; 1; else; end", "def a; 1; (); end"].map(
    (code) => parse(code, { ruby: "2.5" }).ast,
  );
  expect(equalTrees(emptyElse, parentheses)).toBe(false);
});

test("before 2.7 `||` is one token, and both ranges of the parameters are all of it", () => {
  const rangesIn = (source, ruby) => {
    const { begin, end } = parse(source, { ruby }).ast.params.loc;
    return [begin, end].map((range) => source.slice(range.start, range.end));
  };
  expect(rangesIn("f { || }", "2.6")).toEqual(["||", "||"]);
  expect(rangesIn("f { | | }", "2.6")).toEqual(["|", "|"]);
  expect(rangesIn("f { || }", "2.7")).toEqual(["|", "|"]);
});

test("a rule puts parameters between those bars", () => {
  const rule = { pattern: "f { |$$$P| $B }", replacement: "f { |$$$P, z| $B }", keepStyle: true };
  expect(rewrite("f { || a }", rule, { ruby: "2.6" }).code).toBe("f { |z| a }");
});
