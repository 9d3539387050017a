import { MAX_SOURCE_BYTES } from "../../source/limits.js";
import { printable } from "../../source/printable.js";
import { Status } from "../exit.js";
import { statsOf } from "../../node/files/file-system.js";
import { findInputs } from "../input/find.js";
import type { Input } from "../../node/files/input.js";
import { InputQueue } from "../input/queue.js";
import type { FileChoice } from "../../node/files/choice.js";
import type { InputOptions } from "../options.js";
import { wantsColor } from "../output/palette.js";
import { Progress } from "../output/progress.js";
import { printRecord, records } from "../output/records.js";
import { isTerminal, Stream, streams } from "../output/streams.js";
import { grouped } from "../output/text.js";
import { runHere, runInTurn } from "./here.js";
import type { FirstPlace, FileOutcome } from "./report.js";
import { type Assignment, createRunner, type Runner, type TaskFactory } from "./task.js";

export interface FileRun {
  /** The name under which a worker finds `createTask`. */
  readonly command: string;
  readonly createTask: TaskFactory;
  /** The task must never run twice on a file. */
  readonly changesFiles?: boolean;
  readonly paths: readonly string[];
  /** In the place of `paths`. */
  readonly inputs?: readonly Input[];
  readonly options: InputOptions;
  /** What `createTask` receives, in every thread: plain data. */
  readonly settings: unknown;
  /** Which files of a folder; by default those of Ruby. */
  readonly takes?: FileChoice;
  /** The task talks to the user, so it runs in this thread, and each file is written before the next is read. */
  readonly asksUser?: boolean;
  /** Stop after the first file that fails. */
  readonly failFast?: boolean;
  /** The task passes over most files without parsing them, so it takes more input to make workers pay. */
  readonly skipsFiles?: boolean;
  /** Larger files are refused unread. */
  readonly maxBytes?: number;
  /** The task needs the `project` of each file. */
  readonly asksProject?: boolean;
  /** Takes each `result` of a report, in this thread and in the order of the inputs. */
  onResult?(result: unknown): void;
}

export class Totals {
  status = Status.Ok;
  /** Every input that was handled, readable or not. */
  files = 0;
  /** The files that ended with `Status.Trouble`. */
  troubled = 0;
  private readonly counts = new Map<string, number>();
  private readonly firstPlaces = new Map<string, FirstPlace>();
  private readonly started = Date.now();

  add({ status, counts, firstPlaces }: FileOutcome): void {
    this.files++;
    if (status === Status.Trouble) this.troubled++;
    this.status = Math.max(this.status, status);
    for (const name in counts) this.counts.set(name, this.count(name) + counts[name]);
    for (const text in firstPlaces) if (!this.firstPlaces.has(text)) this.firstPlaces.set(text, firstPlaces[text]);
  }

  /** The sum of what the tasks gave to `report.count`. */
  count(name: string): number {
    return this.counts.get(name) ?? 0;
  }

  /** The rest of each counted name that starts with `prefix`. */
  namesAfter(prefix: string): string[] {
    return [...this.counts.keys()].filter((name) => name.startsWith(prefix)).map((name) => name.slice(prefix.length));
  }

  /** A line for each text that the tasks gave to `report.remark`. */
  remarks(): string {
    const lines = [...this.firstPlaces].map(([text, { unit, place }]) => {
      const amount = this.count(text);
      const places = amount === 1 ? `1 ${unit}, ${place}` : `${grouped(amount)} ${unit}s, first ${place}`;
      return `note: ${places}: ${printable(text)}\n`;
    });
    return lines.join("");
  }

  /** The same lines as records, and then the last one, which has `figures`. */
  printRecords(figures: object): void {
    for (const [message, { unit, place }] of this.firstPlaces)
      printRecord({ type: "note", message, count: this.count(message), unit, first: place });
    printRecord({ type: "summary", files: this.files, unreadable: this.troubled, ...figures });
  }

  /** Such as `0.42 s`. */
  elapsed(): string {
    return `${((Date.now() - this.started) / 1000).toFixed(2)} s`;
  }
}

/** Below this much input, starting threads and warming each one up costs more than they save. */
const WORKER_THRESHOLD_BYTES = 3 * 2 ** 20;
const SKIPPING_THRESHOLD_BYTES = 4 * WORKER_THRESHOLD_BYTES;
const COST_OF_A_FILE_IN_BYTES = 512;

/** Runs a command's task on every input, in this thread or in workers. */
export async function runFiles(run: FileRun): Promise<Totals> {
  const { command, settings, options, maxBytes = MAX_SOURCE_BYTES } = run;
  const totals = new Totals();
  const writesFiles = options.write === true;
  streams.outlivesReader = writesFiles;
  const queue = run.inputs
    ? new InputQueue(run.inputs.values())
    : await findInputs(run.paths, options, maxBytes, run.takes);
  const project = run.asksProject
    ? await (await import("../project/open.js")).storedProjectOf(run.paths, options, totals)
    : null;
  const assignment: Assignment = {
    command,
    settings,
    project,
    isRepeatable: !run.changesFiles,
    writesFiles,
    wantsRecords: records.areWanted,
    maxBytes,
    colorsOutput: wantsColor(Stream.Out, options.color),
    colorsErrors: wantsColor(Stream.Err, options.color),
    isTerminal: isTerminal(Stream.Out),
    severalInputs: queue.remaining(2) === 2,
  };
  const progress = new Progress(() => queue.total());
  const goesOn = (outcome: FileOutcome): boolean => {
    totals.add(outcome);
    if (outcome.result !== undefined) run.onResult?.(outcome.result);
    progress.update(totals.files);
    return !streams.isClosed && (!run.failFast || outcome.status === Status.Ok);
  };
  try {
    const threshold = run.skipsFiles ? SKIPPING_THRESHOLD_BYTES : WORKER_THRESHOLD_BYTES;
    const runner = (): Promise<Runner> => createRunner(run.createTask, assignment);
    if (run.asksUser) return await runInTurn(queue, await runner(), goesOn).then(() => totals);
    const isDone =
      !needsWorkers(queue, options.jobs, threshold) && (await runHere(queue, await runner(), writesFiles, goesOn));
    if (!isDone) await (await import("./pool.js")).runInWorkers(queue, assignment, options.jobs, goesOn);
  } finally {
    progress.finish();
  }
  return totals;
}

// One large file gets a worker too: there, running out of memory is an error that can be reported.
function needsWorkers(queue: InputQueue, jobs: number | undefined, threshold: number): boolean {
  if (jobs !== undefined && jobs > 1 && queue.remaining(2) === 2) return true;
  let bytes = 0;
  for (let index = 0, input; (input = queue.peek(index)) !== undefined; index++) {
    const size = sizeOf(input);
    bytes += size + COST_OF_A_FILE_IN_BYTES;
    if (bytes > threshold || size > WORKER_THRESHOLD_BYTES) return true;
  }
  return false;
}

function sizeOf({ path, bytes, problem }: Input): number {
  return problem === undefined ? (bytes?.length ?? statsOf(path)?.size ?? 0) : 0;
}
