// The files of a project, by path and by the keys of their facts.
import { once } from "../source/support/once.js";
import type { Facts } from "./facts/facts.js";
import type { IndexedFile } from "./file.js";

/** A changed set keeps the tables of the first one, with its changes laid over them. Null is a file that is gone. */
export class FileSet {
  /** By path, since the order of mixins must not depend on that in which files were listed. */
  readonly all = once((): readonly IndexedFile[] => this.merged(this.base?.all() ?? [], this.ownFiles()));
  private readonly ownFiles = once(() => [...this.files.values()].filter((file) => file !== null).sort(byPath));
  private readonly byKey = once(() => indexByKey(this.ownFiles()));

  constructor(
    private readonly files: ReadonlyMap<string, IndexedFile | null>,
    private readonly base: FileSet | null = null,
  ) {}

  with(changes: ReadonlyMap<string, IndexedFile | null>): FileSet {
    if (this.files.size === 0) return new FileSet(changes, this.base);
    return this.base === null
      ? new FileSet(changes, this)
      : new FileSet(new Map([...this.files, ...changes]), this.base);
  }

  get(path: string): IndexedFile | null {
    return (this.files.has(path) ? this.files.get(path) : this.base?.get(path)) ?? null;
  }

  factsUnder(key: string): Facts[] {
    return this.filesUnder(key).map(({ outline }) => outline.facts());
  }

  filesUnder(key: string): readonly IndexedFile[] {
    return this.merged(this.base?.filesUnder(key) ?? [], this.byKey().get(key) ?? []);
  }

  private merged(ofBase: readonly IndexedFile[], own: readonly IndexedFile[]): readonly IndexedFile[] {
    return ofBase.length === 0 ? own : [...ofBase.filter(({ path }) => !this.files.has(path)), ...own].sort(byPath);
  }
}

function indexByKey(files: readonly IndexedFile[]): ReadonlyMap<string, readonly IndexedFile[]> {
  const index = new Map<string, IndexedFile[]>();
  for (const file of files) {
    for (const key of file.outline.keys.split("\n")) {
      const others = index.get(key);
      if (others === undefined) index.set(key, [file]);
      else others.push(file);
    }
  }
  return index;
}

function byPath(first: IndexedFile, second: IndexedFile): number {
  return first.path < second.path ? -1 : Number(first.path > second.path);
}
