import { availableParallelism } from "node:os";
import type { Worker } from "node:worker_threads";
import { describeError, Status } from "../exit.js";
import { host } from "../host.js";
import type { Input, InputQueue } from "../input/input.js";
import { loadPalette, type Palette } from "../output/palette.js";
import { fileProblemText } from "../output/problems.js";
import { Stream, streams } from "../output/streams.js";
import { type Batch, Cell, type Delivery, lengthOf, NO_INPUT, type Piece, type WorkerSetup } from "./protocol.js";
import type { Outcome } from "./report.js";
import type { Assignment } from "./task.js";

const LARGEST_BATCH = 32;
/** Batches shrink towards the end, so that the workers finish together. */
const BATCHES_PER_WORKER = 4;
const YOUNG_GENERATION_MB = 48;
const QUIET: Outcome = { status: Status.Ok, counts: null };

/** An input that was handed out and whose output is not all written. */
interface Slot {
  readonly index: number;
  readonly input: Input;
  /** Each with the cells of the worker that waits for it to be written, if one does. */
  readonly output: { readonly pieces: readonly Piece[]; readonly cells: Int32Array | null }[];
  outcome: Outcome | null;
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
  jobs: number = availableParallelism(),
  goesOn: (outcome: Outcome) => boolean,
): Promise<void> {
  const pool = new Pool(queue, assignment, await loadPalette(assignment.colorsErrors), goesOn);
  try {
    await pool.run(queue.remaining(jobs));
  } finally {
    pool.stop();
  }
}

class Pool {
  private readonly threads = new Set<Thread>();
  private readonly slots = new Map<number, Slot>();
  private handedOut = 0;
  private written = 0;
  private finish: () => void = () => {};
  private abort: (error: unknown) => void = () => {};

  constructor(
    private readonly queue: InputQueue,
    private readonly assignment: Assignment,
    private readonly errorPalette: Palette,
    private readonly goesOn: (outcome: Outcome) => boolean,
  ) {}

  run(threadCount: number): Promise<void> {
    return new Promise((resolve, reject) => {
      [this.finish, this.abort] = [resolve, reject];
      for (let count = 0; count < threadCount; count++) this.startThread();
      for (const thread of this.threads) this.send(thread, this.nextBatch());
      for (const thread of this.threads) this.topUp(thread);
    });
  }

  stop(): void {
    for (const { worker } of this.threads) void worker.terminate();
    this.threads.clear();
  }

  private startThread(): Thread {
    const cells = new Int32Array(new SharedArrayBuffer(Cell.Count * Int32Array.BYTES_PER_ELEMENT));
    cells[Cell.Current] = NO_INPUT;
    const workerData: WorkerSetup = { assignment: this.assignment, cells };
    const worker = host().startWorker({
      workerData,
      resourceLimits: { maxYoungGenerationSizeMb: YOUNG_GENERATION_MB },
    });
    const thread: Thread = { worker, cells, slots: [] };
    let cause = "the worker thread exited";
    worker.on("message", (delivery: Delivery) => this.handle(thread, () => this.receive(thread, delivery)));
    worker.on("error", (error) => (cause = describeError(error)));
    worker.on("exit", () => this.handle(thread, () => this.replace(thread, cause)));
    this.threads.add(thread);
    return thread;
  }

  private handle(thread: Thread, event: () => void): void {
    if (!this.threads.has(thread)) return;
    try {
      event();
      if (this.writeFinished() && (this.slots.size > 0 || this.queue.remaining(1) > 0)) return;
      this.finish();
    } catch (error) {
      this.abort(error);
    }
    this.stop();
  }

  private receive(thread: Thread, { index, pieces, outcome }: Delivery): void {
    passQuietSlots(thread, index);
    const [slot] = thread.slots;
    slot.output.push({ pieces, cells: thread.cells });
    slot.outcome = outcome;
    if (outcome !== null) thread.slots.shift();
    this.topUp(thread);
  }

  /** The input in the hands of a dead worker takes the blame, and a new worker takes the rest. */
  private replace(thread: Thread, cause: string): void {
    this.threads.delete(thread);
    const index = Atomics.load(thread.cells, Cell.Current);
    if (index === NO_INPUT) throw new Error(cause);
    passQuietSlots(thread, index);
    const blamed = thread.slots[0]?.index === index ? thread.slots.shift() : undefined;
    if (blamed !== undefined) {
      const message = fileProblemText(blamed.input.path, cause, this.errorPalette);
      blamed.output.push({ pieces: [[Stream.Err, message]], cells: null });
      blamed.outcome = { status: Status.Trouble, counts: null };
    }
    const rest = thread.slots.length > 0 ? thread.slots : this.nextBatch();
    if (rest.length > 0) this.send(this.startThread(), rest);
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
    return this.queue.take(this.batchSize()).map((input) => {
      const slot: Slot = { index: this.handedOut++, input, output: [], outcome: null };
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
      writeOutput(slot);
      if (slot.outcome === null) break;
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

function writeOutput({ output }: Slot): void {
  for (const { pieces, cells } of output.splice(0)) {
    for (const [stream, chunk] of pieces) streams.write(stream, chunk);
    if (cells === null) continue;
    Atomics.sub(cells, Cell.Unwritten, lengthOf(pieces));
    Atomics.notify(cells, Cell.Unwritten);
  }
}
