import { readFileSync } from "node:fs";
import { join } from "node:path";
import { CORPUS } from "../../support/corpus.js";
import { loadJudge } from "../../support/prism.js";
import { warningDifferences } from "../../support/warnings.js";
import { rubyFiles } from "../answers.js";
import { gemList } from "../install.js";

export const description = "we warn where Prism warns, and of the same thing, on the gem list and the corpus";

export async function run({ library, options, tally }) {
  const { ruby, name = "", sample } = options;
  const prism = await loadJudge();
  let total = 0;
  for (const folder of [await gemList(), CORPUS]) {
    for (const file of rubyFiles(folder).filter((path, index) => index % sample === 0 && path.includes(name))) {
      const bytes = readFileSync(join(folder, file));
      const theirs = await prism(bytes, { ruby, partial: true });
      if (theirs.errors.length > 0) continue;
      total += theirs.warnings.length;
      const differences = warningDifferences(library.parse(bytes, { ruby, partial: true, warnings: true }), theirs);
      tally.record("warnings", file, differences.length === 0 ? null : differences.slice(0, 5).join("\n  "));
    }
  }
  console.log(`Prism gave ${total} warnings.`);
}
