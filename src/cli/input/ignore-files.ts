import { existsSync, readFileSync } from "node:fs";
import { dirname, join, sep } from "node:path";
import type { Ignore } from "ignore";
import { compileIgnoreRules, withSlashes } from "./exclusions.js";

/** The ignore files that apply in a folder, innermost first. */
export class GitIgnore {
  private constructor(
    private readonly rules: Ignore,
    /** The real path of the folder that the rules are relative to, with its final separator. */
    private readonly base: string,
    private readonly outer: GitIgnore | null,
  ) {}

  /** `outer` with the rules of one more file, if it can be read. */
  static adding(outer: GitIgnore | null, realFolder: string, file: string = ".gitignore"): GitIgnore | null {
    try {
      const rules = compileIgnoreRules(readFileSync(join(realFolder, file), "utf8"));
      return new GitIgnore(rules, join(realFolder, sep), outer);
    } catch {
      return outer;
    }
  }

  /** The rules that a folder gets from the repository around it. One that is itself ignored was named on purpose. */
  static around(realFolder: string): GitIgnore | null {
    const parents: string[] = [];
    let root = realFolder;
    while (!existsSync(join(root, ".git"))) {
      if (dirname(root) === root) return null;
      parents.unshift((root = dirname(root)));
    }
    const excludes = GitIgnore.adding(null, root, ".git/info/exclude");
    const rules = parents.reduce((outer, parent) => GitIgnore.adding(outer, parent), excludes);
    return root !== realFolder && rules?.ignores(realFolder, true) ? null : rules;
  }

  ignores(realPath: string, isFolder: boolean): boolean {
    const { ignored, unignored } = this.rules.test(
      withSlashes(realPath.slice(this.base.length)) + (isFolder ? "/" : ""),
    );
    return ignored || (!unignored && this.outer !== null && this.outer.ignores(realPath, isFolder));
  }
}
