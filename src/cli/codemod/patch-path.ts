import { relative } from "node:path";
import { realPath } from "../../node/files/file-system.js";
import { realPathSoFar } from "../../node/files/links.js";
import { pathBelow, withSlashes } from "../../node/files/paths.js";
import { once } from "../../source/support/once.js";
import { plural } from "../output/text.js";

const currentFolder = once(() => realPath("."));

/** The path in the header of a diff. A patch applies to the file behind a symbolic link, from the current folder. */
export function patchPath(path: string): string {
  return withSlashes(relative(currentFolder(), realPathSoFar(path)));
}

export function isOutside(pathOfPatch: string): boolean {
  return pathBelow(".", pathOfPatch) === null;
}

/** A line for the end of the run, if its diff cannot be applied. */
export function patchWarning(filesOutside: number): string {
  if (filesOutside === 0) return "";
  const cause = `it names ${plural(filesOutside, "file")} outside the current folder`;
  return `warning: this diff cannot be applied, since ${cause}; run from a folder above, or use --write\n`;
}
