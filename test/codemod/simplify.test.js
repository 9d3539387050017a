// `simplify` folds what a replacement made constant or empty. Here `on` becomes true, `off` false, and `pry` goes.
import { describe, expect, test } from "vitest";
import { rewrite } from "../../src/index.js";
import { lines } from "./helpers.js";

const RULES = Object.entries({ on: "true", off: "false", pry: "" }).map(([pattern, replacement]) => {
  return { pattern, replacement, simplify: true, keepStyle: true };
});

function simplifies(title, rows, options) {
  describe(title, () => {
    test.each(rows)("%j", (source, expected) => {
      const { code, refused, overlapped, diagnostics } = rewrite(source, RULES, options);
      expect([...refused, ...overlapped, ...diagnostics]).toEqual([]);
      expect(code).toBe(expected);
    });
  });
}

simplifies("operators", [
  ["p(!on, (not off), !!on)", "p(false, true, true)"],
  ["p(on && a, off && a, on || a, off || a)", "p(a, false, true, a)"],
  ["x if a && on; x if a || off; x if on and a", "x if a; x if a; x if a"],
  ["x if a && (on && b) && !(off || c)", "x if a && b && !c"],
  ["x if a && (on && (b || c))", "x if a && (b || c)"],
  ["on && a; off && b; c && on; @d && off; e", "a; c; e"],
  ["while on && a do b end; c while off; d", "while a do b end; d"],
  ["x if true && on; y if true", "x; y if true"],
]);

simplifies("values stay", [
  ["p(a && on, a || off, a && off, @a || on)", "p(a && true, a || false, a && false, @a || true)"],
  ["p(a == 1 && on, !a || off, @a.nil? && off, a.nil? && off)", "p(a == 1, !a, false, a.nil? && false)"],
  ["p(a && on && b, a || off || b, a && on || b, (@a || on) && b)", "p(a && b, a || b, a && true || b, b)"],
  ["it { a; b if off }; p(configure { a; b if off })", "it { a }; p(configure { a; nil })"],
  ["x = (a if off); y = (off ? 1 : 2) + 3", "x = nil; y = 2 + 3"],
  ["def f; a; b if off; end", "def f; a; nil; end"],
  ["def initialize; a; b if off; end", "def initialize; a; end"],
  ["l.each { a; b if off }; l.map { a; b if off }", "l.each { a }; l.map { a; nil }"],
  ["l.map.each_with_index { a; b if off }", "l.map.each_with_index { a; nil }"],
  ['"#{a if off}#{on ? 1 : 2}"', '"#{nil}#{1}"'],
  ["def f = (a if off)", "def f = nil"],
  ["p((a if off) || b)", "p(b)"],
]);

simplifies("effects stay", [
  ["x if a || on; y", "a; x; y"],
  ["x if a && off; y", "a; y"],
  ["x if @a.nil? && B == 1 && off; y", "y"],
  ["x if a && (b && off); y", "a && b; y"],
  ["x if (v = on); p v", "v = true; x; p v"],
  ["p((a || on) ? 1 : 2)", "p((a; 1))"],
  [
    lines("if a", "  b", "elsif c || on", "  d", "else", "  e", "end"),
    lines("if a", "  b", "else", "  c", "  d", "end"),
  ],
  [
    lines("if a", "  b", "elsif c && off", "  d", "elsif e", "  f", "end"),
    lines("if a", "  b", "elsif (c; e)", "  f", "end"),
  ],
]);

simplifies("variables stay", [
  [lines("v = 1 if off", "p v"), lines("v = nil", "p v")],
  [lines("v = 0", "v = 1 if off", "p v"), lines("v = 0", "p v")],
  [lines("v = 1 if off", "a"), lines("a")],
  [lines("if on then l.each { |x| v = x } else v = 1 end", "p v"), lines("l.each { |x| v = x }", "v = nil", "p v")],
  [
    lines("begin", "  v = 1 if off", "  p v", "  v = 2", "rescue", "  retry", "end"),
    lines("v = nil", "begin", "  p v", "  v = 2", "rescue", "  retry", "end"),
  ],
  [lines("if off then v = 1 else v = 2 end", "p v"), lines("v = 2", "p v")],
  [lines("off && (v = 1)", "l.each { v = 2 }", "p v"), lines("v = nil", "l.each { v = 2 }", "p v")],
  [
    lines("while a", "  v = 1 if off", "  p v", "  v = 2", "end"),
    lines("v = nil", "while a", "  p v", "  v = 2", "end"),
  ],
  [
    lines("def f", "  return if on", "  v = 1", "ensure", "  p v", "end"),
    lines("def f", "  return", "ensure", "  v = nil", "  p v", "end"),
  ],
]);

simplifies("branches", [
  [
    lines("def f", "  if on", "    a", "    b", "  else", "    c", "  end", "  d", "end"),
    lines("def f", "  a", "  b", "  d", "end"),
  ],
  [lines("unless on", "  a", "else", "  b", "end"), lines("b")],
  [lines("if off", "  a", "elsif b", "  c", "else", "  d", "end"), lines("if b", "  c", "else", "  d", "end")],
  [lines("if a", "  b", "elsif on", "  c", "elsif d", "  e", "end"), lines("if a", "  b", "else", "  c", "end")],
  [lines("if a", "  b", "elsif off", "  c", "elsif d", "  e", "end"), lines("if a", "  b", "elsif d", "  e", "end")],
  ["if a then b elsif off then c else d end", "if a then b else d end"],
  [
    lines("x = if a", "      b", "    elsif on", "      c", "    else", "      d", "    end"),
    lines("x = if a", "      b", "    else", "      c", "    end"),
  ],
  [lines("x = if on", "      a", "    else", "      b", "    end"), lines("x = a")],
  [lines("@x ||= if on", "  a", "  b", "end"), lines("@x ||= begin", "  a", "  b", "end")],
  [lines("if on", "  a <<~T", "    text", "  T", "end"), lines("a <<~T", "  text", "T")],
  ["if on\r\n  a\r\n  b\r\nend\r\n", "a\r\nb\r\n"],
]);

simplifies("what is left empty", [
  [lines("pry if @a", "b"), lines("b")],
  [lines("pry if a", "a && pry", "b"), lines("a", "a", "b")],
  [lines("if @a", "  b unless on", "end", "c"), lines("c")],
  [lines("if a", "  pry", "else", "  b", "end"), lines("unless a", "  b", "end")],
  [lines("if a", "  b", "else", "  pry", "end"), lines("if a", "  b", "end")],
  [lines("if a", "  b", "elsif @c", "  pry", "end"), lines("if a", "  b", "end")],
  [lines("def f", "  a if off", "end"), lines("def f", "end")],
  [lines("on", "a"), lines("a")],
]);

simplifies("code after a jump", [
  [lines("def f", "  return a if on", "", "  b", "  c", "end"), lines("def f", "  return a", "end")],
  [lines("def f", "  return unless on", "", "  b", "end"), lines("def f", "  b", "end")],
  [
    lines("l.each do", "  if on", "    a", "    next", "  end", "  b", "end"),
    lines("l.each do", "  a", "  next", "end"),
  ],
  [lines("def f", "  on or raise E", "  off or raise F", "  a", "end"), lines("def f", "  raise F", "end")],
  [lines("def f", "  x = if on then return 1 else 2 end", "  x", "end"), lines("def f", "  return 1", "end")],
  [lines("def f", "  a if on", "  return", "  b", "end"), lines("def f", "  a", "  return", "  b", "end")],
]);

simplifies("comments go with their branch", [
  [
    lines(
      "# Rollout.",
      "if on",
      "  # New.",
      "  a # why",
      "else # old",
      "  # Old.",
      "  b",
      "end",
      "# When off.",
      "c if off # noisy",
      "d",
    ),
    lines("# Rollout.", "# New.", "a # why", "d"),
  ],
]);

simplifies(
  "ERB",
  [
    [
      lines("<p>", "  <% if on %>", "    new", "  <% else %>", "    old", "  <% end %>", "</p>"),
      lines("<p>", "  new", "</p>"),
    ],
    [lines("<% if off -%>", "  a", "<% elsif b -%>", "  b", "<% end -%>"), lines("<% if b -%>", "  b", "<% end -%>")],
    [
      lines("<% if a %>", "  a", "<% elsif on %>", "  b", "<% else %>", "  c", "<% end %>"),
      lines("<% if a %>", "  a", "<% else %>", "  b", "<% end %>"),
    ],
    ["<p><%= a if off %><%= on ? b : c %></p>", "<p><%= b %></p>"],
    ["<% l.each do %><% next if on %>a<% end %>", "<% l.each do %><% next %>a<% end %>"],
  ],
  { template: "erb" },
);

simplifies(
  "Haml",
  [
    [lines("%div", "  - if on", "    %p new", "  - else", "    %p old", "  = a if off"), lines("%div", "  %p new")],
    [
      lines("- if a", "  %p a", "- elsif on", "  %p b", "- else", "  %p c"),
      lines("- if a", "  %p a", "- else", "  %p b"),
    ],
  ],
  { template: "haml" },
);

simplifies(
  "Slim",
  [[lines("- if off", "  p a", "- elsif b", "  p b", "- unless on", "  p c"), lines("- if b", "  p b")]],
  { template: "slim" },
);

test("only a rule that asks for it is folded", () => {
  const rules = [RULES[0], { pattern: "off", replacement: "false" }];
  expect(rewrite("a if on; b if off", rules).code).toBe("a; b if false");
});

test("what another rule moves keeps its value", () => {
  const rules = [...RULES, { pattern: "$B if $C", replacement: "check($C) { $B }", where: { B: "^b" } }];
  expect(rewrite("b if a && on", rules).code).toBe("check(a && true) { b }");
});

test("a match that is folded away counts as applied", () => {
  expect(rewrite("if on then a else b if off end", RULES).applied).toHaveLength(2);
});

test("a match whose fold would not be Ruby is left whole", () => {
  const source = lines("def f", "  p(on ? (return 1) : 2)", "  a if on", "end");
  const { code, refused } = rewrite(source, RULES);
  expect(code).toBe(lines("def f", "  p(on ? (return 1) : 2)", "  a", "end"));
  expect(refused).toMatchObject([{ start: 10, reason: expect.stringContaining("it cannot be simplified") }]);
});

test.each([
  ["an operand", "a if b && pry", RULES],
  ["an assignment that ran", "a if flag(v = 1); p v", { pattern: "flag($_)", replacement: "true", simplify: true }],
])("%s is not dropped", (_, source, rules) => {
  expect(rewrite(source, rules)).toMatchObject({ code: source, refused: [{}] });
});

test("what a person may tidy is listed", () => {
  const source = lines(
    "class A",
    "  def empty; pry; end",
    "  def constant = on",
    "  def guard; return false unless off; old; end",
    "  def vars; kept = on; gone = 1; p gone if off; p kept; end",
    "  def last; a; b if off; end",
    "  def run; shared if off; asked? && off; p(shared && on); end",
    "  private",
    "  def old = 1",
    "  def shared = 2",
    "end",
  );
  const topics = rewrite(source, RULES).notices.map(({ topic, places }) => [
    topic,
    ...places.map(({ start, end }) => source.slice(start, end)),
  ]);
  expect(topics).toEqual([
    ["empty-method", "empty"],
    ["constant-method", "constant", "guard"],
    ["uncalled-method", "old"],
    ["constant-variable", "kept = on"],
    ["unread-variable", "gone = 1"],
    ["kept-effect", "asked?"],
    ["kept-nil", "b if off"],
    ["kept-constant", "on"],
  ]);
});

test("a chain of any length is folded", { tags: "slow" }, () => {
  expect(rewrite(`x if on${" && on".repeat(5000)}`, RULES).code).toBe("x");
  expect(rewrite(`x if a${" && on".repeat(2000)}`, RULES).code).toBe("x if a");
});
