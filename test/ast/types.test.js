// What the types say of nodes must hold when the program runs.
import { inspect } from "node:util";
import { describe, expect, test } from "vitest";
import { CHILD_TYPES } from "../../src/ast/schema/child-types.js";
import { NODE_SCHEMAS } from "../../src/ast/schema/schema.js";
import * as rubyast from "../../src/index.js";
import { cornerTopics, readCorners } from "../support/corners.js";
import { corpusCases } from "../support/corpus.js";
import { misplacedChildren } from "../support/field-types.js";

const { ancestorsOf, build, isNode, parentOf, parse, s, textOf, toSexp, unparse, walk } = rubyast;
const LEGACY = { lambda: false, procarg0: false, index: false, forwardArg: false, kwargs: false, matchPattern: false };

test("each field holds only the types that the schema gives it, in broken code too", () => {
  const corners = cornerTopics().flatMap((topic) => readCorners(topic).map(({ source }) => source));
  const examples = Object.values(NODE_SCHEMAS).map(({ example }) => example);
  const found = [...corners, ...examples, ...corpusCases().map(({ input }) => input)].flatMap((input) =>
    [{ ruby: "4.1" }, { ruby: "2.7", emit: LEGACY }, { ruby: "2.0" }].flatMap((options) =>
      misplacedChildren(rubyast, CHILD_TYPES, parse(input, options)).map(
        (place) => `${place} in ${input.slice(0, 60)}`,
      ),
    ),
  );
  expect(found).toEqual([]);
  const malformed = { ast: s("hash", s("nil")), diagnostics: [] };
  expect(misplacedChildren(rubyast, CHILD_TYPES, malformed)).toEqual(["hash.pairs: nil"]);
});

test("parameters can be listed in a legacy tree and in a broken one", () => {
  const { params } = parse("def a(...) end", { emit: LEGACY }).ast.params;
  expect(params.map(({ type, start, end }) => [type, start, end])).toEqual([["forward_arg", 6, 9]]);
  expect(parse("def a(1) end").ast.params.params).toEqual([]);
});

test.each([
  ["class foo; end", "send"],
  ["module A::b; end", "send"],
  ["class 1; end", "int"],
  ["class ); end", "error"],
])("the name in %j is a constant that holds what is written", (source, type) => {
  expect(parse(source).ast.name).toMatchObject({ type: "const", name: "", scope: { type } });
});

test("`*`, `**` and `&` have a range beside `loc`", () => {
  const result = parse("def a(* b, **, &c) end");
  const { params } = result.ast.params;
  expect(params.map(({ operatorRange }) => [operatorRange.start, textOf(result, operatorRange)])).toEqual([
    [6, "*"],
    [11, "**"],
    [15, "&"],
  ]);
  expect([Object.keys(params[0].loc), build.restarg().operatorRange]).toEqual([["expression", "name"], null]);
});

describe("builders", () => {
  test.each(Object.keys(NODE_SCHEMAS).filter((type) => parse(NODE_SCHEMAS[type].example).ast))(
    "rebuild the example of %s",
    (type) => {
      const { ast } = parse(NODE_SCHEMAS[type].example, { template: type.startsWith("erb") ? "erb" : undefined });
      const rebuilt = (value) => {
        if (!isNode(value)) return Array.isArray(value) ? value.map(rebuilt) : value;
        const fields = Object.keys(NODE_SCHEMAS[value.type].fields).map((name) => [name, rebuilt(value[name])]);
        return build[value.type](Object.fromEntries(fields));
      };
      expect(toSexp(rebuilt(ast))).toBe(toSexp(ast));
    },
  );

  const [a, b] = ["a", "b"].map((methodName) => build.send({ methodName }));
  test.each([
    ["def a\nend", build.def({ name: "a" })],
    ["def a = b", build.def({ name: "a", body: b, form: "endless" })],
    ["a { b }", build.block({ call: a, body: b })],
    ["//", build.regexp()],
    ["b if a", build.if({ condition: a, ifTrue: b, form: "ifModifier" })],
    ["b unless a", build.if({ condition: a, ifFalse: b, form: "unlessModifier" })],
    ["b while a", build.while({ condition: a, body: b, form: "modifier" })],
    ["a or b", build.or({ left: a, right: b, form: "keyword" })],
    ["a rescue b", build.rescue({ body: a, handlers: [build.resbody({ body: b })], form: "modifier" })],
    ["a\nb\na", build.statements([build.statements([a, b]), null, a])],
    ["a", build.statements([a])],
    ["", build.statements([])],
  ])("print %j", (code, node) => expect(unparse(node)).toBe(code));

  test.each([
    [() => build.def({}), "`def` needs a symbol as its name"],
    [() => build.int({ value: "1" }), "`int` needs an integer as its value"],
    [() => build.splat({ value: 1 }), "`splat` has no place for its child"],
    [() => build.send({ name: "a" }), "`send` has no field `name` (its fields: receiver, methodName, args)"],
    [() => build.nil({ form: "x" }), "`nil` has no form `x` (its forms: none)"],
  ])("refuse %#", (make, message) => expect(make).toThrow(message));
});

test("a guard takes any value", () => {
  const values = [parse("a&.b").ast, parse("super(1)").ast, null, undefined, "send", { type: "send" }];
  expect(values.map(rubyast.isSend)).toEqual([true, false, false, false, false, false]);
  expect(values.map(rubyast.isCall)).toEqual([true, true, false, false, false, false]);
});

test("parents are those of a walk", () => {
  const { ast } = parse("class A; def b = c(1, [2]); end");
  walk(ast, { enter: (node, ancestors) => void expect(ancestorsOf(ast, node)).toEqual(ancestors) });
  expect([parentOf(ast, ast), parentOf(ast, ast.body)]).toEqual([null, ast]);
  expect(() => parentOf(ast, s("nil"))).toThrow("this `nil` node is not in the tree");
  expect(() => textOf(parse(""), s("nil"))).toThrow("a built node has no text");
});

test("Node prints a node's fields and ranges", () => {
  expect(inspect(parse("A.b").ast, { breakLength: Infinity })).toBe(
    "{ type: 'send', receiver: { type: 'const', scope: null, name: 'A', loc: 'expression 0...1, name 0...1' }, " +
      "methodName: 'b', args: [], loc: 'expression 0...3, dot 1...2, selector 2...3' }",
  );
});
