import { isAbsolute, relative, resolve, sep } from "node:path";
import ignore, { type Ignore } from "ignore";

/** Whether `--ignore` drops a path. `below` is its part under the folder that was named, if one was. */
export type Exclusion = (path: string, isFolder: boolean, below?: string) => boolean;

export function compileIgnoreRules(rules: string | readonly string[]): Ignore {
  return ignore({ ignorecase: false, allowRelativePaths: true }).add(rules);
}

export function withSlashes(path: string): string {
  return sep === "/" ? path : path.replaceAll(sep, "/");
}

/** Globs are read as lines of a `.gitignore`, with braces, both from the current folder and from the one named. */
export async function exclusionOf(globs: readonly string[]): Promise<Exclusion> {
  const expand = globs.some((glob) => glob.includes("{")) ? (await import("./glob.js")).expandBraces : null;
  const all = globs.flatMap((glob) => (expand && glob.includes("{") ? expand(glob) : [glob]));
  const anywhere = compileIgnoreRules(all.map((glob) => glob.replace(/^\.\//, "/")));
  const located = compileIgnoreRules(all.filter((glob) => isAbsolute(glob) || glob.startsWith("../")).map(fromRoot));
  return (path, isFolder, below) => {
    const matches = (rules: Ignore, name: string): boolean =>
      name !== "" && rules.ignores(isFolder ? `${name}/` : name);
    const fromHere = withSlashes(relative(".", path)).replace(/^(?:\.\.(?:\/|$))+/, "");
    return matches(anywhere, fromHere) || matches(anywhere, below ?? "") || matches(located, fromRoot(path).slice(1));
  };
}

function fromRoot(path: string): string {
  return withSlashes(resolve(path)).replace(/^\w:/, "");
}
