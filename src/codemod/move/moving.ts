// The two full names of a move.
import type { Mention, Project } from "../../project/types.js";
import { newNameOf, type NewConstants } from "../constant-check.js";
import { UnknownNameError } from "../refactoring.js";
import { kindOfName } from "../rename/renaming.js";
import { declarationsOfOne } from "../rename/targets.js";

/** Throws a `RangeError` unless both are paths of constants. */
export function checkMovedNames(...names: readonly string[]): void {
  const wrong = names.find(
    (name) => partsOf(name.replace(/^::/, "")).some((part) => kindOfName(part) !== "constant") || name === "",
  );
  if (wrong !== undefined)
    throw new RangeError(`\`${wrong}\` is no name of a class or module; for a method or a variable, use \`rename\``);
}

export function partsOf(fullName: string): string[] {
  return fullName === "" ? [] : fullName.split("::");
}

/** Empty at the top level. */
export function namespaceOf(fullName: string): string {
  return partsOf(fullName).slice(0, -1).join("::");
}

/** Outermost first: `A` and `A::B` for `A::B::C`. */
export function namespacesAround(fullName: string): string[] {
  return partsOf(namespaceOf(fullName)).map((_, index, parts) => parts.slice(0, index + 1).join("::"));
}

export function isWithin(fullName: string, namespace: string): boolean {
  return namespace === "" || fullName === namespace || fullName.startsWith(`${namespace}::`);
}

export class Moving {
  readonly from: string;
  readonly to: string;
  /** The last parts of the two. */
  readonly oldName: string;
  readonly newName: string;
  readonly keepsNamespace: boolean;
  readonly newNames: NewConstants;
  /** Where messages about the whole move point. */
  readonly place: Mention;
  private readonly mentions: readonly Mention[];

  /** Throws an `UnknownNameError`, or a `RangeError`. */
  constructor(project: Project, from: string, to: string) {
    checkMovedNames(from, to);
    [this.from, this.to] = [declarationsOfOne(project, from)[0].name, to.replace(/^::/, "")];
    if (this.from.startsWith("#<")) throw new RangeError(`\`${from}\` stands in a singleton class; use \`rename\``);
    if (this.from === this.to) throw new RangeError("the new name is the old one");
    if (isWithin(this.to, this.from)) throw new RangeError(`\`${this.from}\` cannot move into itself`);
    [this.oldName, this.newName] = [this.from, this.to].map((name) => partsOf(name).at(-1) as string);
    this.keepsNamespace = namespaceOf(this.from) === namespaceOf(this.to);
    this.newNames = new Map([[this.from, this.to]]);
    const mentions = project.mentionsOf(this.oldName).filter((mention) => this.isNamedBy(mention));
    const place = mentions.find(({ role }) => role === "definition") ?? mentions.at(0);
    if (place === undefined) throw new UnknownNameError(`no file has the name \`${this.from}\``);
    [this.place, this.mentions] = [place, mentions];
  }

  isNamedOutside(path: string): boolean {
    return this.mentions.some((mention) => mention.path !== path);
  }

  isNamedBy({ kind, name, constant }: Mention): boolean {
    return kind === "constant" && name === this.oldName && constant === this.from;
  }

  /** Of any constant. */
  newNameOf(fullName: string): string {
    return newNameOf(fullName, this.newNames);
  }
}
