import { expect, test } from "vitest";
import { EditConflictError, Editor, InvalidEditError, s, updated, walk } from "../../src/index.js";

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
