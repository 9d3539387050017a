// What `--ignore` drops.
import { dirname, resolve } from "node:path";
import { realPath, statsOf } from "./file-system.js";
import { expandBraces, splitGlob } from "./glob.js";
import { IgnoreRules } from "./ignore-rules.js";
import { pathBelow, withSlashes } from "./paths.js";

/** Whether a path is dropped, by itself or with a folder above it. */
export type Exclusion = (path: string, isFolder: boolean) => boolean;

/** One alternative of one glob. */
interface Alternative {
  /** It starts with `!`. */
  readonly keeps: boolean;
  /** The glob as a line of a `.gitignore`. */
  readonly asLine: IgnoreRules;
  /** The glob as a path: what is left of it after `folders`, which are the spellings of the folder it starts with. */
  readonly asPath: IgnoreRules;
  readonly folders: readonly string[];
}

/** `/tmp` or `/app/**` means the project's own, also in a project that lies under `/tmp` or `/app`. */
const ANCHORED_NAME = /^\/[^/]+(?:\/\*{0,2})?$/;

export class Exclusions {
  private readonly lastFirst: readonly Alternative[];

  constructor(globs: readonly string[]) {
    this.lastFirst = globs.flatMap(alternativesOf).reverse();
  }

  /** For a folder that is searched, and all in it. */
  inFolder(folder: string): Exclusion {
    return this.from([".", folder, ...ownNameOrigin(folder)]);
  }

  /** For a file that was named, or for the matches of a glob that starts with this folder. */
  inPath(path: string): Exclusion {
    return pathBelow(".", path) === null ? this.inFolder(path) : this.from(["."]);
  }

  /** Reads each glob as if it stood in a `.gitignore` in each of `origins`. */
  private from(origins: readonly string[]): Exclusion {
    if (this.lastFirst.length === 0) return () => false;
    const folders = new Map<string, boolean>();
    const isExcluded = (path: string, isFolder: boolean): boolean => {
      const parent = dirname(path);
      if (parent === path) return false;
      if (!folders.has(parent)) folders.set(parent, isExcluded(parent, true));
      if (folders.get(parent)) return true;
      const waysFrom = (starts: readonly string[]): string[] => starts.flatMap((start) => pathBelow(start, path) || []);
      const matches = (rules: IgnoreRules, ways: string[]): boolean => ways.some((way) => rules.verdict(way, isFolder));
      const ways = waysFrom(origins);
      const last = this.lastFirst.find(
        (rule) => matches(rule.asLine, ways) || matches(rule.asPath, waysFrom(rule.folders)),
      );
      return last !== undefined && !last.keeps;
    };
    return (path, isFolder) => isExcluded(resolve(path), isFolder);
  }
}

/** A path beside the current folder is matched by its own name too, as in `../shop/* --ignore spec`, but by none above. */
function ownNameOrigin(path: string): string[] {
  return pathBelow(".", path) === null && pathBelow(path, ".") === null ? [dirname(resolve(path))] : [];
}

function alternativesOf(given: string): Alternative[] {
  const keeps = given.startsWith("!");
  return expandBraces(withSlashes(keeps ? given.slice(1) : given)).map((glob) => {
    const { base, pattern } = splitGlob(glob);
    const literal = statsOf(glob) === null ? [] : [`/${pattern.replace(/[\\*?[ ]/g, "\\$&")}`];
    return {
      keeps,
      asLine: new IgnoreRules([glob.replace(/^\.\//, "/")]),
      asPath: new IgnoreRules([`/${pattern}`, ...literal]),
      folders: ANCHORED_NAME.test(glob) ? [] : spellingsOf(base || "."),
    };
  });
}

/** A shell's `$PWD` keeps the symbolic links that the current folder of this process has lost. */
function spellingsOf(folder: string): string[] {
  return [...new Set([resolve(folder), ...(statsOf(folder) === null ? [] : [realPath(folder)])])];
}
