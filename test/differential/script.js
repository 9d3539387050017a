// What the differential runner and the benchmark share.
import { fileURLToPath } from "node:url";
import { InvalidArgumentError } from "commander";
import { execute } from "./install.js";

export function positiveInteger(text) {
  if (!/^[1-9]\d*$/.test(text)) throw new InvalidArgumentError("It must be a positive integer.");
  return Number(text);
}

export function buildLibrary() {
  execute("npm", ["run", "--silent", "build"], { cwd: fileURLToPath(new URL("../..", import.meta.url)) });
}
