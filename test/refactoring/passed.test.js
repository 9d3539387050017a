// Names that get to their method by way of other code.
import { describe, expect, test } from "vitest";
import { refusalsOf, renames } from "./refactoring.js";

describe("a symbol that is passed on to a call like `send`", () => {
  const withoutComputed = (notes) => notes.filter((note) => !note.startsWith("computed"));
  const CRATE = "class Crate; def OLD = 1; end\n";

  test.each([
    ["a constant", "STEPS = { first: [:OLD, :ship] }; STEPS[:first].each { |step| Crate.new.send(step, 1) }"],
    ["an object", "class Step; def initialize(a) = @a = a; def on(b) = b.send(@a); end; Step.new(:OLD).on(Crate.new)"],
    ["a macro", "class Crate; def self.guard(*names) = before_save(*names); guard :OLD; end"],
    ["a key", "ALL = { 'OLD' => 1 }; ALL.keys.each { |name| Crate.new.respond_to?(name.to_sym) }"],
    ["a string of code", 'def make(name) = eval("crate.#{name}(1)"); make(:OLD)'],
  ])("is renamed through %s", (_, text) => {
    for (const name of ["seal", "Crate#seal"])
      expect(withoutComputed(renames(name, "close", CRATE + text))).toEqual(["passed-name a.rb:2"]);
  });

  test("is renamed where it names a setter", () => {
    const text = `class Crate; attr_accessor :OLD; def initialize(all) = all.each { |key, a| send("#{key}=", a) }; end
      Crate.new(OLD: 1)`;
    expect(withoutComputed(renames("@lid", "@cap", text))).toEqual(["passed-name a.rb:2"]);
  });

  test.each([
    ["under another key", "STEPS = { label: :seal, run: :ship }; Crate.new.send(STEPS[:run])"],
    ["to another's method", "class Vault; def seal = 2; end; STEPS = [:seal]; Vault.new.send(STEPS.first)"],
    ["into code for another interpreter", 'def run(name) = engine.eval("Crate.#{name}();"); run("seal")'],
    ["to a hash, whose `[]` the project has too", "class Crate; def [](a) = send(a); end; options[:seal]"],
  ])("stays if it goes %s", (_, text) => {
    expect(renames("Crate#seal", "close", `${CRATE}${text}; Crate.new.OLD`)).toContainEqual(
      expect.stringMatching(/^(symbol|string) a.rb:2/),
    );
  });

  test.each([
    ["its receiver is unknown, and the method has other callers", "Crate.new.seal; a = :seal; thing.send(a)"],
    ["it defines a method too", "def macro(name) = thing.define_method(name) { }; macro :seal"],
  ])("is unsure for a qualified name if %s", (_, text) => {
    const crate = CRATE.replace("OLD", "seal");
    expect(refusalsOf(crate + text, "Crate#seal", "close")).toEqual(["a.rb:2: it is not sure whose `seal` this is"]);
    renames("seal", "close", (crate + text).replaceAll("seal", "OLD"));
  });
});

describe("a keyword that a method passes on", () => {
  const MAIL =
    "class Mail < Service; def initialize(OLD:) = 1; end; class Post < Service; def initialize(to:) = 2; end\n";
  const rename = (text) => renames("to:", "recipient:", text, { in: "Mail#initialize" });

  test.each(["(**all) = new(**all)", "(...) = new(...)", "(**) = self.new(**)"])("through `call%s`", (rest) => {
    const notes = rename(`class Service; def self.call${rest}.call; end\n${MAIL}Mail.call(OLD: 1); Post.call(to: 2)`);
    expect(notes).toEqual([]);
  });

  test("through several methods", () => {
    expect(rename(`${MAIL}def a(**all) = Mail.new(**all); def b(c, **all) = a(**all); b(1, OLD: 2)`)).toEqual([]);
  });

  test("is listed if its class is unknown", () => {
    expect(rename(`${MAIL}kind.new(**defaults)`)).toEqual(["indirect a.rb:2"]);
  });

  test("is listed if the method reads it too", () => {
    expect(rename(`${MAIL}def a(**all) = [all.size, Mail.new(**all)]; a(to: 2)`)).toContain("indirect a.rb:2");
  });
});

test("constants that one lookup on `self.class` finds are renamed together", () => {
  const text = `class Box; OLD = 1; def most = self.class::OLD; end
    class Crate < Box; OLD = 2; end
    class Ship; LIMIT = 3; end`;
  expect(renames("Crate::LIMIT", "MOST", text)).toEqual(["override a.rb:1"]);
  renames("Ship::LIMIT", "MOST", text.replace("LIMIT", "NEW").replaceAll("OLD", "LIMIT").replace("NEW", "OLD"));
});

test.each([
  ["a bare call in a method", 'class A; def OLD = 1; class_eval "def b(c) = [c, OLD]"; end'],
  ["a string that comes with its place", 'class A; def OLD = 1; helper :b, "c.OLD", __FILE__, __LINE__ + 1; end'],
])("code in a string is renamed: %s", (_, text) => {
  renames("seal", "close", text);
});

test.each([
  ["@lid", "@cap", "class A; def self.field(a) = attr_reader(a)\nfield :lid; def b = @OLD; end", "computed a.rb:2"],
  ["@lid", "@cap", 'def field(a) = eval("@#{a}")\nfield :lid; @OLD = 1', "computed a.rb:2"],
  ["Shop::LIMIT", "MOST", "module Shop; OLD = 1; end\nShop.constants", "computed a.rb:2"],
  ["B#seal", "close", "class B < A; def OLD = 1; end\nclass A; def c(d) = send(d); end", "computed a.rb:2"],
  ["A#seal", "close", "class A; def OLD = 1; end\nclass B; def c = Gem.run(A.new) { seal }; end", "foreign a.rb:2"],
])("a place that may find %s by its name is listed", (from, to, text, note) => {
  expect(renames(from, to, text)).toContain(note);
});
