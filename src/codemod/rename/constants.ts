// What stands in the way of a constant's new name, and what is named after the old one.
import { isCoreConstant } from "../../project/resolution/core.js";
import type { Declaration, Mention, Project } from "../../project/types.js";
import { byStart, contains } from "../../source/range.js";
import { changedMeanings, withChanges } from "../constant-check.js";
import { isNamedAfter } from "../move/files/file-names.js";
import { byPath, type FileRefusal, type Note, noteOn, refusalAt, whereIs } from "../refactoring.js";
import type { Respelling } from "./respell.js";
import type { Selection } from "./selection.js";

export function constantConflicts(
  project: Project,
  mentions: readonly Mention[],
  respellings: readonly Respelling[],
  to: string,
): FileRefusal[] {
  const firsts = new Map<string, Mention>();
  for (const mention of mentions) {
    const { constant, role } = mention;
    if (constant === null || !project.definesConstant(constant)) continue;
    if (!firsts.has(constant) || (role === "definition" && firsts.get(constant)?.role !== role))
      firsts.set(constant, mention);
  }
  const newNames = new Map([...firsts.keys()].map((name) => [name, name.replace(/[^:]+$/, to)]));
  const taken = [...firsts].flatMap(([name, mention]) => takenConstant(project, newNames.get(name) as string, mention));
  const namesakes = project.mentionsOf(to).filter(({ kind }) => kind === "constant");
  // Only a constant of the new name can hide, or be hidden.
  if (taken.length > 0 || namesakes.length === 0 || firsts.size === 0) return taken;
  const changes = [...byPath(respellings)].map(([path, edits]) => ({
    path,
    source: project.sourceOf(path),
    edits: edits.sort(byStart),
    newPath: null,
  }));
  // In `A::A`, the outer name changes too.
  const full = new Map([...newNames].map(([name]) => [name, renamedThroughout(name, newNames, to)]));
  const paths = [...changes, ...namesakes].map(({ path }) => path);
  return changedMeanings(project, withChanges(project, changes), changes, paths, full);
}

function renamedThroughout(name: string, renamed: ReadonlyMap<string, string>, to: string): string {
  return name.replace(/[^:]+/g, (part, at: number) => (renamed.has(name.slice(0, at + part.length)) ? to : part));
}

export function takenConstant(project: Project, fullName: string, place: Mention): FileRefusal[] {
  if (isCoreConstant(fullName)) return [refusalAt(place, `\`${fullName}\` is taken: Ruby defines it`)];
  if (!project.definesConstant(fullName)) return [];
  const others = project.mentionsOf(fullName.replace(/.*::/, "")).filter(({ constant }) => constant === fullName);
  const other = others.find(({ role }) => role === "definition") ?? others.at(0);
  return [
    refusalAt(place, `\`${fullName}\` is taken${other === undefined ? "" : `, ${whereIs(project, other, place)}`}`),
  ];
}

/** `self.class::LIMIT` reads the constant of each subclass, so these override each other, as methods do. */
export function takeOverridingConstants(project: Project, selection: Selection, to: string): Note[] {
  const before = new Set(selection.renamed.map(({ mention }) => mention.constant));
  const candidatesAt = ({ path, start }: Mention): readonly Declaration[] => project.declarationsAt(path, start);
  const nextLookup = (): Mention | undefined => selection.unsure.find((mention) => candidatesAt(mention).length > 1);
  for (let mention = nextLookup(); mention !== undefined && selection.refusals.length === 0; mention = nextLookup()) {
    selection.takeUses([{ mention, verdict: "ours" }], to);
    for (const declaration of candidatesAt(mention)) selection.takeDeclaration(declaration, to);
  }
  const isAdded = ({ role, constant }: Mention): boolean => role === "definition" && !before.has(constant);
  return noteOn(selection.renamed.map(({ mention }) => mention).filter(isAdded), {
    topic: "override",
    message: "renamed too, since one lookup on `self.class` finds this constant or the one that you named",
    advice: "to part them, change that lookup first",
  });
}

export function filesNamedAfter(mentions: readonly Mention[], to: string): Note[] {
  const definitions = mentions.filter(({ role, path, name }) => role === "definition" && isNamedAfter(path, name));
  return [...new Set(definitions.map(({ constant }) => constant ?? ""))].flatMap((name) =>
    noteOn(
      definitions.filter(({ constant }) => constant === name),
      {
        topic: "file-name",
        message: `the file is named after \`${name}\`, and keeps its name`,
        advice: `to move it too, use \`rubyast move ${name} ${name.replace(/[^:]+$/, to)}\` instead`,
      },
    ),
  );
}

/** Until `Shop::File` is defined, a `File` in `Shop` is Ruby's. Only code outside the methods runs that early. */
export function coreNamesakes(project: Project, mentions: readonly Mention[]): Note[] {
  const defining = new Set(mentions.filter(({ role }) => role === "definition").map(({ path }) => path));
  const mayBeCore = (mention: Mention): boolean =>
    mention.kind === "constant" &&
    mention.receiver === null &&
    isCoreConstant(mention.name) &&
    !defining.has(mention.path) &&
    !project.definitions(mention.path).some(({ type, extent }) => type === "method" && contains(extent, mention));
  return noteOn(mentions.filter(mayBeCore), {
    topic: "load-order",
    message: "Ruby has a constant of this name too, which is the one meant here if the project's is loaded later",
    advice: "in that case keep the old name",
  });
}

export function derivedConstants(derived: readonly Mention[], from: string, to: string): Note[] {
  return noteOn(derived, {
    topic: "derived",
    message: `a library or a loop finds \`${from}\` by this name`,
    advice: `rename it too, or name the class, as an association does with \`class_name: "${to}"\``,
  });
}
