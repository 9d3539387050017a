import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { buildNode } from "../../src/ast/build.js";
import { sexpChunks } from "../../src/formats/sexp/writer.js";
import { Complex, equalTrees, fromSexp, load, parse, Rational, s, toSexp, TreeFormatError } from "../../src/index.js";
import { randomTree } from "./random-trees.js";

const binary = (type, text) => buildNode(type, [text], { start: -1, end: -1, encoding: "ASCII-8BIT" });
const raw = String.raw;

// The texts are what Ruby's `inspect` gives.
const VALUES = [
  [s("int", -42), "(int -42)"],
  [s("int", 10n ** 23n), "(int 100000000000000000000000)"],
  [s("float", 1), "(float 1.0)"],
  [s("float", -0), "(float -0.0)"],
  [s("float", 0.0001), "(float 0.0001)"],
  [s("float", 0.00001), "(float 1.0e-05)"],
  [s("float", 999999999999999), "(float 999999999999999.0)"],
  [s("float", 1e15), "(float 1.0e+15)"],
  [s("float", 1234567890123456), "(float 1.234567890123456e+15)"],
  [s("float", 1234567890123456.8), "(float 1234567890123456.8)"],
  [s("float", -Infinity), "(float -Infinity)"],
  [s("rational", new Rational(-3n, 2n)), "(rational (-3/2))"],
  [s("complex", new Complex(-2n)), "(complex (0-2i))"],
  [s("complex", new Complex(-0)), "(complex (0-0.0i))"],
  [s("complex", new Complex(1e20)), "(complex (0+1.0e+20i))"],
  [s("complex", new Complex(Infinity)), "(complex (0+Infinity*i))"],
  [s("complex", new Complex(new Rational(-2n))), "(complex (0-(2/1)*i))"],
  [s("str", '\x1b\x07\b\n"\\'), raw`(str "\e\a\b\n\"\\")`],
  [s("str", "#{ #$ #@ #a #"), raw`(str "\#{ \#$ \#@ #a #")`],
  [s("str", "\0\x7f\x80\u2028\u{10ffff}"), '(str "\\u0000\\u007F\\u0080\\u2028\\u{10FFFF}")'],
  [s("str", "é\u200b\ue000😀"), '(str "é\u200b\ue000😀")'],
  [s("str", "ち\udce3\udc81\udcff"), raw`(str "ち\xE3\x81\xFF")`],
  [binary("str", "\0\x7f\udcc3\udca9"), raw`(str "\x00\x7F\xC3\xA9")`],
  [binary("sym", "\udcc3\udca9"), raw`(sym :"\xC3\xA9")`],
  [s("sym", "a\x01"), raw`(sym :"a\x01")`],
  [s("sym", "é\x01"), '(sym :"é\\u0001")'],
  [s("__FILE__"), "(--FILE--)"],
  [s("regopt", "i", "m"), "(regopt :i :m)"],
  ...raw`a a? a= A! é= @a @@a $a $0 $10 $-w $-é $, $" $\ [] []= +@ ** <=> === != !~ ! % << >=`
    .split(" ")
    .map((name) => [s("sym", name), `(sym :${name})`]),
  ...["", "a b", "9a", "a?=", "@a?", "@1", "@", "$", "$01", "$-ww", "!@", "=", "&&", "..", "a-b"].map((name) => [
    s("sym", name),
    `(sym :"${name}")`,
  ]),
];

describe("values", () => {
  test.each(VALUES.map(([node, text]) => [text, node]))("%s", (text, node) => {
    expect(toSexp(node)).toBe(text);
    expect(fromSexp(text)).toEqual(node);
  });

  test("bytes that spell UTF-8 print as characters in any other encoding", () => {
    expect(toSexp(parse('# encoding: iso-8859-1\n"\\xC3\\xA9\\xFF"').ast)).toBe(raw`(str "é\xFF")`);
  });

  test("characters in a binary literal print as their bytes", () => {
    expect(toSexp(binary("str", "é"))).toBe(raw`(str "\xC3\xA9")`);
  });
});

describe("styles", () => {
  const tree = s("op_asgn", s("lvasgn", "a"), "+", s("if", s("float", 1e20), s("complex", new Rational(2n)), null));
  test.each([
    ["sexp", "(op-asgn\n  (lvasgn :a) :+\n  (if\n    (float 1.0e+20)\n    (complex (0+(2/1)*i)) nil))", ""],
    [
      "ruby",
      "s(:op_asgn,\n  s(:lvasgn, :a), :+,\n  s(:if,\n    s(:float, 1.0e+20),\n    s(:complex, (0+(2/1)*i)), nil))",
      "nil",
    ],
    ["json", '["op_asgn",["lvasgn","a"],"+",["if",["float",1.0e+20],["complex","0+2/1i"],null]]', ""],
  ])("%s", (style, text, emptyProgram) => {
    expect(toSexp(tree, { style })).toBe(text);
    expect(load(text).ast).toEqual(tree);
    expect(toSexp(null, { style })).toBe(emptyProgram);
    expect(load(emptyProgram).ast).toBe(null);
  });

  test.each(["sexp", "ruby", "json"])("any tree reads back from %s", (style) => {
    const readsBack = (node) => equalTrees(load(toSexp(node, { style })).ast, node);
    fc.assert(fc.property(randomTree(), readsBack), { seed: 1, numRuns: 1500 });
  });

  test("an unknown style is refused", () => {
    expect(() => toSexp(tree, { style: "xml" })).toThrow('unknown style "xml"');
  });
});

describe("fromSexp", () => {
  test.each([
    ["# a.rb\n(send nil :a) # done", s("send", null, "a")],
    ["( op_asgn (lvasgn :a) :+ (int +1) )", s("op_asgn", s("lvasgn", "a"), "+", s("int", 1))],
    [raw`s(:str, 'it\'s \n')`, s("str", raw`it's \n`)],
    [raw`(str "\s\101\0")`, s("str", " A\0")],
    ["(float 1)", s("float", 1)],
  ])("reads %j", (text, node) => {
    expect(fromSexp(text)).toEqual(node);
  });

  test.each([
    ["(sned nil :a)", "line 1, column 2: there is no node type `sned`"],
    ["(constructor)", "line 1, column 2: there is no node type `constructor`"],
    ["(array\n  (int :a))", "line 2, column 3: `int` needs an integer as its value"],
    ["(array\n  (int 1", "line 2, column 3: this `int` node has no closing `)`"],
    ["(int 1.5)", "line 1, column 6: expected a node, `nil`, a symbol, a string or a number, found `1.5`"],
    ["(rational (1/0))", "line 1, column 11: expected a node, `nil`, a symbol, a string or a number, found `(1/0`"],
    ['(str "a)', "line 1, column 6: this string has no closing quote"],
    [raw`(str "\q")`, "line 1, column 7: this escape is not one that `inspect` writes"],
    ['(str "\\uD800")', "line 1, column 7: a surrogate is not a character"],
    ["(sym :a-b)", "line 1, column 8: expected a space or `)`, found `-b`"],
    ["(nil))", "line 1, column 6: expected the end of the input, found `)`"],
    ["(nil)\n(nil)", "line 2, column 1: a second tree starts here, but the input can hold only one"],
    ["\x1b[2J", "line 1, column 1: expected a node such as `(int 1)`, found `\\e[2J`"],
  ])("refuses %j", (text, message) => {
    expect(() => fromSexp(text)).toThrow(TreeFormatError);
    expect(() => fromSexp(text)).toThrow(message);
  });
});

test("a long chain is printed in chunks and read without recursion", () => {
  const links = 5000;
  const chain = fromSexp(`${"(send ".repeat(links)}nil${" :a)".repeat(links)}`);
  const lengths = Array.from(sexpChunks(chain), (chunk) => chunk.length);
  const indentation = links * (links - 1);
  expect(lengths.reduce((sum, length) => sum + length)).toBe(links * "(send :a)\n".length + indentation + 3);
  expect(Math.max(...lengths)).toBeLessThan(100_000);
});
