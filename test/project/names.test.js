import { describe, expect, test } from "vitest";
import { parse, walk } from "../../src/index.js";
import { BUILT_IN_NAMES, NameTable } from "../../src/project/names/table.js";

/** `+a` is a definition and `a` a reference; `~` marks a derived name. Its owner follows in brackets. */
function namesIn(code, table = BUILT_IN_NAMES) {
  const found = [];
  const visit = (call, ancestors) => void found.push(...table.namesIn(call, ancestors));
  walk(parse(code).ast, { send: visit, csend: visit });
  return found.map(({ name, role, isDerived, of, on, start, end, prefix, suffix }) => {
    if (!isDerived) expect(prefix + code.slice(start, end) + suffix).toBe(name);
    const owner = [of, ...(on === null ? [] : [code.slice(on.start, on.end)])].join(" ");
    return `${role === "definition" ? "+" : ""}${isDerived ? "~" : ""}${name}${owner === "instances" ? "" : `[${owner}]`}`;
  });
}

const rows = (cases) => test.each(cases)("%s", (code, names) => expect(namesIn(code).join(" ")).toBe(names));

describe("Ruby", () => {
  rows([
    ["a&.send(:b, :c); a.method 'd'", "b[value a] d[value a]"],
    ["attr_accessor :a, *%w[b]", "+a +a= @a +b +b= @b"],
    ['alias_method "a", :"b"', "+a b"],
    ["A.send(:define_method, :a) { }", "define_method[value A] +a[instances A]"],
    ["module_function :a", "a +a[value]"],
    [
      "Struct.new('S', :a, keyword_init: true)",
      "+a[instances Struct.new('S', :a, keyword_init: true)] +a=[instances Struct.new('S', :a, keyword_init: true)]",
    ],
    ["A.new(:a)", ""],
    ["a.inject(0, :b); a.inject(:c) { }", "b[unknown]"],
    ["A.const_get('B::C'); private_constant :D", "B::C[value A] D[value]"],
    ["a.instance_variable_set(:@b, :@c)", "+@b[value a]"],
    ["def_delegator :@a, :b, :c", "@a +c b[target :@a]"],
    ["def_delegators :a, :b, :c", "a +b +c b[target :a] c[target :a]"],
    ['socket.send("no name", 0); send("\\x61"); send("a#{b}")', ""],
  ]);
});

describe("Rails", () => {
  rows([
    ["before_action :a, :b, only: %i[c d], if: :e, prepend: true", "a b e c d"],
    [
      "validates :a, presence: true, unless: [:b, -> { c }]",
      "b a ~PresenceValidator[nesting] ~UnlessValidator[nesting]",
    ],
    ["delegate :a, :b, to: :c, allow_nil: true", "+a +b a[target :c] b[target :c] c"],
    ["delegate :a, to: :b, prefix: true", "a[target :b] +b_a +b_a b"],
    ["delegate :a, to: :B", "+a a[target :B] B B[nesting]"],
    ["scope :a, -> { }; scope :api, path: 'a' do end", "+a[value]"],
    ["has_many :boxes", "+boxes +boxes= +~box_ids +~box_ids= ~Box[nesting]"],
    ["has_many :boxes, class_name: '::A', through: :b", "+boxes +boxes= +~box_ids +~box_ids= ::A[nesting] b"],
    ["'A::B'.constantize; a.constantize", "A::B[top]"],
    ["assigns(:a)", "@a[unknown]"],
  ]);
});

describe("tests", () => {
  rows([
    ["let(:a) { }", "+a"],
    ["expect(a).to receive(:b).once { }", "b[value a]"],
    ["allow_any_instance_of(A).to receive_messages(a: 1, b: 2)", "a[instances A] b[instances A]"],
    ["expect(a).to have_received(:b)", "b[value a]"],
    [
      "assert_operator a, :b?, 1; refute_predicate a, :c?; assert_not_respond_to a, :d",
      "b?[value a] c?[value a] d[value a]",
    ],
    ["a.should be_late; is_expected.to have_key(:b)", "late?[value a] has_key?[value is_expected]"],
    ["A.any_instance.stubs(:a); a.expects(b: 1)", "a[instances A] b[value a]"],
    ["factory :wooden_box; factory :a, class: 'B'", "~WoodenBox[top] B[top]"],
    ["create(:a, :b, c: 1); A.create(d: 1)", "c=[unknown]"],
  ]);
});

test("a project adds rows", () => {
  const table = new NameTable([{ calls: "on_event", args: "$_, call: $N", refers: "handle_$N" }]);
  expect(namesIn("on_event :a, call: :b; private :c", table)).toEqual(["handle_b", "c"]);
});
