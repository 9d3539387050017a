import fc from "fast-check";
import { expect, test } from "vitest";
import { SCHEMA } from "../../src/ast/schema/schema.js";
import * as library from "rubyast";
import { bare, parsed } from "./helpers.js";
import { RANDOM_TREE_OPTIONS as OPTIONS, randomTrees } from "./random-trees.js";

const { toSexp, unparse, walk } = library;

/** The first two exist only with a flag off, and have their own tests. */
const NOT_GENERATED = ["forward_args", "in_match", "error"];

test("a random tree prints as Ruby that has that tree, grouping aside, and prints as itself", () => {
  const unseen = new Set(Object.keys(SCHEMA));
  const property = fc.property(randomTrees(library), (tree) => {
    walk(tree, { enter: ({ type }) => void unseen.delete(type) });
    const code = unparse(tree, OPTIONS);
    const { ast } = parsed(code, OPTIONS);
    expect(toSexp(bare(ast)), code).toBe(toSexp(bare(tree)));
    expect(unparse(ast, OPTIONS)).toBe(code);
  });
  fc.assert(property, { seed: 1, numRuns: 4000 });
  expect([...unseen]).toEqual(NOT_GENERATED);
});
