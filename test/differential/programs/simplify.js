// Ruby runs each program with its flags, and again once `simplify` has taken them out.
import { recordJudgements } from "../judged-library.js";
import { constantConditionIn, FLAG_RULES } from "./flags.js";

/** Every other program keeps its style. `programs` have `name`, `source` and `output`. */
export async function trySimplify({ library, tally, outputOf }, programs, count) {
  const totals = { programs: 0, withRefusal: 0, applied: 0, refused: 0 };
  const reasons = new Map();
  for await (const { name, source, output } of programs) {
    const rules = FLAG_RULES.map((rule) => ({ ...rule, keepStyle: totals.programs % 2 === 0 }));
    const { code, applied, refused, overlapped } = library.rewrite(source, rules);
    recordJudgements(library, tally, name);
    const after = await outputOf(code);
    const both = `\n${source}# prints ${output}\n\n${code}# prints ${after}`;
    tally.record("same-output-simplified", name, after === output ? null : both);
    const left = constantConditionIn(library, library.parse(code).ast);
    tally.record("no-constant-condition", name, left && `\`${code.slice(left.start, left.end)}\` in${both}`);
    const flagsLeft = code.match(/\b(?:on\?|off\?|trace)/g)?.length ?? 0;
    tally.record("only-refused-flags", name, flagsLeft === refused.length && overlapped.length === 0 ? null : both);
    for (const reason of refused.map(({ reason }) => reason.replace(/`.*?`|\d+/g, "_")))
      reasons.set(reason, (reasons.get(reason) ?? 0) + 1);
    totals.applied += applied.length;
    totals.refused += refused.length;
    totals.withRefusal += Math.min(1, refused.length);
    if (++totals.programs === count) break;
    if (totals.programs % 2000 === 0)
      console.log(`${totals.programs} programs: ${totals.applied} applied, ${totals.refused} refused`);
  }
  console.table(Object.fromEntries(reasons));
  const { applied, refused, withRefusal } = totals;
  const share = `${((100 * refused) / (applied + refused)).toFixed(2)}%`;
  console.log(`simplify: ${applied} applied, ${refused} refused (${share}), in ${withRefusal} of ${count} programs`);
}
