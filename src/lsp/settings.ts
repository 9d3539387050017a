// What the project file of a folder says, with its rules ready to run.
import { dirname, join } from "node:path";
import { Exclusions } from "../node/files/exclusions.js";
import { Baseline, readBaseline } from "../node/rules/baseline.js";
import { findProjectFile, PROJECT_FILE_NAME } from "../node/rules/find-project-file.js";
import { gemReader } from "../node/rules/gems.js";
import { globReaderOfProject } from "../node/rules/globs.js";
import { type ModuleLoader, openRulesOnDisk } from "../node/rules/open.js";
import { type ProjectConfig, readProjectFile } from "../node/rules/project-file.js";
import { describeError } from "../node/system-errors.js";
import type { AnyRubyVersion } from "../parser/options.js";
import { RuleFileError, type RuleProblem } from "../rules/document.js";
import type { OpenRuleFile } from "../rules/load.js";
import { RuleSet } from "../rules/rule-set.js";
import { asksProject } from "../search/questions.js";
import { stampOf } from "./stamps.js";

export interface ServerOptions {
  /** It wins over that of a project file. */
  readonly ruby?: AnyRubyVersion;
  /** Null unless the user trusts the project's modules of rules. */
  readonly loadModule: ModuleLoader | null;
}

export class Settings {
  file: ProjectConfig | null = null;
  rules: RuleSet | null = null;
  /** Some rule needs the index. */
  asksProject = false;
  baseline: Baseline | null = null;
  /** What the user should be told. The rest of the settings hold. */
  readonly complaints: string[] = [];
  /** The mistakes that have a place in a file. */
  problems: readonly RuleProblem[] = [];
  private exclusions = new Exclusions([]);
  /** Of each file that was read, or would have been. */
  private readonly stamps = new Map<string, string>();

  private constructor(private readonly options: ServerOptions) {}

  static async of(folder: string, options: ServerOptions): Promise<Settings> {
    const settings = new Settings(options);
    settings.watch(...[PROJECT_FILE_NAME, "Gemfile", "Gemfile.lock"].map((name) => join(folder, name)));
    const path = findProjectFile(folder);
    try {
      if (path !== null) await settings.read(path);
    } catch (error) {
      settings.complaints.push(`The project's rules do not run. ${describeError(error)}`);
      if (error instanceof RuleFileError) settings.problems = error.problems;
      settings.watch(...settings.problems.flatMap(({ source }) => source?.path ?? []));
    }
    return settings;
  }

  get ruby(): AnyRubyVersion | undefined {
    return this.options.ruby ?? this.file?.ruby;
  }

  get isStale(): boolean {
    return [...this.stamps].some(([path, stamp]) => stampOf(path) !== stamp);
  }

  ignores(path: string): boolean {
    return this.exclusions.inPath(path)(path, false);
  }

  private async read(path: string): Promise<void> {
    this.watch(path);
    const file = (this.file = readProjectFile(path));
    const { loadModule } = this.options;
    this.exclusions = new Exclusions(file.ignore);
    this.watch(...file.rules, ...(file.baseline === undefined ? [] : [file.baseline]));
    if (file.baseline !== undefined)
      this.baseline = new Baseline(dirname(file.baseline), readBaseline(file.baseline) ?? []);
    const untrusted = loadModule === null ? file.modules : [];
    for (const module of untrusted)
      this.complaints.push(
        `${module} is code, and does not run; if you trust it, start the server with --allow-modules.`,
      );
    const names = file.rules.filter((name) => !untrusted.includes(name));
    const { files, rules, warnings } = await openRulesOnDisk(names, { ruby: this.ruby }, loadModule as ModuleLoader);
    this.watchRuleFiles(files);
    this.problems = warnings;
    this.asksProject = rules.some(({ definition }) => asksProject(definition));
    this.rules = new RuleSet(rules, { ruby: this.ruby, gemsOf: gemReader() }, globReaderOfProject(file.folder));
  }

  private watchRuleFiles(files: readonly OpenRuleFile[]): void {
    for (const { origin, includes } of files.filter(({ origin }) => origin.kind === "yaml")) {
      this.watch(origin.name);
      this.watchRuleFiles(includes);
    }
  }

  private watch(...paths: readonly string[]): void {
    for (const path of paths) if (!this.stamps.has(path)) this.stamps.set(path, stampOf(path));
  }
}
