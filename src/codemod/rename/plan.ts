// A rename in two steps: the places that get the new name, and then the change set for all or some of them.
import type { ParseResult } from "../../parser/result.js";
import type { Mention } from "../../project/types.js";
import type { FileChange } from "../change-set.js";
import {
  byPath,
  byPlace,
  type FileRange,
  type FileRefusal,
  type Judge,
  type Note,
  noteOn,
  type Refactoring,
  refusalAt,
  type Workspace,
} from "../refactoring.js";
import { planByName } from "./by-name.js";
import { planInMethod } from "./in-method/in-method.js";
import type { Also } from "../leftovers/leftovers.js";
import type { Renaming } from "./renaming.js";
import { unreadableFiles, unreadCode } from "../leftovers/unread.js";
import { respell, type Respelling } from "./respell.js";

export interface RenameOptions {
  readonly judge?: Judge;
  readonly also?: readonly Also[];
}

export interface RenamePlan {
  readonly respellings: readonly Respelling[];
  readonly refusals: readonly FileRefusal[];
  readonly unsure: readonly Mention[];
  /** By the old path, the files that are named after a method. */
  readonly newPaths?: ReadonlyMap<string, string>;
  readonly notes: readonly Note[];
}

/** Throws an `UnknownNameError`. */
export function planRename(workspace: Workspace, renaming: Renaming, options: RenameOptions = {}): RenamePlan {
  const { project, mayChange } = workspace;
  const { judge = () => undefined, also = [] } = options;
  const { isBare } = renaming;
  const plan = (renaming.method === null ? planByName : planInMethod)(workspace, renaming, { judge, also });
  const isLocal = renaming.kind === "local variable";
  const unreadable = unreadableFiles(workspace, renaming.from.replace(/=$/, "")).filter(({ path }) =>
    isLocal ? plan.respellings.some((other) => other.path === path) : !isBare || mayChange(path),
  );
  const outside = plan.respellings.filter(({ path }) => !mayChange(path));
  const broken = new Set(project.brokenPaths);
  const isWritable = ({ path }: FileRange): boolean => mayChange(path) && !broken.has(path);
  return {
    respellings: plan.respellings.filter(isWritable).sort(byPlace),
    refusals: [...unreadable, ...plan.refusals, ...(isBare ? [] : outsideRefusals(outside))].sort(byPlace),
    unsure: plan.unsure.filter(({ path }) => !isBare || mayChange(path)).sort(byPlace),
    newPaths: plan.newPaths,
    notes: [
      ...noteOn(isBare ? outside : [], {
        topic: "outside",
        message: "left: a mention outside the paths that you named",
        advice: "to include, name its folder too",
      }),
      ...unreadCode(workspace, renaming.from.replace(/=$/, "")),
      ...plan.notes,
    ],
  };
}

export function outsideRefusals(places: readonly FileRange[]): FileRefusal[] {
  return [...byPath(places).values()].map((ofFile) => {
    const count = ofFile.length === 1 ? "" : ` in ${ofFile.length} places`;
    return refusalAt(
      ofFile.toSorted(byPlace)[0],
      `this file must change${count}, and is outside the paths that you named`,
    );
  });
}

/** Writes and verifies the `chosen` ones. A file that cannot be written is left whole, and refused. */
export function carryOut(
  { project }: Workspace,
  plan: RenamePlan,
  chosen: readonly Respelling[] = plan.respellings,
): Refactoring {
  const refusals = [...plan.refusals];
  const changes: FileChange[] = [];
  const applied: FileRange[] = [];
  const newPaths = new Map(chosen.length === plan.respellings.length ? plan.newPaths : []);
  for (const [path, respellings] of byPath(chosen)) {
    const parsed = project.parse(path) as ParseResult;
    const result = respell(parsed, respellings);
    if ("reason" in result) {
      if (!plan.refusals.some((refusal) => refusal.path === path)) refusals.push({ ...result, path });
      continue;
    }
    changes.push({ path, source: parsed.source, edits: result.edits, newPath: newPaths.get(path) ?? null });
    newPaths.delete(path);
    for (const { start, end } of result.applied) applied.push({ path, start, end });
  }
  for (const [path, newPath] of newPaths) changes.push({ path, source: null, edits: [], newPath });
  return { changes, applied, refusals: refusals.sort(byPlace), unsure: plan.unsure, notes: plan.notes };
}
