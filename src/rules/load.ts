// Opens rule files with all that they include, and finds every mistake in them.
import { isError } from "../source/diagnostic.js";
import { isChosen, isNamedBy, mistakeInName, type RuleChoice } from "./choice.js";
import { type CompileOptions, mistakesInQuery, mistakesInRule } from "./compile.js";
import { type Example, type Inclusion, RULE, RULE_FILE, type RuleDefinition, type RuleFile } from "./definition.js";
import { type DataDocument, RuleFileError, type RuleProblem, warningsAmong } from "./document.js";
import { findRuleFile, type FoundFile, type RuleInput, type RuleReader } from "./find-file.js";
import { NamedQueries } from "./named-queries.js";
import type { RuleOrigin, SourcedRule } from "./rule-set.js";
import { type DataMap, type DataPath, type Mistake, Reading } from "./shape.js";

/** Where something is written. */
export interface Entry {
  readonly document: DataDocument;
  readonly path: DataPath;
}

export interface OpenRule extends SourcedRule {
  /** The same object wherever the rule is included. */
  readonly entry: Entry;
}

export interface OpenRuleFile {
  readonly origin: RuleOrigin;
  readonly description: string;
  /** Those that it includes, and then its own. */
  readonly rules: readonly OpenRule[];
  readonly includes: readonly OpenRuleFile[];
  readonly queries: ReadonlyMap<string, DataMap>;
  /** Those that run under all its rules together. */
  readonly examples: readonly (Entry & { readonly example: Example })[];
}

export interface OpenOptions extends CompileOptions, RuleReader, RuleChoice {}

export interface OpenRules {
  readonly files: readonly OpenRuleFile[];
  /** Those that were chosen, each once. */
  readonly rules: readonly OpenRule[];
  readonly warnings: readonly RuleProblem[];
}

/** Throws a `RuleFileError`. */
export function openRules(inputs: readonly RuleInput[], options: OpenOptions): OpenRules {
  const loader = new Loader(options);
  const files = inputs.map((input) => loader.openNamed(input));
  const all = loader.distinct(files.flatMap(({ rules }) => rules));
  const rules = all.filter(({ definition }) => isChosen(definition.id, options));
  // A recipe can fail only under an old Ruby, and only the rules that run are worth compiling.
  for (const rule of rules) if (rule.origin.kind === "recipe") loader.compile(rule);
  const warnings = warningsAmong(loader.problems);
  for (const name of [...(options.only ?? []), ...(options.except ?? [])]) {
    const mistake = mistakeInName(name, idsOf(all));
    if (mistake !== null) throw new RuleFileError(mistake);
  }
  return { files, rules, warnings };
}

function idsOf(rules: readonly OpenRule[]): string[] {
  return rules.map(({ definition }) => definition.id);
}

interface FileInProgress extends OpenRuleFile {
  description: string;
  rules: OpenRule[];
  readonly includes: OpenRuleFile[];
  readonly queries: Map<string, DataMap>;
  readonly examples: OpenRuleFile["examples"][number][];
}

class Loader {
  /** Null while it is being opened. */
  private readonly opened = new Map<string, OpenRuleFile | null>();
  readonly problems: RuleProblem[] = [];

  constructor(private readonly options: OpenOptions) {}

  openNamed(input: RuleInput): OpenRuleFile {
    const found = findRuleFile(input, null, this.options);
    if (typeof found === "string") throw new RuleFileError(`${String(input)}: ${found}`);
    return this.open(found) as OpenRuleFile;
  }

  /** A rule that is reached twice is one rule, and an error if it is one either way. */
  distinct(rules: readonly OpenRule[]): OpenRule[] {
    const byId = new Map<string, OpenRule>();
    for (const rule of rules) {
      const { id, severity = "error" } = rule.definition;
      const { entry } = byId.get(id) ?? rule;
      if (entry !== rule.entry) {
        const first = entry.document.describe([...entry.path, "id"]);
        const message = `the id \`${id}\` is repeated: ${first} has it too; give each rule its own`;
        this.report(rule.entry.document, [{ path: [...rule.entry.path, "id"], message }]);
      } else if (!byId.has(id) || severity === "error") byId.set(id, rule);
    }
    return [...byId.values()];
  }

  compile({ definition, entry: { document, path } }: OpenRule): void {
    this.report(document, mistakesInRule(definition, path, this.options));
  }

  private report(document: DataDocument, mistakes: readonly Mistake[]): void {
    for (const mistake of mistakes) this.problems.push(document.problemOf(mistake));
  }

  /** Null for a file that includes itself. */
  private open({ key, origin, contents }: FoundFile): OpenRuleFile | null {
    const known = this.opened.get(key);
    if (known !== undefined) return known;
    this.opened.set(key, null);
    const file: FileInProgress = { origin, description: "", rules: [], includes: [], queries: new Map(), examples: [] };
    const { documents, errors } = contents();
    this.problems.push(...errors);
    for (const document of documents) this.add(file, document);
    file.rules = this.distinct(file.rules);
    this.opened.set(key, file);
    return file;
  }

  /** A part that has no mistake of its own is still checked, so that all are shown at once. */
  private add(file: FileInProgress, document: DataDocument): void {
    const reading = new Reading();
    const data = (RULE_FILE.read(document.data, [], reading) ?? {}) as RuleFile;
    const losses = reading.code.flatMap((piece) => {
      const loss = document.lossIn?.(piece) ?? null;
      return loss === null ? [] : { loss, path: piece.path };
    });
    this.report(document, reading.mistakes);
    this.problems.push(...losses.map(({ loss }) => loss));
    const faulty = [...reading.mistakes, ...losses.filter(({ loss }) => isError(loss))];
    const isSound = (...start: DataPath): boolean =>
      !faulty.some(({ path }) => start.every((step, index) => path[index] === step));

    const before = this.problems.length;
    if (isSound("include"))
      for (const [index, inclusion] of [data.include ?? []].flat().entries())
        this.include(file, inclusion, { document, path: ["include", index] });
    const isIncluded = isSound("include") && !this.problems.slice(before).some(isError);
    if (isIncluded && isSound("severities")) this.setSeverities(file, data.severities ?? {}, document);
    const queries = isIncluded && isSound("queries") ? this.addQueries(file, data.queries ?? {}, document) : null;
    data.rules?.forEach((rule, index) => {
      if (isSound("rules", index)) this.addRule(file, rule, { document, path: ["rules", index] }, queries);
    });
    data.examples?.forEach((example, index) => file.examples.push({ example, document, path: ["examples", index] }));
    file.description ||= data.description ?? "";
  }

  private include(file: FileInProgress, inclusion: string | Inclusion, { document, path }: Entry): void {
    const { from, only, except } = typeof inclusion === "string" ? ({ from: inclusion } as Inclusion) : inclusion;
    const refuse = (message: string, ...steps: DataPath): void =>
      this.report(document, [{ path: [...path, ...steps], message }]);
    const found = findRuleFile(from, file.origin, this.options);
    if (typeof found === "string") return refuse(found, "from");
    const included = this.open(found);
    if (included === null) return refuse("a file cannot include itself, nor one that includes it", "from");
    const choice = { only: only === undefined ? only : [only].flat(), except: [except ?? []].flat() };
    for (const key of this.problems.some(isError) ? [] : (["only", "except"] as const))
      for (const [index, name] of (choice[key] ?? []).entries()) {
        const mistake = mistakeInName(name, idsOf(included.rules));
        if (mistake !== null) refuse(mistake, key, index);
      }
    file.includes.push(included);
    file.rules.push(...included.rules.filter(({ definition }) => isChosen(definition.id, choice)));
    for (const [name, query] of included.queries) file.queries.set(name, query);
  }

  private setSeverities(
    file: FileInProgress,
    severities: NonNullable<RuleFile["severities"]>,
    document: DataDocument,
  ): void {
    // So that the name of one rule wins over that of its group.
    for (const [name, severity] of Object.entries(severities).sort(([a], [b]) => a.length - b.length)) {
      const message = mistakeInName(name, idsOf(file.rules));
      if (message !== null) this.report(document, [{ path: ["severities", name], isKey: true, message }]);
      file.rules = file.rules.map((rule) =>
        isNamedBy(rule.definition.id, name) ? { ...rule, definition: { ...rule.definition, severity } } : rule,
      );
    }
  }

  /** Null if one has a mistake. Each is kept written out, so it means the same in a file that includes it. */
  private addQueries(
    file: FileInProgress,
    own: Readonly<Record<string, DataMap>>,
    document: DataDocument,
  ): NamedQueries | null {
    const queries = new NamedQueries(new Map([...file.queries, ...Object.entries(own)]));
    const mistakes = Object.entries(own).flatMap(([name, query]) => {
      const result = queries.expand(query, ["queries", name]);
      if ("mistake" in result) return result.mistake;
      file.queries.set(name, result.expanded);
      return file.origin.kind === "recipe" ? [] : mistakesInQuery(result.expanded, ["queries", name], this.options);
    });
    this.report(document, mistakes);
    return mistakes.every(({ isWarning }) => isWarning) ? queries : null;
  }

  /** Without `queries`, a rule that uses one cannot be judged. */
  private addRule(file: FileInProgress, written: DataMap, entry: Entry, queries: NamedQueries | null): void {
    const result = (queries ?? new NamedQueries(new Map())).expand(written, entry.path);
    if ("mistake" in result) return this.report(entry.document, queries === null ? [] : [result.mistake]);
    const reading = new Reading();
    const definition = RULE.read(result.expanded, entry.path, reading) as RuleDefinition;
    if (reading.mistakes.length > 0) return this.report(entry.document, reading.mistakes);
    const rule = { definition, origin: file.origin, entry };
    file.rules.push(rule);
    if (file.origin.kind !== "recipe") this.compile(rule);
  }
}
