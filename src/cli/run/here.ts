// Runs inputs on the main thread.
import { useOverflowHandler } from "../../source/support/stack.js";
import { Status } from "../exit.js";
import type { InputQueue } from "../input/queue.js";
import { streams } from "../output/streams.js";
import type { OutputChunk } from "./protocol.js";
import type { FileOutcome, Sink } from "./report.js";
import type { Finish, Runner } from "./task.js";

type GoesOn = (outcome: FileOutcome) => boolean;

/** False if the stack is too small for an input. That one and those after it are then still in the queue. */
export async function runHere(
  queue: InputQueue,
  runner: Runner,
  writesFiles: boolean,
  goesOn: GoesOn,
): Promise<boolean> {
  const unwritten: Finish[] = [];
  let hasOverflowed = false;
  useOverflowHandler(() => (hasOverflowed = true));
  // After an overflow the task runs on to its error, which is not the last word: a worker does the input again.
  const output: Sink = {
    write(stream, chunk) {
      if (!hasOverflowed) streams.write(stream, chunk);
    },
  };
  const onExit = (status: number): void => reportEarlyExit(status, writesFiles);
  process.on("exit", onExit);
  try {
    for (let input; (input = queue.peek(0)) !== undefined; queue.take(1)) {
      const start = (sink: Sink): Promise<Finish> => runner(input, queue.position, sink);
      const finish = await (writesFiles ? withOutputHeld(start) : start(output));
      if (hasOverflowed) break;
      if (writesFiles) unwritten.push(finish);
      else if (!goesOn(finish())) break;
    }
  } finally {
    useOverflowHandler(() => {});
    process.off("exit", onExit);
  }
  await finishAll(unwritten, goesOn);
  return !hasOverflowed;
}

export async function runInTurn(queue: InputQueue, runner: Runner, goesOn: GoesOn): Promise<void> {
  (await import("./interruption.js")).deferSignals();
  for (let input; (input = queue.peek(0)) !== undefined; queue.take(1)) {
    goesOn((await runner(input, queue.position, streams))());
    await new Promise(setImmediate);
  }
}

/** A rule may call `process.exit(0)`, which must not pass for a finished run. */
function reportEarlyExit(status: number, writesFiles: boolean): void {
  streams.finalMessage(`error: the module of rules ended the run${writesFiles ? ", so no file was written" : ""}\n`);
  process.exitCode = status || Status.Trouble;
}

// Signals are deferred only once the last rule has run, or Ctrl-C could not stop one that never returns.
async function finishAll(unwritten: readonly Finish[], goesOn: GoesOn): Promise<void> {
  if (unwritten.length === 0) return;
  (await import("./interruption.js")).deferSignals();
  for (const finish of unwritten) {
    goesOn(finish());
    await new Promise(setImmediate);
  }
}

/** Keeps what is said of a file until it is finished, so that messages stay in input order. */
async function withOutputHeld(start: (sink: Sink) => Promise<Finish>): Promise<Finish> {
  const pieces: OutputChunk[] = [];
  const finish = await start({ write: (stream, chunk) => void pieces.push([stream, chunk]) });
  return () => {
    const outcome = finish();
    for (const [stream, chunk] of pieces) streams.write(stream, chunk);
    return outcome;
  };
}
