import { describe, expect, test } from "vitest";
import { rename } from "../../src/index.js";
import { lines } from "../codemod/helpers.js";

/** In a row, `OLD` marks each place that is to get the new name. The other names must stay. */
function renames(from, to, rows, options = {}) {
  const [oldWord, newWord] = [from, to].map((name) => name.replace(/^[@$]+|=$/g, ""));
  test.each(rows)(`${from} to ${to} in %j`, (marked) => {
    const result = rename(marked.replaceAll("OLD", oldWord), { from, to }, options);
    expect([result.code, result.refused, result.diagnostics]).toEqual([marked.replaceAll("OLD", newWord), [], []]);
    expect(result.applied).toHaveLength(marked.split("OLD").length - 1);
  });
}

describe("every form of a name", () => {
  renames("total", "sum", [
    "def OLD(a) = a\ndef self.OLD a; end\nprivate def OLD\nend",
    "OLD; OLD 1; a.OLD; a&.OLD(1) { }; A::OLD; a\n  .OLD # total",
    'a.map(&:OLD); a.inject(0, :OLD); a.inject(:total) { }; "#{OLD} total"',
    "def OLD=(v); end; a.OLD = 1; a.OLD ||= 1; a.OLD, b = 1; send(:OLD=, 1)",
    "alias a OLD; alias :OLD :b; undef OLD, c; alias_method :d, :OLD",
    "a.send(:OLD, :total); respond_to?(:OLD); method(:OLD); a.try(:OLD); send(:define_method, :OLD) { }",
    'private :a, :OLD; module_function %i[a OLD]; public(*[:OLD]); send :"OLD"',
    "def f(total) = [total, OLD(), { total: }]; total? ; a.total!; Total; @total; f(total: :total)",
    "case a; in { total: } then total end",
    "f(<<~A, OLD)\n  total #{a.OLD}\nA\n",
  ]);
  renames("valid?", "ok?", ["def OLD = a.OLD && valid"]);
  renames("total=", "sum=", ["a.OLD = a.total; def OLD=(v); end"]);
  renames("Cart", "Basket", [
    "class OLD < ::OLD; end; module A::OLD; end; OLD::Item; OLD ||= 1; OLD, b = 1",
    "begin; rescue OLD; end; a in OLD[b]; defined?(OLD); Cart(); a.Cart",
    "autoload :OLD, 'cart'; const_get(:OLD); private_constant :A, :OLD; f :Cart",
  ]);
  renames("@user", "@account", [
    '@OLD = @OLD; @OLD += 1; a, *@OLD = 1; "#@OLD #{@OLD} @user"; @users; @@user; user',
    "for @OLD in a do end; begin; rescue => @OLD; end; a in ^@OLD; instance_variable_set(:@OLD, :@user)",
  ]);
  renames("@@count", "@@size", ['@@OLD ||= 0; "#@@OLD"; @count; class_variable_get(:@@OLD)']);
  renames("$log", "$out", ['$OLD = $OLD; alias $a $OLD; "#$OLD"']);
  renames("@user", "@account", ["<% if @OLD %>\n  @user: <%= @OLD.name %>\n<% end %>\n"], { template: "erb" });
});

test.each([
  ["total", "sum", "f(total:)", "f(total: sum)"],
  ["Cart", "Basket", "{ Cart: }", "{ Cart: Basket }"],
  ["total", "sum", "sum = total; total", "sum = sum(); sum()"],
  ["f", "long", lines("f(1,", "  2)"), lines("long(1,", "     2)")],
  ["save", "store", "class A; def store = @b.save; end", "class A; def store = @b.store; end"],
  [
    "save",
    "store",
    "class A; def self.store; end; def save; end; end",
    "class A; def self.store; end; def store; end; end",
  ],
  ["X", "Y", "[A::X, B::Y]", "[A::Y, B::Y]"],
  ["a", "b", "class K; def a; end; attr_writer :b; end", "class K; def b; end; attr_writer :b; end"],
  [
    "a",
    "b",
    "Class.new { def a; end }; Class.new { def b; end }",
    "Class.new { def b; end }; Class.new { def b; end }",
  ],
])("%s to %s in %j", (from, to, source, expected) => {
  expect(rename(source, { from, to })).toMatchObject({ code: expected, refused: [] });
});

test.each([
  ["@a", "@b", "@a + 1\n@b", "`@b` is taken, on line 2"],
  ["A", "B", "class A; end; B.new", "`B` is taken"],
  ["a", "b", "class K; def a; end; def b; end; end; x.a", "`b` is taken"],
  ["a", "b", "class K; attr_reader :b; def c = a; end", "`b` is taken"],
  ["a", "b", "class K; def b = self.a; end", "`b` is taken"],
  ["a", "b", "class K; def a = b; end", "`b` is taken"],
  ["a", "b", "def a; end; alias b a", "`b` is taken"],
  ["a", "b", "class K; def a; end; end; class K; def b; end; end", "`b` is taken"],
  ["a", "b", "class K; def self.a; end; define_singleton_method(:b) {}; end", "`b` is taken"],
  ["a", "b", "class K; def self.a; end; def K.b; end; end", "`b` is taken"],
  ["a=", "b=", "class K; def a=(v); end; attr_writer :b; end", "`b=` is taken"],
  ["X", "Y", "M::X = 1; ::M::Y = 2", "`M::Y` is taken"],
  ["on", "on?", "x.on ||= true", "a method and its setter"],
  ["a=", "b=", "x.a += 1", "a method and its setter"],
  ["a", "あ", Buffer.from("# encoding: iso-8859-1\na"), "ISO-8859-1 lacks"],
])("%s to %s is refused in %j", (from, to, source, reason) => {
  const { code, applied, refused } = rename(source, { from, to });
  expect([code, applied, refused.map((refusal) => refusal.reason)]).toEqual([
    String(source),
    [],
    [expect.stringContaining(reason)],
  ]);
});

test("what is left is listed by its kind", () => {
  const source = lines(
    "attr_reader :total # the total",
    'f :total, "a total", "totals", total: 1',
    "total!",
    "<<A",
    "\\ttotal",
    "A",
  );
  const found = rename(source, { from: "total", to: "sum" }).notices.map(({ kind, places }) => [
    kind,
    places.map(({ start }) => start),
  ]);
  expect(found).toEqual([
    ["related-name", [71]],
    ["symbol", [33, 62]],
    ["string", [44, 84]],
    ["comment", [25]],
  ]);
});

test("an attribute goes with its variable", () => {
  expect(rename("attr_accessor :user; f :user", { from: "@user", to: "@b" })).toMatchObject({
    code: "attr_accessor :b; f :user",
    notices: [{ kind: "symbol" }],
  });
});

test("input with a syntax error is reported and left", () => {
  expect(rename("a(", { from: "a", to: "b" })).toMatchObject({
    code: "a(",
    applied: [],
    diagnostics: [{ severity: "error" }],
  });
});

test.each([
  ["a", "@b", "`a` names a method, but `@b` an instance variable"],
  ["a", "a", "is the old one"],
  ["a", "end", "a keyword"],
  ["a=", "b", "both names need the `=`"],
  ["A::B", "A::C", "does not define `A::B`"],
  ["A::B", "C::B", "use `rubyast move A::B C::B`"],
  ["a:", "b:", "name its method with --in"],
  ["+", "plus", "cannot be renamed"],
])("%s to %s throws", (from, to, message) => {
  expect(() => rename("", { from, to })).toThrow(RangeError);
  expect(() => rename("", { from, to })).toThrow(message);
});
