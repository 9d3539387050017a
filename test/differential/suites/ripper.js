import { CORPUS } from "../../support/corpus.js";
import { readRecords, writeRecords } from "../answers.js";
import { cached } from "../cache.js";
import { GEM_LIST, gemList, NPM_PACKAGES } from "../install.js";
import { RIPPER_CHECKS, ripperAnswersFor } from "../ripper.js";

export const description = "our Ripper tokens and trees equal Ruby 4.0's, on the corpus and the gem list";

/** The answers are many times the size of the code. */
const GEM_FILE_STEP = 4;

export async function run({ library, options, tally }) {
  const make = async (path) => writeRecords(path, ripperAnswersFor(await gemList(), GEM_FILE_STEP));
  const answers = await cached("ripper.jsonl", [GEM_LIST, NPM_PACKAGES, GEM_FILE_STEP], make);
  if (options.name === undefined) await tally.checkCases(library, ripperAnswersFor(CORPUS, 1), RIPPER_CHECKS);
  await tally.checkCases(library, readRecords(answers, options), RIPPER_CHECKS);
}
