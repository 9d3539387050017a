// Runs the tests of a gem of the list, in a copy that a suite may change.
import { spawnSync } from "node:child_process";
import { cpSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { execute, gemFolder } from "./install.js";

const RSPEC = ["rspec-core", "rspec-expectations", "rspec-mocks", "rspec-support", "diff-lcs"];
/** What their tests need besides. */
const DEPENDENCIES = ["minitest", "rexml", "rouge", ...RSPEC];

/**
 * `use` gets the gem's `original` folder, its `copy`, `restore()`, and two ways to run the tests again:
 * `expectSameOutcomes(check)`, and `changedOutcomes()` for changes that rename tests.
 * A gem that is not of the list has a `source`: its `folder`, and the `loadPath` that it needs.
 */
export async function withTestedCopy(gem, runner, tally, use, source = {}) {
  const original = source.folder ?? (await gemFolder(gem));
  const copy = mkdtempSync(join(tmpdir(), `rubyast-${gem}-`));
  const loadPath = [...["lib", "test", "spec"].map((folder) => join(copy, folder)), ...(source.loadPath ?? [])];
  for (const name of DEPENDENCIES) if (name !== gem) loadPath.push(join(await gemFolder(name), "lib"));
  const restore = () => {
    rmSync(copy, { recursive: true });
    cpSync(original, copy, { recursive: true });
    // The files of minitest are read-only.
    execute("chmod", ["-R", "u+w", copy]);
  };
  try {
    restore();
    const before = outcomes(copy, loadPath, runner);
    console.log(`${gem}: ${before.size} tests, ${[...before.values()].filter((code) => code === ".").length} pass`);
    const expectSameOutcomes = (check, ...args) => {
      const after = outcomes(copy, loadPath, runner, args);
      for (const [test, code] of before) {
        const problem = after.get(test) === code ? null : `ended as ${code}, and now as ${after.get(test)}`;
        tally.record(check, `${gem}/${test.replaceAll(" ", "_")}`, problem);
      }
    };
    const changedOutcomes = () => {
      try {
        const [old, now] = [before, outcomes(copy, loadPath, runner)].map(countsOf);
        return old === now ? null : `the tests ended as ${old}, and now as ${now}`;
      } catch (error) {
        return error.message;
      }
    };
    use({ original, copy, restore, expectSameOutcomes, changedOutcomes });
  } finally {
    rmSync(copy, { recursive: true });
  }
}

function countsOf(outcomes) {
  const codes = [...outcomes.values()];
  return [..."FES."].map((code) => `${codes.filter((other) => other === code).length}${code}`).join(" ");
}

/** Minitest's letter for each test: `.`, `F`, `E` or `S`. `runner` is a script in ruby/. */
function outcomes(folder, loadPath, runner, args = []) {
  const report = join(folder, "outcomes.json");
  const script = fileURLToPath(new URL(`ruby/${runner}`, import.meta.url));
  const { status, stderr } = spawnSync(
    "ruby",
    ["-W0", "-Eutf-8", ...loadPath.map((path) => `-I${path}`), script, report, ...args],
    {
      cwd: folder,
      encoding: "utf8",
      timeout: 300_000,
      stdio: ["ignore", "ignore", "pipe"],
    },
  );
  if (status !== 0) throw new Error(`the tests in ${folder} did not run:\n${stderr}`);
  const codes = JSON.parse(readFileSync(report, "utf8"));
  rmSync(report);
  return new Map(Object.entries(codes));
}
