// The lists of files that are not Ruby: RuboCop's exclusions, and a gem's manifest.
import type { FileChange } from "../../change-set.js";
import type { Workspace } from "../../refactoring.js";

export const FILE_LIST = /^(?:\.(?:rubocop|standard)[\w-]*\.yml|Manifest(?:\.txt)?)$/;

export function changedFileLists(workspace: Workspace, newPaths: ReadonlyMap<string, string>): FileChange[] {
  return workspace.otherPaths.flatMap((path) => {
    const source = FILE_LIST.test(path) ? workspace.otherSourceOf(path) : null;
    const edits = [...(source?.text ?? "").matchAll(/[^\s"',:[\]]+/g)].flatMap(({ 0: word, index }) => {
      const text = newPaths.get(word);
      return text === undefined ? [] : { start: index, end: index + word.length, text };
    });
    return edits.length === 0 ? [] : { path, source, edits, newPath: null };
  });
}
