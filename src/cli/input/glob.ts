import { readdirSync, statSync } from "node:fs";
import { relative } from "node:path";
import fastGlob from "fast-glob";
import { describeError, errorCode } from "../exit.js";
import { type Input, unreadable } from "./input.js";

export interface GlobResult {
  /** Sorted. */
  readonly matches: readonly string[];
  /** The folders that could not be searched. */
  readonly problems: readonly Input[];
}

export function expandGlob(glob: string): GlobResult {
  const problems: Input[] = [];
  // fast-glob can only stop at an unreadable folder or skip it silently.
  const readFolder = (folder: string, options: { withFileTypes: true }): unknown => {
    try {
      return readdirSync(folder, options);
    } catch (error) {
      const isAbsent = ["ENOENT", "ENOTDIR"].includes(errorCode(error));
      if (!isAbsent) problems.push(unreadable(relative(".", folder) || ".", describeError(error)));
      return [];
    }
  };
  const entries = fastGlob.sync(process.platform === "win32" ? glob.replaceAll("\\", "/") : glob, {
    followSymbolicLinks: false,
    onlyFiles: false,
    objectMode: true,
    suppressErrors: true,
    fs: { readdirSync: readFolder as typeof readdirSync },
  });
  const files = entries.filter(({ dirent, path }) => dirent.isFile() || (dirent.isSymbolicLink() && !isFolder(path)));
  return { matches: files.map(({ path }) => path).sort(), problems };
}

export function expandBraces(glob: string): string[] {
  return fastGlob.generateTasks(glob).flatMap((task) => task.positive);
}

function isFolder(path: string): boolean {
  try {
    return statSync(path).isDirectory();
  } catch {
    return false;
  }
}
