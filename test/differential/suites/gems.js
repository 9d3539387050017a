import { gemAnswers, readRecords } from "../answers.js";

export const description = "verdicts, trees, locations, comments and round trips on the gem list";

export async function run({ library, options, tally }) {
  await tally.checkCases(library, readRecords(await gemAnswers(), options));
}
