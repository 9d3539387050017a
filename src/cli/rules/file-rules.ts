// The rules of a run as its files meet them: which are for a file, and whether it is worth parsing.
import type { Plan } from "../../codemod/plan.js";
import { statsOf } from "../../node/files/file-system.js";
import { gemReader } from "../../node/rules/gems.js";
import { globReaderFrom, globReaderOfProject } from "../../node/rules/globs.js";
import type { LoadedRule } from "../../rules/compile.js";
import { RuleSet, type SourcedRule } from "../../rules/rule-set.js";
import type { SearchOptions } from "../../search/options.js";
import { once } from "../../source/support/once.js";
import { createPrefilter } from "../codemod/file-filter.js";
import { changeTest, type SelectionOptions } from "../input/selection.js";
import { printNote } from "../output/records.js";
import type { Totals } from "../run/files.js";
import type { Report } from "../run/report.js";
import { type InputFile, optionsFor } from "../run/task.js";
import type { RuleOptions } from "./options.js";
import { type RuleSource, rulesOf } from "./sources.js";

export interface RuleSettings extends RuleOptions, SelectionOptions {
  /** The paths that are searched. */
  readonly named: readonly string[];
}

export class FileRules {
  private readonly unmet: Set<LoadedRule>;
  private readonly prefilter = once(() => createPrefilter(this.set.rules.flatMap((rule) => rule.finders)));

  constructor(
    readonly set: RuleSet,
    /** Some rules may run the user's code. */
    readonly hasModules: boolean,
  ) {
    this.unmet = new Set(set.rules.filter(({ definition, isShipped }) => definition.files !== undefined && !isShipped));
  }

  static async of(sources: readonly RuleSource[], settings: RuleSettings): Promise<FileRules> {
    const { named, projectFile, rules, ruby } = settings;
    const folders = named.filter((path) => statsOf(path)?.isDirectory());
    const readGlobs =
      projectFile !== undefined && rules === undefined
        ? globReaderOfProject(projectFile.folder)
        : globReaderFrom([...folders, projectFile?.folder ?? "."]);
    const hasModules = sources.some(({ origin }) => origin.kind === "data");
    const set = new RuleSet(await rulesOf(sources, { ruby }), { ruby, gemsOf: gemReader() }, readGlobs);
    return new FileRules(set, hasModules);
  }

  mayMatch(file: InputFile): boolean {
    return this.prefilter()(file.bytes) && this.for(file).length > 0;
  }

  for(file: InputFile): readonly LoadedRule[] {
    return this.set.rulesFor(pathOf(file));
  }

  plan(file: InputFile, options: SearchOptions): Plan {
    const isWanted = file.changedLines && changeTest(file);
    return this.set.plan(file.bytes, optionsFor(file, options), this.for(file), isWanted);
  }

  /** Counts the first file of this thread that each rule is for, for `noteIdleRules`. */
  meet(file: InputFile, report: Report): void {
    for (const rule of this.unmet) {
      if (!this.set.isFor(rule, pathOf(file))) continue;
      this.unmet.delete(rule);
      report.count(MET + rule.id);
    }
  }
}

const MET = "met ";

function pathOf({ path, origin, hasPath }: InputFile): string | undefined {
  return origin === "file" || hasPath ? path : undefined;
}

/** A mistyped glob switches a rule off. A recipe has rules for folders that an application may not have. */
export function noteIdleRules(rules: readonly SourcedRule[], totals: Totals, settings: RuleSettings): void {
  const { named, since, staged } = settings;
  if (since !== undefined || staged || !named.some((path) => statsOf(path)?.isDirectory())) return;
  const ids = rules.flatMap(({ definition: { id, files }, origin }) =>
    files !== undefined && origin.kind !== "recipe" && totals.count(MET + id) === 0 ? id : [],
  );
  if (ids.length > 0)
    printNote(`no file that was searched is among the \`files\` of ${ids.map((id) => `\`${id}\``).join(", ")}`, {
      rules: ids,
    });
}
