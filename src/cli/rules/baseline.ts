// `check --baseline`: each file tells what it has found, and the end of the run compares that with the entries.
import { readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { statsOf } from "../../node/files/file-system.js";
import { readBaseline } from "../../node/rules/baseline.js";
import { describeError } from "../../node/system-errors.js";
import { type BaselineEntry, entryOf, keyOf, printBaseline } from "../../rules/baseline.js";
import { RuleFileError } from "../../rules/document.js";
import { printable } from "../../source/printable.js";
import { replaceFile } from "../codemod/replace-file.js";
import { UsageError } from "../exit.js";
import { printNote } from "../output/records.js";
import { plural } from "../output/text.js";
import type { Totals } from "../run/files.js";
import { CHECKED, FOUND } from "./checker.js";

/** Plain data. */
export interface OpenBaseline {
  readonly path: string;
  readonly entries: readonly BaselineEntry[];
}

/** One that `mayBeMissing` is then empty, which hides nothing. Throws a `UsageError`. */
export function openBaseline(path: string, updates: boolean, mayBeMissing: boolean): OpenBaseline {
  const refuse = (message: string): UsageError => new UsageError(printable(message));
  let entries: BaselineEntry[] | null;
  try {
    entries = readBaseline(path, updates);
  } catch (error) {
    throw error instanceof RuleFileError ? refuse(error.message) : error;
  }
  if (entries === null && !updates) {
    const message = `${path}: there is no such baseline; --update-baseline makes it`;
    if (!mayBeMissing) throw refuse(message);
    printNote(message);
  }
  if (updates && !statsOf(dirname(path))?.isDirectory()) throw refuse(`${dirname(path)}: no such folder`);
  return { path, entries: entries ?? [] };
}

/**
 * Says what is no longer needed, or writes the new entries. An entry is judged only if its file was checked by its rule,
 * or is gone. Gives the figures of the summary.
 */
export function closeBaseline(
  { path, entries }: OpenBaseline,
  totals: Totals,
  hasRun: (id: string) => boolean,
  updates: boolean,
): { readonly known: number; readonly unneeded: number } {
  const isJudged = ({ file, rule }: BaselineEntry): boolean =>
    totals.count(CHECKED + file) > 0 ? hasRun(rule) : statsOf(join(dirname(path), file)) === null;
  const unneeded = entries
    .filter(isJudged)
    .reduce((sum, entry) => sum + Math.max(0, entry.count - totals.count(FOUND + keyOf(entry))), 0);
  const added = totals.count("added");
  if (updates) {
    const found = totals.namesAfter(FOUND).map((key) => entryOf(key, totals.count(FOUND + key)));
    write(path, printBaseline([...entries.filter((entry) => !isJudged(entry)), ...found]));
    printNote(`${path} is up to date: ${plural(added, "entry", "entries")} added, ${unneeded} removed`, {
      added,
      unneeded,
    });
  } else if (unneeded > 0) {
    const amount = plural(unneeded, "entry of the baseline is", "entries of the baseline are");
    printNote(`${amount} no longer needed; --update-baseline removes ${unneeded === 1 ? "it" : "them"}`, { unneeded });
  }
  return { known: totals.count("known") + added, unneeded };
}

/** A new file is made empty, which is a valid baseline, and then replaced whole as any other. */
function write(path: string, text: string): void {
  let problem: string | null;
  try {
    if (statsOf(path) === null) writeFileSync(path, "", { flag: "wx" });
    const [old, content] = [readFileSync(path), Buffer.from(text)];
    problem = old.equals(content) ? null : replaceFile(path, old, content);
  } catch (error) {
    problem = describeError(error);
  }
  if (problem !== null) throw new UsageError(`${printable(path)}: not written: ${problem}`);
}
