// Times one job over the .rb files of a folder, read beforehand, and prints the seconds of the first and a warm pass.
import { readFileSync } from "node:fs";
import glob from "fast-glob";

const PASSES = 5;

const rubyast = () => import("../../dist/index.js");
const prism = async () => (await import("@ruby/prism")).loadPrism();

/** The summed length of all nodes, so that no read can be optimised away. */
function walk(root, { childrenOf, isNode, lengthOf }) {
  let total = 0;
  const pending = root ? [root] : [];
  while (pending.length > 0) {
    const node = pending.pop();
    total += lengthOf(node);
    for (const child of childrenOf(node)) if (isNode(child)) pending.push(child);
  }
  return total;
}

const OUR_TREE = {
  childrenOf: (node) => node.children,
  isNode: (child) => child?.type !== undefined,
  lengthOf: ({ loc: { expression } }) => (expression ? expression.end - expression.start : 0),
};
const PRISM_TREE = {
  childrenOf: (node) => node.compactChildNodes(),
  isNode: () => true,
  lengthOf: (node) => node.location.length,
};

/** A job takes the bytes of a file, or what its `prepare` made of them before the clock started. */
const JOBS = {
  async unparse() {
    const { parse, unparse } = await rubyast();
    const prepare = (bytes) => {
      const { ast, diagnostics } = parse(bytes);
      return diagnostics.length === 0 ? ast : null;
    };
    return Object.assign((ast) => unparse(ast), { prepare });
  },
  parse: async () => (await rubyast()).parse,
  async "parse-views"() {
    const { parse } = await rubyast();
    const prepare = (bytes, path) => [bytes, { template: path.slice(-"haml".length) }];
    return Object.assign(([bytes, options]) => parse(bytes, options), { prepare, files: "**/*.{haml,slim}" });
  },
  ripper: async () => (await rubyast()).ripperLex,
  "prism-parse": prism,
  async walk() {
    const { parse } = await rubyast();
    return (bytes) => walk(parse(bytes).ast, OUR_TREE);
  },
  async "prism-walk"() {
    const parse = await prism();
    return (bytes) => walk(parse(bytes).value, PRISM_TREE);
  },
};

const [name, folder] = process.argv.slice(2);
const job = await JOBS[name]();
const paths = glob.sync(job.files ?? "**/*.rb", { cwd: folder, absolute: true }).sort();
const files = paths
  .map((path) => readFileSync(path))
  .map((bytes, index) => (job.prepare ? job.prepare(bytes, paths[index]) : bytes));

const seconds = Array.from({ length: PASSES }, () => {
  const start = performance.now();
  for (const file of files) job(file);
  return (performance.now() - start) / 1000;
});
// A busy machine can double the time of any one pass.
console.log(JSON.stringify({ first: seconds[0], warm: Math.min(...seconds.slice(1)) }));
