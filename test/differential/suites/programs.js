// Ruby runs each generated program before and after a rule that keeps its meaning.
import { readFileSync } from "node:fs";
import { loadJudgedLibrary, recordJudgements } from "../judged-library.js";
import { programsWithFlags } from "../programs/flags.js";
import { programs } from "../programs/generator.js";
import { RULES } from "../programs/rules.js";
import { trySimplify } from "../programs/simplify.js";
import { loadRelease } from "../release.js";
import { loadRuby } from "../wasm-ruby.js";

export const description = "a generated program prints the same after a rule that keeps its meaning";

/** Applied matches, in each mode. */
const DEFAULT_COUNT = 50_000;
const PROGRAMS_WITH_FLAGS = 20_000;
const MODES = { "": false, "-k": true };
/** The first release took equal trees for equal programs. If it passes, the suite has gone blind. */
const PROGRAMS_FOR_RELEASE = 200;

export async function run({ options, tally }) {
  const { seed, count = DEFAULT_COUNT, name = "" } = options;
  const library = await loadJudgedLibrary();
  const call = await loadRuby(readFileSync(new URL("../programs/host.rb", import.meta.url), "utf8"));
  const outputOf = (code) => call("Host.output_of", code);
  if (name === "" || name === "simplify") {
    const withFlags = validPrograms(library, programsWithFlags(library, seed), seed, outputOf);
    await trySimplify({ library, tally, outputOf }, withFlags, options.count ?? PROGRAMS_WITH_FLAGS);
  }
  const rules = RULES.filter((rule) => titleOf(rule).includes(name));
  if (rules.length === 0) return;
  const counts = new Map(rules.map((rule) => [rule, { "": newCount(), "-k": newCount() }]));
  const total = (mode, key) => [...counts.values()].reduce((sum, byMode) => sum + byMode[mode][key], 0);
  const samples = [];
  for await (const program of validPrograms(library, programs(seed), seed, outputOf)) {
    if (Object.keys(MODES).every((mode) => total(mode, "applied") >= count)) break;
    if (samples.length < PROGRAMS_FOR_RELEASE) samples.push(program);
    // No rule may give more than twice its part, so that the rare ones get their turn.
    const open = rules.filter((rule) => counts.get(rule)[""].applied < (2 * count) / rules.length);
    for (const rule of open) await tryRule({ library, tally, outputOf }, program, rule, counts.get(rule));
  }
  console.table(Object.fromEntries([...counts].map(([rule, byMode]) => [titleOf(rule), rowOf(byMode)])));
  for (const mode of Object.keys(MODES)) {
    const [applied, refused] = [total(mode, "applied"), total(mode, "refused")];
    console.log(`${mode || "plain"}: ${applied} applied, ${refused} refused (${shareOf({ applied, refused })})`);
  }
  if (name !== "") return;
  const { changed, rewritten } = await tryRelease(samples, outputOf);
  console.log(`The first release changes the output of ${changed} of ${rewritten} rewritten programs.`);
  tally.record("release-fails", "programs", changed > 0 ? null : "the suite finds no fault in the first release");
}

async function* validPrograms({ parse }, sources, seed, outputOf) {
  let index = 0;
  for (const source of sources) {
    const name = `seed-${seed}/${index++}`;
    if (parse(source).diagnostics.some(({ severity }) => severity === "error")) continue;
    const output = await outputOf(source);
    if (output !== "SyntaxError") yield { name, source, output };
  }
}

async function tryRule({ library, tally, outputOf }, program, rule, counts) {
  const { source, output } = program;
  const name = `${program.name} ${titleOf(rule)}`;
  const outputs = new Map([[source, output]]);
  for (const [mode, keepStyle] of Object.entries(MODES)) {
    const result = library.rewrite(source, { ...rule, keepStyle });
    recordJudgements(library, tally, name);
    const { code, applied, refused } = result;
    if (applied.length + refused.length === 0) return;
    counts[mode].applied += applied.length;
    counts[mode].refused += refused.length;
    counts[mode].needless += needlessRefusals(library, { ...rule, keepStyle }, result).length;
    if (applied.length === 0) continue;
    if (!outputs.has(code)) outputs.set(code, await outputOf(code));
    const problem = `\n${source}# prints ${output}\n\n${code}# prints ${outputs.get(code)}`;
    tally.record(`same-output${mode}`, name, outputs.get(code) === output ? null : problem);
  }
}

/** The matches that were blamed for another: together with the applied ones, each passes. */
function needlessRefusals({ rewrite }, rule, { source, applied, refused }) {
  if (refused.length < 2) return [];
  return refused.filter((range) => {
    const chosen = [range, ...applied];
    const where = (match) => chosen.some(({ start, end }) => start === match.start && end === match.end);
    return rewrite(source.text, { ...rule, where }).refused.length === 0;
  });
}

async function tryRelease(samples, outputOf) {
  const { rewrite } = await loadRelease();
  let [changed, rewritten] = [0, 0];
  for (const { source, output } of samples) {
    for (const { code } of RULES.map((rule) => rewrite(source, rule)).filter(({ code }) => code !== source)) {
      rewritten++;
      if ((await outputOf(code)) !== output) changed++;
    }
  }
  return { changed, rewritten };
}

function newCount() {
  return { applied: 0, refused: 0, needless: 0 };
}

function titleOf({ pattern, replacement }) {
  return `${pattern} → ${replacement}`.replace(/\n\s*/g, "; ");
}

function shareOf({ applied, refused }) {
  return `${((100 * refused) / Math.max(1, applied + refused)).toFixed(1)}%`;
}

function rowOf({ "": plain, "-k": styled }) {
  return { ...plain, share: shareOf(plain), "share with -k": shareOf(styled) };
}
