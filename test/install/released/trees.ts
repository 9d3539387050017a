import {
  analyzeScopes,
  type Child,
  childNodes,
  Complex,
  type DefNode,
  type Difference,
  type EqualityOptions,
  equalTrees,
  type Fields,
  findDifference,
  isNode,
  type Local,
  type Node,
  nodeAt,
  type NodeOf,
  type NodeType,
  parse,
  pathAt,
  Rational,
  s,
  type Scope,
  type ScopeAnalysis,
  type ScopeOptions,
  toSexp,
  transform,
  type Transformer,
  unparse,
  UnparseError,
  updated,
  type Visit,
  type Visitor,
  walk,
  type WalkControl,
} from "rubyast";
import { same, thrown } from "./check.js";

function first<Type extends NodeType>(type: Type, code: string): NodeOf<Type> {
  const found: Node[] = [];
  walk(parse(code).ast, { enter: (node) => void found.push(node) });
  return found.filter((node): node is NodeOf<Type> => node.type === type)[0];
}
const tree = (code: string): Node => parse(code).ast ?? s("nil");

// Every field is tested before it is used.
const def = first("def", "def a(b, c = 1, *d)\n  e\nrescue F, G => h\n  i\nend");
const names = def.params.type === "args" ? def.params.params.map((param) => ("name" in param ? param.name : null)) : [];
same(names, ["b", "c", "d"]);
same(
  (def.params as NodeOf<"args">).params.filter((param): param is NodeOf<"optarg"> => param.type === "optarg").length,
  1,
);
const { exceptions, target } = first("resbody", "begin; rescue F, G => h; end");
same([exceptions?.type === "array" && exceptions.elements.length, target?.type === "lvasgn" && target.name], [2, "h"]);
const klass = first("class", "class A::B < C; end");
same(klass.name.type === "const" ? klass.name.name : klass.name.type, "B");
const block = first("block", "a.b.c { |d| e }");
let link: Node | null = block.call;
const chain: string[] = [];
for (; link?.type === "send"; link = link.receiver) chain.push(link.methodName);
same(chain, ["c", "b", "a"]);

// A list is searched for any node, and joined with any.
const hash = first("hash", "{ a: 1, **b }");
const anyNode: Node = childNodes(hash)[1];
same([hash.pairs.includes(anyNode), hash.pairs.indexOf(anyNode), hash.pairs.lastIndexOf(anyNode)], [true, 1, 1]);
same([hash.pairs.concat(anyNode).length, hash.pairs.concat([anyNode], childNodes(hash)).length], [3, 5]);
same(first("case", "case a when 1 then b end").branches.includes(anyNode), false);
const pairs: readonly Node[] = hash.pairs;
same(
  pairs.map((pair) => pair === anyNode),
  [false, true],
);

// Variables take their type from a field that holds an expression.
const call = first("send", "a.b(1)");
const args = [...call.args];
args.push(tree("2"));
let receiver = call.receiver;
same(receiver?.type, "send");
receiver = tree("c");
let body = def.body;
body = transform(body, (node) => (node.type === "rescue" ? node.body : undefined));
same([unparse(updated(call, { receiver, args })), unparse(body)], ["c.b(1, 2)", "e"]);

// Any node may be written to any field.
const params: Node = s("args", s("arg", "z"));
const changed: DefNode = updated(def, { params, body: null });
same(unparse(changed), "def a(z)\nend");
const changes: Partial<Fields<NodeOf<"hash">>> = { pairs: [anyNode] };
same(unparse(updated(hash, changes)), "{ **b }");
const fields: Partial<Fields<DefNode>> = { name: "y", params, body: tree("1") };
same(unparse(updated(def, fields)), "def y(z)\n  1\nend");
same(unparse(updated(block, { call: tree("f"), params })), "f { |z,| e }");
same(unparse(updated(klass, { name: tree("D"), superclass: null })), "class D\nend");
const copy = <Of extends Node>(node: Of, values: Partial<Fields<Of>>): Of => updated(node, values);
same(copy(call, { methodName: "c" }).methodName, "c");
const mutable: { -readonly [Key in keyof Fields<DefNode>]?: Fields<DefNode>[Key] } = { ...fields };
mutable.params = tree("1");
mutable.body = anyNode;
same(updated(def, mutable).params.children, [1]);
same(updated(anyNode, {}).type, "kwsplat");

// `s` takes any type and any children.
const build = (type: string, children: readonly Child[]): Node => s(type, ...children);
const rebuilt = <Type extends NodeType>(type: Type, node: Node): NodeOf<Type> => s(type, ...node.children);
const one: NodeOf<"int"> = s("int", 1);
same(
  [toSexp(build("int", [1])), rebuilt("int", one).value, s(anyNode.type, ...anyNode.children).type],
  ["(int 1)", 1, "kwsplat"],
);
for (const malformed of [s("sned"), s("int", "1"), s("def", "foo")]) {
  const error = thrown(() => unparse(malformed));
  same(error instanceof UnparseError && [error.path, error.node.type], [[], malformed.type]);
}
same(unparse(s("array", s("rational", new Rational(3n, 2n)), s("complex", new Complex(2n)))), "[1.5r, 2i]");

const visited: string[] = [];
const enter: Visit = (node, ancestors): WalkControl =>
  visited.push(`${ancestors.length} ${node.type}`) > 2 ? "stop" : undefined;
const visitor: Visitor = { enter, args: () => "skip", def: ({ name }) => void visited.push(name) };
walk(def, visitor);
same(visited, ["0 def", "a", "1 args"]);
const doubling: Transformer = (node) => (node.type === "int" ? s("int", Number(node.value) * 2) : undefined);
same(unparse(transform(tree("[1, 2]"), doubling)), "[2, 4]");

same(
  [call.loc.selector, call.loc.expression, call.children.map(isNode)],
  [{ start: 2, end: 3 }, { start: 0, end: 6 }, [true, false, true]],
);
same(
  [nodeAt(call, 4)?.type, pathAt(call, 4).length, first("if", "a ? b : c").form, first("str", "'a'").encoding],
  ["int", 2, "ternary", null],
);

const loosely: EqualityOptions = { ignoreGrouping: true };
const difference: Difference | null = findDifference(tree("a(1)"), tree("a(2)"));
same([equalTrees(tree("(a)"), tree("a"), loosely), difference?.right?.children], [true, [2]]);

const scopeOptions: ScopeOptions = { scopes: [["outer"]], isModifier: () => false };
const analysis: ScopeAnalysis = analyzeScopes(def, scopeOptions);
const scope: Scope = analysis.scopes[1];
const local: Local = scope.locals[0];
same(
  [scope.kind, local.name, local.kind, local.declaration?.type, analysis.undeclaredReads.size],
  ["def", "b", "parameter", "arg", 0],
);
