import { describe, expect, test } from "vitest";
import { fromSexp, parse, s, unparse, UnparseError } from "../../src/index.js";

function failure(tree, options) {
  try {
    return unparse(tree, options);
  } catch (error) {
    expect(error).toBeInstanceOf(UnparseError);
    return error;
  }
}

test("the error has the node and the path to it", () => {
  const local = s("lvar", "Foo");
  const error = failure(s("def", "a", s("args"), s("send", null, "b", s("int", 1), local)));
  expect(error.message).toBe('"Foo" cannot be the name of a local variable (at def[2] > send[3] > lvar)');
  expect(error.path).toEqual([2, 3]);
  expect(error.node).toBe(local);
});

test.each([
  [s("array", s("nope")), "there is no node type `nope` (at array[0] > nope)"],
  [s("not", s("nil")), "there is no node type `not` (at not)"],
  [s("if", s("send", null), null, null), "`send` needs a symbol as its methodName (at if[0] > send)"],
  [s("array", s("int", "1; a")), "`int` needs an integer as its value (at array[0] > int)"],
  [s("array", { type: "int", children: [1] }), "a plain object is no node: build it with `s` (at array[0] > int)"],
  [s("float", NaN), "no literal has the value NaN (at float)"],
  [s("str", "\ud800"), "the lone surrogate U+D800 is neither a character nor a byte (at str)"],
])("malformed %#", (tree, message) => expect(failure(tree).message).toBe(message));

describe("no Ruby has this tree", () => {
  test.each([
    ['(lvar :"a; b")', "name of a local"],
    ["(lvar :end)", "name of a local"],
    ["(lvasgn :_1 (nil))", "name of a local"],
    ["(ivar :a)", "name of an instance variable"],
    ["(const nil :a)", "name of a constant"],
    ['(send (self) :"a; b")', "name of a method"],
    ['(def :"a; b" (args) nil)', "name of a method"],
    ["(send nil :class)", "needs a receiver"],
    ["(send (self) :a= (nil) (nil))", "exactly one value"],
    ["(lvasgn :a)", "has no value"],
    ["(lvasgn :a (return))", "gives no value"],
    ["(op-asgn (lvasgn :a) :== (nil))", "no assignment"],
    ["(masgn (mlhs (int 1)) (nil))", "cannot be assigned to"],
    ["(pair (nil) (nil))", "an expression of its own"],
    ["(hash (nil))", "in a hash"],
    ["(send nil :a (block-pass (nil)) (nil))", "must be the last"],
    ["(block (int 1) (args) nil)", "given a block"],
    ["(block (send nil :a (block-pass (nil))) (args) nil)", "has a block already"],
    ["(numblock (lambda) 2 (lvar :_1))", "never reads it"],
    ["(itblock (lambda) :it (block (lambda) (args) (lvar :it)))", "never reads it"],
    ["(numblock (lambda) 1 (array (lvar :_1) (numblock (lambda) 1 (lvar :_1))))", "two nested blocks"],
    ["(def :a (args (arg :b) (arg :b)) nil)", "is repeated"],
    ["(def :a (args (kwarg :b) (arg :c)) nil)", "out of order"],
    ["(def :a (args (kwarg :b) (kwnilarg)) nil)", "out of order"],
    ["(def :a (args) (send nil :b (forwarded-args)))", "no anonymous `...`"],
    ["(def :a (args) (casgn nil :B (nil)))", "in a method"],
    ["(defs (int 1) :a (args) nil)", "a literal cannot"],
    ["(if (irange (int 1) (int 2)) nil nil)", "in a condition"],
    ["(array (iflipflop (nil) (nil)))", "outside a condition"],
    ["(rational (1/3))", "no literal"],
    ['(regexp (str "(") (regopt))', "invalid regexp"],
    ['(regexp (begin) (str "\\\\") (regopt))', "middle of an escape"],
    ['(regexp (regopt :"; a"))', "not options"],
    ['(sym :"\\xFF")', "bytes that are no characters"],
    ["(case (nil) nil)", "at least one branch"],
    ["(match-pattern (nil) (lvar :a))", "a pattern"],
  ])("%s", (sexp, problem) => expect(failure(fromSexp(sexp)).message).toContain(problem));
});

test.each([
  ["a in [*, b, *]", "2.7", "3.0"],
  ["def a(&) = b(&)", "3.0", "3.1"],
  ["a in ^(b)", "3.0", "3.1"],
  ["def a(*) = b(*)", "3.1", "3.2"],
  ["a { it }", "3.3", "3.4"],
  ["def a(&nil) = b", "4.0", "4.1"],
])("%s is refused for Ruby %s", (source, ruby, needed) => {
  const { ast } = parse(source, { ruby: needed });
  expect(failure(ast, { ruby }).message).toContain(`needs Ruby ${needed} (printing for ${ruby})`);
});

test("newer spellings give way to ones that the version has", () => {
  expect(unparse(parse("def a(b) = { b: }\nc => d").ast, { ruby: "2.7" })).toBe("def a(b)\n  { b: b }\nend\n\nc in d");
});

test("a tree of broken source", () => expect(failure(parse("a + )").ast).message).toContain("syntax error"));

test("a wrong call is no fault of the tree", () => {
  const comments = [{ kind: "inline", start: 0, end: 5, text: "# a\nb", followsCode: false }];
  expect(() => unparse(s("nil"), { comments })).toThrow("the text of a comment");
  expect(() => unparse(parse("a"))).toThrow("takes a node");
  expect(() => unparse(s("nil"), { ruby: "1.9" })).toThrow("unknown Ruby version");
});

test("a tree too deep for the stack", () => {
  let tree = s("nil");
  for (let depth = 0; depth < 100_000; depth++) tree = s("array", tree);
  expect(failure(tree).message).toContain("nested too deeply");
});
