import { basename, dirname, join, resolve } from "node:path";
import { realPath, statsOf } from "./file-system.js";

/** Absolute, and without links as far as it exists: a file that moves, or a new buffer of an editor, does not. */
export function realPathSoFar(given: string): string {
  const path = resolve(given);
  const folder = dirname(path);
  return statsOf(path) !== null || folder === path ? realPath(path) : join(realPathSoFar(folder), basename(path));
}
