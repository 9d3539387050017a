// The lines that open a namespace, as `module Books` or `class Shelf < Hash`.
import { pathAt } from "../../../ast/node-at.js";
import type { Node } from "../../../ast/nodes.js";
import { constantPathOf } from "../../../ast/spelling.js";
import { isCoreConstant } from "../../../project/resolution/core.js";
import type { Definition, Project } from "../../../project/types.js";

/** Whichever file opens a class first settles its superclass. One of Ruby's is always loaded, so it is said again. */
export function headOf(project: Project, namespace: string, written: string, isAutoloaded: boolean): string {
  const superclass = isAutoloaded ? null : coreSuperclassOf(project, namespace);
  return `${keywordOf(project, namespace)} ${written}${superclass === null ? "" : ` < ${superclass}`}`;
}

/** No head can stand in for its definition: it has a superclass that is not Ruby's, or is assigned. */
export function mustBeLoaded(project: Project, namespace: string): boolean {
  return (
    isAssigned(project, namespace) ||
    (withSuperclass(project, namespace).length > 0 && coreSuperclassOf(project, namespace) === null)
  );
}

/** As by `Shelf = Struct.new(:a)`. */
export function isAssigned(project: Project, namespace: string): boolean {
  return project.definitionsOf(namespace).some(({ type }) => type === "constant");
}

export function withSuperclass(project: Project, namespace: string): Definition[] {
  return project.definitionsOf(namespace).filter((definition) => superclassAt(project, definition) !== null);
}

function coreSuperclassOf(project: Project, namespace: string): string | null {
  const definition = withSuperclass(project, namespace).at(0);
  const superclass = definition === undefined ? null : superclassAt(project, definition);
  const written = superclass?.type === "const" ? constantPathOf(superclass) : null;
  if (definition === undefined || written === null) return null;
  const meant = project.resolveConstant(written, definition.path, definition.start);
  return isCoreConstant(meant ?? "") ? written : null;
}

function keywordOf(project: Project, namespace: string): string {
  const definitions = project.definitionsOf(namespace);
  const isClass =
    definitions.some(({ type }) => type === "class") || (definitions.length === 0 && isCoreConstant(namespace));
  return isClass ? "class" : "module";
}

function superclassAt(project: Project, { path, start, type }: Definition): Node | null {
  const node = type === "class" ? pathAt(project.parse(path)?.ast ?? null, start).at(-2) : undefined;
  return node?.type === "class" ? node.superclass : null;
}
