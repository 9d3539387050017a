// Rules of many shapes, each followed by its inverse, on every file of the gem list. Prism judges what they write.
import { loadJudge } from "../../support/prism.js";
import { loadJudgedLibrary, recordJudgements } from "../judged-library.js";
import { firstDifferentLine, RULES, selectedGemFiles } from "../rules.js";

export const description = "codemods on the gem list keep every file valid, every comment, and can be undone";

const MOST_REFUSED = 0.001;
const LEAST_EDITS = 10_000;
const PARSE_OPTIONS = { partial: true, emit: { fileLineAsLiterals: false } };

export async function run({ options, tally }) {
  const library = await loadJudgedLibrary();
  const judge = await loadJudge();
  const counts = RULES.map(() => ({ edits: 0, files: 0, refused: 0, "refused with -k": 0 }));
  const seasoned = RULES.map(({ rule }) => seasonedRules(library, rule));
  for await (const { file, bytes } of selectedGemFiles(options)) {
    const original = library.parse(bytes, PARSE_OPTIONS);
    for (const [index, { rule, needs }] of RULES.entries()) {
      const name = `${file} ${rule.pattern}`;
      const trial = { library, judge, tally, options, name, bytes, original };
      if (bytes.includes(needs)) await tryRule(trial, rule, counts[index], seasoned[index]);
      recordJudgements(library, tally, name);
    }
  }
  console.table(Object.fromEntries(RULES.map(({ rule }, index) => [rule.pattern.replace(/\s+/g, " "), counts[index]])));
  const [edits, refused] = ["edits", "refused"].map((key) => counts.reduce((sum, count) => sum + count[key], 0));
  console.log(`${edits} edits, ${refused} matches refused`);
  const isWhole = !options.name && options.sample === 1;
  if (isWhole) tally.record("totals", "edits", edits >= LEAST_EDITS ? null : `only ${edits}`);
  tally.record("totals", "refusals", refused <= MOST_REFUSED * (edits + refused) ? null : `${refused} is too many`);
}

/** Without and with the style. They see all files, as in a command, and so take their texts from precedents. */
function seasonedRules({ RuleSet }, rule) {
  const origin = { name: "rules", kind: "data" };
  const options = { singlePass: true, suppressions: false };
  const load = (keepStyle) => new RuleSet([{ definition: { id: "rule", ...rule, keepStyle }, origin }], options);
  return [false, true].map(load);
}

async function tryRule({ library, judge, tally, options, name, bytes, original }, rule, count, seasoned) {
  const [plain, styled] = [false, true].map((keepStyle) => library.rewrite(bytes, { ...rule, keepStyle }));
  const { applied, refused, source } = plain;
  for (const { start, reason } of refused) {
    if (count.refused++ < options.show) console.log(`refused: ${name}:${source.position(start).line}\n  ${reason}`);
  }
  count["refused with -k"] += styled.refused.length;
  seasoned.forEach((rules, index) =>
    tally.record("precedents", name, firstDifferentLine([plain, styled][index].code, rules.rewrite(bytes, {}).code)),
  );
  if (applied.length === 0) return;
  count.edits += applied.length;
  count.files++;
  const parse = (code) => library.parse(code, PARSE_OPTIONS);
  const differenceOf = (expected, actual) => {
    const difference = library.findDifference(expected.ast, actual.ast, { ignoreGrouping: true });
    return difference && `the tree differs at line ${expected.source.position(difference.left.start).line}`;
  };
  for (const [suffix, { code }] of Object.entries({ "": plain, "-k": styled })) {
    const { errors } = await judge(library.encodeText(code, source.encoding), PARSE_OPTIONS);
    tally.record(`prism-accepts${suffix}`, name, errors[0]?.message ?? null);
    const inverse = { pattern: rule.replacement, replacement: rule.pattern, keepStyle: suffix !== "" };
    const undone = parse(library.rewrite(code, inverse).code);
    const kept = [parse(code), undone].every((result) => commentsOf(result) === commentsOf(original));
    tally.record(`comments${suffix}`, name, kept ? null : "the comments differ");
    tally.record(`inverse${suffix}`, name, differenceOf(original, undone));
  }
  // Keeping the lines can keep a directive with its code where the plain text cannot.
  if (JSON.stringify(styled.applied) === JSON.stringify(applied)) {
    tally.record("same-tree-k", name, differenceOf(parse(plain.code), parse(styled.code)));
  } else {
    tally.record("same-tree-k", name, styled.refused.length < refused.length ? null : "it refuses other matches");
  }
  const same = library.rewrite(bytes, { ...rule, replacement: rule.pattern, keepStyle: true });
  tally.record("identity-k", name, same.refused[0]?.reason ?? firstDifferentLine(source.text, same.code));
}

function commentsOf({ comments }) {
  return JSON.stringify(comments.map(({ text }) => text.trimEnd()).sort());
}
