// The mentions that a rename takes. One symbol can spell several names, as `attr_accessor :a` does, and these go together.
import { fullNameOf } from "../../project/definitions.js";
import { isCoreMethod } from "../../project/resolution/core.js";
import type { Declaration, Mention, Project, Use } from "../../project/types.js";
import { pluralize, singularize } from "../../source/inflections.js";
import { contains } from "../../source/range.js";
import { startingIn } from "../../source/support/bisect.js";
import { type FileRefusal, type Judge, placeKey, refusalAt, textOf } from "../refactoring.js";
import { wordsIn } from "../leftovers/leftovers.js";
import { RailsVerdicts } from "../rails/verdicts.js";
import { kindOfName } from "./renaming.js";
import type { Respelling } from "./respell.js";

/** How a library may make one name of another. */
const INFLECTIONS: readonly ((name: string) => string)[] = [String, singularize, pluralize];

export interface Renamed {
  readonly mention: Mention;
  readonly newName: string;
}

export class Selection {
  readonly refusals: FileRefusal[] = [];
  /** Constants that a library derives from another name, as from that of an association. */
  readonly derived: Mention[] = [];
  readonly rails: RailsVerdicts;
  private readonly taken = new Map<string, Renamed>();
  private readonly letters = new Map<string, Respelling>();
  private readonly doubts = new Map<string, Renamed>();
  private readonly declarations = new Set<string>();
  private readonly byName = new Map<string, Map<string, Mention>>();
  private readonly byPath = new Map<string, Mention[]>();
  /** Those whose places have not been searched for other names. */
  private readonly pending: Mention[] = [];

  constructor(
    private readonly project: Project,
    private readonly judge: Judge,
  ) {
    this.rails = new RailsVerdicts(project);
  }

  get renamed(): Renamed[] {
    return [...this.taken.values()];
  }

  get respellings(): Respelling[] {
    return [...this.letters.values()];
  }

  get unsure(): Mention[] {
    const open = [...this.doubts.values()].map(({ mention }) => mention).filter((mention) => !this.has(mention));
    return [...new Map(open.map((mention) => [placeKey(mention), mention])).values()];
  }

  has(mention: Mention): boolean {
    return this.taken.has(keyOf(mention));
  }

  takeDeclaration(declaration: Declaration, newName: string): void {
    const key = declarationKey(declaration);
    if (this.declarations.has(key)) return;
    this.declarations.add(key);
    this.takeUses(this.rails.corrected(this.project.usesOf(declaration), declaration), newName);
  }

  takeUses(uses: Iterable<Use>, newName: string): void {
    for (const { mention, verdict } of uses) {
      const isOurs = verdict === "unsure" ? this.judge(mention) : verdict === "ours";
      if (isOurs) this.take(mention, newName);
      else if (isOurs === undefined && !mention.spelling?.isDerived)
        this.doubts.set(keyOf(mention), { mention, newName });
    }
  }

  /** Takes all else that the symbols taken so far spell, and so on. */
  close(): void {
    const needed: Mention[] = [];
    for (let mention = this.next(); mention !== undefined; mention = this.next()) {
      const { text } = this.letters.get(placeKey(mention)) as Respelling;
      for (const other of this.othersAt(mention)) if (!this.has(other) && !this.follow(other, text)) needed.push(other);
    }
    const isOpen = (other: Mention): boolean => this.doubts.has(keyOf(other));
    for (const other of needed) if (!this.has(other) && !isOpen(other)) this.refuse(other, reasonToStay(other));
  }

  /** If all methods of a name are renamed, and Ruby has none, it does not matter which of them a call reaches. */
  private next(): Mention | undefined {
    if (this.pending.length > 0) return this.pending.pop();
    this.takeWrittenReaders();
    const isTaken = (mention: Mention): boolean => mention.role === "reference" || this.has(mention);
    const names = new Set(
      [...this.doubts.values()].flatMap(({ mention }) => (mention.kind === "method" ? mention.name : [])),
    );
    const owners = (name: string): number =>
      [...this.declarations].filter((key) => key.startsWith(`["${name}"`)).length;
    const whole = [...names].filter(
      (name) => owners(name) > 1 && !isCoreMethod(name) && this.project.mentionsOf(name).every(isTaken),
    );
    for (const [key, { mention, newName }] of this.doubts) {
      if (!whole.includes(mention.name)) continue;
      this.doubts.delete(key);
      this.take(mention, newName);
    }
    return this.pending.pop();
  }

  /** `def a = @a ||= []` is an `attr_reader` written out. It goes along if some call could mean either. */
  private takeWrittenReaders(): void {
    const doubted = new Map([...this.doubts.values()].map(({ mention, newName }) => [mention.name, newName]));
    for (const [name, newName] of doubted) {
      const variables = this.renamed.filter(({ mention }) => mention.name === `@${name}`);
      for (const { kind, role, owner, path, extent } of variables.length === 0 ? [] : this.project.mentionsOf(name)) {
        const isReader = variables.some(({ mention }) => mention.path === path && contains(extent, mention));
        if (role === "definition" && owner !== null && isReader) this.takeDeclaration({ kind, name, owner }, newName);
      }
    }
  }

  private take(mention: Mention, newName: string): void {
    if (this.has(mention)) return;
    const { path, start, end, name, kind, spelling } = mention;
    if (spelling?.isDerived && kind === "constant") return void this.derived.push(mention);
    if (spelling?.isDerived && this.letters.has(placeKey(mention)))
      return void this.taken.set(keyOf(mention), { mention, newName });
    if (spelling?.isDerived)
      return this.refuse(mention, `a library or a loop derives \`${name}\` from this name; rename that`);
    const text = lettersOf(mention, newName);
    // With `prefix: true`, two symbols of one `delegate` spell a name together.
    const isSame = ({ mention: other }: Renamed): boolean =>
      other.name === name && other.path === path && other.extent.start === mention.extent.start;
    if (text === null && spelling !== null && this.renamed.some(isSame)) return;
    const earlier = this.letters.get(placeKey(mention));
    if (text === null || (earlier !== undefined && earlier.text !== text))
      return this.refuse(
        mention,
        spelling === null ? READ_AND_WRITTEN : `this names \`${name}\`, and cannot spell \`${newName}\``,
      );
    this.taken.set(keyOf(mention), { mention, newName });
    this.letters.set(placeKey(mention), {
      path,
      start,
      end,
      text,
      in: start === end ? "text" : spelling === null ? "code" : "literal",
    });
    if (kind !== "constant" && (kind === "method" || spelling !== null)) this.pending.push(mention);
  }

  private othersAt(mention: Mention): readonly Mention[] {
    const { path, start, name, spelling } = mention;
    if (spelling !== null) {
      const spelled = this.byPath.get(path) ?? this.project.mentionsIn(path).filter((other) => other.spelling !== null);
      this.byPath.set(path, spelled);
      return startingIn(spelled, { start, end: start + 1 });
    }
    const twin = this.settersAndReaders(twinOf(name)).get(placeKey(mention));
    return twin === undefined ? [] : [twin];
  }

  /** The calls of a name by their places: `a.b += 1` has one place for `b` and for `b=`. */
  private settersAndReaders(name: string): Map<string, Mention> {
    const calls = (): Mention[] => this.project.mentionsOf(name).filter(({ spelling }) => spelling === null);
    if (!this.byName.has(name)) this.byName.set(name, new Map(calls().map((call) => [placeKey(call), call])));
    return this.byName.get(name) as Map<string, Mention>;
  }

  /** `other` gets the new letters too. False if it is not known what else has its name. */
  private follow(other: Mention, text: string): boolean {
    const { kind, name, role, spelling } = other;
    if (spelling === null) {
      this.takeReader(other, text);
      return false;
    }
    if (spelling.isDerived && role === "reference") return !this.exists(other);
    const letters = textOf(this.project, other.path).slice(other.start, other.end);
    const inflect = INFLECTIONS.find((inflect) => name.includes(inflect(letters))) ?? String;
    const newName = spelling.isDerived
      ? name.replace(inflect(letters), () => inflect(text))
      : spelling.prefix + text + spelling.suffix;
    if (kindOfName(newName) !== kind) {
      this.refuse(other, `this names \`${name}\` too, and \`${newName}\` cannot be its new name`);
      return true;
    }
    const declarations = declarationsOf(this.project, other);
    if (declarations.length === 0 && role === "reference" && kind === "method") return false;
    this.take(other, newName);
    for (const declaration of declarations) {
      this.takeDeclaration(declaration, newName);
      if (kind !== "method" || role !== "definition" || spelling.isDerived) continue;
      // The other half of an attribute may be written out, as a setter that checks its value is.
      for (const twin of this.project.declarationsNamed(fullNameOf({ ...declaration, name: twinOf(name) })))
        this.takeDeclaration(twin, twinOf(newName));
    }
    return true;
  }

  /** `a.b += 1` has one name for both, so the reader goes with its setter. */
  private takeReader({ kind, name, path, start }: Mention, newName: string): void {
    const isRenamed = ({ owner }: Declaration): boolean =>
      this.declarations.has(declarationKey({ kind, name: twinOf(name), owner }));
    const readers = this.project.declarationsAt(path, start).filter((one) => one.name === name && isRenamed(one));
    for (const reader of name.endsWith("=") ? [] : readers) this.takeDeclaration(reader, newName);
  }

  /** A derived name that nothing has any more, as after its class has moved, is in nobody's way. */
  private exists({ kind, name, constant }: Mention): boolean {
    const { project } = this;
    if (kind === "constant")
      return project.mentionsOf(name).some((other) => other.constant === constant && !other.spelling?.isDerived);
    const isSchema = (path: string): boolean => path.endsWith("db/schema.rb");
    const schemas = project.paths.filter(isSchema);
    return schemas.length === 0 || schemas.some((path) => wordsIn(textOf(project, path), name).length > 0);
  }

  private refuse(mention: Mention, reason: string): void {
    if (!this.refusals.some((refusal) => placeKey(refusal) === placeKey(mention)))
      this.refusals.push(refusalAt(mention, reason));
  }
}

function twinOf(accessor: string): string {
  return accessor.endsWith("=") ? accessor.slice(0, -1) : `${accessor}=`;
}

const READ_AND_WRITTEN = "this calls a method and its setter, and only one of them would get the new name";

function reasonToStay({ kind, name, spelling }: Mention): string {
  if (spelling === null) return READ_AND_WRITTEN;
  if (!spelling.isDerived)
    return `this also calls the \`${name}\` of another object; rename that method, and this one goes along`;
  const option = kind === "constant" ? "class_name" : "foreign_key";
  return `\`${name}\` is derived from this name; rename that first, or add \`${option}: "${name}"\``;
}

function declarationsOf(project: Project, { kind, name, owner, path, start, role }: Mention): readonly Declaration[] {
  const isCall = kind === "method" && role === "reference";
  if (owner !== null && !isCall) return [{ kind, name, owner }];
  if (owner === null) return isCall ? [] : project.declarationsAt(path, start).filter((one) => one.name === name);
  // What a delegation goes to may have the method from Ruby or a gem.
  return project.declarationsNamed(fullNameOf({ name, owner }));
}

function declarationKey({ name, owner }: Declaration): string {
  return JSON.stringify([name, owner?.name, owner?.isSingleton]);
}

function keyOf(mention: Mention): string {
  const { name, role, owner } = mention;
  return `${name} ${role} ${owner?.isSingleton} ${placeKey(mention)}`;
}

/** What the range of the mention must hold for it to have the new name. */
function lettersOf({ name, start, end, spelling }: Mention, newName: string): string | null {
  if (start === end) return newName;
  const { prefix, suffix } = spelling ?? { prefix: "", suffix: name.slice(end - start) };
  const fits = newName.startsWith(prefix) && newName.endsWith(suffix) && newName.length > prefix.length + suffix.length;
  return fits ? newName.slice(prefix.length, newName.length - suffix.length) : null;
}
