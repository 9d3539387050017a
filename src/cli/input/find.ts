import { encodeUtf8 } from "../../source/bytes.js";
import { UsageError } from "../exit.js";
import type { InputOptions } from "../options.js";
import { streams } from "../output/streams.js";
import { type Input, InputQueue } from "./input.js";
import type { FileLister } from "./list.js";
import { readFile, readStream } from "./read.js";
import { hasPipedInput, standardInput } from "./stdin.js";

/** The inputs that a command line names: `-e` first, then the paths in order. */
export async function findInputs(paths: readonly string[], options: InputOptions, limit: number): Promise<InputQueue> {
  const inputs = (options.eval ?? []).map((code): Input => ({
    path: "-e",
    origin: "argument",
    bytes: encodeUtf8(code),
  }));
  if (paths.length === 0)
    return new InputQueue((inputs.length > 0 ? inputs : [implicitInput(options, limit)]).values());
  const { FileLister } = await import("./list.js");
  return new InputQueue(withListed(inputs, paths, new FileLister({ ignore: options.ignore }), limit));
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

function* withListed(first: Input[], paths: readonly string[], lister: FileLister, limit: number): Generator<Input> {
  yield* first;
  for (const given of new Set(paths)) {
    if (given === "-") {
      yield standardInput(limit);
      continue;
    }
    for (const input of lister.list(given)) {
      yield input.origin === "file" ? input : readStream(input.path, () => readFile(input.path, limit), limit);
    }
  }
}
