// The two builds of the library share no class, like two installed copies.
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import * as ours from "../../dist/index.js";
import * as theirs from "../../dist/node.js";

const EVERY_NODE = readFileSync(new URL("../formats/samples/version-1.rb", import.meta.url));
const parseWith = (library) => library.parse(EVERY_NODE, { ruby: "4.1" });

test.each([
  ["toSexp", (library, { ast }) => library.toSexp(ast)],
  ["toSexp as JSON", (library, { ast }) => library.toSexp(ast, { style: "json" })],
  ["dump as JSON", (library, result) => library.dump(result, "json")],
  ["dump as binary", (library, result) => library.dump(result, "binary")],
  ["transform", (library, { ast }) => library.toSexp(library.transform(ast, (node) => library.updated(node, {})))],
])("%s gives the same for another copy's tree", (_, use) => {
  expect(ours.Rational).not.toBe(theirs.Rational);
  expect(use(ours, parseWith(theirs))).toEqual(use(ours, parseWith(ours)));
});

test("numbers from another copy are printed, compared and built with", () => {
  const code = "[3r, 2i, 2ri, 1.5i]";
  const { ast } = theirs.parse(code);
  expect(ours.unparse(ast)).toBe(code);
  expect(ours.equalTrees(ast, ours.parse(code).ast)).toBe(true);
  expect(ours.unparse(ours.s("complex", new theirs.Rational(1n, 2n)))).toBe("0.5ri");
});

test("parentheses from another copy are only grouping", () => {
  const [grouped, plain] = [theirs.parse("(a) + ((1))").ast, ours.parse("a + 1").ast];
  expect([true, false].map((ignoreGrouping) => ours.equalTrees(grouped, plain, { ignoreGrouping }))).toEqual([
    true,
    false,
  ]);
});

test("a malformed node from another copy is refused with its problem", () => {
  expect(() => ours.unparse(theirs.s("int", "a"))).toThrow("`int` needs an integer as its value");
});

test("nothing else passes for a number", () => {
  class Ratio extends ours.Rational {}
  const rational = new theirs.Rational(1n);
  const tests = [rational instanceof ours.Complex, rational instanceof Ratio, { ...rational } instanceof ours.Rational];
  expect([...tests, null instanceof ours.Rational]).toEqual([false, false, false, false]);
  expect([new Ratio(1n) instanceof Ratio, new Ratio(1n) instanceof theirs.Rational]).toEqual([true, true]);
});
