// After a rename or a move, each constant means what it meant before.
import { attachedNameOf } from "../project/resolution/namespace.js";
import type { Mention, Project } from "../project/types.js";
import { applyEdits, type TextEdit } from "../source/text-edit.js";
import { encodeText } from "../source/encoding/transcode.js";
import type { ChangeSet } from "./change-set.js";
import { type FileRefusal, refusalAt } from "./refactoring.js";

/** By the old full name. What a class or module holds goes along with it. */
export type NewConstants = ReadonlyMap<string, string>;

export function newNameOf(fullName: string, newNames: NewConstants): string {
  const attached = attachedNameOf(fullName);
  if (attached !== undefined) return `#<Class:${newNameOf(attached, newNames)}>`;
  const cut = fullName.lastIndexOf("::");
  return (
    newNames.get(fullName) ??
    (cut === -1 ? fullName : newNameOf(fullName.slice(0, cut), newNames) + fullName.slice(cut))
  );
}

/** The project as it would be. */
export function withChanges(project: Project, changes: ChangeSet): Project {
  return project.with(
    changes.flatMap(({ path, source, edits, newPath }) => {
      if (source === null) return [];
      const input = encodeText(applyEdits(source.text, edits), source.encoding);
      return newPath === null
        ? [{ path, input }]
        : [
            { path, input: null },
            { path: newPath, input },
          ];
    }),
  );
}

/** Where the character before `offset` ends after the edits. Null if an edit has replaced it along with the next. */
export function endAfter(edits: readonly TextEdit[], offset: number): number | null {
  let shift = 0;
  for (const { start, end, text } of edits) {
    if (start >= offset) break;
    if (end > offset) return null;
    shift += text.length - (end - start);
  }
  return offset + shift;
}

export function isWrittenConstant({ kind, spelling }: Mention): boolean {
  return kind === "constant" && spelling?.isDerived !== true;
}

/** Looks at the files of `paths`, which must be all that could be affected. Another name may end where one that `isGone` did. */
export function changedMeanings(
  before: Project,
  after: Project,
  changes: ChangeSet,
  paths: Iterable<string>,
  newNames: NewConstants,
  isGone: (mention: Mention) => boolean = () => false,
): FileRefusal[] {
  const changeOf = new Map(changes.map((change) => [change.path, change]));
  return [...new Set(paths)].flatMap((path) => {
    const { edits = [], newPath = null } = changeOf.get(path) ?? {};
    const later = after.constantsIn(newPath ?? path).filter(isWrittenConstant);
    const byEnd = new Map(later.map((mention) => [mention.end, mention]));
    return before
      .constantsIn(path)
      .filter(isWrittenConstant)
      .flatMap((mention) => {
        const { name, constant: old } = mention;
        // `A` becomes `A::A` by text that is added after it.
        const added = edits.find(
          ({ start, end, text }) => start === mention.end && end === start && text.startsWith("::"),
        );
        const end = endAfter(edits, mention.end);
        const now = end === null ? undefined : byEnd.get(end + (added?.text.length ?? 0));
        // A class without a name is called after its place, which the edits shift.
        if (now === undefined || isGone(mention) || /#<(?!Class:)/.test(old ?? "")) return [];
        const isKnown = old !== null && before.definesConstant(old);
        const meant = isKnown ? newNameOf(old, newNames) : null;
        const isDefined = now.constant !== null && after.definesConstant(now.constant);
        // A gem's namespace may be opened anew, and an unknown constant that was renamed on somebody's word is now known.
        const isReopened = now.constant === old && ![...newNames.values()].includes(old ?? "");
        const holds = isKnown ? now.constant === meant && isDefined : !isDefined || isReopened || now.name !== name;
        if (holds) return [];
        if (!isKnown)
          return refusalAt(mention, `\`${name}\` is taken: here it is another's, and would become \`${now.constant}\``);
        const meaning = isDefined ? `mean the project's \`${now.constant}\`` : "not be found";
        const lost = meant === now.name && !isDefined ? "" : `, instead of \`${meant}\``;
        return refusalAt(mention, `\`${now.name}\` would ${meaning} here${lost}`);
      });
  });
}
