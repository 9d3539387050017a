import { expect, test } from "vitest";
import { analyzeScopes, fromSexp, nodeAt, parse, s, toSexp } from "../../src/index.js";
import { corpusCases } from "../support/corpus.js";

const treeOf = (code, options) => parse(code, { partial: true, ...options }).ast;

/** Each scope as its kind, then each local as `name=writes/reads`. */
function summary(tree, options) {
  const localText = ({ name, writes, reads }) => `${name}=${writes.length}/${reads.length}`;
  const scopes = analyzeScopes(tree, options).scopes;
  return scopes.map(({ kind, locals }) => [kind, ...locals.map(localText)].join(" ")).join("; ");
}

test.each([
  ["", "top"],
  ["a = 1; a = a; b", "top a=2/1"],
  ["a += 1; b ||= b", "top a=1/1 b=1/2"],
  ["a, (b, *c) = b", "top a=1/0 b=1/1 c=1/0"],
  ["for a in b do c = a end; c", "top a=1/1 c=1/1"],
  ["begin; rescue => e; e; end", "top e=1/1"],
  ["/(?<a>.)(?<B>.)/ =~ a; a", "top a=1/1"],
  ["x in [a, *b, {c:, **d} => e, ^a]", "top a=1/1 b=1/0 c=1/0 d=1/0 e=1/0"],
  ["a = 1; {a:}; END { b = a }; b", "top a=1/2 b=1/1"],
  ["a = 1; x { a = 2; b = a }; b", "top a=2/1; block b=1/0"],
  ["a = b = 1; x { |a, (c, *d); b| a + b }", "top a=1/0 b=1/0; block a=1/1 c=1/0 d=1/0 b=1/1"],
  ["x { |_, _| }", "top; block _=2/0"],
  ["->(a, b = a) { b }", "top; block a=1/1 b=1/1"],
  ["x { _2 }", "top; block _1=1/0 _2=1/1"],
  ["x { it; y { it } }", "top; block it=1/1; block it=1/1"],
  ["a = 1; def a.m(b, *, c:, d: c, **e, &f) = a", "top a=1/1; def b=1/0 c=1/1 d=1/0 e=1/0 f=1/0"],
  ["a = 1; class a::B < a; a; b = 1; end", "top a=1/2; class b=1/0"],
  ["a = 1; module a::B; a; end; class << a; a; end", "top a=1/2; module; sclass"],
  ["__proto__ = constructor = 1; __proto__", "top __proto__=1/1 constructor=1/0"],
])("%j", (code, expected) => {
  expect(summary(treeOf(code))).toBe(expected);
  expect(summary(fromSexp(toSexp(treeOf(code))))).toBe(expected);
});

test("the parameter of a legacy `procarg0` is a local", () => {
  expect(summary(treeOf("x { |a| a }", { emit: { argInsideProcarg0: false } }))).toBe("top; block a=1/1");
});

test("a local knows its kind, its scope, and where it is declared and read", () => {
  const code = "def m(a)\n  b = a\n  x { it + b }\nend";
  const [top, method, block] = analyzeScopes(treeOf(code), { scopes: [["o"], ["o"]] }).scopes;
  const row = ({ name, kind, declaration, reads }) => [name, kind, declaration?.start, reads.map((read) => read.start)];
  expect([top, method, block].flatMap((scope) => scope.locals).map(row)).toEqual([
    ["o", "outer", undefined, []],
    ["a", "parameter", 6, [15]],
    ["b", "variable", 11, [28]],
    ["it", "implicit", 19, [23]],
  ]);
  expect([block.parent, method.parent, method.node.type, block.locals[0].scope]).toEqual([method, top, "def", block]);
});

// Is `a` a local where `here` stands?
test.each([
  ["here; a = 1", false],
  ["a = here", true],
  ["here if a = 1", false],
  ["here while a = 1", false],
  ["if a = 1 then here end", true],
  ["a = 1 unless here", true],
  ["unless x then here else a = 1 end", false],
  ["begin; here; end until a = 1", false],
  ["/(?<a>.)/ =~ here", false],
  ["x { a = 1 }; here", false],
  ["x { here }; a = 1", false],
  ["a = 1; x { y { here } }", true],
  ["a = 1; def m = here", false],
  ["def m(b = here, a = 1); end", false],
])("%j: %s", (code, isLocal) => {
  const tree = treeOf(code);
  const here = nodeAt(tree, code.indexOf("here"));
  expect(analyzeScopes(tree).localAt(here, "a")?.name).toBe(isLocal ? "a" : undefined);
});

test("scopeAt puts the head of a definition outside it, and refuses a foreign node", () => {
  const tree = treeOf("class A < B; c; end");
  const analysis = analyzeScopes(tree);
  expect([tree, tree.superclass, tree.body].map((node) => analysis.scopeAt(node).kind)).toEqual([
    "top",
    "top",
    "class",
  ]);
  expect(() => analysis.scopeAt(s("nil"))).toThrow("not in the analysed tree");
});

test("a built tree shows its shadowed calls and undeclared reads", () => {
  const [early, late, read] = [s("send", null, "a"), s("send", null, "a"), s("lvar", "b")];
  const tree = s("begin", early, s("if", s("lvasgn", "a", read), late, null));
  expect([...analyzeScopes(tree).undeclaredReads]).toEqual([read]);
  expect([early, late].map((call) => analyzeScopes(tree).shadowedCalls.has(call))).toEqual([false, true]);
  expect(analyzeScopes(tree, { isModifier: () => true }).shadowedCalls.size).toBe(0);
  expect(analyzeScopes(tree, { scopes: [["a", "b"]] })).toMatchObject({ undeclaredReads: new Set() });
});

test("the analysis and the parser agree on what is a local, over the corpus", () => {
  for (const { name, input, options } of corpusCases()) {
    const { ast, source } = parse(input, options);
    const { shadowedCalls, undeclaredReads } = analyzeScopes(ast);
    const isBareWord = (call) => source.text.slice(call.start, call.end) === call.methodName;
    const isBlockCall = (call) => /^\s*(\{|do\b)/.test(source.text.slice(call.end));
    expect(
      [...undeclaredReads, ...[...shadowedCalls].filter((call) => isBareWord(call) && !isBlockCall(call))],
      name,
    ).toEqual([]);
  }
});

test("a long chain needs no recursion", () => {
  expect(summary(treeOf(`a = 1; a${" + a".repeat(100_000)}`))).toBe("top a=1/100001");
});
