import { type Dirent, readdirSync, realpathSync, statSync } from "node:fs";
import { sep } from "node:path";
import { describeError, errorCode } from "../exit.js";
import { type Search, whyMissing } from "./find.js";
import { GitIgnore } from "./gitignore.js";
import { type Input, unreadable } from "./input.js";
import { isRubyFile } from "./ruby-files.js";

const asPrefix = (path: string): string => (path.endsWith(sep) || path.endsWith("/") ? path : path + sep);

/** Three names of a folder, each ready to have an entry's name appended. */
interface Folder {
  readonly shown: string;
  readonly real: string;
  /** From the folder that was named. */
  readonly below: string;
}

/** The Ruby files under a folder in the order of their names, less what is ignored. */
export function* filesInFolder(path: string, search: Search): Generator<Input> {
  if (search.isExcluded(path, true)) return;
  const real = realpathSync.native(path);
  const root = { shown: asPrefix(path).replace(/^\.[/\\]+/, ""), real: asPrefix(real), below: "" };
  yield* new FolderSearch(search, root.real).walk(root, GitIgnore.around(real));
}

class FolderSearch {
  constructor(
    private readonly search: Search,
    private readonly realRoot: string,
  ) {}

  *walk(folder: Folder, outer: GitIgnore | null): Generator<Input> {
    if (!this.search.isNew(folder.real)) return;
    let entries: Dirent[];
    try {
      entries = readdirSync(folder.real, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1));
    } catch (error) {
      return yield unreadable(folder.shown.slice(0, -1) || ".", describeError(error));
    }
    const rules = entries.some(({ name }) => name === ".gitignore") ? GitIgnore.adding(outer, folder.real) : outer;
    for (const entry of entries) {
      const { name } = entry;
      const isFolder = entry.isDirectory();
      const wanted = isFolder ? name !== ".git" : entry.isSymbolicLink() || (entry.isFile() && isRubyFile(name));
      if (!wanted || rules?.ignores(folder.real + name, isFolder)) continue;
      const path = folder.shown + name;
      if (this.search.isExcluded(path, isFolder, folder.below + name)) continue;
      if (isFolder) yield* this.walk(inside(folder, name, folder.real + name), rules);
      else if (entry.isSymbolicLink()) yield* this.follow(folder, name, rules);
      else if (this.search.isNew(folder.real + name)) yield { path, origin: "file" };
    }
  }

  private *follow(folder: Folder, name: string, rules: GitIgnore | null): Generator<Input> {
    const path = folder.shown + name;
    let target: string;
    try {
      target = realpathSync.native(path);
    } catch (error) {
      if (isRubyFile(name) || errorCode(error) === "ELOOP") yield unreadable(path, whyMissing(path, error));
      return;
    }
    // What lies inside the search is found under its own name.
    const isInside = target.startsWith(this.realRoot);
    const stats = statSync(target);
    if (stats.isDirectory()) {
      if (rules?.ignores(folder.real + name, true) || this.search.isExcluded(path, true, folder.below + name)) return;
      if (folder.real.startsWith(asPrefix(target))) yield unreadable(path, "symbolic links form a loop");
      else if (!isInside) yield* this.walk(inside(folder, name, target), null);
    } else if (stats.isFile() && isRubyFile(name) && !(isInside && isRubyFile(target))) {
      if (this.search.isNew(target)) yield { path, origin: "file" };
    }
  }
}

function inside(folder: Folder, name: string, real: string): Folder {
  return { shown: folder.shown + name + sep, real: asPrefix(real), below: `${folder.below}${name}/` };
}
