import { describe, expect, test } from "vitest";
import { judged, TWO } from "./support.js";

const holds = (text, written = "Door#ajar?", start = TWO) =>
  expect(judged(written, { "a.rb": start + text })).toEqual({ "a.rb": start + text });

describe("a collection holds what is put into it", () => {
  test.each([
    "[Door.new].first.ajar? # ours",
    "[Door.new, Shop.new].first.ajar? # unsure",
    "[Shop.new].each(&:ajar?) # another's",
    "[Door.new].select { 1 }.sort.each_with_index { |a, index| a.ajar? } # ours",
    "[1].map { Door.new }.each { _1.ajar? } # ours",
    "[1].map { |a| next Shop.new if a; Door.new }.last.ajar? # unsure",
    "([Door.new] + [Shop.new]).first.ajar? # unsure",
    "([Door.new] << Shop.new).first.ajar? # unsure",
    "[Door.new, *things].first.ajar? # unsure",
    "things.to_a.first.ajar? # unsure",
    "[Door.new].grep(Shop).first.ajar? # another's",
    "a = []; a << Door.new; a[0].ajar? # ours",
    "a = [Door.new]; a.push(Shop.new); a[0].ajar? # unsure",
    "a = [Door.new]; a.map! { 1 }; a[0].ajar? # unsure",
    "a, b = Door.new, Shop.new; b.ajar? # another's",
    "a, b = [Door.new, Shop.new].reverse; b.ajar? # unsure",
    "[[Shop.new, Door.new]].each { |a, b| b.ajar? } # ours",
    "PLACES = { in: Door.new, out: Shop.new }; PLACES[:in].ajar? # ours",
    "PLACES = { in: Door.new, out: Shop.new }; PLACES[way].ajar? # unsure",
    "PLACES = { in: Door.new }; PLACES[way] = Shop.new; PLACES[:in].ajar? # unsure",
    "{ in: Door.new }.fetch(:in) { Shop.new }.ajar? # unsure",
    "{ in: Door.new }.merge(other).values.first.ajar? # unsure",
    "{ Shop.new => Door.new }.each { |key, value| value.ajar? } # ours",
    "{ Shop.new => Door.new }.keys.first.ajar? # another's",
    "class A; attr_reader :all; def initialize = @all = []; def f = all.last.ajar?; end; A.new.all << Door.new # ours",
    "class A; def initialize = @all = [Door.new]; def f = @all.last.ajar?; end; other.all << Shop.new # unsure",
    "class A; def f(*doors) = doors.first.ajar?; end; A.new.f(Door.new, Door.new) # ours",
    "class A; def f(*doors) = doors.first.ajar?; end; A.new.f(Door.new, Shop.new) # unsure",
  ])("%s", (text) => holds(text));

  test("a slice and a nested list are no items", () => {
    const deck = "class Deck; def size = 1; end # ours\n";
    holds("[Deck.new].first.size # ours\n[Deck.new].first(1).size # another's", "Deck#size", deck);
    holds("[Deck.new][0..].size # another's\n[*[[Deck.new]]].first.size # another's", "Deck#size", deck);
  });
});

describe("a block gets what its method yields", () => {
  test.each([
    ["def f = yield(Door.new)", "ours"],
    ["def f(&block) = block.call(Shop.new)", "another's"],
    ["def f(&block) = [Door.new].each(&block)", "ours"],
    ["def f = (yield Door.new; yield Shop.new)", "unsure"],
    ["def f(&block) = (yield Door.new; @later = block)", "unsure"],
    ["def f = (yield Door.new; super)", "unsure"],
  ])("%s", (method, verdict) => holds(`class A; ${method}; end; A.new.f { |a| a.ajar? } # ${verdict}`));

  test("also through `Enumerable`", () => {
    holds("class A; include Enumerable; def each = yield(Door.new); end; A.new.find { 1 }.ajar? # ours");
  });
});

describe("a call gives what the methods that it may reach return", () => {
  test.each([
    "class A; def front = Door.new; end; thing.front.ajar? # ours",
    "class A; def front = Door.new; end; class B; def front = Shop.new; end; thing.front.ajar? # unsure",
    "class A; def first = Door.new; end; thing.first.ajar? # unsure",
    "class A; def front = Door.new; end; class B < Gem::Base; end; B.new.front.ajar? # unsure",
    "def front = Door.new; describe('a') { it { front.ajar? } } # ours",
    "module Made; def made = new.ajar?; end; Door.extend(Made) # ours",
    "class A; def f(a) = case a when 1 then Door.new else raise end; end; A.new.f(1).ajar? # ours",
    "stub_const('Gate', Class.new(Door)); Gate.new.ajar? # ours",
    "(a ? 'text' : Door.new).ajar? # ours",
  ])("%s", (text) => holds(text));

  test("and a delegation goes to a constant, or along a chain", () => {
    holds(`DOOR = Door.new
      class Front; def shop = Shop.new; end
      class Hall
        def front = Front.new
        def_delegator DOOR, :ajar?, :a # ours
        def_delegator "front.shop", :ajar?, :b # another's
      end`);
  });
});

describe("a test of its class tells what a local is", () => {
  test.each([
    "def f(a) = (a.ajar? if a.is_a?(Door)) # ours",
    "def f(a) = (a.ajar? unless a.is_a?(Door)) # unsure",
    "def f(a) = Shop === a && a.ajar? # another's",
    "def f(a) = (a.ajar? if a.is_a?(Door) || b) # unsure",
    "def f(a) = case a when Door then a.ajar? end # ours",
    "def f(a) = case a when Door, Shop then a.ajar? end # unsure",
    "def f(a) = (return unless a.is_a?(Door); a.ajar?) # ours",
    "def f(a) = (return unless a.is_a?(Door); a = b; a.ajar?) # unsure",
    "def f(a) = (list.each { |a| a.ajar? } if a.is_a?(Door)) # unsure",
    "def f(a) = (a.ajar? if a.is_a?(Object)) # unsure",
    "class Door; def ==(other) = self.class == other.class && other.ajar?; end # ours",
    "begin; rescue Shop => e; 1; rescue Door => e; e.ajar?; end # ours",
  ])("%s", (text) => holds(text));
});

test.each([
  ["Job#run", "class Job; def run = 1; end # ours\ndescribe('a') { around { |example| example.run } } # another's"],
  ["Job#read", "class Job; def read = 1; end # ours\nFile.open('a', &:read) # another's"],
  ["Job#update", "class Job; def update = 1; end # ours\nstub_const('ENV', a)\nENV.update # another's"],
  ["Job#log", "class Job; private def log = 1; end # ours\na.log # another's\nallow(a).to receive(:log) # unsure"],
])("an object of Ruby's or a gem's has its own method, whatever %s is", (written, text) => holds(text, written, ""));

test("the methods that one object is given may call each other", () => {
  const text = `Parser.new do |parser|
    def parser.table = 1 # ours
    def parser.add = table # ours
  end`;
  holds(text, "table", "");
});
