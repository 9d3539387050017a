// `FUZZ_RUNS=1000000 npx vitest run test/templates/fuzz` makes this a long run.
import { expect, test } from "vitest";
import { dump, Editor, equalTrees, load, parse, rewrite, walk } from "../../src/index.js";
import { seededRandom } from "../formats/mutations.js";
import { mutateTemplate } from "../support/templates.js";
import { ERB, nodesIn, textOf, VIEW } from "./helpers.js";

const RUNS = Number(process.env.FUZZ_RUNS ?? 5000);
const RUBY_PIECES = `" ' \` / \\ #{ <<A \nA\n %w( ? : :: && = -> @ $ [ ] def class rescue yield \n=begin\n \n=end\n \n__END__\n \0 é`;
const LINES = VIEW.split(/(?<=\n)/);

function randomTemplate(random) {
  const first = random(2) * random(LINES.length);
  let template = LINES.slice(first, first === 0 ? undefined : first + 1 + random(6)).join("");
  for (let edits = 1 + random(3); edits > 0; edits--)
    template = mutateTemplate(template, random, random(3) === 0 ? RUBY_PIECES.split(" ") : undefined);
  return template;
}

/** What is wrong with the way `template` is read, if anything. */
function judgeReading(template, counts) {
  const result = parse(template, { ...ERB, tokens: true, warnings: true });
  const ranges = [...result.diagnostics, ...result.comments, ...result.tokens];
  const nodes = [];
  walk(result.ast, { enter: (node) => void nodes.push(node) });
  ranges.push(...nodes.flatMap((node) => Object.values(node.loc).filter(Boolean)));
  const outside = ranges.find(({ start, end }) => !(start >= 0 && start <= end && end <= template.length));
  if (outside) return `the range ${JSON.stringify(outside)} is not inside the text`;
  if (result.diagnostics.some(({ severity }) => severity === "error")) return void counts.refused++;
  counts.accepted++;
  if (nodes.some(({ type }) => type === "error")) return "an error node without an error";
  if (nodes.some(({ type, start, end }) => type === "str" && template.slice(start, end).includes("%>")))
    return "a string holds the end of a tag";
  return equalTrees(load(dump(result, "binary")).ast, result.ast) ? null : "it is not stored as it is";
}

function faultsOf(runs, judge) {
  const random = seededRandom(Number(process.env.FUZZ_SEED ?? 1));
  const faults = [];
  for (let run = 0; run < runs; run++) {
    const template = randomTemplate(random);
    let fault;
    try {
      fault = judge(template, random);
    } catch (error) {
      fault = String(error);
    }
    if (fault) faults.push(`${JSON.stringify(template)}: ${fault}`);
  }
  return faults.sort((first, second) => first.length - second.length).slice(0, 10);
}

test("a broken template gives ranges inside its text, and no text is taken for Ruby", { timeout: 0 }, () => {
  const counts = { accepted: 0, refused: 0 };
  expect(faultsOf(RUNS, (template) => judgeReading(template, counts))).toEqual([]);
  expect(Math.min(counts.accepted, counts.refused)).toBeGreaterThan(RUNS / 10);
});

const RULES = [
  ["order", "basket"],
  ["$X.$M", "read($X, :$M)"],
  ["$X.$M", "$X"],
  ["$X.$M", "-$X # was a call"],
  ["$X.$M", '"#{$X}%>"'],
  ["$X.$M", "<<~A\n  #{$X}\nA"],
  ["$X.$M", ""],
  ["$N = $V", "log\n$N = $V"],
  ["$B if $C", "if $C\n  $B\nend"],
  ["if $C then $$$A else $$$B end", "unless $C then $$$B else $$$A end"],
  ["$$$R.$F($$$A) { |$$$P| $$$B }", "$$$R.$F(1, $$$A) { |$$$P| log; $$$B }"],
  ["$$$R.$F($$$A) { |$$$P| $$$B }", "$$$B"],
  ["$$$R.$F($$$A) { |$X| $$$B }", "for $X in $$$R.$F($$$A) do $$$B end"],
  ["$A; $B", "$B; $A"],
  ["$A; $B", "$A"],
  ["when $$$V", "when 0, $$$V"],
  ["$X", "h($X)"],
];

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

test("a rule gives a valid template with the same text, or is refused", { timeout: 0 }, () => {
  const counts = { applied: 0, refused: 0 };
  expect(faultsOf(RUNS / 4, (template, random) => judgeRewriting(template, random, counts))).toEqual([]);
  expect(Math.min(counts.applied, counts.refused)).toBeGreaterThan(RUNS / 50);
});

test("an Editor that replaces one call changes nothing else", { timeout: 0 }, () => {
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
  expect(faultsOf(RUNS / 4, judge)).toEqual([]);
  expect(edits).toBeGreaterThan(RUNS / 50);
});
