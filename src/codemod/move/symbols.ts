// A symbol or a value names the class within its old namespace, so no new spelling can take it to another.
import type { Mention, Project } from "../../project/types.js";
import { contains } from "../../source/range.js";
import { type FileEdit, type FileRefusal, refusalAt } from "../refactoring.js";
import { moveAutoload } from "./loading/autoloads.js";
import type { Definitions } from "./nesting/definitions.js";
import type { Moving } from "./moving.js";
import { madePublic } from "./private-constants.js";
import { type ConstantPath, pathFromAnchor } from "./references.js";

export interface MovedSymbols {
  /** With those that were given. */
  readonly edits: readonly FileEdit[];
  readonly refusals: readonly FileRefusal[];
  readonly strandedAutoloads: readonly Mention[];
  readonly isMadePublic: boolean;
}

export function needsOldNamespace(moving: Moving, reference: ConstantPath): boolean {
  const { isAnchored, last } = reference;
  return isAnchored && !moving.keepsNamespace && (last.spelling !== null || pathFromAnchor(moving, reference) === null);
}

/** An `autoload` goes along, a `private_constant` goes away, and all else is refused. `file` is where the class will be. */
export function moveSymbols(
  project: Project,
  moving: Moving,
  definitions: Definitions,
  mentions: readonly Mention[],
  { edits: given, file }: { readonly edits: readonly FileEdit[]; readonly file: string },
): MovedSymbols {
  const refusals: FileRefusal[] = [];
  const strandedAutoloads: Mention[] = [];
  let [edits, isMadePublic] = [given, false];
  for (const mention of mentions) {
    const isSymbol = mention.spelling !== null;
    const removal = isSymbol ? madePublic(project, mention) : null;
    const autoload = isSymbol ? moveAutoload(project, moving, definitions, mention, { others: edits, file }) : null;
    if (removal !== null) {
      const isRemoved = (edit: FileEdit): boolean =>
        edit.path === removal.path && edit.start < removal.end && contains(removal, edit);
      [edits, isMadePublic] = [[...edits.filter((edit) => !isRemoved(edit)), removal], true];
    } else if (autoload !== null) {
      edits = [...edits.filter((edit) => !autoload.carried.includes(edit)), ...autoload.edits];
      if (autoload.isStranded) strandedAutoloads.push(mention);
    } else {
      const reason = `this looks \`${mention.name}\` up in its old namespace, and cannot name the new one`;
      refusals.push(refusalAt(mention, reason));
    }
  }
  return { edits, refusals, strandedAutoloads, isMadePublic };
}
