// Measures rubyast beside each peer that is installed. docs/performance.md describes the rows and the method.
import { mkdtempSync, rmSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import { join } from "node:path";
import { Argument, program } from "commander";
import { buildLibrary, positiveInteger } from "../test/differential/script.js";
import { Inputs } from "./inputs.js";
import { installPeers } from "./peers.js";
import { printComparison } from "./report.js";
import { ROWS } from "./rows.js";

async function runRows(names, { folder, large, runs, install, build }) {
  if (build) buildLibrary();
  if (install) await installPeers();
  const scratch = mkdtempSync(join(tmpdir(), "rubyast-bench-"));
  try {
    const inputs = await Inputs.prepare(scratch, { folder, large });
    console.log(`${inputs.description}; medians of ${runs} runs`);
    console.log(`${cpus().length} × ${cpus()[0].model.trim()}, Node ${process.version}`);
    for (const name of names.length > 0 ? names : Object.keys(ROWS)) {
      console.log(`\n== ${name}`);
      for await (const comparison of ROWS[name](inputs, runs)) {
        if (!printComparison(comparison)) process.exitCode = 1;
      }
    }
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}

await program
  .name("npm run bench --")
  .addArgument(new Argument("[rows...]", "the rows to measure; all by default").choices(Object.keys(ROWS)))
  .option("--folder <path>", "measure on this folder's .rb files instead of the Rails gems")
  .option("--large", "measure on 20 MB of the whole gem list instead")
  .option("--runs <n>", "processes for each contender", positiveInteger, 7)
  .option("--install", "first install the peers that are missing")
  .option("--no-build", "use dist/ as it is")
  .action(runRows)
  .parseAsync();
