// The files that are named after what moves: its own, its folder of nested classes, and its tests.
import { autoloadPathOf } from "../../../project/autoload.js";
import type { Definition, Mention } from "../../../project/types.js";
import { contains } from "../../../source/range.js";
import { byPath, type Workspace } from "../../refactoring.js";
import { hasAutoloadWithoutPath, isLoadedByName } from "../loading/autoloader.js";
import { folderOf, type Inflections, isTestFile, sharedLength, spellsName } from "./file-names.js";
import { isWithin, type Moving, namespaceOf, partsOf } from "../moving.js";
import type { Site } from "../nesting/sites.js";

const TEST_NAME = /^(?:((?:test|spec)_)(.+)|(.+)(_(?:spec|test)))$/;

export class MovedFiles {
  /** By the old path. */
  readonly files = new Map<string, string>();
  readonly folders = new Map<string, string>();
  /** The folders from which the path of a file starts as its full name does, each with its slash. */
  readonly roots = new Set<string>();
  /** The definitions of other things, which keep their files where they are. */
  readonly others: Definition[] = [];
  /** Those whose files move all the same, since the autoloader would reject them under the old name. */
  readonly carried: Definition[] = [];
  /** Folders of tests that are named after it, and hold more than the tests of its classes. */
  readonly leftFolders: string[] = [];
  private readonly allPaths: readonly string[];

  constructor(
    private readonly workspace: Workspace,
    private readonly moving: Moving,
    private readonly inflections: Inflections,
    private readonly sites: ReadonlyMap<string, readonly Site[]>,
  ) {
    this.allPaths = [...workspace.project.paths, ...workspace.otherPaths];
    for (const path of sites.keys()) this.addOwn(path);
    const mentions = byPath(workspace.project.mentionsOf(moving.oldName));
    const tests = workspace.project.paths.filter(isTestFile);
    for (const path of tests) this.addTest(path, mentions.get(path)?.[0]);
    const mentioning = tests.filter((path) => mentions.get(path)?.some((mention) => moving.isNamedBy(mention)));
    for (const folder of new Set(mentioning.map(folderOf))) this.addTestFolder(folder);
    for (const [folder, newFolder] of this.folders) this.addFolder(folder, newFolder);
  }

  /** For a file, a file without its `.rb`, a folder that moves whole, or anything in that. Null if it stays. */
  newPathOf(path: string): string | null {
    const file = this.files.get(path) ?? this.files.get(`${path}.rb`)?.slice(0, -".rb".length);
    if (file !== undefined || this.allPaths.includes(path) || this.allPaths.includes(`${path}.rb`)) return file ?? null;
    const folder = [...this.folders.keys()].find((folder) => `${path}/`.startsWith(`${folder}/`));
    return folder === undefined ? null : this.folders.get(folder) + path.slice(folder.length);
  }

  /** Where an autoloader looks for the new name. `root` has its slash. */
  pathUnder(root: string): string {
    const folder = partsOf(namespaceOf(this.moving.to)).reduce(
      (parent, name) => `${parent}/${this.folderNameOf(parent, name)}`,
      root.slice(0, -1),
    );
    return `${folder}/${this.inflections.fileNameOf(this.moving.newName)}.rb`;
  }

  /** The new paths, with those of `added`, that a file has already. Some systems do not tell the cases apart. */
  overwritten(added: readonly string[]): string[] {
    const staying = new Set(this.allPaths.filter((path) => !this.files.has(path)).map((path) => path.toLowerCase()));
    return [...this.files.values(), ...added].filter((path) => staying.has(path.toLowerCase()));
  }

  private addOwn(path: string): void {
    if (!path.endsWith(".rb")) return;
    const segments = path.slice(0, -".rb".length).split("/");
    const rootLength = segments.length - (autoloadPathOf(path)?.length ?? segments.length);
    const isName = (segment: string, index: number): boolean =>
      index >= rootLength && spellsName(segment, this.moving.oldName);
    const inPlace = segments.findIndex(
      (segment, index) =>
        isName(segment, index) && this.matchedLength(segments, index) === partsOf(this.moving.from).length - 1,
    );
    const index = inPlace !== -1 ? inPlace : segments.findLastIndex(isName);
    const isOwnFile = index === segments.length - 1;
    if (index === -1 || (!isOwnFile && inPlace === -1)) return;
    const [stem, newStem] = [segments.slice(0, index + 1).join("/"), this.relocated(segments.slice(0, index + 1))];
    if (stem === newStem) return;
    const [outermost] = partsOf(this.moving.from);
    const top =
      inPlace === -1
        ? segments.findIndex((segment) => spellsName(segment, outermost))
        : index + 1 - partsOf(this.moving.from).length;
    if (top !== -1)
      this.roots.add(
        segments
          .slice(0, top)
          .map((segment) => `${segment}/`)
          .join(""),
      );
    if (isOwnFile) this.add(path, `${newStem}.rb`);
    this.folders.set(stem, newStem);
  }

  /** `first` is its first mention of the old name, which tells its subject from a namesake. */
  private addTest(path: string, first: Mention | undefined): void {
    const segments = path.replace(/\.rb$/, "").split("/");
    const [, prefix = "", afterPrefix, beforeSuffix, suffix = ""] = TEST_NAME.exec(segments.pop() as string) ?? [];
    const subject = afterPrefix ?? beforeSuffix;
    if (subject === undefined || !spellsName(subject, this.moving.oldName)) return;
    const isInPlace = this.matchedLength(segments, segments.length) === partsOf(this.moving.from).length - 1;
    const isOfUnit = this.moving.from.includes("::") || /\/(?:models|unit|lib)$/.test(segments.join("/"));
    if (!(first === undefined ? isInPlace && isOfUnit : this.moving.isNamedBy(first))) return;
    const newStem = this.relocated([...segments, subject]);
    const newPath = `${newStem.replace(/[^/]+$/, (name) => prefix + name + suffix)}.rb`;
    if (newPath === path) return;
    this.files.set(path, newPath);
    // One that has only data for the test is reached by paths that are computed.
    const folder = [...segments, subject].join("/");
    const isTestIn = (other: string): boolean => other.startsWith(`${folder}/`) && subjectOfTest(other) !== undefined;
    if (this.workspace.project.paths.some(isTestIn)) this.folders.set(folder, newStem);
  }

  /** With no test of its own beside it, a folder moves if each file in it is the test of a class in the namespace. */
  private addTestFolder(inner: string): void {
    const segments = inner.split("/");
    const index = segments.findLastIndex((segment) => spellsName(segment, this.moving.oldName));
    const folder = segments.slice(0, index + 1).join("/");
    if (index < 1 || this.folders.has(folder) || this.leftFolders.includes(folder)) return;
    const { project } = this.workspace;
    const nested = project
      .definitions()
      .filter(({ type, fullName }) => type !== "method" && isWithin(namespaceOf(fullName), this.moving.from));
    const isTestOfNested = (path: string): boolean => {
      const subject = subjectOfTest(path) ?? "";
      return nested.some(({ fullName }) => spellsName(subject, partsOf(fullName).at(-1) as string));
    };
    const fit = this.allPaths.filter((path) => path.startsWith(`${folder}/`)).map(isTestOfNested);
    if (fit.includes(false) && fit.includes(true)) this.leftFolders.push(folder);
    else if (fit.includes(true)) this.folders.set(folder, this.relocated(segments.slice(0, index + 1)));
  }

  private addFolder(folder: string, newFolder: string): void {
    const inside = this.allPaths.filter((path) => path.startsWith(`${folder}/`));
    for (const path of inside) {
      const newPath = newFolder + path.slice(folder.length);
      if (isTestFile(path) && !this.sites.has(path)) this.files.set(path, newPath);
      else this.add(path, newPath);
    }
    if (folder === newFolder || !inside.some((path) => this.files.has(path))) this.folders.delete(folder);
  }

  private add(path: string, newPath: string): void {
    const { project } = this.workspace;
    const sites = this.sites.get(path) ?? [];
    // A namespace that is only opened, here or around a site, is no other thing.
    const isNamespace = ({ type, fullName, extent }: Definition): boolean =>
      type === "module"
        ? [this.moving.from, this.moving.to].some((name) => isWithin(name, fullName))
        : sites.some(({ node }) => contains(extent, node));
    const isOther = (definition: Definition): boolean =>
      !isNamespace(definition) && !sites.some(({ node }) => contains(node, definition.extent));
    const other = project.definitions(path).find(isOther);
    const mustFollow =
      other !== undefined &&
      sites.length > 0 &&
      (isLoadedByName(project, path) || hasAutoloadWithoutPath(project, this.moving.from));
    if (other !== undefined) (mustFollow ? this.carried : this.others).push(other);
    if ((other === undefined || mustFollow) && path !== newPath) this.files.set(path, newPath);
  }

  /** How many of the folders before `index` spell the old namespace, from the inside. */
  private matchedLength(segments: readonly string[], index: number): number {
    const names = partsOf(namespaceOf(this.moving.from)).reverse();
    const mismatch = names.findIndex((name, depth) => !spellsName(segments[index - 1 - depth] ?? "", name));
    return mismatch === -1 ? names.length : mismatch;
  }

  /** The last segment is the old name. Where the folders do not follow the namespaces, only that segment changes. */
  private relocated(segments: readonly string[]): string {
    const { from, to, oldName, newName } = this.moving;
    const [oldParts, newParts] = [from, to].map((name) => partsOf(namespaceOf(name)));
    const shared = sharedLength(oldParts, newParts);
    const matched = this.matchedLength(segments, segments.length - 1);
    const follows = matched === oldParts.length || (matched > 0 && matched >= oldParts.length - shared);
    let path = segments.slice(0, -1 - (follows ? oldParts.length - shared : 0)).join("/");
    const append = (segment: string): string => (path = path === "" ? segment : `${path}/${segment}`);
    for (const name of follows ? newParts.slice(shared) : []) append(this.folderNameOf(path, name));
    return append(this.inflections.renamedFile(segments[segments.length - 1], oldName, newName));
  }

  /** That of a folder or file which is there already, however it is inflected. */
  private folderNameOf(parent: string, name: string): string {
    const prefix = parent === "" ? "" : `${parent}/`;
    const children = this.allPaths
      .filter((path) => path.startsWith(prefix))
      .map((path) => path.slice(prefix.length).replace(/\/.*|\.rb$/, ""));
    return children.find((child) => spellsName(child, name)) ?? this.inflections.fileNameOf(name);
  }
}

/** The `bill` of `bill_spec.rb` or `test_bill.rb`. */
function subjectOfTest(path: string): string | undefined {
  const [, , afterPrefix, beforeSuffix] = TEST_NAME.exec(path.replace(/^.*\/|\.rb$/g, "")) ?? [];
  return afterPrefix ?? beforeSuffix;
}
