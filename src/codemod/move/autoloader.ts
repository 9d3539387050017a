// Whether a file is loaded by the name of its class.
import type { Mention, Project } from "../../project/types.js";
import { isWithin, type Moving, namespaceOf, partsOf } from "./moving.js";

const LOADS_LIB = /^[^#\n]*(?:autoload_lib|(?:autoload|eager_load)\w*_paths.*\blib\b(?!\/))/m;

/** Rails loads all under app/. A gem says so. */
export function isAutoloaded(project: Project, path: string): boolean {
  return /(?:^|\/)app\//.test(path) || project.mentionsOf("Zeitwerk").length > 0;
}

/** For certain: the project sets Rails or Zeitwerk up, and with that a file must define the class of its name. */
export function isLoadedByName(project: Project, path: string): boolean {
  const isInLib = path.startsWith("lib/");
  const settings = project.sourceOf("config/application.rb")?.text;
  if (settings === undefined) return isInLib && project.mentionsOf("Zeitwerk").length > 0;
  return isInLib ? LOADS_LIB.test(settings) : /(?:^|\/)app\//.test(path);
}

/** The way to the old name led through an `autoload` of its namespace, and the way to the new one does not. */
export function leavesAutoload(project: Project, { from, to }: Moving): boolean {
  const namespace = namespaceOf(from);
  const isAutoload = ({ constant, role, spelling }: Mention): boolean =>
    constant === namespace && role === "reference" && spelling !== null;
  return !isWithin(to, namespace) && project.mentionsOf(partsOf(namespace).at(-1) ?? "").some(isAutoload);
}
