// The esbuild settings of everything that is shipped.
import { readFileSync } from "node:fs";
import { recipeSources } from "./recipe-sources.js";
import { sourceHash } from "./source-hash.js";

const { version } = JSON.parse(readFileSync("package.json", "utf8"));

const recipes = recipeSources();
export const define = {
  PACKAGE_VERSION: `"${version}"`,
  SOURCE_HASH: `"${sourceHash()}"`,
  RECIPE_NAMES: `"${recipes.flatMap(([name]) => (name.includes("/") ? [] : name)).join(" ")}"`,
  RECIPES_AS_JSON: JSON.stringify(JSON.stringify(recipes)),
};
const SHARED = { bundle: true, target: "es2022", logLevel: "warning", define };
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
const withoutProjects = leaveOut(/^\.\.\/project\/|\/changed-list\.js$/, /cli.(?:run|input).\w+\.ts$/);

/** `rubyast/node` holds no second copy of the library. */
const withLibraryBeside = {
  name: "library-beside",
  setup: (build) => build.onResolve({ filter: /^\.\.\/index\.js$/ }, () => ({ path: "./node.js", external: true })),
};

const withRecipesBeside = {
  name: "recipes-beside",
  setup: (build) => build.onResolve({ filter: /\/recipes\.js$/ }, () => ({ path: "recipes", external: true })),
};

const COMMAND_LINE = { ...FOR_NODE, plugins: [withoutChildProcess] };

// One function expression, which the launcher compiles and calls.
const CACHED = {
  ...COMMAND_LINE,
  entryPoints: ["src/cli/main.ts"],
  external: ["iconv-lite", "yaml", "vscode-languageserver/node"],
  banner: { js: '(function (require) { "use strict"; const exports = {}, module = { exports };' },
  footer: { js: "return module.exports; })" },
  minifySyntax: true,
  minifyWhitespace: true,
  lineLimit: 160,
  write: false,
  metafile: true,
};

export const CACHED_BUNDLES = {
  all: { ...CACHED, outfile: "dist/all.cjs", plugins: [withoutChildProcess, withRecipesBeside] },
  parse: {
    ...CACHED,
    outfile: "dist/parse.cjs",
    minify: true,
    plugins: [withoutChildProcess, withoutOtherCommands, withoutProjects],
  },
  yaml: { ...CACHED, entryPoints: ["yaml"], outfile: "dist/yaml.cjs", external: [] },
  protocol: { ...CACHED, entryPoints: ["vscode-languageserver/node"], outfile: "dist/protocol.cjs", external: [] },
  recipes: { ...CACHED, entryPoints: ["src/rules/recipes.ts"], outfile: "dist/recipes.cjs" },
};

/** The library is one chunk, which `rubyast` and `rubyast/rules` share. */
const library = (name, entry, rulesEntry) => ({
  ...SHARED,
  entryPoints: { [name]: entry, [`${name}-rules`]: rulesEntry },
  chunkNames: `${name}-core`,
  outdir: "dist",
  splitting: true,
  format: "esm",
  // To find and load a small package takes longer than to read it here.
  external: ["node:*", "yaml", "ignore"],
});

export const BUNDLES = {
  library: library("index", "src/index.ts", "src/rules/index.ts"),
  nodeLibrary: library("node", "src/node/library.ts", "src/node/rules/library.ts"),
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
