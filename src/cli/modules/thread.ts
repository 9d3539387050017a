// Makes this thread ready to run a user's modules.
import { isMainThread } from "node:worker_threads";
import { describeError } from "../../node/system-errors.js";
import { Status } from "../exit.js";
import { capturePrinting } from "../output/printing.js";
import { streams } from "../output/streams.js";
import { withPlace } from "./errors.js";
import { provideLibrary } from "./library.js";

/** The library's own calls must not crowd the module's out of a stack trace. */
const STACK_TRACE_LIMIT = 100;

let isPrepared = false;

export function prepareThread(): void {
  if (isPrepared) return;
  isPrepared = true;
  provideLibrary();
  capturePrinting();
  Error.stackTraceLimit = STACK_TRACE_LIMIT;
  process.on("uncaughtException", endWithStrayError);
}

/** For what a timer throws, or a promise that nothing waits for. The pool reports the end of a worker. */
function endWithStrayError(error: unknown): void {
  const message = describeError(withPlace(error));
  if (!isMainThread) throw new Error(message);
  streams.finalMessage(`error: ${message}\n`);
  process.exit(Status.Trouble);
}
