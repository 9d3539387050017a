import { setFlagsFromString } from "node:v8";

// With a worker on every core, V8's optimising compiler takes its time from theirs. Optimising later and inlining less
// makes a run of a few seconds cheaper and a long one no dearer. Other versions of V8 name and weigh these differently.
// All are plain budgets. `--max-inlined-bytecode-size` must stay out: V8 aborts if it changes during a compilation.
const NODE_VERSION = parseInt(process.versions.node);
const LESS_INLINING = "--max-inlined-bytecode-size-cumulative=100";
const TUNING = new Map([
  [20, { flags: ["--interrupt-budget=400000", LESS_INLINING], heapGrowthPercent: 20 }],
  // Less garbage costs time, but Node 24 needs more room beside the heap.
  [24, { flags: ["--invocation-count-for-turbofan=100000", LESS_INLINING], heapGrowthPercent: 10 }],
]).get(NODE_VERSION);

/** Call it once the workers are up: a change of flags voids every code cache, Node's own included. */
export function tuneForWorkers(): void {
  for (const flag of TUNING?.flags ?? []) setFlagsFromString(flag);
}

/** Under the high limit of a roomy worker, V8 would let garbage grow to four times the live data. */
export function tuneForLargeFile(): void {
  if (TUNING !== undefined) setFlagsFromString(`--heap-growing-percent=${TUNING.heapGrowthPercent}`);
}
