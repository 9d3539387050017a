// Equal trees could still hide a change of meaning. Running the code cannot.
import { spawnSync } from "node:child_process";
import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { FILE_OPTIONS, rubyFiles } from "../answers.js";
import { gemList } from "../install.js";

export const description = "each test of kramdown, liquid and minitest ends as before when the library is unparsed";

const GEMS = ["kramdown", "liquid", "minitest"];
/** What their tests need besides. */
const DEPENDENCIES = ["minitest", "rexml", "rouge"];
const RUNNER = fileURLToPath(new URL("../ruby/outcomes.rb", import.meta.url));

export async function run({ library, options, tally }) {
  const list = await gemList();
  const folderOf = (gem) =>
    join(
      list,
      readdirSync(list).find((name) => name.replace(/-[\d.]+$/, "") === gem),
    );
  for (const gem of GEMS.filter((name) => name.includes(options.name ?? ""))) {
    const copy = mkdtempSync(join(tmpdir(), `rubyast-${gem}-`));
    const loadPath = [join(copy, "lib"), join(copy, "test")];
    loadPath.push(...DEPENDENCIES.filter((name) => name !== gem).map((name) => join(folderOf(name), "lib")));
    try {
      cpSync(folderOf(gem), copy, { recursive: true });
      const before = outcomes(copy, loadPath);
      console.log(`${gem}: ${before.size} tests, ${[...before.values()].filter((code) => code === ".").length} pass`);
      for (const [check, prepare] of Object.entries(STYLES)) {
        unparseFolder(library, join(folderOf(gem), "lib"), join(copy, "lib"), prepare);
        const after = outcomes(copy, loadPath);
        for (const [test, code] of before) {
          const problem = after.get(test) === code ? null : `ended as ${code}, and now as ${after.get(test)}`;
          tally.record(check, `${gem}/${test.replaceAll(" ", "_")}`, problem);
        }
      }
    } finally {
      rmSync(copy, { recursive: true });
    }
  }
}

/** A tree without locations is printed in other spellings than the parsed one. */
const STYLES = {
  "parsed-behaviour": (library, ast) => ast,
  "built-behaviour": ({ s, transform }, ast) => transform(ast, (node) => s(node.type, ...node.children)),
};

function unparseFolder(library, from, to, prepare) {
  for (const file of rubyFiles(from)) {
    const { ast, comments, source } = library.parse(readFileSync(join(from, file)), FILE_OPTIONS);
    const code = library.unparse(prepare(library, ast), { ...FILE_OPTIONS, comments });
    writeFileSync(join(to, file), library.encodeText(`${code}\n`, source.encoding));
  }
}

/** Minitest's letter for each test: `.`, `F`, `E` or `S`. */
function outcomes(folder, loadPath) {
  const report = join(folder, "outcomes.json");
  rmSync(report, { force: true });
  const args = ["-W0", "-Eutf-8", ...loadPath.map((path) => `-I${path}`), RUNNER, report];
  const { status, stderr } = spawnSync("ruby", args, {
    cwd: folder,
    encoding: "utf8",
    stdio: ["ignore", "ignore", "pipe"],
  });
  if (status !== 0) throw new Error(`the tests in ${folder} did not run:\n${stderr}`);
  return new Map(Object.entries(JSON.parse(readFileSync(report, "utf8"))));
}
