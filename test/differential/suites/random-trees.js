import fc from "fast-check";
import { RANDOM_TREE_OPTIONS, randomTrees } from "../../unparser/random-trees.js";
import { askRuby } from "../answers.js";

export const description = "Prism reads the output of random built trees, and finds those trees";

const DEFAULT_COUNT = 10_000;

export async function run({ library, options: { seed, count = DEFAULT_COUNT }, tally }) {
  const options = RANDOM_TREE_OPTIONS;
  const requests = [];
  fc.sample(randomTrees(library), { seed, numRuns: count }).forEach((tree, index) => {
    const name = `seed-${seed}/${index}`;
    tally.attempt("prints", name, () => {
      const source = library.unparse(tree, options);
      const { ast } = library.parse(source, options);
      if (!library.equalTrees(ast, tree, { ignoreGrouping: true })) throw new Error(`another tree:\n${source}`);
      // The parsed tree is the built one with a `begin` for each pair of parentheses, as Prism's will be.
      requests.push({ name, sourceBase64: Buffer.from(source).toString("base64"), options, sexp: library.toSexp(ast) });
    });
  });
  for await (const { name, problem } of askRuby("reread.rb", requests)) tally.record("prism-reads", name, problem);
}
