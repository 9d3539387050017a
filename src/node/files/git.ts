// Asks git which files a work tree has.
import type { SpawnSyncReturns } from "node:child_process";
import { dirname, join, parse } from "node:path";
import { decodeUtf8, hasRawBytes } from "../../source/encoding/bytes.js";
import { statsOf } from "./file-system.js";
import { childProcess } from "../on-demand.js";

/** Git sets these for its hooks. They would make it answer for that repository, or misread a path. */
const HOOK_VARIABLE = /^GIT_(?:DIR|COMMON_DIR|WORK_TREE|INDEX_FILE|OBJECT_DIRECTORY|PREFIX|DIFF_OPTS|\w+_PATHSPECS)$/;
const UNREADABLE_FOLDER = /^warning: could not open directory '(.*)': /gm;

/** The innermost folder at or above this one that has a `.git`. */
export function workTreeAround(realFolder: string): string | null {
  let root = realFolder;
  while (statsOf(join(root, ".git")) === null) {
    if (dirname(root) === root) return null;
    root = dirname(root);
  }
  return root;
}

/** Whether a pattern matches a folder, or one above it. `below` leads from the root to it. Null if git has no answer. */
export function gitIgnores(root: string, below: string): boolean | null {
  const status = git(root, ["check-ignore", "--quiet", "--no-index", "--", `./${below}`])?.status;
  return status === 0 || status === 1 ? status === 0 : null;
}

/**
 * The paths under a folder that git tracks or would add, from that folder. A repository inside it is one path, as is a
 * folder that cannot be read. Null if git has no answer.
 */
export function gitPaths(root: string, below: string): string[] | null {
  const pathspec = below === "" ? [] : [`:(literal)${below}/`];
  const result = git(root, ["ls-files", "-z", "--cached", "--others", "--exclude-standard", "--", ...pathspec]);
  if (result?.status !== 0) return null;
  const unreadable = Array.from(decodeUtf8(result.stderr).matchAll(UNREADABLE_FOLDER), ([, path]) => path);
  // On macOS git may spell the folder's own path otherwise, so its names are counted and not compared.
  const ownPath = new RegExp(`^(?:[^/]+/){${below === "" ? 0 : below.split("/").length}}`);
  return [...decodeUtf8(result.stdout).split("\0"), ...unreadable].map((path) => path.replace(ownPath, ""));
}

// A checkout must not run a program: not as a file monitor, not to fetch a missing object, and not as a `git.exe` in
// the current folder, where Windows looks first.
export function git(
  root: string,
  args: readonly string[],
  { variables, input }: { readonly variables?: Readonly<Record<string, string>>; readonly input?: string } = {},
): SpawnSyncReturns<Buffer> | null {
  if ([root, ...args].some(hasRawBytes)) return null;
  const inherited = Object.entries(process.env).filter(([name]) => !HOOK_VARIABLE.test(name));
  return childProcess().spawnSync("git", ["-C", root, "-c", "core.fsmonitor=false", ...args], {
    cwd: parse(process.execPath).root,
    env: {
      ...Object.fromEntries(inherited),
      ...variables,
      GIT_NO_LAZY_FETCH: "1",
      GIT_ALLOW_PROTOCOL: "",
      LC_ALL: "C",
    },
    input,
    stdio: [input === undefined ? "ignore" : "pipe", "pipe", "pipe"],
    maxBuffer: Infinity,
    windowsHide: true,
  });
}
