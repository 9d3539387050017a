import type { Worker, WorkerOptions } from "node:worker_threads";

/** What only the launcher can do, since the bundle runs from a code cache or from inside an executable. */
export interface Host {
  /** Starts a thread that calls the bundle's `serve`. */
  startWorker(options: WorkerOptions): Worker;
  importModule(url: string): Promise<unknown>;
  /** The page of `playground`, which no bundle of the commands holds, so that they need not load it. */
  playgroundTemplate(): string;
}

let current: Host | null = null;

export function setHost(value: Host): void {
  current = value;
}

export function host(): Host {
  if (current === null) throw new Error("the command line was started without its launcher");
  return current;
}
