import { lstatSync, type readdirSync, statSync } from "node:fs";
import { parse } from "node:path";
import { describeError, errorCode } from "../system-errors.js";
import { readFolder, realPath, statsOf, systemPath } from "./file-system.js";
import { type Input, unreadable } from "./input.js";
import { fastGlob } from "../on-demand.js";
import { pathBelow, withSlashes } from "./paths.js";
import { isEditorLock } from "./ruby-files.js";

export interface SplitGlob {
  /** The folder that the glob starts with, and its final slash. Empty for the current folder. */
  readonly base: string;
  readonly pattern: string;
}

export interface GlobResult {
  /** Sorted. */
  readonly matches: readonly GlobMatch[];
  /** The folders that could not be searched. */
  readonly problems: readonly GlobMatch[];
}

export interface GlobMatch extends Input {
  /** The `base` of the glob. */
  readonly base: string;
}

/** `(copy)` is part of a name, unlike `(a|b)` and `@(a)`. */
const PLAIN_PARENTHESES = /(?<![\\?*+@!])\(([^()|]*)\)/g;

/** A folder that exists is never taken for a pattern, whatever its name: `p[1]/*.rb`. Takes a glob with slashes. */
export function splitGlob(glob: string): SplitGlob {
  let base = glob.slice(0, parse(glob).root.length);
  for (const folder of glob.slice(base.length).match(/[^/]*\/(?!$)/gy) ?? []) {
    if (!/^\.{0,2}\/$/.test(folder) && !statsOf(base + folder)?.isDirectory()) break;
    base += folder;
  }
  return { base, pattern: glob.slice(base.length) };
}

/** The alternatives of `{a,b}`, outside the folders that the glob starts with. */
export function expandBraces(glob: string): string[] {
  const { base, pattern } = splitGlob(glob);
  if (!pattern.includes("{")) return [glob];
  // The prefix keeps a leading `!` or `/` of an alternative from meaning anything to fast-glob.
  const tasks = fastGlob().generateTasks(`_${pattern}`);
  return tasks.flatMap((task) => task.positive).map((alternative) => base + alternative.slice(1));
}

export function expandGlob(glob: string): GlobResult {
  const problems: GlobMatch[] = [];
  const matches = expandBraces(withSlashes(glob)).flatMap((one) => filesMatching(splitGlob(one), problems));
  return { matches: matches.sort((a, b) => (a.path < b.path ? -1 : 1)), problems };
}

function filesMatching({ base, pattern }: SplitGlob, problems: GlobMatch[]): GlobMatch[] {
  const cwd = realPath(base || ".");
  // fast-glob can only stop at an unreadable folder or skip it silently.
  const readOrReport = (folder: string): unknown => {
    try {
      return readFolder(folder);
    } catch (error) {
      const path = (base + (pathBelow(cwd, folder) ?? "")).replace(/(?<=.)\/$/, "") || ".";
      const isAbsent = ["ENOENT", "ENOTDIR"].includes(errorCode(error));
      if (!isAbsent) problems.push({ ...unreadable(path, describeError(error)), base });
      return [];
    }
  };
  const entries = fastGlob().sync(pattern.replace(PLAIN_PARENTHESES, "\\($1\\)").replace(/^!(?!\()/, "\\!"), {
    cwd,
    followSymbolicLinks: false,
    onlyFiles: false,
    objectMode: true,
    suppressErrors: true,
    fs: {
      readdirSync: readOrReport as typeof readdirSync,
      lstatSync: (path) => lstatSync(systemPath(path)),
      statSync: (path) => statSync(systemPath(path)),
    },
  });
  return entries
    .filter(({ name }) => !isEditorLock(name))
    .filter(({ dirent, path }) => dirent.isFile() || (dirent.isSymbolicLink() && !statsOf(base + path)?.isDirectory()))
    .map(({ path }) => ({ path: base + path, origin: "file", base }));
}
