import { expect, test } from "vitest";
import { judged, projectOf, TWO } from "./support.js";

test.each([
  [
    "by the receiver",
    "Door#ajar?",
    `${TWO}
    Door.new.ajar? # ours
    Shop.new.ajar? # another's
    Gem::Gate.new.ajar? # another's
    "text".ajar? # another's
    FRONT = Door.new.freeze
    FRONT.ajar? # ours
    def f(door) = door.ajar? # unsure
    doors.map(&:ajar?) # unsure
    Door.new.send(:ajar?) # ours
    Shop.instance_method(:ajar?) # another's`,
  ],
  [
    "by what a local is given",
    "Door#ajar?",
    `${TWO}
    def f(c)
      a = nil
      a = Door.new if c
      a.ajar? # ours
      list.each { |a| a.ajar? } # unsure
      b = Door.new
      b.ajar? # unsure
      b = Shop.new
      d = Door.new
      d, e = c
      d.ajar? # unsure
      Shop.new.tap { |g| g.ajar? } # another's
    rescue Door => error
      error.ajar? # ours
    end`,
  ],
  [
    "by what an instance variable is given, or a method returns",
    "Door#ajar?",
    `${TWO}
    class House
      attr_reader :front
      attr_accessor :back
      def initialize = (@front = Door.new; @back = Door.new; @side = Door.new)
      def shop = @shop ||= Shop.new
      def any(c) = (return c if c; Door.new)
    end
    class Villa < House
      def swap(c) = @side = c
      def f = @front.ajar? # ours
      def g = front.ajar? # ours
      def h = @back.ajar? # unsure
      def set(c) = self.back = c
      def i = @side.ajar? # unsure
      def j = shop.ajar? # another's
      def k = any(c).ajar? # unsure
    end`,
  ],
  [
    "by a signature",
    "Door#ajar?",
    `${TWO}
    class House
      sig { params(a: T.nilable(Door), b: Shop).returns(Shop) }
      def f(a, b)
        a&.ajar? # ours
        b.ajar? # another's
        T.let(c, Door).ajar? # ours
      end
      def g(a) = a.ajar? # unsure
      def h = f(1, 2).ajar? # another's
    end`,
  ],
  [
    "by the arguments",
    "Door#slam",
    `
    class Door; def slam(force) = 1; end # ours
    class Poem; def slam = 1; end # another's
    a.slam(1) # ours
    a.slam # another's
    a.slam(*b) # unsure`,
  ],
  [
    "by a name that nothing else has",
    "Door#slam",
    `
    class Door; def slam = 1; end # ours
    a.slam # ours
    a.each(&:slam) # ours`,
  ],
  [
    "not by a name that Ruby has",
    "Door#close",
    `
    class Door; def close = 1; end # ours
    a.close # unsure
    File.new("a").close # another's`,
  ],
  [
    "not by a name that a gem is seen to have",
    "Post#headline",
    `
    class Post < ActiveRecord::Base; def headline = 1; end # ours
    class Page < ActiveRecord::Base; def f = headline; end # another's
    a.headline # unsure`,
  ],
  [
    "not by a name whose super goes to a gem",
    "Post#publish",
    `
    class Post < Gem::Base; def publish = super; end # ours
    class Draft < Post; def publish = 1; end # ours
    a.publish # unsure`,
  ],
  [
    "with overrides both ways",
    "Gate#ajar?",
    `${TWO}
    class Gate < Door; def ajar? = !super; end # ours
    class Hatch < Door; def ajar? = true; end # ours
    module Alarmed; def ajar? = super; end # ours
    class Hatch; prepend Alarmed; end
    class Door; def f = ajar?; end # ours
    door = Door.new
    def door.ajar? = false # ours`,
  ],
  [
    "in a module, by what includes it",
    "Door#ajar?",
    `${TWO}
    module Hinged; def f = ajar?; end # ours
    module Staffed; def f = ajar?; end # another's
    module Spare; def f = ajar?; end # unsure
    class Door; include Hinged; end
    class Shop; include Staffed; end`,
  ],
  [
    "of a class itself",
    "Door.fit",
    `
    class Door
      def self.fit = 1 # ours
      def fit = 2 # another's
      class << self
        def f = fit # ours
        alias place fit # ours
      end
      def g = self.class.fit # ours
      fit # ours
    end
    class Gate < Door; end
    Gate.fit # ours
    Gate.new.fit # another's`,
  ],
  [
    "through a concern",
    "Door.locked",
    `
    module Lockable
      extend ActiveSupport::Concern
      included { locked } # ours
      class_methods do
        def locked = 1 # ours
      end
    end
    class Door; include Lockable; end
    class Shop; def self.locked = 1; end # another's
    Door.locked # ours`,
  ],
  [
    "through a hook",
    "Door#bolt",
    `
    module Lockable
      def self.included(base)
        base.class_eval { attr_reader :bolt } # ours
      end
    end
    class Door; include Lockable; end
    class Shop; def bolt = 1; end # another's
    Door.new.bolt # ours`,
  ],
  [
    "defined in other ways",
    "Door#ajar?",
    `${TWO}
    class A < Door; attr_reader :open; alias ajar? open; end # ours
    class B < Door; define_method(:ajar?) { 1 }; end # ours
    Class.new(Door) { def ajar? = 1 } # ours
    Shop.class_eval { def ajar? = 1 } # another's
    klass.class_eval { def ajar? = 1 } # unsure
    def thing.ajar? = !super # unsure`,
  ],
  [
    "a member of a struct",
    "Point#east",
    `
    class Point < Struct.new(:east); def f = east; end # ours
    Wind = Data.define(:east) { def f = east } # another's
    Point.new(1).east += 1 # ours`,
  ],
  [
    "a module function",
    "Text.clip",
    `
    module Text
      module_function
      def clip = 1 # ours
    end
    class Hair; def clip = 1; end # another's
    Text.clip # ours`,
  ],
  [
    "in a callback",
    "Door#ajar?",
    `${TWO}
    class Door
      before_save :ajar? # ours
      validate { ajar? } # ours
    end
    class Shop; before_save :log, if: :ajar?; end # another's`,
  ],
  [
    "behind a delegator",
    "Door#ajar?",
    `${TWO}
    class Wrapper < SimpleDelegator; def f = ajar?; end # unsure
    class Ghost < Gem::Base; def method_missing(*) = 1; def f = ajar?; end # unsure`,
  ],
  [
    "in a block that is run on another object",
    "Recipe#stir",
    `
    class Recipe
      def self.write(&block) = new.instance_eval(&block)
      def stir(times) = 1 # ours
    end
    class Crowd; def stir(times) = 1; end # another's
    Recipe.write { stir 3 } # ours`,
  ],
  [
    "in specs",
    "Door#ajar?",
    `${TWO}
    RSpec.describe Door do
      let(:shop) { Shop.new }
      it { subject.ajar? } # ours
      it { expect(described_class.new).to be_ajar } # ours
      it { allow(shop).to receive(:ajar?) } # another's
      context "with its own" do
        let(:ajar?) { 1 } # another's
        it { ajar? } # another's
      end
    end`,
  ],
  [
    "an instance variable",
    "Door#@lock",
    `
    class Door
      def initialize = @lock = 1 # ours
      attr_reader :lock # ours
      def self.f = @lock # another's
    end
    class Gate < Door; def f = @lock; end # ours
    class Shop; def f = @lock ||= 1; end # another's
    a.instance_variable_get(:@lock) # unsure`,
  ],
  [
    "a class variable",
    "Door#@@count",
    `
    class Door; @@count = 0; class << self; def f = @@count; end; end # ours
    class Gate < Door; def f = @@count; end # ours
    class Shop; @@count = 0; end # another's`,
  ],
])("whose method: %s", (_, written, text) => {
  expect(judged(written, { "a.rb": text })).toEqual({ "a.rb": text });
});

test("what a method of a class mixes in may override what a subclass inherits", () => {
  const text = `
    module Hurried; def pace = 2; end # ours
    class Walk
      def self.hurry! = include(Hurried)
      def pace = 1 # ours
      def f = pace # ours
    end
    class Poem; def pace = 1; end # another's`;
  expect(judged("Hurried#pace", { "a.rb": text })).toEqual({ "a.rb": text });
});

test.each([
  [
    "Post#byline",
    `
    class Post < ApplicationRecord
      scope :recent, -> { order(:id) }
      def byline = 1 # ours
    end
    class Page < ApplicationRecord
      belongs_to :origin, class_name: "Post"
      belongs_to :owner, polymorphic: true
      has_many :posts
      has_many :pages, through: :links, source: :post
      def byline = 2 # another's
      def f = origin.byline # ours
      def g = posts.recent.first.byline # ours
      def h = owner.byline # unsure
      def i = pages.first.byline # unsure
    end
    Page.where(a: 1).find(2).byline # another's
    Post.first(2).byline # unsure`,
  ],
  [
    "PostMailer#notice",
    `
    class PostMailer < ActionMailer::Base; def notice = 1; end # ours
    class PageMailer < ActionMailer::Base; def notice = 1; end # another's
    PostMailer.notice.deliver # ours
    PostMailer.with(a: 1).notice # ours
    expect(PostMailer).to receive(:notice) # ours
    PageMailer.notice # another's`,
  ],
])("by what Rails returns and passes on: %s", (written, text) => {
  expect(judged(written, { "a.rb": text })).toEqual({ "a.rb": text });
});

test("a call with a receiver reaches no private method", () => {
  const text = `
    class Door; def ajar? = 1; end # ours
    class Safe
      private
      def ajar? = 2 # another's
    end
    class Vault; private attr_reader :lock; private def ajar? = 3; end # another's
    thing.ajar? # ours
    thing.send(:ajar?) # unsure`;
  expect(judged("Door#ajar?", { "a.rb": text })).toEqual({ "a.rb": text });
  const exposed = {
    "a.rb": text.replace("thing.ajar? # ours", "thing.ajar? # unsure"),
    "b.rb": "Safe.send(:public, :ajar?) # another's",
  };
  expect(judged("Door#ajar?", exposed)).toEqual(exposed);
});

test("by what a factory or a `let` makes", () => {
  const text = `${TWO}
    FactoryBot.define do
      factory(:door) { factory :red_door }
      factory :store, class: "Shop"
      factory :kiosk, parent: :store
    end
    describe "doors" do
      let(:front) { door = create(:red_door); door.save; door }
      it { front.reload.ajar? } # ours
      it { FactoryBot.build(:kiosk).ajar? } # another's
      it { create(:gate).ajar? } # unsure
    end`;
  expect(judged("Door#ajar?", { "a.rb": text })).toEqual({ "a.rb": text });
});

test("a view reaches helpers and controllers, and no model", () => {
  const files = {
    "a.rb": "module PostsHelper; def byline = 1; end # ours\nclass Post; def byline = 1; end # another's",
    "app/views/a.html.erb": "<%= byline %> <%# ours %>\n<%= Post.new.byline %> <%# another's %>",
  };
  expect(judged("PostsHelper#byline", files)).toEqual(files);
});

test("a mention has the range of its name, and says how it is spelled", () => {
  const text = "class Jar\n  attr_writer :lid\n  def f = other.lid += 1\nend\n";
  const [defined, called] = projectOf({ "a.rb": text }).mentionsOf("lid=");
  const slice = ({ start, end }) => text.slice(start, end);
  expect([slice(defined), defined.role, defined.spelling.suffix, defined.owner]).toEqual([
    "lid",
    "definition",
    "=",
    { name: "Jar", isSingleton: false },
  ]);
  expect([slice(called), slice(called.receiver), called.spelling, called.owner]).toEqual(["lid", "other", null, null]);
});

test("a loop over a list defines a method for each word", () => {
  const text = `class Door
    STATES = %i[ajar locked].freeze
    STATES.each { |state| define_method("#{state}?") { @state == state } }
    %w[hinge knob].each { |part| attr_writer part }
  end`;
  const project = projectOf({ "a.rb": text });
  const told = (name) =>
    project.mentionsOf(name).map(({ start, end, role, spelling }) => [text.slice(start, end), role, spelling]);
  expect(told("locked?")).toEqual([["locked", "definition", { prefix: "", suffix: "", isDerived: true }]]);
  expect(told("knob=")).toEqual([["knob", "definition", { prefix: "", suffix: "=", isDerived: false }]]);
});

test("a written name is looked up in the ancestors, and in namespaces if the top level lacks it", () => {
  const project = projectOf({
    "a.rb": "class A; def f; end; end; module M; class A; def f; end; def g; end; end; class B < A; end; end",
  });
  const named = (written) =>
    project.declarationsNamed(written).map(({ name, owner }) => (owner ? `${owner.name}#${name}` : name));
  expect(["A", "::A", "A#f", "A#g", "B#f", "f", "A.f", "Z", ""].map(named)).toEqual([
    ["A", "M::A"],
    ["A"],
    ["A#f"],
    ["M::A#g"],
    ["M::A#f"],
    ["A#f", "M::A#f"],
    [],
    [],
    [],
  ]);
});
