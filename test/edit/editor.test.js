import { describe, expect, test } from "vitest";
import { EditConflictError, Editor, InvalidEditError, ruby, s, updated, walk } from "../../src/index.js";

/** Runs `edit(editor, at)`, where `at(text)` is the outermost node with that text. */
function edited(source, edit) {
  const editor = new Editor(source);
  const nodes = [];
  walk(editor.ast, { enter: (node) => void nodes.push(node) });
  edit(editor, (text) => nodes.find(({ start, end }) => source.slice(start, end) === text));
  return editor.apply();
}

test.each([
  ["no edit", "a  # b", () => {}, "a  # b"],
  ["text for a node", "f(a)", (e, at) => e.replace(at("a"), "b + 1"), "f(b + 1)"],
  ["text for a range", "a.b(1)", (e, at) => e.replace(at("a.b(1)").loc.selector, "c"), "a.c(1)"],
  [
    "insertions go outside the earlier ones",
    "a",
    (e, at) => e.wrap(at("a"), "[", "]").insertBefore(at("a"), "b + ").insertAfter(at("a"), ".c"),
    "b + [a].c",
  ],
  [
    "nested edits in any order",
    "a.b",
    (e, at) => e.replace(at("a"), "c").wrap(at("a.b"), "f(", ")").wrap(at("a"), "[", "]"),
    "f([c].b)",
  ],
  [
    "a point next to a replaced range",
    "a + b",
    (e, at) => e.replace(at("a"), "c").insertAfter({ start: 0, end: 0 }, "-").insertBefore({ start: 1, end: 1 }, ".d"),
    "-c.d + b",
  ],
  [
    "an inner edit shows where its code is used again",
    "f(a, b)",
    (e, at) => e.replace(at("f(a, b)"), [at("b"), ".f(", at("a"), ")"]).replace(at("a"), "c"),
    "b.f(c)",
  ],
  ["an inner edit goes with removed code", "f(a)\ng\n", (e, at) => e.replace(at("a"), "b").remove(at("f(a)")), "g\n"],
  ["two nodes swap", "f(a, b)", (e, at) => e.replace(at("a"), at("b")).replace(at("b"), at("a")), "f(b, a)"],
  ["a node in its own replacement", "f(a)", (e, at) => e.replace(at("a"), ["[", at("a"), "]"]), "f([a])"],
  [
    "a tree gets the parentheses of its place",
    "a * 2",
    (e, at) => e.replace(at("a"), s("send", s("int", 1), "+", s("int", 2))),
    "(1 + 2) * 2",
  ],
  [
    "parsed nodes in a tree keep their text and edits",
    "f(0x1 +  a)",
    (e, at) => e.replace(at("f(0x1 +  a)"), s("send", at("0x1 +  a"), "abs")).replace(at("a"), "b"),
    "(0x1 +  b).abs",
  ],
  [
    "an updated node",
    "a.b('c')",
    (e, at) => e.replace(at("a.b('c')"), updated(at("a.b('c')"), { methodName: "d" })),
    "a.d('c')",
  ],
  [
    "a tree is indented",
    "  a\r\n",
    (e, at) => e.replace(at("a"), s("while", at("a"), s("send", null, "b"))),
    "  while a\r\n    b\r\n  end\r\n",
  ],
  ["a statement takes its line and heredoc", "a\n  f(<<A)\nx\nA\nb\n", (e, at) => e.remove(at("f(<<A)")), "a\nb\n"],
  [
    "heredocs swap",
    "f(<<A, <<B)\na\nA\nb\nB\n",
    (e, at) => e.replace(at("<<A"), at("<<B")).replace(at("<<B"), at("<<A")),
    "f(<<B, <<A)\nb\nB\na\nA\n",
  ],
  [
    "a range leaves the body of its opener",
    "f(<<A)\na\nA\n",
    (e, at) => e.replace(at("<<A").loc.expression, "<<B").replace(at("<<A").loc.heredocEnd, "B"),
    "f(<<B)\na\nB\n",
  ],
  [
    "an edit in a heredoc",
    "f(<<A)\n#{a}\nA\n",
    (e, at) => e.replace(at("a"), "b").wrap(at("f(<<A)"), "g(", ")"),
    "g(f(<<A))\n#{b}\nA\n",
  ],
  [
    "a line after a heredoc's opener",
    "f(<<A)\na\nA\n",
    (e, at) => e.insertAfter(at("f(<<A)"), "\ng"),
    "f(<<A)\na\nA\ng\n",
  ],
  ["a comment", "a # b\n", (e) => e.replace(e.comments[0], "# c"), "a # c\n"],
  ["the start of a file", "\ufeffa\r\n", (e) => e.insertBefore({ start: 0, end: 0 }, "# c\n"), "\ufeff# c\r\na\r\n"],
  ["the end of a file", "a", (e) => e.insertAfter({ start: 1, end: 1 }, "\nb\n"), "a\nb\n"],
  ["an empty file", "", (e) => e.insertAfter({ start: 0, end: 0 }, "a\n"), "a\n"],
])("%s", (_, source, edit, expected) => {
  expect(edited(source, edit)).toBe(expected);
});

test("crossing edits are an error that names both", () => {
  const cross = () => edited("a + b + c", (e) => e.remove({ start: 0, end: 5 }).wrap({ start: 4, end: 9 }, "(", ")"));
  expect(cross).toThrow(EditConflictError);
  expect(cross).toThrow("`remove` at (string):1:1-1:6 conflicts with `wrap` at (string):1:5-1:10");
});

test("one range cannot become two things", () => {
  expect(() => edited("a", (e, at) => e.replace(at("a"), "b").replace(at("a"), "c"))).toThrow(EditConflictError);
  expect(edited("a", (e, at) => e.replace(at("a"), "b").replace(at("a"), "b"))).toBe("b");
});

test("the result must parse", () => {
  expect(() => edited("a + b", (e, at) => e.remove(at("b")))).toThrow(InvalidEditError);
});

test.each([[s("nil")], [{ start: 0, end: 9 }], [null]])("%j is no place in the text", (target) => {
  expect(() => new Editor("a").remove(target)).toThrow(RangeError);
});

describe("an edit of a node by a tree is verified", () => {
  const call = (name, ...args) => s("send", null, name, ...args);

  test.each([
    ["a symbol among words", "%i[a b]", (e, at) => e.replace(at("a"), s("sym", "c")), "%i[c b]"],
    ["a string among words", "%w[a b]", (e, at) => e.replace(at("a"), s("str", "c d")), "%w[c\\ d b]"],
    ["a label", "f(a: 1)", (e, at) => e.replace(at("a"), s("sym", "b")), "f(b: 1)"],
    ["an embedded variable", '"#@a"', (e, at) => e.replace(at("@a"), call("b")), '"#{b}"'],
    ["a call beside a local", "a = self.a", (e, at) => e.replace(at("self.a"), call("a")), "a = a()"],
    ["a name of a template", "a = 1; b", (e, at) => e.replace(at("b"), ruby`a + 1`), "a = 1; a + 1"],
    [
      "a comment in the target",
      "f(a, # why\n  b)\n",
      (e, at) => e.replace(at("f(a, # why\n  b)"), call("g", at("a"), at("b"))),
      "g(a, b) # why\n",
    ],
    ["the last argument goes", "f a, b: 1\ng\n", (e, at) => e.remove(at("b: 1")), "f a\ng\n"],
    ["all keywords go", "f(a, b: 1, c: 2, &d)", (e, at) => e.remove(at("b: 1, c: 2")), "f(a, &d)"],
    ["two items go", "[a, b, c]", (e, at) => e.remove(at("a")).remove(at("c")), "[b]"],
    ["an item takes its line", "[\n  a,\n  b,\n  c,\n]", (e, at) => e.remove(at("b")), "[\n  a,\n  c,\n]"],
    ["a parameter goes", "def m(a, b) = a", (e, at) => e.remove(at("b")), "def m(a) = a"],
    [
      "an item moves into another",
      "f(a, b)",
      (e, at) => e.remove(at("b")).replace(at("a"), s("array", at("a"), at("b"))),
      "f([a, b])",
    ],
    [
      "keywords for others",
      "f a, b: 1",
      (e, at) => e.replace(at("b: 1"), s("kwargs", s("kwsplat", call("c")))),
      "f a, **c",
    ],
    ["keywords for a value", "f a, b: 1, c: 2", (e, at) => e.replace(at("b: 1, c: 2"), call("d")), "f a, d"],
    [
      "a body for its block",
      "f do\n  a\n\n  b\nend\n",
      (e, at) => e.replace(at("f do\n  a\n\n  b\nend"), at("a\n\n  b")),
      "a\n\nb\n",
    ],
    ["a tree for a body", "def m\n  a\n  b\nend\n", (e, at) => e.replace(at("a\n  b"), call("c")), "def m\n  c\nend\n"],
    [
      "beside edits of text",
      "a = self.a\n",
      (e, at) => e.replace(at("self.a"), call("a")).insertBefore(e.ast, "# c\n"),
      "# c\na = a()\n",
    ],
    [
      "among the locals that text adds",
      "b\nc\n",
      (e, at) => e.replace(at("b"), "a = 1").replace(at("c"), s("array", s("lvar", "a"), call("b"))),
      "a = 1\n[a, b]\n",
    ],
    ["with its comma removed by hand", "f(a, b)", (e, at) => e.remove(at("b")).remove({ start: 3, end: 5 }), "f(a)"],
    ["as text, in a target", "a[b, c] = 1", (e, at) => e.remove(at("c")), "a[b, ] = 1"],
    [
      "as text, around an edit of text",
      "f(a)",
      (e, at) => e.replace(e.ast, call("g", at("a"))).wrap(at("a"), "[", "]"),
      "g([a])",
    ],
  ])("%s", (_, source, edit, expected) => {
    expect(edited(source, edit)).toBe(expected);
  });

  test.each([
    ["a call among words", "%w[a b]", (e, at) => e.replace(at("a"), call("c")), "1:4: it is a word in a `%` list"],
    [
      "a local that is none",
      "f(b)",
      (e, at) => e.replace(at("b"), s("lvar", "a")),
      "`a` on line 1 would become a method call",
    ],
    [
      "a local that is lost",
      "a = 1\na\n",
      (e, at) => e.replace(at("a = 1"), s("nil")),
      "`a` on line 2 would become a method call",
    ],
  ])("%s is refused", (_, source, edit, reason) => {
    expect(() => edited(source, edit)).toThrow(InvalidEditError);
    expect(() => edited(source, edit)).toThrow(reason);
  });
});
