import { describe, expect, test } from "vitest";
import { Editor, find, parse, reprint, ReprintError, s, transform, unparse, updated, walk } from "../../src/index.js";
import { lines } from "../codemod/helpers.js";
import { corpusCases } from "../support/corpus.js";
import { OPTIONS } from "../support/samples.js";

function reprinted(source, transformer) {
  const parsed = parse(source, OPTIONS);
  return reprint(parsed, transform(parsed.ast, transformer));
}

const renaming = (from, to) => (node) => (node.methodName === from ? updated(node, { methodName: to }) : node);

test("a node that did not change keeps its text", () => {
  const source = lines(
    "old 0o755, %i[a b], 'c', <<~SQL # why",
    "  select",
    "SQL",
    "",
    "",
    "x = ( 1 )",
    "__END__",
    "old",
  );
  expect(reprinted(source, renaming("old", "fresh"))).toBe(source.replace("old", "fresh"));
});

test("a moved node takes its text and comments along", () => {
  const parsed = parse(lines("# about a", "def a = 0x1F", "", "# about b", "def b", "  'b' # inside", "end"));
  const swapped = updated(parsed.ast, { statements: parsed.ast.statements.toReversed() });
  expect(reprint(parsed, swapped)).toBe(
    lines("# about b", "def b", "  'b' # inside", "end", "", "# about a", "def a = 0x1F"),
  );
});

test("a new node is printed at the indentation of its place", () => {
  const guarded = (node) => (node.methodName === "run" ? s("while", s("true"), node) : node);
  expect(reprinted(lines("class A", "    def b", "        run 0b1", "    end", "end"), guarded)).toBe(
    lines("class A", "    def b", "        while true", "            run 0b1", "        end", "    end", "end"),
  );
});

test("a new node gets the parentheses of its place", () => {
  const inlined = (node) => (node.methodName === "inc" ? s("send", node.args[0], "+", s("int", 1)) : node);
  expect(reprinted("x = inc(a) * 2", inlined)).toBe("x = (a + 1) * 2");
});

test("a tree that no text reads back as throws with the place", () => {
  const local = (node) => (node.methodName === "b" ? s("lvar", "unknown") : node);
  expect(() => reprinted("a\nf(b)", local)).toThrow(ReprintError);
  expect(() => reprinted("a\nf(b)", local)).toThrow(/:2:\d+: /);
});

test("bad arguments are named", () => {
  expect(() => reprint("a", null)).toThrow("takes the result of `parse`");
  expect(() => reprint(parse("a"), "b")).toThrow("is a node");
  expect(() => reprint(parse("a("), s("nil"))).toThrow("syntax error");
});

test("a copy of each node of the corpus gives the text back", () => {
  const changed = corpusCases().filter(({ source }) => {
    if (source === undefined) return false;
    return reprinted(source, (node) => updated(node, {})) !== source;
  });
  expect(changed.map(({ name }) => name)).toEqual([]);
});

describe("a list of statements that `transform` shortens", () => {
  const without = (name) => (node) => (node.methodName === name ? null : node);

  test.each([
    ["x\ndef b\n  1\nend", "def b\n  1\nend"],
    ["def b\n  x\n  x\nend", "def b\nend"],
    ["x\nx", ""],
  ])("%j is %j", (source, expected) => {
    const tree = transform(parse(source).ast, without("x"));
    expect(unparse(tree)).toBe(unparse(parse(expected).ast));
    expect(reprinted(source, without("x"))).toBe(expected);
  });
});

describe("an editor that is given a node of another parse", () => {
  const source = "x = inc(a) * 2";
  const sum = s("send", s("send", null, "a"), "+", s("int", 1));

  test.each([
    ["find", () => find(source, { pattern: "inc($_)" }).matches[0].nodes[0]],
    ["parse", () => parse(source).ast.value.receiver],
  ])("takes it for its own: from %s", (_, nodeOf) => {
    const editor = new Editor(source);
    editor.replace(nodeOf(), sum);
    expect(editor.apply()).toBe("x = (a + 1) * 2");
  });

  test("throws for a node of another text", () => {
    const calls = [];
    walk(parse("x = dec(b) * 2").ast, { send: (node) => void calls.push(node) });
    expect(() => new Editor(source).replace(calls[1], sum)).toThrow(RangeError);
  });
});
