import { encodeUtf8 } from "../../source/encoding/bytes.js";
import { printable } from "../../source/printable.js";
import { UsageError } from "../exit.js";
import type { InputOptions } from "../options.js";
import { streams } from "../output/streams.js";
import { statsOf } from "../../node/files/file-system.js";
import type { Input } from "../../node/files/input.js";
import { InputQueue } from "./queue.js";
import type { FileLister, ListOptions } from "../../node/files/list.js";
import { readFile, readStream } from "../../node/files/read.js";
import type { SelectionOptions } from "./selection.js";
import { hasPipedInput, standardInput } from "./stdin.js";
import { type FileChoice, isChosen } from "../../node/files/choice.js";
import { templateLanguageOf } from "../../templates/extensions.js";

/** The inputs that a command line names: `-e` first, then the paths in order. */
export async function findInputs(
  paths: readonly string[],
  options: InputOptions & SelectionOptions,
  limit: number,
  choice: FileChoice = "ruby",
): Promise<InputQueue> {
  const { ignore = [], template, since, staged, stdinPath } = options;
  const listing = { ignore, isWanted: (path: string) => isChosen(choice, path) };
  if (stdinPath !== undefined)
    return new InputQueue([await namedStandardInput(stdinPath, paths, options, limit)].values());
  if (since !== undefined || staged) return new InputQueue((await changedInputs(paths, options, listing)).values());
  const inputs = (options.eval ?? []).map((code): Input => ({
    path: "-e",
    origin: "argument",
    bytes: encodeUtf8(code),
    template,
  }));
  if (paths.length === 0)
    return new InputQueue((inputs.length > 0 ? inputs : [{ ...implicitInput(options, limit), template }]).values());
  const { FileLister } = await import("../../node/files/list.js");
  const lister = new FileLister(listing);
  return new InputQueue(withListed(inputs, paths, lister, options, limit));
}

/** No line counts of a file that is ignored, and a filter still passes its text on. */
async function namedStandardInput(
  path: string,
  paths: readonly string[],
  { ignore = [], template = templateLanguageOf(path) }: InputOptions,
  limit: number,
): Promise<Input> {
  if (paths.some((given) => given !== "-"))
    throw new UsageError("--stdin-path names standard input, so no path goes with it");
  const { Exclusions } = await import("../../node/files/exclusions.js");
  const changedLines = new Exclusions(ignore).inPath(path)(path, false) ? [] : undefined;
  return { ...standardInput(limit), path, hasPath: true, template, changedLines };
}

async function changedInputs(
  paths: readonly string[],
  { since, template }: InputOptions & SelectionOptions,
  listing: Required<ListOptions>,
): Promise<Input[]> {
  const { listChanged } = await import("../../node/files/changed-list.js");
  try {
    return listChanged(paths, since, listing).map((input) => ({
      ...input,
      template: (paths.includes(input.path) ? template : undefined) ?? templateLanguageOf(input.path),
    }));
  } catch (error) {
    throw new UsageError(`${since === undefined ? "--staged" : "--since"}: ${printable((error as Error).message)}`);
  }
}

function implicitInput(options: InputOptions, limit: number): Input {
  if (!hasPipedInput(options, limit)) {
    throw new UsageError("no input: give files, folders, a quoted glob or -e CODE, or pipe code in");
  }
  const input = standardInput(limit);
  if (input.bytes?.length === 0) {
    streams.err(`${input.path}: warning: the input is empty; to read files, name them or a folder such as \`.\`\n`);
  }
  return input;
}

function* withListed(
  first: Input[],
  paths: readonly string[],
  lister: FileLister,
  { template }: InputOptions,
  limit: number,
): Generator<Input> {
  yield* first;
  for (const given of new Set(paths)) {
    if (given === "-") {
      yield { ...standardInput(limit), template };
      continue;
    }
    // The files of a folder were chosen by their names, so their names say what they are.
    const isFolder = statsOf(given)?.isDirectory() === true;
    for (const listed of lister.list(given)) {
      const { path, origin } = listed;
      yield {
        template: (isFolder ? undefined : template) ?? templateLanguageOf(path),
        ...(origin === "file" ? listed : readStream(path, () => readFile(path, limit), limit)),
      };
    }
  }
}
