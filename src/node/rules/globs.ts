// `files` and `ignore` of a rule, for files on disk.
import { dirname } from "node:path";
import type { GlobReader } from "../../rules/rule-set.js";
import { Exclusions } from "../files/exclusions.js";

/** Reads the globs as `--ignore` does: from the current folder, from that of the rule file, and from each of `folders`. */
export function globReaderFrom(folders: readonly string[]): GlobReader {
  return (globs, { name, kind }) => {
    const exclusions = new Exclusions(globs);
    const origins = new Set([kind === "recipe" ? "." : dirname(name), ...folders]);
    const tests = [...origins].map((folder) => exclusions.inFolder(folder));
    return (path) => tests.some((matches) => matches(path, false));
  };
}
