// `rubyast/node`: what only Node can do.
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { indexProject, parse, type ParseResult, type Project, type ProjectOptions } from "../index.js";
import type { ParseOptions } from "../parser/options.js";
import type { WithKnownCodes } from "../parser/result.js";
import { printable } from "../source/printable.js";
import { templateLanguageOf } from "../templates/extensions.js";
import { realPath, statsOf, systemPath } from "./files/file-system.js";
import { FileLister } from "./files/list.js";
import { isChosen } from "./files/choice.js";
import { ProjectFolder } from "./project/folder.js";
import { readProject } from "./project/open.js";

/** Reads and parses a file, with its path as the option `path`. One named `*.erb`, `*.haml` or `*.slim` is a template. */
export function parseFile(file: string | URL, options: ParseOptions = {}): WithKnownCodes<ParseResult> {
  const path = typeof file === "string" ? file : fileURLToPath(file);
  return parse(readFileSync(systemPath(path)), { path, template: templateLanguageOf(path), ...options });
}

/** The options of `listRubyFiles`. */
export interface ListOptions {
  /** Globs of files and folders to leave out, as for `--ignore`. */
  readonly ignore?: readonly string[];
  /** Also list the `.erb` files of a folder. */
  readonly templates?: boolean;
  /** List all that a search reads: every kind of template, scripts with a Ruby shebang, YAML with ERB in it. */
  readonly all?: boolean;
  /** Called for each path that cannot be read, which is then passed over. Without it, the first one throws. */
  readonly onError?: (path: string, problem: string) => void;
}

/** The files that the commands would read for these files, folders and globs: each once, less what git ignores. */
export function listRubyFiles(paths: string | readonly string[], options: ListOptions = {}): string[] {
  const { ignore, templates = false, all = false, onError = fail } = options;
  const choice = all ? "all" : templates ? "erb" : "ruby";
  const lister = new FileLister({ ignore, isWanted: (path) => isChosen(choice, path) });
  const files: string[] = [];
  for (const given of [paths].flat()) {
    for (const { path, problem } of lister.list(given)) {
      if (problem === undefined) files.push(path);
      else onError(path, problem);
    }
  }
  return files;
}

/** The options of `openProject`. */
export interface OpenProjectOptions extends Omit<ProjectOptions, "template">, Pick<ListOptions, "ignore" | "onError"> {
  /** False leaves the cache of facts out, as `--no-cache` does. */
  readonly cache?: boolean;
}

/** Indexes all the Ruby and the templates in a folder, less what git ignores. The paths of the project are from that folder. */
export function openProject(folder: string | URL, options: OpenProjectOptions = {}): Project {
  const { ignore, onError = fail, cache, ...reading } = options;
  const path = typeof folder === "string" ? folder : fileURLToPath(folder);
  if (!statsOf(path)?.isDirectory()) fail(path, "there is no such folder");
  return readProject(
    indexProject([], reading),
    new ProjectFolder([realPath(path)], ignore),
    { ...reading, cache },
    onError,
  );
}

function fail(path: string, problem: string): never {
  throw new Error(`${printable(path)}: ${problem}`);
}
