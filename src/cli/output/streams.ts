import { fstatSync, writeSync } from "node:fs";
import { whenReady } from "../../node/files/read.js";
import { describeError, errorCode } from "../../node/system-errors.js";

export const enum Stream {
  In = 0,
  Out = 1,
  Err = 2,
}

export type Chunk = string | Uint8Array;

const BUFFER_LENGTH = 1 << 16;
const ERASE_LINE = "\r\x1b[K";
const CLOSED_PIPE = ["EPIPE", "ECONNRESET", "EOF"];

const terminals: (boolean | undefined)[] = [];

// Asking `process.stdout` loads Node's network and stream modules, which takes longer than parsing a small file.
export function isTerminal(stream: Stream): boolean {
  return (terminals[stream] ??= fstatSync(stream).isCharacterDevice() && nodeStream(stream).isTTY === true);
}

function nodeStream(stream: Stream): NodeJS.ReadStream | NodeJS.WriteStream {
  return stream === Stream.In ? process.stdin : stream === Stream.Out ? process.stdout : process.stderr;
}

/** Standard output and error, in the order written. Writing blocks, so a slow reader slows the run and nothing piles up. */
class Streams {
  /** Set for a run that changes files, which must finish whatever becomes of its output. */
  outlivesReader = false;
  /** Why output was lost, other than by a closed pipe. */
  failure: string | null = null;
  /** What each result starts with, since no thread knows whether its own is the first. The first loses it. */
  separator = "";
  /** Closed or failed. What is written there is dropped. */
  private readonly ended = new Set<Stream>();
  private buffer = "";
  private buffered: Stream.Out | Stream.Err = Stream.Out;
  private showsStatus = false;

  /** The reader has gone, as in `rubyast lex . | head`. The run is to end, without another word. */
  get isClosed(): boolean {
    return this.ended.has(Stream.Out) && !this.outlivesReader;
  }

  out(chunk: Chunk): void {
    this.write(Stream.Out, chunk);
  }

  err(text: string): void {
    this.write(Stream.Err, text);
  }

  write(stream: Stream.Out | Stream.Err, chunk: Chunk): void {
    if (stream === Stream.Out && this.separator !== "")
      [chunk, this.separator] = [chunk.slice(this.separator.length), ""];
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

  /** For the message that ends a run, which may be that standard output has failed. */
  finalMessage(text: string): void {
    this.flush();
    this.outlivesReader = true;
    this.send(Stream.Err, text);
  }

  private send(stream: Stream.Out | Stream.Err, chunk: Chunk): void {
    if (this.showsStatus) this.sendTo(Stream.Err, ERASE_LINE);
    this.showsStatus = false;
    if (!this.isClosed) this.sendTo(stream, chunk);
  }

  private sendTo(stream: Stream.Out | Stream.Err, chunk: Chunk): void {
    if (this.ended.has(stream)) return;
    try {
      writeAll(stream, chunk);
    } catch (error) {
      this.ended.add(stream);
      if (!CLOSED_PIPE.includes(errorCode(error))) this.failure ??= `cannot write the output: ${describeError(error)}`;
    }
  }
}

function writeAll(stream: Stream.Out | Stream.Err, chunk: Chunk): void {
  // A Windows console takes UTF-16, which only Node's own stream provides. `capturePrinting` covers its `write`.
  if (process.platform === "win32" && isTerminal(stream)) {
    const terminal = nodeStream(stream);
    (Object.getPrototypeOf(terminal) as NodeJS.WriteStream).write.call(terminal, chunk);
    return;
  }
  const bytes = typeof chunk === "string" ? Buffer.from(chunk) : chunk;
  for (let sent = 0; sent < bytes.length;) sent += whenReady(() => writeSync(stream, bytes, sent));
}

export const streams = new Streams();
