import { isDeepStrictEqual } from "node:util";
import fc from "fast-check";
import { expect, test } from "vitest";
import { detectFormat } from "../../src/formats/detect.js";
import { UNKNOWN_FILE } from "../../src/formats/stored-tree.js";
import { dump, equalTrees, load, toSexp, TreeFormatError } from "../../src/index.js";
import { mutate, seededRandom } from "./mutations.js";
import { randomTree } from "./random-trees.js";

const RUNS = Number(process.env.FUZZ_RUNS ?? 20_000);

const FILE = {
  ...UNKNOWN_FILE,
  comments: [
    { start: 0, end: 6, kind: "inline", text: "# a: b", followsCode: false, blankBefore: false, blankAfter: true },
  ],
  magicComments: [{ start: 0, end: 6, key: "a", value: "b" }],
  data: { start: 20, end: 30, text: "\udcff\n" },
};

const WRITERS = [
  ["an s-expression", "sexp", (ast) => toSexp(ast)],
  ["--emit-ruby", "sexp", (ast) => toSexp(ast, { style: "ruby" })],
  ["--emit-json", "json", (ast) => toSexp(ast, { style: "json" })],
  ["JSON", "json", (ast) => dump({ ...FILE, ast }, "json")],
  ["binary", "binary", (ast) => dump({ ...FILE, ast }, "binary")],
];

/** What is wrong with the way `input` is read, if anything. */
function judge(input, format, counts) {
  detectFormat(input);
  let tree;
  try {
    tree = load(input, { format });
  } catch (error) {
    counts.refused++;
    if (!(error instanceof TreeFormatError)) return error.stack;
    if (!(error.offset >= 0 && error.offset <= input.length)) return `the offset ${error.offset} is outside`;
    return /\p{Cc}/u.test(error.message) ? "the message has a control character" : null;
  }
  counts.accepted++;
  if (!isDeepStrictEqual(load(dump(tree, "json")), tree)) return "it does not survive JSON";
  if (!isDeepStrictEqual(load(dump(tree, "binary")), tree)) return "it does not survive binary";
  return format !== "sexp" || equalTrees(load(toSexp(tree.ast)).ast, tree.ast) ? null : "it does not survive toSexp";
}

test.each(WRITERS)("damaged %s is refused with a place, or reads and round-trips", (_, format, write) => {
  const seeds = fc.sample(randomTree(2), { seed: 2, numRuns: 500 }).map((ast) => Buffer.from(write(ast)));
  const random = seededRandom(3);
  const counts = { accepted: 0, refused: 0 };
  for (let run = 0; run < RUNS / WRITERS.length; run++) {
    let input = seeds[random(seeds.length)];
    do input = mutate(input, random);
    while (random(3) === 0);
    const problem = judge(input, format, counts);
    if (problem !== null) expect.fail(`${problem}: ${input.toString(format === "binary" ? "hex" : "utf8")}`);
  }
  expect(counts.accepted).toBeGreaterThan(0);
  expect(counts.refused).toBeGreaterThan(0);
});
