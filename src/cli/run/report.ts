import { type Diagnostic, isError } from "../../source/diagnostic.js";
import { printable } from "../../source/printable.js";
import type { Range } from "../../source/range.js";
import type { Source } from "../../source/source.js";
import { Status } from "../exit.js";
import { withFileAdvice } from "../input/advice.js";
import type { Palette } from "../output/palette.js";
import { fileProblemText, placeOf, problemRecord, problemText } from "../output/problems.js";
import { records, type RunRecord } from "../output/records.js";
import { type Chunk, Stream } from "../output/streams.js";
import { jsonLine } from "../output/text.js";

export interface Sink {
  write(stream: Stream.Out | Stream.Err, chunk: Chunk): void;
}

/** What remains of a file once its output is written. */
export interface FileOutcome {
  readonly status: Status;
  readonly counts: Readonly<Record<string, number>> | null;
  /** For each count that is a remark, the first place that it is about. */
  readonly firstPlaces?: Readonly<Record<string, FirstPlace>>;
  /** Plain data for the main thread. */
  readonly result?: unknown;
}

export interface FirstPlace {
  /** What the remark counts. */
  readonly unit: "place" | "file";
  readonly place: string;
}

/** Takes all that a task has to say of one file. It appears in input order, whichever thread ran the task. */
export class Report implements FileOutcome {
  status = Status.Ok;
  counts: Record<string, number> | null = null;
  firstPlaces: Record<string, FirstPlace> | undefined = undefined;
  result: unknown = undefined;
  private isAdvised = false;

  constructor(
    private readonly path: string,
    private readonly sink: Sink,
    private readonly errorPalette: Palette,
  ) {}

  /** A result, for standard output. */
  out(chunk: Chunk): void {
    this.sink.write(Stream.Out, chunk);
  }

  json(record: object): void {
    this.out(jsonLine(record));
  }

  /** A message, for standard error. */
  err(text: string): void {
    this.sink.write(Stream.Err, text);
  }

  /** Adds to a total of the run. */
  count(name: string, amount: number = 1): void {
    if (amount === 0) return;
    this.counts ??= {};
    this.counts[name] = (this.counts[name] ?? 0) + amount;
  }

  /** Adds places to one line of the summary, which tells their number and the first of the run. */
  remark(text: string, source: Source, places: readonly Range[]): void {
    if (places.length === 0) return;
    const { line, column } = placeOf(source, places[0]);
    this.count(text, places.length);
    (this.firstPlaces ??= {})[text] ??= { unit: "place", place: `${printable(this.path)}:${line}:${column}` };
  }

  /** The same for a line that counts whole files. */
  remarkOnFile(text: string): void {
    this.count(text);
    this.record({ type: "skipped", path: this.path, message: text });
    (this.firstPlaces ??= {})[text] = { unit: "file", place: printable(this.path) };
  }

  fail(status: Status = Status.Finding): void {
    this.status = Math.max(this.status, status);
  }

  /** Shows `path: error: message`. The message must be printable. */
  error(message: string, status: Status): void {
    this.err(fileProblemText(this.path, message, this.errorPalette));
    this.record({ type: "error", path: this.path, message });
    this.fail(status);
  }

  /** Shows diagnostics on standard error. An error among them is a finding, and the answer is then true. */
  problems(source: Source, diagnostics: readonly Diagnostic[]): boolean {
    const shown = withFileAdvice(source, diagnostics).filter(({ code }) => code !== "cr-line-ends" || !this.isAdvised);
    this.isAdvised = true;
    for (const diagnostic of shown) {
      this.err(problemText(this.path, source, diagnostic, this.errorPalette));
      this.record({ type: "diagnostic", ...problemRecord(this.path, source, diagnostic) });
    }
    const failed = shown.some(isError);
    if (failed) this.fail();
    return failed;
  }

  private record(record: RunRecord): void {
    if (records.areWanted) this.json(record);
  }
}
