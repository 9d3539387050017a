// What a user's code prints. Node's own streams queue it, and lose the queue when the process or a worker ends.
import type { Sink } from "../run/report.js";
import { type Chunk, Stream, streams } from "./streams.js";

type Done = () => void;

let sink: Sink = {
  write(stream, chunk) {
    streams.write(stream, chunk);
    streams.flush();
  },
};

/** For a worker, which does not write by itself. The sink must pass each chunk on at once. */
export function printInto(other: Sink): void {
  sink = other;
}

let isOutputReserved = false;

/** Standard output is one document for a program to read, so what a user's code prints there goes to standard error. */
export function reserveOutput(): void {
  isOutputReserved = true;
}

/** Sends `console.log` and the like the way of the command's own output. */
export function capturePrinting(): void {
  process.stdout.write = writerFor(Stream.Out);
  process.stderr.write = writerFor(Stream.Err);
}

function writerFor(stream: Stream.Out | Stream.Err): NodeJS.WriteStream["write"] {
  return (chunk: Chunk, encoding?: BufferEncoding | Done, done?: Done): boolean => {
    sink.write(
      isOutputReserved ? Stream.Err : stream,
      typeof chunk === "string" && typeof encoding === "string" ? Buffer.from(chunk, encoding) : chunk,
    );
    const callback = typeof encoding === "function" ? encoding : done;
    if (callback) queueMicrotask(callback);
    return true;
  };
}
