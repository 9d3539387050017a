import { isUtf8 } from "node:buffer";
import { closeSync, fstatSync, openSync, readSync } from "node:fs";
import { describeError, errorCode } from "../system-errors.js";
import { systemPath } from "./file-system.js";
import { type Input, unreadable } from "./input.js";

const FIRST_CAPACITY = 1 << 16;
const RETRY_MILLISECONDS = 2;

/** The content of a file, or null if it has more than `limit` bytes. */
export function readFile(path: string, limit: number): Buffer | null {
  const descriptor = openSync(systemPath(path), "r");
  try {
    return readDescriptor(descriptor, limit);
  } finally {
    closeSync(descriptor);
  }
}

/** The text of a file of settings. Throws an error whose message is the reason. */
export function readUtf8(path: string, limit: number): string {
  let bytes: Buffer | null;
  try {
    bytes = readFile(path, limit);
  } catch (error) {
    throw new Error(describeError(error));
  }
  if (bytes === null) throw new Error(tooLarge(limit));
  if (!isUtf8(bytes) || bytes.includes(0)) throw new Error("this file must be UTF-8; save it in that encoding");
  return bytes.toString();
}

/** Pipes and devices state no size and may never end, so the limit is checked while reading too. */
export function readDescriptor(descriptor: number, limit: number): Buffer | null {
  const stats = fstatSync(descriptor);
  const size = stats.isFile() ? stats.size : 0;
  if (size > limit) return null;
  let bytes = Buffer.allocUnsafe(size === 0 ? FIRST_CAPACITY : size + 1);
  for (let length = 0; length <= limit;) {
    if (length === bytes.length) bytes = Buffer.concat([bytes], Math.min(2 * length, limit + 1));
    const count = readSome(descriptor, bytes, length);
    length += count;
    if (count === 0 || length === size) return bytes.subarray(0, length);
  }
  return null;
}

function readSome(descriptor: number, bytes: Buffer, offset: number): number {
  try {
    return whenReady(() => readSync(descriptor, bytes, offset, bytes.length - offset, null));
  } catch (error) {
    // Windows reports the end of a pipe as an error.
    if (errorCode(error) === "EOF") return 0;
    throw error;
  }
}

/** A descriptor that another process made non-blocking refuses with EAGAIN instead of waiting. */
export function whenReady(transfer: () => number): number {
  for (;;) {
    try {
      return transfer();
    } catch (error) {
      if (errorCode(error) !== "EAGAIN") throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, RETRY_MILLISECONDS);
    }
  }
}

/** Standard input or a named pipe, which can be read only once. */
export function readStream(path: string, read: () => Uint8Array | null, limit: number): Input {
  try {
    const bytes = read();
    return bytes === null ? unreadable(path, tooLarge(limit)) : { path, origin: "stdin", bytes };
  } catch (error) {
    return unreadable(path, describeError(error));
  }
}

export function tooLarge(limit: number): string {
  return `the file is larger than ${limit / 2 ** 20} MB, the most that is read`;
}
