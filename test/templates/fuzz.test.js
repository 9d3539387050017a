// `FUZZ_RUNS=1000000 npx vitest run test/templates/fuzz` makes this a long run.
import { expect, test } from "vitest";
import { Editor, parse, rewrite } from "rubyast";
import { mutateTemplate } from "../support/templates.js";
import { faultsOf, judgeReading, RUBY_PIECES, RULES, RUNS } from "./fuzzing.js";
import { ERB, nodesIn, textOf, VIEW } from "./helpers.js";

const LINES = VIEW.split(/(?<=\n)/);

function randomTemplate(random) {
  const first = random(2) * random(LINES.length);
  let template = LINES.slice(first, first === 0 ? undefined : first + 1 + random(6)).join("");
  for (let edits = 1 + random(3); edits > 0; edits--)
    template = mutateTemplate(template, random, random(3) === 0 ? RUBY_PIECES : undefined);
  return template;
}

test("a broken template gives ranges inside its text, and no text is taken for Ruby", () => {
  const counts = { accepted: 0, refused: 0 };
  expect(faultsOf(RUNS, randomTemplate, (template) => judgeReading(template, ERB, counts))).toEqual([]);
  expect(Math.min(counts.accepted, counts.refused)).toBeGreaterThan(RUNS / 10);
});

const isValid = (template) => parse(template, ERB).diagnostics.length === 0;

function judgeRewriting(template, random, counts) {
  if (!isValid(template)) return null;
  const [pattern, replacement] = RULES[random(RULES.length)];
  const { code, applied, refused } = rewrite(template, { pattern, replacement, keepStyle: random(2) === 0 }, ERB);
  counts.applied += applied.length;
  counts.refused += refused.length;
  if (!isValid(code)) return `${pattern} to ${replacement} breaks it`;
  return textOf(code) === textOf(template) ? null : `${pattern} to ${replacement} changes its text`;
}

test("a rule gives a valid template with the same text, or is refused", () => {
  const counts = { applied: 0, refused: 0 };
  expect(faultsOf(RUNS / 4, randomTemplate, (template, random) => judgeRewriting(template, random, counts))).toEqual(
    [],
  );
  expect(Math.min(counts.applied, counts.refused)).toBeGreaterThan(RUNS / 50);
});

test("an Editor that replaces one call changes nothing else", () => {
  let edits = 0;
  const judge = (template, random) => {
    const editor = new Editor(template, ERB);
    const calls = nodesIn(editor.ast, "send").filter(({ receiver, args }) => receiver !== null && args.length === 0);
    const selector = calls[random(calls.length || 1)]?.loc.selector;
    if (editor.diagnostics.length > 0 || !selector || !/^\w+$/.test(template.slice(selector.start, selector.end)))
      return null;
    edits++;
    const expected = `${template.slice(0, selector.start)}other${template.slice(selector.end)}`;
    return editor.replace(selector, "other").apply() === expected ? null : "it changes more";
  };
  expect(faultsOf(RUNS / 4, randomTemplate, judge)).toEqual([]);
  expect(edits).toBeGreaterThan(RUNS / 50);
});
