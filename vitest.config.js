import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import glob from "fast-glob";
import { defineConfig } from "vitest/config";
import { sourceHash } from "./scripts/source-hash.js";

const { version } = JSON.parse(readFileSync(new URL("package.json", import.meta.url), "utf8"));

const tests = glob.sync("test/**/*.test.{js,ts}", { ignore: ["test/differential/**", "test/browser/**"] });
// Most tests share their modules, since loading src/ takes longer than they do. These replace or watch some.
const isolated = tests.filter((path) => /\bvi\.mock\(|support\/steps\.js/.test(readFileSync(path, "utf8")));

export default defineConfig({
  define: { PACKAGE_VERSION: JSON.stringify(version), SOURCE_HASH: JSON.stringify(sourceHash()) },
  test: {
    projects: [
      {
        extends: true,
        test: { name: "shared", include: tests.filter((path) => !isolated.includes(path)), isolate: false },
      },
      { extends: true, test: { name: "isolated", include: isolated } },
    ],
    tags: [{ name: "slow", description: "A large input or a random run, which `npm run test:quick` leaves out." }],
    maxWorkers: "100%",
    // The built package runs several times as fast as src/ does here, so the tests that do much work import it.
    server: { deps: { external: [/\/dist\//] } },
    env: {
      // The tests index many small projects, which must not push a person's own out of the cache.
      XDG_CACHE_HOME: fileURLToPath(new URL("build/test-cache", import.meta.url)),
      // Node reads that file at each start, which takes as long as a short command.
      NODE_EXTRA_CA_CERTS: "",
    },
    // A busy machine must not fail a test.
    testTimeout: 0,
    hookTimeout: 0,
  },
});
