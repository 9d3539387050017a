// Builds build/rubyast, one executable for this platform that needs no Node, and proves that it runs.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { brotliCompressSync } from "node:zlib";
import { build } from "esbuild";
import { executable } from "./bundles.js";
import { bundledLicences } from "./licences.js";
import { buildPlayground } from "./playground.js";

const OUTPUT = resolve("build", process.platform === "win32" ? "rubyast.exe" : "rubyast");
const SCRATCH = resolve("build/tmp");
const SYSTEM_SCRATCH = tmpdir();
const PKG_PLATFORMS = { darwin: "macos", win32: "win" };

async function createExecutable(playground) {
  const options = executable(brotliCompressSync(playground.template).toString("base64"));
  const { metafile } = await build(options);
  writeFileSync("build/LICENSES.md", bundledLicences("the executable", metafile, playground.metafile));
  // pkg runs `npx postject` in the temporary folder, which finds the installed one only from inside the project.
  process.env.TMPDIR = process.env.TEMP = SCRATCH;
  const { default: pkgSea } = await import("@yao-pkg/pkg/lib-es5/sea.js");
  const target = {
    nodeRange: `node${parseInt(process.versions.node)}`,
    platform: PKG_PLATFORMS[process.platform] ?? process.platform,
    arch: process.arch,
    output: OUTPUT,
  };
  await pkgSea.default(options.outfile, { targets: [target], useLocalNode: true, signature: true });
}

// pkg reports success even where it left a plain copy of Node.
function proveExecutable(playground) {
  const run = (args, input) => execFileSync(OUTPUT, args, { input, env: { PATH: "" } });

  const summary = run(["roundtrip", "--jobs", "2", "corpus"]).toString();
  assert.match(summary, /^([1-9][\d,]*) files: \1 ok/);

  // The second byte of this character is a backslash.
  const shiftJis = Buffer.from('# encoding: Shift_JIS\nputs "\x95\x5c"\n', "latin1");
  assert.equal(run(["parse"], shiftJis).toString(), '(send nil :puts\n  (str "表"))\n');
  assert.ok(run(["unparse"], shiftJis).includes(Buffer.from('"\x95\x5c"', "latin1")));

  // Outside the checkout, where "rubyast" would name the checkout itself.
  const folder = mkdtempSync(join(SYSTEM_SCRATCH, "rubyast-"));
  try {
    const rules = join(folder, "rules.mjs");
    writeFileSync(
      rules,
      'import { s } from "rubyast"; export default (e) => ({ int: (n) => e.replace(n, s("nil")) });',
    );
    for (const jobs of ["1", "2"]) {
      assert.equal(run(["rewrite", "--load", rules, "--jobs", jobs, "-e", "1", "-e", "2"]).toString(), "nil\nnil\n");
    }
    const page = join(folder, "page.html");
    run(["playground", "--output", page, "-e", "1"]);
    const written = readFileSync(page, "utf8");
    assert.ok(playground.template.split("{{data}}").every((part) => written.includes(part)));
  } finally {
    rmSync(folder, { recursive: true });
  }
  return summary;
}

rmSync(OUTPUT, { force: true });
mkdirSync(SCRATCH, { recursive: true });
try {
  const playground = await buildPlayground();
  await createExecutable(playground);
  console.log(`${OUTPUT} works. Its round trip of corpus/: ${proveExecutable(playground).trim()}`);
} catch (error) {
  rmSync(OUTPUT, { force: true });
  console.error(`No working executable was built: ${error.message}`);
  process.exitCode = 1;
} finally {
  rmSync(SCRATCH, { recursive: true, force: true });
}
