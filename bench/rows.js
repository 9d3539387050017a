// Each row runs its contenders and yields comparisons for report.js.
import { execFileSync } from "node:child_process";
import { appendFileSync, rmSync, statSync } from "node:fs";
import { join } from "node:path";
import glob from "fast-glob";
import { rubyFiles } from "../test/differential/answers.js";
import { gemList, viewApplications } from "../test/differential/install.js";
import { editor } from "./editor.js";
import { SCALE } from "./inputs.js";
import { race } from "./measure.js";
import { astGrep, node, nodeTimer, released, rubocop, rubyast, rubydex, rubyTimer, unparserGem } from "./peers.js";
import { above, atLeast, atMost } from "./report.js";
import * as rules from "./rules.js";

const RARE_PATTERN = "$X.each_cons($N)";
const COMMON_PATTERN = "$A == $B";
const COMMON_REPLACEMENT = "$A.eql?($B)";
/** The gem list has half a megabyte of specs. */
const SPEC_COPIES = 30;
/** How far the medians of two equal programs lie apart. */
const NOISE = 0.05;
const COMMANDS = [
  ["parse"],
  ["lex"],
  ["check"],
  ["unparse"],
  ["roundtrip"],
  ["find", COMMON_PATTERN],
  ["rewrite", COMMON_PATTERN, COMMON_REPLACEMENT],
];

const searching = (pattern) => ["run", "--lang", "ruby", "--pattern", pattern];

function speedUp(title, ours, peer, target) {
  return {
    title: `${title}, faster than ${peer.name}`,
    value: peer.seconds / ours.seconds,
    target,
    sides: [ours, peer],
  };
}

function growth(title, figure, [small, large], target) {
  return { title, value: large[figure] / small[figure], target, sides: [small, large] };
}

/** A timer's result as that of one of its passes. */
function pass(result, which, { bytes }) {
  return { ...result, seconds: result[which], bytes };
}

function* passSpeedUps(ours, peer, inputs, { first, warm } = {}) {
  yield speedUp("first pass", pass(ours, "first", inputs), pass(peer, "first", inputs), first);
  yield speedUp("warm", pass(ours, "warm", inputs), pass(peer, "warm", inputs), warm);
}

function warmBesideParse(ours, parsing, inputs, target) {
  const sides = [parsing, ours].map((result) => pass(result, "warm", inputs));
  return growth("warm, time beside `parse`", "seconds", sides, target);
}

function* parse(inputs, runs) {
  const contenders = [
    nodeTimer("rubyast", "parse", inputs.folder),
    nodeTimer("@ruby/prism", "prism-parse", inputs.folder),
    rubyTimer("Prism's translation", "translation", inputs.folder),
  ];
  const [ours, prism, translation] = race(contenders, runs, { timer: true });
  yield* passSpeedUps(ours, prism, inputs, { first: atLeast(2.5), warm: atLeast(3.5) });
  yield speedUp("first pass", pass(ours, "first", inputs), pass(translation, "first", inputs), atLeast(12));
}

async function* views(inputs, runs) {
  const origin = await viewApplications();
  const timed = (name, job, pattern) => {
    const files = glob.sync(pattern, { cwd: origin });
    const size = files.reduce((sum, file) => sum + statSync(join(origin, file)).size, 0);
    // Copies, so that each side has as many bytes to get warm on as the other rows.
    const copies = Math.ceil(inputs.bytes / size);
    for (let copy = 0; copy < copies; copy++) inputs.copy(join(job, String(copy)), origin, files);
    return { timer: nodeTimer(name, job, join(inputs.scratch, job)), bytes: size * copies };
  };
  const sets = [timed("Ruby", "parse", "*/{app,lib}/**/*.rb"), timed("views", "parse-views", "**/*.{haml,slim}")];
  const results = race(
    sets.map(({ timer }) => timer),
    runs,
    { timer: true },
  );
  const sides = results.map((result, index) => pass(result, "warm", sets[index]));
  const [perRubyByte, perViewByte] = sides.map(({ seconds, bytes }) => seconds / bytes);
  yield { title: "warm, time for a byte beside Ruby", value: perViewByte / perRubyByte, target: atMost(2), sides };
}

function* walk(inputs, runs) {
  const contenders = [
    nodeTimer("rubyast", "walk", inputs.folder),
    nodeTimer("@ruby/prism", "prism-walk", inputs.folder),
  ];
  yield* passSpeedUps(...race(contenders, runs, { timer: true }), inputs);
}

function* unparse(inputs, runs) {
  const contenders = ["unparse", "parse"].map((job) => nodeTimer(job, job, inputs.folder));
  yield warmBesideParse(...race(contenders, runs, { timer: true }), inputs, atMost(1));
}

function* roundtrip({ folder }, runs) {
  const contenders = [
    rubyast("rubyast", "roundtrip", folder),
    rubyast("rubyast", "roundtrip", "--jobs", "1", folder),
    unparserGem(folder),
  ];
  const [ours, onOneThread, theirs] = race(contenders, runs);
  yield speedUp("all cores", ours, theirs, atLeast(30));
  yield speedUp("one thread", onOneThread, theirs);
}

function* find({ folder }, runs) {
  for (const pattern of [RARE_PATTERN, COMMON_PATTERN]) {
    const contenders = [rubyast("rubyast", "find", pattern, folder), astGrep(...searching(pattern), folder)];
    yield speedUp(pattern, ...race(contenders, runs), above(1));
  }
}

async function* rewrite(inputs, runs) {
  const list = await gemList();
  const specFiles = rubyFiles(list).filter((file) => file.endsWith("_spec.rb"));
  for (let copy = 0; copy < SPEC_COPIES; copy++) inputs.copy(join("specs", String(copy)), list, specFiles);
  const jobs = [
    [COMMON_PATTERN, COMMON_REPLACEMENT, inputs.folder],
    ["expect($A).to eq($B)", "assert_equal($B, $A)", join(inputs.scratch, "specs")],
  ];
  for (const [pattern, replacement, folder] of jobs) {
    const contenders = [
      rubyast("rubyast", "rewrite", "--keep-style", pattern, replacement, folder),
      astGrep(...searching(pattern), "--rewrite", replacement, folder),
      rubyast("find", "find", pattern, folder),
    ];
    const [ours, theirs, finding] = race(contenders, runs);
    yield speedUp(`the diff of ${pattern}`, ours, theirs, above(1));
    yield growth(`${pattern}, time beside \`find\``, "seconds", [finding, ours], atMost(1.4));
  }
}

function* rename(inputs, runs) {
  const env = { ...process.env, XDG_CACHE_HOME: join(inputs.scratch, "cache") };
  const renaming = { ...rubyast("rename", "rename", "ActiveSupport", "ActiveBacking", inputs.folder), env };
  yield growth(
    "time beside `check`",
    "seconds",
    race([rubyast("check", "check", inputs.folder), renaming], runs),
    atMost(1.4),
  );
}

function* fixes(inputs, runs) {
  const file = inputs.write(
    "fix.yml",
    `rules: [{ id: eql, pattern: "${COMMON_PATTERN}", replacement: "${COMMON_REPLACEMENT}" }]`,
  );
  const [few, many] = [1, SCALE].map((times) =>
    inputs.write(`findings-${times}.rb`, "puts total == 1\n".repeat(800 * times)),
  );
  const sarif = (name, path) => rubyast(name, "check", "--rules", file, "--format", "sarif", path);
  const rewriting = rubyast("rewrite", "rewrite", "--rules", file, inputs.folder);
  yield growth(
    "SARIF, time beside `rewrite`",
    "seconds",
    race([rewriting, sarif("SARIF", inputs.folder)], runs),
    atMost(2),
  );
  const sides = race([sarif("800 findings", few), sarif(`${SCALE} times`, many)], runs);
  yield growth(`SARIF, time for ${SCALE} times the findings in one file`, "seconds", sides, atMost(12));
}

function* checkRules(inputs, runs) {
  const { folder } = inputs;
  const contenders = [
    rubyast("check", "check", folder),
    rubyast("check --rules", "check", "--rules", inputs.write("checks.yml", rules.OUR_CHECKS), folder),
    astGrep("scan", "--rule", inputs.write("ast-grep.yml", rules.AST_GREP_CHECKS), folder),
  ];
  const [plain, ours, theirs] = race(contenders, runs);
  yield growth(`${rules.CHECK_COUNT} rules, time beside none`, "seconds", [plain, ours], atMost(1.5));
  yield speedUp(`${rules.CHECK_COUNT} rules`, ours, theirs, atLeast(2));
}

function* corrections(inputs, runs) {
  // Both change the files, so each run starts from a new copy.
  const prepare = () => inputs.copy("corrected", inputs.origin, inputs.files);
  const folder = prepare();
  const config = inputs.write("rubocop.yml", rules.RUBOCOP_CONFIG);
  const contenders = [
    rubyast("rubyast", "rewrite", "--rules", inputs.write("fixes.yml", rules.OUR_CORRECTIONS), "--write", folder),
    rubocop("-A", "--only", rules.COP_NAMES.join(), "--cache", "false", "--config", config, folder),
  ].map((contender) => ({ ...contender, prepare }));
  yield speedUp(`${rules.COP_NAMES.length} cops`, ...race(contenders, runs), atLeast(12));
}

function* refs(inputs, runs) {
  const name = "ActiveSupport::Duration";
  const cache = join(inputs.scratch, "cache");
  const ours = (title, folder, prepare) => ({
    ...rubyast(title, "refs", name, folder),
    env: { ...process.env, XDG_CACHE_HOME: cache },
    prepare,
  });
  const emptyCache = () => rmSync(cache, { recursive: true, force: true });
  // With the Rails gems, that is 12 MB.
  const folder = inputs.repeatedFolder(2);
  const contenders = [
    rubydex(name, folder),
    ours("empty cache", folder, emptyCache),
    ours("again", folder),
    ours("one file changed", folder, () => appendFileSync(join(folder, "0", inputs.files[0]), "\n")),
  ];
  const [theirs, ...results] = race(contenders, runs);
  for (const [index, result] of results.entries())
    yield growth(`${result.name}, time beside rubydex`, "seconds", [theirs, result], atMost(index === 0 ? 2 : 0.5));
  const times = Math.ceil(100e6 / inputs.bytes);
  const [large] = race([ours("100 MB", inputs.repeatedFolder(times), emptyCache)], 1);
  yield growth(`time for ${times / 2} times the input`, "seconds", [results[0], large], atMost(0.6 * times));
  yield { title: "peak for 100 MB", value: large.megabytes, unit: "MB", target: atMost(1000), sides: [large] };
}

function* workers({ folder }, runs) {
  for (const command of [["check"], ["roundtrip"], COMMANDS.at(-1)]) {
    const contenders = [2, 1].map((jobs) => rubyast(`--jobs ${jobs}`, ...command, "--jobs", String(jobs), folder));
    yield speedUp(`${command[0]} with two workers`, ...race(contenders, runs), atLeast(1.4));
  }
}

function* ripper(inputs, runs) {
  const contenders = [
    nodeTimer("ripperLex", "ripper", inputs.folder),
    rubyTimer("Ripper.lex", "ripper", inputs.folder),
    nodeTimer("parse", "parse", inputs.folder),
  ];
  const [ours, theirs, parsing] = race(contenders, runs, { timer: true });
  yield warmBesideParse(ours, parsing, inputs, atMost(1.5));
  yield speedUp("first pass", pass(ours, "first", inputs), pass(theirs, "first", inputs), atLeast(5));
}

function* since(inputs, runs) {
  const folder = inputs.copy("repository", inputs.origin, inputs.files);
  const sh = (line) => ["sh", "-c", `cd "$0" && ${line}`, folder];
  execFileSync(
    "sh",
    sh("git init -q && git add -A && git -c user.name=a -c user.email=a@example.invalid commit -qm a").slice(1),
  );
  for (const file of inputs.files.slice(0, 3)) appendFileSync(join(folder, file), "\nlist.sort_by(order).first\n");
  const checks = inputs.write(
    "few-checks.yml",
    JSON.stringify({ rules: JSON.parse(rules.OUR_CHECKS).rules.slice(0, 5) }),
  );
  const contenders = [
    rubyast("rubyast parse -e 1", "parse", "-e", "1"),
    {
      name: "git",
      command: sh("git diff -U0 $(git merge-base HEAD HEAD) && git ls-files --others --exclude-standard"),
    },
    rubyast("rubyast check --since", "check", "--rules", checks, "--since", "HEAD", folder),
  ];
  const [start, git, ours] = race(contenders, runs * 5, { peak: false });
  const title = "5 rules on 3 changed files, time beside start-up and git";
  yield { title, value: ours.seconds / (start.seconds + git.seconds), target: atMost(2), sides: [start, git, ours] };
}

function* startup(_, runs) {
  const args = ["parse", "-e", "1"];
  const contenders = [node("node -e 0", "-e", "0"), rubyast("rubyast parse -e 1", ...args), released(...args)];
  // These runs are short and noisy, so there are more of them, with no wrapper to measure memory.
  const [bare, ours, before] = race(contenders, runs * 5, { peak: false });
  yield growth("time beside a bare Node", "seconds", [bare, ours], atMost(1.5));
  yield growth("time beside the first release", "seconds", [before, ours], atMost(1 + NOISE));
}

function* scaling(inputs, runs) {
  const unit = inputs.unitFiles();
  const shapes = {
    "more files": [1, SCALE].map((times) => inputs.repeatedFolder(times, unit)),
    "one file": [1, SCALE].map((times) => inputs.joinedFile(times)),
  };
  for (const command of COMMANDS) {
    for (const [shape, [small, large]] of Object.entries(shapes)) {
      const results = race([rubyast("once", ...command, small), rubyast(`${SCALE} times`, ...command, large)], runs);
      yield growth(`${command[0]}, time for ${SCALE} times the input as ${shape}`, "seconds", results, atMost(12));
    }
  }
}

async function* memory(inputs, runs) {
  const list = await gemList();
  const allGems = inputs.copy("gem-list", list, rubyFiles(list));
  const manyFiles = inputs.repeatedFolder(SCALE);
  const longFile = inputs.joinedFile(SCALE);
  for (const command of ["check", "roundtrip"]) {
    const paths = { once: inputs.folder, [`${SCALE} times`]: manyFiles, "gem list": allGems, "one file": longFile };
    const contenders = Object.entries(paths).map(([name, path]) => rubyast(name, command, path));
    const [few, many, gems, long, before] = race([...contenders, released(command, allGems)], runs);
    yield growth(`${command}, peak beside the first release`, "megabytes", [before, gems], atMost(1 + NOISE));
    yield growth(`${command}, peak for ${SCALE} times the files`, "megabytes", [few, many], atMost(1.5));
    yield { title: `${command}, peak`, value: gems.megabytes, unit: "MB", target: atMost(400), sides: [gems] };
    const size = statSync(longFile).size / 1e6;
    const title = `${command}, peak beside the size of a ${size.toFixed(0)} MB file`;
    yield { title, value: long.megabytes / size, target: atMost(40), sides: [long] };
  }
  for (const command of [["lex"], ["unparse"], COMMANDS.at(-1)]) {
    const sides = race([rubyast("one file", ...command, longFile)], runs);
    yield { title: `${command[0]}, peak`, value: sides[0].megabytes, unit: "MB", target: atMost(400), sides };
  }
}

export const ROWS = {
  parse,
  views,
  walk,
  unparse,
  ripper,
  roundtrip,
  find,
  rewrite,
  rename,
  fixes,
  refs,
  rules: checkRules,
  corrections,
  workers,
  startup,
  since,
  editor,
  scaling,
  memory,
};
