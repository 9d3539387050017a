import { realPath } from "../../node/files/file-system.js";
import { describeError } from "../../node/system-errors.js";
import { checkUnchanged, discard, renameFile, stageCopy } from "../../node/writing/staging.js";
import { uninterrupted } from "../run/interruption.js";

/** Gives one file new content. Returns why it did not, or null. */
export function replaceFile(path: string, expected: Buffer, content: Uint8Array): string | null {
  try {
    uninterrupted(() => renameCopyOver(realPath(path), expected, content));
    return null;
  } catch (error) {
    return describeError(error);
  }
}

function renameCopyOver(file: string, expected: Buffer, content: Uint8Array): void {
  const copy = stageCopy(file, content);
  try {
    checkUnchanged(file, expected);
    renameFile(copy, file);
  } finally {
    discard(copy);
  }
}
