// The esbuild settings of everything that is shipped.
import { readFileSync } from "node:fs";

const { version } = JSON.parse(readFileSync("package.json", "utf8"));

const SHARED = { bundle: true, target: "es2022", logLevel: "warning" };
const FOR_NODE = { ...SHARED, platform: "node", target: "node20", format: "cjs" };

/** Commander loads `child_process` for a feature that is not used here, at a tenth of the start-up time. */
const withoutChildProcess = {
  name: "without-child-process",
  setup(build) {
    build.onResolve({ filter: /^node:child_process$/ }, ({ path, importer }) =>
      importer.includes("commander") ? { path, namespace: "empty" } : null,
    );
    build.onLoad({ filter: /./, namespace: "empty" }, () => ({ contents: "" }));
  },
};

const COMMAND_LINE = { ...FOR_NODE, define: { PACKAGE_VERSION: `"${version}"` }, plugins: [withoutChildProcess] };

export const BUNDLES = {
  library: { ...SHARED, entryPoints: ["src/index.ts"], outfile: "dist/index.js", format: "esm", packages: "external" },
  nodeLibrary: {
    ...SHARED,
    entryPoints: ["src/cli/library.ts"],
    outfile: "dist/node.js",
    format: "esm",
    packages: "external",
  },
  launcher: { ...FOR_NODE, entryPoints: ["src/cli/launch.ts"], outfile: "dist/launch.cjs" },
  // One function expression, which the launcher compiles and calls.
  commandLine: {
    ...COMMAND_LINE,
    entryPoints: ["src/cli/main.ts"],
    outfile: "dist/cli.cjs",
    external: ["iconv-lite"],
    banner: { js: '(function (require) { "use strict"; const module = {};' },
    footer: { js: "return module.exports; })" },
    minifyWhitespace: true,
    lineLimit: 160,
    write: false,
    metafile: true,
  },
};

export const EXECUTABLE = {
  ...COMMAND_LINE,
  entryPoints: ["src/cli/executable.ts"],
  outfile: "build/executable.cjs",
  banner: { js: '(function wholeProgram() { "use strict";' },
  footer: { js: "})();" },
  metafile: true,
};
