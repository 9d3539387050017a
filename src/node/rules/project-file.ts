// Finds and reads `.rubyast.yml`.
import { dirname, isAbsolute, join } from "node:path";
import type { AnyRubyVersion } from "../../parser/options.js";
import type { NameRow } from "../../project/names/row.js";
import { RuleFileError, warningsAmong } from "../../rules/document.js";
import { isModule } from "../../rules/find-file.js";
import { readProjectSettings } from "../../rules/project-file.js";
import { RECIPES } from "../../rules/recipes.js";
import { Source } from "../../source/source.js";
import { didYouMean } from "../../source/suggestion.js";
import { statsOf } from "../files/file-system.js";
import { anchored } from "./globs.js";
import { readYamlText } from "./open.js";

/** Plain data. Its paths lead from the current folder, or are absolute. */
export interface ProjectConfig {
  readonly path: string;
  readonly folder: string;
  readonly ruby?: AnyRubyVersion;
  /** For `openRulesOnDisk`. */
  readonly rules: readonly string[];
  /** Those of `rules` that run code. */
  readonly modules: readonly string[];
  /** For `--ignore`. */
  readonly ignore: readonly string[];
  readonly width?: number;
  readonly baseline?: string;
  readonly names: readonly NameRow[];
}

/** `path` is what `findProjectFile` gave. Throws a `RuleFileError`. */
export function readProjectFile(path: string): ProjectConfig {
  const { settings, document } = readProjectSettings(new Source(textOf(path), path));
  const { ruby, width, baseline, names = [] } = settings;
  const folder = dirname(path);
  const fromFolder = (name: string): string => (isAbsolute(name) ? name : join(folder, name));
  const written = [settings.rules ?? []].flat();
  const rules = written.map((name) => {
    const file = fromFolder(name);
    if (RECIPES.includes(name) && !statsOf(file)?.isFile()) return name;
    return RECIPES.includes(file) ? `./${file}` : file;
  });
  warningsAmong(
    written.flatMap((name, index) => {
      if (RECIPES.includes(name) || statsOf(rules[index]) !== null) return [];
      const message = `no such rule file, folder or recipe${didYouMean(name, RECIPES)}`;
      return document.problemOf({ path: ["rules", index], message });
    }),
  );
  const ignore = [settings.ignore ?? []].flat().map((glob) => anchored(glob, folder));
  return {
    path,
    folder,
    ruby,
    rules,
    modules: rules.filter(isModule),
    ignore,
    width,
    baseline: baseline && fromFolder(baseline),
    names,
  };
}

function textOf(path: string): string {
  try {
    return readYamlText(path);
  } catch (error) {
    throw new RuleFileError(`${path}: ${(error as Error).message}`);
  }
}
