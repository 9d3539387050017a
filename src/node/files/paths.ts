// The spelling of paths, which differs on Windows.
import { isAbsolute, relative, sep } from "node:path";

/** As git, globs and GitHub spell a path. Only on Windows is a backslash a separator. */
export function withSlashes(path: string): string {
  return sep === "/" ? path : path.replaceAll(sep, "/");
}

/** The way down from `folder` to `path`, with slashes: empty for the folder itself, and null for a path outside it. */
export function pathBelow(folder: string, path: string): string | null {
  const way = withSlashes(relative(folder, path));
  // There is no relative way to another drive.
  return way === ".." || way.startsWith("../") || isAbsolute(way) ? null : way;
}

/** Ready to have the name of an entry appended. */
export function asPrefix(folder: string): string {
  return folder.endsWith(sep) || folder.endsWith("/") ? folder : folder + sep;
}
