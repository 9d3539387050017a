// `files` and `ignore` of a rule, for files on disk.
import { dirname, resolve } from "node:path";
import type { GlobReader } from "../../rules/rule-set.js";
import { type Exclusion, Exclusions } from "../files/exclusions.js";
import { withSlashes } from "../files/paths.js";

/** Reads the globs as `--ignore` does: from the current folder, from that of the rule file, and from each of `folders`. */
export function globReaderFrom(folders: readonly string[]): GlobReader {
  return readerOf((globs, own) => {
    const exclusions = new Exclusions(globs);
    return [...new Set([own ?? ".", ...folders])].map((folder) => exclusions.inFolder(folder));
  });
}

/** From the project's folder and the rule file's alone, so that a file has the same findings however it is reached. */
export function globReaderOfProject(folder: string): GlobReader {
  return readerOf((globs, own) =>
    [...new Set([own ?? folder, folder])].map((start) =>
      new Exclusions(globs.map((glob) => anchored(glob, start))).inFolder(start),
    ),
  );
}

/** For `Exclusions`: the glob as a line of a `.gitignore` in that folder, wherever the command is run. */
export function anchored(given: string, folder: string): string {
  const [, not, glob] = /^(!?)(.*)$/s.exec(given) as RegExpExecArray;
  const below = /\/./.test(glob) ? glob.replace(/^\.?\//, "") : `**/${glob}`;
  // Without the `.`, `/app/lib` would be read from the current folder too, as `app/lib`.
  return `${not}${withSlashes(resolve(folder)).replace(/\/$/, "")}/./${below}`;
}

/** Many rules have the same globs, and each asks about one file after the other. `own` is the rule file's folder. */
function readerOf(exclusionsOf: (globs: readonly string[], own: string | null) => readonly Exclusion[]): GlobReader {
  const tests = new Map<string, ReturnType<GlobReader>>();
  return (globs, { name, kind }) => {
    const own = kind === "recipe" ? null : dirname(name);
    const key = JSON.stringify([globs, own]);
    let test = tests.get(key);
    if (test === undefined) {
      const exclusions = exclusionsOf(globs, own);
      let last = { path: "", matches: false };
      test = (path) => {
        if (path !== last.path) last = { path, matches: exclusions.some((excludes) => excludes(path, false)) };
        return last.matches;
      };
      tests.set(key, test);
    }
    return test;
  };
}
