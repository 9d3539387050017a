// What a team's linter would say of our diffs.
import { structuredPatch } from "diff";
import { askRuby } from "../answers.js";
import { rubocopEnvironment } from "../install.js";
import { RULES, selectedGemFiles } from "../rules.js";

export const description =
  "with keepStyle, RuboCop's Layout cops and `ruby -w` accept the changed lines of clean files";

/** That of RuboCop's `Layout/LineLength`. */
const WIDTH = 120;
const LEAST_CLEAN = 0.99;

export async function run({ library, options, tally }) {
  const results = [];
  for (const { name, source } of await cleanFiles(options)) {
    for (const { rule, needs } of RULES) {
      if (!source.includes(needs)) continue;
      const { code, applied } = library.rewrite(source, { ...rule, keepStyle: true }, { width: WIDTH });
      if (applied.length > 0) results.push({ name, source: code, rule, hunks: hunksOf(source, code, applied) });
    }
  }
  const counts = new Map(RULES.map(({ rule }) => [rule, { edits: 0, offending: 0 }]));
  const answers = await offencesIn(results);
  results.forEach(({ name, rule, source, hunks }, index) => {
    const count = counts.get(rule);
    for (const { first, last, edits } of hunks) {
      const offence = answers[index].find(([line]) => first <= line && line <= last);
      count.edits += edits;
      if (offence === undefined) continue;
      const lines = source.split("\n").slice(first - 1, last);
      if (count.offending < options.show) console.log(`${name}:${offence.join(" ")}\n${lines.join("\n")}\n`);
      count.offending += edits;
    }
  });
  console.table(Object.fromEntries([...counts].map(([{ pattern }, count]) => [pattern.replace(/\s+/g, " "), count])));
  const [edits, offending] = ["edits", "offending"].map((key) =>
    [...counts.values()].reduce((sum, count) => sum + count[key], 0),
  );
  const share = `${edits - offending} of ${edits} edits have no offence`;
  console.log(share);
  tally.record("totals", "offences", edits - offending >= LEAST_CLEAN * edits ? null : `only ${share}`);
}

async function cleanFiles(options) {
  const files = [];
  for await (const { file, bytes } of selectedGemFiles(options)) files.push({ name: file, source: bytes.toString() });
  const answers = await offencesIn(files);
  return files.filter((_, index) => answers[index].length === 0);
}

async function offencesIn(files) {
  const requests = files.map(({ name, source }) => ({ name, source }));
  const answers = [];
  for await (const { offences } of askRuby("offences.rb", requests, rubocopEnvironment)) answers.push(offences);
  return answers;
}

/** The changed lines of `code`, in runs. An edit counts for the nearest run, and offends if any line of that does. */
function hunksOf(source, code, applied) {
  const { hunks } = structuredPatch("", "", source, code, "", "", { context: 0 });
  const runs = hunks.map(({ newStart, newLines }) => ({ first: newStart, last: newStart + newLines - 1, edits: 0 }));
  for (const { start } of applied) {
    const line = source.slice(0, start).split("\n").length;
    const index = hunks.findIndex(({ oldStart, oldLines }) => line < oldStart + Math.max(1, oldLines));
    runs.at(index).edits++;
  }
  // A later run of one edit is a part of it.
  return runs.reduce((joined, next) => {
    if (next.edits > 0 || joined.length === 0) joined.push(next);
    else joined.at(-1).last = next.last;
    return joined;
  }, []);
}
