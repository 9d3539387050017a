// `TEMPLATES=FOLDER` takes the templates of another folder, such as the views of an application.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import glob from "fast-glob";
import { mutateTemplate } from "../../support/templates.js";
import { seededRandom } from "../../formats/mutations.js";
import { askRuby } from "../answers.js";
import { gemList, rubocopEnvironment } from "../install.js";
import { firstDifferentLine } from "../rules.js";

export const description = "ERB templates read as Action View and Erubi compile them, and rewrites keep their text";

const ERB = { template: "erb" };
const MUTANTS = 3000;
const LONGEST_MUTATED = 1500;
const LEAST_AGREEMENT = 0.99;
/** Rails has these two as parameters, and adds a `freeze` to each text. */
const UNCOMPARED_CALL = / (?:local_assigns|output_buffer|freeze)$/;

const RULES = [
  ["$R.each { |$$$P| $$$B }", "$R.find_each { |$$$P| $$$B }"],
  ["if $C then $$$B end", "unless !$C then $$$B end"],
  ["$A == $B", "$B.rb_equal?($A)"],
  ["$X.$M", "rb_read($X, :$M)"],
  ["$F($$$A) { |$$$P| $$$B }", "view.$F(:now, $$$A) { |$$$P| $$$B }"],
].map(([pattern, replacement]) => ({ pattern, replacement, keepStyle: true }));

export async function run({ library, options, tally }) {
  const { name = "", sample } = options;
  const folder = process.env.TEMPLATES ?? (await gemList());
  const templates = glob
    .sync("**/*.erb", { cwd: folder })
    .sort()
    .filter((file, index) => file.includes(name) && index % sample === 0)
    .map((file) => ({ name: file, source: readFileSync(join(folder, file), "utf8") }));
  const answered = await withAnswers(templates);
  for (const template of answered) compareReadings(library, tally, template);
  const valid = answered.filter(({ answer }) => answer.valid);
  await compareMutants(library, tally, valid, options);
  for (const rule of RULES) await tryRule(library, tally, valid, rule);
}

async function withAnswers(templates) {
  const environment = async () => ({ ...(await rubocopEnvironment()), GEM_LIST: await gemList() });
  const requests = templates.map(({ name, source, onlyVerdict }) => ({ name, source, onlyVerdict }));
  const answered = [];
  for await (const answer of askRuby("erb.rb", requests, environment))
    answered.push({ ...templates[answered.length], answer });
  return answered;
}

function verdictProblem({ diagnostics }, { valid }) {
  if (valid) return diagnostics[0]?.message ?? null;
  return diagnostics.length > 0 ? null : "accepted, but Ruby refuses it";
}

function compareReadings(library, tally, { name, source, answer }) {
  const parsed = library.parse(source, ERB);
  tally.record("verdict", name, verdictProblem(parsed, answer));
  if (!answer.valid || parsed.diagnostics.length > 0) return;
  const [calls, texts, outputs] = [[], [], []];
  const noteCall = ({ loc: { selector } }) => {
    const word = selector === null ? "" : source.slice(selector.start, selector.end);
    if (/^[\p{L}_]/u.test(word)) calls.push(`${parsed.source.position(selector.start).line} ${word}`);
  };
  library.walk(parsed.ast, {
    send: noteCall,
    csend: noteCall,
    erb_locals: () => "skip",
    erb_text: (text) => void texts.push(text),
    erb_output: (output) => void outputs.push(output),
  });
  const inOrder = (nodes, describe) => nodes.sort((first, second) => first.start - second.start).map(describe);
  const listed = (list) => list.filter((call) => !UNCOMPARED_CALL.test(call)).join("\n");
  // Ruby reads CRLF in the compiled text as LF.
  const text = inOrder(texts, ({ value }) => value.replaceAll("\r\n", "\n")).join("");
  const forms = inOrder(outputs, ({ form }) => form ?? "escaped");
  tally.record("calls", name, firstDifferentLine(listed(answer.calls), listed(calls.sort())));
  tally.record("text", name, firstDifferentLine(answer.text, text));
  tally.record("outputs", name, firstDifferentLine(listed(answer.outputs), listed(forms)));
}

async function compareMutants(library, tally, templates, { count = MUTANTS, seed, show }) {
  const random = seededRandom(seed);
  const short = templates.filter(({ source }) => source.includes("<%") && source.length <= LONGEST_MUTATED);
  if (short.length === 0) return;
  const mutants = Array.from({ length: count }, () => {
    const { name, source } = short[random(short.length)];
    return { name, source: mutateTemplate(source, random), onlyVerdict: true };
  });
  let onPurpose = 0;
  const problems = (await withAnswers(mutants)).flatMap(({ source, answer }) => {
    const parsed = library.parse(source, ERB);
    // To Ruby such a string holds the code that Erubi made of the text.
    if (answer.valid && parsed.diagnostics.some(({ code }) => code === "unterminated-literal")) {
      onPurpose++;
      return [];
    }
    const problem = verdictProblem(parsed, answer);
    return problem === null ? [] : [`${problem}\n  ${JSON.stringify(source)}`];
  });
  for (const problem of problems.sort((first, second) => first.length - second.length).slice(0, show))
    console.log(problem);
  console.log(
    `${count} mutants (seed ${seed}): ${onPurpose} refused for a literal that leaves its tag, ${problems.length} other verdicts differ`,
  );
  tally.record("mutants", "agreement", 1 - problems.length / count >= LEAST_AGREEMENT ? null : "too few agree");
}

async function tryRule(library, tally, templates, rule) {
  let edits = 0;
  const changed = templates.flatMap(({ name, source, answer }) => {
    const { code, applied, refused, source: read } = library.rewrite(source, rule, ERB);
    edits += applied.length;
    const refusals = refused.map(({ start, reason }) => `line ${read.position(start).line}: ${reason}`);
    if (applied.length + refused.length > 0)
      tally.record("none-refused", `${name} ${rule.pattern}`, refusals[0] ?? null);
    return code === source ? [] : [{ name: `${name} ${rule.pattern}`, source: code, old: source, before: answer }];
  });
  console.log(`${rule.pattern}: ${edits} edits in ${changed.length} templates`);
  const outsideTags = (source) => source.replace(/<%(?![%#])([-=]*).*?(-?)%>/gs, "<%$1$2%>");
  for (const { name, source, old, before, answer } of await withAnswers(changed)) {
    tally.record("rewritten-compiles", name, answer.valid ? null : "Ruby refuses it");
    tally.record("rewritten-text", name, firstDifferentLine(before.text, answer.text ?? ""));
    tally.record("rewritten-outside-tags", name, firstDifferentLine(outsideTags(old), outsideTags(source)));
  }
}
