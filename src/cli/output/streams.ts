import { fstatSync, writeSync } from "node:fs";
import { describeError, errorCode } from "../exit.js";

export const enum Stream {
  In = 0,
  Out = 1,
  Err = 2,
}

export type Chunk = string | Uint8Array;

/** Nothing more can be written, which ends the run. */
export class OutputFailure extends Error {}

const BUFFER_LENGTH = 1 << 16;
const ERASE_LINE = "\r\x1b[K";
const RETRY_MILLISECONDS = 2;

/** A descriptor that another process made non-blocking refuses with EAGAIN instead of waiting. */
export function whenReady(transfer: () => number): number {
  for (;;) {
    try {
      return transfer();
    } catch (error) {
      if (errorCode(error) !== "EAGAIN") throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, RETRY_MILLISECONDS);
    }
  }
}

const terminals: (boolean | undefined)[] = [];

// Asking `process.stdout` loads Node's network and stream modules, which takes longer than parsing a small file.
export function isTerminal(stream: Stream.Out | Stream.Err): boolean {
  return (terminals[stream] ??= fstatSync(stream).isCharacterDevice() && nodeStream(stream).isTTY === true);
}

function nodeStream(stream: Stream): NodeJS.WriteStream {
  return stream === Stream.Out ? process.stdout : process.stderr;
}

/** Standard output and error, in the order written. Writing blocks, so a slow reader slows the run and nothing piles up. */
class Streams {
  /** The reader has gone, as in `rubyast lex . | head`. All further output is dropped. */
  isClosed = false;
  private buffer = "";
  private buffered: Stream.Out | Stream.Err = Stream.Out;
  private showsStatus = false;

  out(chunk: Chunk): void {
    this.write(Stream.Out, chunk);
  }

  err(text: string): void {
    this.write(Stream.Err, text);
  }

  write(stream: Stream.Out | Stream.Err, chunk: Chunk): void {
    if (stream !== this.buffered || typeof chunk !== "string") this.flush();
    this.buffered = stream;
    if (typeof chunk !== "string") return this.send(stream, chunk);
    this.buffer += chunk;
    if (this.buffer.length >= BUFFER_LENGTH) this.flush();
  }

  flush(): void {
    const text = this.buffer;
    this.buffer = "";
    if (text !== "") this.send(this.buffered, text);
  }

  /** Shows a line on the terminal until anything else is written. */
  showStatus(line: string): void {
    this.flush();
    this.send(Stream.Err, line);
    this.showsStatus = line !== "";
  }

  /** For the message that ends a run, which may be that the streams themselves have failed. */
  lastWords(text: string): void {
    for (const step of [() => this.flush(), () => this.send(Stream.Err, text)]) {
      try {
        step();
      } catch {
        // There is nowhere left to say it; the exit code does.
      }
    }
  }

  private send(stream: Stream.Out | Stream.Err, chunk: Chunk): void {
    if (this.showsStatus) writeAll(Stream.Err, ERASE_LINE);
    this.showsStatus = false;
    this.isClosed ||= !writeAll(stream, chunk);
  }
}

/** False if the pipe is closed. */
function writeAll(stream: Stream.Out | Stream.Err, chunk: Chunk): boolean {
  // A Windows console takes UTF-16, which only Node's own stream provides.
  if (process.platform === "win32" && isTerminal(stream)) {
    nodeStream(stream).write(chunk);
    return true;
  }
  const bytes = typeof chunk === "string" ? Buffer.from(chunk) : chunk;
  try {
    for (let sent = 0; sent < bytes.length;) sent += whenReady(() => writeSync(stream, bytes, sent));
    return true;
  } catch (error) {
    if (["EPIPE", "ECONNRESET", "EOF"].includes(errorCode(error))) return false;
    throw new OutputFailure(`cannot write the output: ${describeError(error)}`);
  }
}

export const streams = new Streams();
