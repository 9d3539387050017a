import {
  accessSync,
  closeSync,
  constants,
  fchmodSync,
  fchownSync,
  fsyncSync,
  openSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  type Stats,
  statSync,
  writeFileSync,
} from "node:fs";
import { dirname, join } from "node:path";
import { describeError } from "../exit.js";

const ANY_WRITE_PERMISSION = 0o222;
const MODE_BITS = 0o7777;
const OWNER_ONLY = 0o600;

/**
 * Gives a file new content by renaming a finished copy over it, so that it is whole whatever happens meanwhile.
 * Returns why it did not, or null.
 */
export function replaceFile(path: string, expected: Buffer, content: Uint8Array): string | null {
  let temporary: string | null = null;
  try {
    const target = realpathSync.native(path);
    const stats = statSync(target);
    // The superuser may write anything, but the mode still says what is wanted.
    if ((stats.mode & ANY_WRITE_PERMISSION) === 0) return "the file is read-only";
    accessSync(target, constants.W_OK);
    const name = join(dirname(target), `.rubyast-${Math.random().toString(36).slice(2)}.tmp`);
    const descriptor = openSync(name, "wx", OWNER_ONLY);
    temporary = name;
    fill(descriptor, content, stats);
    if (!readFileSync(target).equals(expected)) return "the file changed after it was read";
    renameSync(temporary, target);
    return null;
  } catch (error) {
    return describeError(error);
  } finally {
    if (temporary !== null) rmSync(temporary, { force: true });
  }
}

function fill(descriptor: number, content: Uint8Array, { uid, gid, mode }: Stats): void {
  try {
    writeFileSync(descriptor, content);
    try {
      fchownSync(descriptor, uid, gid);
    } catch {
      // Only the superuser can give a file away; an editor would leave it ours too.
    }
    fchmodSync(descriptor, mode & MODE_BITS);
    fsyncSync(descriptor);
  } finally {
    closeSync(descriptor);
  }
}
