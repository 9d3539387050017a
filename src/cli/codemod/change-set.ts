// Shows a change set as one patch, or writes it whole.
import type { ChangeSet } from "../../codemod/change-set.js";
import { Transaction, WriteError } from "../../node/writing/transaction.js";
import { Status } from "../exit.js";
import type { CommonOptions } from "../options.js";
import { loadPalette, wantsColor } from "../output/palette.js";
import { fileProblemText } from "../output/problems.js";
import { isTerminal, Stream, streams } from "../output/streams.js";
import { undoingOnSignal } from "../run/interruption.js";
import { diffBody, diffHeader, gitHeader } from "./patch.js";
import { isOutside, patchPath, patchWarning } from "./patch-path.js";

export async function showChangeSet(changes: ChangeSet, { color }: CommonOptions): Promise<void> {
  const palette = await loadPalette(wantsColor(Stream.Out, color));
  const hasMove = changes.some(({ newPath }) => newPath !== null);
  let outside = 0;
  for (const { path, source, edits, newPath, extractedFrom } of changes) {
    const [from, to] = [extractedFrom === undefined ? patchPath(path) : null, patchPath(newPath ?? path)];
    if (isOutside(from ?? to) || isOutside(to)) outside++;
    const body = source === null ? "" : diffBody(source, edits, { palette, isTerminal: isTerminal(Stream.Out) });
    if (hasMove && (from !== to || body.length > 0)) streams.out(gitHeader(from, to, palette));
    if (body.length > 0) streams.out(diffHeader(from, to, palette));
    streams.out(body);
  }
  streams.err(patchWarning(outside));
}

/** With `Status.Trouble`, the cause has been shown and every file is as it was. */
export async function writeChangeSet(changes: ChangeSet, { color }: CommonOptions): Promise<Status> {
  const transaction = new Transaction();
  streams.outlivesReader = true;
  try {
    await undoingOnSignal(
      changes.map((change) => () => transaction.stage(change)),
      () => transaction.rollBack(),
    );
    transaction.commit();
    return Status.Ok;
  } catch (error) {
    if (!(error instanceof WriteError)) throw error;
    const palette = await loadPalette(wantsColor(Stream.Err, color));
    streams.err(fileProblemText(error.path, `not written: ${error.message}; every file is as it was`, palette));
    return Status.Trouble;
  }
}
