import type { Dirent } from "node:fs";
import { sep } from "node:path";
import { describeError } from "../system-errors.js";
import type { Exclusion } from "./exclusions.js";
import { readFolder, realPath, statsOf } from "./file-system.js";
import { type GitFilter, gitFilterOf, isIgnoredAsFolder } from "./git-filter.js";
import { type Input, missing, unreadable } from "./input.js";
import { asPrefix } from "./paths.js";
import { isEditorLock } from "./ruby-files.js";

export interface Search {
  /** Whether this file is looked for. */
  isWanted(path: string): boolean;
  readonly isExcluded: Exclusion;
  /** False if the file or folder with this real path was already found, so that no file is rewritten twice. */
  isNew(realPath: string): boolean;
}

/** Two paths of a folder, each ready to have an entry's name appended. */
interface Folder {
  readonly shown: string;
  readonly real: string;
}

type FilterOf = (realFolder: string, names: readonly string[]) => GitFilter;

/** The wanted files under a folder in the order of their names, less what is ignored. */
export function* filesInFolder(path: string, search: Search): Generator<Input> {
  if (search.isExcluded(path, true)) return;
  const root = {
    shown: asPrefix(path).replace(sep === "/" ? /^\.\/+/ : /^\.[/\\]+/, ""),
    real: asPrefix(realPath(path)),
  };
  yield* new FolderSearch(search, root.real).walk(root, gitFilterOf);
}

class FolderSearch {
  constructor(
    private readonly search: Search,
    private readonly realRoot: string,
  ) {}

  *walk(folder: Folder, filterOf: FilterOf): Generator<Input> {
    const { isWanted, isExcluded, isNew } = this.search;
    // A named folder is searched even if a wider search has been there, since other files are ignored from here.
    if (!isNew(folder.real) && folder.real !== this.realRoot) return;
    let entries: Dirent[];
    try {
      entries = readFolder(folder.real).sort((a, b) => (a.name < b.name ? -1 : 1));
    } catch (error) {
      return yield unreadable(folder.shown.slice(0, -1) || ".", describeError(error));
    }
    const names = entries.map(({ name }) => name);
    const filter = filterOf(folder.real, names);
    for (const entry of entries) {
      const { name } = entry;
      const path = folder.shown + name;
      const isFolder = entry.isDirectory();
      const isCandidate = isFolder || entry.isSymbolicLink() || (entry.isFile() && isWanted(path));
      if (!isCandidate || name === ".git" || isEditorLock(name)) continue;
      if (!filter.keeps(name, isFolder) || isExcluded(path, isFolder)) continue;
      if (isFolder) yield* this.walk(inside(folder, name, folder.real + name), filter.inside.bind(filter, name));
      else if (entry.isSymbolicLink()) yield* this.follow(folder, name);
      else if (isNew(folder.real + name)) yield { path, origin: "file" };
    }
  }

  private *follow(folder: Folder, name: string): Generator<Input> {
    const { isWanted, isExcluded, isNew } = this.search;
    const path = folder.shown + name;
    let target: string;
    try {
      target = realPath(path);
    } catch (error) {
      if (isWanted(path)) yield missing(path, error);
      return;
    }
    // What lies inside the search is found under its own name.
    const isInside = target.startsWith(this.realRoot);
    const stats = statsOf(target);
    if (stats?.isDirectory()) {
      const leadsUp = [folder.real, this.realRoot].some((real) => real.startsWith(asPrefix(target)));
      if (isInside || leadsUp || isExcluded(path, true) || isIgnoredAsFolder(folder.real, name)) return;
      yield* this.walk(inside(folder, name, target), gitFilterOf);
    } else if (stats?.isFile() && isWanted(path) && !(isInside && isWanted(target))) {
      if (isNew(target)) yield { path, origin: "file" };
    }
  }
}

function inside(folder: Folder, name: string, real: string): Folder {
  return { shown: folder.shown + name + sep, real: asPrefix(real) };
}
