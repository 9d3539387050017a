import {
  accessSync,
  closeSync,
  constants,
  fchmodSync,
  fchownSync,
  fstatSync,
  fsyncSync,
  openSync,
  readFileSync,
  renameSync,
  rmSync,
  type Stats,
  statSync,
  writeFileSync,
} from "node:fs";
import { dirname, join } from "node:path";
import { describeError, errorCode } from "../../node/system-errors.js";
import { realPath, systemPath } from "../../node/files/file-system.js";
import { uninterrupted } from "../run/interruption.js";

const ANY_WRITE_PERMISSION = 0o222;
const MODE_BITS = 0o7777;
const OWNER_ONLY = 0o600;
const SET_USER = 0o4000;
const SET_GROUP = 0o2000;
const STICKY = 0o1000;
const UNCHANGED = -1;

/**
 * Gives a file new content by renaming a finished copy over it, so that it is whole whatever happens meanwhile.
 * Returns why it did not, or null.
 */
export function replaceFile(path: string, expected: Buffer, content: Uint8Array): string | null {
  try {
    const target = realPath(path);
    const stats = statSync(systemPath(target));
    // The superuser may write anything, but the mode still says what is wanted.
    if ((stats.mode & ANY_WRITE_PERMISSION) === 0) return "the file is read-only";
    accessSync(systemPath(target), constants.W_OK);
    return uninterrupted(() => renameCopyOver(target, stats, expected, content));
  } catch (error) {
    return describeError(error);
  }
}

function renameCopyOver(target: string, stats: Stats, expected: Buffer, content: Uint8Array): string | null {
  const temporary = systemPath(join(dirname(target), `.rubyast-${Math.random().toString(36).slice(2)}.tmp`));
  let descriptor: number;
  try {
    descriptor = openSync(temporary, "wx", OWNER_ONLY);
  } catch (error) {
    if (!["EACCES", "EPERM", "EROFS"].includes(errorCode(error))) throw error;
    return "its folder is read-only, so the copy that would replace it cannot be made";
  }
  try {
    fill(descriptor, content, stats);
    if (!readFileSync(systemPath(target)).equals(expected)) return "the file changed after it was read";
    return rename(temporary, target);
  } finally {
    rmSync(temporary, { force: true });
  }
}

function rename(temporary: string | Buffer, target: string): string | null {
  try {
    renameSync(temporary, systemPath(target));
    return null;
  } catch (error) {
    const code = errorCode(error);
    if (process.platform === "win32" && (code === "EBUSY" || code === "EPERM"))
      return "another program has the file open";
    if (code === "EBUSY") return "the file is bind-mounted, so it cannot be replaced; mount its folder instead";
    if (code === "EPERM" && statSync(systemPath(dirname(target))).mode & STICKY) {
      return "its folder has the sticky bit, so only the file's owner may replace it";
    }
    throw error;
  }
}

function fill(descriptor: number, content: Uint8Array, { uid, gid, mode }: Stats): void {
  try {
    writeFileSync(descriptor, content);
    // Only the superuser can give a file away, but any member can give it to its group, through which the owner keeps access.
    if (!changeOwner(descriptor, uid, gid)) changeOwner(descriptor, UNCHANGED, gid);
    const owner = fstatSync(descriptor);
    const foreignBits = (owner.uid === uid ? 0 : SET_USER) | (owner.gid === gid ? 0 : SET_GROUP);
    fchmodSync(descriptor, mode & MODE_BITS & ~foreignBits);
    fsyncSync(descriptor);
  } finally {
    closeSync(descriptor);
  }
}

function changeOwner(descriptor: number, uid: number, gid: number): boolean {
  try {
    fchownSync(descriptor, uid, gid);
    return true;
  } catch {
    return false;
  }
}
