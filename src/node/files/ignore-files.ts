import { join, resolve } from "node:path";
import { textOf } from "./file-system.js";
import { IgnoreRules } from "./ignore-rules.js";
import { asPrefix, pathBelow, withSlashes } from "./paths.js";

interface IgnoreFile {
  readonly rules: IgnoreRules;
  /** The real path of the folder that the rules are relative to, with its final separator. */
  readonly base: string;
}

/** The ignore files that apply in a folder, for where git cannot be asked. */
export class IgnoreFiles {
  static readonly NONE = new IgnoreFiles([]);

  private constructor(private readonly innermostFirst: readonly IgnoreFile[]) {}

  /** What a folder gets from above, in the work tree at `root`. Null if it is itself ignored. */
  static above(realFolder: string, root: string): IgnoreFiles | null {
    let files = IgnoreFiles.NONE.adding(root, userIgnoreFile()).adding(root, join(gitFolderOf(root), "info/exclude"));
    let folder = root;
    for (const name of pathBelow(root, realFolder)?.match(/[^/]+/g) ?? []) {
      files = files.adding(folder);
      folder = join(folder, name);
      if (files.ignores(folder, true)) return null;
    }
    return files;
  }

  /** With the rules of one more file, if it can be read. */
  adding(realFolder: string, file: string = join(realFolder, ".gitignore")): IgnoreFiles {
    const text = textOf(file);
    if (text === null) return this;
    return new IgnoreFiles([{ rules: new IgnoreRules(text), base: asPrefix(realFolder) }, ...this.innermostFirst]);
  }

  ignores(realPath: string, isFolder: boolean): boolean {
    for (const { rules, base } of this.innermostFirst) {
      const verdict = rules.verdict(withSlashes(realPath.slice(base.length)), isFolder);
      if (verdict !== null) return verdict;
    }
    return false;
  }
}

function userIgnoreFile(): string {
  const { XDG_CONFIG_HOME, HOME, USERPROFILE } = process.env;
  return join(XDG_CONFIG_HOME || join(HOME ?? USERPROFILE ?? "/", ".config"), "git/ignore");
}

/** In a submodule or a linked work tree `.git` is a file that names the folder, which may name one that it shares. */
function gitFolderOf(root: string): string {
  const own = resolve(root, /^gitdir: (.*)/.exec(textOf(join(root, ".git")) ?? "")?.[1] ?? ".git");
  return resolve(own, textOf(join(own, "commondir"))?.trim() ?? ".");
}
