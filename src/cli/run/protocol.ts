import type { Input } from "../../node/files/input.js";
import type { Chunk, Stream } from "../output/streams.js";
import type { FileOutcome } from "./report.js";
import type { Assignment } from "./task.js";

/** The cells of the memory that a worker shares with the main thread. */
export const enum Cell {
  /** The index of the input in hand, or `NO_INPUT`. It outlives a worker that dies. */
  Current,
  /** The length of the output that was sent and is not yet written. */
  Unwritten,
  Count,
}

export const NO_INPUT = -1;

/** The exit code of a worker that hands a large file, untouched, to a roomy successor. */
export const NEEDS_LARGE_HEAP = 75;

export interface WorkerSetup {
  readonly assignment: Assignment;
  readonly cells: Int32Array;
  readonly writeGate: Int32Array;
  /** Whether its heap can take the largest files. */
  readonly hasLargeHeap: boolean;
}

export type Batch = readonly (readonly [index: number, input: Input])[];

/** Sent in place of a batch when all is done, so that a user's module sees its thread exit. */
export const NO_MORE_WORK = null;

export type OutputChunk = readonly [stream: Stream.Out | Stream.Err, chunk: Chunk];

/**
 * Output of one input. The worker's earlier inputs that had no message went well and had nothing to say. What a user's
 * module prints between two inputs comes with the index of a finished one, or with `NO_INPUT`.
 */
export interface Delivery {
  readonly index: number;
  readonly pieces: readonly OutputChunk[];
  /** Null while more output follows. */
  readonly outcome: FileOutcome | null;
}

export function lengthOf(pieces: readonly OutputChunk[]): number {
  return pieces.reduce((sum, [, chunk]) => sum + chunk.length, 0);
}
