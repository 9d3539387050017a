// Seeded renames and moves by the real command, each proved by the tests of the gem that it changes.
import { spawnSync } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { cached } from "../cache.js";
import { drawsOf } from "../draws.js";
import { withTestedCopy } from "../gem-tests.js";
import { execute } from "../install.js";

export const description =
  "the tests of gems end as before after random renames and moves, and renaming back restores the text";

const BINARY = fileURLToPath(new URL("../../../bin/rubyast.js", import.meta.url));
const RUNNERS = {
  liquid: "outcomes.rb",
  xcpretty: "spec-outcomes.rb",
  mercenary: "spec-outcomes.rb",
  "dry-logic": "spec-outcomes.rb",
  "diff-lcs": "spec-outcomes.rb",
};
const PROJECT_FILE = ".rubyast.yml";
const DRAWS = 250;
const LEAST_DONE = 0.9;

/** Zeitwerk loads it. Its gem has no tests, so it comes from its repository, at 1.5.0. */
const DRY_LOGIC = {
  repository: "https://github.com/dry-rb/dry-logic",
  commit: "90c976149e479d5091318f7ee4a821a512640091",
  gems: ["dry-core:1.0.1", "zeitwerk:2.6.18", "concurrent-ruby:1.3.5", "warning:1.3.0"],
};

export async function run({ library, options, tally }) {
  const gems = Object.keys(RUNNERS);
  const counts = new Map();
  for (const gem of gems) {
    const isWanted = (draw) => nameOf(gem, draw).includes(options.name ?? "");
    const tryDraws = (tested) => {
      const draws = drawsOf(library, tested.original, Math.ceil((options.count ?? DRAWS) / gems.length), options.seed);
      for (const draw of draws.filter((draw, index) => isWanted(draw) && index % options.sample === 0)) {
        const ending = tryDraw(nameOf(gem, draw), draw, tested, tally);
        counts.set(draw.kind, [...(counts.get(draw.kind) ?? []), ending]);
        tested.restore();
      }
    };
    const isNamed = gems.some((other) => options.name?.startsWith(other));
    if (!isNamed || options.name.startsWith(gem))
      await withTestedCopy(gem, RUNNERS[gem], tally, tryDraws, gem === "dry-logic" ? await dryLogic() : {});
  }
  const all = [...counts.values()].flat();
  const count = (endings, word) => endings.filter((ending) => ending.startsWith(word)).length;
  for (const [kind, endings] of [...counts, ["all", all]]) {
    const words = ["done", "done and back", "declined", "broken"].map((word) => `${count(endings, word)} ${word}`);
    console.log(`${kind.padEnd(26)}${endings.length} draws: ${words.join(", ")}`);
  }
  const share = count(all, "done") / all.length;
  tally.record("share-done", "all", share >= LEAST_DONE ? null : `only ${Math.round(100 * share)}% are done`);
}

function nameOf(gem, { there }) {
  return `${gem}/${there.filter((arg) => arg !== ".").join("_")}`;
}

function tryDraw(name, { there, back }, { original, copy, restore, changedOutcomes }, tally) {
  const differences = () => differencesOf(original, copy);
  const { status, stderr } = rubyast(there, copy);
  if (status !== 0) {
    console.log(`declined ${name}: ${/error: (.*)/.exec(stderr)?.[1] ?? stderr}`);
    tally.record("all-or-nothing", name, status === 1 && differences() === "" ? null : stderr + differences());
    return "declined";
  }
  if (differences() === "") {
    tally.record("whole", name, `nothing was changed\n${stderr}`);
    return "broken";
  }
  // A move gives the shortest spellings, which the original need not have had.
  const keepsSpellings = there[0] === "rename" || there[1].replace(/\w+$/, "") === there[2].replace(/\w+$/, "");
  const [left, butForNamespaces] = afterReturning(back, original, copy);
  tally.record("back", name, (keepsSpellings ? left : butForNamespaces) || null);
  const problem = changedOutcomes();
  if (problem === null) {
    tally.record("whole", name, null);
    return left === "" ? "done and back" : "done";
  }
  // If it is whole with the leftovers, the notes named the places. Any other break is judged in known.txt.
  restore();
  const isNoted = rubyast([...there, "--also", "strings,symbols"], copy).status === 0 && changedOutcomes() === null;
  console.log(`broken ${name}${isNoted ? ", and whole with --also" : ""}`);
  tally.record("whole", name, isNoted ? null : `${problem.slice(0, 1000)}\n${stderr}`);
  return "broken";
}

/** What differs from the original, in a copy that is changed back: all, and all but the namespaces before constants. */
function afterReturning(args, original, changed) {
  const copy = mkdtempSync(join(tmpdir(), "rubyast-back-"));
  try {
    cpSync(changed, copy, { recursive: true });
    const { status, stderr } = rubyast(args, copy);
    if (status !== 0) return [stderr, stderr];
    const left = differencesOf(original, copy);
    const sideOf = (mark) =>
      left
        .split("\n")
        .flatMap((line) => (line.startsWith(mark) ? line.slice(mark.length).replace(/\b[A-Z]\w*::| /g, "") : []))
        .join("\n");
    return [left, sideOf("< ") === sideOf("> ") && !left.includes("Only in") ? "" : left];
  } finally {
    rmSync(copy, { recursive: true });
  }
}

function rubyast(args, cwd) {
  // Few of the gems have a gemspec, and a move would take any project around the temporary folder for theirs.
  writeFileSync(join(cwd, PROJECT_FILE), "{}\n");
  return spawnSync(process.execPath, [BINARY, ...args, "--write", "--no-cache"], { cwd, encoding: "utf8" });
}

function differencesOf(first, second) {
  return spawnSync("diff", ["-r", "-x", PROJECT_FILE, first, second], { encoding: "utf8" }).stdout;
}

async function dryLogic() {
  const { repository, commit, gems } = DRY_LOGIC;
  const home = await cached("dry-logic", DRY_LOGIC, (path) => {
    mkdirSync(join(path, "source"), { recursive: true });
    execute("git", ["clone", "--quiet", "--bare", repository, join(path, "git")]);
    execute("git", ["-C", join(path, "git"), "archive", "--output", join(path, "source.tar"), commit]);
    execute("tar", ["-xf", join(path, "source.tar"), "-C", join(path, "source")]);
    execute("gem", ["install", "--no-document", "--ignore-dependencies", "--install-dir", path, ...gems]);
  });
  const libraryOf = (gem) => join(home, "gems", gem, gem.startsWith("concurrent-ruby") ? "lib/concurrent-ruby" : "lib");
  return { folder: join(home, "source"), loadPath: readdirSync(join(home, "gems")).map(libraryOf) };
}
