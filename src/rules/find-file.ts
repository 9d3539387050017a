// From the name of a rule file or a recipe to its data.
import { Source } from "../source/source.js";
import { didYouMean } from "../source/suggestion.js";
import { once } from "../source/support/once.js";
import { type DataDocument, plainDocument } from "./document.js";
import { recipeFile, RECIPES } from "./recipes.js";
import type { RuleOrigin } from "./rule-set.js";
import { readYaml, type YamlFile } from "./yaml/read.js";

/** A recipe or a path that `read` knows; or the YAML of a rule file; or what such a file holds, as data. */
export type RuleInput =
  string | { readonly path: string; readonly text: string } | { readonly path: string; readonly data: unknown };

/** How rule files are reached. */
export interface RuleReader {
  /** The text of a file, or null if there is none. What it throws is told as the reason. Without it, only recipes have names. */
  readonly read?: (path: string) => string | null;
  /** @internal The one path of a file that has several. */
  readonly identify?: (path: string) => string;
}

export interface FoundFile {
  readonly origin: RuleOrigin;
  /** Equal for the same file. */
  readonly key: string;
  contents(): YamlFile;
}

/** `includer` is the file that names it. A text is the reason why it cannot be had. */
export function findRuleFile(input: RuleInput, includer: RuleOrigin | null, reader: RuleReader): FoundFile | string {
  const file = (path: string, kind: RuleOrigin["kind"], contents: FoundFile["contents"]): FoundFile => ({
    origin: { name: path, kind },
    key: `file ${reader.identify?.(path) ?? pathFrom("", path)}`,
    contents,
  });
  const yaml = (path: string, text: string): FoundFile => file(path, "yaml", () => readYaml(new Source(text, path)));
  if (typeof input !== "string") {
    if ("text" in input) return yaml(input.path, input.text);
    return file(input.path, "data", () => ({ documents: [plainDocument(input.path, input.data)], errors: [] }));
  }
  if (includer?.kind === "recipe") return recipe(input);
  const path = includer === null ? input : pathFrom(folderOf(includer.name), input);
  if (isModule(path)) return "a rule file runs no code, so it cannot include a module";
  try {
    const text = reader.read?.(path) ?? null;
    return text === null ? recipe(input) : yaml(path, text);
  } catch (error) {
    return (error as Error).message;
  }
}

export function isModule(name: string): boolean {
  return /\.[cm]?[jt]s$/.test(name);
}

/** With its last slash, or empty. */
export function folderOf(path: string): string {
  return path.replace(/[^\\/]*$/, "");
}

function pathFrom(folder: string, path: string): string {
  const steps: string[] = [];
  for (const step of (/^(?:[A-Za-z]:)?[\\/]/.test(path) ? path : folder + path).split("/")) {
    if (step === ".." && /^(?!\.\.$)[^\\]+$/.test(steps.at(-1) ?? "")) steps.pop();
    else if (step !== ".") steps.push(step);
  }
  return steps.join("/");
}

/** Its YAML was read by the build, and is read again only to tell a place. */
function recipe(name: string): FoundFile | string {
  const found = recipeFile(name);
  if (found === null) {
    const advice = didYouMean(name.replace(/\.ya?ml$/, ""), RECIPES) || "; `rubyast rules list` shows the recipes";
    return `no such rule file or recipe${advice}`;
  }
  const written = once(() => readYaml(new Source(found.text, name)).documents[0]);
  const document = (): DataDocument => ({
    data: JSON.parse(found.json),
    describe: (path) => written().describe(path),
    problemOf: (mistake) => written().problemOf(mistake),
  });
  return {
    origin: { name, kind: "recipe" },
    key: `recipe ${name}`,
    contents: () => ({ documents: [document()], errors: [] }),
  };
}
