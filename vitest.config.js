import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";
import { sourceHash } from "./scripts/source-hash.js";

const { version } = JSON.parse(readFileSync(new URL("package.json", import.meta.url), "utf8"));

export default defineConfig({
  define: { PACKAGE_VERSION: JSON.stringify(version), SOURCE_HASH: JSON.stringify(sourceHash()) },
  test: {
    include: ["test/**/*.test.{js,ts}"],
    exclude: ["test/differential/.cache/**", "test/browser/**"],
    // The tests index many small projects, which must not push a person's own out of the cache.
    env: { XDG_CACHE_HOME: fileURLToPath(new URL("build/test-cache", import.meta.url)) },
    testTimeout: 120_000,
  },
});
