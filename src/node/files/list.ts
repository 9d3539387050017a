// From files, folders and globs to files. It is synchronous, reads no file's content, and prints nothing.
import { type Stats, statSync } from "node:fs";
import { type Exclusion, Exclusions } from "./exclusions.js";
import { realPath, systemPath } from "./file-system.js";
import { filesInFolder } from "./folder.js";
import { expandGlob } from "./glob.js";
import { type Input, missing, unreadable } from "./input.js";
import { isRubyFile } from "./ruby-files.js";

export interface ListOptions {
  /** The globs of `--ignore`. */
  readonly ignore?: readonly string[];
  /** Which files of a folder to list; by default its Ruby files. */
  readonly isWanted?: (path: string) => boolean;
}

const GLOB_SYNTAX = /[*?[{]|[+@!]\(/;

/** Lists each file once, however many of the paths lead to it. */
export class FileLister {
  private readonly exclusions: Exclusions;
  private readonly isWanted: (path: string) => boolean;
  private readonly seen = new Set<string>();
  private readonly isNew = (real: string): boolean => this.seen.size < this.seen.add(real).size;

  constructor({ ignore = [], isWanted = isRubyFile }: ListOptions = {}) {
    this.exclusions = new Exclusions(ignore);
    this.isWanted = isWanted;
  }

  /** What cannot be reached comes with its `problem`, and a pipe or a device with the origin `stdin`. */
  *list(path: string): Generator<Input> {
    let stats: Stats;
    try {
      stats = statSync(systemPath(path));
    } catch (error) {
      return yield* GLOB_SYNTAX.test(path) ? this.glob(path) : [missing(path, error)];
    }
    if (stats.isDirectory()) yield* this.folder(path);
    else if (stats.isFile()) yield* this.file(path, this.exclusions.inPath(path));
    else yield { path, origin: "stdin" };
  }

  private folder(path: string): Iterable<Input> {
    const { isWanted, isNew } = this;
    return filesInFolder(path, { isWanted, isNew, isExcluded: this.exclusions.inFolder(path) });
  }

  private *glob(glob: string): Generator<Input> {
    const { matches, problems } = expandGlob(glob);
    if (matches.length + problems.length === 0) yield unreadable(glob, "no file matches this glob");
    for (const { base, ...folder } of problems) if (!this.exclusions.inPath(base)(folder.path, true)) yield folder;
    for (const { base, path } of matches) yield* this.file(path, this.exclusions.inPath(base));
  }

  private file(path: string, isExcluded: Exclusion): Input[] {
    if (isExcluded(path, false)) return [];
    try {
      return this.isNew(realPath(path)) ? [{ path, origin: "file" }] : [];
    } catch (error) {
      return [missing(path, error)];
    }
  }
}
