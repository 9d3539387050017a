// A class that Ruby or a gem defines, and that the project only opens again, as a monkey patch does.
import { autoloadPathOf } from "../project/autoload.js";
import { isCoreConstant, isCoreMethod } from "../project/resolution/core.js";
import type { Definition, Mention, Project } from "../project/types.js";
import { once } from "../source/support/once.js";
import { spellsName } from "./move/files/file-names.js";
import { namespaceOf, namespacesAround, partsOf } from "./move/moving.js";
import { isAssigned, withSuperclass } from "./move/nesting/heads.js";
import { type FileRefusal, type Note, noteOn, refusalAt, textOf, whereIs, type Workspace } from "./refactoring.js";

interface Reopening {
  /** As a message names it. */
  readonly library: string;
  readonly isCertain: boolean;
  /** A use of something in the class that no file defines. */
  readonly proof?: Mention;
}

const DEPENDS = ["require", "gem", "add_dependency", "add_runtime_dependency", "add_development_dependency"];
/** The gems under `PATH` are the project's. */
const LOCKED_GEMS = /^(?:GEM|GIT)\r?\n(?: .*\r?\n)*/gm;

export class Reopenings {
  private readonly project: Project;
  private readonly known = new Map<string, Reopening | null>();
  /** As `net/http` for lib/net/http.rb. */
  private readonly ownFeatures = once(() =>
    this.project.paths.flatMap((path) => autoloadPathOf(path)?.join("/") ?? []),
  );
  private readonly dependencies = once(() => dependenciesOf(this.workspace));

  constructor(private readonly workspace: Workspace) {
    this.project = workspace.project;
  }

  isCertain(fullName: string): boolean {
    return this.of(fullName)?.isCertain === true;
  }

  /** The library keeps the old name of a constant. */
  refusalsOf(mentions: readonly Mention[]): FileRefusal[] {
    return firstDefinitionsIn(mentions).flatMap((place) => {
      const reopening = place.constant === null ? null : this.of(place.constant);
      if (!reopening?.isCertain) return [];
      const { library, proof } = reopening;
      const use = proof ? `, and takes \`${proof.name}\` from there ${whereIs(this.project, proof, place)}` : "";
      return refusalAt(place, `\`${place.constant}\` is of ${library}: the project only opens it again${use}`);
    });
  }

  notesOn(mentions: readonly Mention[]): Note[] {
    const definitions = firstDefinitionsIn(mentions);
    const isPatch = ({ kind, owner, spelling }: Mention): boolean =>
      kind === "method" && spelling === null && !!owner && !isCoreConstant(owner.name) && this.of(owner.name) !== null;
    const mayBeTheirs = ({ constant }: Mention): boolean =>
      constant !== null &&
      (this.of(constant) !== null || (isAssigned(this.project, constant) && this.of(namespaceOf(constant)) !== null));
    return [
      ...noteOn(definitions.filter(mayBeTheirs), {
        topic: "reopened",
        message: "Ruby or a gem may define this too, and would keep the old name",
        advice: "make sure that it is the project's own",
      }),
      ...noteOn(definitions.filter(isPatch), {
        topic: "reopened",
        message: "a gem may define the class of this method",
        advice: "make sure that the method does not replace one that the gem calls",
      }),
    ];
  }

  private of(fullName: string): Reopening | null {
    if (!this.known.has(fullName)) this.known.set(fullName, this.find(fullName));
    return this.known.get(fullName) ?? null;
  }

  private find(fullName: string): Reopening | null {
    const { project } = this;
    const [root, ...inner] = partsOf(fullName);
    // The project's own class has a file of its full name, or stands in one that has.
    const letters = [...namespacesAround(fullName), fullName].map((name) => name.replaceAll("::", ""));
    const hasFile = this.ownFeatures().some((path) =>
      letters.some((name) => spellsName(path.replaceAll("/", ""), name)),
    );
    const definitions = hasFile ? [] : project.definitionsOf(fullName);
    if (definitions.length === 0 || isAssigned(project, fullName)) return null;
    const library = isCoreConstant(root) ? "Ruby" : this.gemNamedAfter(root);
    if (library === null || withSuperclass(project, fullName).length > 0) return null;
    if (isCoreConstant(fullName)) return { library, isCertain: true };
    const proof = undefinedUseOf(project, fullName);
    const isNamedAfterIt = ({ path }: Definition): boolean =>
      path.split(/[/.]/).some((segment) => inner.some((name) => spellsName(segment, name)));
    return proof === undefined && definitions.some(isNamedAfterIt) ? null : { library, isCertain: !!proof, proof };
  }

  private gemNamedAfter(name: string): string | null {
    const isOwn = (feature: string): boolean =>
      this.project.paths.some((path) => `/${path}`.endsWith(`/${feature}.rb`)) ||
      (feature.includes("/") && this.ownFeatures().some((own) => spellsName(own.split("/")[0], name)));
    const found = this.dependencies().find((feature) => spellsName(feature.split("/")[0], name) && !isOwn(feature));
    return found === undefined ? null : `\`${found}\``;
  }
}

/** One for each constant, and for each class that defines a method. */
function firstDefinitionsIn(mentions: readonly Mention[]): Mention[] {
  const definitions = mentions.filter(({ role }) => role === "definition").reverse();
  return [...new Map(definitions.map((mention) => [mention.constant ?? mention.owner?.name, mention])).values()];
}

/** The gems that the project names, and the features that it requires. */
function dependenciesOf({ project, otherPaths, otherSourceOf }: Workspace): string[] {
  const locked = otherPaths
    .filter((path) => path.endsWith("Gemfile.lock"))
    .flatMap((path) => otherSourceOf(path)?.text.match(LOCKED_GEMS) ?? [])
    .flatMap((section) => section.match(/(?<=^ {4})[\w-]+/gm) ?? []);
  const named = DEPENDS.flatMap((method) => project.mentionsOf(method)).flatMap(
    ({ path, end, extent }) => /^[( ]*["']([\w/-]+)["']/.exec(textOf(project, path).slice(end, extent.end))?.[1] ?? [],
  );
  return [...locked, ...named];
}

function undefinedUseOf(project: Project, fullName: string): Mention | undefined {
  const knowsAncestors = (isSingleton: boolean): boolean =>
    project
      .ancestorsOf({ name: fullName, isSingleton })
      .every(({ name }) => project.definesConstant(name) || isCoreConstant(name));
  // The methods of a module run on those who include it.
  const isClass = project.definitionsOf(fullName).some(({ type }) => type === "class");
  // A library may give a method to every class, as Active Support does with `delegate`.
  const isCallOnIt = ({ role, owner }: Mention): boolean =>
    role === "reference" && (owner?.name ?? fullName) === fullName;
  const isUndefined = ({ kind, role, name, constant, owner }: Mention): boolean => {
    if (role !== "reference") return false;
    if (constant !== null) return namespaceOf(constant) === fullName && !project.definesConstant(constant);
    if (kind !== "method" || owner?.name !== fullName || !/^[a-z]/.test(name) || isCoreMethod(name)) return false;
    return (
      (isClass || owner.isSingleton) && knowsAncestors(owner.isSingleton) && project.mentionsOf(name).every(isCallOnIt)
    );
  };
  const paths = new Set(project.mentionsOf(partsOf(fullName).at(-1) as string).map(({ path }) => path));
  return [...paths].flatMap((path) => project.mentionsIn(path)).find(isUndefined);
}
