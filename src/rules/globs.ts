// `files` and `ignore` where there are only paths, and no folders to look into.
import ignore from "ignore";
import { folderOf } from "./find-file.js";
import type { GlobReader } from "./rule-set.js";

/** As lines of a `.gitignore`, at the start of the path and in the folder of the rule file. */
export const readGlobs: GlobReader = (globs, { name }) => {
  const lines = globs.flatMap(alternativesOf).map((glob) => glob.replace(/^(!?)\.\//, "$1/"));
  const rules = ignore({ ignorecase: false, allowRelativePaths: true }).add(lines);
  const folder = plain(folderOf(name));
  return (given) => {
    const path = plain(given);
    return rules.ignores(path) || (path.startsWith(folder) && rules.ignores(path.slice(folder.length)));
  };
};

function plain(path: string): string {
  return path.replaceAll("\\", "/").replace(/^(?:\.\/)+/, "");
}

function alternativesOf(glob: string): string[] {
  const [, before, list, after] = /^(.*)\{([^{}]*,[^{}]*)\}(.*)$/.exec(glob) ?? [];
  return list === undefined ? [glob] : list.split(",").flatMap((item) => alternativesOf(before + item + after));
}
