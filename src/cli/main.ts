import { type CharsetLibrary, useCharsetLibrary } from "../source/encoding/charset.js";
import { describeError } from "../node/system-errors.js";
import { Status, UsageError } from "./exit.js";
import { type Host, setHost } from "./host.js";
import { commandLine } from "../node/files/file-system.js";
import { printRecord } from "./output/records.js";
import { streams } from "./output/streams.js";

// eslint-disable-next-line @typescript-eslint/no-require-imports -- parsing is synchronous, so `import()` will not do
useCharsetLibrary(() => require("iconv-lite") as CharsetLibrary);

/** Runs one command line and gives its exit code. */
export async function main(args: readonly string[], host: Host): Promise<Status> {
  setHost(host);
  try {
    const { runProgram } = await import("./program.js");
    const status = await runProgram(args);
    streams.flush();
    if (streams.failure !== null) throw new Error(streams.failure);
    return status;
  } catch (error) {
    const message = error instanceof UsageError ? error.message : describeError(error);
    printRecord({ type: "error", message });
    streams.finalMessage(`error: ${message}\n`);
    return Status.Trouble;
  }
}

/** Runs the process's own command line, then ends it, whatever threads or a user's rules have left running. */
export async function run(host: Host): Promise<void> {
  process.exit(await main(commandLine(), host));
}

/** The body of a worker thread. */
export async function serve(host: Host): Promise<void> {
  setHost(host);
  const { serveBatches } = await import("./run/worker.js");
  await serveBatches((await import("./commands/index.js")).loadTask);
}
