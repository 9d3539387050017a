// `FUZZ_RUNS=1000000 npx vitest run test/templates/fuzz` makes this a long run.
import { expect, test } from "vitest";
import { dump, equalTrees, load, parse, walk } from "../../src/index.js";
import { seededRandom } from "../formats/mutations.js";
import { mutateTemplate } from "../support/templates.js";
import { ERB, VIEW } from "./helpers.js";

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
