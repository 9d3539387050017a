// `VIEWS=FOLDER` takes the views of an application, in the place of those of two that come as gems.
import { readFileSync } from "node:fs";
import { extname, join } from "node:path";
import glob from "fast-glob";
import { seededRandom } from "../../formats/mutations.js";
import { mutateView } from "../../support/templates.js";
import { askRuby } from "../answers.js";
import { viewApplications, viewEnvironment } from "../install.js";
import { firstDifferentLine } from "../rules.js";

export const description =
  "Haml and Slim views read as their engines compile them, and rewrites change that Ruby alike";

const MUTANTS = 3000;
const LONGEST_MUTATED = 800;
const LEAST_AGREEMENT = 0.98;

// None matches the code that the engines add, of which `empty?` is the only such condition.
const PREDICATE = { M: /^(?!empty\?)/ };
const RULES = [
  ["t($$$A)", "I18n.translate($$$A)"],
  ["link_to($TEXT, $URL, $$$R)", "link_to($URL, $TEXT, $$$R)"],
  ["$R.each { |$$$P| $$$B }", "$R.find_each { |$$$P| $$$B }"],
  ["$X.present?", "!$X.blank?"],
  ["$X.name", "label_of($X, short: true)"],
  ["$X.id", "$X.uid || 0"],
  ["unless $X.$M then $$$B end", "if !$X.$M then $$$B end", PREDICATE],
  ["form_for($M, $$$A) { |$F| $$$B }", "form_with(:model, $M, $$$A) { |$F| $$$B }"],
  ["if $X.$M then $$$A else $$$B end", "$$$A", PREDICATE],
  ["if $X.$M then $$$A else $$$B end", "$$$B", PREDICATE],
].map(([pattern, replacement, where]) => ({ pattern, replacement, where, keepStyle: true }));

export async function run({ library, options, tally }) {
  const { name = "", sample } = options;
  const folder = process.env.VIEWS ?? (await viewApplications());
  const views = glob
    .sync("**/*.{haml,slim}", { cwd: folder })
    .sort()
    .filter((file, index) => file.includes(name) && index % sample === 0)
    .map((file) => ({
      name: file,
      template: extname(file).slice(1),
      source: readFileSync(join(folder, file), "utf8"),
    }));
  const answered = await withAnswers(views, true);
  for (const view of answered) compareReadings(library, tally, view);
  const valid = answered.filter(({ answer }) => answer.valid);
  await compareMutants(library, tally, valid, options);
  for (const rule of RULES) await tryRule(library, tally, valid, rule);
}

async function withAnswers(views, withCalls = false) {
  const requests = views.map(({ name, template, source }) => ({ name, template, source, withCalls }));
  const answered = [];
  for await (const answer of askRuby("views.rb", requests, viewEnvironment))
    answered.push({ ...views[answered.length], answer });
  return answered;
}

function verdictProblem({ diagnostics }, { valid }) {
  if (valid) return diagnostics[0]?.message ?? null;
  return diagnostics.length > 0 ? null : "accepted, but the engine refuses it";
}

function compareReadings(library, tally, { name, template, source, answer }) {
  const parsed = library.parse(source, { template });
  tally.record("verdict", name, verdictProblem(parsed, answer));
  if (answer.callPlaces === undefined) return;
  const places = new Set();
  const noteCall = ({ loc: { selector } }) => {
    const word = selector === null ? "" : source.slice(selector.start, selector.end);
    if (answer.callNames.includes(word)) places.add(`${selector.start} ${word}`);
  };
  library.walk(parsed.ast, { send: noteCall, csend: noteCall });
  tally.record("calls", name, firstDifferentLine(answer.callPlaces.join("\n"), [...places].sort().join("\n")));
}

async function compareMutants(library, tally, views, { count = MUTANTS, seed, show }) {
  const random = seededRandom(seed);
  const short = views.filter(({ source }) => source.length <= LONGEST_MUTATED);
  if (short.length === 0) return;
  const mutants = Array.from({ length: count }, () => {
    const view = short[random(short.length)];
    return { ...view, source: mutateView(view.source, random) };
  });
  const problems = [];
  for (const mutant of await withAnswers(mutants, true)) {
    const { template, source, answer } = mutant;
    const problem = verdictProblem(library.parse(source, { template }), answer);
    if (problem !== null) problems.push(`${template}: ${problem}\n  ${JSON.stringify(source)}`);
    else if (answer.valid) compareReadings(library, withPrefix(tally), { ...mutant, name: JSON.stringify(source) });
  }
  for (const problem of problems.sort((first, second) => first.length - second.length).slice(0, show))
    console.log(problem);
  console.log(`${count} mutants (seed ${seed}): ${problems.length} verdicts differ`);
  tally.record("mutants", "agreement", 1 - problems.length / count >= LEAST_AGREEMENT ? null : "too few agree");
}

const withPrefix = (tally) => ({
  record: (check, ...rest) => check === "calls" && tally.record("mutant-calls", ...rest),
});

async function tryRule(library, tally, views, rule) {
  const totals = { applied: 0, refused: 0 };
  const changed = views.flatMap((view) => {
    const { code, applied, refused, source } = library.rewrite(view.source, rule, { template: view.template });
    const name = `${view.name} ${rule.pattern} to ${rule.replacement}`;
    totals.applied += applied.length;
    totals.refused += refused.length;
    for (const { start, reason } of refused) console.log(`  ${view.name}:${source.position(start).line}: ${reason}`);
    const isWhole = refused.length === 0;
    return code === view.source ? [] : [{ ...view, name, source: code, before: view.answer, isWhole }];
  });
  console.log(`${rule.pattern} to ${rule.replacement}: ${totals.applied} rewritten, ${totals.refused} refused`);
  for (const { name, before, answer, isWhole } of await withAnswers(changed)) {
    tally.record("rewritten-compiles", name, answer.valid ? null : "the engine refuses it");
    if (!answer.valid || !isWhole) continue;
    const [expected, actual] = [library.rewrite(before.ruby, rule).code, answer.ruby];
    tally.record("rewritten-ruby", name, firstDifferentLine(meaningOf(library, expected), meaningOf(library, actual)));
  }
}

/** The tree, less grouping, the numbers of temporary names, and the line breaks that Haml puts between its nodes. */
function meaningOf(library, ruby) {
  const isLineBreak = (node) =>
    /^\(send\s+\(lvar :\w+\) :<<\s+\(send\s+\(str "\\n"\) :freeze\)\)$/.test(library.toSexp(node));
  const tree = library.transform(library.parse(ruby).ast, (node) => {
    if (node.type === "send" && node.methodName === "<<" && isLineBreak(node)) return library.s("begin");
    if (node.type !== "begin") return undefined;
    const statements = node.statements.flatMap((inner) => (inner.type === "begin" ? inner.statements : inner));
    return statements.length === 1 ? statements[0] : library.s("begin", ...statements);
  });
  return library
    .toSexp(tree)
    .replace(/\b(_(?:haml|slim|temple|module)[a-z_]*)\d+/g, "$1")
    .replace(/\s+\(begin\)/g, " nil");
}
