// Which entries of a folder are left once those that git ignores are gone.
import { gitIgnores, gitPaths, workTreeAround } from "./git.js";
import { IgnoreFiles } from "./ignore-files.js";
import { pathBelow } from "./paths.js";

export interface GitFilter {
  keeps(name: string, isFolder: boolean): boolean;
  /** The filter of a folder that was kept, given its real path and the names in it. */
  inside(name: string, realFolder: string, names: readonly string[]): GitFilter;
}

/** The filter of the folder where a search starts. One that is itself ignored was named on purpose. */
export function gitFilterOf(realFolder: string, names: readonly string[]): GitFilter {
  const root = workTreeAround(realFolder);
  if (root === null) return byIgnoreFiles(IgnoreFiles.NONE, realFolder, names);
  const below = pathBelow(root, realFolder) ?? "";
  if (below !== "" && gitIgnores(root, below)) return byIgnoreFiles(IgnoreFiles.NONE, realFolder, names);
  const paths = gitPaths(root, below);
  if (paths !== null) return byListing(paths, names);
  return byIgnoreFiles(IgnoreFiles.above(realFolder, root) ?? IgnoreFiles.NONE, realFolder, names);
}

/** To git a link is a file, which `vendor/` does not match. A search follows the link, so that pattern must stop it. */
export function isIgnoredAsFolder(realFolder: string, name: string): boolean {
  const root = workTreeAround(realFolder);
  const above = (root === null ? null : IgnoreFiles.above(realFolder, root)) ?? IgnoreFiles.NONE;
  return above.adding(realFolder).ignores(realFolder + name, true);
}

function byIgnoreFiles(above: IgnoreFiles, realFolder: string, names: readonly string[]): GitFilter {
  const files = names.includes(".gitignore") ? above.adding(realFolder) : above;
  return {
    keeps: (name, isFolder) => !files.ignores(realFolder + name, isFolder),
    inside: (_, real, inner) => (inner.includes(".git") ? gitFilterOf(real, inner) : byIgnoreFiles(files, real, inner)),
  };
}

function byListing(paths: readonly string[], names: readonly string[]): GitFilter {
  const listed = pathsByEntry(paths, names);
  return {
    keeps: (name) => listed.has(name),
    inside(name, real, inner) {
      const below = listed.get(name) ?? [];
      return below.length === 0 && inner.includes(".git") ? gitFilterOf(real, inner) : byListing(below, inner);
    },
  };
}

/** For each entry that git lists, the paths under it. */
function pathsByEntry(paths: readonly string[], names: readonly string[]): Map<string, string[]> {
  const spellingOnDisk = speller(names);
  const listed = new Map<string, string[]>();
  for (const path of paths) {
    const end = path.includes("/") ? path.indexOf("/") : path.length;
    const name = spellingOnDisk(path.slice(0, end));
    const below = listed.get(name) ?? [];
    listed.set(name, below);
    if (end + 1 < path.length) below.push(path.slice(end + 1));
  }
  return listed;
}

/** On macOS and Windows, git may remember a name in another case or Unicode form than the folder has it. */
function speller(names: readonly string[]): (name: string) => string {
  const fold = (name: string): string => name.normalize().toLowerCase();
  const exact = new Set(names);
  let folded: Map<string, string> | undefined;
  return (name) => {
    if (exact.has(name)) return name;
    folded ??= new Map(names.map((onDisk) => [fold(onDisk), onDisk]));
    return folded.get(fold(name)) ?? name;
  };
}
