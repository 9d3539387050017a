import { hasErrors, lex } from "../../src/index.js";
import { expect, test } from "vitest";
import { isValidMethodName, parse } from "../../src/index.js";
import { methodNameProblem } from "../../src/parser/method-name.js";
import { treeOf } from "./helpers.js";

// The trees are those of the parser gem with the same flag off.
test.each([
  ["lambda", "-> {}", "(block (send nil :lambda) (args) nil)"],
  ["procarg0", "f { |a| }", "(block (send nil :f) (args (arg :a)) nil)"],
  ["argInsideProcarg0", "f { |a| }", "(block (send nil :f) (args (procarg0 :a)) nil)"],
  ["encoding", "__ENCODING__", "(const (const nil :Encoding) :UTF_8)"],
  ["index", "self[1] = self[2]", "(send (self) :[]= (int 1) (send (self) :[] (int 2)))"],
  ["forwardArg", "def f(...) end", "(def :f (forward-args) nil)"],
  ["kwargs", "f(a: 1)", "(send nil :f (hash (pair (sym :a) (int 1))))"],
  ["matchPattern", "1 in a", "(in-match (int 1) (match-var :a))"],
  ["fileLineAsLiterals", "[__FILE__, __LINE__]", "(array (--FILE--) (--LINE--))"],
])("with emit.%s off", (flag, code, expected) => {
  expect(treeOf(code, { ruby: "2.7", emit: { [flag]: false } })).toBe(expected);
});

test("path and line give __FILE__ and __LINE__ their values", () => {
  expect(treeOf("[__FILE__,\n__LINE__]", { path: "a.rb", line: 10 })).toBe('(array (str "a.rb") (int 11))');
});

test("the locals of outer scopes steer the lexer", () => {
  expect(treeOf("x /2 # /", { scopes: [["y"], ["x"]] })).toBe("(send (lvar :x) :/ (int 2))");
  expect(treeOf("x /2 # /")).toBe('(send nil :x (regexp (str "2 # ") (regopt)))');
});

test.each([
  ["1", undefined, false],
  ["1", true, true],
  ["# frozen_string_literal: true\n1", undefined, true],
  ["#!/bin/ruby\n# -*- Frozen-String-Literal: FALSE; coding: utf-8 -*-\n1", true, false],
  ["1\n# frozen_string_literal: true", undefined, false],
  ["# frozen_string_literal: true, mostly\n1", undefined, false],
])("frozenStringLiteral of %j with the option %s", (code, frozenStringLiteral, expected) => {
  expect(parse(code, { frozenStringLiteral }).frozenStringLiteral).toBe(expected);
});

test("a result carries comments, magic comments and the data section", () => {
  const result = parse("# typed: strict\r\n1 # one more\r\n=begin\r\n=end\r\n__END__\r\nrest");
  expect(result.comments.map(({ kind, text }) => [kind, text])).toEqual([
    ["inline", "# typed: strict"],
    ["inline", "# one more"],
    ["document", "=begin\r\n=end\r\n"],
  ]);
  expect(result.magicComments).toEqual([{ key: "typed", value: "strict", start: 0, end: 15 }]);
  expect(result.data).toEqual({ start: 45, end: 58, text: "rest" });
});

test.each(["", "\n", "# only a comment", ";", "\ufeff", "__END__\n1"])("%j is a valid program with no tree", (code) => {
  expect(parse(code)).toMatchObject({ ast: null, diagnostics: [] });
});

test.each([
  ["a if b", "ifModifier"],
  ["a ? b : c", "ternary"],
  ["unless a then b end", "unless"],
  ["if a then b end", null],
  ["<<A\na\nA\n", "heredoc"],
  ["a or b", "keyword"],
  ["a until b", "modifier"],
  ["def a = b", "endless"],
])("the form of %j is %s", (code, form) => {
  expect(parse(code).ast.form).toBe(form);
});

test.each(["size", "Size=", "empty?", "while", "[]=", "-@", "<=>", "`", "längé", "constructor"])(
  "%s is a method name",
  (name) => {
    expect(isValidMethodName(name)).toBe(true);
  },
);

test.each([
  ["", "it is empty"],
  ["self.size", "it defines `size` on an object"],
  ["size; end # x", "the name ends after `size`"],
  ["size?=", "the name ends after `size`"],
  [" size", "something stands before the name"],
  ["!@", "it defines `!`"],
  ["_2", "`_2` is reserved for numbered parameters"],
  ["&&", "it starts with neither a word nor an operator that can be defined"],
])("%j is no method name", (name, problem) => {
  expect([isValidMethodName(name), methodNameProblem(name)]).toEqual([false, problem]);
});

test("a version may have a patch level", () => {
  expect(["2.7.8", "3.1.0"].map((ruby) => hasErrors(parse("a(b:)", { ruby })))).toEqual([true, false]);
  for (const ruby of ["3.3.", "3.3.x", "3.9.1", 3.3]) expect(() => parse("", { ruby })).toThrow(RangeError);
});

test("`lex` tells of errors, and not of warnings", () => {
  const seen = [];
  lex("a = 1\nself = 2", {
    warnings: true,
    onError: ({ code, start }, source) => seen.push([code, source.position(start).line]),
  });
  expect(seen).toEqual([["invalid-assignment", 2]]);
});

test("a character that is not ASCII is named by its first byte", () => {
  expect(parse('"é"', { encoding: "US-ASCII" }).diagnostics[0].message).toMatch(/^byte 0xC3 is not valid US-ASCII/);
});
