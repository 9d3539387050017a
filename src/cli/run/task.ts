import { describeError } from "../../node/system-errors.js";
import type { SearchedProject } from "../../search/meanings.js";
import { Status } from "../exit.js";
import type { Input } from "../../node/files/input.js";
import { readFile, tooLarge } from "../../node/files/read.js";
import { loadPalette, type Palette } from "../output/palette.js";
import { records } from "../output/records.js";
import type { StoredProject } from "../project/stored.js";
import { type FileOutcome, Report, type Sink } from "./report.js";

export interface InputFile extends Pick<Input, "path" | "origin" | "template" | "hasPath" | "changedLines"> {
  /** Its place among the inputs, from 0. */
  readonly index: number;
  readonly bytes: Buffer;
  /** If the run asks one. */
  readonly project?: SearchedProject;
}

/** The options for reading one file. A spread that gains keys is twenty times as slow in Node 20. */
export function optionsFor<Options>(
  { path, template, project }: InputFile,
  options: Options,
): Options & Pick<InputFile, "path" | "template" | "project"> {
  return Object.assign({}, options, { path, template, project });
}

/** A command's work on one file. One that changes the file returns that step, which then runs in its turn. */
export type Task = (file: InputFile, report: Report) => void | WriteStep | Promise<void | WriteStep>;

export type WriteStep = () => void;

export interface TaskContext {
  /** For standard output. */
  readonly palette: Palette;
  /** Whether standard output is a terminal. */
  readonly isTerminal: boolean;
  readonly severalInputs: boolean;
}

/** Runs once in each thread that handles files. */
export type TaskFactory = (settings: never, context: TaskContext) => Task | Promise<Task>;

/** All that a thread needs to set itself up; plain data. */
export interface Assignment {
  readonly command: string;
  readonly settings: unknown;
  readonly project: StoredProject | null;
  /** The task may run again on files whose results were lost with a worker, so results can travel together. */
  readonly isRepeatable: boolean;
  readonly writesFiles: boolean;
  readonly wantsRecords: boolean;
  readonly maxBytes: number;
  readonly colorsOutput: boolean;
  readonly colorsErrors: boolean;
  readonly isTerminal: boolean;
  readonly severalInputs: boolean;
}

/** Reads an input and runs the task on it. Whatever goes wrong is reported under its name. */
export type Runner = (input: Input, index: number, sink: Sink) => Promise<Finish>;

/** Runs the task's `WriteStep`, if it gave one. */
export type Finish = () => FileOutcome;

export async function createRunner(
  createTask: TaskFactory,
  assignment: Assignment,
  onRead?: (size: number) => void,
): Promise<Runner> {
  const { settings, maxBytes, isTerminal, severalInputs } = assignment;
  records.areWanted = assignment.wantsRecords;
  const palette = await loadPalette(assignment.colorsOutput);
  const errorPalette = await loadPalette(assignment.colorsErrors);
  const task = await createTask(settings as never, { palette, isTerminal, severalInputs });
  const projectOf = assignment.project && (await import("../project/stored.js")).projectsOf(assignment.project);

  return async (input, index, sink) => {
    const report = new Report(input.path, sink, errorPalette);
    let write: WriteStep | void;
    try {
      const bytes = input.problem ?? contentOf(input, maxBytes) ?? tooLarge(maxBytes);
      if (typeof bytes === "string") {
        report.error(bytes, Status.Trouble);
      } else {
        onRead?.(bytes.length);
        const { path, origin, template, hasPath, changedLines } = input;
        write = await task(
          { path, origin, template, hasPath, changedLines, index, bytes, project: projectOf?.(input) },
          report,
        );
      }
    } catch (error) {
      report.error(describeError(error), Status.Trouble);
    }
    return () => {
      try {
        write?.();
      } catch (error) {
        report.error(describeError(error), Status.Trouble);
      }
      return report;
    };
  };
}

function contentOf({ path, bytes }: Input, limit: number): Buffer | null {
  return bytes === undefined ? readFile(path, limit) : Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
}
