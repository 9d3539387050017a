import type { ResourceLimits, Worker } from "node:worker_threads";
import { describeError } from "../../node/system-errors.js";
import { Status } from "../exit.js";
import { host } from "../host.js";
import type { Input } from "../../node/files/input.js";
import type { InputQueue } from "../input/queue.js";
import { loadPalette, type Palette } from "../output/palette.js";
import { fileProblemText } from "../output/problems.js";
import { Stream, streams } from "../output/streams.js";
import { tuneForLargeFile, tuneForWorkers } from "./engine.js";
import { deferSignals, stopWriting, writeGate } from "./interruption.js";
import {
  type Batch,
  Cell,
  type Delivery,
  NO_MORE_WORK,
  lengthOf,
  NEEDS_LARGE_HEAP,
  NO_INPUT,
  type OutputChunk,
  type WorkerSetup,
} from "./protocol.js";
import type { FileOutcome } from "./report.js";
import { availableResources, defaultWorkerCount, workerLimits } from "./resources.js";
import type { Assignment } from "./task.js";

const LARGEST_BATCH = 32;
/** Batches shrink towards the end, so that the workers finish together. */
const BATCHES_PER_WORKER = 4;
const QUIET: FileOutcome = { status: Status.Ok, counts: null };

/** An input that was handed out and whose output is not all written. */
interface Slot {
  readonly index: number;
  readonly input: Input;
  /** Each with the cells of the worker that waits for it to be written, if one does. */
  readonly output: { readonly pieces: readonly OutputChunk[]; readonly cells: Int32Array | null }[];
  outcome: FileOutcome | null;
}

interface Thread {
  readonly worker: Worker;
  readonly cells: Int32Array;
  /** Handed to it and unfinished, in order. */
  readonly slots: Slot[];
}

/** Runs the inputs on worker threads and writes their output in input order, until `goesOn` says no. */
export async function runInWorkers(
  queue: InputQueue,
  assignment: Assignment,
  jobs: number | undefined,
  goesOn: (outcome: FileOutcome) => boolean,
): Promise<void> {
  const resources = availableResources();
  const count = queue.remaining(jobs ?? defaultWorkerCount(resources));
  const limitsOf = (hasLargeHeap: boolean): ResourceLimits => workerLimits(resources, count, hasLargeHeap);
  const pool = new Pool(queue, assignment, limitsOf, await loadPalette(assignment.colorsErrors), goesOn);
  if (assignment.writesFiles) deferSignals();
  try {
    await pool.run(count);
  } finally {
    pool.stop();
  }
}

class Pool {
  private readonly threads = new Set<Thread>();
  private readonly slots = new Map<number, Slot>();
  private written: number;
  private isDismissed = false;
  private isTuned = false;
  private finish: () => void = () => {};
  private abort: (error: unknown) => void = () => {};

  constructor(
    private readonly queue: InputQueue,
    private readonly assignment: Assignment,
    private readonly limitsOf: (hasLargeHeap: boolean) => ResourceLimits,
    private readonly errorPalette: Palette,
    private readonly goesOn: (outcome: FileOutcome) => boolean,
  ) {
    this.written = queue.position;
  }

  run(threadCount: number): Promise<void> {
    return new Promise((resolve, reject) => {
      [this.finish, this.abort] = [resolve, reject];
      for (let count = 0; count < threadCount; count++) this.startThread(false);
      for (const thread of this.threads) this.send(thread, this.nextBatch());
      for (const thread of this.threads) this.topUp(thread);
    });
  }

  stop(): void {
    if (this.assignment.writesFiles && this.threads.size > 0) stopWriting();
    for (const { worker } of this.threads) void worker.terminate();
    this.threads.clear();
  }

  private startThread(hasLargeHeap: boolean): Thread {
    if (hasLargeHeap) tuneForLargeFile();
    const cells = new Int32Array(new SharedArrayBuffer(Cell.Count * Int32Array.BYTES_PER_ELEMENT));
    cells[Cell.Current] = NO_INPUT;
    const workerData: WorkerSetup = { assignment: this.assignment, cells, writeGate: writeGate(), hasLargeHeap };
    const worker = host().startWorker({ workerData, resourceLimits: this.limitsOf(hasLargeHeap) });
    const thread: Thread = { worker, cells, slots: [] };
    let cause = "the worker thread exited";
    worker.on("message", (deliveries: Delivery[]) => this.handle(thread, () => this.receive(thread, deliveries)));
    worker.on("error", (error) => (cause = describeError(error)));
    worker.on("exit", (code) => {
      this.handle(thread, () => this.replace(thread, code === NEEDS_LARGE_HEAP && !hasLargeHeap ? null : cause));
    });
    this.threads.add(thread);
    return thread;
  }

  private handle(thread: Thread, event: () => void): void {
    if (!this.threads.has(thread)) return;
    try {
      event();
      if (this.writeFinished() && (this.slots.size > 0 || this.queue.remaining(1) > 0 || this.dismiss())) return;
      this.finish();
    } catch (error) {
      this.abort(error);
    }
    this.stop();
  }

  /** Lets the workers that may have run a user's module end by themselves. False once there is none to wait for. */
  private dismiss(): boolean {
    if (this.assignment.isRepeatable) return false;
    if (!this.isDismissed) for (const { worker } of this.threads) worker.postMessage(NO_MORE_WORK);
    this.isDismissed = true;
    return this.threads.size > 0;
  }

  private receive(thread: Thread, deliveries: readonly Delivery[]): void {
    if (!this.isTuned) tuneForWorkers();
    this.isTuned = true;
    for (const { index, pieces, outcome } of deliveries) {
      passQuietSlots(thread, index);
      const slot = thread.slots.at(0);
      if (slot?.index !== index) {
        writePieces(pieces, thread.cells);
        streams.flush();
        continue;
      }
      slot.output.push({ pieces, cells: thread.cells });
      slot.outcome = outcome;
      if (outcome !== null) thread.slots.shift();
    }
    this.topUp(thread);
  }

  /** A new worker takes over from one that ended. If that has a `cause`, the input in its hands takes the blame. */
  private replace(thread: Thread, cause: string | null): void {
    this.threads.delete(thread);
    if (this.isDismissed) return;
    const index = Atomics.load(thread.cells, Cell.Current);
    if (cause !== null && index === NO_INPUT) throw new Error(cause);
    if (!this.assignment.isRepeatable) passQuietSlots(thread, index);
    const position = thread.slots.findIndex((slot) => slot.index === index);
    if (cause !== null && position !== -1) {
      const [blamed] = thread.slots.splice(position, 1);
      const message = fileProblemText(blamed.input.path, cause, this.errorPalette);
      blamed.output.push({ pieces: [[Stream.Err, message]], cells: null });
      blamed.outcome = { status: Status.Trouble, counts: null };
    }
    const rest = thread.slots.length > 0 ? thread.slots : this.nextBatch();
    if (rest.length > 0) this.send(this.startThread(cause === null), rest);
  }

  /** Keeps a second batch waiting, so that a worker never idles while this thread writes or searches. */
  private topUp(thread: Thread): void {
    if (thread.slots.length <= this.batchSize()) this.send(thread, this.nextBatch());
  }

  private batchSize(): number {
    const share = Math.max(1, this.threads.size) * BATCHES_PER_WORKER;
    return Math.ceil(this.queue.remaining(share * LARGEST_BATCH) / share);
  }

  private nextBatch(): Slot[] {
    const first = this.queue.position;
    return this.queue.take(this.batchSize()).map((input, offset) => {
      const slot: Slot = { index: first + offset, input, output: [], outcome: null };
      this.slots.set(slot.index, slot);
      return slot;
    });
  }

  private send(thread: Thread, slots: readonly Slot[]): void {
    if (slots.length === 0) return;
    thread.slots.push(...slots);
    thread.worker.postMessage(slots.map(({ index, input }) => [index, input]) satisfies Batch);
  }

  /** Writes all that is next in order. False if the run is to stop. */
  private writeFinished(): boolean {
    for (let slot; (slot = this.slots.get(this.written)) !== undefined;) {
      const output = slot.output.splice(0);
      for (const { pieces, cells } of output) writePieces(pieces, cells);
      if (slot.outcome === null) {
        // What a slow rule has printed so far should show now.
        if (output.length > 0) streams.flush();
        break;
      }
      this.slots.delete(this.written++);
      if (!this.goesOn(slot.outcome)) return false;
    }
    return true;
  }
}

function passQuietSlots({ slots }: Thread, index: number): void {
  while (slots.length > 0 && slots[0].index < index) {
    slots[0].outcome = QUIET;
    slots.shift();
  }
}

function writePieces(pieces: readonly OutputChunk[], cells: Int32Array | null): void {
  for (const [stream, chunk] of pieces) streams.write(stream, chunk);
  if (cells === null) return;
  Atomics.sub(cells, Cell.Unwritten, lengthOf(pieces));
  Atomics.notify(cells, Cell.Unwritten);
}
