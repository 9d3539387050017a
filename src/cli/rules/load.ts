// Finds what `--rules` names: a YAML file, a module of rules, or a recipe.
import { isUtf8 } from "node:buffer";
import { dirname, parse } from "node:path";
import type { SearchOptions } from "../../search/input.js";
import { describePlace, type Diagnostic, isError } from "../../source/diagnostic.js";
import { printable } from "../../source/printable.js";
import { Source } from "../../source/source.js";
import { didYouMean } from "../../source/suggestion.js";
import { describeError } from "../../node/system-errors.js";
import { UsageError } from "../exit.js";
import { statsOf } from "../../node/files/file-system.js";
import { readFile, tooLarge } from "../input/read.js";
import { isRubyFile } from "../../node/files/ruby-files.js";
import { loadDefaultExport } from "../modules/load.js";
import { refusingPromises } from "../modules/promises.js";
import type { InputOptions } from "../options.js";
import { streams } from "../output/streams.js";
import { mistakesInRule } from "../../rules/compile.js";
import { RULE_FILE, type RuleDefinition, type RuleFile } from "../../rules/definition.js";
import { type DataPath, type Mistake, Reading } from "../../rules/shape.js";
import { YamlFile } from "../../rules/yaml.js";
import { showPatternProblem } from "../codemod/pattern-problems.js";

/** The name and the text of each file in recipes/. Filled in by the build. */
declare const RECIPES_AS_JSON: string;

export const RECIPES: ReadonlyMap<string, string> = new Map(JSON.parse(RECIPES_AS_JSON) as [string, string][]);

const MAX_RULE_FILE_BYTES = 4 * 2 ** 20;

/** What a worker needs to have the same rules: plain data, or a module that it loads anew. */
export interface RuleSource {
  readonly name: string;
  /** That of the file. Null for a recipe. */
  readonly folder: string | null;
  /** Null for a module. */
  readonly file: RuleFile | null;
  /** The ids of the rules to run. */
  readonly chosen: readonly string[];
}

export interface RuleChoice extends InputOptions {
  readonly only?: readonly string[];
  readonly except?: readonly string[];
}

export interface OpenRuleFile {
  readonly source: Omit<RuleSource, "chosen">;
  readonly file: RuleFile;
  /** As `path:line:column`, or in a module by keys. */
  describe(path: DataPath): string;
}

/** Shows every mistake, and gives null if there is one. Throws a `UsageError` for a file that cannot be read. */
export async function readRules(names: readonly string[], options: RuleChoice): Promise<RuleSource[] | null> {
  const opened = await openRuleFiles(names, options);
  if (opened === null) return null;
  const { only, except = [] } = options;
  const idsOf = ({ file }: OpenRuleFile): string[] => file.rules.map(({ id }) => id);
  const namesOf = (id: string): string[] => id.split("/").map((_, index, parts) => parts.slice(0, index + 1).join("/"));
  const known = new Set(opened.flatMap(idsOf).flatMap(namesOf));
  const unknown = [...(only ?? []), ...except].find((name) => !known.has(name));
  if (unknown !== undefined)
    throw new UsageError(`no rule has the id \`${printable(unknown)}\`${didYouMean(unknown, known)}`);
  const isAmong = (id: string, list: readonly string[]): boolean => namesOf(id).some((name) => list.includes(name));
  const isChosen = (id: string): boolean => (only === undefined || isAmong(id, only)) && !isAmong(id, except);
  if (!opened.flatMap(idsOf).some(isChosen)) throw new UsageError("--only and --except leave no rule to run");
  return opened.map((open) => ({ ...open.source, chosen: idsOf(open).filter(isChosen) }));
}

export async function openRuleFiles(names: readonly string[], options: InputOptions): Promise<OpenRuleFile[] | null> {
  const opened: OpenRuleFile[] = [];
  const firstUses = new Map<string, string>();
  let isSound = true;
  for (const name of new Set(names)) {
    const yaml = isModule(name) ? null : new YamlFile(new Source(textOf(name), name));
    const reading = new Reading();
    const file = RULE_FILE.read(yaml === null ? await moduleData(name) : yaml.data, [], reading) as RuleFile;
    const describe = (path: DataPath): string =>
      printable(yaml === null ? `${name}: ${path.join(".")}` : describePlace(yaml.source, yaml.placeOf(path)));
    const mistakes = yaml?.errors.length ? [] : mistakesIn(file, reading, options, firstUses, describe);
    const diagnostics: Diagnostic[] =
      yaml === null ? [] : [...yaml.errors, ...mistakes.map((mistake) => yaml.diagnosticOf(mistake))];
    for (const diagnostic of diagnostics.sort((first, second) => first.start - second.start))
      await showPatternProblem({ source: (yaml as YamlFile).source, diagnostic }, options);
    for (const { path, message, isWarning } of yaml === null ? mistakes : [])
      streams.err(`${describe(path)}: ${isWarning ? "warning" : "error"}: ${printable(message)}\n`);
    isSound &&= !diagnostics.some(isError) && mistakes.every(({ isWarning }) => isWarning);
    opened.push({
      source: { name, folder: isRecipe(name) ? null : dirname(name), file: yaml === null ? null : file },
      file,
      describe,
    });
  }
  return isSound ? opened : null;
}

/** `firstUses` has the place of each id so far, in this file or an earlier one. */
function mistakesIn(
  file: RuleFile | undefined,
  { mistakes }: Reading,
  options: SearchOptions,
  firstUses: Map<string, string>,
  describe: (path: DataPath) => string,
): Mistake[] {
  const inRules = (file?.rules ?? []).flatMap((definition, index) => {
    if (mistakes.some(({ path }) => path[0] === "rules" && path[1] === index)) return [];
    const path = ["rules", index];
    const { id } = definition;
    const [first, place] = [firstUses.get(id), [...path, "id"]];
    if (first === undefined) firstUses.set(id, describe(place));
    const repeated =
      first === undefined
        ? []
        : [{ path: place, message: `the id \`${id}\` is repeated: ${first} has it too; give each rule its own` }];
    return [...repeated, ...mistakesInRule(definition, path, { ruby: options.ruby })];
  });
  return [...mistakes, ...inRules];
}

export async function definitionsOf({ name, file, chosen }: RuleSource): Promise<RuleDefinition[]> {
  const { rules } = file ?? ((await moduleData(name)) as RuleFile);
  return rules.filter(({ id }) => chosen.includes(id));
}

function isModule(name: string): boolean {
  return /\.[cm]?[jt]s$/.test(name);
}

/** A file of that name comes first. A folder does not, since `rails` may well be one. */
function isRecipe(name: string): boolean {
  return RECIPES.has(name) && !statsOf(name)?.isFile();
}

function textOf(name: string): string {
  if (isRecipe(name)) return RECIPES.get(name) as string;
  const refuse = (problem: string): UsageError => new UsageError(`${printable(name)}: ${problem}`);
  const stats = statsOf(name);
  if (stats === null)
    throw refuse(
      `no such rule file or recipe${didYouMean(name.replace(/\.ya?ml$/, ""), RECIPES.keys()) || "; `rubyast rules list` shows the recipes"}`,
    );
  if (stats.isDirectory() || isRubyFile(name))
    throw refuse("this is no rule file; --rules takes YAML, a module or a recipe, and what to search comes after it");
  let bytes: Buffer | null;
  try {
    bytes = readFile(name, MAX_RULE_FILE_BYTES);
  } catch (error) {
    throw refuse(describeError(error));
  }
  if (bytes === null) throw refuse(tooLarge(MAX_RULE_FILE_BYTES));
  if (!isUtf8(bytes)) throw refuse("a rule file must be UTF-8; save it in that encoding");
  return bytes.toString();
}

/** The default export is a rule, a list of rules, or what a YAML file holds. There a rule may do without an id. */
async function moduleData(path: string): Promise<unknown> {
  const exported = await loadDefaultExport(path);
  if (typeof exported === "function")
    throw new UsageError(`${printable(path)}: this exports a visitor, which only \`rewrite --load\` runs`);
  const isObject = (value: unknown): value is object => typeof value === "object" && value !== null;
  const data = isObject(exported) && "rules" in exported ? exported : { rules: exported };
  const rules = [data.rules].flat().map((rule: unknown, index) =>
    isObject(rule)
      ? {
          id: `${parse(path)
            .name.replace(/[^A-Za-z0-9]+/g, "-")
            .replace(/^-?$|^-/, "rule")}/${index + 1}`,
          ...refusingPromises(rule),
        }
      : rule,
  );
  return { ...data, rules };
}
