import { readFileSync } from "node:fs";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { detectFormat } from "../../src/formats/detect.js";
import { UNKNOWN_FILE } from "../../src/formats/stored-tree.js";
import { dump, equalTrees, load, nodeAt, parse, s, toSexp, TreeFormatError } from "../../src/index.js";
import { corpusCases } from "../support/corpus.js";
import { randomTree } from "./random-trees.js";

const sample = (extension) => readFileSync(new URL(`samples/version-1.${extension}`, import.meta.url));

describe.each(["json", "binary"])("%s", (format) => {
  test("keeps any tree with its locations, forms and encodings", () => {
    const keeps = (ast) => void expect(load(dump({ ...UNKNOWN_FILE, ast }, format)).ast).toStrictEqual(ast);
    fc.assert(fc.property(randomTree(), keeps), { seed: 4, numRuns: 1500 });
  });

  test("keeps each file of the corpus", () => {
    for (const { name, input, options } of corpusCases()) {
      const { ast, comments, magicComments, data, frozenStringLiteral, source } = parse(input, {
        ...options,
        path: name,
      });
      const file = { ast, comments, magicComments, data, frozenStringLiteral };
      expect(load(dump({ ...file, source }, format)), name).toMatchObject({ ...file, path: name });
    }
  });

  test("keeps what is known of a file with no code", () => {
    const stored = load(dump(parse("\ufeff# a\n__END__\nb", { path: "é.rb" }), format));
    expect(stored).toMatchObject({ ast: null, path: "é.rb", hasBom: true, data: { start: 5, end: 14, text: "b" } });
    expect(load(dump(parse("# coding: euc-jp\n"), format)).encoding).toBe("EUC-JP");
  });

  test.each([
    ["chain", `a${".b".repeat(100_000)}`],
    ["list", `[${"1,".repeat(300_000)}]`],
  ])("keeps a long %s", { tags: "slow" }, (_, code) => {
    const result = parse(code);
    expect(equalTrees(load(dump(result, format)).ast, result.ast)).toBe(true);
  });

  test("is refused wherever it is cut", () => {
    const whole = dump(parse("# a\nb 1.5, :c\n__END__\n"), format);
    for (let length = 1; length < whole.length; length++) {
      expect(() => load(whole.slice(0, length), { format })).toThrow(TreeFormatError);
    }
  });

  test("cannot hold a malformed tree", () => {
    expect(() => dump({ ...UNKNOWN_FILE, ast: s("array", s("int")) }, format)).toThrow("`int` needs an integer");
  });
});

// These files were written by the first release and never change. Each type and form is in them, and JSON names what
// the binary format numbers, so renumbering shows as a difference between the two.
describe("the samples of version 1", () => {
  test("hold the same tree", () => {
    expect(load(sample("bin"))).toStrictEqual(load(sample("jsonl")));
  });

  test("hold the file they were made from", () => {
    const text = sample("rb").toString();
    const { ast, comments, ...file } = load(sample("bin"));
    expect(file).toMatchObject({ path: "version-1.rb", frozenStringLiteral: true, data: { text: "data\n" } });
    expect(file.magicComments).toEqual([{ start: 0, end: 29, key: "frozen_string_literal", value: "true" }]);
    expect(comments.map(({ kind, followsCode }) => `${kind} ${followsCode}`)).toEqual([
      "inline false",
      "document false",
      "inline true",
    ]);
    for (const comment of comments) expect(comment.text).toBe(text.slice(comment.start, comment.end));
    expect(toSexp(nodeAt(ast, text.indexOf("LIMIT")))).toBe("(casgn nil :LIMIT\n  (int 100000000000000000000))");
    expect(toSexp(nodeAt(ast, text.indexOf("é")))).toBe('(str "é\\xFF")');
    expect(nodeAt(ast, text.indexOf("-0.0")).value).toBe(-0);
    const { selector } = nodeAt(ast, text.indexOf("size")).loc;
    expect(text.slice(selector.start, selector.end)).toBe("size");
  });
});

describe("the layout of docs/formats.md", () => {
  test("in JSON", () => {
    expect(JSON.parse(dump(parse('a "b\\xFF", -0.0, 2r'))).ast.args).toEqual([
      { type: "str", loc: { expression: [2, 9], begin: [2, 3], end: [8, 9] }, value: { pieces: ["b", 255] } },
      { type: "float", loc: { expression: [11, 15], operator: [11, 12] }, value: "-0.0" },
      { type: "rational", loc: { expression: [17, 19] }, value: "2/1" },
    ]);
  });

  test("in binary", () => {
    const header = "895242415354 01 00 010161 0105" + Buffer.from("UTF-8").toString("hex") + " 00 00";
    const array = "13 07 0003 0001 0401 01";
    const int = "08 01 0101 00 08";
    const bytes = Buffer.from(dump(parse("[7]", { path: "a" }), "binary"));
    expect(bytes.toString("hex")).toBe([header, array, int].join("").replaceAll(" ", ""));
  });
});

describe("load", () => {
  const json = (members) => `{"format":"rubyast","version":1,${members}}`;
  const bytes = (hex) => Buffer.from(hex.replaceAll(" ", ""), "hex");
  const HEAD = "895242415354 01 00 0100 03 00 00";

  test("needs no more of JSON than types and fields", () => {
    const text = json('"ast": {"args": [], "methodName": "a", "type": "send", "extra": [true]}');
    expect(load(text)).toEqual({ ...UNKNOWN_FILE, ast: s("send", null, "a") });
  });

  test.each([
    ['{"name": "a"}', 'line 1, column 1: this JSON is not a stored tree: it has no "format": "rubyast"'],
    ['{"format":"rubyast","version":2,"ast":{"type":"new"}}', "version 2, and this release reads up to 1"],
    [json('"ast":\n {"type":"__proto__"}'), "line 2, column 2: there is no node type `__proto__`"],
    [json('"ast":{"type":"int","value":"x"}'), "column 39: `int` needs an integer as its value"],
    [json('"ast":{"type":"array","elements":[1]}'), "`elements` of this object must be an array of nodes"],
    [json('"ast":{"type":"nil","loc":{"expression":[2,1]}}'), "`expression` of this object must be [start, end]"],
    [json('"ast":{"type":"nil","form":"odd"}'), "`form` of this object must be a form of this type of node"],
    [json('"ast":null,"comments":[{"start":0,"end":1,"text":"#\\nexit"}]'), "must be one `#` line"],
    [json('"path":"a"'), "`ast` of this object must be a node or null"],
    [json('"ast":null,'), "column 44: expected a key in double quotes, found `}`"],
    [json('"ast":"\\q"'), "column 40: JSON does not allow this escape"],
    [`${json('"ast":null')}\n{}`, "line 2, column 1: a second tree starts here"],
    ['["array",[1]]', "column 10: expected a node type at the start of this array"],
    [bytes("895242415354 02"), "byte 6: the tree is in format version 2"],
    [bytes(HEAD), "byte 13: the data is cut short"],
    [bytes(`${HEAD} ff7f`), "byte 13: there is no node type with the tag 16383"],
    [bytes(`${HEAD} 13 00 01 00`), "byte 13: `array` needs nodes as its elements"],
    [bytes(`${HEAD} 01 01 01 00`), "byte 15: -1 to -1 is not a range"],
    [bytes(`${HEAD} 00 00`), "byte 14: more data follows the end of the tree"],
  ])("refuses %s", (input, message) => {
    expect(() => load(input)).toThrow(TreeFormatError);
    expect(() => load(input)).toThrow(message);
  });

  test.each([
    ["an s-expression", () => "(if".repeat(2_000_001)],
    ["JSON", () => "[".repeat(2_000_001)],
    ["binary", () => bytes(HEAD + "130001".repeat(2_000_001))],
  ])("refuses %s that is too deep", { tags: "slow" }, (_, make) => {
    expect(() => load(make())).toThrow("more than 2 million levels deep");
  });

  test("refuses input that is too large", () => {
    expect(() => load(new Uint8Array(2 ** 28 + 1))).toThrow("at most 256 MB");
  });

  test("holds to the format it is given", () => {
    expect(() => load("(nil)", { format: "binary" })).toThrow("byte 0: this is not a binary tree of rubyast");
    expect(() => load('["nil"]', { format: "sexp" })).toThrow("expected a node such as");
    expect(() => load("(nil)", { format: "xml" })).toThrow('unknown format "xml"');
  });
});

test.each([
  ["(send nil :a)", "sexp"],
  ["# a.rb\n(begin\n  (int 1", "sexp"],
  ["(sned nil :a)", "sexp"],
  ["(--FILE--)\n", "sexp"],
  ["(rational (1/2))", "sexp"],
  ["s(:nil)", "sexp"],
  ['["send",null,"a"]\n', "json"],
  ['{"ast": null, "format": "rubyast"}', "json"],
  [Buffer.from("\x89RBA", "latin1"), "binary"],
  [Buffer.from("\x89PNG", "latin1"), null],
  ["", null],
  ["# only a comment", null],
  ["(index + 1) * 2", null],
  ["(class << self; self; end).send(:a)", null],
  ["(self).a", null],
  ["s(:other, 1)", null],
  ['["if", "else"].each { }', null],
  ['{"a": 1}', null],
])("detectFormat(%j) is %s", (input, format) => {
  expect(detectFormat(input)).toBe(format);
});
