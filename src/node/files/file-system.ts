// A file's name is any bytes, and Node replaces those that are not UTF-8. Here they are kept, as in source text.
import { type Dirent, readdirSync, readFileSync, realpathSync, type Stats, statSync } from "node:fs";
import { decodeUtf8, encodeUtf8, hasRawBytes } from "../../source/encoding/bytes.js";

const isLossy = (text: string): boolean => text.includes("\ufffd");

/** What to hand to `node:fs`. Names on Windows are UTF-16, and may hold lone surrogates as they are. */
export function systemPath(path: string): string | Buffer {
  return hasRawBytes(path) && process.platform !== "win32" ? Buffer.from(encodeUtf8(path)) : path;
}

export function realPath(path: string): string {
  const real = realpathSync.native(systemPath(path));
  return isLossy(real) ? decodeUtf8(realpathSync.native(systemPath(path), "buffer")) : real;
}

export function readFolder(path: string): Dirent[] {
  const entries = readdirSync(systemPath(path), { withFileTypes: true });
  if (!entries.some(({ name }) => isLossy(name))) return entries;
  return readdirSync(systemPath(path), { withFileTypes: true, encoding: "buffer" }).map((entry) =>
    Object.assign(entry as unknown as Dirent, { name: decodeUtf8(entry.name) }),
  );
}

/** Null for whatever cannot be reached. */
export function statsOf(path: string): Stats | null {
  try {
    return statSync(systemPath(path), { throwIfNoEntry: false }) ?? null;
  } catch {
    return null;
  }
}

/** Null for whatever cannot be read. */
export function textOf(path: string): string | null {
  try {
    return decodeUtf8(readFileSync(systemPath(path)));
  } catch {
    return null;
  }
}

/** The arguments of this process. Linux still has the bytes that Node replaced. */
export function commandLine(): string[] {
  const args = process.argv.slice(2);
  if (!args.some(isLossy)) return args;
  const exact = (textOf("/proc/self/cmdline") ?? "").split("\0").slice(-args.length - 1, -1);
  const isSame = (arg: string, index: number): boolean => Buffer.from(encodeUtf8(arg)).toString() === args[index];
  return exact.length === args.length && exact.every(isSame) ? exact : args;
}
