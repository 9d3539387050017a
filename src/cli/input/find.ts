import { encodeUtf8 } from "../../source/encoding/bytes.js";
import { UsageError } from "../exit.js";
import type { InputOptions } from "../options.js";
import { streams } from "../output/streams.js";
import { statsOf } from "../../node/files/file-system.js";
import type { Input } from "../../node/files/input.js";
import { InputQueue } from "./queue.js";
import type { FileLister } from "../../node/files/list.js";
import { readFile, readStream } from "../../node/files/read.js";
import { hasPipedInput, standardInput } from "./stdin.js";
import { type FileChoice, isChosen, templateLanguageOf } from "../../node/files/views.js";

/** The inputs that a command line names: `-e` first, then the paths in order. */
export async function findInputs(
  paths: readonly string[],
  options: InputOptions,
  limit: number,
  choice: FileChoice = "ruby",
): Promise<InputQueue> {
  const { ignore, template } = options;
  const inputs = (options.eval ?? []).map((code): Input => ({
    path: "-e",
    origin: "argument",
    bytes: encodeUtf8(code),
    template,
  }));
  if (paths.length === 0)
    return new InputQueue((inputs.length > 0 ? inputs : [{ ...implicitInput(options, limit), template }]).values());
  const { FileLister } = await import("../../node/files/list.js");
  const lister = new FileLister({ ignore, isWanted: (path) => isChosen(choice, path) });
  return new InputQueue(withListed(inputs, paths, lister, options, limit));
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
