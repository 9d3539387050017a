// Runs the command-line tests under Node 24, on the build that is in dist/. That Node is the program that NODE_24 names,
// or the running one, or else conda-forge's, which micromamba installs into a temporary folder.
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const PROJECT = fileURLToPath(new URL("../..", import.meta.url));

class SetupError extends Error {}

/** The absolute path of a program, if it is Node 24. */
function asNode24(program) {
  const { stdout } = spawnSync(program, ["--print", "`${process.version} ${process.execPath}`"], { encoding: "utf8" });
  return /^v24\.\S+ (.+)/.exec(stdout ?? "")?.[1] ?? null;
}

function findNode24(scratch) {
  const named = process.env.NODE_24;
  const node = named ? asNode24(named) : (asNode24(process.execPath) ?? asNode24(installNode24(scratch)));
  if (node === null)
    throw new SetupError(`${named ? `NODE_24 names ${named}, which` : "what was installed"} is not Node 24`);
  return node;
}

function installNode24(scratch) {
  const prefix = join(scratch, "node");
  const args = ["create", "-y", "-p", prefix, "-c", "conda-forge", "--override-channels", "--quiet", "nodejs=24"];
  const { error, status } = spawnSync("micromamba", args, { stdio: "inherit" });
  if (error?.code === "ENOENT") {
    throw new SetupError("no Node 24: run this under it, set NODE_24 to its program, or put micromamba on the PATH");
  }
  if (status !== 0) throw new SetupError("micromamba could not install nodejs=24 from conda-forge");
  return join(prefix, process.platform === "win32" ? "node.exe" : "bin/node");
}

const scratch = mkdtempSync(join(tmpdir(), "rubyast-node-"));
try {
  const node = findNode24(scratch);
  console.log(`testing under ${node}`);
  // The tests start the command with the Node that runs them.
  const args = ["node_modules/vitest/vitest.mjs", "run", "test/cli"];
  process.exitCode = spawnSync(node, args, { cwd: PROJECT, stdio: "inherit" }).status ?? 1;
} catch (error) {
  if (!(error instanceof SetupError)) throw error;
  console.error(`error: ${error.message}`);
  process.exitCode = 2;
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
