// Writes the expected tree and locations beside each file of corpus/, as the references give them.
import { CORPUS, CORPUS_OPTIONS, writeExpectations } from "../support/corpus.js";
import { answersFor } from "./answers.js";

function problemOf({ valid, source, sexp, locations, comments }) {
  if (!valid) return "Prism refuses it";
  if (sexp === undefined) return "the references disagree on its tree";
  return source === undefined || (locations && comments) ? null : "the references disagree on its positions";
}

for await (const record of answersFor(CORPUS, CORPUS_OPTIONS)) {
  const problem = problemOf(record);
  if (problem === null) {
    writeExpectations(record.name.replace("corpus/", ""), record);
  } else {
    console.error(`${record.name}: ${problem}`);
    process.exitCode = 1;
  }
}
