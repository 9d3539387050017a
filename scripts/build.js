import { execFileSync } from "node:child_process";
import { rmSync, writeFileSync } from "node:fs";
import { build } from "esbuild";
import { BUNDLES } from "./bundles.js";
import { bundledLicences } from "./licences.js";

// V8 checks a code cache only against the length of its source, so an old one must not outlive the bundle.
rmSync("dist/cli.cache", { force: true });

const { commandLine, ...others } = BUNDLES;
const [{ metafile }] = await Promise.all([commandLine, ...Object.values(others)].map((options) => build(options)));
writeFileSync("dist/LICENSES.md", bundledLicences(metafile));

execFileSync(process.execPath, ["scripts/code-cache.js"], { stdio: ["ignore", "ignore", "inherit"] });
