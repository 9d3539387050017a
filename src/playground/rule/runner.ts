// Runs trials in a worker: a rewrite of a large file takes a while, and a regexp may take for ever.
import { type TrialOutcome, outcomeOf, type Trial } from "./trial.js";

/** A trial that is out of date gets this long to end by itself, since a new worker starts cold. */
const GRACE_MS = 500;
const TIME_LIMIT_MS = 30_000;

/** The body of the worker. */
export function serveTrials(): void {
  addEventListener("message", ({ data }: MessageEvent<Trial>) => postMessage(outcomeOf(data)));
}

export class Runner {
  private readonly url: string;
  private worker: Worker | null = null;
  private running: Trial | null = null;
  private wanted: Trial | null = null;
  private timer: number | undefined;

  /** `script` calls `serveTrials` where there is no document. */
  constructor(
    script: string,
    private readonly onOutcome: (outcome: TrialOutcome, trial: Trial) => void,
  ) {
    this.url = URL.createObjectURL(new Blob([script], { type: "text/javascript" }));
  }

  /** Only the outcome of the latest trial is reported, and none after null. */
  run(trial: Trial | null): void {
    const wasWanted = this.running !== null && this.running === this.wanted;
    this.wanted = trial;
    if (this.running === null) this.start();
    else if (wasWanted) this.stopAfter(GRACE_MS);
  }

  private start(): void {
    if (this.wanted === null) return;
    this.running = this.wanted;
    this.worker ??= this.createWorker();
    this.worker.postMessage(this.running);
    this.stopAfter(TIME_LIMIT_MS);
  }

  private createWorker(): Worker {
    const worker = new Worker(this.url);
    worker.onmessage = ({ data }: MessageEvent<TrialOutcome>) => this.finish(data);
    worker.onerror = ({ message }) =>
      this.stop(`The rule could not run: ${message ?? "the browser started no worker"}`);
    return worker;
  }

  private stopAfter(delay: number): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.stop(`The rule was stopped after ${delay / 1000} seconds.`), delay);
  }

  private stop(obstacle: string): void {
    this.worker?.terminate();
    this.worker = null;
    this.finish({ obstacle });
  }

  private finish(outcome: TrialOutcome): void {
    clearTimeout(this.timer);
    const trial = this.running;
    this.running = null;
    if (trial !== this.wanted) this.start();
    else if (trial !== null) this.onOutcome(outcome, trial);
  }
}
