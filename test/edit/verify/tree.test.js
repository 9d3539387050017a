// The comparer alone. No known input makes the writer spoil a part, so each row gives it the spoiled text.
import { describe, expect, test } from "vitest";
import { statementsIn } from "../../../src/ast/spelling.js";
import { Document } from "../../../src/edit/document.js";
import { unchanged } from "../../../src/edit/draft.js";
import { compare } from "../../../src/edit/verify/tree.js";
import { parse } from "../../../src/index.js";

function parsed(text, options) {
  const result = parse(text, { partial: true, ...options });
  expect(result.diagnostics).toEqual([]);
  return result;
}

/** Code of the source is compared as a whole first, and that of a replacement always part by part. */
function mismatchesOf(drafted, written, isSource, options = {}) {
  const source = new Document(parsed(drafted, options.before));
  const { ast } = source.parsed;
  const drafts = statementsIn(ast).map((node) => unchanged(node, source, isSource));
  const { mismatches } = compare(drafts, ast, parsed(written, options.after).ast, source);
  return mismatches.map(({ kind }) => kind);
}

const SPOILED = [
  ["a method's name", "a.b", "a.c"],
  ["a bare name", "a", "b"],
  ["an operator", "a + b", "a - b"],
  ["the operator of an assignment", "a.b += 1", "a.b -= 1"],
  ["a local that is assigned", "a = 1", "b = 1"],
  ["an instance variable", "@a", "@b"],
  ["a class variable", "@@a", "@@b"],
  ["a global", "$a", "$b"],
  ["a numbered reference", "$1", "$2"],
  ["a constant", "A::B", "A::C"],
  ["the name of a definition", "def a; end", "def b; end"],
  ["a parameter", "def a(b); end", "def a(c); end"],
  ["a keyword parameter", "def a(b: 1); end", "def a(c: 1); end"],
  ["the name of a rest parameter", "def a(*b); end", "def a(*); end"],
  ["a variable of a pattern", "a in b", "a in c"],
  ["an integer", "1", "2"],
  ["a large integer", "100000000000000000001", "100000000000000000002"],
  ["a float", "1.5", "1.25"],
  ["the sign of zero", "0.0", "-0.0"],
  ["a rational", "1r", "2r"],
  ["a complex number", "1i", "2i"],
  ["a string", "'a\\n'", '"a\\n"'],
  ["a heredoc's text", "<<~A\n  a\nA\n", "<<-A\n  a\nA\n"],
  ["the text around an interpolation", '"a#{b}c"', '"a#{b}d"'],
  ["the code of an interpolation", '"a#{b}"', '"a#{c}"'],
  ["a symbol", ":a", ":b"],
  ["a label", "f(a: 1)", "f(b: 1)"],
  ["a regexp", "/a/", "/b/"],
  ["the flags of a regexp", "/a/i", "/a/m"],
  ["a command", "`a`", "`b`"],
  ["a word", "%w[a b]", "%w[a c]"],
  ["the type of a literal", ":a", "'a'"],
  ["the kind of a call", "a&.b", "a.b"],
  ["the kind of a range", "a..b", "a...b"],
  ["a receiver that is lost", "a.b(1)", "b(1)"],
  ["a receiver that is gained", "b(1)", "a.b(1)"],
  ["an argument that is lost", "f(a, b)", "f(a)"],
  ["an argument that is gained", "f(a)", "f(a, b)"],
  ["keywords that become a hash", "f(a: 1)", "f({ a: 1 })"],
  ["the order of arguments", "f(a, b)", "f(b, a)"],
  ["the grouping of operators", "(a + b) * c", "a + b * c"],
  ["the owner of a block", "f g { a }", "f g do a end"],
  ["a statement that is lost", "a; b", "a"],
  ["a statement that is gained", "a", "a; b"],
  ["a branch", "if a then b end", "if a then else b end"],
  ["a clause", "case a when 1 then b when 2 then c end", "case a when 1 then b end"],
  ["the comma of a block's parameter", "f { |a,| }", "f { |a| }"],
];

const RESPELLED = [
  ["f(a)", "f a"],
  ["a + b", "(a + b)"],
  ["f { a }", "f do\n  a\nend"],
  ["'a'", '"a"'],
  ["f(:a => 0x10)", "f(a: 16)"],
  ["a; b", "a\nb"],
];

describe.each([
  ["code of the source", true],
  ["code of a replacement", false],
])("%s", (_, isSource) => {
  test.each(SPOILED)("differs in %s: %j and %j", (_, drafted, written) => {
    expect(mismatchesOf(drafted, drafted, isSource)).toEqual([]);
    expect(new Set(mismatchesOf(drafted, written, isSource))).toEqual(new Set(["structure"]));
  });

  test.each(RESPELLED)("%j reads back from %j", (drafted, written) => {
    expect(mismatchesOf(drafted, written, isSource)).toEqual([]);
  });
});

test("a name of the source stays a call or a variable, and one of a replacement may be either", () => {
  const local = { scopes: [["a"]] };
  expect(mismatchesOf("a", "a", true, { before: local })).toEqual(["lostLocal"]);
  expect(mismatchesOf("a", "a", true, { after: local })).toEqual(["newLocal"]);
  expect(mismatchesOf("a", "a", false, { after: local })).toEqual([]);
});
