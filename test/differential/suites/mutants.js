import { readFileSync } from "node:fs";
import { join } from "node:path";
import { CORPUS } from "../../support/corpus.js";
import { compareMutants, describeDifferences } from "../../support/mutants.js";
import { loadJudge } from "../../support/prism.js";
import { snippetsOf } from "../../support/snippets.js";
import { rubyFiles } from "../answers.js";
import { gemList } from "../install.js";

export const description = "we and Prism give the same verdict on code broken by one token";

const MUTANTS = 100_000;
const LEAST_AGREEMENT = 0.999;
/** So that generated tables do not outweigh written code. */
const SNIPPETS_FOR_EACH_GEM_FILE = 5;
const LARGEST_FILE = 100_000;

export async function run({ library, options, tally }) {
  const { ruby, seed, count = MUTANTS, show, name = "", sample } = options;
  const prism = await loadJudge();
  const pools = [
    ["gem list", gemList, SNIPPETS_FOR_EACH_GEM_FILE, sample],
    ["corpus", () => CORPUS, Infinity, 1],
  ];
  for (const [title, locate, limit, step] of pools.filter(([title]) => title.includes(name))) {
    const snippets = await collectSnippets(prism, await locate(), { ruby, limit, step });
    const differences = await compareMutants(library, prism, snippets, { count, seed });
    const agreed = count - [...differences.values()].flat().length;
    console.log(await describeDifferences(library, prism, differences, show));
    console.log(
      `${title}: ${agreed} of ${count} mutants of ${snippets.length} snippets agree (Ruby ${ruby}, seed ${seed})`,
    );
    tally.record(title, "agreement", agreed / count >= LEAST_AGREEMENT ? null : `below ${LEAST_AGREEMENT * 100}%`);
  }
}

async function collectSnippets(prism, folder, { ruby, limit, step }) {
  const snippets = [];
  for (const file of rubyFiles(folder).filter((_, index) => index % step === 0)) {
    const bytes = readFileSync(join(folder, file));
    if (bytes.length <= LARGEST_FILE) snippets.push(await snippetsOf(prism, bytes, ruby, limit));
  }
  return snippets.flat();
}
