// The records of a project's files between runs: one file for each project. Whatever is wrong with it costs only time.
import { createHash, randomUUID } from "node:crypto";
import { mkdirSync, readdirSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { isAbsolute, join } from "node:path";
import { deserialize, serialize } from "node:v8";
import type { ProjectOptions } from "../../project/project.js";
import { statsOf } from "../files/file-system.js";
import type { ProjectFolder } from "./folder.js";
import type { FileRecord } from "./records.js";

/** Filled in by the build: a hash of the source, since any change of it may change the facts. */
declare const SOURCE_HASH: string;

const MOST_FILES = 32;
const MOST_BYTES = 256 * 2 ** 20;
const CHECKSUM_BYTES = 20;
/** A file system's clock ticks this often at least, if it keeps fractions of a second, and else every other second. */
const [FINE_TICK_MS, COARSE_TICK_MS] = [50, 2000];

/** By path: the stamp that the file had before it was read, and its record. */
type Entries = Map<string, readonly [stamp: string, record: FileRecord]>;

export class ProjectCache {
  private readonly path: string;
  private readonly stored: Entries;
  private readonly entries: Entries = new Map();
  private readonly stamps = new Map<string, string | null>();
  private hasNews = false;

  constructor(
    private readonly folder: ProjectFolder,
    { ruby, encoding, names }: ProjectOptions,
  ) {
    const key = JSON.stringify([SOURCE_HASH, process.versions.v8, folder.parts, ruby, encoding, names]);
    this.path = join(cacheFolder(), `${checksumOf(key).toString("hex")}.index`);
    this.stored = attempt(() => read(this.path)) ?? new Map();
  }

  /** Null if the file has to be indexed. Ask before reading it. */
  recordOf(path: string): FileRecord | null {
    const [stamp, entry] = [stampOf(this.folder.absolute(path)), this.stored.get(path)];
    if (entry?.[0] === stamp) this.entries.set(path, entry);
    else this.stamps.set(path, stamp);
    return entry?.[0] === stamp ? entry[1] : null;
  }

  add(record: FileRecord): void {
    const stamp = this.stamps.get(record.path) ?? null;
    if (stamp !== null) this.entries.set(record.path, [stamp, record]);
    this.hasNews = true;
  }

  /** Keeps the files that were asked for. Of two runs at once, the later one's file stays, whole. */
  save(): void {
    if (!this.hasNews && this.entries.size === this.stored.size) return;
    const temporary = `${this.path}.${randomUUID()}`;
    attempt(() => {
      const content = serialize(this.entries);
      mkdirSync(cacheFolder(), { recursive: true, mode: 0o700 });
      writeFileSync(temporary, Buffer.concat([checksumOf(content), content]), { mode: 0o600, flag: "wx" });
      renameSync(temporary, this.path);
      prune(cacheFolder());
    });
    attempt(() => rmSync(temporary, { force: true }));
  }
}

/**
 * No program can set the time of the last change of status, so it tells of every write but one in the same tick. For a
 * file that was written in this tick, there is no stamp.
 */
function stampOf(path: string): string | null {
  const [now, stats] = [Date.now(), statsOf(path)];
  if (stats === null) return null;
  const { size, ino, mtimeMs, ctimeMs } = stats;
  return now - ctimeMs > (ctimeMs % 1000 === 0 ? COARSE_TICK_MS : FINE_TICK_MS)
    ? `${size} ${ino} ${mtimeMs} ${ctimeMs}`
    : null;
}

function read(path: string): Entries | null {
  // In a folder that others can write to, a file may be theirs.
  if (process.getuid !== undefined && statSync(path).uid !== process.getuid()) return null;
  const bytes = readFileSync(path);
  const content = bytes.subarray(CHECKSUM_BYTES);
  return checksumOf(content).equals(bytes.subarray(0, CHECKSUM_BYTES)) ? (deserialize(content) as Entries) : null;
}

/** The newest file always stays. */
function prune(folder: string): void {
  const files = readdirSync(folder)
    .filter((name) => /^[0-9a-f]{40}\.index/.test(name))
    .flatMap((name) => {
      const stats = statsOf(join(folder, name));
      return stats === null ? [] : { name, stats };
    })
    .sort((first, second) => second.stats.mtimeMs - first.stats.mtimeMs);
  let bytes = 0;
  for (const [index, { name, stats }] of files.entries()) {
    bytes += stats.size;
    if (index >= MOST_FILES || (index > 0 && bytes > MOST_BYTES)) rmSync(join(folder, name), { force: true });
  }
}

function cacheFolder(): string {
  const { XDG_CACHE_HOME = "", LOCALAPPDATA } = process.env;
  if (isAbsolute(XDG_CACHE_HOME)) return join(XDG_CACHE_HOME, "rubyast");
  if (process.platform === "win32" && LOCALAPPDATA !== undefined) return join(LOCALAPPDATA, "rubyast", "Cache");
  return join(
    attempt(homedir) ?? "/nonexistent",
    process.platform === "darwin" ? "Library/Caches" : ".cache",
    "rubyast",
  );
}

function checksumOf(content: string | Uint8Array): Buffer {
  return createHash("sha1").update(content).digest();
}

function attempt<Result>(step: () => Result): Result | null {
  try {
    return step();
  } catch {
    return null;
  }
}
