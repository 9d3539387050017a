import { on } from "node:events";
import { type MessagePort, parentPort, workerData } from "node:worker_threads";
import { Status } from "../exit.js";
import { printInto } from "../output/printing.js";
import type { Chunk, Stream } from "../output/streams.js";
import { useWriteGate } from "./interruption.js";
import { type Batch, Cell, type Delivery, NO_MORE_WORK, NEEDS_LARGE_HEAP, type WorkerSetup } from "./protocol.js";
import type { FileOutcome, Sink } from "./report.js";
import { createRunner, type Runner, type TaskFactory } from "./task.js";

const DELIVERY_LENGTH = 1 << 18;
const LARGE_FILE_BYTES = 2 * 2 ** 20;
const MOST_UNWRITTEN = 1 << 22;

/** Sends output to the main thread, and waits while too much of it is unwritten. */
class Outbox implements Sink {
  private pieces: [Stream.Out | Stream.Err, Chunk][] = [];
  private deliveries: Delivery[] = [];
  private length = 0;

  constructor(
    private readonly port: MessagePort,
    private readonly cells: Int32Array,
  ) {}

  get hasPieces(): boolean {
    return this.pieces.length > 0;
  }

  write(stream: Stream.Out | Stream.Err, chunk: Chunk): void {
    const last = this.pieces.at(-1);
    if (last?.[0] === stream && typeof last[1] === "string" && typeof chunk === "string") last[1] += chunk;
    // A view would be sent with the whole buffer behind it.
    else this.pieces.push([stream, typeof chunk === "string" ? chunk : new Uint8Array(chunk)]);
    this.length += chunk.length;
    if (this.length >= DELIVERY_LENGTH) this.sendSoFar();
  }

  sendSoFar(): void {
    this.pack(null);
    this.send();
  }

  pack(outcome: FileOutcome | null): void {
    this.deliveries.push({ index: this.cells[Cell.Current], pieces: this.pieces, outcome });
    this.pieces = [];
  }

  send(): void {
    const { cells } = this;
    Atomics.add(cells, Cell.Unwritten, this.length);
    this.port.postMessage(this.deliveries, buffersIn(this.deliveries));
    this.deliveries = [];
    this.length = 0;
    for (let unwritten; (unwritten = Atomics.load(cells, Cell.Unwritten)) > MOST_UNWRITTEN;) {
      Atomics.wait(cells, Cell.Unwritten, unwritten);
    }
  }
}

/** The bytes are the outbox's own copies, so they can move to the main thread. */
function buffersIn(deliveries: readonly Delivery[]): ArrayBuffer[] {
  const chunks = deliveries.flatMap(({ pieces }) => pieces.map(([, chunk]) => chunk));
  return chunks.filter((chunk) => typeof chunk !== "string").map(({ buffer }) => buffer as ArrayBuffer);
}

export async function serveBatches(loadTask: (command: string) => Promise<TaskFactory>): Promise<void> {
  if (parentPort === null) throw new Error("not a worker thread");
  const setup = workerData as WorkerSetup;
  const outbox = new Outbox(parentPort, setup.cells);
  useWriteGate(setup.writeGate);
  printInto({
    write(stream, chunk) {
      outbox.write(stream, chunk);
      outbox.sendSoFar();
    },
  });
  const runner = await createRunner(await loadTask(setup.assignment.command), setup.assignment, (size) => {
    if (!setup.hasLargeHeap && size > LARGE_FILE_BYTES) process.exit(NEEDS_LARGE_HEAP);
  });
  for await (const [batch] of on(parentPort, "message")) {
    if (batch === NO_MORE_WORK) process.exit(Status.Ok);
    // An open port would hide that a task waits for something that cannot come.
    parentPort.unref();
    await runBatch(batch as Batch, runner, outbox, setup);
    parentPort.ref();
  }
}

async function runBatch(
  batch: Batch,
  runner: Runner,
  outbox: Outbox,
  { assignment, cells }: WorkerSetup,
): Promise<void> {
  for (const [position, [index, input]] of batch.entries()) {
    Atomics.store(cells, Cell.Current, index);
    const finish = await runner(input, index, outbox);
    const { status, counts, firstPlaces, result } = finish();
    const isQuiet = status === Status.Ok && counts === null && result === undefined && !outbox.hasPieces;
    const isLast = position === batch.length - 1;
    if (isQuiet && !isLast) continue;
    outbox.pack({ status, counts, firstPlaces, result });
    if (isLast || !assignment.isRepeatable) outbox.send();
  }
}
