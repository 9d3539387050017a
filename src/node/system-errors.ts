import { printable } from "../source/printable.js";

const SYSTEM_ERRORS = new Map([
  ["ENOENT", "no such file or folder"],
  ["ENOTDIR", "no such file or folder"],
  ["EACCES", "permission denied"],
  ["EPERM", "permission denied"],
  ["ELOOP", "symbolic links form a loop"],
  ["EISDIR", "is a folder"],
  ["ENAMETOOLONG", "the name is too long"],
  ["ENOSPC", "no space left on the disk"],
  ["EDQUOT", "the disk quota is used up"],
  ["EFBIG", "the file would be larger than the system allows"],
  ["EROFS", "the file system is read-only"],
  ["ERR_WORKER_OUT_OF_MEMORY", "ran out of memory"],
]);

export function errorCode(error: unknown): string {
  return typeof error === "object" && error !== null && "code" in error ? String(error.code) : "";
}

/** One plain line for anything thrown. */
export function describeError(error: unknown): string {
  return SYSTEM_ERRORS.get(errorCode(error)) ?? printable(error instanceof Error ? error.message : String(error));
}
