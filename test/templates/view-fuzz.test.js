// `FUZZ_RUNS=1000000 npx vitest run test/templates/view-fuzz` makes this a long run.
import { describe, expect, test } from "vitest";
import { parse, rewrite } from "rubyast";
import { mutateView } from "../support/templates.js";
import { faultsOf, judgeReading, RUBY_PIECES, RULES, RUNS } from "./fuzzing.js";
import { HAML_VIEW, nodesIn, SLIM_VIEW } from "./helpers.js";

const FOLDS = ["$$$A", "$$$B", "", "if $C then $$$A end"].map((kept) => ["if $C then $$$A else $$$B end", kept]);

describe.each([
  ["haml", HAML_VIEW],
  ["slim", SLIM_VIEW],
])("%s", (template, view) => {
  // Each part begins with a line that is not indented.
  const parts = view.split(/(?<=\n)(?! |- else)/);
  const randomView = (random) => {
    const first = random(parts.length);
    let text = parts.slice(first, first + 1 + random(4)).join("");
    for (let edits = random(3); edits > 0; edits--)
      text = mutateView(text, random, random(3) === 0 ? RUBY_PIECES : undefined);
    return text;
  };
  const markupOf = (text) =>
    nodesIn(parse(text, { template }).ast, "erb_text")
      .map(({ value }) => value.replace(/\s/g, ""))
      .join("");
  const isValid = (text) => parse(text, { template }).diagnostics.length === 0;
  const isPartOf = (part, whole) => [...whole].reduce((at, next) => at + (part[at] === next), 0) === part.length;

  test("a broken view gives ranges inside its text", () => {
    const counts = { accepted: 0, refused: 0 };
    expect(faultsOf(RUNS, randomView, (text) => judgeReading(text, { template }, counts))).toEqual([]);
    expect(Math.min(counts.accepted, counts.refused)).toBeGreaterThan(RUNS / 10);
  });

  test("a rule gives a valid view with the same markup, less a branch that it drops", () => {
    const counts = { applied: 0, refused: 0 };
    const judge = (text, random) => {
      if (!isValid(text)) return null;
      const isFold = random(4) === 0;
      const [pattern, replacement] = isFold ? FOLDS[random(FOLDS.length)] : RULES[random(RULES.length)];
      const rule = { pattern, replacement, keepStyle: random(2) === 0 };
      const { code, applied, refused } = rewrite(text, rule, { template });
      counts.applied += applied.length;
      counts.refused += refused.length;
      if (!isValid(code)) return `${pattern} to ${replacement} breaks it`;
      const [before, after] = [text, code].map(markupOf);
      const isKept = isFold ? isPartOf([...after], before) : before === after;
      return isKept ? null : `${pattern} to ${replacement} changes its markup`;
    };
    expect(faultsOf(RUNS / 4, randomView, judge)).toEqual([]);
    expect(Math.min(counts.applied, counts.refused)).toBeGreaterThan(RUNS / 100);
  });
});
