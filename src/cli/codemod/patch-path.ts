import { relative } from "node:path";
import { realPath } from "../../node/files/file-system.js";
import { pathBelow, withSlashes } from "../../node/files/paths.js";
import { once } from "../../source/support/once.js";
import { plural } from "../output/text.js";
import type { Totals } from "../run/files.js";
import type { Report } from "../run/report.js";
import type { InputFile } from "../run/task.js";

const currentFolder = once(() => realPath("."));

/** The path in the header of a diff. A patch applies to the file behind a symbolic link, from the current folder. */
export function patchPath({ origin, path }: InputFile, report: Report): string {
  if (origin !== "file") return path;
  const [here, target] = [currentFolder(), realPath(path)];
  if (pathBelow(here, target) === null) report.count("outside");
  return withSlashes(relative(here, target));
}

/** A line for the end of the run, if its diff cannot be applied. */
export function patchWarning(totals: Totals): string {
  const count = totals.count("outside");
  if (count === 0) return "";
  const cause = `it names ${plural(count, "file")} outside the current folder`;
  return `warning: this diff cannot be applied, since ${cause}; run from a folder above, or use --write\n`;
}
