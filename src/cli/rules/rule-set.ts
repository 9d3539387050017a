// The rules of a run, and which of them a file is subject to.
import type { SearchOptions } from "../../search/input.js";
import { once } from "../../source/support/once.js";
import { type Exclusion, Exclusions } from "../../node/files/exclusions.js";
import { statsOf } from "../../node/files/file-system.js";
import type { InputFile } from "../run/task.js";
import { type LoadedRule, loadedRule } from "../../rules/compile.js";
import { definitionsOf, type RuleSource } from "./load.js";
import { createPrefilter } from "../codemod/file-filter.js";

type PathTest = (file: InputFile) => boolean;

export class RuleSet {
  private readonly prefilters = once(() => {
    const finders = this.rules.flatMap((rule) => rule.finders);
    const named = finders.filter(({ textsOfFile }) => textsOfFile.length > 0);
    return { all: createPrefilter(finders), byName: createPrefilter(named.length > 0 ? named : finders) };
  });

  private constructor(
    readonly rules: readonly LoadedRule[],
    /** For those with `files` or `ignore`. */
    private readonly scopes: ReadonlyMap<LoadedRule, PathTest>,
    /** Some rules may run the user's code. */
    readonly hasModules: boolean,
  ) {}

  /** `named` are the paths of the command line. */
  static async of(sources: readonly RuleSource[], named: readonly string[], options: SearchOptions): Promise<RuleSet> {
    const searched = named.filter((path) => statsOf(path)?.isDirectory());
    const [rules, scopes] = [[] as LoadedRule[], new Map<LoadedRule, PathTest>()];
    for (const source of sources) {
      const folders = [source.folder ?? ".", ...searched];
      for (const definition of await definitionsOf(source)) {
        const rule = { ...loadedRule(definition, options), isShipped: source.folder === null };
        const [includes, excludes] = [definition.files, definition.ignore].map((globs) =>
          globs === undefined ? null : globTest([globs].flat(), folders),
        );
        rules.push(rule);
        if (includes !== null || excludes !== null)
          scopes.set(rule, (file) => (includes?.(file) ?? true) && !excludes?.(file));
      }
    }
    return new RuleSet(
      rules,
      scopes,
      sources.some(({ file }) => file === null),
    );
  }

  /** For a view that is not read, only a name that a rule needs counts, unless no rule needs one. */
  mayMatch(file: InputFile): boolean {
    return this.prefilters()[file.isUnreadView ? "byName" : "all"](file.bytes) && this.for(file).length > 0;
  }

  for(file: InputFile): readonly LoadedRule[] {
    return this.scopes.size === 0 ? this.rules : this.rules.filter((rule) => this.scopes.get(rule)?.(file) ?? true);
  }
}

/** Reads the globs as `--ignore` does, from the current folder and from each of `folders`. */
function globTest(globs: readonly string[], folders: readonly string[]): PathTest {
  const exclusions = new Exclusions(globs);
  const tests: Exclusion[] = [...new Set(folders)].map((folder) => exclusions.inFolder(folder));
  return ({ path, origin }) => origin === "file" && tests.some((matches) => matches(path, false));
}
