import { describe, expect, test } from "vitest";
import { compileQuery, find, parse, PatternError, rewrite } from "../../src/index.js";
import { NodePattern } from "../../src/search/node-pattern/node-pattern.js";
import { PREDICATES as KNOWN_PREDICATES } from "../../src/search/node-pattern/predicates.js";
import { Element } from "../../src/search/node-pattern/view.js";
import { answerOf, comparable, PREDICATES, readAnswers } from "../support/node-patterns.js";

const texts = (source, node) => find(source, { node }).matches.map(({ text }) => text);

function errorOf(node) {
  try {
    compileQuery({ node });
  } catch (error) {
    expect(error).toBeInstanceOf(PatternError);
    return error.diagnostic;
  }
  return expect.unreachable("the pattern was accepted");
}

describe("as in rubocop-ast", () => {
  test.each(readAnswers())("$pattern in $source", ({ pattern, source, answer }) => {
    const [ours, theirs] = comparable(answerOf({ find, PatternError }, source, pattern), answer);
    expect(ours).toEqual(theirs);
  });

  test("the differential suite asks about every predicate", () => {
    const asked = PREDICATES.map((call) => call.replace(/\(.*/, ""));
    expect(asked).toEqual(expect.arrayContaining([...KNOWN_PREDICATES.keys()]));
  });
});

test.each([
  ["(gvar :$stdout)", "[$stdout, $stderr]", ["$stdout"]],
  ['(sym :"a b")', '[:"a b", :a]', [':"a b"']],
  ["(send _ :größe)", "a.größe; a.gross", ["a.größe"]],
  ["(defined? _)", "defined?(a)", ["defined?(a)"]],
  ["(_ odd?)", "[1, 2, 'a', 1.5]", ["1"]],
])("%s works, though rubocop-ast raises an error", (node, source, found) => {
  expect(texts(source, node)).toEqual(found);
});

test("what a compiled pattern has found in one tree does not count in another", () => {
  const query = compileQuery({ node: "(array `[int ^^send])" });
  const parsed = parse("f([1])");
  const sources = [parsed, { ...parsed, ast: parsed.ast.args[0] }, parsed];
  expect(sources.map((source) => find(source, query).matches.length)).toEqual([1, 0, 1]);
});

// The pattern is written with what is underlined between « and ».
test.each([
  ["(«sned» nil? :a)", "unknown node type `sned`; did you mean `send`?"],
  ["(send «nill?» :a)", "unknown predicate `nill?`; did you mean `nil?`?"],
  ["(array «litteral?»)", "unknown predicate `litteral?`; did you mean `literal?`?"],
  ["(array «str_typ?»)", "unknown predicate `str_typ?`; did you mean `str_type?`?"],
  ["(array «literal»)", "unknown node type `literal`; did you mean `literal?`?"],
  ["(array «int?»)", "unknown predicate `int?`; did you mean `int ?`, an optional `int`?"],
  ["(send _ «belongs_to»)", "unknown node type `belongs_to`; for a name, write `:belongs_to`"],
  ["(const nil? «File»)", "`File` would be a constant of a cop; for a name, write `:File`"],
  ["(send «#receiver?» :a)", "`#receiver?` needs the Ruby code of a cop; write out the pattern that it stands for"],
  ["(send _ «%1»)", "`%1` needs the Ruby code of a cop; write out the pattern that it stands for"],
  ["(send _ «%NAMES»)", "`%NAMES` needs the Ruby code of a cop; write out the pattern that it stands for"],
  ["(send _ :a «$A»)", "`$A` is a metavariable; a node pattern captures with `$_` or `$...`"],
  ["(send _ :a «$$$A»)", "`$$$A` is a metavariable; a node pattern captures with `$_` or `$...`"],
  ["«»", "the pattern is empty"],
  ["(send «{»nil? self", "this `{` is never closed"],
  ["(send {nil? self«)»", "expected `}`, but found `)`"],
  ["(send _ :a)«)»", "expected the end of the pattern, but found `)`"],
  ["(array «{}»)", "`{}` is empty"],
  ["(send _ «|» :a)", "unexpected `|`"],
  ["!«»", "the pattern ends too early"],
  ["(str «'»a')", "a string in a node pattern takes double quotes"],
  ['(str «"»a)', "this string is never closed"],
  ["(sym «:» a)", "a symbol needs a name"],
  ["(int «1_000»)", "a number in a node pattern is plain digits, as in `-1.5`"],
  ["(str «/»a)", "this regexp is never closed"],
  ["(str «/a/z»)", "this regexp cannot be used: unknown flag `z`"],
  ["(str «/(?>a)/»)", expect.stringMatching(/^this regexp cannot be used: \w/)],
  ["(int «between?»(1))", "expected `between?(NUMBER, NUMBER)`"],
  ["«int*»", "this can match several elements, where one is needed"],
  ["(array !«<int>»)", "this can match several elements, where one is needed"],
  ["(«(send)» _)", "a sequence starts with the type of a node"],
  ["(array «{$int sym}»)", "each branch of a union needs the same number of captures"],
  ["(array {(int _n) sym} «_n»)", "only some branches of an earlier union have `_n`"],
  ["(send\n  _\n  «@»a)", "unexpected `@` in a node pattern"],
])("%j is refused", (marked, message) => {
  const [start, end] = [marked.indexOf("«"), marked.indexOf("»") - 1];
  expect(errorOf(marked.replace(/[«»]/g, ""))).toMatchObject({ code: "invalid-pattern", message, start, end });
});

test.each([
  ["(send $_ :exists? $...)", "$1.exist?($2)", "File.exists? a, b", "File.exist?(a, b)"],
  ["(send $_ :+ $_)", "$2 * $1", "a - 1 + b", "b * (a - 1)"],
  ["(send $_ :old $...)", "$1.new($2)", "old(1)", "new(1)"],
  ["(send _ :send (sym $_))", "self.$1", "a.send(:b)", "self.b"],
  ["(send nil? :f $hash)", "g(1, $1)", "f(a: 1)", "g(1, a: 1)"],
  ["(array <$sym $...>)", "[$1, $2]", "[1, :a, 2]", "[:a, 1, 2]"],
  ["(array (array $_)+)", "f($1)", "[[1], [2]]", "f(1, 2)"],
  ["(send _ :f $_ (hash <(pair (sym :b) _) $...>))", "f $1, $2", "f 0, a: 1, b: 2, c: 3", "f 0, a: 1, c: 3"],
  ["(array <sym $...>)", "[\n  $1\n]", "[\n  1,\n  :a,\n  2,\n  3\n]", "[\n  1,\n  2,\n  3\n]"],
  ["(block _ _ (begin <sym $...>))", "g do\n  $1\nend", "f do\n  1\n  :a\n  2\nend", "g do\n  1\n  2\nend"],
  ["(kwbegin <sym $...>)", "g { $1 }", "begin 1; :a; 2 end", "g { 1; 2 }"],
  ["(int $_)", "f($1)", "0x10", "f(0x10)"],
])("%s is replaced by %s", (node, replacement, source, code) => {
  expect(rewrite(source, { node, replacement })).toMatchObject({ code, refused: [] });
});

test.each([
  ["(call $_ :map $...)", "$1.collect($2)", "a&.map(1); a.map 2", "a&.collect(1); a.collect 2"],
  ["{(send $_ :a) (csend $_ :a)}", "$1.b", "x&.a; x.a", "x&.b; x.b"],
  ["(csend $self :a)", "$1.a", "self&.a", "self.a"],
  ["(send nil? :raise (send $_ :new $_))", "raise($1, $2)", "raise A.new(b)", "raise A, b"],
  ["(send (send $_ :where $...) :first)", "$1.find_by $2", "a.where(b).first", "a.find_by(b)"],
  ["(send nil? :f $...)", "g(h($1))", "f(1)", "g(h(1))"],
  ["(block (send $_ :map) $_ $_)", "$1.each { |$2| $3 }", "a.map do |x, y| x end", "a.each do |x, y| x end"],
  [
    "(block (send $_ :map) $_ $_)",
    "$1.each { |$2| $3 }",
    "a.map { |x| x }; a.map { 1 }",
    "a.each { |x| x }; a.each { 1 }",
  ],
  ["(block (send $_ :map) (args $_) $_)", "$1.each { |$2| $3 }", "a.map { |(x, y)| x }", "a.each { |(x, y)| x }"],
  ["(def :a $_ $_)", "def b($1) = $2", "def a(x, y) x end", "def b(x, y) = x"],
])("%s is replaced by %s in the style of %s", (node, replacement, source, code) => {
  expect(rewrite(source, { node, replacement, keepStyle: true })).toMatchObject({ code, refused: [] });
});

describe("limits", () => {
  const nested = (levels, open, close) => open.repeat(levels - 1) + "int" + close.repeat(levels - 1);

  test.each([
    ["(array ", ")", `${"[".repeat(599)}1${"]".repeat(599)}`],
    ["{", "}", "1"],
    ["[", "]", "1"],
    ["$", "", "1"],
    ["`", "", "1"],
  ])("%s nests 600 deep, and no deeper", (open, close, source) => {
    expect(texts(source, nested(600, open, close))).toEqual([source]);
    expect(errorOf(nested(601, open, close))).toMatchObject({ code: "too-deep" });
  });

  test("long is not deep", () => {
    const names = Array.from({ length: 20_000 }, (_, index) => `:a${index}`);
    expect(texts("a19999; b", `(send _ {${names.join(" ")}})`)).toEqual(["a19999"]);
    expect(texts(`[${names}]`, `(array ${"sym ".repeat(names.length)})`)).toHaveLength(1);
  });

  test("a chain of any length is searched and compared", () => {
    const chain = `a${".b".repeat(50_000)}`;
    expect(texts(`${chain} == ${chain}`, "[(send _x :== _x) `:a]")).toHaveLength(1);
  });
});

describe("four times the source takes about four times the steps", () => {
  const deep = (size) => `${"[1, ".repeat(size)}a${"]".repeat(size)}`;
  const chain = (size) => `a${" * 1".repeat(size)}`;
  const wide = (size) => `[${"1, ".repeat(size)}:a]`;

  /** Every look at a child passes through `Element#at`. */
  function steps(node, source) {
    const { at } = Element.prototype;
    let count = 0;
    Element.prototype.at = function (index) {
      count++;
      return at.call(this, index);
    };
    try {
      find(source, { node });
    } finally {
      Element.prototype.at = at;
    }
    return count;
  }

  test.each([
    ["`sym", deep],
    ["`$send", deep],
    ["`(array `(array `sym))", deep],
    ["`[sym ^array]", deep],
    ["`(array _x _x)", deep],
    ["(array _x _x)", deep],
    ["^`sym", deep],
    ["recursive_literal?", deep],
    ["recursive_literal?", chain],
    ["(send `sym ...)", chain],
    ["^(array int* str)", wide],
    ["^(array <$sym ...>)", wide],
    ["^(array _ $...)", wide],
    ["^(array ... %0)", wide],
    ["(array _* _* _* str)", wide],
  ])("%s", (node, make) => {
    const [few, many] = [125, 500].map((size) => steps(node, make(size)));
    expect(few).toBeGreaterThan(0);
    expect(many).toBeLessThan(5 * few);
  });
});

test.each([
  ["(send _ :where ...)", ["where"]],
  ["(send _ {:has_many :has_one} _)", ["has_"]],
  ["(send (const _ :File) :exists? _)", ["exists?", "File"]],
  ["(send _ :name= _)", ["name"]],
  ["(send _ :call)", []],
  ["(sym :a)", []],
  ["[int ^(send _ :f _)]", []],
])("a file without a match of %s is known by the lack of %j", (node, required) => {
  expect(new NodePattern(node).requiredTexts).toEqual(required);
});
