// How many workers to start, and how large. In a container, Node reports the memory and cores of the host.
import { availableParallelism, totalmem } from "node:os";
import type { ResourceLimits } from "node:worker_threads";
import { textOf } from "../../node/files/file-system.js";

export interface Resources {
  readonly cores: number;
  readonly memoryMb: number;
}

const USUAL_HEAP_MB = 1000;
/** Enough for any file that is not handed to a roomy worker. */
const SMALLEST_HEAP_MB = 128;
/** A small file's tree dies in this much, and a large one's outlives any size. More only adds to the peak. */
const YOUNG_HEAP_MB = 24;
const STACK_MB = 32;

/** `root` is where the file system starts. */
export function availableResources(root: string = ""): Resources {
  const cores = [
    ...cgroupFolders(root, "").map((folder) => quotient(textOf(`${folder}/cpu.max`))),
    ...cgroupFolders(root, "cpu").map((folder) =>
      quotient(`${textOf(`${folder}/cpu.cfs_quota_us`)} ${textOf(`${folder}/cpu.cfs_period_us`)}`),
    ),
  ];
  const bytes = [
    ...cgroupFolders(root, "").map((folder) => Number(textOf(`${folder}/memory.max`))),
    ...cgroupFolders(root, "memory").map((folder) => Number(textOf(`${folder}/memory.limit_in_bytes`))),
    process.constrainedMemory() ?? 0,
  ];
  return {
    cores: Math.ceil(lowestLimit(availableParallelism(), cores)),
    memoryMb: Math.floor(lowestLimit(totalmem(), bytes) / 2 ** 20),
  };
}

/** One a core, as far as their heaps fit into half of the memory. */
export function defaultWorkerCount({ cores, memoryMb }: Resources): number {
  return Math.max(1, Math.min(cores, Math.floor(memoryMb / 2 / SMALLEST_HEAP_MB)));
}

// V8 lets garbage grow to four times the live data under a large heap limit, but only to twice under a small one.
export function workerLimits({ memoryMb }: Resources, workerCount: number, hasLargeHeap: boolean): ResourceLimits {
  const usual = Math.min(USUAL_HEAP_MB, memoryMb / 2 / workerCount);
  const allButOverhead = (memoryMb * 3) / 4 - SMALLEST_HEAP_MB;
  const roomy = Math.max(memoryMb / 2, Math.min(2 * USUAL_HEAP_MB, allButOverhead));
  const heap = Math.floor(Math.max(SMALLEST_HEAP_MB, hasLargeHeap ? roomy : usual));
  return { maxOldGenerationSizeMb: heap, maxYoungGenerationSizeMb: YOUNG_HEAP_MB, stackSizeMb: STACK_MB };
}

/**
 * The folders of this process's control group and of those around it, any of which may set a limit. Version 2 of
 * cgroups has one hierarchy, whose controller has no name.
 */
function cgroupFolders(root: string, controller: string): string[] {
  const rows = (textOf(`${root}/proc/self/cgroup`) ?? "").matchAll(/^\d+:([^:]*):(.*)$/gm);
  const path = [...rows].find(([, controllers]) => controllers.split(",").includes(controller))?.[2];
  const names = path?.split("/") ?? [];
  return names.map((_, index) => `${root}/sys/fs/cgroup/${controller}${names.slice(0, index + 1).join("/")}`);
}

/** Of a quota and its period, such as `150000 100000`. */
function quotient(text: string | null): number {
  const [quota, period] = (text ?? "").trim().split(/\s+/).map(Number);
  return quota / period;
}

/** No limit is written as `max`, -1 or 0, or has no file. */
function lowestLimit(ofHost: number, limits: readonly number[]): number {
  return Math.min(ofHost, ...limits.filter((limit) => limit > 0));
}
