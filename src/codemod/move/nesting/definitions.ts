// Gives the definitions their new name and nesting, in the style that each has.
import { statementsIn } from "../../../ast/spelling.js";
import type { Definition, Project } from "../../../project/types.js";
import type { TextEdit } from "../../../source/text-edit.js";
import { type FileRange, type FileRefusal, refusalAt, textOf } from "../../refactoring.js";
import { isWithin, type Moving, namespaceOf, namespacesAround, partsOf } from "../moving.js";
import { makesPrivate } from "../private-constants.js";
import { declarationsLeft } from "./abandoned.js";
import { headOf, isAssigned, mustBeLoaded, withSuperclass } from "./heads.js";
import type { Lines } from "./lines.js";
import { isOpenedBeside } from "./neighbours.js";
import { renest, type Renesting } from "./nesting.js";
import type { Nested, Site, Wrapper } from "./sites.js";

/** How a definition gets into its new namespace. */
interface NewNesting extends Pick<Renesting, "dropped" | "heads" | "declarations"> {
  /** The namespaces that stand in its name, as in `class Books::Invoice`. */
  readonly qualifiers: readonly string[];
  /** The full names of those that must be defined before it. */
  readonly expected: readonly string[];
}

export class Definitions {
  readonly refusals: FileRefusal[] = [];
  /** The definitions that take for granted that their new namespace is loaded. */
  readonly loadedLater: FileRange[] = [];

  constructor(
    private readonly project: Project,
    private readonly moving: Moving,
    /** Does an autoloader find the namespaces of the file's constants? */
    private readonly isAutoloaded: (path: string) => boolean,
  ) {}

  /** `others` are the edits of the file's strings and comments. */
  editsFor(path: string, lines: Lines, sites: readonly Site[], others: readonly TextEdit[]): TextEdit[] {
    return runsOf(sites).flatMap((run) => {
      const [site] = run;
      const nesting = this.newNestingOf(path, lines, site);
      this.checkOrder(path, site, nesting.expected);
      const names = run.map(({ name, fullName }) => {
        const own = partsOf(this.moving.newNameOf(fullName)).slice(partsOf(this.moving.to).length - 1);
        return { ...name, text: [...nesting.qualifiers, ...own].join("::") };
      });
      const needed = nesting.dropped.find((wrapper) => this.isOpenedFirstFor(site, wrapper, path));
      // Its `private_constant` goes, and must not make the old namespace open again.
      const statements = statementsIn(site.ancestors.at(-1) ?? null);
      const next = statements.at(statements.indexOf(site.node) + run.length);
      const leaving = makesPrivate(next, this.moving.oldName) ? [...run, { ...site, node: next }] : run;
      const keepsBodies = nesting.dropped.length + nesting.heads.length === 0;
      return [
        ...(keepsBodies ? declarationsLeft(this.project, this.moving, { path, lines, site }) : []),
        ...this.renested(path, lines, { ...nesting, run: leaving, others, needed }),
        ...names,
      ];
    });
  }

  /** For a statement that has no name of its own, as `autoload`: the bodies that it must leave, and the heads that it needs. */
  nestingFor(path: string, statement: Nested): Pick<Renesting, "dropped" | "heads"> {
    const { dropped, kept } = this.wrappersOf(statement);
    return { dropped, heads: this.headsWithin(kept, path) };
  }

  private newNestingOf(path: string, lines: Lines, site: Site): NewNesting {
    const { project, moving } = this;
    const { dropped, kept } = this.wrappersOf(site);
    const namespaces = namespacesAround(moving.to).slice(partsOf(kept).length);
    const compactHead = (namespace: string): string =>
      headOf(project, namespace, partsOf(namespace).slice(partsOf(kept).length).join("::"), this.isAutoloaded(path));
    const exist = this.isAutoloaded(path) || namespaces.every((name) => project.definesConstant(name));
    if (namespaces.some((name) => isAssigned(project, name)) || this.isCompact(lines, site, exist)) {
      // What the old name needed is loaded by then, and one within the moved class needs no more than that class.
      const unloaded = site.fullName === moving.from ? namespaces.filter((name) => !isWithin(moving.from, name)) : [];
      const declared = exist ? [] : unloaded.filter((name) => !mustBeLoaded(project, name));
      const qualifiers = partsOf(namespaceOf(moving.to)).slice(partsOf(kept).length);
      const expected = unloaded.filter((name) => !declared.includes(name));
      return { dropped, heads: [], declarations: declared.map(compactHead), qualifiers, expected };
    }
    const depth = namespaces.findLastIndex((name) => isOpenedBeside(lines, site, dropped, compactHead(name)));
    if (depth > 0) {
      const heads = [compactHead(namespaces[depth]), ...this.headsWithin(namespaces[depth], path)];
      const expected = namespaces.slice(depth).filter((name) => mustBeLoaded(project, name));
      return { dropped, heads, qualifiers: [], expected };
    }
    if (exist && dropped.some(({ node }) => node.name.type === "const" && node.name.scope !== null))
      return { dropped, heads: namespaces.slice(-1).map(compactHead), qualifiers: [], expected: namespaces };
    const expected = namespaces.filter((name) => mustBeLoaded(project, name));
    return { dropped, heads: this.headsWithin(kept, path), qualifiers: [], expected };
  }

  private headsWithin(kept: string, path: string): string[] {
    const { project, moving } = this;
    return namespacesAround(moving.to)
      .map((namespace, index) => headOf(project, namespace, partsOf(moving.to)[index], this.isAutoloaded(path)))
      .slice(partsOf(kept).length);
  }

  private checkOrder(path: string, { name, node }: Site, expected: readonly string[]): void {
    if (expected.length > 0 && !this.isAutoloaded(path)) this.loadedLater.push({ ...name, path });
    const isFurtherDown = (other: Definition): boolean => other.path === path && other.start > node.start;
    const later = expected.find((namespace) => withSuperclass(this.project, namespace).some(isFurtherDown));
    if (later !== undefined)
      this.refusals.push(refusalAt({ ...name, path }, `\`${later}\` is defined only further down`));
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
    return this.project.definitionsOf(fullName).some(loadsItFirst);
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

  /** `class A::B`. A definition without a namespace does as most others in the project do, if its new one `exists`. */
  private isCompact({ source }: Lines, { name, fullName, wrappers }: Site, exists: boolean): boolean {
    const { from } = this.moving;
    const written = partsOf(source.text.slice(name.start, name.end).replace(/^::/, "")).length;
    if (written > partsOf(fullName).length - partsOf(from).length + 1) return true;
    if (wrappers.length > 0) return false;
    if (written > 1 || !exists) return written > 1;
    const classes = this.project
      .definitions()
      .filter(({ type, fullName }) => type === "class" && fullName.includes("::"));
    const siblings = classes.filter(({ fullName }) => namespaceOf(fullName) === namespaceOf(this.moving.to));
    const voters = siblings.length > 0 ? siblings : classes;
    return 2 * voters.filter(({ path, start }) => textOf(this.project, path)[start - 1] === ":").length > voters.length;
  }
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
