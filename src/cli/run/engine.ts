import { setFlagsFromString } from "node:v8";

// With a worker on every core, V8's optimising compiler takes its time from theirs. Optimising later and inlining less
// makes a run of a few seconds cheaper and a long one no dearer. Other versions of V8 name and weigh these differently.
// Both are plain budgets. `--max-inlined-bytecode-size` must stay out: V8 aborts if it changes during a compilation.
const NODE_20_FLAGS = ["--interrupt-budget=400000", "--max-inlined-bytecode-size-cumulative=100"];

/** Call it once the workers are up: a change of flags voids every code cache, Node's own included. */
export function tuneForWorkers(): void {
  if (process.versions.node.startsWith("20.")) NODE_20_FLAGS.forEach((flag) => setFlagsFromString(flag));
}
