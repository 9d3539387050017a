// A project: its files, and the answers that resolution gives about them.
import type { ParseResult } from "../parser/result.js";
import type { SearchOptions } from "../search/options.js";
import type { Meanings } from "../search/meanings.js";
import type { Source } from "../source/source.js";
import { firstFrom } from "../source/support/bisect.js";
import { constantDefinitionsIn, definitionsIn } from "./definitions.js";
import { type Nesting, valueOfSpelling } from "./facts/facts.js";
import { KEYS } from "./facts/keys.js";
import { IndexedFile, type Outline, type OutlinedFile, outlineOf, parseFile, type IndexSettings } from "./file.js";
import { FileSet, type Stated } from "./file-set.js";
import { TreeMeanings } from "./meanings.js";
import type { NameRow } from "./names/row.js";
import { BUILT_IN_NAMES, NameTable } from "./names/table.js";
import { PassedNames } from "./resolution/flow/passed-names.js";
import { Resolver } from "./resolution/resolver.js";
import type { Declaration, Definition, Mention, Owner, Project, ProjectChange, ProjectFile, Use } from "./types.js";
import { declarationsOf, declarationsOn, familyOf, mentionOf, passedUsesOf, usesOf } from "./uses.js";
import { declarationsNamed } from "./written-names.js";

/** The options of `indexProject`. Those of `parse` hold for each file. */
export interface ProjectOptions extends Omit<SearchOptions, "path" | "project"> {
  /** @internal More rows for the table of names. */
  readonly names?: readonly NameRow[];
}

/** Finds what the names in many files mean. A file with syntax errors gives what can be read of it. */
export function indexProject(files: Iterable<ProjectFile>, options: ProjectOptions = {}): Project {
  const { names = [], ...others } = options;
  const settings = { options: others, table: names.length === 0 ? BUILT_IN_NAMES : new NameTable(names) };
  return new IndexedProject(new FileSet(new Map()), settings).with(files);
}

class IndexedProject implements Project {
  private readonly resolver: Resolver;
  private readonly passedNames: PassedNames;

  constructor(
    private readonly files: FileSet,
    private readonly settings: IndexSettings,
  ) {
    this.resolver = new Resolver(files);
    this.passedNames = new PassedNames(this.resolver);
  }

  get paths(): string[] {
    return this.files.all().map(({ path }) => path);
  }

  get brokenPaths(): string[] {
    return this.files.all().flatMap(({ path, outline }) => (outline.isBroken ? [path] : []));
  }

  sourceOf(path: string): Source | null {
    return this.files.get(path)?.source() ?? null;
  }

  parse(path: string): ParseResult | null {
    return this.files.get(path)?.parse() ?? null;
  }

  with(changes: Iterable<ProjectChange>): Project {
    const files = new Map<string, IndexedFile | null>();
    for (const { path, input } of changes) {
      if (typeof path !== "string") throw new TypeError("each file of a project has a `path` and an `input`");
      const outlined = input === null ? null : { path, outline: this.outlineOf({ path, input }), read: () => input };
      files.set(path, outlined && new IndexedFile(outlined, this.settings));
    }
    return new IndexedProject(this.files.with(files), this.settings);
  }

  outlineOf({ path, input }: ProjectFile): Outline {
    return outlineOf(path, parseFile(path, input, this.settings), this.settings.table);
  }

  withOutlines(outlined: readonly OutlinedFile[]): IndexedProject {
    const files = new Map(outlined.map((file) => [file.path, new IndexedFile(file, this.settings)]));
    return new IndexedProject(this.files.with(files), this.settings);
  }

  constantAt(path: string, offset: number): string | null {
    const { constants } = this.resolver;
    const mentions = this.files.get(path)?.constants() ?? [];
    const here = mentions.slice(firstFrom(mentions, offset), firstFrom(mentions, offset + 1));
    const constant = constants.constantOf(here.find(({ kind }) => kind === "constant")?.value ?? null);
    return constant !== null && constants.isDefined(constant) ? constant.name : null;
  }

  resolveConstant(spelling: string, path: string, offset: number): string | null {
    return this.resolver.constants.constantOf(valueOfSpelling(spelling, this.bodyAt(path, offset)))?.name ?? null;
  }

  definesConstant(fullName: string): boolean {
    return this.resolver.constants.isDefined(this.resolver.namespaces.named(fullName));
  }

  nestingAt(path: string, offset: number): string[] {
    const { constants, namespaces } = this.resolver;
    const names: string[] = [];
    for (let body = this.bodyAt(path, offset); body !== null; body = body.outer)
      names.push((constants.moduleOf(body.module) ?? namespaces.unknown).name);
    return names;
  }

  ancestorsOf(owner: Owner): Owner[] {
    const { ancestry, namespaces } = this.resolver;
    const ancestors = ancestry.ancestorsOf(namespaces.of(owner));
    return ancestors.filter((one) => (one.attached ?? one).role !== "includer").map((ancestor) => ancestor.owner);
  }

  descendantsOf(fullName: string): string[] {
    const { ancestry, namespaces, constants } = this.resolver;
    const named = namespaces.named(fullName);
    const descendants = ancestry.descendantsOf(constants.behindAliases(named) ?? named);
    return descendants.flatMap(({ role, name }) => (role === "named" ? [name] : [])).sort();
  }

  declarationsNamed(written: string): Declaration[] {
    const isMentioned = ({ kind, name }: Declaration): boolean =>
      kind !== "global variable" || this.files.having(name).length > 0;
    return declarationsNamed(this.resolver, written).filter(isMentioned);
  }

  declarationsAt(path: string, offset: number): Declaration[] {
    const around = this.statedIn(path).filter(([, { start, end }]) => start <= offset && offset <= end);
    // Where one name ends and another starts, it is the second.
    const inside = around.filter(([, { end }]) => offset < end);
    return (inside.length > 0 ? inside : around).flatMap((stated) => declarationsOf(this.resolver, stated));
  }

  familyOf(declaration: Declaration): Declaration[] {
    if (declaration.owner === null) return [declaration];
    return declarationsOn(this.resolver, familyOf(this.resolver, declaration), declaration);
  }

  usesOf(declaration: Declaration): Use[] {
    const { kind, name } = declaration;
    const stated = this.files.mentionsOf(kind === "constant" ? this.resolver.namespaces.named(name).shortName : name);
    return usesOf(
      this.resolver,
      declaration,
      [...stated].filter(([, fact]) => fact.kind === kind),
    );
  }

  passedUsesOf(declaration: Declaration): Use[] {
    return passedUsesOf(this.resolver, declaration, this.passedNames.named(declaration.name));
  }

  definitions(path?: string): Definition[] {
    const files = path === undefined ? this.files.all() : [this.files.get(path) ?? []].flat();
    return files.flatMap((file) => definitionsIn(this.resolver, file));
  }

  definitionsOf(fullName: string): Definition[] {
    const { name, shortName } = this.resolver.namespaces.named(fullName);
    const files = this.files.filesUnder(KEYS.constant, shortName);
    return files.flatMap((file) => constantDefinitionsIn(this.resolver, file)).filter((one) => one.fullName === name);
  }

  mentionsOf(name: string): Mention[] {
    return Array.from(this.files.mentionsOf(name), (stated) => mentionOf(this.resolver, stated));
  }

  mentionsIn(path: string): Mention[] {
    return this.statedIn(path).map((stated) => mentionOf(this.resolver, stated));
  }

  constantsIn(path: string): Mention[] {
    const facts = this.files.get(path)?.constants() ?? [];
    return facts.filter(({ kind }) => kind === "constant").map((fact) => mentionOf(this.resolver, [path, fact]));
  }

  seesTopLevelAt(path: string, offset: number): boolean {
    const { ancestry, constants } = this.resolver;
    const innermost = constants.moduleOf(this.bodyAt(path, offset)?.module ?? null);
    return innermost === null || !ancestry.mayLackObject(innermost);
  }

  meaningsOf(path: string, parsed: ParseResult): Meanings {
    const { table } = this.settings;
    const { text } = parsed.source;
    if (this.sourceOf(path)?.text === text) return new TreeMeanings(this.resolver, path, parsed, table);
    const changed = this.withOutlines([{ path, outline: outlineOf(path, parsed, table), read: () => text }]);
    return new TreeMeanings(changed.resolver, path, parsed, table);
  }

  private statedIn(path: string): Stated[] {
    return (this.files.get(path)?.details().mentions ?? []).map((fact) => [path, fact]);
  }

  private bodyAt(path: string, offset: number): Nesting | null {
    const nestings = this.files.get(path)?.outline.constantMentions().nestings ?? [];
    return nestings.findLast(({ start, end }) => start <= offset && offset < end) ?? null;
  }
}
