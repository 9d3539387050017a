import { describe, expect, test } from "vitest";
import { refusalsOf, renamed, renames } from "./refactoring.js";

describe("a string that is evaluated", () => {
  test.each([
    ["@lid", "@cap", "class A; def a = @OLD; class_eval <<~R; end\n  def #{b} = [@OLD, '@lid', @lid#{c}] # @lid\nR\n"],
    ["A::MOST", "LIMIT", 'class A; OLD = 1; end; eval "A::OLD + #{A::OLD}"; puts "A::MOST"'],
    ["@lid", "@cap", "class A; def a = @OLD; def b; code = '@OLD + 1'; instance_eval(code); end; end"],
    ["@lid", "@cap", `class A; def a = @OLD; def b; c = '@OLD'; d = '@lid'; eval("#{c} + '#{d}'"); end; end`],
    ["seal", "shut", "class A; def OLD = 1; end; b.instance_eval 'c.OLD; seal = 1; seal'"],
  ])("%s to %s in %s", (from, to, marked) => void renames(from, to, marked));

  test("is left and listed if another thing has the name too", () => {
    const marked = 'class A; OLD = 1; end; class B; MOST = 2; end\neval "MOST"';
    expect(renames("A::MOST", "LIMIT", marked)).toEqual(["string a.rb:2"]);
  });
});

test("a parameter whose name may be read at run time gets a note", () => {
  const marked = (getter) => `class A; def a(OLD) = OLD; def b(c) = ${getter}(c); end\nthing.parameters`;
  expect(renames("n", "count", marked("method"), { in: "A#a" })).toEqual(["computed a.rb:2"]);
  expect(renames("n", "count", marked("send"), { in: "A#a" })).toEqual([]);
});

test("a keyword of Ruby can name a method that is always called after a dot", () => {
  renames("build", "for", "class A; def self.OLD = 1; end; A.OLD");
  expect(() => refusalsOf("class A; def self.build = 1; build; end; A.build", "build", "for")).toThrow("a keyword");
});

test("a variable of an object in YAML gets a note", () => {
  const marked = "class A; def a = @OLD = 1; end\nload <<~Y\n  --- !ruby/object:A\n  lid: 1\nY\nf(lid: 1)";
  expect(renames("@lid", "@cap", marked)).toEqual(["stored a.rb:4"]);
});

test("a delegation to one of Ruby's classes keeps its name", () => {
  const text = "class A; delegate :size, to: :b; def b = []; end";
  expect(refusalsOf(text, "A#size", "count")).toEqual([expect.stringContaining("of another object")]);
});

describe("what the table of names knows", () => {
  test.each([
    ["load", "fetch_it", "class A < B; before_action :OLD, if: :OLD; helper_method 'OLD'; def OLD = 1; end"],
    ["keeper", "holder", "class A; delegate :a, to: :OLD; def OLD = 1; end"],
    ["keeper", "holder", "class A; delegate :a, to: :OLD, prefix: true; def OLD = 1; def b = OLD_a; end"],
    ["overdue?", "late?", "class A; def OLD? = 1; end; expect(a).to be_OLD; allow(a).to receive(:OLD?)"],
    ["Potter", "Artisan", "module M; class OLD; end; end; class B; belongs_to :a, class_name: 'M::OLD'; end"],
    ["volume", "room", "class A; attr_accessor :OLD; def a = @OLD; end; class B; def a = @volume; end; A.new.OLD += 1"],
    ["@volume", "@room", "class A; attr_reader :OLD; def a = @OLD + OLD; end; class B; def volume = 1; end"],
    ["@lid", "@cap", "class A; attr_reader :OLD; end; class B; attr_reader :OLD; end; thing.OLD"],
    ["@lid", "@cap", "class A; attr_reader :OLD; def OLD=(a); @OLD = a; end; def b = self.OLD ||= 1; end"],
    ["@lid", "@cap", "class A; attr_reader :OLD; end; class B; def OLD = @OLD ||= 1; end; thing.OLD"],
    ["@lid", "@cap", "class A; attr_reader :OLD; end; class B; def lid = @OLD ||= 1; end; B.new.lid"],
    ["@lid", "@cap", "class A; attr_writer :OLD; def OLD = @OLD || 1; end; class B; def lid = 1; end"],
    [
      "A#lid",
      "cap",
      "class A; include Dry::Equalizer(:OLD); def OLD = 1; end; class B; include Dry::Equalizer(:lid); def lid = 1; end",
    ],
    ["A#lid", "cap", "class A; delegate :OLD, to: :b; def b = B.new; end; class B; def OLD = 1; end"],
    ["wide", "broad", "A = Struct.new(:OLD) { def b = OLD }; A.new(1).OLD = 2"],
    ["wide", "broad", "A = Data.define(:OLD); A.new(OLD: 1).with(OLD: 2); B.new(wide: 1)"],
    ["pin", "code", "class A < ActiveRecord::Base; attr_writer :OLD; end; A.create!(OLD: 1).update(a: { pin: 1 })"],
    ["pin", "code", "class A; attr_writer :OLD; def initialize(pin:) = 1; end; A.new(pin: 1)"],
    ["limit", "most", "class A; class_attribute :OLD; def b = OLD?; end; A.OLD = 1"],
  ])("%s to %s in %s", (from, to, marked) => void renames(from, to, marked));

  test.each([
    ["late?", "late", "def late? = 1; expect(a).to be_late", "cannot spell `late`"],
    ["a", "b?", "class A; attr_reader :a; end", "`@b?` cannot be its new name"],
    ["crates", "boxes", "class Crate; end; class A < B; has_many :crates; end", "`Crate` is derived from this name"],
    ["maker", "owner", "class A < B; belongs_to :maker, class_name: 'C'; end", "`maker_id` is derived"],
    ["A#street", "road", "class A; delegate :street, to: :b; end; class B; def street = 1; end", "not sure"],
  ])("%s to %s is refused in %s", (from, to, code, reason) => {
    expect(refusalsOf(code, from, to)).toEqual([expect.stringMatching(reason.replace("?", "\\?"))]);
  });
});

test("an association whose class has moved takes its other methods along", () => {
  const code = (one, many) =>
    `class Box; end; class A < B; has_many :${many}; def a = ${one}_ids; end; A.joins(:${many})`;
  expect(renamed({ "a.rb": code("crate", "crates") }, "crates", "boxes")).toMatchObject({
    files: { "a.rb": code("box", "boxes") },
    refused: [],
  });
});

describe("a bare name", () => {
  test("leaves a constant that is not the project's, and names it", () => {
    expect(renames("Version", "Edition", "class OLD; end\nGem::Version.new; OLD.new")).toEqual(["foreign a.rb:2"]);
  });

  test("leaves the methods of Ruby's own classes, and names the calls that may be theirs", () => {
    const notes = renames("first", "head", "class A; def OLD = 1; end\n[1].first\nA.new.OLD\nthing.OLD");
    expect(notes).toEqual(["core-method a.rb:4", "foreign a.rb:2"]);
  });

  test("is not in the way of a method at the top level that it never meets", () => {
    renames("sum_up", "total", "def total = 1; class A; def OLD = 2; end; A.new.OLD");
  });

  test("writes the new name into a `.()` that is ours, and names one that may be", () => {
    const { files, notes } = renamed({ "a.rb": "class A; def call = 1; end; A.new.()\nc.()" }, "call", "run");
    expect([files["a.rb"], notes]).toEqual(["class A; def run = 1; end; A.new.run()\nc.()", ["shorthand a.rb:2"]]);
    expect(refusalsOf("class A; def call = 1; end\nc.()", "A#call", "run")).toEqual([
      "a.rb:2: it is not sure whose `call` this is",
    ]);
  });

  test.each([
    ["create", "module Hooks; def OLD(a) = 1; end; thing.extend(Hooks); thing.OLD(1); Tempfile.create('a')"],
    ["summary", "class A; attr_accessor :OLD; end; a.OLD = 1; Gem::Specification.new { |s| s.summary = 'a' }"],
    ["syntax", "class A; attr_accessor :OLD; end; RSpec.configure { |c| c.mock_with { |m| m.syntax = :a } }"],
    ["context", "class A; attr_reader :OLD; end; describe A do context('a') { it { subject.OLD } } end"],
    ["before", "module Hooks; def OLD = 1; end; a.extend(Hooks); describe A do before { a.OLD { } } end"],
    ["call", "class A; def OLD(&block) = block.call + method(:b).call; end"],
  ])("leaves a `%s` that is Ruby's, a gem's or RSpec's", (name, text) => {
    expect(renames(name, "other", text)).toContain("foreign a.rb:1");
  });

  test("names a call on what a gem returns, which a qualified name stops at", () => {
    const text = "module Screen; def OLD(a) = 1; end\nTerminal.default.OLD(1)";
    expect(renames("paint", "tint", text)).toEqual(["core-method a.rb:2"]);
    expect(refusalsOf(text.replaceAll("OLD", "paint"), "Screen#paint", "tint")).toHaveLength(1);
  });

  test("is refused where it would hand a new name on to one of Ruby's objects", () => {
    const text = "class A; def initialize = @all = {}; def_delegators :@all, :clear; end";
    expect(refusalsOf(text, "clear", "reset")).toEqual([expect.stringContaining("of another object")]);
  });

  test("says that it is only a local", () => {
    expect(renames("wid", "width", "def area(wid) = wid * 2")).toEqual(["local a.rb:1"]);
  });

  test("names what lies outside the named paths", () => {
    const files = { "app/a.rb": "def OLD = 1; OLD", "spec/b.rb": "\ntotal" };
    expect(renames("total", "net", files, { only: "app/" })).toEqual(["outside spec/b.rb:2"]);
  });

  test("names the new name where no definition tells the two apart", () => {
    expect(renames("code", "pin", "class A < B\n  def c = self.pin = OLD\nend")).toEqual(["side-by-side a.rb:2"]);
  });

  test("points to move, and names the associations", () => {
    const files = { "crate.rb": "class OLD; end", "ship.rb": "class Ship; has_many :crates; end" };
    expect(renames("Crate", "Box", files)).toEqual(["file-name crate.rb:1", "derived ship.rb:1"]);
  });

  test("names a name that is built at run time", () => {
    const files = { "a.rb": "class Cart\n  def OLD = 1\nend", "b.rb": 'a.send("show_#{b}")\n"show_#{b}s"' };
    expect(renames("show_all", "list", files)).toEqual(["no-caller a.rb:2", "computed b.rb:1"]);
  });
});

describe("a qualified name", () => {
  test.each([
    ["A::Crate", "Box", "module A; class OLD; end; OLD; end; module B; class Crate < A::OLD; end; Crate; end"],
    ["A::B#go", "run", "module A; class B; def OLD = 1; end; end; A::B.new.OLD"],
    ["A::Crate", "A::Box", "module A; OLD = 1; end; class B; include A; OLD; end; B::OLD"],
    [
      "A#go",
      "run",
      "class A; def OLD = 1; end; class B < A; def OLD = super; end; class C; def go = 1; end; B.new.OLD; C.new.go",
    ],
    ["A.Make", "Build", "module A; def self.OLD(a) = 1; Make = 2; end; A.OLD(1); A::Make"],
    [
      "A#up?",
      "on?",
      "class A; def OLD? = 1; end; class B; def up? = 1; end; describe(A) { subject { A.new }; it { is_expected.to be_OLD; should be_OLD } }",
    ],
    ["A.make", "build", "class A; def self.OLD = 1; def make = 2; end; A.OLD; A.new.make"],
    ["A#lid", "cap", "class A; def OLD = 1; def OLD=(a); end; end; A.new.OLD ||= 1"],
    ["A#@lid", "@cap", "class A; def a = @OLD = 1; end; class B; def a = @lid = 1; end"],
  ])("%s to %s in %s", (from, to, marked) => void renames(from, to, marked));

  const doors = "class Door; def OLD? = 1; end; class Shop; def open? = 2; end\n";

  test("an unsure call is listed until somebody settles it", () => {
    expect(refusalsOf(`${doors.replace("OLD", "open")}a.open?`, "Door#open?", "ajar?")).toEqual([
      "a.rb:2: it is not sure whose `open?` this is",
    ]);
    renames("Door#open?", "ajar?", `${doors}door.OLD?; x.open?`, {
      judge: ({ receiver }) => receiver.end - receiver.start > 1,
    });
  });

  test("a delegation that is taken brings its own callers", () => {
    const code = "class A; def OLD = 1; end; class B; delegate :OLD, to: :a; end; B.new.OLD";
    renames("A#street", "road", code, { judge: () => true });
  });

  test("a mention outside the named paths is a refusal", () => {
    expect(refusalsOf({ "app/a.rb": "class A; end", "b.rb": "A; A" }, "::A", "B", { only: "app/" })).toEqual([
      "b.rb:1: this file must change in 2 places, and is outside the paths that you named",
    ]);
  });

  test("an unknown one has a suggestion", () => {
    expect(() => refusalsOf("class Door; def open = 1; end", "Door#opne", "b")).toThrow("did you mean `Door#open`?");
  });
});

test.each([
  ["Bin", "Tub", { "a.rb": "class Bin; end", "b.rb": "class Tub; end" }, "a.rb:1: `Tub` is taken, at b.rb:1"],
  ["Bin", "Array", "class Bin; end", "Ruby defines it"],
  [
    "A::Bag",
    "Set",
    "module A; class Bag; end\nSet[1]; end",
    "a.rb:2: `Set` is taken: here it is another's, and would become `A::Set`",
  ],
  [
    "::Bag",
    "Box",
    "class Bag; end; module A; class Box; end\nBag; end",
    "a.rb:2: `Box` would mean the project's `A::Box`",
  ],
  ["a", "b", { "a.rb": "class K; def a = 1; end", "b.rb": "class K; def b = 1; end" }, "taken, at b.rb:1"],
  ["a", "b", "class J; def b = 1; end; class K < J; def a = 1; end", "taken"],
  ["a", "b", "class J; def a = 1; end; class K < J; attr_reader :b; end", "taken"],
  ["a", "b", "module I; def a = 1; end; module J; def b = 1; end; class K; include I, J; end", "taken"],
  ["a", "b", "K = Struct.new(:b) { def a = 1 }", "taken"],
  ["a", "b", "describe K do let(:a) { }; context { let(:b) { } } end", "taken"],
  ["a", "hash", "class K; def a = 1; end", "every object has it"],
  ["a", "format", "class K; def a = 1; def b = format('%d', 1); end", "taken"],
  ["@a", "@b", { "a.rb": "class K; def a = @a; end", "b.rb": "class L < K; attr_writer :b; end" }, "taken, at b.rb:1"],
  ["push", "add", "class K < Array; def push(a) = super; end", "calls `super`"],
  ["perform", "run", "class K < ActiveJob::Base; def perform = 1; end", "a library calls `perform`"],
  ["to_s", "text", "class K; def to_s = 1; end", "Ruby or a library calls `to_s`"],
  [
    "Jar",
    "Jug",
    { "a.rb": "class Jar; end", "b.rb": "Jar.new(", "c.rb": "(" },
    "b.rb:1: this file has `Jar`, and cannot",
  ],
])("%s to %s is refused in %j", (from, to, files, reason) => {
  expect(refusalsOf(files, from, to)).toEqual([expect.stringContaining(reason)]);
});

describe("--in", () => {
  const inCart = (body) => `class Cart\n${body}\ndef drop(n) = n\nend`;

  test.each([
    "def add(OLD, m = OLD) = [OLD += 1, -> { OLD }, [1].each { |n| n }, a.n, '#{n}']",
    "def add(*OLD); begin; rescue => OLD; end; a in [OLD, ^OLD]; for OLD in a do end; end",
    "def add; a { |OLD| OLD }; b { OLD = 1 }; end",
    "sig { params(OLD: T.proc.params(n: A)).void }\nprivate def add(&OLD) = OLD",
    "define_method(:add) { |OLD| OLD }",
  ])("%s", (body) => void renames("n", "count", inCart(body), { in: "Cart#add" }));

  test.each([
    ["def add(n) = log(n:)", "def add(count) = log(n: count)"],
    ["def add(a); a => { n: }; n; end", "def add(a); a => { n: count }; count; end"],
  ])("a key stays in %s", (before, after) => {
    expect(renamed({ "a.rb": inCart(before) }, "n", "count", { in: "Cart#add" }).files["a.rb"]).toBe(inCart(after));
  });

  test.each([
    ["def add(n) = a { |count| n }", "`count` is taken"],
    ["def add(n) = n + count", "where it calls a method"],
    ["def add; /(?<n>.)/ =~ a; n; end", "a named group"],
  ])("%s is refused", (body, reason) => {
    expect(refusalsOf(inCart(body), "n", "count", { in: "Cart#add" })).toEqual([expect.stringContaining(reason)]);
  });

  test("a keyword, with its overrides, signatures and callers", () => {
    const code = [
      "class A; sig { params(OLD: B).void }; def cut(OLD: 0) = OLD; end",
      "class B < A; def cut(OLD:) = super(OLD: OLD + 1); end",
      "A.new.cut(OLD: 1); B.new.send(:cut, :OLD => 2); mail(from: 3)",
      "expect(A.new).to receive(:cut).with(OLD: 4)",
      "A.new.cut(**options)",
    ];
    expect(renames("from:", "start:", code.join("\n"), { in: "A#cut" })).toEqual(["indirect a.rb:5", "symbol a.rb:3"]);
  });

  test("a `super` into a gem keeps the old keyword", () => {
    renames("from:", "start:", "class A < B; def cut(OLD:) = super(from: OLD); end", { in: "A#cut" });
    expect(refusalsOf("class A < B; def cut(from:) = super; end", "from:", "start:", { in: "A#cut" })).toEqual([
      "a.rb:1: this passes `from:` on to a method that keeps that name",
    ]);
  });

  test("a keyword of a job is passed to `perform_later`", () => {
    renames("from:", "start:", "class A < B; def perform(OLD:) = OLD; end; A.perform_later(OLD: 1)", {
      in: "A#perform",
    });
  });

  test("a keyword of `initialize` is passed to `new`", () => {
    const code = "class A; def initialize(OLD:) = OLD; end; class B < A; end; B.new(OLD: 1); C.new(from: 1)";
    renames("from", "start", code, { in: "A#initialize" });
  });
});

describe("leftovers", () => {
  const files = {
    "a.rb": "def total = 1 # the total\nf :total, 'a total'\nf 'a.total', total",
    "b.rbs": "def total: () -> A",
  };

  test("are grouped, with strings that look like code first", () => {
    expect(renamed(files, "total", "net").notes).toEqual([
      "string a.rb:3",
      "symbol a.rb:2",
      "string a.rb:2",
      "comment a.rb:1",
      "other-file b.rbs:1",
    ]);
  });

  test.each([
    [["comments"], "def net = 1 # the net\nf :total, 'a total'\nf 'a.total', net"],
    [["code"], "def net = 1 # the total\nf :total, 'a total'\nf 'a.net', net"],
    [["strings", "symbols"], "def net = 1 # the total\nf :net, 'a net'\nf 'a.net', net"],
  ])("--also %s", (also, after) => {
    expect(renamed(files, "total", "net", { also }).changed).toEqual({ "a.rb": after });
  });

  test("the key of a pattern changes without its variable", () => {
    const { files } = renamed({ "a.rb": "def wide = 1; a => { wide: }; wide" }, "wide", "broad", { also: ["symbols"] });
    expect(files["a.rb"]).toBe("def broad = 1; a => { broad: wide }; wide");
  });

  test("a path in a comment is another's if its namespace is", () => {
    renames("A::Crate", "Box", "module A; class OLD; end; end # OLD, A::OLD, B::Crate", { also: ["comments"] });
  });
});

test("a setter takes its reader along if one call is of both", () => {
  renames("Till#sum=", "total=", "class Till; def OLD = 1; def OLD=(a); end; def add = self.OLD += 1; end");
  renames("Till#sum=", "total=", "class Till; def sum = 1; def OLD=(a); end; def add = self.OLD = sum; end");
});

test("a constant of the singleton class is named after its class", () => {
  renames("Till::MOST", "LIMIT", "class Till; class << self; OLD = 1; def most = OLD; end; end; MOST = 2");
});

test("a class of any object has no method of the instances", () => {
  renames("Till#label", "title", "class Till; def OLD = 1; def self.label = 2; end; def show(a) = a.class.label");
});

test("a subclass of a class that a local holds has its methods", () => {
  renames("Till#open", "start", "class Till; def OLD = 1; end; base = Till; Class.new(base).new.OLD");
});

test("modules that are mixed into unknown objects may stand in for each other", () => {
  const text = `module Sums; def sum = OLD.sum; end
    module Listed; def OLD = []; end
    class Bill; include Sums; def OLD = []; end
    def equip(a) = a.extend(Sums, Listed)`;
  renames("Bill#lines", "items", text);
});

test("a manual is listed, and its history is not", () => {
  const files = {
    "a.rb": "def seal = 1; seal",
    "README.md": "To seal it:\n`crate.seal`",
    "CHANGELOG.md": "`crate.seal`",
  };
  expect(renamed(files, "seal", "close").notes).toEqual(["other-file README.md:2"]);
});

test("the value of a constant is read before the constant exists", () => {
  renames("List::Bill", "OfBills", "class Bill; end; class List; OLD = Builder[Bill].new(Bill); def a = OLD; end");
});

test("a word of a loop is renamed if the block makes only names of it", () => {
  const text = "class Tag; attr_reader :OLD; def same?(a) = %i[OLD id].map { |b| send(b) == a.send(b) }; end";
  renames("major", "first_part", text);
});

test("Forwardable's `delegate` names methods and their target", () => {
  const till = "class Till; def sum = 1; end\n";
  renames("@till", "@desk", `${till}class Shop; attr_reader :OLD; delegate %i[sum] => :OLD; end`);
  const shop = "class Shop; def till = Till.new; delegate [:OLD] => :till; end; Shop.new.OLD";
  renames("Till#sum", "total", till.replace("sum", "OLD") + shop);
});

describe("a bare name on an object that has it from a gem", () => {
  test("stays as a setter, though the project only has a reader", () => {
    const code = "class Cart; def OLD = 1; end\nClock::Client.new { |config| config.token = 1 }\nthing.OLD = 1";
    expect(renames("token", "key", code)).toEqual(["foreign a.rb:2"]);
  });

  test("is renamed and listed if the class is the project's", () => {
    const code = "class Cart; def OLD = 1; end\nclass Login < Clock::Strategy; def a = OLD; end\nCart.new.OLD";
    expect(renames("token", "key", code)).toEqual(["core-method a.rb:2"]);
  });
});
