// Runs the command-line tests under Node 24, on the build that is in dist/. That Node comes from the npm registry into
// a temporary folder, so it is on no PATH and in no list of dependencies.
import assert from "node:assert/strict";
import { execFileSync, spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const VERSION = "24.21.0";
const PROJECT = fileURLToPath(new URL("../..", import.meta.url));
const scratch = mkdtempSync(join(tmpdir(), "rubyast-node-"));

try {
  // The package's install script fetches the one that holds the program for this platform.
  const manifest = { private: true, dependencies: { node: VERSION }, allowScripts: { node: true } };
  writeFileSync(join(scratch, "package.json"), JSON.stringify(manifest));
  execFileSync("npm", ["install", "--no-audit", "--no-fund", "--prefer-offline"], { cwd: scratch, stdio: "inherit" });
  const node = join(scratch, "node_modules/node/bin/node");
  assert.equal(execFileSync(node, ["--version"], { encoding: "utf8" }).trim(), `v${VERSION}`);
  // The tests start the command with the Node that runs them.
  const args = ["node_modules/vitest/vitest.mjs", "run", "test/cli"];
  process.exitCode = spawnSync(node, args, { cwd: PROJECT, stdio: "inherit" }).status ?? 1;
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
