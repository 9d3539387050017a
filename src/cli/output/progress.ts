import { isTerminal, Stream, streams } from "./streams.js";
import { grouped } from "./text.js";

const QUIET_MILLISECONDS = 500;
const REFRESH_MILLISECONDS = 100;

/** Keeps a long run visibly alive: flushes its output now and then, and counts files on a terminal. */
export class Progress {
  private due = Date.now() + QUIET_MILLISECONDS;
  private shown = false;

  constructor(private readonly total: () => number) {}

  update(done: number): void {
    const now = Date.now();
    if (now < this.due) return;
    this.due = now + REFRESH_MILLISECONDS;
    this.shown = process.env.TERM !== "dumb" && isTerminal(Stream.Err);
    if (this.shown) streams.showStatus(`${grouped(done)} of ${grouped(this.total())} files`);
    else streams.flush();
  }

  finish(): void {
    if (this.shown) streams.showStatus("");
  }
}
