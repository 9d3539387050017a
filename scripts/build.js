import { execFileSync } from "node:child_process";
import { rmSync, writeFileSync } from "node:fs";
import { build } from "esbuild";
import { BUNDLES } from "./bundles.js";
import { bundledLicences } from "./licences.js";

/** The launcher reads Latin-1, which needs no decoding. esbuild escapes all but comments and regular expressions. */
function asAscii(code) {
  return code.replace(/[^\0-\x7f]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);
}

// V8 checks a code cache only against the length of its source, so an old one must not outlive the bundle.
for (const name of ["parse", "all"]) rmSync(`dist/${name}.cache`, { force: true });

const { commandLine, ...others } = BUNDLES;
const [{ metafile, outputFiles }] = await Promise.all(
  [commandLine, ...Object.values(others)].map((options) => build(options)),
);
writeFileSync(commandLine.outfile, asAscii(outputFiles[0].text));
writeFileSync("dist/LICENSES.md", bundledLicences(metafile));

execFileSync(process.execPath, ["scripts/code-cache.js"], { stdio: ["ignore", "ignore", "pipe"] });
