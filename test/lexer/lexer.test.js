import { expect, test } from "vitest";
import { Complex, lex, parse, Rational } from "../../src/index.js";
import { treeOf } from "../parser/helpers.js";

const tokensOf = (code) => lex(code).map(({ kind, text }) => `${kind} ${text}`);

test("tokens come in source order, heredoc bodies and comments included", () => {
  expect(tokensOf("f <<A, k: :v # why\n#{1}\nA\n")).toEqual([
    ...["identifier f", "heredoc_begin <<A", "comma ,", "label k:", "symbol :v", "comment # why", "newline \n"],
    ...["interpolation_begin #{", "integer 1", "close_brace }", "string_content \n", "heredoc_end A"],
  ]);
});

test("a local turns a literal into an operator", () => {
  expect(tokensOf("x %w[a]").slice(1)).toEqual(["words_begin %w[", "string_content a", "string_end ]"]);
  expect(tokensOf("x = x %w[a]").slice(3, 5)).toEqual(["operator %", "identifier w"]);
});

test("the tokens after a syntax error are there too", () => {
  expect(tokensOf("1 2\n@a")).toEqual(["integer 1", "integer 2", "newline \n", "instance_variable @a"]);
});

// Each value is what Ruby evaluates the literal to.
test.each([
  ["0x1F", 31],
  ["0_17", 15],
  ["0d1_9", 19],
  ["-0", 0],
  ["-0.0", -0],
  ["1_0.5e-1", 1.05],
  ["9007199254740993", 9007199254740993n],
  ["-1.25r", new Rational(-5n, 4n)],
  ["2i", new Complex(2n)],
  ["2.0i", new Complex(2)],
  ["0b11ri", new Complex(new Rational(3n))],
  ["?\\M-\\C-a", "\udc81"],
  ['"\\101\\x41\\u0041\\u{41 42}\\c?\\s\\q"', "AAAAB\x7f q"],
  ['"\\xC3\\xA9\\xFF"', "é\udcff"],
  ["'a\\'\\\\\\n'", "a'\\\\n"],
  ["%q(a(b)\\))", "a(b))"],
  ['"a\\\r\nb"', "ab"],
  ["<<~A\r\n\tb\r\nA\r\n", "b\n"],
  ["<<~A\n    a\\\n  b\nA\n", "  ab\n"],
])("%j", (code, value) => {
  expect(parse(code).ast.value).toEqual(value);
});

// The trees are those of Prism's translation.
test.each([
  ['"#{1}\\\n"', "(dstr (begin (int 1)))"],
  ["%()", "(dstr)"],
  ["b = 1; class A b end", "(begin (lvasgn :b (int 1)) (class (const nil :A) nil (send nil :b)))"],
  ["a = <<E\n#{b\n.c}\nE\nd", '(begin (lvasgn :a (dstr (begin (send (send nil :b) :c)) (str "\\n"))) (send nil :d))'],
  ["/\\ca\\//", '(regexp (str "\\\\x01/") (regopt))'],
  ["def ~@; end", '(def :"~@" (args) nil)'],
  [":\\\na", "(sym :a)"],
  ["f { it, a = 1 }", "(block (send nil :f) (args) (masgn (mlhs (lvasgn :it) (lvasgn :a)) (int 1)))"],
  ["__proto__ = 1; __proto__ -1", "(begin (lvasgn :__proto__ (int 1)) (send (lvar :__proto__) :- (int 1)))"],
])("%j", (code, tree) => {
  expect(treeOf(code)).toBe(tree);
});

test("a byte that is no character is refused in code, but not in a comment or after __END__", () => {
  const codesOf = (text) => parse(Buffer.from(text, "latin1")).diagnostics.map(({ code }) => code);
  expect(["'\xff'", "1 # \xff", "__END__\n\xff"].map(codesOf)).toEqual([["invalid-byte"], [], []]);
});
