import { readFileSync } from "node:fs";
import { defineConfig } from "vitest/config";

const { version } = JSON.parse(readFileSync(new URL("package.json", import.meta.url), "utf8"));

export default defineConfig({
  define: { PACKAGE_VERSION: JSON.stringify(version) },
  test: {
    include: ["test/**/*.test.{js,ts}"],
    exclude: ["test/differential/.cache/**", "test/browser/**"],
    testTimeout: 120_000,
  },
});
