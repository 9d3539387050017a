// Compares three ways to store a tree: time to build it, time to walk it, and heap for each node.
// Each candidate runs in its own process, so that one cannot warm or pollute the caches of another.
import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";

const TYPE_COUNT = 24;
const TREES = 4000;
const DEPTH = 7;
const NODES = TREES * (2 ** (DEPTH + 1) - 1);
const types = Array.from({ length: TYPE_COUNT }, (_, index) => `type${index}`);

class Uniform {
  constructor(type, start, end, first, second) {
    this.type = type;
    this.start = start;
    this.end = end;
    this.first = first;
    this.second = second;
    this.third = this.fourth = null;
    this.span1 = this.span2 = this.span3 = this.span4 = this.span5 = start;
  }
}

// Classes from one source text would share inline caches, which real generated classes do not.
const compileClass = (type, parameters, body) =>
  new Function(
    `return class { constructor(start, end${parameters}) {
      this.type = "${type}"; this.start = start; this.end = end; ${body} } }`,
  )();
const leaves = types.map((type) => compileClass(`${type}Leaf`, ", name", "this.name = name;"));
const branches = types.map((type) =>
  compileClass(
    type,
    ", first, second",
    "this.first = first; this.second = second; this.span1 = this.span2 = this.span3 = start;",
  ),
);
const locOf = (start, end) => ({ expression: { start, end }, selector: { start, end } });

const CANDIDATES = {
  "one shape": {
    leaf: (kind, at) => new Uniform(types[kind], at, at + 1, "name", null),
    branch: (kind, left, right) => new Uniform(types[kind], left.start, right.end, left, right),
    count: function count(node) {
      return node.second ? 1 + count(node.first) + count(node.second) : 1;
    },
  },
  "a class for each type": {
    leaf: (kind, at) => new leaves[kind](at, at + 1, "name"),
    branch: (kind, left, right) => new branches[kind](left.start, right.end, left, right),
    count: function count(node) {
      return node.second ? 1 + count(node.first) + count(node.second) : 1;
    },
  },
  "children arrays, eager loc": {
    leaf: (kind, at) => ({ type: types[kind], children: ["name"], loc: locOf(at, at + 1) }),
    branch: (kind, left, right) => ({
      type: types[kind],
      children: [left, right],
      loc: locOf(left.loc.expression.start, right.loc.expression.end),
    }),
    count: function count({ children }) {
      return children.length === 2 ? 1 + count(children[0]) + count(children[1]) : 1;
    },
  },
};

function measure({ leaf, branch, count }) {
  let serial = 0;
  const build = (depth) =>
    depth === 0
      ? leaf(serial++ % TYPE_COUNT, serial)
      : branch(serial++ % TYPE_COUNT, build(depth - 1), build(depth - 1));
  globalThis.gc();
  const heapBefore = process.memoryUsage().heapUsed;
  const started = performance.now();
  const trees = Array.from({ length: TREES }, () => build(DEPTH));
  const built = performance.now();
  const nodes = trees.reduce((sum, tree) => sum + count(tree), 0);
  const walked = performance.now();
  globalThis.gc();
  const bytes = (process.memoryUsage().heapUsed - heapBefore) / nodes;
  return { build: built - started, walk: walked - built, bytes, trees: trees.length };
}

if (process.argv[2]) {
  console.log(JSON.stringify(measure(CANDIDATES[process.argv[2]])));
} else {
  const script = fileURLToPath(import.meta.url);
  console.log(`${NODES} nodes, medians of 7 runs`);
  for (const name of Object.keys(CANDIDATES)) {
    const runs = Array.from({ length: 7 }, () =>
      JSON.parse(execFileSync(process.execPath, ["--expose-gc", script, name])),
    );
    const median = (field) =>
      runs
        .map((run) => run[field])
        .sort((a, b) => a - b)[3]
        .toFixed(0);
    console.log(
      `${name.padEnd(28)}build ${median("build")} ms, walk ${median("walk")} ms, ${median("bytes")} bytes a node`,
    );
  }
}
