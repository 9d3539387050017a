// Apart from the reading of the file, which needs YAML: most runs only learn that there is none.
import { dirname, isAbsolute, join, relative, resolve } from "node:path";
import { statsOf } from "../files/file-system.js";

export const PROJECT_FILE_NAME = ".rubyast.yml";

/** The nearest at or above a file, a folder or a glob, or null. Its path is absolute if `start` is. */
export function findProjectFile(start: string): string | null {
  for (let folder = resolve(start); ; folder = dirname(folder)) {
    const path = join(folder, PROJECT_FILE_NAME);
    if (statsOf(path) !== null) return isAbsolute(start) ? path : relative(".", path);
    // What lies above a work tree is another's.
    if (dirname(folder) === folder || statsOf(join(folder, ".git")) !== null) return null;
  }
}
