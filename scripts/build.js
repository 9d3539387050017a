import { execFileSync } from "node:child_process";
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { build } from "esbuild";
import { BUNDLES, CACHED_BUNDLES } from "./bundles.js";
import { bundledLicences } from "./licences.js";
import { optimized } from "./optimize.js";
import { buildPlayground } from "./playground.js";

/** The launcher reads Latin-1, which needs no decoding. esbuild escapes all but comments and regular expressions. */
function asAscii(code) {
  return code.replace(/[^\0-\x7f]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);
}

async function buildCachedBundle([name, options]) {
  const { outputFiles, metafile } = await build(options);
  // V8 checks a code cache only against the length of its source, so an old one must not outlive the bundle.
  const caches =
    name === "all" ? [name, ...createRequire(import.meta.url)("../dist/launch.cjs").WITH_OWN_CACHE] : [name];
  for (const cache of caches) rmSync(`dist/${cache}.cache`, { force: true });
  writeFileSync(options.outfile, asAscii(outputFiles[0].text));
  for (const cache of caches)
    execFileSync(process.execPath, ["scripts/code-cache.js", name, cache], { stdio: ["ignore", "ignore", "pipe"] });
  return metafile;
}

async function buildBundle(options) {
  const { outputFiles } = await build({ ...options, write: false });
  for (const { path, text } of outputFiles) writeFileSync(path, await optimized(text, options));
}

mkdirSync("dist", { recursive: true });
await Promise.all(Object.values(BUNDLES).map(buildBundle));
const [playground, ...metafiles] = await Promise.all([
  buildPlayground(),
  ...Object.entries(CACHED_BUNDLES).map(buildCachedBundle),
]);
writeFileSync("dist/playground.template", playground.template);
writeFileSync(
  "dist/LICENSES.md",
  bundledLicences("the library, the command line and the playground", playground.metafile, ...metafiles),
);
