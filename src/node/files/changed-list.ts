// As `FileLister`, but only the files that git says have changed, each with its changed lines.
import { dirname, join, sep } from "node:path";
import { Exclusions } from "./exclusions.js";
import { realPath, statsOf } from "./file-system.js";
import { workTreeAround } from "./git.js";
import { type ChangedFiles, WorkTree } from "./git-changes.js";
import type { Input } from "./input.js";
import { FileLister, type ListOptions } from "./list.js";
import { asPrefix } from "./paths.js";

/** Throws an error that says why git has no answer. Without `since`, the changes and the texts are those of the index. */
export function listChanged(
  paths: readonly string[],
  since: string | undefined,
  options: Required<ListOptions>,
): Input[] {
  const [lister, exclusions] = [new FileLister(options), new Exclusions(options.ignore)];
  const trees = new Map<string, ChangedFiles>();
  const changesAround = (realFolder: string, path: string): ChangedFiles => {
    const root = workTreeAround(realFolder);
    if (root === null) throw new Error(`\`${path}\` is not in a git work tree`);
    const tree = new WorkTree(root);
    const changes = trees.get(root) ?? (since === undefined ? tree.staged() : tree.changedSince(since));
    trees.set(root, changes);
    return changes;
  };
  /** By real path, so that each is there once. */
  const found = new Map<string, Input>();
  for (const given of paths) {
    if (statsOf(given)?.isDirectory()) {
      // A folder is not read, so the cost follows the change.
      const [folder, isExcluded] = [asPrefix(realPath(given)), exclusions.inFolder(given)];
      const changes = [...changesAround(realPath(given), given)].filter(([real]) => real.startsWith(folder));
      for (const [real, { lines }] of changes.sort(([a], [b]) => (byName(a) < byName(b) ? -1 : 1))) {
        const path = join(given, real.slice(folder.length));
        if (options.isWanted(path) && !isExcluded(path, false) && !found.has(real))
          found.set(real, { path, origin: "file", changedLines: lines });
      }
      continue;
    }
    for (const input of lister.list(given)) {
      if (given === "-" || input.origin !== "file") throw new Error("a pipe has no history; name files or folders");
      if (input.problem !== undefined) {
        found.set(input.path, input);
        continue;
      }
      const real = realPath(input.path);
      const changedLines = changesAround(dirname(real), given).get(real)?.lines;
      if (changedLines !== undefined && !found.has(real)) found.set(real, { ...input, changedLines });
    }
  }
  for (const [root, changes] of since === undefined ? trees : []) {
    const staged = [...changes].filter(([real]) => found.has(real));
    const contents = new WorkTree(root).contentsOf(staged.map(([, { blob }]) => blob as string));
    staged.forEach(([real], index) => found.set(real, { ...(found.get(real) as Input), bytes: contents[index] }));
  }
  return [...found.values()];
}

/** The order of a search, in which a folder stands by its name. */
function byName(path: string): string {
  return path.replaceAll(sep, "\0");
}
