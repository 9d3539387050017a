import { readFileSync } from "node:fs";
import { CHECKS } from "../support/checks.js";
import { inputOf } from "./answers.js";

const KNOWN = new Set(
  readFileSync(new URL("known.txt", import.meta.url), "utf8")
    .split("\n")
    .map((line) => line.split(" ", 2).join(" ")),
);

/** Counts the outcomes of one suite's checks, and prints the first failures of each. */
export class Tally {
  #counts = new Map();

  constructor({ show, only }) {
    this.show = show;
    this.only = only;
  }

  /** Records one outcome: `problem` is a message, or null for a pass. */
  record(check, name, problem) {
    if (!this.#counts.has(check)) this.#counts.set(check, { passed: 0, failed: 0, known: 0 });
    const counts = this.#counts.get(check);
    if (problem === null) counts.passed++;
    else if (KNOWN.has(`${check} ${name}`)) counts.known++;
    else if (++counts.failed <= this.show) console.log(`FAIL ${check}: ${name}\n  ${problem}`);
  }

  /** Records whether `action` throws. */
  attempt(check, name, action) {
    let problem = null;
    try {
      action();
    } catch (error) {
      problem = error.message;
    }
    this.record(check, name, problem);
  }

  /** Runs on each case the checks of test/support/checks.js that apply to it. */
  async checkCases(library, records, checks = Object.keys(CHECKS)) {
    const selected = checks.filter((check) => this.only?.includes(check) ?? true);
    for await (const record of records) {
      const input = inputOf(record);
      for (const check of selected.filter((check) => CHECKS[check].applies(record))) {
        this.attempt(check, record.name, () => CHECKS[check].run(library, record, input));
      }
    }
  }

  /** Prints the counts, and tells whether something was checked and nothing failed. */
  summarize() {
    for (const [check, { passed, failed, known }] of this.#counts) {
      const note = known > 0 ? ` (${known} in known.txt)` : "";
      console.log(`${check.padEnd(24)}${passed}/${passed + failed + known}${note}`);
    }
    if (this.#counts.size === 0) console.log("nothing was checked");
    return this.#counts.size > 0 && [...this.#counts.values()].every(({ failed }) => failed === 0);
  }
}
