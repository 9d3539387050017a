import { oddPrograms } from "../../support/odd-programs.js";
import { loadRipper, RIPPER_CHECKS } from "../ripper.js";

export const description = "the same on random programs with odd layout, line ends and heredocs";

const PROGRAMS = 30_000;

export async function run({ library, options, tally }) {
  const { count = PROGRAMS, seed } = options;
  const ask = await loadRipper();
  async function* cases() {
    for (const source of oddPrograms(count, seed)) {
      const isValid = library.parse(source, { partial: true }).diagnostics.length === 0;
      if (isValid) yield await ask(JSON.stringify(source), source);
    }
  }
  await tally.checkCases(library, cases(), RIPPER_CHECKS);
}
