// The rules of a run as its files meet them: which are for a file, and whether it is worth parsing.
import { statsOf } from "../../node/files/file-system.js";
import { globReaderFrom } from "../../node/rules/globs.js";
import type { LoadedRule } from "../../rules/compile.js";
import { RuleSet } from "../../rules/rule-set.js";
import type { SearchOptions } from "../../search/input.js";
import { once } from "../../source/support/once.js";
import { createPrefilter } from "../codemod/file-filter.js";
import type { InputFile } from "../run/task.js";
import { type RuleSource, rulesOf } from "./sources.js";

export class FileRules {
  private readonly prefilter = once(() => createPrefilter(this.set.rules.flatMap((rule) => rule.finders)));

  constructor(
    readonly set: RuleSet,
    /** Some rules may run the user's code. */
    readonly hasModules: boolean,
  ) {}

  /** `named` are the paths of the command line. */
  static async of(
    sources: readonly RuleSource[],
    named: readonly string[],
    options: SearchOptions,
  ): Promise<FileRules> {
    const readGlobs = globReaderFrom(named.filter((path) => statsOf(path)?.isDirectory()));
    const hasModules = sources.some(({ origin }) => origin.kind === "data");
    return new FileRules(new RuleSet(await rulesOf(sources, options), { ruby: options.ruby }, readGlobs), hasModules);
  }

  mayMatch(file: InputFile): boolean {
    return this.prefilter()(file.bytes) && this.for(file).length > 0;
  }

  for({ path, origin }: InputFile): readonly LoadedRule[] {
    return this.set.rulesFor(origin === "file" ? path : undefined);
  }
}
