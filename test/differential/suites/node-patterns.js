import { readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { seededRandom } from "../../formats/mutations.js";
import { CORPUS } from "../../support/corpus.js";
import { answerOf, comparable, PREDICATES, RANDOM_TARGET, randomPattern } from "../../support/node-patterns.js";
import { askRuby, inputOf, rubyFiles } from "../answers.js";
import { execute, gemList, rubocopEnvironment } from "../install.js";

export const description =
  "node patterns match and capture what they do in rubocop-ast, and `parse --rubocop` is its tree";

const BINARY = fileURLToPath(new URL("../../../bin/rubyast.js", import.meta.url));
const COP_GEMS = ["rubocop", "rubocop-performance", "rubocop-rails", "rubocop-rspec", "rubocop-minitest"];
/** Of the gem list, every nth file is taken for its tree, and every nth for all the cops' patterns, which is slow in Ruby. */
const TREE_SAMPLE = 8;
const PATTERN_SAMPLE = 40;

const ask = (requests) => askRuby("rubocop-ast.rb", requests, rubocopEnvironment);
const request = (name, source, patterns) => ({ name, sourceBase64: Buffer.from(source).toString("base64"), patterns });

async function checkPatterns(check, requests, { library, tally }) {
  let [matches, raised] = [0, 0];
  for await (const record of ask(requests)) {
    const parsed = library.parse(inputOf(record), { partial: true, emit: { fileLineAsLiterals: false } });
    for (const [index, pattern] of record.patterns.entries()) {
      const answer = record.answers[index];
      if (Array.isArray(answer)) matches += answer.length;
      if (answer === "raised") raised++;
      else tally.record(check, record.name, difference(pattern, answerOf(library, parsed, pattern), answer));
    }
  }
  console.log(`${check}: rubocop-ast found ${matches} matches, and raised an error on ${raised} more cases.`);
}

function difference(pattern, ourAnswer, theirAnswer) {
  const [ours, theirs] = comparable(ourAnswer, theirAnswer).map((answer) => new Set([answer].flat()));
  const only = (who, rows, others) => [...rows].filter((row) => !others.has(row)).map((row) => `only ${who}: ${row}`);
  const rows = [...only("we", ours, theirs).slice(0, 3), ...only("rubocop-ast", theirs, ours).slice(0, 3)];
  return rows.length === 0 ? null : [pattern, ...rows].join("\n  ");
}

async function checkTrees(files, { tally }) {
  const requests = files.map(({ name, path }) => ({ ...request(name, readFileSync(path), []), path }));
  const args = [BINARY, "parse", "--rubocop", "--ruby", "4.0"];
  for await (const { name, path, sexp } of ask(requests)) {
    tally.attempt("rubocop-tree", name, () => {
      const ours = execute(process.execPath, [...args, path], { maxBuffer: 2 ** 30 }).split("\n");
      const theirs = `${sexp}\n`.split("\n");
      const line = theirs.findIndex((text, index) => text !== ours[index]);
      if (line !== -1) throw new Error(`line ${line + 1}\n  we: ${ours[line]}\n  rubocop-ast: ${theirs[line]}`);
    });
  }
}

function filesOf(folder, every, { name = "", sample }) {
  const files = rubyFiles(folder).filter((file, index) => index % (every * sample) === 0 && file.includes(name));
  return files.map((file) => ({ name: file, path: join(folder, file) }));
}

/** Only in ASCII with LF do the two count offsets alike. */
function asciiSources(files) {
  return files
    .map(({ name, path }) => [name, readFileSync(path, "utf8")])
    .filter(([, text]) => !/[^\n\t -~]/.test(text));
}

export async function run(context) {
  const { options } = context;
  const cops = [];
  const gems = COP_GEMS.map((gem) => ({ gem }));
  for await (const cop of askRuby("cops.rb", gems, rubocopEnvironment)) cops.push(cop);
  const examples = cops.map(({ name, source, patterns }) => request(name, source, patterns));
  await checkPatterns("cop-examples", examples, context);

  const random = seededRandom(options.seed);
  const randomPatterns = Array.from({ length: options.count ?? 5000 }, () => randomPattern(random));
  await checkPatterns("random-patterns", [request("random", RANDOM_TARGET, randomPatterns)], context);

  const list = await gemList();
  const patterns = [...new Set(cops.flatMap((cop) => cop.patterns))];
  const sources = asciiSources(filesOf(list, PATTERN_SAMPLE, options));
  await checkPatterns(
    "cops-on-gems",
    sources.map(([name, text]) => request(name, text, patterns)),
    context,
  );

  const corpus = filesOf(CORPUS, 1, options);
  const asked = PREDICATES.flatMap((predicate) => [predicate, `(_ ${predicate} ...)`]);
  const lenient = [...sources, ...asciiSources(corpus)].map(([name, text]) => ({
    ...request(name, text, asked),
    lenient: true,
  }));
  await checkPatterns("predicates", lenient, context);

  await checkTrees([...filesOf(list, TREE_SAMPLE, options), ...corpus], context);
}
