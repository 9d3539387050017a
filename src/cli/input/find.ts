import { fstatSync, lstatSync, realpathSync, type Stats, statSync } from "node:fs";
import { describeError, errorCode, UsageError } from "../exit.js";
import type { InputOptions } from "../options.js";
import { Stream } from "../output/streams.js";
import type { Exclusion } from "./exclusions.js";
import { type Input, InputQueue, unreadable } from "./input.js";
import { readDescriptor, readFile, tooLarge } from "./read.js";

export interface Search {
  readonly isExcluded: Exclusion;
  /** False if the file or folder with this real path was already found, so that no file is rewritten twice. */
  isNew(realPath: string): boolean;
}

const GLOB_SYNTAX = /[*?[{]|[+@!]\(/;

/** The inputs that a command line names: `-e` first, then the paths in order. */
export async function findInputs(paths: readonly string[], options: InputOptions, limit: number): Promise<InputQueue> {
  const fragments = options.eval ?? [];
  const nothingNamed = paths.length + fragments.length === 0;
  if (nothingNamed && !hasPipedInput()) {
    throw new UsageError("no input: give files, folders, a quoted glob or -e CODE, or pipe code in");
  }
  const search = await createSearch(options.ignore ?? []);
  const sources: Iterable<Input>[] = [
    fragments.map((code) => ({ path: "-e", origin: "argument", bytes: Buffer.from(code) })),
  ];
  for (const path of nothingNamed ? ["-"] : new Set(paths)) sources.push(await expand(path, search, limit));
  return new InputQueue(concatenated(sources));
}

export function hasPipedInput(): boolean {
  return !fstatSync(Stream.In).isCharacterDevice();
}

async function createSearch(globs: readonly string[]): Promise<Search> {
  const isExcluded = globs.length === 0 ? () => false : await (await import("./exclusions.js")).exclusionOf(globs);
  const seen = new Set<string>();
  return { isExcluded, isNew: (realPath) => seen.size < seen.add(realPath).size };
}

async function expand(path: string, search: Search, limit: number): Promise<Iterable<Input>> {
  if (path === "-") return [streamed("(stdin)", () => readDescriptor(Stream.In, limit), limit)];
  let stats: Stats;
  try {
    stats = statSync(path);
  } catch (error) {
    return expandMissing(path, error, search);
  }
  if (stats.isDirectory()) return (await import("./folder.js")).filesInFolder(path, search);
  if (stats.isFile()) return namedFiles([path], search);
  return [streamed(path, () => readFile(path, limit), limit)];
}

async function expandMissing(path: string, error: unknown, search: Search): Promise<Iterable<Input>> {
  if (!GLOB_SYNTAX.test(path)) return [unreadable(path, whyMissing(path, error))];
  const { matches, problems } = (await import("./glob.js")).expandGlob(path);
  if (matches.length + problems.length === 0) return [unreadable(path, "no file matches this glob")];
  return concatenated([
    problems.filter((folder) => !search.isExcluded(folder.path, true)),
    namedFiles(matches, search),
  ]);
}

function* namedFiles(paths: readonly string[], search: Search): Generator<Input> {
  for (const path of paths) {
    if (search.isExcluded(path, false)) continue;
    try {
      if (search.isNew(realpathSync.native(path))) yield { path, origin: "file" };
    } catch (error) {
      yield unreadable(path, whyMissing(path, error));
    }
  }
}

export function whyMissing(path: string, error: unknown): string {
  const isLink = errorCode(error) === "ENOENT" && lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink();
  return isLink ? "the target of this symbolic link does not exist" : describeError(error);
}

/** Standard input or a named pipe, which can be read only once. */
function streamed(path: string, read: () => Uint8Array | null, limit: number): Input {
  try {
    const bytes = read();
    return bytes === null ? unreadable(path, tooLarge(limit)) : { path, origin: "stdin", bytes };
  } catch (error) {
    return unreadable(path, describeError(error));
  }
}

function* concatenated(sources: readonly Iterable<Input>[]): Generator<Input> {
  for (const source of sources) yield* source;
}
