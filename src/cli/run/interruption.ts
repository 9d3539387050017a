// Lets a signal end a run that changes files only between two files, so that no temporary file is left.
import { constants } from "node:os";
import { streams } from "../output/streams.js";

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;
/** A worker that died while writing never says that it is done. */
const LONGEST_WAIT_MILLISECONDS = 10_000;

const enum Cell {
  /** How many threads are writing a file. */
  Writers,
  /** 1 once none may start to. */
  Closed,
  Count,
}

let gate: Int32Array = new Int32Array(new SharedArrayBuffer(Cell.Count * Int32Array.BYTES_PER_ELEMENT));

let undoAll: (() => void) | null = null;

/** What the main thread gives to each worker, for `useWriteGate`. */
export function writeGate(): Int32Array {
  return gate;
}

export function useWriteGate(shared: Int32Array): void {
  gate = shared;
}

/** The process does not end while `write` runs. If it is about to, `write` does not start. */
export function uninterrupted<Result>(write: () => Result): Result {
  Atomics.add(gate, Cell.Writers, 1);
  const isClosed = Atomics.load(gate, Cell.Closed) === 1;
  try {
    if (!isClosed) return write();
  } finally {
    Atomics.sub(gate, Cell.Writers, 1);
    Atomics.notify(gate, Cell.Writers);
  }
  for (;;) Atomics.wait(gate, Cell.Closed, 1);
}

/** Waits for the files that workers are writing, and lets them start no other. */
export function stopWriting(): void {
  Atomics.store(gate, Cell.Closed, 1);
  for (let writers; (writers = Atomics.load(gate, Cell.Writers)) > 0;) {
    if (Atomics.wait(gate, Cell.Writers, writers, LONGEST_WAIT_MILLISECONDS) === "timed-out") return;
  }
}

/** From now on a signal waits for this thread's event loop, so the thread must run nothing that could take for ever. */
export function deferSignals(): void {
  if (process.listeners("exit").includes(stopWriting)) return;
  process.on("exit", stopWriting);
  for (const signal of SIGNALS) process.on(signal, () => endBy(signal));
}

/** Runs the steps in turn. A signal before the last is over ends the run, once `undo` has taken them back. */
export async function undoingOnSignal(steps: readonly (() => void)[], undo: () => void): Promise<void> {
  deferSignals();
  undoAll = undo;
  try {
    for (const step of steps) {
      step();
      await new Promise(setImmediate);
    }
    // The first turn of the event loop may have been past the point at which it looks for signals.
    await new Promise(setImmediate);
  } finally {
    undoAll = null;
  }
}

function endBy(signal: (typeof SIGNALS)[number]): void {
  stopWriting();
  for (const name of SIGNALS) process.removeAllListeners(name);
  undoAll?.();
  const state = undoAll === null ? "each file is either rewritten or as it was" : "every file is as it was";
  streams.finalMessage(`error: stopped by ${signal}; ${state}\n`);
  // A shell tells death by a signal from an exit code. Windows has no such thing, and process 1 is immune.
  if (process.platform !== "win32") process.kill(process.pid, signal);
  process.exit(128 + constants.signals[signal]);
}
