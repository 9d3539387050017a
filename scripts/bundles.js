// The esbuild settings of everything that is shipped.
import { readdirSync, readFileSync } from "node:fs";

const { version } = JSON.parse(readFileSync("package.json", "utf8"));

const SHARED = { bundle: true, target: "es2022", logLevel: "warning", define: { PACKAGE_VERSION: `"${version}"` } };
const FOR_NODE = { ...SHARED, platform: "node", target: "node20", format: "cjs" };

/** Puts an empty module in the place of the imports that match. */
function leaveOut(filter, importerFilter, except) {
  return {
    name: "leave-out",
    setup(build) {
      build.onResolve({ filter }, ({ path, importer }) =>
        importerFilter.test(importer) && path !== except ? { path, namespace: "empty" } : null,
      );
      build.onLoad({ filter: /./, namespace: "empty" }, () => ({ contents: "" }));
    },
  };
}

// Commander loads `child_process` for a feature that is not used here.
const withoutChildProcess = leaveOut(/^node:child_process$/, /commander/);
const withoutOtherCommands = leaveOut(/^\.\/[\w-]+\.js$/, /commands.index\.ts$/, "./parse.js");

/** `rubyast/node` holds no second copy of the library. */
const withLibraryBeside = {
  name: "library-beside",
  setup: (build) => build.onResolve({ filter: /^\.\.\/index\.js$/ }, () => ({ path: "./node.js", external: true })),
};

// The executable has no files beside it.
const recipes = readdirSync("recipes")
  .sort()
  .map((file) => [file.replace(/\.yml$/, ""), readFileSync(`recipes/${file}`, "utf8")]);
const define = { ...SHARED.define, RECIPES_AS_JSON: JSON.stringify(JSON.stringify(recipes)) };

const COMMAND_LINE = { ...FOR_NODE, define, plugins: [withoutChildProcess] };

// One function expression, which the launcher compiles and calls.
const CACHED = {
  ...COMMAND_LINE,
  entryPoints: ["src/cli/main.ts"],
  external: ["iconv-lite", "yaml"],
  banner: { js: '(function (require) { "use strict"; const exports = {}, module = { exports };' },
  footer: { js: "return module.exports; })" },
  minifySyntax: true,
  minifyWhitespace: true,
  lineLimit: 160,
  write: false,
  metafile: true,
};

export const CACHED_BUNDLES = {
  all: { ...CACHED, outfile: "dist/all.cjs" },
  parse: { ...CACHED, outfile: "dist/parse.cjs", minify: true, plugins: [withoutChildProcess, withoutOtherCommands] },
  yaml: { ...CACHED, entryPoints: ["yaml"], outfile: "dist/yaml.cjs", external: [] },
};

export const BUNDLES = {
  library: { ...SHARED, entryPoints: ["src/index.ts"], outfile: "dist/index.js", format: "esm", packages: "external" },
  nodeLibrary: {
    ...SHARED,
    entryPoints: ["src/node/library.ts"],
    outfile: "dist/node.js",
    format: "esm",
    packages: "external",
  },
  nodeFiles: {
    ...FOR_NODE,
    entryPoints: ["src/node/index.ts"],
    outfile: "dist/node-files.js",
    format: "esm",
    packages: "external",
    banner: { js: 'import { createRequire } from "node:module";\nconst require = createRequire(import.meta.url);' },
    plugins: [withLibraryBeside],
  },
  launcher: { ...FOR_NODE, entryPoints: ["src/cli/launch.ts"], outfile: "dist/launch.cjs" },
};

export const PLAYGROUND = {
  ...SHARED,
  entryPoints: ["src/playground/main.ts", "src/playground/styles/index.css"],
  outdir: "dist",
  minify: true,
  write: false,
  metafile: true,
};

/** `packedPlayground` is the page in Brotli and Base64: V8 reads through it at every start. */
export const executable = (packedPlayground) => ({
  ...COMMAND_LINE,
  entryPoints: ["src/cli/executable.ts"],
  outfile: "build/executable.cjs",
  banner: { js: `const PACKED_PLAYGROUND = "${packedPlayground}";\n(function wholeProgram() { "use strict";` },
  footer: { js: "})();" },
  metafile: true,
});
