// Gives the definitions their new name and nesting, in the style that each has.
import { pathAt } from "../../../ast/node-at.js";
import type { Node } from "../../../ast/nodes.js";
import { constantPathOf, statementsIn } from "../../../ast/spelling.js";
import { isCoreConstant } from "../../../project/resolution/core.js";
import type { Definition, Project } from "../../../project/types.js";
import { once } from "../../../source/support/once.js";
import type { TextEdit } from "../../../source/text-edit.js";
import { type FileRange, type FileRefusal, refusalAt, textOf } from "../../refactoring.js";
import type { Lines } from "./lines.js";
import { isWithin, type Moving, namespaceOf, namespacesAround, partsOf } from "../moving.js";
import { renest, type Renesting } from "./nesting.js";
import { makesPrivate } from "../private-constants.js";
import type { Nested, Site, Wrapper } from "./sites.js";

export class Definitions {
  readonly refusals: FileRefusal[] = [];
  /** The definitions that take for granted that their new namespace is loaded. */
  readonly loadedLater: FileRange[] = [];
  private readonly all: () => readonly Definition[];

  constructor(
    private readonly project: Project,
    private readonly moving: Moving,
    /** Does an autoloader find the namespaces of the file's constants? */
    private readonly isAutoloaded: (path: string) => boolean,
  ) {
    this.all = once(() => project.definitions().filter(({ type }) => type !== "method"));
  }

  editsFor(path: string, lines: Lines, sites: readonly Site[]): TextEdit[] {
    return runsOf(sites).flatMap((run) => {
      const [site] = run;
      const { dropped, kept } = this.wrappersOf(site);
      const missing = partsOf(namespaceOf(this.moving.to)).slice(partsOf(kept).length);
      const namespaces = missing.map((_, index) => [...partsOf(kept), ...missing.slice(0, index + 1)].join("::"));
      const canBeCompact = this.isAutoloaded(path) || namespaces.every((name) => this.project.definesConstant(name));
      const isAssigned = namespaces.some((name) => this.definitionsOf(name).some(({ type }) => type === "constant"));
      const isCompact = isAssigned || (canBeCompact && this.isCompact(lines, site));
      const hasCompactHead =
        canBeCompact && dropped.some(({ node }) => node.name.type === "const" && node.name.scope !== null);
      const nested = namespaces.map((name, index) => this.headOf(name, missing[index], path));
      const joined = namespaces.slice(-1).map((name) => this.headOf(name, missing.join("::"), path));
      const heads = isCompact ? [] : hasCompactHead ? joined : nested;
      const needsSuperclass = (name: string): boolean =>
        this.withSuperclass(name).length > 0 && this.coreSuperclassOf(name) === null;
      const needsOrder = isCompact || hasCompactHead || namespaces.some(needsSuperclass);
      if (needsOrder && missing.length > 0 && !this.isAutoloaded(path)) this.loadedLater.push({ ...site.name, path });
      const later = namespaces
        .filter((name) => isCompact || needsSuperclass(name))
        .find((name) =>
          this.withSuperclass(name).some((other) => other.path === path && other.start > site.node.start),
        );
      if (later !== undefined)
        this.refusals.push(refusalAt({ ...site.name, path }, `\`${later}\` is defined only further down`));
      const names = run.map(({ name, fullName }) => {
        const own = partsOf(this.moving.newNameOf(fullName)).slice(partsOf(this.moving.to).length - 1);
        return { ...name, text: [...(isCompact ? missing : []), ...own].join("::") };
      });
      const needed = dropped.find((wrapper) => this.isOpenedFirstFor(site, wrapper, path));
      // Its `private_constant` goes, and must not make the old namespace open again.
      const statements = statementsIn(site.ancestors.at(-1) ?? null);
      const next = statements.at(statements.indexOf(site.node) + run.length);
      const leaving = makesPrivate(next, this.moving.oldName) ? [...run, { ...site, node: next }] : run;
      return [...this.renested(path, lines, { run: leaving, dropped, heads, needed }), ...names];
    });
  }

  /** For a statement that has no name of its own, as `autoload`: the bodies that it must leave, and the heads that it needs. */
  nestingFor(path: string, statement: Nested): Pick<Renesting, "dropped" | "heads"> {
    const { dropped, kept } = this.wrappersOf(statement);
    const parts = partsOf(this.moving.to);
    const heads = namespacesAround(this.moving.to).map((namespace, index) =>
      this.headOf(namespace, parts[index], path),
    );
    return { dropped, heads: heads.slice(partsOf(kept).length) };
  }

  definitionsOf(fullName: string): Definition[] {
    return this.all().filter((definition) => definition.fullName === fullName);
  }

  /** The file of the superclass loads this one before its own body, so it was the wrapper that made the class. */
  private isOpenedFirstFor({ node }: Site, { fullName }: Wrapper, path: string): boolean {
    const { project } = this;
    const superclass = node.type === "class" && node.superclass?.type === "const" ? node.superclass : null;
    if (superclass === null || project.constantAt(path, superclass.end - superclass.name.length) !== fullName)
      return false;
    const feature = path.replace(/^.*(?=\/)|\.rb$/g, "");
    const loadsItFirst = (other: Definition): boolean =>
      other.path !== path && textOf(project, other.path).slice(0, other.start).includes(feature);
    return this.definitionsOf(fullName).some(loadsItFirst);
  }

  private renested(path: string, lines: Lines, renesting: Renesting): TextEdit[] {
    const edits = renest(lines, renesting);
    if (typeof edits !== "string") return edits;
    const { start } = renesting.run[0].node;
    this.refusals.push(refusalAt({ path, start, end: lines.source.lineEnd(start) }, edits));
    return [];
  }

  /** `kept` is the innermost namespace around it that the new name is in too. */
  private wrappersOf({ wrappers }: Nested): { kept: string; dropped: readonly Wrapper[] } {
    const depth = wrappers.findLastIndex(({ fullName }) => isWithin(namespaceOf(this.moving.to), fullName));
    return { kept: wrappers[depth]?.fullName ?? "", dropped: wrappers.slice(depth + 1) };
  }

  /** `class A::B`. A definition without a namespace does as most others in the project do. */
  private isCompact({ source }: Lines, { name, fullName, wrappers }: Site): boolean {
    const { from } = this.moving;
    const written = partsOf(source.text.slice(name.start, name.end).replace(/^::/, "")).length;
    if (written > partsOf(fullName).length - partsOf(from).length + 1) return true;
    if (wrappers.length > 0) return false;
    if (written > 1) return true;
    const classes = this.all().filter(({ type, fullName }) => type === "class" && fullName.includes("::"));
    const siblings = classes.filter(({ fullName }) => namespaceOf(fullName) === namespaceOf(this.moving.to));
    const voters = siblings.length > 0 ? siblings : classes;
    return 2 * voters.filter(({ path, start }) => textOf(this.project, path)[start - 1] === ":").length > voters.length;
  }

  /** Whichever file opens a class first settles its superclass. One of Ruby's is always loaded, so it is said again. */
  private headOf(namespace: string, written: string, path: string): string {
    const superclass = this.isAutoloaded(path) ? null : this.coreSuperclassOf(namespace);
    return `${this.keywordOf(namespace)} ${written}${superclass === null ? "" : ` < ${superclass}`}`;
  }

  private coreSuperclassOf(namespace: string): string | null {
    const [definition] = this.withSuperclass(namespace) as (Definition | undefined)[];
    const superclass = definition === undefined ? null : superclassAt(this.project, definition);
    const written = superclass?.type === "const" ? constantPathOf(superclass) : null;
    if (definition === undefined || written === null) return null;
    const meant = this.project.resolveConstant(written, definition.path, definition.start);
    return isCoreConstant(meant ?? "") ? written : null;
  }

  private keywordOf(namespace: string): string {
    const definitions = this.definitionsOf(namespace);
    const isClass =
      definitions.some(({ type }) => type === "class") || (definitions.length === 0 && isCoreConstant(namespace));
    return isClass ? "class" : "module";
  }

  private withSuperclass(namespace: string): Definition[] {
    return this.definitionsOf(namespace).filter((definition) => superclassAt(this.project, definition) !== null);
  }
}

function superclassAt(project: Project, { path, start, type }: Definition): Node | null {
  const node = type === "class" ? pathAt(project.parse(path)?.ast ?? null, start).at(-2) : undefined;
  return node?.type === "class" ? node.superclass : null;
}

/** The definitions that follow each other in one body share their new wrappers. */
function runsOf(sites: readonly Site[]): Site[][] {
  const runs: Site[][] = [];
  for (const site of sites) {
    const previous = runs.at(-1)?.at(-1);
    const statements = statementsIn(site.ancestors.at(-1) ?? null);
    if (previous !== undefined && statements[statements.indexOf(site.node) - 1] === previous.node)
      runs[runs.length - 1].push(site);
    else runs.push([site]);
  }
  return runs;
}
