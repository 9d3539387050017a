// Where a project is, and which files it has.
import { readdirSync } from "node:fs";
import { dirname, relative, resolve, sep } from "node:path";
import { statsOf, systemPath } from "../files/file-system.js";
import { splitGlob } from "../files/glob.js";
import { realPathSoFar } from "../files/links.js";
import { FileLister } from "../files/list.js";
import { asPrefix, pathBelow, withSlashes } from "../files/paths.js";
import { isChosen } from "../files/choice.js";
import { PROJECT_FILE_NAME } from "../rules/find-project-file.js";

/** The nearest folder at or above a real one that has a project file, else a Gemfile or a gemspec, else `.git`. */
function rootAround(realFolder: string): string | null {
  let nearest: string | null = null;
  for (let folder = realFolder; ; folder = dirname(folder)) {
    const names = namesIn(folder);
    if (names.includes(PROJECT_FILE_NAME)) return folder;
    if (names.some((name) => name === "Gemfile" || name.endsWith(".gemspec"))) nearest ??= folder;
    // What lies above a work tree is another's.
    if (names.includes(".git")) return nearest ?? folder;
    if (dirname(folder) === folder) return nearest;
  }
}

function namesIn(folder: string): string[] {
  try {
    return readdirSync(systemPath(folder));
  } catch {
    // One may pass through a folder that one may not read.
    return [];
  }
}

export function isIndexed(path: string): boolean {
  return isChosen("all", path);
}

/** A file or folder that cannot be read. */
export type OnProblem = (path: string, problem: string) => void;

export class ProjectFolder {
  /** Real and absolute. The paths of the project are from here. */
  readonly root: string;

  /** `parts` are real paths of folders and files, or globs, which together hold the project. */
  constructor(
    readonly parts: readonly string[],
    private readonly ignore: readonly string[] = [],
  ) {
    this.root = parts.map(folderOf).reduce(commonFolder);
  }

  /** The project of some files, folders and globs. One that is in no project stands for itself. */
  static around(paths: readonly string[], ignore?: readonly string[]): ProjectFolder {
    const roots = new Map<string, string | null>();
    const parts = paths.map(realPathSoFar).map((path) => {
      const folder = folderOf(path);
      if (!roots.has(folder)) roots.set(folder, rootAround(folder));
      return roots.get(folder) ?? path;
    });
    return new ProjectFolder([...new Set(parts)].sort(), ignore);
  }

  /** The path in the project of one that a user gave. */
  pathOf(given: string): string {
    return withSlashes(relative(this.root, realPathSoFar(given)));
  }

  absolute(path: string): string {
    return asPrefix(this.root) + (sep === "/" ? path : path.replaceAll("/", sep));
  }

  /** From the current folder. */
  shown(path: string): string {
    return sep === "/" && this.root === process.cwd() ? path : relative(".", this.absolute(path));
  }

  /** The paths in the project of the files that are wanted, less what git ignores. */
  list(isWanted: (path: string) => boolean = isIndexed, onProblem?: OnProblem): string[] {
    const lister = new FileLister({ ignore: this.ignore, isWanted });
    const prefix = asPrefix(this.root);
    const paths: string[] = [];
    for (const { path, origin, problem } of this.parts.flatMap((part) => [...lister.list(part)])) {
      const own = withSlashes(path.startsWith(prefix) ? path.slice(prefix.length) : relative(this.root, path));
      if (problem !== undefined) onProblem?.(own, problem);
      else if (origin === "file") paths.push(own);
    }
    return paths;
  }
}

function folderOf(path: string): string {
  const stats = statsOf(path);
  if (stats !== null) return stats.isDirectory() ? path : dirname(path);
  return resolve(splitGlob(withSlashes(path)).base);
}

function commonFolder(first: string, second: string): string {
  let folder = first;
  while (pathBelow(folder, second) === null && dirname(folder) !== folder) folder = dirname(folder);
  return folder;
}
