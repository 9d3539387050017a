// The library as it was first released, built from the repository's history.
import { mkdirSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { buildSync } from "esbuild";
import { cached } from "./cache.js";
import { execute } from "./install.js";

const RELEASE = "036a8a0";
const PROJECT = fileURLToPath(new URL("../..", import.meta.url));

export async function loadRelease() {
  const folder = await cached("release", RELEASE, (path) => {
    mkdirSync(path);
    execute("git", ["archive", "--output", join(path, "source.tar"), RELEASE, "src", "tsconfig.json"], {
      cwd: PROJECT,
    });
    execute("tar", ["-xf", "source.tar"], { cwd: path });
    const outfile = join(path, "index.mjs");
    buildSync({
      entryPoints: [join(path, "src/cli/library.ts")],
      outfile,
      bundle: true,
      format: "esm",
      packages: "external",
    });
  });
  return import(pathToFileURL(join(folder, "index.mjs")).href);
}
