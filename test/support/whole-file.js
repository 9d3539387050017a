// The judge of regions: the edits that they accept are written into the whole file at once, and that is read back.
import { fileRegion } from "../../src/edit/regions/region.js";
import { cleanupsOf, write } from "../../src/edit/regions/writing.js";
import { Verdicts } from "../../src/edit/verdicts.js";
import { findFaults } from "../../src/edit/verify/verify.js";
import { outermostFirst } from "../../src/source/range.js";
import { applyEdits } from "../../src/source/text-edit.js";

/** The module `repair`, with an `applyVerified` that calls `report` with what the whole file has against it, or null. */
export function judged(repair, report = refuse) {
  return {
    ...repair,
    applyVerified(job) {
      // Matches that have precedents are never drafted.
      let verdicts = new Verdicts(job.goal === "tree", (edit) => edit.keepsStyle || job.source.leavesTag(edit));
      const draft = (region, current) => job.draft(region, (verdicts = current));
      const verified = repair.applyVerified({ ...job, draft });
      const isAbandoned = job.goal === "tree" && verified.refusals.size > 0;
      if (verified.applied.size > 0 && !isAbandoned) report(objectionTo(verified, job, verdicts), job.source.text);
      return verified;
    },
  };
}

function refuse(objection, source) {
  if (objection !== null) throw new Error(`${objection}\n${source}`);
}

function objectionTo({ code }, job, verdicts) {
  const region = fileRegion(job.source, job.edits.toSorted(outermostFirst));
  const writing = write(region, job.draft(region, verdicts));
  if (writing instanceof Map) return `the whole file cannot be written: ${[...writing.values()][0]}`;
  const applied = writing.drafted.applied.map(({ edit }) => edit).sort(outermostFirst);
  const [fault] = findFaults(writing, applied, job.options, job.goal);
  if (fault !== undefined) return `the whole file is refused: ${fault.reason}`;
  const [whole, joined] = [applyEdits(writing.written.text, cleanupsOf(writing)), code].map((text) => text.split("\n"));
  const line = [...whole, undefined].findIndex((text, index) => text !== joined[index]);
  return line === -1
    ? null
    : `line ${line + 1} is ${JSON.stringify(joined[line])}, and ${JSON.stringify(whole[line])} in the whole file`;
}
