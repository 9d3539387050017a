// `--summary`: what standard error says to a person, standard output also says to a program.
import { type Command, Option } from "commander";
import { printable } from "../../source/printable.js";
import { streams } from "./streams.js";
import { jsonLine } from "./text.js";

/** A result has no `type`, so a reader tells these from results by it. */
export interface RunRecord {
  readonly type: "error" | "diagnostic" | "skipped" | "note" | "summary";
  readonly [key: string]: unknown;
}

/** Of this thread. */
export const records = { areWanted: false };

export function addSummaryOption(command: Command): Command {
  const help = "as --json, with records of the errors, the notes and the totals too";
  return command
    .optionsGroup("Common options:")
    .addOption(new Option("--summary", help).implies({ json: true }))
    .on("option:summary", () => (records.areWanted = true));
}

export function printRecord(record: RunRecord): void {
  if (records.areWanted) streams.out(jsonLine(record));
}

/** A line of the summary. `fields` has its figures. */
export function printNote(message: string, fields: object = {}): void {
  streams.err(`note: ${printable(message)}\n`);
  printRecord({ type: "note", message, ...fields });
}
