// Each row runs its contenders and yields comparisons for report.js.
import { statSync } from "node:fs";
import { rubyFiles } from "../test/differential/answers.js";
import { gemList } from "../test/differential/install.js";
import { SCALE } from "./inputs.js";
import { race } from "./measure.js";
import { astGrep, node, nodeTimer, rubyast, rubyTimer, unparserGem } from "./peers.js";
import { above, atLeast, atMost } from "./report.js";

const RARE_PATTERN = "$X.each_cons($N)";
const COMMON_PATTERN = "$A == $B";
const COMMANDS = [
  ["parse"],
  ["lex"],
  ["check"],
  ["unparse"],
  ["roundtrip"],
  ["find", COMMON_PATTERN],
  ["rewrite", COMMON_PATTERN, "$A.eql?($B)"],
];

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

function* passSpeedUps(ours, peer, inputs, target) {
  yield speedUp("first pass", pass(ours, "first", inputs), pass(peer, "first", inputs), target);
  yield speedUp("warm", pass(ours, "warm", inputs), pass(peer, "warm", inputs), target);
}

function* parse(inputs, runs) {
  const contenders = [
    nodeTimer("rubyast", "parse", inputs.folder),
    nodeTimer("@ruby/prism", "prism-parse", inputs.folder),
    rubyTimer("Prism's translation", "translation", inputs.folder),
  ];
  const [ours, prism, translation] = race(contenders, runs, { timer: true });
  yield* passSpeedUps(ours, prism, inputs, atLeast(2));
  yield speedUp("first pass", pass(ours, "first", inputs), pass(translation, "first", inputs), atLeast(12));
}

function* walk(inputs, runs) {
  const contenders = [
    nodeTimer("rubyast", "walk", inputs.folder),
    nodeTimer("@ruby/prism", "prism-walk", inputs.folder),
  ];
  yield* passSpeedUps(...race(contenders, runs, { timer: true }), inputs);
}

function* roundtrip({ folder }, runs) {
  yield speedUp(
    "whole process",
    ...race([rubyast("rubyast", "roundtrip", folder), unparserGem(folder)], runs),
    atLeast(30),
  );
}

function* find({ folder }, runs) {
  for (const pattern of [RARE_PATTERN, COMMON_PATTERN]) {
    const contenders = [rubyast("rubyast", "find", pattern, folder), astGrep(pattern, folder)];
    yield speedUp(pattern, ...race(contenders, runs), above(1));
  }
}

function* ripper(inputs, runs) {
  const contenders = [
    nodeTimer("ripperLex", "ripper", inputs.folder),
    rubyTimer("Ripper.lex", "ripper", inputs.folder),
  ];
  const [ours, theirs] = race(contenders, runs, { timer: true });
  yield speedUp("first pass", pass(ours, "first", inputs), pass(theirs, "first", inputs), atLeast(5));
}

function* startup(_, runs) {
  const contenders = [node("node -e 0", "-e", "0"), rubyast("rubyast parse -e 1", "parse", "-e", "1")];
  // These runs are short and noisy, so there are more of them, with no wrapper to measure memory.
  yield growth("time beside a bare Node", "seconds", race(contenders, runs * 5, { peak: false }), atMost(1.5));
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
    const [few, many, gems, long] = race(contenders, runs);
    yield growth(`${command}, peak for ${SCALE} times the files`, "megabytes", [few, many], atMost(1.5));
    yield { title: `${command}, peak`, value: gems.megabytes, unit: "MB", target: atMost(400), sides: [gems] };
    const size = statSync(longFile).size / 1e6;
    const title = `${command}, peak beside the size of a ${size.toFixed(0)} MB file`;
    yield { title, value: long.megabytes / size, target: atMost(40), sides: [long] };
  }
}

export const ROWS = { parse, walk, roundtrip, find, ripper, startup, scaling, memory };
