// Replays the last commits of a repository: `check --since` must report exactly the matches on the added lines of `git diff`.
// Usage: node test/differential/replay-since.js REPOSITORY [COUNT]
import { execFileSync, spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { parsePatch } from "diff";
import { Tally } from "./tally.js";

const BINARY = fileURLToPath(new URL("../../bin/rubyast.js", import.meta.url));
/** Common, and of one line or many, so that most commits have matches on both sides of the border. */
const PATTERNS = ["$R.$M($A, $$$)", "def $M($$$); $$$; end", "$A = $B", "$K => $V"];

const [repository, count = "100"] = process.argv.slice(2);
const scratch = mkdtempSync(join(tmpdir(), "rubyast-"));
const [cwd, rules] = [join(scratch, "clone"), join(scratch, "rules.yml")];
const git = (...args) => execFileSync("git", args, { cwd, encoding: "utf8", maxBuffer: Infinity });

function findings(...args) {
  const command = [BINARY, "check", "--rules", rules, "--json", ...args];
  const { status, stdout, stderr } = spawnSync(process.execPath, command, {
    cwd,
    encoding: "utf8",
    maxBuffer: Infinity,
  });
  if (status > 1) throw new Error(stderr);
  return stdout.split("\n").flatMap((line) => (line.includes('"rule":') ? JSON.parse(line) : []));
}

/** By path. They are counted in a patch with context, which `--since` does not read. */
function addedLines() {
  const added = new Map();
  for (const { newFileName, hunks } of parsePatch(git("diff", "--find-renames", "HEAD~"))) {
    const numbers = hunks.flatMap(({ newStart, lines }) =>
      lines.filter((line) => /^[ +]/.test(line)).flatMap((line, index) => (line[0] === "+" ? newStart + index : [])),
    );
    if (numbers.length > 0) added.set(newFileName.replace(/^b\//, ""), numbers);
  }
  return added;
}

const tally = new Tally({ show: 5 });
const totals = { reported: 0, passedOver: 0 };
try {
  execFileSync("git", ["clone", "--quiet", "--shared", repository, cwd]);
  writeFileSync(rules, JSON.stringify({ rules: PATTERNS.map((pattern, id) => ({ id: `r${id}`, pattern })) }));
  const commits = git("rev-list", "--no-merges", "--min-parents=1", `--max-count=${count}`, "HEAD", "--", "*.rb");
  for (const commit of commits.trim().split("\n")) {
    git("checkout", "--quiet", "--force", commit);
    const added = addedLines();
    const others = ["*", "!*/", ...[...added.keys()].map((path) => `!/${path}`)].flatMap((glob) => ["--ignore", glob]);
    const all = findings(".", ...others);
    const expected = all.filter(({ path, line, endLine }) => added.get(path).some((at) => line <= at && at <= endLine));
    const [wanted, reported] = [expected, findings(".", "--since", "HEAD~")].map((list) =>
      list.map(({ path, start, end, rule }) => `${path}:${start}-${end} ${rule}`).join("\n"),
    );
    tally.record("since", commit, reported === wanted ? null : `expected\n${wanted}\nbut got\n${reported}`);
    totals.reported += expected.length;
    totals.passedOver += all.length - expected.length;
  }
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
console.log(`${totals.reported} matches on changed lines, and ${totals.passedOver} others in the same files`);
process.exitCode = tally.summarize() ? 0 : 1;
