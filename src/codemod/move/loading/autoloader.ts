// Whether a file is loaded by the name of its class.
import type { Mention, Project } from "../../../project/types.js";
import { textOf } from "../../refactoring.js";
import { isWithin, type Moving, namespacesAround, partsOf } from "../moving.js";

const IN_APP = /(?:^|\/)app\//;
const LOADS_LIB = /^[^#\n]*(?:autoload_lib|(?:autoload|eager_load)\w*_paths.*\blib\b(?!\/))/m;

/** Rails loads all under app/. A gem says so. */
export function isAutoloaded(project: Project, path: string): boolean {
  return IN_APP.test(path) || usesZeitwerk(project);
}

/** For certain: the project sets Rails or Zeitwerk up, and with that a file must define the class of its name. */
export function isLoadedByName(project: Project, path: string): boolean {
  const isInLib = path.startsWith("lib/");
  const settings = project.sourceOf("config/application.rb")?.text;
  if (settings === undefined) return isInLib && usesZeitwerk(project);
  return isInLib ? LOADS_LIB.test(settings) : IN_APP.test(path);
}

function usesZeitwerk(project: Project): boolean {
  return project.mentionsOf("Zeitwerk").length > 0 && !project.definesConstant("Zeitwerk::Loader");
}

/** The symbols of the `autoload`s of a constant. */
export function autoloadsOf(project: Project, fullName: string): Mention[] {
  const isAutoload = ({ path, constant, spelling, extent, start }: Mention): boolean =>
    constant === fullName &&
    spelling !== null &&
    /\bautoload[( ]+.$/.test(textOf(project, path).slice(extent.start, start));
  return project.mentionsOf(partsOf(fullName).at(-1) as string).filter(isAutoload);
}

/** Those of the namespaces that were on the way to the old name, and are not on that to the new one. Outermost first. */
export function autoloadsLeft(project: Project, { from, to }: Moving): Mention[] {
  return namespacesAround(from).flatMap((namespace) =>
    isWithin(to, namespace) ? [] : autoloadsOf(project, namespace),
  );
}

/** Active Support derives the file of `autoload :Bill` from the name. */
export function hasAutoloadWithoutPath(project: Project, fullName: string): boolean {
  return autoloadsOf(project, fullName).some(({ path, end }) => textOf(project, path)[end] !== ",");
}
