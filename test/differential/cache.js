import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createHash } from "node:crypto";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const CACHE = fileURLToPath(new URL(".cache", import.meta.url));

const stampOf = (name) => join(CACHE, `${name}.stamp`);

/** The path of an entry that was made in full, or null. */
export function existing(name) {
  return existsSync(stampOf(name)) ? join(CACHE, name) : null;
}

/**
 * The path of a file or folder in the cache. `make(path)` runs when it is missing, was left unfinished, or was made
 * from other `pins`.
 */
export async function cached(name, pins, make) {
  const path = join(CACHE, name);
  const fingerprint = createHash("sha256").update(JSON.stringify(pins)).digest("hex");
  if (existing(name) && readFileSync(stampOf(name), "utf8") === fingerprint) return path;
  console.error(`Making ${path}`);
  mkdirSync(CACHE, { recursive: true });
  for (const stale of [stampOf(name), path]) rmSync(stale, { recursive: true, force: true });
  await make(path);
  writeFileSync(stampOf(name), fingerprint);
  return path;
}
