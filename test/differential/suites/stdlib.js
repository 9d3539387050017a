import { readRecords, standardLibraryAnswers } from "../answers.js";

export const description = "the checks of the gems suite on the installed Ruby's standard library";

export async function run({ library, options, tally }) {
  await tally.checkCases(library, readRecords(await standardLibraryAnswers(), options));
}
