// Asks git which lines have changed: since a branch left another, or in the index.
import { devNull } from "node:os";
import { join, resolve } from "node:path";
import { decodeUtf8 } from "../../source/encoding/bytes.js";
import { realPath } from "./file-system.js";
import { git, workTreeAround } from "./git.js";
import type { LineRange } from "./input.js";

export interface ChangedFile {
  /** Sorted and apart. */
  readonly lines: readonly LineRange[];
  /** Its text in the index. */
  readonly blob?: string;
}

/** By real path. A file that has no new line is left out. */
export type ChangedFiles = ReadonlyMap<string, ChangedFile>;

const EVERY_LINE: readonly LineRange[] = [[1, Infinity]];
const REGULAR_FILE = /^100/;

/** Whatever git's own settings say of colours, tools, context and submodules. */
const DIFF = [
  "diff",
  "--raw",
  "-z",
  "--no-abbrev",
  "--patch",
  "--unified=0",
  "--inter-hunk-context=0",
  "--find-renames",
];
const PLAIN = ["--no-color", "--no-ext-diff", "--no-textconv", "--no-relative", "--ignore-submodules"];

/** Its methods throw an error whose message is git's, or says what to do. */
export class WorkTree {
  private readonly variables: Readonly<Record<string, string>>;

  constructor(readonly root: string) {
    // `git commit -a` and `git commit FILE` show their hooks another index.
    const index = process.env.GIT_INDEX_FILE;
    this.variables = index && workTreeAround(realPath(".")) === root ? { GIT_INDEX_FILE: resolve(root, index) } : {};
  }

  /** From the merge base of the revision and HEAD to the files as they are, new ones too. */
  changedSince(revision: string): ChangedFiles {
    const isShallow = String(this.run(["rev-parse", "--is-shallow-repository"])).trim();
    if (isShallow === "true")
      throw new Error(
        "this is a shallow clone, which may lack the merge base; run `git fetch --unshallow`, or check out with `fetch-depth: 0`",
      );
    const commit = String(
      this.run(["rev-parse", "--verify", "--quiet", "--end-of-options", `${revision}^{commit}`], [0, 1]),
    ).trim();
    // Of a range, git prints both ends.
    if (!/^[0-9a-f]+$/.test(commit))
      throw new Error(
        `git knows no revision \`${revision}\`${revision.includes("..") ? "; name the start of the range alone" : ""}`,
      );
    const base = String(this.run(["merge-base", commit, "HEAD"], [0, 1])).trim();
    if (base === "") throw new Error(`\`${revision}\` and HEAD have no commit in common`);
    const changed = this.diff(base);
    for (const path of decodeUtf8(this.run(["ls-files", "-z", "--others", "--exclude-standard"]))
      .split("\0")
      .slice(0, -1))
      changed.set(join(this.root, path), { lines: EVERY_LINE });
    return changed;
  }

  staged(): ChangedFiles {
    return this.diff("--cached");
  }

  /** In the order of `blobs`. */
  contentsOf(blobs: readonly string[]): Buffer[] {
    const output =
      blobs.length === 0 ? Buffer.alloc(0) : this.run(["cat-file", "--batch"], [0], `${blobs.join("\n")}\n`);
    let offset = 0;
    return blobs.map((blob) => {
      const start = output.indexOf("\n", offset) + 1;
      const size = Number(/ blob (\d+)\n$/.exec(output.toString("latin1", offset, start))?.[1]);
      if (Number.isNaN(size)) throw new Error(`git does not have the object ${blob}`);
      offset = start + size + 1;
      return Buffer.from(output.subarray(start, start + size));
    });
  }

  /** The names come from the raw records, which quote nothing, and the lines from the patches that follow in their order. */
  private diff(against: string): Map<string, ChangedFile> {
    const output = this.run([...this.settingsOfDiff(), ...DIFF, ...PLAIN, against, "--"]);
    const end = output.includes("\0\0") ? output.indexOf("\0\0") : output.length - 1;
    const fields = decodeUtf8(output.subarray(0, Math.max(end, 0))).split("\0");
    const patches = `\n${output.toString("latin1", end + 2)}`.split("\ndiff --git ").slice(1);
    const changed = new Map<string, ChangedFile>();
    for (let field = 0, next = 0; field + 1 < fields.length; field++) {
      const [, mode, , blob, [status]] = fields[field].split(" ");
      const path = fields[(field += status === "R" || status === "C" ? 2 : 1)];
      if (status === "U") throw new Error(`${path} has a merge conflict`);
      // A change of type is a removal and an addition.
      const lines = linesOf(patches[(next += status === "T" ? 2 : 1) - 1]);
      if (REGULAR_FILE.test(mode) && lines.length > 0)
        changed.set(join(this.root, path), against === "--cached" ? { lines, blob } : { lines });
    }
    return changed;
  }

  /**
   * A checkout must not run a program, as a filter of its own settings or as the hook of a refreshed index. Without that
   * refresh, a file that was only touched would have a record and no patch.
   */
  private settingsOfDiff(): string[] {
    const listed = String(this.run(["config", "--show-scope", "--name-only", "--get-regexp", "^filter\\."], [0, 1]));
    const filters = Array.from(listed.matchAll(/^(?:local|worktree)\t(.*)$/gm), ([, key]) => key);
    if (filters.some((key) => key.includes("="))) throw new Error("the name of a filter in .git/config has a `=`");
    const settings = ["diff.autoRefreshIndex=true", `core.hooksPath=${devNull}`, ...filters.map((key) => `${key}=`)];
    return settings.flatMap((setting) => ["-c", setting]);
  }

  private run(args: readonly string[], statuses: readonly number[] = [0], input?: string): Buffer {
    const result = git(this.root, args, { variables: this.variables, input });
    if (result === null) throw new Error("git cannot be given a path that is not UTF-8");
    if (result.error !== undefined) throw new Error(`git cannot be run: ${result.error.message}`);
    if (!statuses.includes(result.status ?? -1))
      throw new Error(`git says: ${String(result.stderr).trim().split("\n")[0]}`);
    return result.stdout;
  }
}

/** Where attributes keep git from comparing, every line may be new. */
function linesOf(patch: string): readonly LineRange[] {
  if (patch.includes("\nBinary files ")) return EVERY_LINE;
  return [...patch.matchAll(/\n@@ -\S+ \+(\d+)(?:,(\d+))? @@/g)].flatMap(([, first, count = "1"]): LineRange[] =>
    count === "0" ? [] : [[Number(first), Number(first) + Number(count) - 1]],
  );
}
