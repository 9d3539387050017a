// New content waits in a finished copy beside its file, so that the file is whole whatever happens meanwhile.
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
import { systemPath } from "../files/file-system.js";
import { errorCode } from "../system-errors.js";

const ANY_WRITE_PERMISSION = 0o222;
const MODE_BITS = 0o7777;
const OWNER_ONLY = 0o600;
const SET_USER = 0o4000;
const SET_GROUP = 0o2000;
const STICKY = 0o1000;
const UNCHANGED = -1;

export function temporaryBeside(path: string): string {
  return join(dirname(path), `.rubyast-${Math.random().toString(36).slice(2)}.tmp`);
}

/** Gives the path of a copy with the new content, and with the owner and mode of the file, which is no link. */
export function stageCopy(file: string, content: Uint8Array): string {
  const stats = statSync(systemPath(file));
  // The superuser may write anything, but the mode still says what is wanted.
  if ((stats.mode & ANY_WRITE_PERMISSION) === 0) throw new Error("the file is read-only");
  accessSync(systemPath(file), constants.W_OK);
  const copy = temporaryBeside(file);
  const descriptor = create(copy);
  try {
    fill(descriptor, content, stats);
  } catch (error) {
    discard(copy);
    throw error;
  }
  return copy;
}

export function discard(temporary: string): void {
  rmSync(systemPath(temporary), { force: true });
}

export function checkUnchanged(file: string, expected: Uint8Array): void {
  if (!readFileSync(systemPath(file)).equals(expected)) throw new Error("the file changed after it was read");
}

/** As the system's `rename`, with the causes that its errors hide. */
export function renameFile(from: string, to: string): void {
  try {
    renameSync(systemPath(from), systemPath(to));
  } catch (error) {
    const cause = causeOf(errorCode(error), dirname(to));
    throw cause === null ? error : new Error(cause);
  }
}

function causeOf(code: string, folder: string): string | null {
  if (process.platform === "win32" && (code === "EBUSY" || code === "EPERM"))
    return "another program has the file open";
  if (code === "EBUSY") return "the file is bind-mounted, so it cannot be replaced; mount its folder instead";
  if (code === "EPERM" && statSync(systemPath(folder)).mode & STICKY)
    return "its folder has the sticky bit, so only the file's owner may replace it";
  return null;
}

function create(copy: string): number {
  try {
    return openSync(systemPath(copy), "wx", OWNER_ONLY);
  } catch (cause) {
    if (!["EACCES", "EPERM", "EROFS"].includes(errorCode(cause))) throw cause;
    throw new Error("its folder is read-only, so the copy that would replace it cannot be made", { cause });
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
