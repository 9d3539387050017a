// After a move, each file parses, and each constant means what it meant.
import type { Mention, Project } from "../../project/types.js";
import { contains } from "../../source/range.js";
import type { ChangeSet } from "../change-set.js";
import { changedMeanings, withChanges } from "../constant-check.js";
import { byPath, type FileRange, type FileRefusal, refusalAt } from "../refactoring.js";
import { isOfGemToo } from "./bodies.js";
import { type Moving, namespacesAround } from "./moving.js";

export interface CheckedMove {
  readonly changes: ChangeSet;
  /** The files that have the old name, or a part of the new one. */
  readonly affected: readonly string[];
  /** The old heads of namespaces, and the old ways to constants. */
  readonly replaced: readonly FileRange[];
  /** The names of the definitions, which are checked though they are replaced. */
  readonly definedNames: readonly FileRange[];
}

export function faultsOf(project: Project, moving: Moving, move: CheckedMove): FileRefusal[] {
  const { changes, affected, replaced, definedNames } = move;
  const after = withChanges(project, changes);
  const [wasBroken, isBroken] = [project, after].map(({ brokenPaths }) => new Set(brokenPaths));
  const broken = changes.filter(({ path, newPath }) => isBroken.has(newPath ?? path) && !wasBroken.has(path));
  if (broken.length > 0)
    return broken.map(({ path, edits }) => refusalAt({ ...edits[0], path }, "the file would have a syntax error"));
  // A namespace whose last body goes may still be used.
  const emptied = namespacesAround(moving.from).filter((namespace) => !after.definesConstant(namespace));
  const users = emptied.flatMap((name) => project.mentionsOf(name.replace(/.*::/, ""))).map(({ path }) => path);
  const ofGems = emptied.slice(0, emptied.findLastIndex((name) => isOfGemToo(project, name, users)) + 1);
  const ranges = byPath(replaced);
  const names = new Set(definedNames.map(({ path, end }) => `${end} ${path}`));
  const isGone = (mention: Mention): boolean =>
    ofGems.includes(mention.constant ?? "") ||
    (!names.has(`${mention.end} ${mention.path}`) &&
      (ranges.get(mention.path) ?? []).some((range) => contains(range, mention)));
  return changedMeanings(project, after, changes, [...affected, ...users], moving.newNames, isGone);
}
