// The library built from src/, with the whole file as the judge of all that its regions accept.
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { build } from "esbuild";

const PROJECT = fileURLToPath(new URL("../..", import.meta.url));
const JUDGED_REPAIR = `
  import * as repair from "./src/edit/repair.ts";
  import { judged } from "./test/support/whole-file.js";
  export const judgements = [];
  export const { applyVerified } = judged(repair, (objection) => judgements.push(objection));
  export * from "./src/edit/repair.ts";`;

const withJudge = {
  name: "judge",
  setup({ onResolve, onLoad }) {
    onResolve({ filter: /\/repair\.js$/ }, () => ({ path: "repair", namespace: "judged" }));
    onLoad({ filter: /./, namespace: "judged" }, () => ({ contents: JUDGED_REPAIR, resolveDir: PROJECT }));
  },
};

/** The library has `judgements` too: an objection or null for each text that it has made. */
export async function loadJudgedLibrary() {
  const folder = mkdtempSync(join(tmpdir(), "rubyast-judged-"));
  const outfile = join(folder, "library.cjs");
  const contents = `
    export * from "./src/index.ts";
    export { RuleSet } from "./src/rules/rule-set.ts";
    export { judgements } from "./src/edit/repair.js";`;
  const define = { PACKAGE_VERSION: '""' };
  try {
    const stdin = { contents, resolveDir: PROJECT };
    await build({ stdin, outfile, define, bundle: true, platform: "node", format: "cjs", plugins: [withJudge] });
    return (await import(pathToFileURL(outfile).href)).default;
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** Takes the judgements so far. */
export function recordJudgements({ judgements }, tally, name) {
  for (const objection of judgements.splice(0)) tally.record("whole-file", name, objection);
}
