import { describe, expect, test } from "vitest";
import {
  childNodes,
  equalTrees,
  findDifference,
  nodeAt,
  parse,
  pathAt,
  s,
  transform,
  updated,
  walk,
} from "../../src/index.js";

const treeOf = (code) => parse(code, { partial: true }).ast;
const LINKS = 100_000;
const chain = (first) => treeOf(`${first}${" + 1".repeat(LINKS)}`);

describe("equality", () => {
  test.each([
    ["a 1", "a( 1 )", true, true],
    ["", "", true, true],
    ["", "nil", false, false],
    ["(a) + ((b))", "a + b", false, true],
    ["(a + b) * c", "a + b * c", false, false],
    ["()", "nil", false, false],
    ['"#{(a)}"', '"#{a}"', false, true],
    ['"a#{"b"}"', '"a" "b"', false, false],
    ["0.0", "-0.0", false, false],
    ["1", "1.0", false, false],
    ["0.5r", "0.50r", true, true],
    ["2ri", "2.0ri", true, true],
    ["2i", "2.0i", false, false],
    ["0x10000000000000000", "18446744073709551616", true, true],
  ])("%j and %j: %s, and grouping aside %s", (left, right, exactly, groupingAside) => {
    expect(equalTrees(treeOf(left), treeOf(right))).toBe(exactly);
    expect(equalTrees(treeOf(right), treeOf(left), { ignoreGrouping: true })).toBe(groupingAside);
  });

  test.each([
    ["a(b(1), 2)", "a(b(3), 4)", ["1", "3"]],
    ["a(b(1))", "a(c(2))", ["b(1)", "c(2)"]],
    ["a([1])", "a([1, 2])", ["[1]", "[1, 2]"]],
    ["a(b.c)", "a(c)", ["b.c", "c"]],
  ])("%j and %j first differ in %j", (leftCode, rightCode, texts) => {
    const { left, right } = findDifference(treeOf(leftCode), treeOf(rightCode));
    expect([leftCode.slice(left.start, left.end), rightCode.slice(right.start, right.end)]).toEqual(texts);
  });

  test("reaches the bottom of a long chain", { tags: "slow" }, () => {
    expect(findDifference(chain(2), chain(3)).right.value).toBe(3);
  });
});

describe("walk", () => {
  function trace(visitor) {
    const events = [];
    const enter = (node, ancestors) => void events.push(`${node.type}@${ancestors.length}`);
    walk(treeOf("[a(1), :b]"), { enter, leave: (node) => void events.push(`/${node.type}`), ...visitor });
    return events.join(" ");
  }

  test.each([
    [{}, "array@0 send@1 int@2 /int /send sym@1 /sym /array"],
    [{ send: () => "skip" }, "array@0 send@1 /send sym@1 /sym /array"],
    [{ int: () => "stop" }, "array@0 send@1 int@2"],
    [{ leave: () => "stop" }, "array@0 send@1 int@2"],
    [{ enter: () => "skip" }, "/array"],
  ])("%#: %o", (visitor, events) => {
    expect(trace(visitor)).toBe(events);
  });

  test("goes down a long chain", { tags: "slow" }, () => {
    let deepest = 0;
    walk(chain(1), { int: (_, ancestors) => void (deepest = Math.max(deepest, ancestors.length)) });
    expect(deepest).toBe(LINKS);
  });

  test("childNodes leaves out values", () => {
    expect(childNodes(treeOf("a 1, 2r")).map((node) => node.type)).toEqual(["int", "rational"]);
  });
});

describe("pathAt", () => {
  // `|` marks the offset.
  test.each([
    ["a(|1, 2)", "send int"],
    ["a(1|, 2)", "send"],
    ["|b if c", "if send"],
    ["a |# b", ""],
    ["a(<<A); b\nte|xt\nA\nc", "begin send str"],
    ["a(<<A).b\ntext\n|A\n", "send send str"],
    ["a(<<A, [\n#{|b}\nA\n1])", "send dstr begin send"],
    ["a(<<A, [\nt|ext\nA\n1])", "send str"],
    ["a(<<A, <<B)\none\nA\n#{1}|two\nB\n", "send dstr str"],
  ])("%j", (marked, types) => {
    const path = pathAt(treeOf(marked.replace("|", "")), marked.indexOf("|"));
    expect(path.map((node) => node.type).join(" ")).toBe(types);
  });

  test("nodeAt gives the last node of the path", () => {
    expect(nodeAt(chain(7), 0).value).toBe(7);
    expect(nodeAt(null, 0)).toBe(null);
  });
});

describe("updated", () => {
  test("copies a node with its locations and form", () => {
    const node = treeOf("a unless b");
    const copy = updated(node, { condition: s("nil") });
    expect([copy.condition.type, copy.form, copy.loc]).toEqual(["nil", "unlessModifier", node.loc]);
    expect(copy.ifFalse).toBe(node.ifFalse);
    expect(node.condition.type).toBe("send");
  });

  test("sets lists and absent fields", () => {
    expect(updated(treeOf("a.b 1"), { receiver: null, args: [] }).children).toEqual([null, "b"]);
    expect(updated(treeOf("a = 1"), { value: null }).children).toEqual(["a"]);
  });

  test("refuses a field that the type lacks", () => {
    expect(() => updated(treeOf("a"), { name: "b" })).toThrow("`send` has no field `name` (its fields: receiver,");
  });
});

describe("transform", () => {
  const fold = (node) =>
    node.type === "send" && node.methodName === "+" ? s("int", node.receiver.value + node.args[0].value) : undefined;

  test("works from the leaves up, down a long chain", { tags: "slow" }, () => {
    expect(transform(chain(5), fold).value).toBe(LINKS + 5);
  });

  test("shares what did not change, and keeps the locations of what did", () => {
    const tree = treeOf("[a(1), 2 + 3]");
    const result = transform(tree, fold);
    expect(result.elements[0]).toBe(tree.elements[0]);
    expect([result.elements[1].value, result.loc]).toEqual([5, tree.loc]);
    expect(transform(tree, () => {})).toBe(tree);
  });

  test.each([
    ["[1, 0, 2]", "[1, 2]"],
    ["0.a(0, 1)", "a(1)"],
    ["if a then 0 else 1 end", "if a then else 1 end"],
    ["case a when 0, 1 then 0 else 0 end", "case a when 1 then end"],
    ["0", ""],
  ])("null removes a node: %j becomes %j", (code, expected) => {
    const result = transform(treeOf(code), (node) => (node.type === "int" && node.value === 0 ? null : node));
    expect(findDifference(result, treeOf(expected))).toBe(null);
  });
});
