// What a moved body may have found through its old namespace, where no new spelling can say so.
import type { ParseResult } from "../../parser/result.js";
import { isCoreConstant, isCoreMethod } from "../../project/resolution/core.js";
import type { Mention, Project } from "../../project/types.js";
import { contains } from "../../source/range.js";
import { type FileEdit, type Note, noteOn, textOf } from "../refactoring.js";
import { evaluatedNames } from "../leftovers/evaluated.js";
import { kindOfName } from "../rename/renaming.js";
import { isWithin, type Moving, namespaceOf, partsOf } from "./moving.js";
import { namespaceSeenWith } from "./references.js";
import type { Site } from "./nesting/sites.js";

const LONGEST_NAME = 100;

/** Those that are looked up from the body, if that leaves a namespace. */
export function constantsLeaving(
  project: Project,
  moving: Moving,
  sites: ReadonlyMap<string, readonly Site[]>,
): Mention[] {
  if (isWithin(moving.to, namespaceOf(moving.from))) return [];
  return [...sites].flatMap(([path, ofFile]) =>
    project
      .constantsIn(path)
      .filter(({ kind, role, receiver }) => kind === "constant" && role === "reference" && receiver === null)
      .filter((mention) => ofFile.some(({ node }) => contains(node, mention))),
  );
}

/** A string that the body evaluates found these in the old namespace, so they get their full names. */
export function evaluatedConstantsLeaving(
  project: Project,
  moving: Moving,
  sites: ReadonlyMap<string, readonly Site[]>,
): FileEdit[] {
  if (isWithin(moving.to, namespaceOf(moving.from))) return [];
  return [...sites].flatMap(([path, ofFile]) => {
    const parsed = project.parse(path) as ParseResult;
    return [...evaluatedNames(parsed)].flatMap(([start, name]) => {
      const place = { path, start, end: start + name.length };
      const isBare =
        kindOfName(name) === "constant" && !/(?:::|\.|def )$/.test(parsed.source.text.slice(start - 4, start));
      const meant =
        isBare && ofFile.some(({ node }) => contains(node, place)) ? project.resolveConstant(name, path, start) : null;
      const home = namespaceOf(meant ?? "");
      const isLost =
        meant !== null &&
        meant !== moving.from &&
        isWithin(namespaceOf(moving.from), home) &&
        !isWithin(moving.to, home);
      return isLost ? { ...place, text: meant } : [];
    });
  });
}

/** In `class Line < self`, that is the class around it. */
export function selvesLeaving(moving: Moving, sites: ReadonlyMap<string, readonly Site[]>): FileEdit[] {
  return [...(moving.keepsNamespace ? [] : sites)].flatMap(([path, ofFile]) =>
    ofFile.flatMap(({ node, wrappers }) => {
      const operand = node.type === "class" ? node.superclass : node.type === "casgn" ? node.value : null;
      const around = wrappers.at(-1)?.fullName;
      if (operand?.type !== "self" || around === undefined) return [];
      const isHidden = partsOf(namespaceOf(moving.to)).slice(1).includes(partsOf(around)[0]);
      return { path, start: operand.start, end: operand.end, text: isHidden ? `::${around}` : around };
    }),
  );
}

/** `has_many :crates` finds `Shop::Crate` only from within `Shop`. */
export function lostAssociations({ to }: Moving, constants: readonly Mention[]): Note[] {
  const isLost = ({ spelling, constant }: Mention): boolean =>
    spelling?.isDerived === true && constant !== null && !isWithin(to, namespaceOf(constant));
  return noteOn(constants.filter(isLost), {
    topic: "derived",
    message: "this association finds its class in the old namespace",
    advice: "give it a `class_name:`",
  });
}

/** A constant that no file defines, and that only the old namespace uses, may be one of that namespace. */
export function unknownConstants(project: Project, { from }: Moving, constants: readonly Mention[]): Note[] {
  const [outermost] = partsOf(from);
  const isUsedOutside = ({ path, start, receiver }: Mention): boolean =>
    receiver === null && !project.nestingAt(path, start).includes(outermost);
  const isUnknown = ({ name, constant, spelling, path, start }: Mention): boolean =>
    spelling === null &&
    !project.definesConstant(constant ?? name) &&
    !isCoreConstant(name) &&
    namespaceSeenWith({ project, path, offset: start }, name) === null &&
    !project.mentionsOf(name).some(isUsedOutside);
  return noteOn(constants.filter(isUnknown), {
    topic: "unknown-constant",
    message: "no file of the project defines this constant",
    advice: "if it was found in the old namespace, write that before it",
  });
}

/** Of a namespace in which the project defines nothing else. A gem has it too if it is inherited, called or looked into. */
export function isOfGemToo(project: Project, namespace: string, paths: readonly string[]): boolean {
  const isUsed = ({ path, constant, role, extent }: Mention): boolean => {
    const text = textOf(project, path);
    const isSuperclass = text.startsWith("< ", extent.start - "< ".length);
    const method = /^\.(\w+[?!]?)/.exec(text.slice(extent.end, extent.end + LONGEST_NAME))?.[1];
    return (
      constant === namespace &&
      role === "reference" &&
      (isSuperclass || (method !== undefined && !isCoreMethod(method)))
    );
  };
  const mentions = project.mentionsOf(partsOf(namespace).at(-1) as string);
  return mentions.some(isUsed) || undefinedMembers(project, namespace, paths).length > 0;
}

/** As a `Dry::Core` that no file defines. `paths` are the files that name the namespace. */
function undefinedMembers(project: Project, namespace: string, paths: readonly string[]): Mention[] {
  const isUndefined = ({ constant }: Mention): boolean =>
    constant !== null && namespaceOf(constant) === namespace && !project.definesConstant(constant);
  return [...new Set(paths)].flatMap((path) => project.constantsIn(path).filter(isUndefined));
}

/** A gem may have the namespace too, and keeps its own constants in it. */
export function unknownMembers(project: Project, { from, to }: Moving, mentions: readonly Mention[]): Note[] {
  const paths = mentions.map(({ path }) => path);
  const references = undefinedMembers(project, from, paths).filter(({ role }) => role === "reference");
  return noteOn(references, {
    topic: "unknown-constant",
    message: `no file of the project defines this constant, which is now looked for in \`${to}\``,
    advice: `if a gem defines it, write \`${from}\` before it again`,
  });
}
