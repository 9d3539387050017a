import { createHash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";

const SOURCE = new URL("../src/", import.meta.url);

/** Tells one build from another, so that none reads the other's cache of facts. */
export function sourceHash() {
  const hash = createHash("sha1");
  for (const path of readdirSync(SOURCE, { recursive: true }).sort()) {
    if (path.endsWith(".ts")) hash.update(readFileSync(new URL(path, SOURCE)));
  }
  return hash.digest("hex");
}
