import { describe, expect, test } from "vitest";
import { judged, TWO } from "./support.js";

const holds = (written, text, path = "a.rb") => expect(judged(written, { [path]: text })).toEqual({ [path]: text });

describe("a parameter is what its callers pass", () => {
  test.each([
    [
      "by position, by keyword and by default",
      `class House
      def one(a, b) = a.ajar? # ours
      def two(a, b) = b.ajar? # another's
      def pick(a:) = a.ajar? # ours
      def spare(a = Shop.new) = a.ajar? # unsure
      def late(a = nil, b) = b.ajar? # unsure
      def f = [one(Door.new, Shop.new), one(nil, 1), two(Door.new, Shop.new)]
      def g = [pick(a: Door.new), spare(Door.new), late(Door.new)]
      end`,
    ],
    [
      "through `new`, `super`, a writer and a circle",
      `class Room
        attr_accessor :exit, :outer
        def initialize(exit, outer = nil) = (@exit = exit; @outer = outer)
        def inner = Room.new(outer.exit, self)
        def f = outer.exit.ajar? # ours
      end
      class Hall < Room; def initialize = super(Door.new); end
      class Cell < Room; def initialize(exit) = super; end
      Cell.new(Door.new).exit = Door.new`,
    ],
  ])("%s", (_, text) => holds("Door#ajar?", TWO + text));

  test.each([
    ["nothing calls it", ""],
    ["one caller passes something unknown", "House.new.f(Door.new); other.f(thing)"],
    ["one caller passes another's", "House.new.f(Door.new); House.new.f(Shop.new)"],
    ["a splat hides the argument", "House.new.f(Door.new); House.new.f(*things)"],
    ["a symbol names it", "House.new.f(Door.new); things.each(&House.new.method(:f))"],
    ["a `super` passes another's", "House.new.f(Door.new); class Villa < House; def f(a) = super(Shop.new); end"],
    ["a gem may call it", "House.new.f(Door.new); class House; include Gem::Hooks; end"],
  ])("and unknown if %s", (_, calls) => {
    holds("Door#ajar?", `${TWO}class House; def f(a) = a.ajar?; end # unsure\n${calls}`);
  });

  test("and unknown if Ruby may call the method, or a computed class may be made", () => {
    holds("Door#ajar?", `${TWO}class House; def <=>(a) = a.ajar?; end # unsure\nHouse.new <=> Door.new`);
    holds(
      "Door#ajar?",
      `${TWO}class House; def initialize(a) = a.ajar?; end # unsure\nHouse.new(Door.new); kind.new(b)`,
    );
  });
});

describe("the other calls on a variable rule out the classes that lack them", () => {
  const SLAM = `${TWO}class Door; def slam = 1; end\n`;

  test.each([
    "def f(a) = (a.slam; a.ajar?) # ours",
    "def f(a) = (a.ajar?; a.slam) # ours",
    "def f(a) = (a.slam; a.ajar? if c) # ours",
    "def f(a) = (a.ajar? if a.slam) # ours",
    "def f = (@a.slam; @a.ajar?) # ours",
    "def f(a) = c ? a.slam : a.ajar? # unsure",
    "def f(a) = (a.slam if c; a.ajar?) # unsure",
    "def f(a) = (list.each { a.slam }; a.ajar?) # unsure",
    "def f(a) = (return a.ajar? if c; a.slam) # unsure",
    "def f(a) = (a.ajar?; raise if c; a.slam) # unsure",
    "def f(a) = (a.slam; a = b; a.ajar?) # unsure",
    "def f(a) = (a.slam; while c do a.ajar?; a = b end) # unsure",
    "def f(a) = (a.slam; list.each { |a| a.ajar? }) # unsure",
    "def f(a) = (a.slam rescue nil; a.ajar?) # unsure",
    "def f(a) = (a.undefined_here; a.ajar?) # unsure",
    "def f = (take.slam; take.ajar?) # unsure",
    "def f = @a.slam\ndef g = @a.ajar? # unsure",
  ])("%s", (text) => holds("Door#ajar?", SLAM + text));

  test.each([
    "include Gem::Parts",
    "extend Gem::Macros",
    "def method_missing(*) = 1",
    "NAMES.each { |name| define_method(name) { } }",
    "class_eval code",
  ])("but not one that has `%s`", (body) => {
    holds("Door#ajar?", `${SLAM}class Shop; ${body}; end\ndef f(a) = (a.slam; a.ajar?) # unsure`);
  });

  test("and Ruby's own, by a name that only the project has", () => {
    const door = "class Door; def close = 1; def slam = 1; end # ours\n";
    holds("Door#close", `${door}def f(a) = (a.slam; a.close) # ours\ndef g(a) = (a.to_s; a.close) # unsure`);
    holds("Door#close", `${door}class Post < Gem::Base; def slam = 1; end\ndef f(a) = (a.slam; a.close) # unsure`);
  });
});

test.each([
  [
    "an attribute takes no block",
    "Atlas#map",
    `class Atlas; attr_reader :map; end # ours
    a.map { 1 } # another's
    b.map(&:c) # another's
    d.map # unsure`,
  ],
  [
    "a splat adds to the arguments that are seen",
    "Door#slam",
    `class Door; def slam(a) = 1; end # ours
    class Poem; def slam(a, b, c = 1) = 1; end # another's
    a.slam(1, 2, *c) # another's
    b.slam(1, **c) # unsure`,
  ],
  [
    "a conversion gives one of Ruby's classes",
    "Deck#reverse",
    `class Deck; def reverse = 1; def keys = self; end # ours
    a.to_s.reverse # another's
    a.split.reverse # another's
    a.keys.reverse # unsure`,
  ],
  [
    "a `new` that calls `super` gives an instance",
    "Door#ajar?",
    `${TWO}class Door; def self.new(id) = all[id] ||= super; end
    class Shop; def self.new(id) = all[id]; end
    Door.new(1).ajar? # ours
    Shop.new(1).ajar? # unsure`,
  ],
  [
    "a relation yields its records",
    "Post#byline",
    `class Post < ApplicationRecord; def byline = 1; end # ours
    class Page < ApplicationRecord; def byline = 2; end # another's
    Post.where(a: 1).find_each { |a| a.byline } # ours
    Page.all.map { |a| a.byline } # another's
    list.each { |a| a.byline } # unsure`,
  ],
  [
    "the methods that one call on `self` reaches are of one family",
    "Door#ajar?",
    `module Lit; def f = ajar?; end # ours
    class Door; include Lit; def ajar? = 1; end # ours
    class Gate; include Lit; def ajar? = 1; end # ours
    class Shop; def ajar? = 1; end # another's`,
  ],
  [
    "an example is run on its group",
    "Door#ajar?",
    `${TWO}def run(thing, &block) = thing.instance_eval(&block)
    shared_examples "a" do
      it { ajar? } # another's
      it { run(a) { ajar? } } # unsure
    end`,
  ],
])("%s", (_, written, text) => holds(written, text));

test("a delegation goes to what its target gives", () => {
  const text = (call) => `${TWO}class House\ndef shop = @shop = Shop.new\n${call} # another's\nend`;
  holds("Door#ajar?", text("delegate :ajar?, to: :shop"));
  holds("Door#ajar?", text("def_delegators :@shop, :ajar?"));
});

test("a helper is mixed into its spec", () => {
  const text = `module DoorsHelper; def ajar? = 1; end # ours
    module ShopsHelper; def ajar? = 1; end # another's
    describe DoorsHelper do
      it { ajar? } # ours
      it { helper.ajar? } # ours
    end`;
  holds("DoorsHelper#ajar?", text, "spec/helpers/doors_helper_spec.rb");
});

test("a spec of Minitest has what the project adds to its classes", () => {
  holds(
    "Minitest::Spec#ajar?",
    `class Minitest::Spec; def ajar? = 1; end # ours\ndescribe("a") { it { ajar? } } # ours`,
  );
});

test.each([
  ["private :lock", "another's"],
  ["private :lock if quiet", "unsure"],
  ["private :lock; public :lock", "unsure"],
  ["class << self; private :lock; end", "unsure"],
])("after `%s`, a call from outside is %s", (visibility, verdict) => {
  const files = {
    "a.rb": `class Gate; def lock = 1; ${visibility}; end; class Pin; def lock = 2; end`,
    "b.rb": "thing.lock",
  };
  expect(judged("Gate#lock", files)["b.rb"]).toBe(`thing.lock # ${verdict}`);
});

test("a verifying double is an instance of its class", () => {
  const text = `describe "a" do
    let(:door) { instance_double(Door, ajar?: true) } # ours
    let(:shop) { instance_spy(Shop, "name", { ajar?: true }) } # another's
    let(:thing) { instance_double("Door", ajar?: true) } # unsure
    it { allow(door).to receive(:ajar?) } # ours
    it { shop.ajar? } # another's
    it { thing.ajar? } # unsure
  end`;
  holds("Door#ajar?", TWO + text);
});

test("what a chain of calls on a gem gives may be that gem's", () => {
  const text = `class Door; def ajar? = 1; def twin = other; end
  Clock.zones[:a].door.ajar? # unsure
  Clock.zones[:a].twin.ajar? # ours
  zones[:a].door.ajar? # ours`;
  holds("Door#ajar?", text.replace("other; end", "other; end # ours"));
});
