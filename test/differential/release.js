// rubyast as it was first released, built from the repository's history.
import { mkdirSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { cached } from "./cache.js";
import { execute } from "./install.js";

const RELEASE = "036a8a0";
const PARTS = ["bin", "scripts", "src", "package.json", "tsconfig.json"];
const PROJECT = fileURLToPath(new URL("../..", import.meta.url));

/** The folder of the built package. */
export function releasedPackage() {
  return cached("release", [RELEASE, PARTS], (path) => {
    mkdirSync(path);
    execute("git", ["archive", "--output", join(path, "source.tar"), RELEASE, ...PARTS], { cwd: PROJECT });
    execute("tar", ["-xf", "source.tar"], { cwd: path });
    execute(process.execPath, ["scripts/build.js"], { cwd: path });
  });
}

export async function loadRelease() {
  return import(pathToFileURL(join(await releasedPackage(), "dist/node.js")).href);
}
