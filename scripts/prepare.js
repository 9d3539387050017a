// For a global install from git, as pre-commit makes, npm passes `--global` on to the install in its clone. That clone then
// lacks the tools of the build.
import { execSync } from "node:child_process";
import { existsSync } from "node:fs";

if (!existsSync("node_modules/esbuild"))
  execSync("npm ci --global=false --include=dev --ignore-scripts --no-audit --no-fund", { stdio: "inherit" });
