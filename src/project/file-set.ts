// The files of a project, by path and by the keys of their facts.
import { flatMap } from "../source/support/flat-map.js";
import { addTo } from "../source/support/multimap.js";
import { once } from "../source/support/once.js";
import { constantMentionsIn, mayNameConstant } from "./facts/constant-mentions.js";
import type { Facts, MentionFact } from "./facts/facts.js";
import { ALL_KEYS, type Key } from "./facts/keys.js";
import type { IndexedFile } from "./file.js";

/** A fact, with the file that states it. */
export type Stated = readonly [path: string, fact: MentionFact];

/** Of the files that have a name, so many keep their mentions for the next question. */
const MOST_KEPT_FILES = 1000;

/** A changed set keeps the tables of the first one, with its changes laid over them. Null is a file that is gone. */
export class FileSet {
  /** By path, since the order of mixins must not depend on that in which files were listed. */
  readonly all = once((): readonly IndexedFile[] => this.merged(this.base?.all() ?? [], this.ownFiles()));
  private readonly ownFiles = once(() => [...this.files.values()].filter((file) => file !== null).sort(byPath));
  private readonly indexes = ALL_KEYS.map((_, position) => once(() => indexOf(this.ownFiles(), position)));
  private readonly byName = new Map<string, readonly IndexedFile[]>();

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

  having(name: string): readonly IndexedFile[] {
    const files = this.byName.get(name) ?? this.all().filter((file) => file.has(name));
    this.byName.set(name, files);
    return files;
  }

  /** A file is parsed when its turn comes. */
  *mentionsOf(name: string): Generator<Stated> {
    for (const [index, file] of this.having(name).entries()) {
      const mentions = mayNameConstant(name)
        ? constantMentionsIn(file.outline.constantMentions(), name)
        : (index < MOST_KEPT_FILES ? file.details() : file.detailsAnew()).mentions;
      for (const fact of mentions) if (fact.name === name) yield [file.path, fact];
    }
  }

  factsUnder<List extends keyof Facts>(key: Key<List>, name: string): Facts[List][number][] {
    return flatMap(this.filesUnder(key, name), ({ outline }) => {
      const facts: readonly Facts[List][number][] = outline.factsIn(key.list);
      return facts.filter((fact) => key.nameOf(fact) === name);
    });
  }

  filesUnder(key: Key, name: string): readonly IndexedFile[] {
    const own = this.indexes[ALL_KEYS.indexOf(key)]().get(name) ?? [];
    return this.merged(this.base?.filesUnder(key, name) ?? [], own);
  }

  private merged(ofBase: readonly IndexedFile[], own: readonly IndexedFile[]): readonly IndexedFile[] {
    return ofBase.length === 0 ? own : [...ofBase.filter(({ path }) => !this.files.has(path)), ...own].sort(byPath);
  }
}

function indexOf(files: readonly IndexedFile[], position: number): ReadonlyMap<string, readonly IndexedFile[]> {
  const index = new Map<string, IndexedFile[]>();
  for (const file of files) for (const name of file.outline.keys[position].split("\n")) addTo(index, name, file);
  return index;
}

function byPath(first: IndexedFile, second: IndexedFile): number {
  return first.path < second.path ? -1 : Number(first.path > second.path);
}
