// The rules of a run, and what they find and change in one file. Every command and the library run rules through this.
import { publicResult } from "../codemod/edits.js";
import type { RewriteOptions } from "../codemod/width.js";
import { findingsIn } from "../codemod/migration/findings.js";
import { alsoExempting, Migration, type PlaceTest } from "../codemod/migration/migration.js";
import type { Plan, RewriteResult, RulePlace } from "../codemod/plan.js";
import { type Exemptions, RulePlan } from "../codemod/rule-plan.js";
import { suppressedIn } from "../codemod/migration/suppressions.js";
import { parseScriptOrFragment } from "../parser/input.js";
import type { ParseResult } from "../parser/result.js";
import type { SearchOptions } from "../search/options.js";
import { SearchedTree } from "../search/tree.js";
import { type Diagnostic, isError } from "../source/diagnostic.js";
import type { Source } from "../source/source.js";
import { flatMap } from "../source/support/flat-map.js";
import { once } from "../source/support/once.js";
import { type CompileOptions, type LoadedRule, loadedRule } from "./compile.js";
import type { RuleDefinition } from "./definition.js";
import { findingOf, type RuleFinding } from "./findings.js";
import { unusedSuppressionsIn } from "./unused-suppressions.js";

export interface RuleOrigin {
  /** A path, or the name of a recipe. */
  readonly name: string;
  readonly kind: "recipe" | "yaml" | "data";
}

export interface SourcedRule {
  readonly definition: RuleDefinition;
  readonly origin: RuleOrigin;
}

/** How rules run. The defaults are those of `--rules`. */
export interface RunOptions extends CompileOptions {
  /** Apply the rules once, and not until they change nothing more. */
  readonly singlePass?: boolean;
  /** False takes no notice of `# rubyast:disable`. */
  readonly suppressions?: boolean;
  /** The gems of the application that a file belongs to, for `unlessGem`. By default it has none. */
  readonly gemsOf?: (path: string | undefined) => ReadonlySet<string>;
}

/** Gives the test of a path for the globs of a rule. */
export type GlobReader = (globs: readonly string[], origin: RuleOrigin) => (path: string) => boolean;

export interface CheckResult {
  /** In source order. */
  readonly findings: readonly RuleFinding[];
  /** The syntax errors of the input. With any, there are no findings. */
  readonly diagnostics: readonly Diagnostic[];
  readonly source: Source;
}

interface FileGlobs {
  readonly files: ((path: string) => boolean) | null;
  readonly ignore: ((path: string) => boolean) | null;
}

const NO_EXEMPTIONS: Exemptions = () => () => false;

export class RuleSet {
  private readonly exemptions: Exemptions;
  readonly rules: readonly LoadedRule[];
  /** For those with `files` or `ignore`. */
  private readonly scopes = new Map<LoadedRule, FileGlobs>();

  /** Without `readGlobs`, every rule is for every file. Throws a `PatternError`. */
  constructor(
    rules: readonly SourcedRule[],
    private readonly options: RunOptions,
    readGlobs?: GlobReader,
  ) {
    this.exemptions = (options.suppressions ?? true) ? suppressedIn : NO_EXEMPTIONS;
    this.rules = rules.map(({ definition, origin }) => {
      const rule = { ...loadedRule(definition, options), isShipped: origin.kind === "recipe" };
      const [files, ignore] = [definition.files, definition.ignore].map((globs) =>
        globs === undefined || readGlobs === undefined ? null : readGlobs([globs].flat(), origin),
      );
      if (files ?? ignore) this.scopes.set(rule, { files, ignore });
      return rule;
    });
  }

  /** Input that has no path is in no rule's `files`. */
  isFor(rule: LoadedRule, path: string | undefined): boolean {
    const scope = this.scopes.get(rule);
    if (scope === undefined) return true;
    return path === undefined ? scope.files === null : (scope.files?.(path) ?? true) && !scope.ignore?.(path);
  }

  rulesFor(path: string | undefined): readonly LoadedRule[] {
    const gems = once(() => this.options.gemsOf?.(path));
    const isOff = ({ definition: { unlessGem } }: LoadedRule): boolean =>
      unlessGem !== undefined && [unlessGem].flat().some((gem) => gems()?.has(gem));
    return this.rules.filter((rule) => this.isFor(rule, path) && !isOff(rule));
  }

  /** `isWanted` narrows it to some places of the input. */
  plan(
    input: string | Uint8Array,
    options: SearchOptions,
    rules: readonly LoadedRule[] = this.rulesFor(options.path),
    isWanted: PlaceTest = () => true,
  ): Plan {
    const { exemptions } = this;
    if (!this.options.singlePass) return new Migration(input, rules, options, exemptions, isWanted);
    const fixes = flatMap(rules, (rule) => rule.fixes);
    return new RulePlan(
      input,
      fixes,
      options,
      alsoExempting(exemptions, (source, place) => !isWanted(source, place)),
    );
  }

  /** `parsed` is of `input`, and has no error. */
  findingsIn(
    input: string | Uint8Array,
    parsed: ParseResult,
    options: SearchOptions,
    rules: readonly LoadedRule[] = this.rulesFor(options.path),
  ): RuleFinding[] {
    const plan = once(() => this.plan(input, options, rules));
    const findings = findingsIn(parsed, rules, this.exemptions, SearchedTree.of(parsed, options));
    return findings.map((finding) => findingOf(finding, plan));
  }

  /** Unless the rules of the set `areAll` that there are, a comment may be for another. */
  unusedSuppressionsIn(
    parsed: ParseResult,
    options: SearchOptions,
    rules: readonly LoadedRule[],
    areAll: boolean,
  ): Diagnostic[] {
    const findAll = (): RulePlace[] =>
      findingsIn(parsed, rules, NO_EXEMPTIONS, SearchedTree.of(parsed, options)).map(
        ({ rule, match: { start, end } }) => ({ start, end, rule: rule.id }),
      );
    return unusedSuppressionsIn(
      parsed,
      findAll,
      this.rules.map(({ id }) => id),
      areAll,
    );
  }

  check(input: string | Uint8Array, options: SearchOptions): CheckResult {
    const { parsed } = parseScriptOrFragment(input, options);
    const diagnostics = parsed.diagnostics.filter(isError);
    const findings = diagnostics.length > 0 ? [] : this.findingsIn(input, parsed, options);
    return { findings, diagnostics, source: parsed.source };
  }

  rewrite(input: string | Uint8Array, options: RewriteOptions): RewriteResult {
    const plan = this.plan(input, options);
    return publicResult(plan.apply(plan.changes), [], options);
  }
}
