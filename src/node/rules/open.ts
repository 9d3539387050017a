// Rule files on disk: from what `--rules` or the project file names to open rules.
import { join, parse } from "node:path";
import { RuleFileError } from "../../rules/document.js";
import { isModule, type RuleInput } from "../../rules/find-file.js";
import { type OpenOptions, type OpenRules, openRules } from "../../rules/load.js";
import { RECIPES } from "../../rules/recipes.js";
import { isMap } from "../../rules/shape.js";
import { readFolder, realPath, statsOf } from "../files/file-system.js";
import { isRubyFile } from "../files/ruby-files.js";
import { readUtf8 } from "../files/read.js";
import { refusingPromises } from "./synchronous.js";

const MAX_YAML_BYTES = 4 * 2 ** 20;

/** Gives the default export of a module of rules, or throws. */
export type ModuleLoader = (path: string) => Promise<unknown>;

const NO_RULE_FILE = "--rules takes YAML, a folder of it, a module or a recipe, and what to search comes after it";

/** `names` are files, folders of them, modules and recipes. Throws a `RuleFileError`. */
export async function openRulesOnDisk(
  names: readonly string[],
  options: OpenOptions,
  loadModule: ModuleLoader,
): Promise<OpenRules> {
  const inputs: RuleInput[] = [];
  for (const name of new Set(names)) {
    if (isModule(name)) inputs.push({ path: name, data: dataOfModule(name, await loadModule(name)) });
    else inputs.push(...(isRuleFolder(name) ? ruleFilesIn(name) : [name]));
  }
  return openRules(inputs, { ...options, read: readRuleFile, identify });
}

/** A file of a recipe's name comes first. A folder does not, since `rails` may well be one. */
function isRuleFolder(name: string): boolean {
  return statsOf(name)?.isDirectory() === true && !RECIPES.includes(name);
}

function ruleFilesIn(folder: string): string[] {
  const filesIn = (path: string): string[] =>
    readFolder(path)
      .filter(({ name }) => !name.startsWith("."))
      .flatMap((entry) => (entry.isDirectory() ? filesIn(join(path, entry.name)) : join(path, entry.name)));
  const files = filesIn(folder).filter((path) => /\.ya?ml$/i.test(path));
  if (files.length === 0) throw new RuleFileError(`${folder}: this folder has no rule file; ${NO_RULE_FILE}`);
  return files.sort();
}

/** A pipe has no real path. */
function identify(path: string): string {
  return statsOf(path)?.isFile() ? realPath(path) : path;
}

function readRuleFile(path: string): string | null {
  const stats = statsOf(path);
  if (stats === null || (stats.isDirectory() && RECIPES.includes(parse(path).base))) return null;
  if (isRubyFile(path)) throw new Error(`this is no rule file; ${NO_RULE_FILE}`);
  return readYamlText(path);
}

/** Throws an error whose message is the reason. */
export function readYamlText(path: string): string {
  return readUtf8(path, MAX_YAML_BYTES);
}

/** The default export is a rule, a list of rules, or what a YAML file holds. There a rule may do without an id. */
function dataOfModule(path: string, exported: unknown): unknown {
  if (typeof exported === "function")
    throw new RuleFileError(`${path}: this exports a visitor, which only \`rewrite --load\` runs`);
  const data = isMap(exported) && ("rules" in exported || "include" in exported) ? exported : { rules: exported };
  if (!("rules" in data)) return data;
  const name = parse(path)
    .name.replace(/[^A-Za-z0-9]+/g, "-")
    .replace(/^-?$|^-/, "rule");
  const rules = [data.rules]
    .flat()
    .map((rule: unknown, index) => (isMap(rule) ? { id: `${name}/${index + 1}`, ...refusingPromises(rule) } : rule));
  return { ...data, rules };
}
